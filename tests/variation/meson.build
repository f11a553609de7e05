tests = [
  'test-bulb.c',
  'test-catamaran.c',
  'test-shapes.c',
  'test-targets.c',
]
