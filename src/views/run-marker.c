#include "views/run-marker.h"

#include "diagram/paint/painter.h"

#include <glib/gi18n.h>

#define SMALLEST_BUBBLE_ZOOM 0.85
#define BUBBLE_PADDING 5.0

static const TfsmTable *
find_track (const TfsmSimulation *simulation, const TfsmMachine *machine)
{
  for (guint track = 0; track < simulation->n_tracks; track++)
    if (simulation->segments[track]->table->written == machine)
      return simulation->segments[track]->table;
  return NULL;
}

static gboolean
has_come (const TfsmMoment *moment, TfsmInstant now)
{
  return moment->instant.sent <= now.sent
         && tfsm_time_compare (moment->instant.time, now.time) <= 0;
}

/* Just before an input, or in the middle of the last region before a timeout or a deadline. */
static TfsmInstant
just_before (const TfsmMoment *moment)
{
  return moment->is_input
             ? (TfsmInstant){ moment->instant.time, moment->instant.sent - 1 }
             : (TfsmInstant){ tfsm_time_subtract (moment->instant.time, tfsm_time_from_tick (1)),
                              moment->instant.sent };
}

/* A drawing has no state for an output delay, so the run is shown on the edge that has it. */
static TfsmPosition
on_drawing (const TfsmTable *table, TfsmPosition position)
{
  const TfsmMachine *written = table->written;
  gboolean has_ended = position.edge != TFSM_NONE && position.edge >= written->edges->len;
  const TfsmEdge *delayed = tfsm_find_delayed (
      table,
      has_ended ? tfsm_machine_edge (table->machine, position.edge)->source : position.state);

  if (delayed && (has_ended || position.edge == TFSM_NONE))
    position.edge = (TfsmId) (delayed - tfsm_machine_edge (written, 0));
  if (delayed && !has_ended)
    position.state = delayed->source;
  return position;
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
          && has_come (tfsm_simulation_moment (simulation, simulation->difference), instant)))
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
  if (position.state != TFSM_NONE && !(view && view->folded))
    position = on_drawing (table, position);
  if (position.state == TFSM_NONE || !view || table->written == scene->machine)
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

/* The last instant up to @instant at which the machine of @track has had an answer to everything.
 */
static TfsmInstant
last_answered (const TfsmSimulation *simulation, const TfsmTable *track, TfsmInstant instant)
{
  for (guint i = 1; i < simulation->moments->len; i++)
    for (guint side = 0; side < simulation->n_tracks; side++)
      {
        const TfsmMoment *moment = tfsm_simulation_moment (simulation, i);

        if (simulation->segments[side]->table == track && has_come (moment, instant)
            && moment->positions[side].state == TFSM_NONE)
          return just_before (moment);
      }
  return instant;
}

/* Whether the next moment after @instant is no input. */
static gboolean
is_before_wait (const TfsmSimulation *simulation, TfsmInstant instant)
{
  for (guint i = 1; i < simulation->moments->len; i++)
    if (!has_come (tfsm_simulation_moment (simulation, i), instant))
      return !tfsm_simulation_moment (simulation, i)->is_input;
  return FALSE;
}

static TfsmId
find_merged_state (const TfsmMachine *merged, guint side, TfsmId state)
{
  for (TfsmId id = 0; id < merged->states->len; id++)
    if (tfsm_machine_origin (merged, id).anchors[side].state == state)
      return id;
  return TFSM_NONE;
}

guint
tfsm_find_run_markers (const TfsmScene *scene,
                       const TfsmMachine *base,
                       const TfsmView *view,
                       const TfsmSimulation *simulation,
                       TfsmInstant instant,
                       TfsmRunMarker markers[TFSM_MOST_TRACKS])
{
  const TfsmDiff *diff = view ? view->diff : NULL;
  guint count = 0;

  for (guint side = 0; side < (diff ? 2 : 1); side++)
    {
      const TfsmMachine *machine = diff ? diff->machines[side] : base;
      const TfsmTable *track = find_track (simulation, machine);

      if (!track)
        continue;

      TfsmInstant last = last_answered (simulation, track, instant);
      TfsmRunMarker marker = {
        tfsm_find_run_marker (scene, machine, diff ? NULL : view, simulation, last),
        last.sent < instant.sent || tfsm_time_compare (last.time, instant.time) < 0
      };

      /* A product has no state for what its machines do differently. */
      if (marker.position.state == TFSM_NONE && view && view->other && simulation->difference
          && has_come (tfsm_simulation_moment (simulation, simulation->difference), instant))
        {
          last = just_before (tfsm_simulation_moment (simulation, simulation->difference));
          marker = (TfsmRunMarker){ tfsm_find_run_marker (scene, machine, view, simulation, last),
                                    TRUE };
        }
      marker.at_deadline = marker.is_stuck && is_before_wait (simulation, last);
      if (diff)
        {
          marker.side = side == 0 ? "A" : "B";
          marker.position.state = find_merged_state (scene->machine, side, marker.position.state);
        }
      if (diff || marker.is_stuck)
        marker.position.edge = TFSM_NONE;
      if (marker.position.state != TFSM_NONE)
        markers[count++] = marker;
    }
  return count;
}

/* NULL if there is nothing to say. */
static char *
describe (const TfsmScene *scene, const TfsmRunMarker *marker)
{
  gboolean has_clock =
      scene->machine->kind == TFSM_TIMED || scene->nodes[marker->position.state].is_folded;
  g_autofree char *clock = tfsm_time_to_string (marker->position.clock);
  g_autofree char *other_clock = tfsm_time_to_string (marker->position.other_clock);
  GString *text = g_string_new (marker->side);

  if (marker->side && (has_clock || marker->is_stuck))
    g_string_append (text, ": ");
  if (marker->at_deadline)
    return g_string_free (g_string_append (text, _ ("deadline reached")), FALSE);
  if (has_clock && scene->machine->kind == TFSM_UNTIMED
      && scene->machine->origin_kind == TFSM_ORIGIN_PAIR && !g_str_equal (clock, other_clock))
    g_string_append_printf (text, "x₁ = %s, x₂ = %s", clock, other_clock);
  else if (has_clock)
    g_string_append_printf (text, "x = %s", clock);
  if (marker->is_stuck)
    g_string_append_printf (text, "%s%s", has_clock ? ", " : "", _ ("no answer"));
  return g_string_free (text, text->len == 0);
}

/* In @row, counted from 0, under @bounds. It keeps its size when the diagram is small. */
static void
paint_bubble (
    cairo_t *cr, const char *text, TfsmRect bounds, guint row, TfsmColour fill, TfsmColour ink)
{
  TfsmPoint size = tfsm_text_measure (TFSM_FONT_SMALL, text);
  TfsmPoint centre = { 0, 3 };
  cairo_matrix_t matrix;

  cairo_save (cr);
  cairo_get_matrix (cr, &matrix);
  cairo_translate (cr, tfsm_rect_centre (bounds).x, bounds.bottom);
  if (matrix.xx < SMALLEST_BUBBLE_ZOOM)
    {
      cairo_scale (cr, SMALLEST_BUBBLE_ZOOM / matrix.xx, SMALLEST_BUBBLE_ZOOM / matrix.xx);
      centre.y = size.y / 2;
    }
  centre.y += row * (size.y + 4);
  tfsm_trace_round_rect (cr, tfsm_rect_around (centre, size.x / 2 + BUBBLE_PADDING, size.y / 2 + 1),
                         size.y / 2 + 1);
  tfsm_set_colour (cr, fill, 1);
  cairo_fill (cr);
  tfsm_set_colour (cr, ink, 1);
  tfsm_text_paint (cr, TFSM_FONT_SMALL, text, tfsm_point_along (centre, size, -0.5));
  cairo_restore (cr);
}

void
tfsm_paint_run_markers (cairo_t *cr,
                        const TfsmScene *scene,
                        const TfsmRunMarker *markers,
                        guint count,
                        const TfsmCallout *callout,
                        const TfsmPalette *palette)
{
  for (guint i = 0; i < count; i++)
    {
      TfsmId state = markers[i].position.state;
      g_autofree char *text = describe (scene, &markers[i]);

      if (text)
        paint_bubble (cr, text,
                      callout && callout->state == state ? callout->place
                                                         : tfsm_node_bounds (&scene->nodes[state]),
                      state == markers[0].position.state ? i : 0,
                      markers[i].is_stuck ? palette->error : palette->state_rim, palette->ground);
    }
}
