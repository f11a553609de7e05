app_sources += files(
  'handles.c',
  'shape-page.c',
  'station-editor.c',
  'views.c',
)
