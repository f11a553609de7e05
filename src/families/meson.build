core_sources += files(
  'family.c',
  'size.c',
  'wigley.c',
)

subdir('chined')
subdir('imported')
subdir('ship')
subdir('yacht')
