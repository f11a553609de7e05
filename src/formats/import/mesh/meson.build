core_sources += files(
  'attitude.c',
  'obj.c',
  'place.c',
  'stl.c',
)
