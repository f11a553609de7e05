app_sources += files(
  'optimise-page.c',
  'standing.c',
)
