core_sources += files(
  'corners.c',
  'curve.c',
  'deck.c',
  'end.c',
  'grid-section.c',
  'mesh.c',
  'offsets.c',
  'outliers.c',
  'recognise.c',
  'sections.c',
  'skin.c',
  'tabulate.c',
)
