app_sources += files(
  'blocks.c',
  'import-dialog.c',
  'offsets-editor.c',
  'preview.c',
  'questions.c',
  'reading.c',
)
