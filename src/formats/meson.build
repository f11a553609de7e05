core_sources += files(
  'cases-file.c',
  'curve-fit.c',
  'design-file.c',
  'dxf-writer.c',
  'dxf.c',
  'examples.c',
  'file.c',
  'findings.c',
  'iges.c',
  'image.c',
  'json.c',
  'open.c',
  'picture.c',
  'polar-file.c',
  'search-codec.c',
  'search-findings.c',
  'second-hull-codec.c',
  'sheet-file.c',
  'study-file.c',
  'table-file.c',
  'tracing-file.c',
  'variants-file.c',
  'workbook-writer.c',
)

subdir('export')
subdir('import')
