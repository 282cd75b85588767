#include "config.h"

#include "app/panes/result-view.h"

#include "app/canvas/canvas-links.h"
#include "core/symbolic/fold-product.h"
#include "diagram/paint/scene-cache.h"

#include <glib/gi18n.h>

struct _TfsmResultView
{
  AdwBin parent_instance;

  TfsmCanvas *canvas;
  TfsmCanvasLinks *links;
  TfsmSceneCache *cache;
  TfsmResult *result;
  TfsmViewOptions options;
  gboolean watched;
};

G_DEFINE_FINAL_TYPE (TfsmResultView, tfsm_result_view, ADW_TYPE_BIN)

static guint changed_signal;

TfsmViewOptions *
tfsm_result_view_get_options (TfsmResultView *self)
{
  return &self->options;
}

TfsmCanvas *
tfsm_result_view_get_canvas (TfsmResultView *self)
{
  return self->canvas;
}

TfsmResult *
tfsm_result_view_get_result (TfsmResultView *self)
{
  return self->result;
}

const TfsmView *
tfsm_result_view_get_view (TfsmResultView *self)
{
  return self->result ? tfsm_result_get_view (self->result) : NULL;
}

static void
emit_changed (TfsmResultView *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
on_result_changed (TfsmResultView *self)
{
  const TfsmView *view = tfsm_result_view_get_view (self);

  tfsm_canvas_set_scene (self->canvas, view ? view->scene : NULL);
  tfsm_canvas_links_update (self->links, NULL, view);
  emit_changed (self);
}

static void
on_paint (TfsmCanvas *canvas, cairo_t *cr, TfsmMarks *marks, TfsmSceneCache *cache)
{
  tfsm_scene_cache_paint (cache, cr, gtk_widget_get_scale_factor (GTK_WIDGET (canvas)),
                          tfsm_canvas_get_scene (canvas), marks, tfsm_current_palette ());
}

void
tfsm_result_view_set_watched (TfsmResultView *self, gboolean watched)
{
  self->watched = watched;
  if (self->result)
    tfsm_result_set_watched (self->result, watched);
}

static void
forget_result (TfsmResultView *self)
{
  if (!self->result)
    return;
  tfsm_canvas_links_update (self->links, NULL, NULL);
  g_signal_handlers_disconnect_by_data (self->result, self);
  tfsm_result_set_watched (self->result, FALSE);
  g_clear_object (&self->result);
}

void
tfsm_result_view_show (TfsmResultView *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b)
{
  if (a && self->result && kind == self->options.kind && tfsm_result_is_of (self->result, a, b))
    return;

  if (self->result)
    {
      g_clear_pointer (&self->options.centre, g_free);
      tfsm_hidden_clear (&self->options.hidden);
      self->options.style = TFSM_STYLE_AUTOMATIC;
    }
  forget_result (self);
  self->options.kind = kind;
  self->options.folding = TFSM_FOLD_IF_LARGE;
  self->options.extent = TFSM_EXTENT_AUTOMATIC;
  g_array_set_size (self->options.unfoldings, 0);
  if (a)
    {
      self->result = tfsm_result_new (&self->options, a, b);
      g_signal_connect_swapped (self->result, "changed", G_CALLBACK (on_result_changed), self);
      tfsm_result_set_watched (self->result, self->watched);
    }
  tfsm_canvas_reset (self->canvas);
  on_result_changed (self);
}

void
tfsm_result_view_renew (TfsmResultView *self)
{
  tfsm_canvas_reset (self->canvas);
  if (self->result)
    tfsm_result_renew (self->result);
  emit_changed (self);
}

static void
set_centre (TfsmResultView *self, const char *name)
{
  g_autofree char *old = self->options.centre;

  self->options.centre = g_strdup (name);
  tfsm_result_view_renew (self);
}

void
tfsm_result_view_show_state (TfsmResultView *self, const char *name)
{
  const TfsmView *view = tfsm_result_view_get_view (self);

  if (view && view->scene
      && (view->diff ? tfsm_names_find (view->scene->machine->state_names, name) != TFSM_NONE
                     : view->scene->n_nodes == view->machine->states->len))
    {
      TfsmItem item = tfsm_state_item (tfsm_names_find (view->scene->machine->state_names, name));

      tfsm_canvas_go_to (self->canvas, tfsm_item_bounds (view->scene, item));
      tfsm_canvas_links_select (self->links, item);
    }
  else
    set_centre (self, name);
}

static void
on_state_activated (TfsmResultView *self, guint state)
{
  const TfsmView *view = tfsm_result_view_get_view (self);
  const TfsmMachine *shown = view->scene->machine;

  if (view->scene->nodes[state].is_folded)
    {
      if (view->other)
        tfsm_unfold_pair (self->options.unfoldings, view->base, view->other,
                          tfsm_machine_origin (shown, state));
      else
        tfsm_unfold (self->options.unfoldings, view->base, tfsm_machine_origin (shown, state));
      tfsm_result_renew (self->result);
    }
  else if (self->options.centre)
    set_centre (self, tfsm_machine_state_name (shown, state));
}

const char *
tfsm_result_view_get_selected_state (TfsmResultView *self)
{
  TfsmItem item = tfsm_canvas_links_get_selected (self->links);

  return item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE
             ? tfsm_machine_state_name (tfsm_result_view_get_view (self)->scene->machine, item.id)
             : NULL;
}

char *
tfsm_result_view_describe_selection (TfsmResultView *self)
{
  const TfsmView *view = tfsm_result_view_get_view (self);
  g_autoptr (TfsmSelection) selection =
      tfsm_selection_new_for (tfsm_canvas_links_get_selected (self->links));

  return view && view->scene && !tfsm_selection_is_empty (selection)
             ? tfsm_selection_describe (selection, view->scene->machine)
             : NULL;
}

char *
tfsm_result_view_get_remark (TfsmResultView *self)
{
  const TfsmView *view = tfsm_result_view_get_view (self);
  TfsmItem item = tfsm_canvas_links_get_selected (self->links);

  if (!view || !view->scene)
    return NULL;

  char *run = item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE
                  ? tfsm_view_describe_run (view, item.id)
                  : NULL;
  if (run)
    return run;

  g_autofree char *hidden = tfsm_describe_hidden (view->machine, &self->options.hidden);
  if (!self->options.centre)
    return g_steal_pointer (&hidden);

  g_autofree char *around =
      g_strdup_printf (_ ("Around %s. Double-click a state to go there."), self->options.centre);
  return g_strjoin (" ", around, hidden, NULL);
}

static void
tfsm_result_view_dispose (GObject *object)
{
  forget_result (TFSM_RESULT_VIEW (object));
  G_OBJECT_CLASS (tfsm_result_view_parent_class)->dispose (object);
}

static void
tfsm_result_view_finalize (GObject *object)
{
  TfsmResultView *self = TFSM_RESULT_VIEW (object);

  g_array_unref (self->options.unfoldings);
  g_free (self->options.centre);
  tfsm_hidden_clear (&self->options.hidden);
  tfsm_scene_cache_free (self->cache);
  G_OBJECT_CLASS (tfsm_result_view_parent_class)->finalize (object);
}

static void
tfsm_result_view_class_init (TfsmResultViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tfsm_result_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = tfsm_result_view_finalize;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_RESULT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tfsm_result_view_init (TfsmResultView *self)
{
  /* A result with more states could be saved, but never opened again. */
  self->options = (TfsmViewOptions){ .unfoldings = tfsm_unfoldings_new (),
                                     .for_screen = TRUE,
                                     .max_states = TFSM_MAX_FILE_STATES };
  self->cache = tfsm_scene_cache_new ();
  self->canvas = g_object_new (TFSM_TYPE_CANVAS, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->canvas));
  g_signal_connect (self->canvas, "paint", G_CALLBACK (on_paint), self->cache);

  self->links = tfsm_canvas_links_attach (self->canvas);
  g_signal_connect_object (self->links, "selected", G_CALLBACK (emit_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->links, "activated", G_CALLBACK (on_state_activated), self,
                           G_CONNECT_SWAPPED);
}
