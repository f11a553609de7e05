support_sources = [
  'bench/timing.c',
  'families/yacht-gauge.c',
  'study/fit-cases.c',
  'support/support.c',
  'variation/vary.c',
]

# Each lists its own `tests`: programs in C, and scripts in Python.
folders = [
  'analysis',
  'base',
  'bodies',
  'cli',
  'design',
  'docs',
  'drawing',
  'export',
  'families',
  'formats',
  'geometry',
  'import',
  'planking',
  'power',
  'project',
  'resistance',
  'sail',
  'stability',
  'study',
  'variation',
  'waves',
  'window',
]

fs = import('fs')

support = declare_dependency(
  link_with: static_library('support', support_sources,
    dependencies: core.partial_dependency(compile_args: true, includes: true),
    build_by_default: false,
  ),
  include_directories: '.',
  dependencies: core,
)

test_env = environment({
  'GARBOARD': garboard.full_path(),
  'GARBOARD_CLI': garboard_cli.full_path(),
  'GARBOARD_SOURCE': meson.project_source_root(),
  'GARBOARD_LOCALEDIR': meson.project_build_root() / 'po',
  'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=@0@/support/leaks.supp'.format(meson.current_source_dir()),
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
  'LC_ALL': 'C.UTF-8',
  'OPENBLAS_NUM_THREADS': '1',  # its idle threads spin
  'G_SLICE': 'always-malloc',
})

# Debian's own, which sees the python3-* packages that `./run test` installs.
python = find_program('/usr/bin/python3', 'python3', required: false)

foreach folder : folders
  subdir(folder)
  foreach source : tests
    topic = fs.stem(source).substring(5)
    name = topic == folder ? folder : folder + '-' + topic
    if source.endswith('.c')
      test(name,
        executable('test-' + name, folder / source, dependencies: support, build_by_default: false),
        env: test_env, protocol: 'tap', suite: 'core', timeout: 300)
    elif python.found()
      test(name, python,
        args: files(folder / source),
        depends: folder == 'window' ? [garboard, garboard_cli, schemas, catalogues, garboard_cad]
                                    : [garboard_cli, garboard_cad],
        suite: folder in ['window', 'project'] ? folder : 'script',
        env: test_env, timeout: 400)
    endif
  endforeach
endforeach

wrapped = []
foreach name : ['mutex_lock', 'mutex_unlock', 'cond_wait_until', 'atomic_rc_box_release_full',
  'task_new', 'task_run_in_thread']
  wrapped += '-Wl,--wrap=g_' + name
endforeach
test('workers',
  executable('test-workers', 'threads/workers.c', 'threads/glib-order.c', worker_sources,
    dependencies: support, link_args: wrapped, build_by_default: false),
  env: test_env, protocol: 'tap', suite: ['core', 'threads'], timeout: 300)

subdir('bench')
foreach source : benchmarks
  name = fs.stem(source).substring(6)
  if source.endswith('.c')
    benchmark(name,
      executable('bench-' + name, 'bench' / source, dependencies: support, build_by_default: false),
      env: test_env, timeout: 0)
  elif python.found()
    benchmark(name, python, args: files('bench' / source), env: test_env, timeout: 0)
  endif
endforeach

subdir('fuzz')
