tests = [
  'test-stability.c',
]
