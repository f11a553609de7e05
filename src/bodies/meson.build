core_sources += files(
  'assemble.c',
)
