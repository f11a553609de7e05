core_sources += files(
  'delftship.c',
  'demihull.c',
  'freeship.c',
  'ghs-body.c',
  'ghs.c',
  'half-section.c',
)
