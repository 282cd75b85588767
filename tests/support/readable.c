#include "support/readable.h"

static gboolean
overlap (TfsmRect a, TfsmRect b)
{
  return MAX (a.left, b.left) < MIN (a.right, b.right) - 1e-6
         && MAX (a.top, b.top) < MIN (a.bottom, b.bottom) - 1e-6;
}

/* A state is the set of points within its radius of a core rectangle. */
static TfsmRect
core_of (const TfsmNode *node)
{
  return tfsm_rect_around (node->centre, node->half_width - node->radius,
                           node->half_height - node->radius);
}

static double
gap (TfsmRect a, TfsmRect b)
{
  return hypot (fmax (0, fmax (a.left - b.right, b.left - a.right)),
                fmax (0, fmax (a.top - b.bottom, b.top - a.bottom)));
}

/* Of all other text in @labels, and of all states but the card that it belongs in. */
static void
assert_text_is_clear (const TfsmScene *scene, const TfsmArrow *arrow, TfsmRect text, GArray *labels)
{
  g_assert_cmpfloat (tfsm_rect_width (text), >, 0);
  for (guint other = 0; other < labels->len; other++)
    g_assert_false (overlap (text, g_array_index (labels, TfsmRect, other)));
  for (guint node = 0; node < scene->n_nodes; node++)
    {
      TfsmRect card = tfsm_node_bounds (&scene->nodes[node]);

      if (arrow->inside && node == arrow->source)
        g_assert_true (text.left >= card.left && text.right <= card.right
                       && text.bottom <= card.bottom
                       && text.top >= card.top + scene->nodes[node].head_height);
      else
        g_assert_cmpfloat (gap (text, core_of (&scene->nodes[node])), >, scene->nodes[node].radius);
    }
  g_array_append_val (labels, text);
}

void
assert_readable (const TfsmScene *scene)
{
  g_autoptr (GArray) labels = g_array_new (FALSE, FALSE, sizeof (TfsmRect));
  guint n_edges = 0;

  g_assert_nonnull (scene);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      for (guint i = 0; i < arrow->n_parts; i++)
        {
          const TfsmLabelPart *part = &tfsm_arrow_parts (scene, arrow)[i];

          assert_text_is_clear (scene, arrow, tfsm_part_bounds (arrow, part), labels);
          if (part->role == TFSM_ROLE_INPUT || part->role == TFSM_ROLE_OTHER)
            n_edges += part->n_captions;
        }
      for (guint i = 0; arrow->n_parts == 0 && i < arrow->n_captions; i++, n_edges++)
        assert_text_is_clear (
            scene, arrow, tfsm_caption_bounds (arrow, &scene->captions[arrow->first_caption + i]),
            labels);
    }
  g_assert_cmpuint (n_edges, ==, scene->machine->edges->len);

  for (const TfsmNode *a = scene->nodes; a < scene->nodes + scene->n_nodes; a++)
    for (const TfsmNode *b = scene->nodes; b < a; b++)
      g_assert_cmpfloat (gap (core_of (a), core_of (b)), >, a->radius + b->radius);
}
