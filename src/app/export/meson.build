app_sources += files(
  'export-dialog.c',
  'export-task.c',
  'print.c',
  'sheet-preview.c',
)
