foreach name : ['edits', 'map']
  benchmark(name, find_program('../gui/with-display'),
    args: executable('bench-' + name, name + '.c', 'frames.c', dependencies: [app, support]),
    env: {'MALLOC_PERTURB_': '0', 'TFSM_LAYOUT_HELPER': layout_helper.full_path()},
    depends: layout_helper,
    verbose: true,
    timeout: 1200,
  )
endforeach

generator = executable('bench-generate', 'generate.c', dependencies: support)
benchmark('engine', python,
  args: [files('engine.py'), cli.full_path(), generator.full_path()],
  depends: [cli, generator, layout_helper],
  env: {'MALLOC_PERTURB_': '0', 'PYTHONUNBUFFERED': '1'},
  verbose: true,
  timeout: 3600,
)
