app_sources += files(
  'chooser.c',
  'dividers.c',
  'drawing-view.c',
  'figures-view.c',
  'host.c',
  'job-bar.c',
  'messages.c',
  'pane.c',
  'picture.c',
  'readout.c',
  'table-view.c',
)
