fuzz_targets = declare_dependency(
  sources: 'targets.c',
  include_directories: support_includes,
  dependencies: [export, testing],
)

test('inputs',
  executable('test-inputs', 'test-inputs.c', c_args: source_root, dependencies: fuzz_targets),
  suite: 'formats',
  protocol: 'tap',
  env: test_env,
)

# These need clang; build-aux/fuzz builds them.
foreach name : ['text', 'label', 'word', 'dot', 'suite']
  executable('fuzz-' + name, 'entry.c',
    c_args: '-DTARGET=fuzz_' + name,
    link_args: '-fsanitize=fuzzer',
    dependencies: fuzz_targets,
    build_by_default: false,
  )
endforeach
