core_sources += files(
  'axis.c',
  'canvas.c',
  'drawing.c',
  'metrics.c',
  'pad.c',
  'palette.c',
  'plot.c',
  'render.c',
  'sheet.c',
  'surround.c',
  'tiles.c',
  'title-block.c',
  'viewport.c',
)

subdir('building')
subdir('lines')
subdir('plots')
