foreach image : ['abstraction', 'cards', 'compare', 'draw', 'export', 'test']
  manual += import('fs').copyfile(image + '.png', install: true, install_dir: docdir / 'images')
endforeach
