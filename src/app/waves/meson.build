app_sources += files(
  'wave-scene.c',
  'wave-trial.c',
  'waves-page.c',
)
