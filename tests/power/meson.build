tests = [
  'test-power.c',
  'test_command.py',
]
