/* One state along its clock: a bar for each input, which shows its guards, gaps and overlaps. */
#pragma once

#include "core/model/machine.h"
#include "diagram/paint/palette.h"

typedef enum
{
  TFSM_COVER_GAP,
  TFSM_COVER_ANSWERED,
  TFSM_COVER_OVERLAP, /* of transitions that agree */
  TFSM_COVER_CLASH,
} TfsmCover;

typedef struct
{
  TfsmCover cover;
  TfsmId edge; /* the first transition that holds there */
} TfsmChartCell;

/* The axis has a mark for each constant of the state, evenly spaced so that 1 shows beside 30,000.
 * Cell 2k of a row is the mark k itself, and cell 2k+1 the open stretch after it. */
typedef struct
{
  TfsmMachine *machine;
  GArray *marks; /* gint64, rising; the last is the timeout, or TFSM_FOREVER */
  char *end;     /* the label of the timeout or the deadline, or NULL */
  guint n_rows;  /* one for each input, up to a limit */
  guint n_cells; /* in a row */
  TfsmChartCell *cells;
  GPtrArray *inputs; /* the names in the chart, which an abbreviated one must be told from */
  GPtrArray *outputs;
  GPtrArray *targets;
} TfsmClockChart;

TfsmClockChart *tfsm_clock_chart_new (const TfsmMachine *machine, TfsmId state);
void tfsm_clock_chart_free (TfsmClockChart *chart);

double tfsm_clock_chart_height (const TfsmClockChart *chart);
void tfsm_clock_chart_paint (cairo_t *cr,
                             const TfsmClockChart *chart,
                             double width,
                             const TfsmPalette *palette);

/* The chart in words, a line for each input. */
char *tfsm_clock_chart_describe (const TfsmClockChart *chart);

/* The row at the height @y in words, a line for each stretch; or NULL. */
char *tfsm_clock_chart_describe_row_at (const TfsmClockChart *chart, double y);

/* The text for a bar of @cell with room for @width, abbreviated if need be. It may be empty. */
char *tfsm_clock_chart_caption (const TfsmClockChart *chart, TfsmChartCell cell, double width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmClockChart, tfsm_clock_chart_free)
