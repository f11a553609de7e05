tests = [
  'test_packages.py',
  'test_translation.py',
]
