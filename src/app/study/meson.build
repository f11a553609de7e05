app_sources += files(
  'over-row.c',
  'study-form.c',
  'study-page.c',
  'study-preview.c',
  'sweep-plots.c',
)
