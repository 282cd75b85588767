#include "diagram/paint/focus.h"

#include "diagram/paint/overview.h"
#include "diagram/paint/painter-private.h"
#include "diagram/scene/cards.h"

/* In pixels of the screen. */
#define READING_SIZE 12.0
#define CLEARANCE 2.0
#define EDGE_MARGIN 4.0

#define VEIL_OPACITY 0.72

/* A diagram with no more arrows needs no quieting, and neither do lanes. */
#define MOST_ARROWS_LEFT_LOUD 16

#define MOST_ARROWS_SHOWN 150
#define MOST_EDGES_MARKED 24
#define PLACES_ALONG_AN_ARROW 24

typedef struct
{
  TfsmPainter painter;
  TfsmRect frame; /* what is in sight */
  double scale;   /* of text */
  GArray *taken;  /* TfsmRect */
} Overlay;

static gboolean
is_free (const Overlay *overlay, TfsmRect place)
{
  TfsmRect wide = tfsm_rect_grow (place, CLEARANCE / overlay->painter.zoom);

  if (!tfsm_rect_contains (overlay->frame, (TfsmPoint){ place.left, place.top })
      || !tfsm_rect_contains (overlay->frame, (TfsmPoint){ place.right, place.bottom }))
    return FALSE;
  for (guint i = 0; i < overlay->taken->len; i++)
    if (tfsm_rect_meets (wide, g_array_index (overlay->taken, TfsmRect, i)))
      return FALSE;
  return TRUE;
}

/* @rect, enlarged around @centre and moved as little as it takes to be in sight. */
static TfsmRect
enlarge (const Overlay *overlay, TfsmRect rect, TfsmPoint centre)
{
  TfsmPoint half = { tfsm_rect_width (rect) * overlay->scale / 2,
                     tfsm_rect_height (rect) * overlay->scale / 2 };

  centre.x = MAX (overlay->frame.left + half.x + 0.01,
                  MIN (centre.x, overlay->frame.right - half.x - 0.01));
  centre.y = MAX (overlay->frame.top + half.y + 0.01,
                  MIN (centre.y, overlay->frame.bottom - half.y - 0.01));
  return tfsm_rect_around (centre, half.x, half.y);
}

/* Its own place if that is free; or else the first that is, along the curve from the state in
 * focus. */
static gboolean
find_label_place (const Overlay *overlay,
                  const TfsmArrow *arrow,
                  gboolean from_target,
                  TfsmRect *place)
{
  guint count = tfsm_arrow_count_segments (arrow);

  *place = tfsm_label_place (arrow, overlay->scale);
  for (guint step = 1; !is_free (overlay, *place); step++)
    {
      if (step == PLACES_ALONG_AN_ARROW)
        return FALSE;

      double along = (double) (count * (from_target ? PLACES_ALONG_AN_ARROW - step : step))
                     / PLACES_ALONG_AN_ARROW;
      TfsmCurve segment = tfsm_arrow_segment (arrow, (guint) along);
      TfsmPoint point = tfsm_curve_point (&segment, along - floor (along));
      if (tfsm_rect_contains (overlay->frame, point))
        *place = enlarge (overlay, arrow->label, point);
    }
  return TRUE;
}

static void
show_label (Overlay *overlay, const TfsmArrow *arrow, gboolean from_target)
{
  TfsmRect place = arrow->label;

  if (arrow->n_captions == 0)
    return;
  if (!find_label_place (overlay, arrow, from_target, &place))
    {
      if (overlay->scale > 1)
        return;
      place = arrow->label;
    }
  g_array_append_val (overlay->taken, place);

  TfsmPainter close = tfsm_painter_magnify (&overlay->painter, arrow->label, place);
  tfsm_paint_label_ground (&close, arrow, overlay->scale > 1 || place.left != arrow->label.left);
  tfsm_paint_label (&close, arrow);
  cairo_restore (close.cr);
}

static char *
name_target (const TfsmScene *scene, const TfsmArrow *arrow)
{
  return g_strconcat ("→ ", tfsm_machine_state_name (scene->machine, arrow->target), NULL);
}

/* A copy of @scene in which the card of @state has grown, and has the labels of its arrows as
 * further lines. */
static TfsmScene *
open_card (const TfsmScene *scene, TfsmId state)
{
  TfsmScene *copy = tfsm_scene_copy ((TfsmScene *) scene);
  TfsmNode *card = &copy->nodes[state];
  TfsmRect bounds = tfsm_node_bounds (card);

  for (TfsmArrow *arrow = copy->arrows; arrow < copy->arrows + copy->n_arrows; arrow++)
    if (arrow->source == state && !arrow->inside && arrow->n_captions > 0)
      {
        TfsmPoint corner = { bounds.left + TFSM_CARD_PADDING - TFSM_LABEL_PADDING,
                             bounds.bottom - CLEARANCE };
        g_autofree char *target = name_target (scene, arrow);

        arrow->label = tfsm_rect_between (corner, tfsm_point_add (corner, arrow->label_size));
        bounds.bottom = arrow->label.bottom + CLEARANCE;
        bounds.right =
            MAX (bounds.right, arrow->label.right + tfsm_text_measure (TFSM_FONT_LINE, target).x
                                   + TFSM_CARD_PADDING);
      }
  card->centre = tfsm_rect_centre (bounds);
  card->half_width = tfsm_rect_width (bounds) / 2;
  card->half_height = tfsm_rect_height (bounds) / 2;
  return copy;
}

/* At reading size a card covers its arrows, so it lists them too. */
static void
show_open_card (Overlay *overlay, TfsmId state)
{
  g_autoptr (TfsmScene) scene = open_card (overlay->painter.scene, state);
  TfsmRect bounds = tfsm_node_bounds (&scene->nodes[state]);
  TfsmRect place = enlarge (overlay, bounds, overlay->painter.scene->nodes[state].centre);
  TfsmPainter close = tfsm_painter_magnify (&overlay->painter, bounds, place);

  if (close.marks->callout)
    *close.marks->callout = (TfsmCallout){ state, place };
  close.scene = scene;
  tfsm_paint_node (&close, state);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      if (arrow->source != state || arrow->n_captions == 0)
        continue;
      tfsm_paint_label (&close, arrow);
      if (arrow->inside)
        continue;

      g_autofree char *target = name_target (scene, arrow);
      tfsm_set_colour (close.cr, close.palette->ink, 1);
      tfsm_text_paint (
          close.cr, TFSM_FONT_LINE, target,
          (TfsmPoint){ arrow->label.right,
                       arrow->label.bottom - tfsm_text_measure (TFSM_FONT_LINE, target).y });
    }
  cairo_restore (close.cr);
  g_array_append_val (overlay->taken, place);
}

/* With all its lines, at reading size if it is @enlarged. */
static void
show_state (Overlay *overlay, TfsmId state, gboolean enlarged)
{
  const TfsmScene *scene = overlay->painter.scene;
  const TfsmNode *node = &scene->nodes[state];
  TfsmRect bounds = tfsm_node_bounds (node);

  if (!tfsm_rect_meets (bounds, overlay->frame))
    return;
  if (overlay->painter.overview && (!enlarged || node->head_height == 0))
    {
      TfsmRect name = tfsm_name_place (node, overlay->painter.zoom);

      tfsm_paint_node (&overlay->painter, state);
      tfsm_paint_name (&overlay->painter, state, name);
      g_array_append_val (overlay->taken, name);
      return;
    }
  if (overlay->painter.overview)
    {
      show_open_card (overlay, state);
      return;
    }
  tfsm_paint_node (&overlay->painter, state);
  for (const TfsmArrow *arrow = scene->arrows;
       node->head_height > 0 && arrow < scene->arrows + scene->n_arrows; arrow++)
    if (arrow->inside && arrow->source == state)
      tfsm_paint_label (&overlay->painter, arrow);
  g_array_append_val (overlay->taken, bounds);
}

static void
show_surroundings (Overlay *overlay, TfsmId state)
{
  const TfsmPainter *painter = &overlay->painter;
  const TfsmScene *scene = painter->scene;
  g_autoptr (GPtrArray) arrows = g_ptr_array_new ();
  g_autofree gboolean *shown = g_new0 (gboolean, scene->n_nodes);
  TfsmRect quiet = painter->visible;

  /* Where a state leads matters more than what leads there. */
  for (gboolean incoming = FALSE; incoming <= TRUE; incoming++)
    for (TfsmArrow *arrow = scene->arrows;
         arrow < scene->arrows + scene->n_arrows && arrows->len < MOST_ARROWS_SHOWN; arrow++)
      if (incoming ? arrow->target == state && arrow->source != state : arrow->source == state)
        g_ptr_array_add (arrows, arrow);

  tfsm_set_colour (painter->cr, painter->palette->ground, VEIL_OPACITY);
  if (tfsm_rect_width (scene->legend_bounds) > 0)
    quiet.bottom = MIN (quiet.bottom, scene->legend_bounds.top);
  tfsm_trace_round_rect (painter->cr, quiet, 0);
  if (quiet.bottom > quiet.top)
    cairo_fill (painter->cr);
  cairo_new_path (painter->cr);
  for (guint i = 0; i < arrows->len; i++)
    {
      guint marks = tfsm_arrow_marks (scene, painter->marks, arrows->pdata[i]);

      tfsm_paint_glow (painter, arrows->pdata[i], marks);
      tfsm_paint_curve (painter, arrows->pdata[i], marks);
    }

  shown[state] = TRUE;
  for (guint i = 0; i < arrows->len; i++)
    {
      const TfsmArrow *arrow = arrows->pdata[i];
      TfsmId other = arrow->source == state ? arrow->target : arrow->source;

      if (!shown[other])
        show_state (overlay, other, FALSE);
      shown[other] = TRUE;
    }
  show_state (overlay, state, TRUE);

  for (guint i = 0; i < arrows->len; i++)
    {
      const TfsmArrow *arrow = arrows->pdata[i];

      if (!arrow->inside
          && !(painter->overview && tfsm_scene_is_compact (scene) && arrow->source == state))
        show_label (overlay, arrow, arrow->source != state);
    }
}

/* In an overview, what is pointed at, selected or current can be read all the same. */
static void
show_marked (Overlay *overlay)
{
  const guint wanted = TFSM_MARK_HOVERED | TFSM_MARK_SELECTED | TFSM_MARK_CURRENT;
  const TfsmScene *scene = overlay->painter.scene;
  const TfsmMarks *marks = overlay->painter.marks;
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (TfsmId));

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (marks->states[state] & TFSM_MARK_CURRENT)
      show_state (overlay, state, FALSE);
  for (TfsmId edge = 0; edge < scene->machine->edges->len && edges->len <= MOST_EDGES_MARKED;
       edge++)
    if (marks->edges[edge] & wanted)
      g_array_append_val (edges, edge);

  g_autoptr (GHashTable) shown = g_hash_table_new (NULL, NULL);
  for (guint i = 0; edges->len <= MOST_EDGES_MARKED && i < edges->len; i++)
    {
      TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[g_array_index (edges, TfsmId, i)]];

      if (arrow->inside && g_hash_table_add (shown, &scene->nodes[arrow->source]))
        show_state (overlay, arrow->source, TRUE);
      else if (!arrow->inside && g_hash_table_add (shown, arrow))
        show_label (overlay, arrow, FALSE);
    }
}

void
tfsm_paint_focus (cairo_t *cr,
                  const TfsmScene *scene,
                  const TfsmMarks *marks,
                  const TfsmPalette *palette)
{
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (TfsmRect));
  Overlay overlay = { tfsm_painter_for (cr, scene, marks, palette), .taken = taken };
  TfsmId focus = 0;

  overlay.frame = tfsm_rect_grow (overlay.painter.visible,
                                  -TFSM_HEAD_LENGTH - EDGE_MARGIN / overlay.painter.zoom);
  overlay.scale =
      overlay.painter.overview ? tfsm_label_scale (scene, overlay.painter.zoom, READING_SIZE) : 1;
  while (focus < scene->n_nodes && !(marks->states[focus] & TFSM_MARK_FOCUS))
    focus++;

  cairo_save (cr);
  if (focus < scene->n_nodes
      && (overlay.painter.overview
          || (scene->n_arrows > MOST_ARROWS_LEFT_LOUD && scene->lanes->len == 0)))
    show_surroundings (&overlay, focus);
  else if (overlay.painter.overview)
    show_marked (&overlay);
  cairo_restore (cr);
}

void
tfsm_paint_lane_names (cairo_t *cr, const TfsmScene *scene, const TfsmPalette *palette)
{
  TfsmPainter painter = tfsm_painter_for (cr, scene, NULL, palette);
  TfsmRect frame = tfsm_rect_grow (painter.visible, -TFSM_HEAD_LENGTH);
  gboolean overview = tfsm_is_overview (scene, painter.zoom);
  double scale = tfsm_name_scale (painter.zoom, overview);
  double free_from = -G_MAXDOUBLE;

  for (guint i = 0, lane = 0; i < scene->n_lane_headings; i++)
    {
      const TfsmHeading *title = &g_array_index (scene->headings, TfsmHeading, i);

      if (title->font != TFSM_FONT_NAME)
        continue;

      TfsmRect bounds = g_array_index (scene->lanes, TfsmRect, lane++);
      if (!tfsm_rect_meets (bounds, frame)
          || (!overview && tfsm_rect_contains (frame, title->corner)))
        continue;

      TfsmPoint size = tfsm_text_measure (title->font, title->text);
      TfsmRect own = { -EDGE_MARGIN, 0, size.x + EDGE_MARGIN, size.y };
      double width = tfsm_rect_width (own) * scale;
      double left = MAX (overview ? bounds.left - width : title->corner.x - EDGE_MARGIN,
                         frame.left + EDGE_MARGIN / painter.zoom);
      double top =
          MAX (bounds.top, MIN (MAX (title->corner.y, frame.top + CLEARANCE / painter.zoom),
                                bounds.bottom - size.y * scale));
      if (top < free_from)
        continue;

      free_from = top + size.y * scale;
      tfsm_painter_magnify (&painter, own, (TfsmRect){ left, top, left + width, free_from });
      tfsm_trace_round_rect (cr, own, EDGE_MARGIN);
      tfsm_set_colour (cr, palette->state_rim, 1);
      cairo_fill (cr);
      tfsm_set_colour (cr, palette->ground, 1);
      tfsm_text_paint (cr, title->font, title->text, (TfsmPoint){ 0, 0 });
      cairo_restore (cr);
    }
}
