core_sources += files(
  'curve.c',
  'delft.c',
  'flow.c',
  'holtrop.c',
  'inspect.c',
  'particulars.c',
  'recipe.c',
  'resistance.c',
  'savitsky.c',
)
