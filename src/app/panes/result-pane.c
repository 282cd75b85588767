#include "app/panes/result-pane.h"

#include "app/canvas/canvas-changes.h"
#include "views/change-marks.h"

struct _TfsmResultPane
{
  TfsmPane parent_instance;

  TfsmResultView *result;
};

G_DEFINE_FINAL_TYPE (TfsmResultPane, tfsm_result_pane, TFSM_TYPE_PANE)

static void
describe (TfsmPane *pane, TfsmPaneContent *content)
{
  TfsmResultPane *self = TFSM_RESULT_PANE (pane);
  TfsmResult *result = tfsm_result_view_get_result (self->result);
  const TfsmView *view = tfsm_result_view_get_view (self->result);

  content->canvas = tfsm_result_view_get_canvas (self->result);
  content->result = self->result;
  content->options = tfsm_result_view_get_options (self->result);
  if (!result)
    return;
  content->name = tfsm_result_get_title (result);
  content->busy = tfsm_result_is_busy (result);
  if (!view)
    return;
  content->machine = view->machine;
  content->size = view->summary ? g_strdup (view->summary->str) : NULL;
  content->error = view->error ? g_error_copy (view->error) : NULL;
}

static const TfsmMachine *
get_exported (TfsmPane *pane)
{
  return tfsm_result_get_machine (tfsm_result_view_get_result (TFSM_RESULT_PANE (pane)->result));
}

static void
show_state (TfsmPane *pane, const char *name)
{
  tfsm_result_view_show_state (TFSM_RESULT_PANE (pane)->result, name);
}

static const char *
get_selected (TfsmPane *pane)
{
  return tfsm_result_view_get_selected_state (TFSM_RESULT_PANE (pane)->result);
}

static void
show_part (TfsmPane *pane)
{
  tfsm_result_view_renew (TFSM_RESULT_PANE (pane)->result);
}

static void
set_style (TfsmPane *pane, TfsmStyle style)
{
  tfsm_result_view_get_options (TFSM_RESULT_PANE (pane)->result)->style = style;
  show_part (pane);
}

static void
on_changed (TfsmResultPane *self)
{
  TfsmPane *pane = TFSM_PANE (self);
  const TfsmViewOptions *options = tfsm_result_view_get_options (self->result);
  const TfsmView *view = tfsm_result_view_get_view (self->result);
  gboolean has_regions = options->kind == TFSM_VIEW_ABSTRACTION && !options->minimized
                         && !(view && view->base && view->base->kind == TFSM_UNTIMED);

  if (!tfsm_pane_get_actions (pane))
    return;
  tfsm_pane_refresh (pane);
  tfsm_pane_set_action (
      pane, "open", view && view->machine && options->kind != TFSM_VIEW_AUTOMATON && !view->diff,
      NULL);
  tfsm_pane_set_action (
      pane, "layout", has_regions,
      g_variant_new_string (options->as_graph || options->minimized ? "graph" : "lanes"));
  tfsm_pane_set_action (pane, "folded", view && view->is_foldable,
                        g_variant_new_boolean (view && view->folded));
  tfsm_pane_set_action (pane, "minimized",
                        options->kind >= TFSM_VIEW_ABSTRACTION
                            && options->kind <= TFSM_VIEW_PRODUCT,
                        g_variant_new_boolean (options->minimized));
  tfsm_pane_set_action (pane, "as-in-paper", options->kind == TFSM_VIEW_INTERSECTION,
                        g_variant_new_boolean (options->as_in_paper));
  tfsm_pane_set_action (
      pane, "only-paths", view && view->diff && view->diff->changes->len > 0,
      g_variant_new_boolean (view && view->diff
                             && tfsm_merges_only_paths (view->diff, options->extent)));
}

static void
open_action (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  tfsm_result_open (tfsm_result_view_get_result (TFSM_RESULT_PANE (data)->result), data);
}

static void
change_option (GSimpleAction *action, GVariant *value, gpointer data)
{
  TfsmResultPane *self = data;
  TfsmViewOptions *options = tfsm_result_view_get_options (self->result);
  const char *name = g_action_get_name (G_ACTION (action));

  if (g_str_equal (name, "layout"))
    options->as_graph = g_str_equal (g_variant_get_string (value, NULL), "graph");
  else if (g_str_equal (name, "as-in-paper"))
    options->as_in_paper = g_variant_get_boolean (value);
  else if (g_str_equal (name, "only-paths"))
    options->extent = g_variant_get_boolean (value) ? TFSM_EXTENT_PATHS : TFSM_EXTENT_WHOLE;
  else if (g_str_equal (name, "minimized"))
    options->minimized = g_variant_get_boolean (value);
  else
    {
      options->folding = g_variant_get_boolean (value) ? TFSM_FOLD_ALWAYS : TFSM_FOLD_NEVER;
      g_array_set_size (options->unfoldings, 0);
    }
  tfsm_result_view_renew (self->result);
}

static void
on_mapping_changed (TfsmResultPane *self)
{
  tfsm_result_view_set_watched (self->result, gtk_widget_get_mapped (GTK_WIDGET (self)));
}

void
tfsm_result_pane_show (TfsmResultPane *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b)
{
  tfsm_result_view_show (self->result, kind, a, b);
}

void
tfsm_result_pane_show_changes (TfsmResultPane *self, TfsmComparison *comparison)
{
  tfsm_canvas_show_changes (tfsm_result_view_get_canvas (self->result), comparison,
                            TFSM_BOTH_SIDES);
}

static void
tfsm_result_pane_class_init (TfsmResultPaneClass *klass)
{
  TfsmPaneClass *pane_class = TFSM_PANE_CLASS (klass);

  pane_class->describe = describe;
  pane_class->get_exported = get_exported;
  pane_class->show_state = show_state;
  pane_class->get_selected = get_selected;
  pane_class->show_part = show_part;
  pane_class->set_style = set_style;
}

static void
tfsm_result_pane_init (TfsmResultPane *self)
{
  static const GActionEntry entries[] = {
    { "open", open_action },
    { "layout", NULL, "s", "'lanes'", change_option },
    { "folded", NULL, NULL, "false", change_option },
    { "minimized", NULL, NULL, "false", change_option },
    { "only-paths", NULL, NULL, "false", change_option },
    { "as-in-paper", NULL, NULL, "false", change_option },
  };

  self->result = g_object_new (TFSM_TYPE_RESULT_VIEW, NULL);
  tfsm_pane_set_child (TFSM_PANE (self), GTK_WIDGET (self->result));
  g_action_map_add_action_entries (G_ACTION_MAP (tfsm_pane_get_actions (TFSM_PANE (self))), entries,
                                   G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->result, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_after (self, "map", G_CALLBACK (on_mapping_changed), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (on_mapping_changed), NULL);
  on_changed (self);
}
