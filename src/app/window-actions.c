#include "app/window-actions.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "app/documents/examples.h"
#include "app/documents/open-derived.h"
#include "app/documents/saving.h"
#include "app/pages/pages.h"
#include "app/panels/field.h"
#include "app/panes/pane.h"
#include "app/typing-guard.h"
#include "core/symbolic/conversion.h"
#include "core/symbolic/minimize.h"
#include "edit/commands.h"
#include "formats/expand-labels.h"

#include <glib/gi18n.h>

static TfsmDocument *
current (gpointer window)
{
  return tfsm_workspace_get_current (tfsm_workspace_of (window));
}

static void
new_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *title = tfsm_workspace_new_title (tfsm_workspace_of (window));
  g_autoptr (TfsmDocument) document = tfsm_document_new (title, "tfsm 1\n");

  if (!tfsm_finish_typing (window))
    return;
  tfsm_window_show (window, "draw", NULL, NULL);
  tfsm_workspace_add (tfsm_workspace_of (window), document);
  tfsm_window_show (window, NULL, document, NULL);
}

static void
on_files_chosen (GPtrArray *files, gpointer window)
{
  if (files->len > 0)
    tfsm_window_open (window, files, NULL);
  g_object_unref (window);
}

static void
open_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  tfsm_choose_files_to_open (window, on_files_chosen, g_object_ref (window));
}

static void
example_action (GSimpleAction *action, GVariant *id, gpointer window)
{
  TfsmDocument *documents[2];
  const TfsmExample *example =
      tfsm_example_open (g_variant_get_string (id, NULL), tfsm_workspace_of (window), documents);

  if (example)
    tfsm_window_show (window, example->page, documents[0], documents[1]);
}

static void
save_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  tfsm_save (window, current (window),
             g_str_equal (g_action_get_name (G_ACTION (action)), "save-as"));
}

static void
close_action (GSimpleAction *action, GVariant *position, gpointer window)
{
  TfsmWorkspace *workspace = tfsm_workspace_of (window);

  TfsmDocument *document =
      position ? tfsm_workspace_get (workspace, g_variant_get_uint32 (position)) : current (window);

  if (document)
    tfsm_close (window, document);
}

static void
open_path_action (GSimpleAction *action, GVariant *path, gpointer window)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  g_ptr_array_add (files, g_file_new_for_path (g_variant_get_bytestring (path)));
  tfsm_window_open (window, files, NULL);
}

static void
history_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gboolean undo = g_str_equal (g_action_get_name (G_ACTION (action)), "undo");

  GtkWidget *focus = gtk_root_get_focus (window);

  /* An entry that is not part of the document has a history of its own. */
  if (GTK_IS_TEXT (focus) && !gtk_widget_get_ancestor (focus, TFSM_TYPE_FIELD))
    {
      gtk_widget_activate_action (focus, undo ? "text.undo" : "text.redo", NULL);
      return;
    }
  if (tfsm_finish_typing (window))
    (undo ? tfsm_buffer_undo : tfsm_buffer_redo) (tfsm_document_get_buffer (current (window)));
}

static void
replay_action (GSimpleAction *action, GVariant *word, gpointer window)
{
  tfsm_window_replay (window, g_variant_get_string (word, NULL),
                      g_str_equal (g_action_get_name (G_ACTION (action)), "replay-whole"), NULL);
}

static void
replay_failure_action (GSimpleAction *action, GVariant *failure, gpointer window)
{
  const char *word = NULL;
  const char *observed = NULL;

  g_variant_get (failure, "(&s&s)", &word, &observed);
  tfsm_window_replay (window, word, TRUE, observed);
}

static void
derive_action (GSimpleAction *action, GVariant *what, gpointer window)
{
  static const struct
  {
    const char *id;
    const char *suffix;
    TfsmConstruction construction;
  } derivations[] = {
    { "minimized", N_ ("minimized"), tfsm_minimize },
    { "guards", N_ ("with guards"), tfsm_convert_to_guards },
    { "timeouts", N_ ("with timeouts"), tfsm_convert_to_timeouts },
  };
  g_autofree char *stem = tfsm_document_get_stem (current (window));
  g_autoptr (GError) error = NULL;

  if (!tfsm_finish_typing (window))
    return;

  /* A machine that needs no converting comes back with its drawing. */
  const TfsmMachine *machine = tfsm_document_get_behaviour (current (window), &error)
                                   ? tfsm_document_get_buffer (current (window))->machine
                                   : NULL;
  if (!machine)
    tfsm_show_error (window, _ ("The Text Cannot Be Read"), error->message);
  for (guint i = 0; machine && i < G_N_ELEMENTS (derivations); i++)
    if (g_str_equal (derivations[i].id, g_variant_get_string (what, NULL)))
      {
        g_autofree char *title = g_strjoin (" ", stem, _ (derivations[i].suffix), NULL);

        tfsm_open_derived (window, title, machine, derivations[i].construction);
      }
}

static void
expand_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  TfsmBuffer *buffer = tfsm_document_get_buffer (current (window));
  g_autoptr (GError) error = NULL;

  if (!tfsm_finish_typing (window))
    return;

  guint before = buffer->machine->edges->len - tfsm_machine_count_timeouts (buffer->machine);
  if (!tfsm_expand_buffer (buffer, &error))
    {
      tfsm_show_error (window, _ ("Could Not Expand the Labels"), error->message);
      return;
    }

  guint after = buffer->machine->edges->len - tfsm_machine_count_timeouts (buffer->machine);
  g_autofree char *text =
      g_strdup_printf (ngettext ("The machine now has %u transition instead of %u",
                                 "The machine now has %u transitions instead of %u", after),
                       after, before);
  tfsm_show_toast (window, text);
}

static void
show_text_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  tfsm_window_show_text (window);
}

static void
page_action (GSimpleAction *action, GVariant *page, gpointer window)
{
  tfsm_window_show (window, g_variant_get_string (page, NULL), NULL, NULL);
}

/* Passes a command on to the pane that is being worked in. */
static void
pane_action (GSimpleAction *action, GVariant *command, gpointer window)
{
  TfsmPane *pane = tfsm_pane_find_active (window);
  g_autofree char *name = g_strconcat ("pane.", g_variant_get_string (command, NULL), NULL);

  if (pane)
    gtk_widget_activate_action (GTK_WIDGET (pane), name, NULL);
}

static void
duplicate_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (tfsm_finish_typing (window))
    tfsm_open_duplicate (window, current (window));
}

void
tfsm_window_add_actions (TfsmWindow *window)
{
  static const GActionEntry entries[] = {
    { "new", new_action },
    { "open", open_action },
    { "open-path", open_path_action, "ay" },
    { "undo", history_action },
    { "redo", history_action },
    { "show-text", show_text_action },
    { "replay", replay_action, "s" },
    { "replay-whole", replay_action, "s" },
    { "replay-failure", replay_failure_action, "(ss)" },
    { "expand-labels", expand_action },
    { "derive", derive_action, "s" },
    { "example", example_action, "s" },
    { "save", save_action },
    { "save-as", save_action },
    { "close", close_action },
    { "close-at", close_action, "u" },
    { "page", page_action, "s" },
    { "pane", pane_action, "s" },
    { "duplicate", duplicate_action },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (window), entries, G_N_ELEMENTS (entries), window);
}

static void
enable (TfsmWindow *window, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (window), name)), enabled);
}

void
tfsm_window_update_actions (TfsmWindow *window)
{
  static const char *const need_document[] = { "save",      "save-as", "close",    "pane",
                                               "show-text", "derive",  "duplicate" };
  const TfsmBuffer *buffer = current (window) ? tfsm_document_get_buffer (current (window)) : NULL;
  const TfsmHistory *history = buffer ? buffer->history : NULL;

  for (guint i = 0; i < G_N_ELEMENTS (need_document); i++)
    enable (window, need_document[i], current (window) != NULL);
  enable (window, "expand-labels",
          buffer && !buffer->unreadable && tfsm_find_expandable_input (buffer->machine));
  enable (window, "undo", history && tfsm_history_can_undo (history));
  enable (window, "redo", history && tfsm_history_can_redo (history));
}

void
tfsm_set_accelerators (GtkApplication *application)
{
  static const struct
  {
    const char *action;
    const char *keys[4];
  } accelerators[] = {
    { "win.new", { "<Control>n" } },
    { "win.open", { "<Control>o" } },
    { "win.save", { "<Control>s" } },
    { "win.save-as", { "<Control><Shift>s" } },
    { "win.close", { "<Control>w" } },
    { "win.duplicate", { "<Control><Shift>d" } },
    { "win.sidebar", { "F9" } },
    { "win.simulator", { "<Control>r" } },
    { "win.derive::minimized", { "<Control>m" } },
    { "win.pane::find", { "<Control>f" } },
    { "win.pane::table", { "<Control><Shift>t" } },
    { "win.pane::open", { "<Control><Shift>o" } },
    { "win.undo", { "<Control>z" } },
    { "win.redo", { "<Control><Shift>z", "<Control>y" } },
    { "win.show-text", { "<Control>t" } },
    { "win.pane::export", { "<Control>e" } },
    { "win.pane::copy-image", { "<Control><Shift>c" } },
    { "win.pane::print", { "<Control>p" } },
    { "win.pane::fit", { "<Control>0", "<Control>KP_0" } },
    { "win.pane::actual-size", { "<Control>1" } },
    { "win.pane::zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
    { "win.pane::zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
    { "win.pane::enlarge", { "F11" } },
    { "win.manual", { "F1" } },
    { "win.shortcuts", { "<Control>question" } },
    { "window.close", { "<Control>q" } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (application, accelerators[i].action,
                                           accelerators[i].keys);
  for (const TfsmPage *page = tfsm_pages; page->id; page++)
    {
      g_autofree char *action = g_strconcat ("win.page::", page->id, NULL);

      gtk_application_set_accels_for_action (application, action,
                                             (const char *[]){ page->key, NULL });
    }
}
