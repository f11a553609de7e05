core_sources += files(
  'afloat.c',
  'feature-drawing.c',
  'guides.c',
  'layout.c',
  'lines-plan.c',
  'load-plan.c',
  'overlay.c',
  'plan-grid.c',
  'trace-drawing.c',
)
