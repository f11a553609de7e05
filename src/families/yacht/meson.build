core_sources += files(
  'batten.c',
  'chine-lines.c',
  'guides.c',
  'hard-chine.c',
  'motor.c',
  'outline.c',
  'planing.c',
  'round-bilge.c',
  'sailing.c',
  'waterline-cut.c',
  'waterline.c',
  'yacht.c',
)
