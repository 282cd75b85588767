# The manual as HTML where cmark-gfm is at hand. Help falls back on the Markdown.
pages = [
  'index', 'tutorial', 'testing-tutorial', 'model', 'editor', 'commands', 'testing', 'formats',
  'performance', 'architecture',
]
cmark = find_program('cmark-gfm', required: false)

manual = []
foreach page : pages
  if cmark.found()
    manual += custom_target(
      input: page + '.md',
      output: page + '.html',
      command: [find_program('../build-aux/manual-page'), cmark, '@INPUT@'],
      capture: true,
      install: true,
      install_dir: docdir,
    )
  else
    configure_file(input: page + '.md', output: page + '.md', copy: true, install_dir: docdir)
  endif
endforeach
subdir('images')
