#include "diagram/paint/clock-chart.h"

#include "core/model/notation.h"
#include "core/model/outgoing.h"
#include "core/util/abbreviation.h"
#include "diagram/scene/display-names.h"
#include "diagram/scene/typesetter.h"

#include <glib/gi18n.h>

#define MOST_ROWS 64
#define ROW_HEIGHT 40.0
#define BAR_TOP 19.0
#define BAR_HEIGHT 18.0
#define AXIS_HEIGHT 22.0
#define SIDE_MARGIN 6.0
#define DOT_RADIUS 3.5
#define NARROWEST_NAME 36.0

static gint64
mark_at (const TfsmClockChart *chart, guint number)
{
  return g_array_index (chart->marks, gint64, number);
}

static TfsmGuard
cell_guard (const TfsmClockChart *chart, guint cell)
{
  gboolean open = cell % 2 != 0;

  return tfsm_guard_from_bounds (mark_at (chart, cell / 2), open, mark_at (chart, (cell + 1) / 2),
                                 open);
}

static int
compare_marks (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static GArray *
find_marks (const TfsmOutgoing *outgoing, TfsmId state)
{
  gint64 end =
      outgoing->duration[state] == TFSM_FOREVER ? TFSM_FOREVER : outgoing->duration[state] / 2;
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (gint64));
  GArray *marks = g_array_new (FALSE, FALSE, sizeof (gint64));

  g_array_append_vals (all, (gint64[]){ 0, end }, 2);
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      TfsmGuard guard = tfsm_outgoing_edge (outgoing, at)->guard;
      const gint64 bounds[] = { MIN (tfsm_guard_lower (guard), end),
                                MIN (tfsm_guard_upper (guard), end) };

      g_array_append_vals (all, bounds, 2);
    }
  g_array_sort (all, compare_marks);
  for (guint i = 0; i < all->len; i++)
    if (i == 0 || g_array_index (all, gint64, i) != g_array_index (all, gint64, i - 1))
      g_array_append_val (marks, g_array_index (all, gint64, i));
  return marks;
}

static void
cover (TfsmClockChart *chart, TfsmId id)
{
  const TfsmEdge *edge = tfsm_machine_edge (chart->machine, id);

  for (guint i = 0; edge->input < chart->n_rows && i < chart->n_cells; i++)
    {
      TfsmChartCell *cell = &chart->cells[edge->input * chart->n_cells + i];
      const TfsmEdge *first = tfsm_machine_edge (chart->machine, cell->edge);

      if (!tfsm_guard_holds (edge->guard, cell_guard (chart, i).first))
        continue;
      if (cell->cover == TFSM_COVER_GAP)
        *cell = (TfsmChartCell){ TFSM_COVER_ANSWERED, id };
      else if (!tfsm_edges_agree (first, edge))
        cell->cover = TFSM_COVER_CLASH;
      else
        cell->cover = MAX (cell->cover, TFSM_COVER_OVERLAP);
    }
}

static void
list_names (TfsmClockChart *chart, const TfsmOutgoing *outgoing, TfsmId state)
{
  const TfsmMachine *machine = chart->machine;

  chart->inputs = g_ptr_array_new ();
  chart->outputs = g_ptr_array_new ();
  chart->targets = g_ptr_array_new ();
  for (TfsmId input = 0; input < chart->n_rows; input++)
    g_ptr_array_add (chart->inputs, (gpointer) tfsm_names_get (machine->inputs, input));
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (edge->input >= chart->n_rows)
        continue;
      g_ptr_array_add (chart->outputs, (gpointer) tfsm_machine_output_name (machine, edge->output));
      g_ptr_array_add (chart->targets, (gpointer) tfsm_machine_state_name (machine, edge->target));
    }
}

TfsmClockChart *
tfsm_clock_chart_new (const TfsmMachine *machine, TfsmId state)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  TfsmClockChart *chart = g_new (TfsmClockChart, 1);

  chart->machine = tfsm_machine_ref (machine);
  chart->marks = find_marks (outgoing, state);
  chart->n_rows = MIN (tfsm_names_count (machine->inputs), MOST_ROWS);
  chart->n_cells = 2 * (chart->marks->len - 1);
  chart->cells = g_new0 (TfsmChartCell, (gsize) chart->n_rows * chart->n_cells + 1);
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    cover (chart, outgoing->edges[at]);
  list_names (chart, outgoing, state);
  chart->end = tfsm_outgoing_timeout (outgoing, state)
                   ? tfsm_display_label (machine, tfsm_outgoing_timeout (outgoing, state), TRUE)
                   : tfsm_deadline_to_string (machine, state);
  return chart;
}

void
tfsm_clock_chart_free (TfsmClockChart *chart)
{
  tfsm_machine_unref (chart->machine);
  g_array_unref (chart->marks);
  g_free (chart->cells);
  g_free (chart->end);
  g_ptr_array_unref (chart->inputs);
  g_ptr_array_unref (chart->outputs);
  g_ptr_array_unref (chart->targets);
  g_free (chart);
}

double
tfsm_clock_chart_height (const TfsmClockChart *chart)
{
  return chart->n_rows * ROW_HEIGHT + AXIS_HEIGHT;
}

/* Returns the cell after the run of like cells that begins at @first. */
static guint
end_of_run (const TfsmClockChart *chart, const TfsmChartCell *row, guint first)
{
  guint end = first + 1;

  while (end < chart->n_cells && row[end].cover == row[first].cover
         && row[end].edge == row[first].edge)
    end++;
  return end;
}

static char *
describe_cell (const TfsmClockChart *chart, TfsmChartCell cell)
{
  if (cell.cover == TFSM_COVER_GAP)
    return g_strdup (_ ("no answer"));
  if (cell.cover == TFSM_COVER_CLASH)
    return g_strdup (_ ("clash"));

  const TfsmEdge *edge = tfsm_machine_edge (chart->machine, cell.edge);
  g_autofree char *output = tfsm_display_output (chart->machine, edge);
  return g_strdup_printf (cell.cover == TFSM_COVER_OVERLAP ? _ ("%s → %s, twice") : "%s → %s",
                          output, tfsm_machine_state_name (chart->machine, edge->target));
}

static void
append_row (GString *text,
            const TfsmClockChart *chart,
            TfsmId input,
            const char *before_first,
            const char *before_next)
{
  const TfsmChartCell *row = chart->cells + (gsize) input * chart->n_cells;

  g_string_append (text, chart->inputs->pdata[input]);
  for (guint first = 0, end = 0; first < chart->n_cells; first = end)
    {
      g_autofree char *answer = describe_cell (chart, row[first]);

      end = end_of_run (chart, row, first);
      g_string_append (text, first > 0 ? before_next : before_first);
      tfsm_guard_append (
          text, (TfsmGuard){ cell_guard (chart, first).first, cell_guard (chart, end - 1).last });
      g_string_append_printf (text, " %s", answer);
    }
}

char *
tfsm_clock_chart_describe (const TfsmClockChart *chart)
{
  GString *text = g_string_new (NULL);

  for (TfsmId input = 0; input < chart->n_rows; input++)
    {
      g_string_append (text, input > 0 ? "\n" : "");
      append_row (text, chart, input, ": ", "; ");
    }
  return g_string_free (text, FALSE);
}

char *
tfsm_clock_chart_describe_row_at (const TfsmClockChart *chart, double y)
{
  if (y < 0 || y >= chart->n_rows * ROW_HEIGHT)
    return NULL;

  GString *text = g_string_new (NULL);
  append_row (text, chart, (TfsmId) (y / ROW_HEIGHT), "\n", "\n");
  return g_string_free (text, FALSE);
}

static double
measure (const char *text, gpointer unused)
{
  return tfsm_text_measure (TFSM_FONT_SMALL, text).x;
}

/* A row has one line, so a name that has several is run together. */
static char *
abbreviate (const char *name, const GPtrArray *others, double width)
{
  g_autofree char *line = g_strdelimit (g_strdup (name), "\n\r", ' ');

  return tfsm_abbreviate (line, others, width, measure, NULL);
}

char *
tfsm_clock_chart_caption (const TfsmClockChart *chart, TfsmChartCell cell, double width)
{
  g_autofree char *whole = describe_cell (chart, cell);

  if (!strchr (whole, '\n') && measure (whole, NULL) <= width)
    return g_steal_pointer (&whole);
  if (cell.cover == TFSM_COVER_GAP || cell.cover == TFSM_COVER_CLASH || width < NARROWEST_NAME)
    return g_strdup ("");

  const TfsmEdge *edge = tfsm_machine_edge (chart->machine, cell.edge);
  g_autofree char *output = tfsm_display_output (chart->machine, edge);
  double room = width - measure (" → ", NULL);
  if (room < 2 * NARROWEST_NAME)
    return abbreviate (output, chart->outputs, width);

  /* The target gets half of the room, or what the output leaves. */
  g_autofree char *target =
      abbreviate (tfsm_machine_state_name (chart->machine, edge->target), chart->targets,
                  fmax (room / 2, room - measure (output, NULL)));
  g_autofree char *answer = abbreviate (output, chart->outputs, room - measure (target, NULL));
  return g_strconcat (answer, " → ", target, NULL);
}

static double
mark_x (const TfsmClockChart *chart, guint number, double width)
{
  return round (SIDE_MARGIN + (width - 2 * SIDE_MARGIN) * number / (chart->marks->len - 1)) + 0.5;
}

static TfsmColour
colour_of (TfsmCover cover, const TfsmPalette *palette)
{
  const TfsmColour colours[] = { palette->step, palette->accent, palette->warning, palette->error };

  return colours[cover];
}

/* A gap is a dotted outline, and an overlap is hatched. */
static void
paint_run (cairo_t *cr,
           const TfsmClockChart *chart,
           TfsmChartCell cell,
           TfsmRect bar,
           const TfsmPalette *palette)
{
  g_autofree char *text =
      tfsm_clock_chart_caption (chart, cell, tfsm_rect_width (bar) - 3 * DOT_RADIUS);
  TfsmPoint size = tfsm_text_measure (TFSM_FONT_SMALL, text);

  cairo_save (cr);
  cairo_rectangle (cr, bar.left, bar.top, tfsm_rect_width (bar), BAR_HEIGHT);
  tfsm_set_colour (cr, colour_of (cell.cover, palette), cell.cover == TFSM_COVER_GAP ? 0 : 0.2);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, colour_of (cell.cover, palette), 0.8);
  cairo_set_dash (cr, (double[]){ 2, 3 }, cell.cover == TFSM_COVER_GAP ? 2 : 0, 0);
  cairo_stroke_preserve (cr);
  cairo_clip (cr);
  for (int x = 0; cell.cover >= TFSM_COVER_OVERLAP && x < tfsm_rect_width (bar) + BAR_HEIGHT;
       x += 7)
    {
      cairo_move_to (cr, bar.left + x, bar.top);
      cairo_rel_line_to (cr, -BAR_HEIGHT, BAR_HEIGHT);
    }
  tfsm_set_colour (cr, colour_of (cell.cover, palette), 0.35);
  cairo_stroke (cr);
  tfsm_set_colour (cr, cell.cover == TFSM_COVER_GAP ? palette->step : palette->ink, 1);
  tfsm_text_paint (cr, TFSM_FONT_SMALL, text,
                   tfsm_point_along (tfsm_rect_centre (bar), size, -0.5));
  cairo_restore (cr);
}

/* The mark itself is a dot: hollow if it has no answer, and otherwise leaning into the stretch
 * whose guard it belongs to. */
static void
paint_dot (
    cairo_t *cr, const TfsmChartCell *row, guint cell, TfsmPoint at, const TfsmPalette *palette)
{
  gboolean with_left =
      cell > 0 && row[cell - 1].cover == row[cell].cover && row[cell - 1].edge == row[cell].edge;
  gboolean with_right =
      row[cell + 1].cover == row[cell].cover && row[cell + 1].edge == row[cell].edge;
  gboolean gap = row[cell].cover == TFSM_COVER_GAP;

  if (with_left && with_right)
    return;
  if (!gap && with_left != with_right)
    {
      cairo_arc (cr, at.x, at.y, DOT_RADIUS + 1, with_left ? G_PI_2 : -G_PI_2,
                 with_left ? 3 * G_PI_2 : G_PI_2);
      cairo_close_path (cr);
    }
  else
    cairo_arc (cr, at.x, at.y, DOT_RADIUS, 0, 2 * G_PI);
  tfsm_set_colour (cr, gap ? palette->ground : colour_of (row[cell].cover, palette), 1);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, gap ? palette->ink : colour_of (row[cell].cover, palette), 1);
  cairo_stroke (cr);
}

static void
paint_row (cairo_t *cr,
           const TfsmClockChart *chart,
           TfsmId input,
           double width,
           const TfsmPalette *palette)
{
  const TfsmChartCell *row = chart->cells + (gsize) input * chart->n_cells;
  double top = input * ROW_HEIGHT + BAR_TOP + 0.5;
  g_autofree char *name =
      abbreviate (chart->inputs->pdata[input], chart->inputs, width - 2 * SIDE_MARGIN);

  tfsm_set_colour (cr, palette->ink, 1);
  tfsm_text_paint (cr, TFSM_FONT_SMALL, name, (TfsmPoint){ SIDE_MARGIN, input * ROW_HEIGHT + 2 });
  for (guint first = 0, end = 0; first < chart->n_cells; first = end)
    {
      end = end_of_run (chart, row, first);
      if (end / 2 > first / 2)
        paint_run (cr, chart, row[first],
                   (TfsmRect){ mark_x (chart, first / 2, width), top,
                               mark_x (chart, end / 2, width), top + BAR_HEIGHT },
                   palette);
    }
  for (guint cell = 0; cell < chart->n_cells; cell += 2)
    paint_dot (cr, row, cell, (TfsmPoint){ mark_x (chart, cell / 2, width), top + BAR_HEIGHT / 2 },
               palette);
}

/* From the right, so that the timeout is never the label that has to be left out. */
static void
paint_axis (cairo_t *cr, const TfsmClockChart *chart, double width, const TfsmPalette *palette)
{
  double top = chart->n_rows * ROW_HEIGHT;
  double free_up_to = G_MAXDOUBLE;

  for (guint number = chart->marks->len; number-- > 0;)
    {
      gint64 mark = mark_at (chart, number);
      gboolean is_timeout = number == chart->marks->len - 1 && mark != TFSM_FOREVER;
      g_autofree char *text = is_timeout ? abbreviate (chart->end, chart->targets, 0.6 * width)
                              : mark == TFSM_FOREVER ? g_strdup ("∞")
                                                     : g_strdup_printf ("%" G_GINT64_FORMAT, mark);
      double x = mark_x (chart, number, width);
      double length = tfsm_text_measure (TFSM_FONT_SMALL, text).x;
      double left = fmax (0, fmin (x - length / 2, width - length));

      tfsm_set_colour (cr, is_timeout ? palette->timeout : palette->step, 1);
      cairo_move_to (cr, x, top);
      cairo_rel_line_to (cr, 0, 4);
      cairo_stroke (cr);
      if (left + length > free_up_to)
        continue;
      tfsm_text_paint (cr, TFSM_FONT_SMALL, text, (TfsmPoint){ left, top + 5 });
      free_up_to = left - 4;
    }
}

void
tfsm_clock_chart_paint (cairo_t *cr,
                        const TfsmClockChart *chart,
                        double width,
                        const TfsmPalette *palette)
{
  cairo_set_line_width (cr, 1);
  for (TfsmId input = 0; input < chart->n_rows; input++)
    paint_row (cr, chart, input, width, palette);
  paint_axis (cr, chart, width, palette);
}
