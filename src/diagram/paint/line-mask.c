#include "diagram/paint/line-mask.h"

#include "diagram/paint/scroll.h"

#include <string.h>

#define OPAQUE 255
#define FLATNESS 0.15 /* how far, in pixels, the straight pieces may stray from a curve */
#define MOST_PIECES 400

/* Rows are a multiple of this long, so that the compiler can work on many pixels at once. */
#define BLOCK 16

/* Places across a piece are in fixed point, with so many bits after it. */
#define FRACTION 24
#define ONE (1 << FRACTION)

struct TfsmLineMask
{
  cairo_surface_t *surface;
  guint16 *sums; /* they wrap around, so that taking away is exact however many lines cross */
  cairo_rectangle_int_t window;
  int stride;
  int n_lines;
  int first_changed; /* the rows in which the surface is behind the sums */
  int last_changed;
};

/* A straight piece of a line. Its ends are cut along the bisectors of the joints, so that every
 * pixel belongs to just one piece. */
typedef struct
{
  TfsmPoint from;
  TfsmPoint to;
  TfsmPoint direction;
  TfsmPoint start_normal; /* of the cuts */
  TfsmPoint end_normal;
  double start; /* the length of the line before it */
} Piece;

TfsmLineMask *
tfsm_line_mask_new (cairo_rectangle_int_t window)
{
  TfsmLineMask *mask = g_new0 (TfsmLineMask, 1);

  mask->window = window;
  mask->stride = (window.width + BLOCK - 1) / BLOCK * BLOCK;
  mask->surface = cairo_image_surface_create (CAIRO_FORMAT_A8, mask->stride, window.height);
  mask->sums = g_new0 (guint16, (gsize) mask->stride * (gsize) window.height + 1);
  mask->last_changed = -1;
  return mask;
}

void
tfsm_line_mask_free (TfsmLineMask *mask)
{
  cairo_surface_destroy (mask->surface);
  g_free (mask->sums);
  g_free (mask);
}

static void
change_rows (TfsmLineMask *mask, int first, int last)
{
  mask->first_changed = MIN (mask->first_changed, first);
  mask->last_changed = MAX (mask->last_changed, last);
}

void
tfsm_line_mask_clear (TfsmLineMask *mask)
{
  if (mask->n_lines == 0)
    return;
  memset (mask->sums, 0, (gsize) mask->stride * (gsize) mask->window.height * sizeof *mask->sums);
  change_rows (mask, 0, mask->window.height - 1);
  mask->n_lines = 0;
}

void
tfsm_line_mask_scroll (TfsmLineMask *mask, cairo_rectangle_int_t window)
{
  if (mask->n_lines > 0)
    {
      tfsm_scroll_pixels ((guint8 *) mask->sums, sizeof *mask->sums,
                          mask->stride * (int) sizeof *mask->sums, mask->window, window);
      change_rows (mask, 0, window.height - 1);
    }
  mask->window = window;
}

static double
dot (TfsmPoint a, TfsmPoint b)
{
  return a.x * b.x + a.y * b.y;
}

static TfsmPoint
transposed (TfsmPoint point)
{
  return (TfsmPoint){ point.y, point.x };
}

static double
dash_cover (const TfsmLine *line, double distance)
{
  double period = line->dash + line->gap;
  double from_middle = fabs (remainder (distance - line->dash / 2, period));

  return period < 2 ? line->dash / period : CLAMP (line->dash / 2 + 0.5 - from_middle, 0, 1);
}

static gboolean
is_between_cuts (const Piece *piece, int x, int y)
{
  TfsmPoint centre = { x + 0.5, y + 0.5 };

  return dot (tfsm_point_subtract (centre, piece->from), piece->start_normal) >= 0
         && dot (tfsm_point_subtract (centre, piece->to), piece->end_normal) < 0;
}

/* Where pixels may be changed, with the axes as a piece sees them. */
typedef struct
{
  guint16 *first; /* the pixel at @left and @top */
  gssize step_x;
  gssize step_y;
  int left;
  int right; /* the last column */
  int top;
  int bottom;
} Target;

/* Narrows the columns from @first to @last to those in which a piece comes within @band of the rows
 * of @target. */
static void
cut_to_rows (const Target *target, const Piece *piece, double band, int *first, int *last)
{
  double above = target->top - band - 1 - piece->from.y;
  double below = target->bottom + band + 2 - piece->from.y;
  double rise = piece->to.y - piece->from.y;

  if ((above < MIN (rise, 0) && below > MAX (rise, 0)) || fabs (piece->direction.y) < 1e-6)
    return;

  double a = piece->from.x + above * piece->direction.x / piece->direction.y;
  double b = piece->from.x + below * piece->direction.x / piece->direction.y;
  *first = (int) CLAMP (MIN (a, b) - 1, *first, *last + 1);
  *last = (int) CLAMP (MAX (a, b) + 1, *first - 1, *last);
}

static int
floor_of (double value)
{
  return (int) value - (value < (int) value);
}

/* Goes along x, the axis that the piece advances most on, and covers a few pixels across it at each
 * step. A line of one pixel takes two in each column, as in Wu's method, and needs no cuts. */
static void
add_level_piece (const Target *target, const TfsmLine *line, const Piece *piece, int count)
{
  const gboolean thin = line->width <= 1;
  const double reach = thin ? 0 : line->width / 2 + 0.5;
  const double level = fabs (piece->direction.x);
  const double band = thin ? 1 : reach / level;
  const double slope = piece->direction.y / piece->direction.x;
  const double left = MIN (piece->from.x, piece->to.x);
  const double right = MAX (piece->from.x, piece->to.x);
  const int start = floor_of (left + 0.5 - reach);
  const gint64 rise = (gint64) (slope * ONE);
  const gint64 half = (gint64) (band * ONE);
  const int height = thin ? 2 : (int) (2 * band) + 1;
  const int solid = (int) (thin ? line->width * OPAQUE / level : OPAQUE);
  const gint64 falloff = (gint64) (level * 256);
  int first = MAX (start, target->left);
  int last = MIN (floor_of (right + 0.5 + reach) - thin, target->right);

  cut_to_rows (target, piece, band, &first, &last);

  /* The row of the middle of the line, counted between the centres of pixels. */
  gint64 middle = (gint64) ((piece->from.y + (start + 0.5 - piece->from.x) * slope - 0.5) * ONE)
                  + (first - start) * rise - (gint64) target->top * ONE;
  const int n_rows = target->bottom - target->top + 1;
  const gssize step_y = target->step_y;

  for (int x = first; x <= last; x++, middle += rise)
    {
      guint16 *column = target->first + (x - target->left) * target->step_x;
      int top = (int) ((middle - half) >> FRACTION) + 1;
      int strength =
          line->dash > 0
              ? (int) (solid
                       * dash_cover (line,
                                     piece->start + (x + 0.5 - piece->from.x) / piece->direction.x))
              : solid;

      if (thin)
        {
          int lower = (int) (middle >> (FRACTION - 8) & 0xFF) * strength >> 8;

          if ((guint) top < (guint) n_rows)
            column[top * step_y] += (guint16) (count * (strength - lower));
          if ((guint) (top + 1) < (guint) n_rows)
            column[(top + 1) * step_y] += (guint16) (count * lower);
          continue;
        }

      gboolean at_end = x < left + reach || x + 1 > right - reach;
      for (int y = MAX (top, 0); y < MIN (top + height, n_rows); y++)
        if (!at_end || is_between_cuts (piece, x, y + target->top))
          {
            gint64 cover = (half - ABS ((gint64) y * ONE - middle)) * falloff >> FRACTION;

            column[y * step_y] += (guint16) (count * ((int) CLAMP (cover, 0, 256) * strength >> 8));
          }
    }
}

static void
add_piece (TfsmLineMask *mask,
           const cairo_rectangle_int_t *area,
           const TfsmLine *line,
           Piece piece,
           int count)
{
  TfsmRect bounds = tfsm_rect_grow (tfsm_rect_between (piece.from, piece.to), line->width + 2);
  int right = area->x + area->width - 1;
  int bottom = area->y + area->height - 1;
  guint16 *first =
      mask->sums + (gssize) (area->y - mask->window.y) * mask->stride + (area->x - mask->window.x);

  if (!tfsm_rect_meets (bounds, (TfsmRect){ area->x, area->y, right, bottom }))
    return;
  change_rows (mask, (int) (MAX (bounds.top, area->y) - mask->window.y),
               (int) (MIN (bounds.bottom, bottom) - mask->window.y));
  if (fabs (piece.direction.y) <= fabs (piece.direction.x))
    add_level_piece (&(Target){ first, 1, mask->stride, area->x, right, area->y, bottom }, line,
                     &piece, count);
  else
    add_level_piece (&(Target){ first, mask->stride, 1, area->y, bottom, area->x, right }, line,
                     &(Piece){ transposed (piece.from), transposed (piece.to),
                               transposed (piece.direction), transposed (piece.start_normal),
                               transposed (piece.end_normal), piece.start },
                     count);
}

/* By Wang's formula. */
static guint
count_pieces (const TfsmCurve *curve)
{
  const TfsmPoint *p = curve->points;
  double bend =
      MAX (tfsm_point_distance (tfsm_point_add (p[0], p[2]), tfsm_point_add (p[1], p[1])),
           tfsm_point_distance (tfsm_point_add (p[1], p[3]), tfsm_point_add (p[2], p[2])));

  return (guint) MIN (1 + sqrt (0.75 * bend / FLATNESS), MOST_PIECES);
}

void
tfsm_line_mask_fill_in (TfsmLineMask *mask,
                        const cairo_rectangle_int_t *area,
                        const TfsmLine *line,
                        int count)
{
  const TfsmPoint *p = line->curve.points;
  TfsmRect hull = tfsm_rect_union (tfsm_rect_between (p[0], p[1]), tfsm_rect_between (p[2], p[3]));

  if (!tfsm_rect_meets (
          tfsm_rect_grow (hull, line->width + 2),
          (TfsmRect){ area->x, area->y, area->x + area->width, area->y + area->height }))
    return;

  guint n_pieces = count_pieces (&line->curve);
  Piece piece = { .to = line->curve.points[0] };
  double length = 0;

  /* A piece is drawn once the direction of the next is known. */
  for (guint i = 1; i <= n_pieces; i++)
    {
      TfsmPoint next = tfsm_curve_point (&line->curve, (double) i / n_pieces);
      TfsmPoint way = tfsm_point_subtract (next, piece.to);
      double distance = sqrt (dot (way, way));

      if (distance < 1e-6)
        continue;

      TfsmPoint direction = { way.x / distance, way.y / distance };
      piece.end_normal = tfsm_point_add (piece.direction, direction);
      if (length > 0)
        add_piece (mask, area, line, piece, count);
      piece = (Piece){ piece.to, next, direction, piece.end_normal, direction, length };
      length += distance;
    }
  if (length > 0)
    add_piece (mask, area, line, piece, count);
}

void
tfsm_line_mask_add (TfsmLineMask *mask, const TfsmLine *line, int count)
{
  mask->n_lines += count;
  tfsm_line_mask_fill_in (mask, &mask->window, line, count);
}

static void
saturate (guint8 *restrict pixels, const guint16 *restrict sums, gsize count)
{
  for (gsize block = 0; block < count; block += BLOCK)
    for (gsize i = 0; i < BLOCK; i++)
      pixels[block + i] = (guint8) MIN (sums[block + i], OPAQUE);
}

cairo_surface_t *
tfsm_line_mask_surface (TfsmLineMask *mask)
{
  if (mask->n_lines == 0)
    return NULL;
  if (mask->first_changed <= mask->last_changed)
    {
      gsize start = (gsize) mask->first_changed * (gsize) mask->stride;

      cairo_surface_flush (mask->surface);
      saturate (cairo_image_surface_get_data (mask->surface) + start, mask->sums + start,
                (gsize) (mask->last_changed + 1) * (gsize) mask->stride - start);
      cairo_surface_mark_dirty (mask->surface);
    }
  mask->first_changed = G_MAXINT;
  mask->last_changed = -1;
  return mask->surface;
}
