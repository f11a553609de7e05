tests = [
  'test-bodies.c',
  'test-boxes.c',
  'test-fittings.c',
  'test_items.py',
]
