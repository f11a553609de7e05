core_sources += files(
  'block.c',
  'grid.c',
  'layout.c',
  'list-rows.c',
  'list-sections.c',
  'list.c',
  'measure-heights.c',
  'measure-lines.c',
  'measure-stations.c',
  'measure.c',
  'table.c',
)
