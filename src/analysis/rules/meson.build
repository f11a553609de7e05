core_sources += files(
  'criterion.c',
  'passenger.c',
  'rules.c',
  'settings.c',
  'stix.c',
  'weather.c',
)
