#include "diagram/paint/look-hash.h"

#include "core/util/tuples.h"

/* Places count to a 256th of a pixel, so that rounding errors are no change. */
static guint64
mix_point (guint64 hash, TfsmPoint point)
{
  return tfsm_mix (tfsm_mix (hash, (guint64) (gint64) (point.x * 256 + 0.37)),
                   (guint64) (gint64) (point.y * 256 + 0.37));
}

static guint64
mix_text (guint64 hash, const char *text)
{
  for (; text && *text; text++)
    hash = tfsm_mix (hash, (guchar) *text);
  return tfsm_mix (hash, 0);
}

guint64
tfsm_hash_curve (const TfsmArrow *arrow, TfsmCurve curve)
{
  guint64 hash = arrow->stroke + 1;

  for (guint i = 0; i < G_N_ELEMENTS (curve.points); i++)
    hash = mix_point (hash, curve.points[i]);
  return hash;
}

static guint64
hash_label (const TfsmScene *scene, const TfsmMarks *marks, const TfsmShape *shape)
{
  const TfsmArrow *arrow = &scene->arrows[shape->id];
  guint64 hash = mix_point (tfsm_hash_curve (arrow, arrow->curve),
                            (TfsmPoint){ shape->place.left, shape->place.top });

  hash = tfsm_mix (hash, tfsm_pack (arrow->has_leader != FALSE, arrow->is_framed != FALSE));
  for (guint i = 0; i < arrow->n_parts; i++)
    hash = mix_text (hash, tfsm_arrow_parts (scene, arrow)[i].text);
  for (guint i = 0; i < arrow->n_captions; i++)
    {
      const TfsmCaption *caption = &scene->captions[arrow->first_caption + i];

      hash = tfsm_mix (mix_text (hash, caption->text),
                       tfsm_edge_marks (scene->machine, marks, caption->edge));
    }
  return hash;
}

guint64
tfsm_hash_shape (const TfsmScene *scene, const TfsmMarks *marks, const TfsmShape *shape)
{
  if (shape->kind == TFSM_SHAPE_LABEL)
    return hash_label (scene, marks, shape);
  if (shape->kind == TFSM_SHAPE_HEAD)
    {
      const TfsmArrow *arrow = &scene->arrows[shape->id];

      return tfsm_mix (~tfsm_hash_curve (arrow, arrow->curve),
                       tfsm_ink_pen (tfsm_palette_get (FALSE, FALSE), arrow->stroke,
                                     tfsm_arrow_marks (scene, marks, arrow))
                           .colour);
    }

  const TfsmNode *node = &scene->nodes[shape->id];
  guint64 hash =
      mix_point (tfsm_pack (shape->kind, tfsm_state_marks (scene->machine, marks, shape->id)
                                             & ~(guint) TFSM_MARK_FOCUS),
                 node->centre);
  hash =
      mix_point (hash, (TfsmPoint){ node->half_width, node->half_height + node->head_height / 64 });
  return mix_text (mix_text (mix_text (hash, node->name), node->detail), node->note);
}

guint64
tfsm_hash_line (guint64 curve, const TfsmPen *pen)
{
  return tfsm_mix (
      curve, tfsm_pack (pen->colour, pen->layer + TFSM_N_LAYERS * (guint) (pen->opacity * 1000)));
}
