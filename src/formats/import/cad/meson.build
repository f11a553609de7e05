core_sources += files(
  'carlson.c',
  'dxf.c',
  'exchange.c',
  'freeship-model.c',
  'helper.c',
  'subdivision.c',
)
