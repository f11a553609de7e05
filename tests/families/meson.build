tests = [
  'test-calkins.c',
  'test-control-curve.c',
  'test-demihull.c',
  'test-every-family.c',
  'test-offsets.c',
  'test-refinement.c',
  'test-ship.c',
  'test-stations.c',
  'test-yacht.c',
]
