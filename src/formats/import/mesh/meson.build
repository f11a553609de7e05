core_sources += files(
  'attitude.c',
  'obj.c',
  'panels.c',
  'place.c',
  'ply.c',
  'shells.c',
  'stl.c',
  'triangles.c',
  'wells.c',
)
