core_sources += files(
  'boat-guides.c',
  'boat-tables.c',
  'boat.c',
  'chined-tables.c',
  'chined.c',
  'round-tables.c',
  'round.c',
)
