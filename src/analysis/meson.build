core_sources += files(
  'analysis.c',
  'deadrise.c',
  'entrance.c',
  'expression.c',
  'form.c',
  'grid.c',
  'hydrostatics.c',
  'immersion.c',
  'item.c',
  'lines.c',
  'names.c',
  'offsets.c',
  'sac.c',
  'speed.c',
  'vessel.c',
  'water.c',
)

subdir('planking')
subdir('resistance')
subdir('stability')
subdir('waves')
