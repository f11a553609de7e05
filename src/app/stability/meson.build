app_sources += files(
  'booklet-view.c',
  'lever-view.c',
  'levers.c',
  'stability-page.c',
)
