tests = [
  'test-solve.c',
  'test-units.c',
]
