tests = [
  'test-choice.c',
  'test-resistance.c',
  'test-tanks.c',
  'test_inspection.py',
]
