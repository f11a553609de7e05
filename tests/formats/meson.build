tests = [
  'test-design-file.c',
  'test-fixtures.c',
  'test-table-file.c',
]
