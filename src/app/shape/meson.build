app_sources += files(
  'handles.c',
  'shape-page.c',
  'views.c',
)
