tests = [
  'test_export.py',
]
