app_sources += files(
  'planking-page.c',
  'planking-views.c',
)
