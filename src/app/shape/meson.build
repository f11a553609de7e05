app_sources += files(
  'handles.c',
  'picking.c',
  'shape-page.c',
  'sheets.c',
  'station-editor.c',
  'views.c',
)
