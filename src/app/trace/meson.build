app_sources += files(
  'curve-list.c',
  'fit-tools.c',
  'picture-tools.c',
  'survey.c',
  'trace-canvas.c',
  'trace-page.c',
)
