app_sources += files(
  'followed.c',
  'grouping.c',
  'item-edits.c',
  'outline.c',
  'param-panel.c',
  'param-row.c',
  'param-section.c',
  'param-slider.c',
  'param-text.c',
  'ranges.c',
  'search.c',
  'stretch.c',
)
