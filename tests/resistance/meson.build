tests = [
  'test-choice.c',
  'test-resistance.c',
  'test-tanks.c',
  'test_idle.py',
  'test_inspection.py',
]
