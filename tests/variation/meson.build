tests = [
  'test-brief.c',
  'test-bulb.c',
  'test-catamaran.c',
  'test-datums.c',
  'test-fair.c',
  'test-push.c',
  'test-scale.c',
  'test-shapes.c',
  'test-targets.c',
]
