config = configuration_data()
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('GB_APP_ID', app_id)
config.set_quoted('GB_VERSION', meson.project_version())
config.set_quoted('GB_LOCALEDIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

core_sources = []
foreach layer : ['base', 'geometry', 'families', 'analysis', 'variation', 'bodies', 'design',
                 'study', 'drawing', 'formats', 'cli', 'app']
  subdir(layer)
endforeach

core = declare_dependency(
  link_with: static_library('core', core_sources, c_args: strict_warnings, dependencies: core_libraries),
  # Nothing names the resources, which register themselves.
  link_whole: static_library('resources', core_resources, dependencies: core_libraries),
  include_directories: '.',
  dependencies: core_libraries,
)

garboard_cli = executable('garboard-cli', cli_sources,
  c_args: strict_warnings,
  dependencies: core,
  install: true,
)

garboard = executable('garboard', app_sources, ui_resources,
  c_args: strict_warnings,
  dependencies: [core, app_libraries],
  install: true,
)

# The part of the window that needs no GTK, and so can be tested by itself.
worker_sources = files('app/build.c', 'app/document.c', 'app/job.c', 'app/params/stretch.c')
