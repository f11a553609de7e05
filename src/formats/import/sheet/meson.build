core_sources += files(
  'cell-value.c',
  'cells.c',
  'delimited.c',
  'notes.c',
  'roles.c',
  'vocabulary.c',
  'words.c',
  'xlsx.c',
)
