core_sources += files(
  'aperture.c',
  'levels.c',
  'merchant-guides.c',
  'merchant-tables.c',
  'merchant.c',
  'waterlines.c',
)
