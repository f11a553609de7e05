core_sources += files(
  'b-series.c',
  'drive.c',
  'interaction.c',
  'power.c',
  'propulsion.c',
)
