#include "config.h"

#include "core/util/program.h"

#include <glib/gi18n.h>
#include <locale.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

char *
tfsm_path_near_program (const char *relative)
{
  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (self ? self : "/");

  return g_canonicalize_filename (relative, folder);
}

char *
tfsm_find_helper (const char *name, const char *folder)
{
  g_autofree char *built = g_build_filename ("..", folder, name, NULL);
  g_autofree char *installed = g_build_filename (LIBEXEC_FROM_BINDIR, name, NULL);
  const char *const relatives[] = { built, installed, name };

  for (guint i = 0; i < G_N_ELEMENTS (relatives); i++)
    {
      g_autofree char *path = tfsm_path_near_program (relatives[i]);

      if (g_file_test (path, G_FILE_TEST_IS_EXECUTABLE))
        return g_steal_pointer (&path);
    }
  return g_build_filename (PKGLIBEXECDIR, name, NULL);
}

void
tfsm_set_up_language (void)
{
  g_autofree char *built = tfsm_path_near_program ("../../po");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, g_file_test (built, G_FILE_TEST_IS_DIR) ? built : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

void
tfsm_keep_freed_memory (void)
{
#ifdef __GLIBC__
  const int mebibyte = 1024 * 1024;

  mallopt (M_MMAP_THRESHOLD, 32 * mebibyte);
  mallopt (M_TRIM_THRESHOLD, 128 * mebibyte);
#endif
}
