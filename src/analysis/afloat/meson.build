core_sources += files(
  'datums.c',
  'deck-edge.c',
  'floating.c',
  'gz-curve.c',
  'lateral.c',
  'profile.c',
  'proportions.c',
  'solid.c',
)
