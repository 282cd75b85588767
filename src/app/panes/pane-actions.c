/* The commands of every pane, as named actions, and what its search and its table ask for. */
#include "config.h"

#include "app/dialogs/copy-image.h"
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/print.h"
#include "app/panes/enlarge.h"
#include "app/panes/pane-private.h"
#include "app/typing-guard.h"
#include "core/model/summary.h"
#include "diagram/scene/style.h"
#include "views/state-search.h"

#include <glib/gi18n.h>

static const TfsmPaneContent *
content_of (gpointer self)
{
  return &tfsm_pane_private (self)->content;
}

/* The scene with all that has been typed in it, or NULL if that cannot be had. */
static TfsmScene *
finished_scene (gpointer self)
{
  return tfsm_finish_typing (self) ? tfsm_canvas_get_scene (content_of (self)->canvas) : NULL;
}

static void
export_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmScene *scene = finished_scene (data);

  if (scene)
    tfsm_export_scene (data, scene, TFSM_PANE_GET_CLASS (data)->get_exported (data),
                       content_of (data)->name);
}

static void
copy_image_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmScene *scene = finished_scene (data);

  if (scene)
    tfsm_copy_scene (data, scene);
}

static void
print_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmScene *scene = finished_scene (data);
  g_autofree char *name = g_strdup (content_of (data)->name);

  if (scene)
    tfsm_print_scene (data, scene, name);
}

static void
fit_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_canvas_fit (content_of (data)->canvas);
}

static void
zoom_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_canvas_zoom (content_of (data)->canvas,
                    g_str_equal (g_action_get_name (G_ACTION (action)), "zoom-in") ? 1 : -1);
}

static void
change_enlarged (GSimpleAction *action, GVariant *value, gpointer data)
{
  TfsmPanePrivate *pane = tfsm_pane_private (data);
  gboolean enlarged = g_variant_get_boolean (value);

  if (enlarged && !tfsm_finish_typing (data))
    return;
  g_clear_pointer (&pane->hidden_neighbours, g_ptr_array_unref);
  if (enlarged)
    pane->hidden_neighbours = tfsm_enlarge (data);
  gtk_button_set_icon_name (pane->enlarge_button,
                            enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  g_simple_action_set_state (action, value);
}

static void
show_table (TfsmPane *self, gboolean shown)
{
  tfsm_pane_private (self)->shows_table = shown;
  tfsm_pane_refresh (self);
}

static void
change_table (GSimpleAction *action, GVariant *value, gpointer data)
{
  if (tfsm_finish_typing (data))
    show_table (data, g_variant_get_boolean (value));
}

static void
rearrange_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_result_view_renew (content_of (data)->result);
}

static void
around_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  if (!tfsm_finish_typing (data))
    return;

  const TfsmMachine *machine = content_of (data)->machine;
  const char *selected = TFSM_PANE_GET_CLASS (data)->get_selected (data);
  g_free (content_of (data)->options->centre);
  content_of (data)->options->centre =
      g_strdup (selected ? selected
                         : tfsm_machine_state_name (
                             machine, machine->initial == TFSM_NONE ? 0 : machine->initial));
  TFSM_PANE_GET_CLASS (data)->show_part (data);
}

static void
whole_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_clear_pointer (&content_of (data)->options->centre, g_free);
  tfsm_hidden_clear (&content_of (data)->options->hidden);
  TFSM_PANE_GET_CLASS (data)->show_part (data);
}

static void
hide_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmHidden *hidden = &content_of (data)->options->hidden;
  gboolean is_output = FALSE;
  gboolean hides = FALSE;
  const char *name = NULL;

  if (!tfsm_finish_typing (data))
    {
      gtk_menu_button_popdown (tfsm_pane_private (data)->hide_button);
      return;
    }
  g_variant_get (parameter, "(b&sb)", &is_output, &name, &hides);
  tfsm_set_hidden (is_output ? &hidden->outputs : &hidden->inputs, name, hides);
  TFSM_PANE_GET_CLASS (data)->show_part (data);
}

static void
change_style (GSimpleAction *action, GVariant *value, gpointer data)
{
  g_autoptr (GVariant) old = g_action_get_state (G_ACTION (action));
  TfsmStyle style = TFSM_STYLE_PLAIN;

  if (g_variant_equal (old, value) || !tfsm_finish_typing (data))
    return;
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_BOOLEAN))
    style = g_variant_get_boolean (value) ? TFSM_STYLE_COMPACT_SHORT : TFSM_STYLE_COMPACT_FULL;
  else if (g_str_equal (g_variant_get_string (value, NULL), "compact"))
    style = TFSM_STYLE_COMPACT;
  TFSM_PANE_GET_CLASS (data)->set_style (data, style);
}

static void
actual_size_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_canvas_set_zoom (content_of (data)->canvas, 1);
}

static void
find_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmPanePrivate *pane = tfsm_pane_private (data);

  if (!tfsm_finish_typing (data))
    return;
  gtk_search_bar_set_search_mode (pane->search_bar, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (pane->search));
}

static void
on_row_activated (TfsmPane *self, const char *name)
{
  show_table (self, FALSE);
  TFSM_PANE_GET_CLASS (self)->show_state (self, name);
  tfsm_pane_focus (self);
}

static void
show_match (TfsmPane *self, guint match)
{
  TfsmPanePrivate *pane = tfsm_pane_private (self);
  const TfsmMachine *machine = pane->content.machine;
  const char *text = gtk_editable_get_text (pane->search);
  g_autoptr (GArray) found = machine && *text ? tfsm_search_states (machine, text) : NULL;
  g_autoptr (GString) count = g_string_new (NULL);

  if (found)
    tfsm_append_count (count, ngettext ("%s found", "%s found", found->len), found->len);
  gtk_label_set_text (pane->matches, count->str);
  pane->match = found && found->len > 0 ? match % found->len : 0;

  if (pane->shows_table)
    tfsm_pane_refresh (self);
  else if (found && found->len > 0)
    TFSM_PANE_GET_CLASS (self)->show_state (
        self, tfsm_machine_state_name (machine, g_array_index (found, TfsmId, pane->match)));
}

static void
on_search_changed (TfsmPane *self)
{
  show_match (self, 0);
}

static void
on_next_match (TfsmPane *self)
{
  show_match (self, tfsm_pane_private (self)->match + 1);
}

void
tfsm_pane_add_actions (TfsmPane *self)
{
  static const GActionEntry entries[] = {
    { "export", export_action },
    { "copy-image", copy_image_action },
    { "print", print_action },
    { "find", find_action },
    { "fit", fit_action },
    { "zoom-in", zoom_action },
    { "zoom-out", zoom_action },
    { "rearrange", rearrange_action },
    { "around", around_action },
    { "whole", whole_action },
    { "hide", hide_action, "(bsb)" },
    { "actual-size", actual_size_action },
    { "style", NULL, "s", "'plain'", change_style },
    { "short-names", NULL, NULL, "false", change_style },
    { "enlarge", NULL, NULL, "false", change_enlarged },
    { "table", NULL, NULL, "false", change_table },
  };
  TfsmPanePrivate *pane = tfsm_pane_private (self);

  pane->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (pane->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "pane", G_ACTION_GROUP (pane->actions));

  gtk_search_bar_connect_entry (pane->search_bar, pane->search);
  g_signal_connect_swapped (pane->search, "search-changed", G_CALLBACK (on_search_changed), self);
  g_signal_connect_swapped (pane->search, "activate", G_CALLBACK (on_next_match), self);
  g_signal_connect_swapped (pane->search, "stop-search", G_CALLBACK (tfsm_pane_focus), self);
  g_signal_connect_swapped (pane->table, "activated", G_CALLBACK (on_row_activated), self);
}

void
tfsm_pane_set_action (TfsmPane *self, const char *name, gboolean enabled, GVariant *state)
{
  GSimpleAction *action = G_SIMPLE_ACTION (
      g_action_map_lookup_action (G_ACTION_MAP (tfsm_pane_get_actions (self)), name));

  g_simple_action_set_enabled (action, enabled);
  if (state)
    g_simple_action_set_state (action, state);
}

void
tfsm_pane_update_actions (TfsmPane *self)
{
  const TfsmPanePrivate *pane = tfsm_pane_private (self);
  const TfsmScene *scene = tfsm_canvas_get_scene (pane->content.canvas);
  gboolean has_states = pane->content.machine && pane->content.machine->states->len > 0;

  tfsm_pane_set_action (self, "export", scene && has_states, NULL);
  tfsm_pane_set_action (self, "copy-image", scene && has_states, NULL);
  tfsm_pane_set_action (self, "print", scene && has_states, NULL);
  tfsm_pane_set_action (self, "find", has_states, NULL);
  tfsm_pane_set_action (self, "rearrange", pane->content.result && scene && scene->lanes->len == 0,
                        NULL);
  tfsm_pane_set_action (
      self, "style",
      has_states && scene && scene->lanes->len == 0 && scene->n_nodes <= TFSM_MOST_COMPACT_STATES,
      g_variant_new_string (scene && tfsm_scene_is_compact (scene) ? "compact" : "plain"));
  tfsm_pane_set_action (self, "short-names",
                        scene && tfsm_scene_is_compact (scene)
                            && scene->notation == TFSM_NOTATION_PLAIN,
                        g_variant_new_boolean (scene && scene->style == TFSM_STYLE_COMPACT_SHORT));
  tfsm_pane_set_action (self, "around", has_states, NULL);
  tfsm_pane_set_action (self, "table", has_states || pane->shows_table,
                        g_variant_new_boolean (pane->shows_table));
}
