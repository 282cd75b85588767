support_includes = include_directories('.')
source_root = '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root())

support = declare_dependency(
  link_with: static_library('test-support',
    'support/explicit-equivalence.c',
    'support/faulty-copy.c',
    'support/grid-machine.c',
    'support/protocol.c',
    'support/readable.c',
    'support/reference-testing.c',
    'support/reference-waiting.c',
    'support/reference.c',
    'support/single-faults.c',
    'support/support.c',
    c_args: source_root,
    dependencies: views,
  ),
  include_directories: support_includes,
  compile_args: source_root,
  dependencies: views,
)

test_env = {
  'G_DEBUG': 'fatal-criticals',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'TFSM': cli.full_path(),
  'TFSM_EDITOR': editor.full_path(),
  'TFSM_LAYOUT_HELPER': layout_helper.full_path(),
  'TFTP_SERVER': tftp_server.full_path(),
}

c_tests = {
  'core/model': ['check', 'run'],
  'core/diff': ['diff'],
  'core/explicit': ['paper', 'theorems'],
  'core/symbolic': ['fold', 'fold-product', 'symbolic', 'waiting'],
  'core/testing': ['complete', 'single-faults'],
  'core/util': ['abbreviation', 'budget'],
  'formats': ['dot', 'label', 'text'],
  'diagram': ['cards', 'clock-chart', 'layout', 'scene-cache', 'viewport'],
  'export': ['image', 'tikz'],
  'edit': ['buffer', 'card-editing', 'draft', 'gestures', 'rerouting', 'source'],
  'views': ['differences', 'links', 'room', 'run-marker', 'simulation', 'view'],
}
foreach folder, names : c_tests
  foreach name : names
    test(name,
      executable('test-' + name, folder / 'test-' + name + '.c', dependencies: support),
      suite: folder.split('/')[0],
      protocol: 'tap',
      env: test_env,
      depends: layout_helper,
      timeout: 600,
    )
  endforeach
endforeach

# The distribution's Python, which is the one that has PyGObject.
python = find_program('/usr/bin/python3', 'python3')

foreach name : ['commands', 'cost', 'diff', 'exchange', 'formats', 'manual', 'misreading', 'pictures', 'releases', 'suites', 'testing', 'timers', 'waiting']
  test(name, python,
    args: files('cli' / 'test_' + name + '.py'),
    suite: 'cli',
    env: test_env,
    depends: [cli, layout_helper, tftp_server, translations],
    timeout: 600,
  )
endforeach

foreach name : ['cards', 'changes', 'desktop', 'drawing', 'export', 'inspecting', 'monkey', 'pages', 'room', 'safety', 'testing', 'tutorial', 'typing', 'waiting']
  test(name, find_program('gui/with-display'),
    args: [python.full_path(), files('gui' / 'test_' + name + '.py')],
    suite: 'gui',
    env: test_env,
    depends: [cli, editor, layout_helper, tftp_server],
    is_parallel: false,
    timeout: 1200,
  )
endforeach

validators = {
  'desktop-file-validate': [desktop_file],
  'appstreamcli': ['validate', '--no-net', metainfo],
}
foreach name, arguments : validators
  validator = find_program(name, required: false)
  if validator.found()
    test(name, validator, args: arguments, suite: 'data')
  endif
endforeach

subdir('bench')
subdir('fuzz')
