#include "edit/buffer/source.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <unistd.h>

/* Returns the path of a new file with @text, whose name ends in @suffix. */
static char *
write_file (const char *suffix, const char *text)
{
  g_autofree char *pattern = g_strconcat ("tfsm-XXXXXX", suffix, NULL);
  char *path = NULL;

  close (g_file_open_tmp (pattern, &path, NULL));
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static void
whatever_was_typed_opens_again_and_can_be_saved_again (void)
{
  static const char *const texts[] = { "// note\ntfsm 1\n", "/* note\ntfsm 1\n",
                                       "graph of it\ntfsm 1\n", "digraph {\n" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *path = write_file (".tfsm", texts[i]);
      g_auto (TfsmSource) source = { 0 };

      g_assert_true (tfsm_source_load (&source, path, NULL));
      g_assert_false (source.imported);
      g_assert_cmpstr (source.text, ==, texts[i]);
      g_assert_true (tfsm_source_may_replace (path, source.checksum, NULL));
      g_unlink (path);
    }
}

static void
dot_file_is_imported_and_not_replaced (void)
{
  g_autofree char *path = write_file (".dot", "// learned\ndigraph { a -> a [label=\"i/o\"] }");
  g_autoptr (GError) error = NULL;
  g_auto (TfsmSource) source = { 0 };

  g_assert_true (tfsm_source_load (&source, path, NULL));
  g_assert_true (source.imported);
  assert_contains (source.text, "a -> a i/o\n");
  g_assert_false (tfsm_source_may_replace (path, NULL, &error));
  assert_contains (error->message, "DOT");
  g_unlink (path);
}

/* A file on a mounted share: not native, but with a path. */
typedef struct
{
  GObject parent_instance;
} SharedFile;

typedef GObjectClass SharedFileClass;

static gboolean
shared_is_native (GFile *file)
{
  return FALSE;
}

static char *
shared_get_path (GFile *file)
{
  return g_strdup ("/mnt/share/m.tfsm");
}

static void
shared_file_init_interface (gpointer interface, gpointer unused)
{
  ((GFileIface *) interface)->is_native = shared_is_native;
  ((GFileIface *) interface)->get_path = shared_get_path;
}

static void
file_on_a_share_is_used_by_its_path_and_one_with_none_is_refused (void)
{
  GType type = g_type_register_static_simple (G_TYPE_OBJECT, "SharedFile", sizeof (SharedFileClass),
                                              NULL, sizeof (SharedFile), NULL, G_TYPE_FLAG_NONE);

  g_type_add_interface_static (type, G_TYPE_FILE, &(GInterfaceInfo){ shared_file_init_interface });

  g_autoptr (GFile) mounted = g_object_new (type, NULL);
  g_autoptr (GFile) pathless = g_vfs_get_file_for_uri (g_vfs_get_local (), "nowhere:///m.tfsm");
  g_autofree char *path = tfsm_path_of_file (mounted, NULL);
  g_autoptr (GError) error = NULL;
  g_assert_cmpstr (path, ==, "/mnt/share/m.tfsm");
  g_assert_null (tfsm_path_of_file (pathless, &error));
  assert_contains (error->message, "nowhere:///m.tfsm");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/source/whatever-was-typed-opens-again-and-can-be-saved-again",
                   whatever_was_typed_opens_again_and_can_be_saved_again);
  g_test_add_func ("/source/dot-file-is-imported-and-not-replaced",
                   dot_file_is_imported_and_not_replaced);
  g_test_add_func ("/source/file-on-a-share-is-used-by-its-path-and-one-with-none-is-refused",
                   file_on_a_share_is_used_by_its_path_and_one_with_none_is_refused);
  return g_test_run ();
}
