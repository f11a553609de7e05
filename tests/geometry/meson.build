tests = [
  'test-combine.c',
  'test-fitter.c',
  'test-fold.c',
  'test-loft.c',
  'test-nearest.c',
  'test-surface.c',
  'test-tension.c',
]
