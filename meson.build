project('garboard', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
app_id = 'org.garboard.Garboard'

# The versions in Debian 12 are both the floor and the newest API that may be used.
add_project_arguments(
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  '-DG_LOG_DOMAIN="garboard"',
  cc.get_supported_arguments(
    '-fno-math-errno',
    '-ffp-contract=off',  # the same figures on every processor
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

strict_warnings = cc.get_supported_arguments(
  '-Wconversion',
  '-Wno-sign-conversion',
  '-Wdouble-promotion',
  '-Wduplicated-cond',
  '-Wformat=2',
  '-Wno-format-nonliteral',
  '-Wimplicit-fallthrough',
  '-Wlogical-op',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

core_libraries = [cc.find_library('m')]
foreach name, version : {
  'gio-2.0': '>= 2.74',
  'json-glib-1.0': '>= 1.6',
  'pangocairo': '>= 1.50',
  'cairo-pdf': '>= 1.16',
  'cairo-svg': '>= 1.16',
  'gdk-pixbuf-2.0': '>= 2.42',
  'openblas': '>= 0.3',
  'geos': '>= 3.11',
  'muparser': '>= 2.3',
  'xlsxwriter': '>= 1.1',
  'libarchive': '>= 3.6',
}
  core_libraries += dependency(name, version: version, include_type: 'system')
endforeach

# Debian packages LAPACKE apart; OpenBLAS as its authors ship it has it inside.
core_libraries += dependency('lapacke', include_type: 'system', required: false)
cc.has_header('lapacke.h', dependencies: core_libraries, required: true)

app_libraries = []
foreach name, version : {
  'gtk4': '>= 4.8',
  'libadwaita-1': '>= 1.2',
  'epoxy': '>= 1.5',
  'graphene-1.0': '>= 1.10',
}
  app_libraries += dependency(name, version: version, include_type: 'system')
endforeach

subdir('data')
subdir('ui')
subdir('src')
subdir('src/cad')
subdir('po')
subdir('tests')
