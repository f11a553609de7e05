tests = [
  'test-combine.c',
  'test-loft.c',
  'test-nearest.c',
  'test-surface.c',
  'test-tension.c',
]
