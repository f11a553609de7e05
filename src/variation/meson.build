core_sources += files(
  'bulb-lines.c',
  'bulb.c',
  'catamaran.c',
  'edit.c',
  '../bodies/assemble.c',
  'frames.c',
  'lackenby-parallel.c',
  'lackenby.c',
  'reach.c',
  'search.c',
  'sections.c',
  'variation.c',
)
