tests = [
  'test-resistance.c',
  'test_inspection.py',
]
