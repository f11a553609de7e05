app_sources += files(
  'chooser.c',
  'drawing-view.c',
  'figures-view.c',
  'job-bar.c',
  'messages.c',
  'pane.c',
  'picture.c',
  'readout.c',
  'table-view.c',
)
