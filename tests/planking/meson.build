tests = [
  'test-panels.c',
  'test-planking.c',
]
