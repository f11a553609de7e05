tests = [
  'test-loft.c',
  'test-nearest.c',
  'test-surface.c',
  'test-tension.c',
]
