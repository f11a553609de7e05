app_sources += files(
  'list.c',
  'strip.c',
  'watch.c',
)
