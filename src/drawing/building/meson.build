core_sources += files(
  'comb-plan.c',
  'panel-plan.c',
  'part-plan.c',
  'plank-plan.c',
)
