#include "views/run-marker.h"

#include "diagram/paint/painter.h"

#define SMALLEST_BUBBLE_ZOOM 0.85
#define BUBBLE_PADDING 5.0

static const TfsmTable *
find_track (const TfsmSimulation *simulation, const TfsmMachine *machine)
{
  for (guint track = 0; track < simulation->n_tracks; track++)
    if (simulation->segments[track]->table->machine == machine)
      return simulation->segments[track]->table;
  return NULL;
}

/* The moment of both machines of a product, given the @position of the first, to which it adds the
 * clock of the second. Returns NULL once the two have answered differently. */
static TfsmLinks *
locate_pair (const TfsmView *view,
             const TfsmSimulation *simulation,
             TfsmInstant instant,
             TfsmPosition *position)
{
  const TfsmTable *track = find_track (simulation, view->other);

  if (!track
      || (simulation->difference
          && instant.sent
                 >= tfsm_simulation_moment (simulation, simulation->difference)->instant.sent))
    return NULL;

  TfsmPosition other = tfsm_locate (track, simulation->word, instant);
  const TfsmAnchor anchors[] = { { position->state, tfsm_time_to_tick (position->clock) },
                                 { other.state, tfsm_time_to_tick (other.clock) } };

  position->other_clock = other.clock;
  return tfsm_links_at_pair (view->base, view->other, anchors);
}

TfsmPosition
tfsm_find_run_marker (const TfsmScene *scene,
                      const TfsmMachine *base,
                      const TfsmView *view,
                      const TfsmSimulation *simulation,
                      TfsmInstant instant)
{
  const TfsmTable *track = find_track (simulation, base);
  const TfsmTable *table = view && view->table ? view->table : track;
  TfsmPosition position = { TFSM_NONE, { 0, 0 }, TFSM_NONE, NULL };

  if (track)
    position = tfsm_locate (table, simulation->word, instant);
  if (position.state == TFSM_NONE || !view || table->machine == scene->machine)
    return position;

  /* The scene is a part of the machine that was run, or a folded view, which cannot be run. */
  position.edge = TFSM_NONE;
  if (!view->folded)
    {
      position.state = tfsm_names_find (scene->machine->state_names,
                                        tfsm_machine_state_name (table->machine, position.state));
      return position;
    }

  TfsmAnchor anchor = { position.state, tfsm_time_to_tick (position.clock) };
  g_autoptr (TfsmLinks) now = view->other ? locate_pair (view, simulation, instant, &position)
                                          : tfsm_links_at (view->base, anchor);
  g_autoptr (TfsmSelection) found = tfsm_selection_new ();

  if (now)
    tfsm_links_find (view->links, now, found);
  position.state = tfsm_selection_first (found).id;
  return position;
}

void
tfsm_paint_run_marker (cairo_t *cr,
                       const TfsmScene *scene,
                       TfsmPosition position,
                       const TfsmCallout *callout,
                       const TfsmPalette *palette)
{
  const TfsmNode *node = &scene->nodes[position.state];

  if (scene->machine->kind != TFSM_TIMED && !node->folded_count)
    return;

  g_autofree char *clock = tfsm_time_to_string (position.clock);
  g_autofree char *other_clock = tfsm_time_to_string (position.other_clock);
  gboolean clocks_differ = scene->machine->kind == TFSM_UNTIMED
                           && scene->machine->origin_kind == TFSM_ORIGIN_PAIR
                           && !g_str_equal (clock, other_clock);
  g_autofree char *text = clocks_differ ? g_strconcat ("x₁ = ", clock, ", x₂ = ", other_clock, NULL)
                                        : g_strconcat ("x = ", clock, NULL);
  TfsmPoint size = tfsm_text_measure (TFSM_FONT_SMALL, text);
  TfsmPoint centre = { 0, 3 };
  TfsmRect bounds =
      callout && callout->state == position.state ? callout->place : tfsm_node_bounds (node);
  cairo_matrix_t matrix;

  /* It keeps its size when the diagram is small. */
  cairo_save (cr);
  cairo_get_matrix (cr, &matrix);
  cairo_translate (cr, tfsm_rect_centre (bounds).x, bounds.bottom);
  if (matrix.xx < SMALLEST_BUBBLE_ZOOM)
    {
      cairo_scale (cr, SMALLEST_BUBBLE_ZOOM / matrix.xx, SMALLEST_BUBBLE_ZOOM / matrix.xx);
      centre.y = size.y / 2;
    }
  tfsm_trace_round_rect (cr, tfsm_rect_around (centre, size.x / 2 + BUBBLE_PADDING, size.y / 2 + 1),
                         size.y / 2 + 1);
  tfsm_set_colour (cr, palette->state_rim, 1);
  cairo_fill (cr);
  tfsm_set_colour (cr, palette->ground, 1);
  tfsm_text_paint (cr, TFSM_FONT_SMALL, text, tfsm_point_along (centre, size, -0.5));
  cairo_restore (cr);
}
