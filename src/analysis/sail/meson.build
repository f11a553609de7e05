core_sources += files(
  'aero.c',
  'balance.c',
  'boat.c',
  'foils.c',
  'heeled.c',
  'polar.c',
  'rig.c',
)
