tests = [
  'test-reference.c',
]
