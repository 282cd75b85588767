datadir = get_option('datadir')

desktop_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: app_id + '.desktop.in',
    configuration: {'bindir': prefix / get_option('bindir')},
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

metainfo = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data('icons/scalable/apps' / app_id + '.svg',
  install_dir: datadir / 'icons/hicolor/scalable/apps',
)
foreach program : ['tfsm', 'tfsm-editor']
  install_man(program + '.1')
  install_data('tfsm.bash', rename: program, install_dir: datadir / 'bash-completion/completions')
endforeach
install_subdir('examples', install_dir: datadir / meson.project_name())
install_subdir('programs', install_dir: datadir / meson.project_name())
tftp_server = executable('tftp-server', 'programs/tftp-server.c')

gnome.post_install(
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
