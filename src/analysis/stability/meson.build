core_sources += files(
  'floating.c',
  'loading.c',
  'stability.c',
  'tables.c',
)
