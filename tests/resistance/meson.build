tests = [
  'test-resistance.c',
]
