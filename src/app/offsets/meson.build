app_sources += files(
  'line-drag.c',
  'offsets-page.c',
)
