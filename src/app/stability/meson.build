app_sources += files(
  'condition-bar.c',
  'conditions-page.c',
  'curves-page.c',
  'levers.c',
  'load-edits.c',
  'load-handles.c',
  'load-views.c',
  'loads-page.c',
  'stability-page.c',
)
