tests = [
  'test-sail.c',
  'test_command.py',
]
