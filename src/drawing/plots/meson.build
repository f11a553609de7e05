core_sources += files(
  'contour.c',
  'resistance-plots.c',
  'sac-plot.c',
  'search-plots.c',
  'stability-plots.c',
  'sweep-plot.c',
  'wave-plots.c',
)
