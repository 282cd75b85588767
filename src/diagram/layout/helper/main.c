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

int
main (void)
{
  g_autoptr (GString) input = tfsm_file_read_descriptor (STDIN_FILENO, NULL);

  if (!input)
    return 1;

  g_autoptr (GVariant) request = g_variant_ref_sink (g_variant_new_from_data (
      G_VARIANT_TYPE (TFSM_LAYOUT_REQUEST), input->str, input->len, FALSE, NULL, NULL));
  g_autoptr (GVariantIter) attempts = NULL;
  g_autoptr (GVariant) sizes = NULL;
  g_autoptr (GVariant) links = NULL;
  GVariantBuilder builder;
  const char *engine = NULL;
  guint32 seconds = 0;
  guint32 seed = 0;

  g_variant_get (request, "(ua(su)@a(dd)@a(uuddd))", &seconds, &attempts, &sizes, &links);

  /* The caller kills a slow layout; this is for when the caller itself has been killed. */
  alarm (seconds + 1);

  GVC_t *context = gvContext ();
  g_variant_builder_init (&builder, G_VARIANT_TYPE (TFSM_LAYOUT_REPLY));
  while (g_variant_iter_next (attempts, "(&su)", &engine, &seed))
    g_variant_builder_add_value (&builder, attempt (context, engine, seed, sizes, links));

  g_autoptr (GVariant) reply = g_variant_ref_sink (g_variant_builder_end (&builder));
  return tfsm_file_write_descriptor (STDOUT_FILENO, g_variant_get_data (reply),
                                     g_variant_get_size (reply), NULL)
             ? 0
             : 1;
}
