tests = [
  'test-contour.c',
  'test-lines-plan.c',
  'test-plot.c',
]
