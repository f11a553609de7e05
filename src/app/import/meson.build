app_sources += files(
  'import-dialog.c',
  'offsets-editor.c',
  'preview.c',
  'questions.c',
  'reading.c',
)
