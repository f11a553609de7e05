tests = [
  'test-deadrise.c',
  'test-hydrostatics.c',
  'test-offsets.c',
]
