app_sources += files(
  'fairness-page.c',
)
