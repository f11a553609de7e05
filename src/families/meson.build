core_sources += files(
  'family.c',
  'size.c',
  'taper.c',
  'wigley.c',
)

subdir('boat')
subdir('chined')
subdir('imported')
subdir('merchant')
subdir('ship')
subdir('yacht')
