core_sources += files(
  'cell-value.c',
  'cells.c',
  'compound.c',
  'delimited.c',
  'notes.c',
  'ods.c',
  'roles.c',
  'vocabulary.c',
  'words.c',
  'workbook.c',
  'xls.c',
  'xlsx.c',
)
