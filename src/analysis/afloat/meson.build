core_sources += files(
  'deck-edge.c',
  'floating.c',
  'gz-curve.c',
  'profile.c',
  'solid.c',
)
