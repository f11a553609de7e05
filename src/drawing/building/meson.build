core_sources += files(
  'comb-plan.c',
  'panel-plan.c',
  'plank-plan.c',
)
