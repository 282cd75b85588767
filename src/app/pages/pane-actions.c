/* Every command of a pane, as a named action, and what its search and its table ask for. */
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/print.h"
#include "app/pages/enlarge.h"
#include "app/pages/pane-private.h"
#include "core/model/summary.h"
#include "core/symbolic/fold.h"
#include "views/excerpt.h"

#include <glib/gi18n.h>

static char *
name_of (TfsmPane *self)
{
  return self->document ? tfsm_document_get_stem (self->document)
                        : tfsm_result_get_title (self->result);
}

static void
export_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmPane *self = data;
  const TfsmView *view = tfsm_pane_get_view (self);
  g_autofree char *name = name_of (self);

  tfsm_export_scene (data, tfsm_canvas_get_scene (self->canvas),
                     view && view->folded ? NULL : tfsm_pane_get_machine (self), name);
}

static void
copy_image_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_copy_scene (data, tfsm_canvas_get_scene (TFSM_PANE (data)->canvas));
}

static void
print_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autofree char *name = name_of (data);

  tfsm_print_scene (data, tfsm_canvas_get_scene (TFSM_PANE (data)->canvas), name);
}

static void
open_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_result_open (TFSM_PANE (data)->result, data);
}

static void
fit_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_canvas_fit (TFSM_PANE (data)->canvas);
}

static void
zoom_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_canvas_zoom (TFSM_PANE (data)->canvas,
                    g_str_equal (g_action_get_name (G_ACTION (action)), "zoom-in") ? 1 : -1);
}

static void
change_enlarged (GSimpleAction *action, GVariant *value, gpointer data)
{
  TfsmPane *self = data;
  gboolean enlarged = g_variant_get_boolean (value);

  g_clear_pointer (&self->hidden_neighbours, g_ptr_array_unref);
  if (enlarged)
    self->hidden_neighbours = tfsm_enlarge (data);
  gtk_button_set_icon_name (self->enlarge_button,
                            enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  g_simple_action_set_state (action, value);
}

static void
show_table (TfsmPane *self, gboolean shown)
{
  self->shows_table = shown;
  tfsm_pane_refresh (self);
}

static void
change_table (GSimpleAction *action, GVariant *value, gpointer data)
{
  show_table (data, g_variant_get_boolean (value));
}

static void
renew (TfsmPane *self)
{
  tfsm_canvas_fit (self->canvas);
  if (self->result)
    tfsm_result_renew (self->result);
  tfsm_pane_update_actions (self);
}

static void
change_option (GSimpleAction *action, GVariant *value, gpointer data)
{
  TfsmViewOptions *options = &TFSM_PANE (data)->options;
  const char *name = g_action_get_name (G_ACTION (action));

  if (g_str_equal (name, "layout"))
    options->as_graph = g_str_equal (g_variant_get_string (value, NULL), "graph");
  else if (g_str_equal (name, "as-in-paper"))
    options->as_in_paper = g_variant_get_boolean (value);
  else if (g_str_equal (name, "minimized"))
    options->minimized = g_variant_get_boolean (value);
  else
    {
      options->folding = g_variant_get_boolean (value) ? TFSM_FOLD_ALWAYS : TFSM_FOLD_NEVER;
      g_array_set_size (options->unfoldings, 0);
    }
  renew (data);
}

static void
rearrange_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  renew (data);
}

static void
around_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const TfsmMachine *machine = tfsm_pane_get_machine (data);

  tfsm_pane_set_centre (data, tfsm_machine_state_name (
                                  machine, machine->initial == TFSM_NONE ? 0 : machine->initial));
}

static void
whole_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_pane_set_centre (data, NULL);
}

static void
find_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmPane *self = data;

  gtk_search_bar_set_search_mode (self->search_bar, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
}

/* Selects a state in the diagram, or if that does not show everything, draws what is around it. */
static void
show_state (TfsmPane *self, const char *name)
{
  const TfsmMachine *machine = tfsm_pane_get_machine (self);
  const TfsmScene *scene = tfsm_canvas_get_scene (self->canvas);
  TfsmItem item = tfsm_state_item (tfsm_names_find (machine->state_names, name));

  if (!scene || scene->machine != machine)
    tfsm_pane_set_centre (self, name);
  else if (self->result)
    tfsm_canvas_links_select (self->links, item);
  else
    tfsm_document_reveal (self->document, item);
}

static void
on_row_activated (TfsmPane *self, const char *name)
{
  show_table (self, FALSE);
  show_state (self, name);
  tfsm_pane_focus (self);
}

static void
on_state_activated (TfsmPane *self, guint state)
{
  const TfsmView *view = tfsm_pane_get_view (self);
  const TfsmMachine *shown = view->scene->machine;

  if (view->scene->nodes[state].folded_count)
    {
      tfsm_unfold (self->options.unfoldings, view->base, tfsm_machine_origin (shown, state));
      tfsm_result_renew (self->result);
    }
  else if (shown != view->machine)
    tfsm_pane_set_centre (self, tfsm_machine_state_name (shown, state));
}

static void
show_match (TfsmPane *self, guint match)
{
  const TfsmMachine *machine = tfsm_pane_get_machine (self);
  const char *text = gtk_editable_get_text (self->search);
  g_autoptr (GArray) found = machine && *text ? tfsm_search_states (machine, text) : NULL;
  g_autoptr (GString) count = g_string_new (NULL);

  if (found)
    tfsm_append_count (count, ngettext ("%s found", "%s found", found->len), found->len);
  gtk_label_set_text (self->matches, count->str);
  self->match = found && found->len > 0 ? match % found->len : 0;
  if (self->shows_table)
    tfsm_pane_refresh (self);
  else if (found && found->len > 0)
    show_state (self,
                tfsm_machine_state_name (machine, g_array_index (found, TfsmId, self->match)));
}

static void
on_search_changed (TfsmPane *self)
{
  show_match (self, 0);
}

static void
on_next_match (TfsmPane *self)
{
  show_match (self, self->match + 1);
}

void
tfsm_pane_add_actions (TfsmPane *self)
{
  static const GActionEntry entries[] = {
    { "export", export_action },
    { "copy-image", copy_image_action },
    { "print", print_action },
    { "open", open_action },
    { "find", find_action },
    { "fit", fit_action },
    { "zoom-in", zoom_action },
    { "zoom-out", zoom_action },
    { "rearrange", rearrange_action },
    { "around", around_action },
    { "whole", whole_action },
    { "enlarge", NULL, NULL, "false", change_enlarged },
    { "table", NULL, NULL, "false", change_table },
    { "layout", NULL, "s", "'lanes'", change_option },
    { "folded", NULL, NULL, "false", change_option },
    { "minimized", NULL, NULL, "false", change_option },
    { "as-in-paper", NULL, NULL, "false", change_option },
  };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "pane", G_ACTION_GROUP (self->actions));
  gtk_search_bar_connect_entry (self->search_bar, self->search);
  g_signal_connect_swapped (self->search, "search-changed", G_CALLBACK (on_search_changed), self);
  g_signal_connect_swapped (self->search, "activate", G_CALLBACK (on_next_match), self);
  g_signal_connect_swapped (self->search, "stop-search", G_CALLBACK (tfsm_pane_focus), self);
  g_signal_connect_swapped (self->table, "activated", G_CALLBACK (on_row_activated), self);
  g_signal_connect_object (self->links, "activated", G_CALLBACK (on_state_activated), self,
                           G_CONNECT_SWAPPED);
}

static void
set_action (TfsmPane *self, const char *name, gboolean enabled, GVariant *state)
{
  GSimpleAction *action =
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));

  g_simple_action_set_enabled (action, enabled);
  if (state)
    g_simple_action_set_state (action, state);
}

void
tfsm_pane_update_actions (TfsmPane *self)
{
  const TfsmViewOptions *options = &self->options;
  const TfsmMachine *machine = tfsm_pane_get_machine (self);
  const TfsmScene *scene = tfsm_canvas_get_scene (self->canvas);
  const TfsmView *view = tfsm_pane_get_view (self);
  gboolean has_states = machine && machine->states->len > 0;
  gboolean abstraction = options->kind == TFSM_VIEW_ABSTRACTION
                         && !(view && view->base && view->base->kind == TFSM_UNTIMED);

  set_action (self, "export", scene && has_states, NULL);
  set_action (self, "copy-image", scene && has_states, NULL);
  set_action (self, "print", scene && has_states, NULL);
  set_action (self, "open", !self->document && machine && options->kind != TFSM_VIEW_AUTOMATON,
              NULL);
  set_action (self, "find", has_states, NULL);
  set_action (self, "rearrange", view && scene && scene->lanes->len == 0, NULL);
  set_action (self, "around", has_states, NULL);
  set_action (self, "table", has_states || self->shows_table,
              g_variant_new_boolean (self->shows_table));
  set_action (self, "layout", abstraction && !options->minimized,
              g_variant_new_string (options->as_graph || options->minimized ? "graph" : "lanes"));
  set_action (self, "folded", abstraction && !options->minimized,
              g_variant_new_boolean (view && view->folded));
  set_action (self, "minimized",
              options->kind >= TFSM_VIEW_ABSTRACTION && options->kind <= TFSM_VIEW_PRODUCT,
              g_variant_new_boolean (options->minimized));
  set_action (self, "as-in-paper", options->kind == TFSM_VIEW_INTERSECTION,
              g_variant_new_boolean (options->as_in_paper));
}
