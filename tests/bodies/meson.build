tests = [
  'test-bodies.c',
  'test-boxes.c',
  'test_items.py',
]
