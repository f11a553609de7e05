tests = [
  'test_brief.py',
  'test_commands.py',
  'test_compare.py',
  'test_fit.py',
  'test_optimise.py',
  'test_planking.py',
  'test_sweep.py',
  'test_typed.py',
  'test_unusual_hulls.py',
  'test_variants.py',
  'test_waves.py',
]
