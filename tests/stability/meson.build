tests = [
  'test-rules.c',
  'test-solid.c',
  'test-stability.c',
  'test_loads.py',
  'test_verdicts.py',
]
