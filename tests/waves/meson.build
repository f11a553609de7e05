tests = [
  'test-wave-kernels.c',
  'test-waves.c',
]
