tests = [
  'test_exchange.py',
  'test_export.py',
  'test_locale.py',
  'test_watertight.py',
]
