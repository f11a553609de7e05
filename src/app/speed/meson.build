app_sources += files(
  'power-page.c',
  'resistance-page.c',
  'sail-page.c',
  'speed-page.c',
)
