app_sources += files(
  'powering.c',
  'resistance-page.c',
)
