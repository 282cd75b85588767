/* tfsm-layout: runs Graphviz for the programs of this project. libgvc has global state and cannot
 * be interrupted, so it lives in a process that can crash or be killed at no cost. */
#include "diagram/layout/graphviz-protocol.h"
#include "formats/file.h"

#include <gvc.h>
#include <string.h>
#include <unistd.h>

#define PIXELS_PER_INCH 72.0

static void
set (void *object, const char *key, const char *value)
{
  agsafeset (object, (char *) key, (char *) value, (char *) "");
}

static void
set_length (void *object, const char *key, double pixels)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  set (object, key, g_ascii_formatd (buffer, sizeof buffer, "%.4f", pixels / PIXELS_PER_INCH));
}

static Agnode_t *
add_node (Agraph_t *graph, double width, double height)
{
  g_autofree char *name = g_strdup_printf ("n%d", agnnodes (graph));
  Agnode_t *node = agnode (graph, name, TRUE);

  set (node, "label", "");
  set (node, "shape", "box");
  set (node, "fixedsize", "true");
  set_length (node, "width", width);
  set_length (node, "height", height);
  return node;
}

static void
add_links (Agraph_t *graph, const GPtrArray *nodes, GVariant *links, gboolean layered)
{
  GVariantIter iterator;
  guint32 from = 0;
  guint32 to = 0;
  double length = 0;
  double width = 0;
  double height = 0;

  g_variant_iter_init (&iterator, links);
  while (g_variant_iter_next (&iterator, "(uuddd)", &from, &to, &length, &width, &height))
    {
      if (from >= nodes->len || to >= nodes->len)
        continue;

      /* A node of the label's size makes dot leave room for it. */
      Agnode_t *tail = nodes->pdata[from];
      if (layered && width > 0)
        {
          tail = add_node (graph, width, height);
          agedge (graph, nodes->pdata[from], tail, NULL, TRUE);
        }
      set_length (agedge (graph, tail, nodes->pdata[to], NULL, TRUE), "len", length);
    }
}

static void
configure (Agraph_t *graph, const char *engine, guint32 seed)
{
  g_autofree char *start = g_strdup_printf ("%u", seed);

  set (graph, "splines", "none");
  set (graph, "rankdir", g_str_equal (engine, "dot-across") ? "LR" : "TB");
  set_length (graph, "nodesep", 30);
  set_length (graph, "ranksep", 22);
  set (graph, "nslimit", "2");
  set (graph, "mclimit", "0.3");
  set (graph, "start", start);
  set (graph, "overlap", "prism");
  set (graph, "overlap_scaling", g_str_equal (engine, "sfdp") ? "-4" : "0");
  set (graph, "sep", "+12");
  set (graph, "pack", "30");
}

static GVariant *
attempt (GVC_t *context, const char *engine, guint32 seed, GVariant *sizes, GVariant *links)
{
  Agraph_t *graph = agopen ((char *) "diagram", Agdirected, NULL);
  g_autoptr (GPtrArray) nodes = g_ptr_array_new ();
  gboolean layered = g_str_has_prefix (engine, "dot");
  GVariantBuilder centres;
  GVariantIter iterator;
  double width = 0;
  double height = 0;

  configure (graph, engine, seed);
  g_variant_iter_init (&iterator, sizes);
  while (g_variant_iter_next (&iterator, "(dd)", &width, &height))
    g_ptr_array_add (nodes, add_node (graph, width, height));
  add_links (graph, nodes, links, layered);

  g_variant_builder_init (&centres, G_VARIANT_TYPE ("a(dd)"));
  if (gvLayout (context, graph, layered ? "dot" : engine) == 0)
    {
      for (guint i = 0; i < nodes->len; i++)
        {
          Agnode_t *node = nodes->pdata[i];

          g_variant_builder_add (&centres, "(dd)", ND_coord (node).x, -ND_coord (node).y);
        }
      gvFreeLayout (context, graph);
    }
  agclose (graph);
  return g_variant_builder_end (&centres);
}

/* The caller kills a slow layout; this is for when the caller itself has been killed. */
static void
limit_time (guint32 seconds)
{
  alarm (seconds + 1);
}

static GVariant *
place (GVC_t *context, GVariant *request)
{
  g_autoptr (GVariantIter) attempts = NULL;
  g_autoptr (GVariant) sizes = NULL;
  g_autoptr (GVariant) links = NULL;
  GVariantBuilder builder;
  const char *engine = NULL;
  guint32 seconds = 0;
  guint32 seed = 0;

  g_variant_get (request, "(ua(su)@a(dd)@a(uuddd))", &seconds, &attempts, &sizes, &links);
  limit_time (seconds);
  g_variant_builder_init (&builder, G_VARIANT_TYPE (TFSM_LAYOUT_REPLY));
  while (g_variant_iter_next (attempts, "(&su)", &engine, &seed))
    g_variant_builder_add_value (&builder, attempt (context, engine, seed, sizes, links));
  return g_variant_builder_end (&builder);
}

static void
set_number (void *object, const char *key, guint32 number)
{
  g_autofree char *text = g_strdup_printf ("%u", number);

  set (object, key, text);
}

static GVariant *
spline_of (Agedge_t *edge)
{
  GVariantBuilder points = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(dd)"));
  const bezier *curve = ED_spl (edge) && ED_spl (edge)->size > 0 ? ED_spl (edge)->list : NULL;

  for (gsize i = 0; curve && i < (gsize) curve->size; i++)
    g_variant_builder_add (&points, "(dd)", curve->list[i].x, -curve->list[i].y);
  return g_variant_builder_end (&points);
}

static GVariant *
put_in_layers (GVC_t *context, GVariant *request)
{
  Agraph_t *graph = agopen ((char *) "diagram", Agdirected, NULL);
  g_autoptr (GPtrArray) nodes = g_ptr_array_new ();
  g_autoptr (GPtrArray) edges = g_ptr_array_new ();
  g_autoptr (GArray) labels = g_array_new (FALSE, FALSE, sizeof (gboolean));
  g_autoptr (GVariantIter) sizes = NULL;
  g_autoptr (GVariantIter) links = NULL;
  GVariantBuilder centres = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(dd)"));
  GVariantBuilder curves = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("aa(dd)"));
  guint32 seconds = 0;
  gboolean narrow = FALSE;
  double width = 0;
  double height = 0;

  g_variant_get (request, TFSM_LAYERS_REQUEST, &seconds, &narrow, &sizes, &links);
  limit_time (seconds);
  set_length (graph, "nodesep", 4);
  set_length (graph, "ranksep", 11);
  set (graph, "nslimit", "100");
  if (narrow)
    {
      set (graph, "ratio", "compress");
      set (graph, "size", "1,1000");
    }

  gboolean is_label = FALSE;
  for (guint32 group = 0;
       g_variant_iter_next (sizes, "(ddub)", &width, &height, &group, &is_label);)
    {
      g_ptr_array_add (nodes, add_node (graph, width, height));
      g_array_append_val (labels, is_label);
      if (group > 0)
        set_number (nodes->pdata[nodes->len - 1], "group", group);
    }

  for (guint32 from = 0, to = 0, weight = 0, length = 0;
       g_variant_iter_next (links, "(uuuu)", &from, &to, &weight, &length)
       && MAX (from, to) < nodes->len;)
    {
      Agedge_t *edge = agedge (graph, nodes->pdata[from], nodes->pdata[to], NULL, TRUE);

      set (edge, "dir", "none");
      set (edge, "tailport", g_array_index (labels, gboolean, from) ? "s" : "");
      set (edge, "headport", g_array_index (labels, gboolean, to) ? "n" : "");
      set_number (edge, "weight", weight);
      set_number (edge, "minlen", length);
      g_ptr_array_add (edges, edge);
    }

  if (gvLayout (context, graph, "dot") == 0)
    {
      for (guint i = 0; i < nodes->len; i++)
        g_variant_builder_add (&centres, "(dd)", ND_coord (nodes->pdata[i]).x,
                               -ND_coord (nodes->pdata[i]).y);
      for (guint i = 0; i < edges->len; i++)
        g_variant_builder_add_value (&curves, spline_of (edges->pdata[i]));
      gvFreeLayout (context, graph);
    }
  agclose (graph);
  return g_variant_new (TFSM_LAYERS_REPLY, &centres, &curves);
}

int
main (int argc, char **argv)
{
  g_autoptr (GString) input = tfsm_file_read_descriptor (STDIN_FILENO, NULL);
  gboolean layers = argc > 1 && g_str_equal (argv[1], TFSM_LAYERS_ARGUMENT);

  if (!input)
    return 1;

  g_autoptr (GVariant) request = g_variant_ref_sink (
      g_variant_new_from_data (G_VARIANT_TYPE (layers ? TFSM_LAYERS_REQUEST : TFSM_LAYOUT_REQUEST),
                               input->str, input->len, FALSE, NULL, NULL));
  g_autoptr (GVariant) reply =
      g_variant_ref_sink ((layers ? put_in_layers : place) (gvContext (), request));
  return tfsm_file_write_descriptor (STDOUT_FILENO, g_variant_get_data (reply),
                                     g_variant_get_size (reply), NULL)
             ? 0
             : 1;
}
