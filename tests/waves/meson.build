tests = [
  'test-wave-kernels.c',
  'test-waves.c',
  'test_automatic.py',
]
