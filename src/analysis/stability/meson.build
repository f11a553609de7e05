core_sources += files(
  'basis.c',
  'heeled.c',
  'limit.c',
  'stability.c',
  'strength.c',
  'tables.c',
  'verdicts.c',
)
