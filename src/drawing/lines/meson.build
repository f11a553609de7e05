core_sources += files(
  'afloat.c',
  'area-band.c',
  'curve-names.c',
  'feature-drawing.c',
  'guides.c',
  'layout.c',
  'lines-plan.c',
  'load-plan.c',
  'overlay.c',
  'plan-grid.c',
  'portrait.c',
  'trace-drawing.c',
)
