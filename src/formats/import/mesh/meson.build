core_sources += files(
  'obj.c',
  'place.c',
  'stl.c',
)
