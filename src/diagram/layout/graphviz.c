#include "config.h"

#include "diagram/layout/graphviz.h"

#include "core/util/program.h"
#include "diagram/layout/graphviz-protocol.h"

#include <signal.h>

#define HELPER_NAME "tfsm-layout"

typedef struct
{
  GSubprocess *process;
  GBytes *reply;
  gboolean done;
} Exchange;

static char *
find_helper (void)
{
  const char *chosen = g_getenv ("TFSM_LAYOUT_HELPER");

  return chosen ? g_strdup (chosen) : tfsm_find_helper (HELPER_NAME, "diagram");
}

static GBytes *
encode (const TfsmGraph *graph, const TfsmAttempt *attempts, guint n_attempts, guint seconds)
{
  GVariantBuilder tries = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(su)"));
  GVariantBuilder links = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(uuddd)"));
  GVariant *sizes = g_variant_new_fixed_array (G_VARIANT_TYPE ("(dd)"), graph->sizes,
                                               graph->n_nodes, sizeof (TfsmPoint));

  for (guint i = 0; i < n_attempts; i++)
    g_variant_builder_add (&tries, "(su)", attempts[i].engine, attempts[i].seed);
  for (guint i = 0; i < graph->links->len; i++)
    {
      const TfsmLink *link = &g_array_index (graph->links, TfsmLink, i);

      g_variant_builder_add (&links, "(uuddd)", link->from, link->to, link->length, link->label.x,
                             link->label.y);
    }

  g_autoptr (GVariant) request =
      g_variant_ref_sink (g_variant_new ("(ua(su)@a(dd)a(uuddd))", seconds, &tries, sizes, &links));
  return g_variant_get_data_as_bytes (request);
}

static GPtrArray *
decode (GBytes *bytes, guint n_nodes, guint n_attempts)
{
  g_autoptr (GVariant) reply = g_variant_ref_sink (
      g_variant_new_from_bytes (G_VARIANT_TYPE (TFSM_LAYOUT_REPLY), bytes, FALSE));
  g_autoptr (GPtrArray) layouts = g_ptr_array_new_with_free_func (g_free);

  if (g_variant_n_children (reply) != n_attempts)
    return NULL;
  for (guint attempt = 0; attempt < n_attempts; attempt++)
    {
      g_autoptr (GVariant) layout = g_variant_get_child_value (reply, attempt);
      gsize count = 0;
      const TfsmPoint *centres = g_variant_get_fixed_array (layout, &count, sizeof (TfsmPoint));

      if (count != n_nodes)
        return NULL;
      for (gsize i = 0; i < count; i++)
        if (!isfinite (centres[i].x + centres[i].y))
          return NULL;
      g_ptr_array_add (layouts, g_memdup2 (centres, count * sizeof (TfsmPoint)));
    }
  return g_steal_pointer (&layouts);
}

static void
on_reply (GObject *source, GAsyncResult *result, gpointer data)
{
  Exchange *exchange = data;

  g_subprocess_communicate_finish (exchange->process, result, &exchange->reply, NULL, NULL);
  exchange->done = TRUE;
}

static gboolean
on_time_up (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_REMOVE;
}

static void
pass_on_cancellation (GCancellable *source, gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
}

static GBytes *
communicate (GSubprocess *process, GBytes *request, guint seconds, GCancellable *cancellable)
{
  g_autoptr (GMainContext) context = g_main_context_new ();
  g_autoptr (GSource) timer = g_timeout_source_new (seconds * 1000);
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  gulong link = cancellable ? g_cancellable_connect (cancellable, G_CALLBACK (pass_on_cancellation),
                                                     stop, NULL)
                            : 0;
  Exchange exchange = { process, NULL, FALSE };

  g_main_context_push_thread_default (context);
  g_source_set_callback (timer, on_time_up, stop, NULL);
  g_source_attach (timer, context);
  g_subprocess_communicate_async (process, request, stop, on_reply, &exchange);
  while (!exchange.done)
    g_main_context_iteration (context, TRUE);

  g_subprocess_force_exit (process);
  g_source_destroy (timer);
  g_cancellable_disconnect (cancellable, link);

  /* The parts of a cancelled exchange finish one by one, and hold the context until they have. */
  while (g_main_context_iteration (context, FALSE))
    continue;
  g_main_context_pop_thread_default (context);
  return exchange.reply;
}

GBytes *
tfsm_graphviz_ask (const char *argument, GBytes *request, guint seconds, GCancellable *cancellable)
{
  g_autofree char *helper = find_helper ();
  g_autoptr (GSubprocess) process =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                            | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                        NULL, helper, argument, NULL);

  if (!process)
    return NULL;

  /* A helper that dies before it has read the request must not take this program with it. */
  (void) signal (SIGPIPE, SIG_IGN);
  return communicate (process, request, seconds, cancellable);
}

GPtrArray *
tfsm_graphviz_place (const TfsmGraph *graph,
                     const TfsmAttempt *attempts,
                     guint n_attempts,
                     guint seconds,
                     GCancellable *cancellable)
{
  g_autoptr (GBytes) request = encode (graph, attempts, n_attempts, seconds);
  g_autoptr (GBytes) reply = tfsm_graphviz_ask (NULL, request, seconds, cancellable);

  return reply ? decode (reply, graph->n_nodes, n_attempts) : NULL;
}
