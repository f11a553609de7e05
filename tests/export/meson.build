tests = [
  'test_export.py',
  'test_locale.py',
]
