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

subdir('afloat')
subdir('loads')
subdir('building')
subdir('planking')
subdir('resistance')
subdir('rules')
subdir('stability')
subdir('waves')
