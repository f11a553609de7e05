app_sources += files(
  'blender.c',
  'compare-page.c',
  'differences-page.c',
  'targets-page.c',
  'variant-list.c',
  'views.c',
)
