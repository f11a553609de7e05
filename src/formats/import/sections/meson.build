core_sources += files(
  'curves.c',
  'delftship.c',
  'demihull.c',
  'freeship-offsets.c',
  'freeship.c',
  'ghs-body.c',
  'ghs.c',
  'half-section.c',
)
