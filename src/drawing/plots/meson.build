core_sources += files(
  'compare-plots.c',
  'contour.c',
  'gz-plot.c',
  'power-plots.c',
  'resistance-plots.c',
  'sac-plot.c',
  'sail-plots.c',
  'search-plots.c',
  'stability-plots.c',
  'sweep-plot.c',
  'wave-plots.c',
)
