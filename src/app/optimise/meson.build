app_sources += files(
  'goals.c',
  'optimise-page.c',
  'standing.c',
)
