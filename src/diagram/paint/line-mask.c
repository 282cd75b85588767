#include "diagram/paint/line-mask.h"

#include <string.h>

#define OPAQUE 255
#define FLATNESS 0.15 /* how far, in pixels, the straight pieces may stray from a curve */
#define MOST_PIECES 400

struct TfsmLineMask
{
  cairo_surface_t *surface;
  guint8 *pixels;
  guint16 *sums; /* they wrap around, so that taking away is exact however many lines cross */
  int size[2];
  int stride;
  int n_lines;
  gboolean changed;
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
tfsm_line_mask_new (int width, int height)
{
  TfsmLineMask *mask = g_new0 (TfsmLineMask, 1);

  mask->surface = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  mask->pixels = cairo_image_surface_get_data (mask->surface);
  mask->stride = cairo_image_surface_get_stride (mask->surface);
  mask->size[0] = cairo_image_surface_get_width (mask->surface);
  mask->size[1] = cairo_image_surface_get_height (mask->surface);
  mask->sums = g_new0 (guint16, (gsize) mask->stride * (gsize) mask->size[1] + 1);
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
begin_change (TfsmLineMask *mask)
{
  if (!mask->changed)
    cairo_surface_flush (mask->surface);
  mask->changed = TRUE;
}

void
tfsm_line_mask_clear (TfsmLineMask *mask)
{
  gsize count = (gsize) mask->stride * (gsize) mask->size[1];

  if (mask->n_lines == 0 || count == 0)
    return;
  begin_change (mask);
  memset (mask->pixels, 0, count);
  memset (mask->sums, 0, count * sizeof *mask->sums);
  mask->n_lines = 0;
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

/* Goes along x, the axis that the piece advances most on, and covers a few pixels across it at each
 * step. With @steep, the two axes have changed places. */
static void
add_level_piece (
    TfsmLineMask *mask, const TfsmLine *line, const Piece *piece, int count, gboolean steep)
{
  guint16 *restrict sums = mask->sums;
  guint8 *restrict pixels = mask->pixels;
  const int step_x = steep ? mask->stride : 1;
  const int step_y = steep ? 1 : mask->stride;
  const int last_y = mask->size[!steep] - 1;
  const float reach = line->width / 2 + 0.5F;
  const float level = (float) fabs (piece->direction.x);
  const float band = reach / level;
  const float most = MIN (line->width, 1);
  const double slope = piece->direction.y / piece->direction.x;
  const double intercept = piece->from.y + (0.5 - piece->from.x) * slope - 0.5;
  const double left = MIN (piece->from.x, piece->to.x);
  const double right = MAX (piece->from.x, piece->to.x);
  const int last = (int) CLAMP (right + reach, -1, mask->size[steep] - 1);

  for (int x = (int) CLAMP (left - reach, 0, mask->size[steep]); x <= last; x++)
    {
      float middle = (float) (intercept + x * slope);

      if (middle + band < 0 || middle - band > (float) last_y)
        continue;

      gboolean at_end = x < left + reach || x + 1 > right - reach;
      float strength = OPAQUE;
      if (line->dash > 0)
        strength *= (float) dash_cover (line, piece->start
                                                  + (x + 0.5 - piece->from.x) / piece->direction.x);

      int top = MAX ((int) (middle - band + 1), 0);
      int bottom = MIN ((int) (middle + band), last_y);
      for (int y = top, at = x * step_x + top * step_y; y <= bottom; y++, at += step_y)
        if (!at_end || is_between_cuts (piece, x, y))
          {
            float cover = reach - fabsf ((float) y - middle) * level;
            guint16 sum = (guint16) (sums[at] + count * (int) (MIN (cover, most) * strength));

            sums[at] = sum;
            pixels[at] = (guint8) MIN (sum, OPAQUE);
          }
    }
}

static void
add_piece (TfsmLineMask *mask, const TfsmLine *line, Piece piece, int count)
{
  gboolean steep = fabs (piece.direction.y) > fabs (piece.direction.x);

  if (!tfsm_rect_meets (tfsm_rect_grow (tfsm_rect_between (piece.from, piece.to), line->width + 1),
                        (TfsmRect){ 0, 0, mask->size[0], mask->size[1] }))
    return;
  if (steep)
    piece = (Piece){ transposed (piece.from),       transposed (piece.to),
                     transposed (piece.direction),  transposed (piece.start_normal),
                     transposed (piece.end_normal), piece.start };
  add_level_piece (mask, line, &piece, count, steep);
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
tfsm_line_mask_add (TfsmLineMask *mask, const TfsmLine *line, int count)
{
  guint n_pieces = count_pieces (&line->curve);
  Piece piece = { .to = line->curve.points[0] };
  double length = 0;

  begin_change (mask);
  mask->n_lines += count;

  /* A piece is drawn once the direction of the next is known. */
  for (guint i = 1; i <= n_pieces; i++)
    {
      TfsmPoint next = tfsm_curve_point (&line->curve, (double) i / n_pieces);
      double distance = tfsm_point_distance (next, piece.to);

      if (distance < 1e-6)
        continue;

      TfsmPoint direction = { (next.x - piece.to.x) / distance, (next.y - piece.to.y) / distance };
      piece.end_normal = tfsm_point_add (piece.direction, direction);
      if (length > 0)
        add_piece (mask, line, piece, count);
      piece = (Piece){ piece.to, next, direction, piece.end_normal, direction, length };
      length += distance;
    }
  if (length > 0)
    add_piece (mask, line, piece, count);
}

cairo_surface_t *
tfsm_line_mask_surface (TfsmLineMask *mask)
{
  if (mask->changed)
    cairo_surface_mark_dirty (mask->surface);
  mask->changed = FALSE;
  return mask->n_lines > 0 ? mask->surface : NULL;
}
