tests = [
  'test-design.c',
  'test-tables.c',
]
