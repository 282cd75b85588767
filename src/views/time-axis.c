#include "views/time-axis.h"

#include "diagram/paint/painter.h"
#include "diagram/scene/display-names.h"
#include "diagram/scene/typesetter.h"

#include <glib/gi18n.h>

#define NARROWEST_COLUMN 84.0
#define TEXT_INSET 6.0
#define AXIS_Y 18.0
#define TRACK_HEIGHT 40.0
#define BAR_HEIGHT 19.0
#define SNAP_REACH 8.0

static char *
describe_step (const TfsmSimulation *simulation, guint number, guint track)
{
  const TfsmMoment *moment = tfsm_simulation_moment (simulation, number);
  const TfsmPosition *position = &moment->positions[track];

  if (moment->is_input
      && tfsm_simulation_moment (simulation, number - 1)->positions[track].state != TFSM_NONE)
    {
      const char *input = tfsm_word_letter (simulation->word, moment->instant.sent - 1)->symbol;

      if (!position->output)
        return g_strdup_printf (_ ("%s: no answer"), input);
      return g_strconcat (input, *position->output ? "/" : "", position->output, NULL);
    }
  if (number > 0 && position->state == TFSM_NONE && moment[-1].positions[track].state != TFSM_NONE)
    return g_strdup (_ ("deadline"));
  if (position->edge == TFSM_NONE)
    return NULL;

  const TfsmTable *table = simulation->segments[track]->table;
  const TfsmEdge *edge = tfsm_machine_edge (table->machine, position->edge);
  if (position->output || tfsm_find_delayed (table, edge->source))
    return g_strdup (position->output ? position->output : "");
  return tfsm_display_label (table->machine, edge, FALSE);
}

static guint
count_tracks (const TfsmSimulation *simulation)
{
  return simulation->observed ? 2 : simulation->n_tracks;
}

/* An implementation does as its machine up to the failure, and shows only inputs and outputs. */
static char *
describe_event (const TfsmSimulation *simulation, guint number, guint track)
{
  const TfsmMoment *moment = tfsm_simulation_moment (simulation, number);
  gboolean is_visible = moment->is_input || moment->positions[0].output;
  gboolean is_failure = simulation->observed && number == simulation->difference;

  if (track < simulation->n_tracks)
    return is_failure && !is_visible ? g_strdup (_ ("no output"))
                                     : describe_step (simulation, number, track);
  if (!is_failure)
    return is_visible ? describe_step (simulation, number, 0) : NULL;
  return moment->is_input
             ? g_strjoin ("/",
                          tfsm_word_letter (simulation->word, moment->instant.sent - 1)->symbol,
                          simulation->observed, NULL)
             : g_strdup (simulation->observed);
}

static const char *
track_name (const TfsmSimulation *simulation, guint track)
{
  if (simulation->observed)
    return track == 0 ? _ ("Expected") : _ ("Observed");
  return track == 0 ? "A" : "B";
}

static const char *
state_name (const TfsmSimulation *simulation, guint number, guint track)
{
  TfsmId state = tfsm_simulation_moment (simulation, number)->positions[track].state;

  if (track >= simulation->n_tracks || state == TFSM_NONE)
    return NULL;

  const TfsmTable *table = simulation->segments[track]->table;
  return tfsm_find_delayed (table, state) ? _ ("(output delay)")
                                          : tfsm_machine_state_name (table->machine, state);
}

static double
width_of (const char *text)
{
  return text ? tfsm_text_measure (TFSM_FONT_SMALL, text).x + 4 * TEXT_INSET : 0;
}

static char *
describe_time (const TfsmSimulation *simulation, guint number)
{
  g_autofree char *time =
      tfsm_time_to_string (tfsm_simulation_moment (simulation, number)->instant.time);

  return number > 0 && number == simulation->difference
             ? g_strdup_printf (_ ("%s  ≠ first difference"), time)
             : g_steal_pointer (&time);
}

TfsmTimeAxis *
tfsm_time_axis_new (TfsmSimulation *simulation)
{
  TfsmTimeAxis *axis = g_new (TfsmTimeAxis, 1);

  *axis = (TfsmTimeAxis){ tfsm_simulation_ref (simulation),
                          g_new (double, simulation->moments->len + 1),
                          tfsm_time_axis_height (simulation->n_tracks)
                              + (simulation->observed ? BAR_HEIGHT + 4 : 0) };
  axis->columns[0] = count_tracks (simulation) == 1
                         ? TEXT_INSET
                         : ceil (fmax (width_of (track_name (simulation, 0)),
                                       width_of (track_name (simulation, 1)))
                                 - TEXT_INSET);
  for (guint number = 0; number < simulation->moments->len; number++)
    {
      g_autofree char *time = describe_time (simulation, number);
      double width = fmax (NARROWEST_COLUMN, width_of (time));

      for (guint track = 0; track < count_tracks (simulation); track++)
        {
          g_autofree char *event = describe_event (simulation, number, track);

          width = fmax (width,
                        fmax (width_of (event), width_of (state_name (simulation, number, track))));
        }
      axis->columns[number + 1] = axis->columns[number] + ceil (width);
    }
  return axis;
}

void
tfsm_time_axis_free (TfsmTimeAxis *axis)
{
  tfsm_simulation_unref (axis->simulation);
  g_free (axis->columns);
  g_free (axis);
}

double
tfsm_time_axis_height (guint n_tracks)
{
  return AXIS_Y + n_tracks * TRACK_HEIGHT + 4;
}

static void
paint_text (cairo_t *cr, const char *text, double x, double y, TfsmColour colour)
{
  tfsm_set_colour (cr, colour, 1);
  tfsm_text_paint (cr, TFSM_FONT_SMALL, text, (TfsmPoint){ x + TEXT_INSET, y });
}

static void
paint_line (cairo_t *cr, TfsmPoint from, TfsmPoint to, TfsmColour colour, gboolean dashed)
{
  tfsm_set_colour (cr, colour, 1);
  cairo_set_dash (cr, (double[]){ 4, 3 }, dashed ? 2 : 0, 0);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
paint_cell (
    cairo_t *cr, const TfsmTimeAxis *axis, guint number, guint track, const TfsmPalette *palette)
{
  const TfsmSimulation *simulation = axis->simulation;
  const TfsmMoment *moment = tfsm_simulation_moment (simulation, number);
  gboolean before_gap = number + 1 < simulation->moments->len && moment[1].after_gap;
  g_autofree char *event = describe_event (simulation, number, track);
  const char *state = state_name (simulation, number, track);
  double bottom = AXIS_Y + (track + 1) * TRACK_HEIGHT;
  TfsmRect bar = { axis->columns[number], bottom - BAR_HEIGHT, axis->columns[number + 1], bottom };

  if (state)
    {
      cairo_rectangle (cr, bar.left, bar.top, tfsm_rect_width (bar), BAR_HEIGHT);
      tfsm_set_colour (cr, tfsm_colour_on (palette->state_rim, palette->state_fill, 0.08), 1);
      cairo_fill (cr);
    }
  if (state && (event || number == 0 || moment->after_gap))
    paint_text (cr, state, bar.left, bar.top + 2, palette->ink);
  if (state && before_gap)
    paint_text (cr, "…", bar.right - 4 * TEXT_INSET, bar.top + 2, palette->timeout);
  if (!event)
    return;

  TfsmColour colour = moment->is_input ? palette->ink : palette->timeout;
  if ((!state && track < simulation->n_tracks)
      || (number == simulation->difference && (track > 0 || !simulation->observed)))
    colour = palette->error;
  paint_line (cr, (TfsmPoint){ bar.left, bottom - TRACK_HEIGHT + 5 },
              (TfsmPoint){ bar.left, track < simulation->n_tracks ? bottom : bar.top }, colour,
              !moment->is_input);
  paint_text (cr, event, bar.left, bottom - TRACK_HEIGHT + 4, colour);
}

static void
paint (cairo_t *cr, gconstpointer data, const TfsmPalette *palette)
{
  const TfsmTimeAxis *axis = data;
  const TfsmSimulation *simulation = axis->simulation;
  TfsmRect clip;

  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_set_line_width (cr, 1.4);
  for (guint track = 0; count_tracks (simulation) > 1 && track < count_tracks (simulation); track++)
    paint_text (cr, track_name (simulation, track), 0,
                AXIS_Y + track * TRACK_HEIGHT
                    + (simulation->observed ? 4 : TRACK_HEIGHT - BAR_HEIGHT + 2),
                palette->state_rim);

  for (guint number = 0; number < simulation->moments->len && axis->columns[number] <= clip.right;
       number++)
    {
      double left = axis->columns[number];
      double right = axis->columns[number + 1];
      gboolean differs = number > 0 && number == simulation->difference;

      if (right < clip.left)
        continue;
      if (differs)
        {
          cairo_rectangle (cr, left, 0, right - left, axis->height);
          tfsm_set_colour (cr, palette->error, 0.1);
          cairo_fill (cr);
        }

      g_autofree char *time = describe_time (simulation, number);
      paint_text (cr, time, left, 1, differs ? palette->error : palette->step);
      paint_line (cr, (TfsmPoint){ left, 4 }, (TfsmPoint){ left, AXIS_Y }, palette->step, FALSE);
      paint_line (cr, (TfsmPoint){ left, AXIS_Y }, (TfsmPoint){ right, AXIS_Y }, palette->step,
                  number + 1 == simulation->moments->len
                      || tfsm_simulation_moment (simulation, number + 1)->after_gap);
      for (guint track = 0; track < count_tracks (simulation); track++)
        paint_cell (cr, axis, number, track, palette);
    }
}

TfsmPicture
tfsm_time_axis_picture (const TfsmTimeAxis *axis)
{
  return (TfsmPicture){ { 0, 0, axis->columns[axis->simulation->moments->len], axis->height },
                        paint,
                        axis };
}

double
tfsm_time_axis_x (const TfsmTimeAxis *axis, double place)
{
  guint number = (guint) place;

  return axis->columns[number]
         + (place - number) * (axis->columns[number + 1] - axis->columns[number]);
}

double
tfsm_time_axis_place (const TfsmTimeAxis *axis, double x)
{
  guint last = axis->simulation->moments->len - 1;
  guint number = 0;

  while (number < last && axis->columns[number + 1] - SNAP_REACH <= x)
    number++;
  if (number == last || x <= axis->columns[number] + SNAP_REACH)
    return number;
  return number + (x - axis->columns[number]) / (axis->columns[number + 1] - axis->columns[number]);
}
