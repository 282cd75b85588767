#include "diagram/scene/grid.h"

#define SMALLEST_CELL 96
#define MOST_CELLS_ACROSS 160

/* Some cells: the columns and rows from the first to the last. */
typedef struct
{
  int left;
  int top;
  int right;
  int bottom;
} Span;

struct TfsmGrid
{
  TfsmPoint corner;
  double cell_size;
  int columns;
  int rows;
  GSList **cells;
  TfsmRect *rects;
  TfsmId *found;
};

TfsmGrid *
tfsm_grid_new_with_cells (TfsmRect area, guint count, double cell_size)
{
  TfsmGrid *grid = g_new (TfsmGrid, 1);

  grid->corner = (TfsmPoint){ area.left, area.top };
  grid->cell_size =
      MAX (cell_size, MAX (tfsm_rect_width (area), tfsm_rect_height (area)) / MOST_CELLS_ACROSS);
  grid->columns = 1 + (int) (tfsm_rect_width (area) / grid->cell_size);
  grid->rows = 1 + (int) (tfsm_rect_height (area) / grid->cell_size);
  grid->cells = g_new0 (GSList *, (gsize) grid->columns * (gsize) grid->rows);
  grid->rects = g_new (TfsmRect, count + 1);
  grid->found = g_new (TfsmId, count + 1);
  for (TfsmId thing = 0; thing < count; thing++)
    grid->rects[thing] = TFSM_RECT_NOTHING;
  return grid;
}

TfsmGrid *
tfsm_grid_new (TfsmRect area, guint count)
{
  return tfsm_grid_new_with_cells (area, count, SMALLEST_CELL);
}

void
tfsm_grid_free (TfsmGrid *grid)
{
  for (int cell = 0; cell < grid->columns * grid->rows; cell++)
    g_slist_free (grid->cells[cell]);
  g_free (grid->cells);
  g_free (grid->rects);
  g_free (grid->found);
  g_free (grid);
}

/* What lies outside the area counts as in its outermost cells. */
static int
index_of (const TfsmGrid *grid, double offset, int count)
{
  double index = offset / grid->cell_size;

  return (int) CLAMP (index, 0, count - 1);
}

static Span
span_of (const TfsmGrid *grid, TfsmRect rect)
{
  return (Span){ index_of (grid, rect.left - grid->corner.x, grid->columns),
                 index_of (grid, rect.top - grid->corner.y, grid->rows),
                 index_of (grid, rect.right - grid->corner.x, grid->columns),
                 index_of (grid, rect.bottom - grid->corner.y, grid->rows) };
}

static void
change_cells (TfsmGrid *grid, TfsmId thing, gboolean add)
{
  Span span = span_of (grid, grid->rects[thing]);

  if (grid->rects[thing].left > grid->rects[thing].right)
    return;
  for (int row = span.top; row <= span.bottom; row++)
    for (int column = span.left; column <= span.right; column++)
      {
        GSList **cell = &grid->cells[row * grid->columns + column];

        *cell = add ? g_slist_prepend (*cell, GUINT_TO_POINTER (thing))
                    : g_slist_remove (*cell, GUINT_TO_POINTER (thing));
      }
}

void
tfsm_grid_put (TfsmGrid *grid, TfsmId thing, TfsmRect rect)
{
  change_cells (grid, thing, FALSE);
  grid->rects[thing] = rect;
  change_cells (grid, thing, TRUE);
}

const TfsmId *
tfsm_grid_search (TfsmGrid *grid, TfsmRect rect, guint *n_found)
{
  Span span = span_of (grid, rect);

  *n_found = 0;
  for (int row = span.top; row <= span.bottom; row++)
    for (int column = span.left; column <= span.right; column++)
      for (const GSList *link = grid->cells[row * grid->columns + column]; link; link = link->next)
        {
          TfsmId thing = GPOINTER_TO_UINT (link->data);

          if (!tfsm_rect_meets (rect, grid->rects[thing]))
            continue;

          /* A thing in several cells is reported by the first of those that are searched. */
          Span own = span_of (grid, grid->rects[thing]);
          if (row == MAX (own.top, span.top) && column == MAX (own.left, span.left))
            grid->found[(*n_found)++] = thing;
        }
  return grid->found;
}
