core_sources += files(
  'condition.c',
  'contents.c',
  'lists.c',
  'loading.c',
  'loads.c',
  'opening.c',
  'tank.c',
  'weight.c',
  'windage.c',
)
