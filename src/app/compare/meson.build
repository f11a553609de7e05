app_sources += files(
  'compare-page.c',
  'views.c',
)
