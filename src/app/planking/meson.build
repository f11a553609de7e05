app_sources += files(
  'parts-page.c',
  'parts-views.c',
  'planking-page.c',
  'planking-views.c',
)
