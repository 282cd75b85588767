#include "views/view.h"

#include "core/diff/review.h"
#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/model/extensions.h"
#include "core/model/summary.h"
#include "core/symbolic/fold-product.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "core/util/error.h"
#include "diagram/layout/lanes.h"
#include "diagram/layout/layout.h"
#include "diagram/layout/legend.h"
#include "diagram/scene/card-lines.h"
#include "diagram/scene/style.h"
#include "views/neighbourhood.h"

#include <glib/gi18n.h>

#define MOST_STATES_LEFT_UNFOLDED 24
#define MOST_REMARKS 10

/* What can be read on a screen, with some zooming. */
#define MOST_READABLE_IN_LANES 1500
#define MOST_READABLE_STATES 100
#define MOST_READABLE_EDGES 500
#define MOST_FOLDED_PAIRS 20000

TfsmViewOptions *
tfsm_view_options_copy (const TfsmViewOptions *options)
{
  TfsmViewOptions *copy = g_memdup2 (options, sizeof *options);

  copy->centre = g_strdup (options->centre);
  copy->titles = g_strdupv (options->titles);
  copy->hidden =
      (TfsmHidden){ g_strdupv (options->hidden.inputs), g_strdupv (options->hidden.outputs) };
  copy->unfoldings = tfsm_unfoldings_new ();
  for (guint i = 0; options->unfoldings && i < options->unfoldings->len; i++)
    {
      const TfsmUnfolding *unfolding = &g_array_index (options->unfoldings, TfsmUnfolding, i);

      g_array_append_vals (copy->unfoldings,
                           &(TfsmUnfolding){ g_strdup (unfolding->state), unfolding->ticks }, 1);
    }
  return copy;
}

void
tfsm_view_options_free (TfsmViewOptions *options)
{
  g_array_unref (options->unfoldings);
  g_free (options->centre);
  g_strfreev (options->titles);
  tfsm_hidden_clear (&options->hidden);
  g_free (options);
}

static TfsmMachine *
derive_untimed (const TfsmViewOptions *options,
                const TfsmMachine *a,
                const TfsmMachine *b,
                const TfsmBudget *budget,
                GError **error)
{
  g_autoptr (TfsmMachine) untimed = NULL;

  if (b)
    untimed = tfsm_product (a, b, budget, error);
  else
    untimed = a->kind == TFSM_UNTIMED ? tfsm_machine_ref (a) : tfsm_abstract (a, budget, error);
  return untimed && options->minimized ? tfsm_minimize (untimed, budget, error)
                                       : g_steal_pointer (&untimed);
}

/* Sets @untimed if the result is refined from that. */
static TfsmMachine *
derive (const TfsmViewOptions *options,
        const TfsmMachine *a,
        const TfsmMachine *b,
        TfsmMachine **untimed,
        const TfsmBudget *budget,
        GError **error)
{
  if (options->kind == TFSM_VIEW_MACHINE)
    return tfsm_machine_ref (a);
  if (options->kind == TFSM_VIEW_AUTOMATON)
    return a->kind == TFSM_TIMED ? tfsm_expand_delays (a) : tfsm_refine (a, budget, error);
  if (options->kind == TFSM_VIEW_ABSTRACTION || options->kind == TFSM_VIEW_PRODUCT)
    return derive_untimed (options, a, b, budget, error);
  if (options->kind == TFSM_VIEW_INTERSECTION && !options->as_in_paper)
    return tfsm_intersect (a, b, budget, error);

  *untimed = derive_untimed (options, a, b, budget, error);
  return *untimed ? tfsm_refine (*untimed, budget, error) : NULL;
}

static gboolean
try_folding (TfsmView *view, const TfsmViewOptions *options, const TfsmBudget *budget)
{
  guint64 states = 0;
  guint64 edges = 0;
  TfsmBudget few = { MOST_FOLDED_PAIRS, budget->cancellable };

  view->is_foldable =
      !options->minimized
      && (options->kind == TFSM_VIEW_ABSTRACTION || options->kind == TFSM_VIEW_PRODUCT)
      && (view->base->kind == TFSM_TIMED || (view->other && view->other->kind == TFSM_TIMED));
  if (!view->is_foldable || options->folding == TFSM_FOLD_NEVER)
    return FALSE;

  /* A product that does not fold can still be had as a table. */
  g_autoptr (TfsmMachine) folded =
      view->other ? tfsm_fold_product (view->base, view->other, options->unfoldings, &few, NULL)
                  : tfsm_fold (view->base, options->unfoldings, budget, &view->error);
  if (!folded)
    return view->error != NULL;
  tfsm_count_unfolded (folded, &states, &edges);
  if (states == folded->states->len && !(options->unfoldings && options->unfoldings->len > 0))
    {
      view->is_foldable = FALSE;
      return FALSE;
    }
  if (options->folding == TFSM_FOLD_IF_LARGE && states <= MOST_STATES_LEFT_UNFOLDED)
    return FALSE;

  view->folded = TRUE;
  view->summary = g_string_new (NULL);
  tfsm_append_count (view->summary, ngettext ("%s state", "%s states", MIN (states, G_MAXUINT)),
                     states);
  if (states > folded->states->len)
    tfsm_append_count (view->summary, _ ("folded into %s"), folded->states->len);
  view->machine = g_steal_pointer (&folded);
  return TRUE;
}

/* Returns what is to be drawn of the merged machine, or NULL. */
static TfsmMachine *
merge (TfsmView *view, const TfsmViewOptions *options, GPtrArray *remarks, const TfsmBudget *budget)
{
  view->diff = tfsm_diff_new (view->base, view->other, budget, &view->error);
  if (!view->diff)
    return NULL;

  gboolean only_paths = !options->centre && tfsm_merges_only_paths (view->diff, options->extent);
  view->machine = tfsm_merge (view->diff, FALSE);

  TfsmMachine *shown =
      only_paths ? tfsm_merge (view->diff, TRUE) : tfsm_machine_ref (view->machine);
  guint n_states = shown->states->len;
  view->summary = g_string_new (NULL);
  if (only_paths)
    g_string_printf (view->summary, _ ("%u of %u states"), n_states, view->machine->states->len);
  else
    tfsm_append_count (view->summary, ngettext ("%s state", "%s states", n_states), n_states);

  gboolean is_named = options->titles && !g_str_equal (options->titles[0], options->titles[1]);
  if (view->diff->changes->len > 0)
    g_ptr_array_add (remarks,
                     g_strdup_printf (_ ("− is only in %s, + only in %s, and grey is in both."),
                                      is_named ? options->titles[0] : "A",
                                      is_named ? options->titles[1] : "B"));
  for (guint i = 0; i < view->diff->changes->len; i++)
    if (tfsm_change_is_deadline (tfsm_diff_change (view->diff, i)) && remarks->len < MOST_REMARKS)
      g_ptr_array_add (remarks,
                       tfsm_change_to_string (view->diff, tfsm_diff_change (view->diff, i)));
  if (only_paths)
    g_ptr_array_add (remarks,
                     g_strdup (_ ("Of what is in both, only the paths to the changes are drawn.")));
  return shown;
}

static gboolean
is_readable (const TfsmMachine *machine, gboolean in_lanes, TfsmStyle style)
{
  guint states = machine->states->len;

  if (in_lanes)
    return states <= MOST_READABLE_IN_LANES;
  if (style != TFSM_STYLE_PLAIN)
    return states <= TFSM_MOST_COMPACT_STATES;
  return states <= MOST_READABLE_STATES && machine->edges->len <= MOST_READABLE_EDGES;
}

/* Sets the scene of @view, or its error. */
static void
draw (TfsmView *view,
      const TfsmMachine *shown,
      const TfsmViewOptions *options,
      GPtrArray *remarks,
      const TfsmScene *previous,
      GCancellable *cancellable)
{
  gboolean in_lanes = shown->origin_kind == TFSM_ORIGIN_REGION
                      && options->kind == TFSM_VIEW_ABSTRACTION && !options->as_graph
                      && !options->minimized;
  TfsmNotation notation =
      options->kind == TFSM_VIEW_AUTOMATON ? TFSM_NOTATION_AUTOMATON : TFSM_NOTATION_PLAIN;
  gboolean uses_drawing = FALSE;

  /* A part is drawn as the whole is, unless that is merged, or too large for cards. */
  TfsmStyle style =
      in_lanes
          ? TFSM_STYLE_PLAIN
          : tfsm_resolve_style (view->diff || view->machine->states->len > TFSM_MOST_COMPACT_STATES
                                    ? shown
                                    : view->machine,
                                notation, options->style, &uses_drawing);

  /* Two machines that are merged whole keep the places that the user gave the first. */
  if (view->diff && previous && !tfsm_scene_is_compact (previous)
      && tfsm_has_places (previous->machine) && options->style == TFSM_STYLE_AUTOMATIC
      && !tfsm_merges_only_paths (view->diff, options->extent))
    style = TFSM_STYLE_PLAIN;
  else if (view->diff)
    previous = NULL;

  if (options->for_screen && options->kind != TFSM_VIEW_MACHINE
      && !is_readable (shown, in_lanes, style))
    g_set_error_literal (&view->error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                         _ ("this diagram would be too large to read"));
  if (view->error || !tfsm_can_draw (shown, &view->error))
    return;

  g_autoptr (TfsmScene) scene = tfsm_scene_new_styled (shown, notation, style);
  g_autoptr (GHashTable) places = tfsm_places_new ();
  for (guint i = 0; i < remarks->len; i++)
    g_ptr_array_add (scene->remarks, g_strdup (remarks->pdata[i]));

  if (options->hidden.inputs && scene->remarks->len > remarks->len && remarks->len > 0)
    g_ptr_array_add (scene->remarks, g_strdup_printf (_ ("“%s” does not include a hidden input."),
                                                      tfsm_other_word ()));

  /* Cards change their sizes with every edit, and layers are quick to make afresh. */
  if (previous && previous->lanes->len == 0 && !options->centre && style == TFSM_STYLE_PLAIN
      && !tfsm_scene_is_compact (previous))
    tfsm_places_remember (places, previous, TRUE);

  if (in_lanes)
    {
      tfsm_lay_out_lanes (scene, view->base, options->for_screen);
      tfsm_place_legend (scene);
    }
  else if (!tfsm_complete_layout (scene, places, cancellable, &view->error))
    return;
  view->scene = g_steal_pointer (&scene);
}

/* The part of @machine that @options leave in the picture. Adds what they leave out to @remarks. */
static TfsmMachine *
choose_part (const TfsmMachine *machine, const TfsmViewOptions *options, GPtrArray *remarks)
{
  TfsmId centre =
      options->centre ? tfsm_names_find (machine->state_names, options->centre) : TFSM_NONE;
  g_autoptr (TfsmMachine) rest = tfsm_hide (machine, &options->hidden);

  if (rest != machine)
    g_ptr_array_add (remarks, tfsm_describe_hidden (machine, &options->hidden));
  if (centre == TFSM_NONE)
    return g_steal_pointer (&rest);

  TfsmMachine *part = tfsm_neighbourhood (rest, centre);
  if (part->states->len < machine->states->len)
    g_ptr_array_add (
        remarks, g_strdup_printf (_ ("Around %s: %u of %u states, with the edges between them."),
                                  options->centre, part->states->len, machine->states->len));
  return part;
}

TfsmView *
tfsm_view_new (const TfsmViewOptions *options,
               const TfsmMachine *a,
               const TfsmMachine *b,
               const TfsmScene *previous,
               GCancellable *cancellable)
{
  TfsmView *view = g_new0 (TfsmView, 1);
  TfsmBudget budget = { options->max_states, cancellable };
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (TfsmMachine) merged = NULL;

  view->base = tfsm_machine_ref (a);
  view->other = b ? tfsm_machine_ref (b) : NULL;
  if (options->kind == TFSM_VIEW_MERGED)
    merged = merge (view, options, remarks, &budget);
  else if (!try_folding (view, options, &budget))
    view->machine = derive (options, a, b, &view->untimed, &budget, &view->error);
  if (!view->machine)
    return view;
  if (!view->summary)
    view->summary = tfsm_summarize (view->machine);
  if (options->kind == TFSM_VIEW_INTERSECTION)
    g_string_prepend (view->summary,
                      options->as_in_paper ? _ ("As in the paper: ") : _ ("Minimal: "));
  else if (options->minimized && options->kind != TFSM_VIEW_REFINED
           && options->kind != TFSM_VIEW_AUTOMATON)
    g_string_prepend (view->summary, _ ("Minimal: "));

  g_autoptr (TfsmMachine) shown = choose_part (merged ? merged : view->machine, options, remarks);

  draw (view, shown, options, remarks, previous, cancellable);
  if (view->scene && options->for_screen && !view->diff)
    {
      view->links = tfsm_links_new (shown, a, b);
      view->table = view->folded ? NULL : tfsm_table_new (view->machine, NULL, NULL);
    }
  return view;
}

TfsmView *
tfsm_view_new_failed (GError *error)
{
  return g_memdup2 (&(TfsmView){ .error = error }, sizeof (TfsmView));
}

void
tfsm_view_free (TfsmView *view)
{
  g_clear_pointer (&view->base, tfsm_machine_unref);
  g_clear_pointer (&view->other, tfsm_machine_unref);
  g_clear_pointer (&view->machine, tfsm_machine_unref);
  g_clear_pointer (&view->untimed, tfsm_machine_unref);
  g_clear_pointer (&view->scene, tfsm_scene_unref);
  g_clear_pointer (&view->links, tfsm_links_free);
  g_clear_pointer (&view->table, tfsm_table_free);
  g_clear_pointer (&view->diff, tfsm_diff_unref);
  if (view->summary)
    g_string_free (view->summary, TRUE);
  g_clear_error (&view->error);
  g_free (view);
}

char *
tfsm_view_describe_run (const TfsmView *view, TfsmId state)
{
  if (!view->untimed || !view->table)
    return NULL;

  const char *name = tfsm_machine_state_name (view->scene->machine, state);
  TfsmTick duration = view->table->duration[tfsm_names_find (view->machine->state_names, name)];
  g_autofree char *run = tfsm_delay_run_to_string (
      view->untimed, tfsm_names_find (view->untimed->state_names, name), duration / 2);

  return g_strdup_printf (_ ("Delay run: %s"), run);
}
