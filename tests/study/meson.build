tests = [
  'test-expression.c',
  'test-fit.c',
  'test-genetic.c',
  'test-search.c',
  'test-sweep.c',
  'test-tracing.c',
]
