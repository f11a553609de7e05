core_sources += files(
  'close.c',
  'decode.c',
  'draft.c',
  'finish-table.c',
  'import.c',
  'items.c',
  'lines.c',
  'mesh-codec.c',
  'offsets-codec.c',
  'orient.c',
  'plausible.c',
  'repair.c',
  'settings.c',
  'soup.c',
  'unpack.c',
  'unread.c',
)

subdir('cad')
subdir('mesh')
subdir('sections')
subdir('sheet')
subdir('table')
