core_sources += files(
  'contour.c',
  'gz-plot.c',
  'resistance-plots.c',
  'sac-plot.c',
  'search-plots.c',
  'stability-plots.c',
  'sweep-plot.c',
  'wave-plots.c',
)
