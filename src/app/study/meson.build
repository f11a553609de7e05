app_sources += files(
  'name-entry.c',
  'over-row.c',
  'study-form.c',
  'study-page.c',
  'study-preview.c',
  'sweep-plots.c',
)
