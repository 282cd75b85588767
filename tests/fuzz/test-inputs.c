/* Runs the fuzz targets on their seeds, and on the inputs that once broke them. */
#include "fuzz/targets.h"

typedef struct
{
  const char *folder;
  FuzzTarget target;
} Corpus;

static void
replay (gconstpointer data)
{
  const Corpus *corpus = data;
  g_autofree char *folder = g_strconcat (SOURCE_ROOT "/tests/fuzz/inputs", corpus->folder, NULL);
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);

  g_assert_nonnull (files);
  for (const char *name = NULL; (name = g_dir_read_name (files));)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *bytes = NULL;
      gsize length = 0;

      g_test_message ("%s", name);
      g_assert_true (g_file_get_contents (path, &bytes, &length, NULL));
      corpus->target (bytes, length);
    }
}

int
main (int argc, char **argv)
{
  static const Corpus corpora[] = {
    { "/text", fuzz_text }, { "/label", fuzz_label }, { "/word", fuzz_word },
    { "/dot", fuzz_dot },   { "/suite", fuzz_suite },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (corpora); i++)
    g_test_add_data_func (corpora[i].folder, &corpora[i], replay);
  return g_test_run ();
}
