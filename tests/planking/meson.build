tests = [
  'test-develop.c',
  'test-panels.c',
  'test-planking.c',
  'test_parts.py',
]
