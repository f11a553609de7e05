app_sources += files(
  'offsets-page.c',
)
