project('tfsm-editor', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'org.tfsm.Editor'
prefix = get_option('prefix')
pkglibexecdir = get_option('libexecdir') / meson.project_name()

add_project_arguments(
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
  ),
  '-D_GNU_SOURCE',
  # Pinned to Debian 12, so that newer systems build without warnings.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

docdir = get_option('datadir') / 'doc' / meson.project_name()

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', prefix / get_option('localedir'))
config.set_quoted('DOCDIR', prefix / docdir)
config.set_quoted('PKGLIBEXECDIR', prefix / pkglibexecdir)
config.set_quoted('LIBEXEC_FROM_BINDIR', '..' / pkglibexecdir)
configure_file(output: 'config.h', configuration: config)

includes = include_directories('.', 'src')

gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
pangocairo = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
libpng = dependency('libpng', version: '>= 1.6', include_type: 'system')
cgraph = dependency('libcgraph', version: '>= 2.42', include_type: 'system')
gvc = dependency('libgvc', version: '>= 2.42', include_type: 'system')
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
sourceview = dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system')
libm = cc.find_library('m', required: false)

subdir('src/core')
subdir('src/formats')
subdir('src/testing')
subdir('src/diagram')
subdir('src/export')
subdir('src/edit')
subdir('src/views')
subdir('src/cli')
subdir('ui')
subdir('src/app')
subdir('data')
subdir('docs')
subdir('po')
subdir('tests')

# All that is installed, without the tests.
alias_target('product', cli, editor, layout_helper, desktop_file, metainfo, manual, translations)
