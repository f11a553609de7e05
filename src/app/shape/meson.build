app_sources += files(
  'chosen-line.c',
  'handles.c',
  'hold-button.c',
  'net-tool.c',
  'picking.c',
  'push-tool.c',
  'shape-page.c',
  'sheets.c',
  'station-editor.c',
  'views.c',
)
