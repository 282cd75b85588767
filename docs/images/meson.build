foreach image : ['abstraction', 'cards', 'compare', 'draw', 'export']
  manual += import('fs').copyfile(image + '.png', install: true, install_dir: docdir / 'images')
endforeach
