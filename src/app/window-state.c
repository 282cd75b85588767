#include "app/window-state.h"

#define WINDOW "Window"
#define SIDEBAR "Sidebar"
#define PANES "Panes"
#define LARGEST_SIZE 16000

static char *
state_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "tfsm-editor", "window.ini", NULL);
}

static void
visit_panes (GtkWidget *widget, GKeyFile *state, gboolean saving)
{
  const char *id =
      GTK_IS_PANED (widget) ? gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)) : NULL;
  gboolean moved = FALSE;

  if (id && saving)
    g_object_get (widget, "position-set", &moved, NULL);
  if (moved)
    g_key_file_set_integer (state, PANES, id, gtk_paned_get_position (GTK_PANED (widget)));
  else if (id && !saving && g_key_file_get_integer (state, PANES, id, NULL) > 0)
    gtk_paned_set_position (GTK_PANED (widget), g_key_file_get_integer (state, PANES, id, NULL));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    visit_panes (child, state, saving);
}

static void
save_choice (GKeyFile *state, const char *key, TfsmChoice choice)
{
  if (choice != TFSM_CHOICE_NONE)
    g_key_file_set_boolean (state, SIDEBAR, key, choice == TFSM_CHOICE_SHOWN);
}

static TfsmChoice
load_choice (GKeyFile *state, const char *key)
{
  if (!g_key_file_has_key (state, SIDEBAR, key, NULL))
    return TFSM_CHOICE_NONE;
  return g_key_file_get_boolean (state, SIDEBAR, key, NULL) ? TFSM_CHOICE_SHOWN
                                                            : TFSM_CHOICE_HIDDEN;
}

/* None of this is the user's work, so a failure is not worth a message. */
static void
save (GtkWindow *window, const TfsmSidebarChoices *sidebar)
{
  g_autoptr (GKeyFile) state = g_key_file_new ();
  g_autofree char *path = state_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  int width = 0;
  int height = 0;

  gtk_window_get_default_size (window, &width, &height);
  g_key_file_set_integer (state, WINDOW, "width", width);
  g_key_file_set_integer (state, WINDOW, "height", height);
  g_key_file_set_boolean (state, WINDOW, "maximized", gtk_window_is_maximized (window));
  save_choice (state, "beside-one", sidebar->beside_one);
  save_choice (state, "beside-pair", sidebar->beside_pair);
  visit_panes (GTK_WIDGET (window), state, TRUE);
  g_mkdir_with_parents (folder, 0700);
  g_key_file_save_to_file (state, path, NULL);
}

void
tfsm_window_state_keep (GtkWindow *window, TfsmSidebarChoices *sidebar)
{
  g_autoptr (GKeyFile) state = g_key_file_new ();
  g_autofree char *path = state_path ();

  g_signal_connect (window, "unmap", G_CALLBACK (save), sidebar);
  if (!g_key_file_load_from_file (state, path, G_KEY_FILE_NONE, NULL))
    return;

  int width = g_key_file_get_integer (state, WINDOW, "width", NULL);
  int height = g_key_file_get_integer (state, WINDOW, "height", NULL);
  if (MIN (width, height) > 0 && MAX (width, height) <= LARGEST_SIZE)
    gtk_window_set_default_size (window, width, height);
  g_object_set (window, "maximized", g_key_file_get_boolean (state, WINDOW, "maximized", NULL),
                NULL);
  sidebar->beside_one = load_choice (state, "beside-one");
  sidebar->beside_pair = load_choice (state, "beside-pair");

  /* Earlier releases have one key, which is false only if the user hid the sidebar. */
  if (g_key_file_has_key (state, WINDOW, "sidebar", NULL)
      && !g_key_file_get_boolean (state, WINDOW, "sidebar", NULL))
    *sidebar = (TfsmSidebarChoices){ TFSM_CHOICE_HIDDEN, TFSM_CHOICE_HIDDEN };
  visit_panes (GTK_WIDGET (window), state, FALSE);
}
