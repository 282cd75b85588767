#include "app/canvas/linked-highlight.h"

struct _TfsmLinkedHighlight
{
  GObject parent_instance;

  TfsmLinks *links[TFSM_N_HIGHLIGHT_KINDS];
  gconstpointer sources[TFSM_N_HIGHLIGHT_KINDS];
  TfsmSimulation *simulation;
  TfsmInstant instant;
};

G_DEFINE_FINAL_TYPE (TfsmLinkedHighlight, tfsm_linked_highlight, G_TYPE_OBJECT)

static guint changed_signal;

TfsmLinkedHighlight *
tfsm_linked_highlight_of (GtkWidget *widget)
{
  GObject *window = G_OBJECT (gtk_widget_get_root (widget));

  if (!g_object_get_data (window, "highlight"))
    g_object_set_data_full (window, "highlight", g_object_new (TFSM_TYPE_LINKED_HIGHLIGHT, NULL),
                            g_object_unref);
  return g_object_get_data (window, "highlight");
}

void
tfsm_linked_highlight_set (TfsmLinkedHighlight *self,
                           TfsmHighlightKind kind,
                           TfsmLinks *links,
                           gconstpointer source)
{
  g_autoptr (TfsmLinks) old = self->links[kind];

  self->links[kind] = links;
  self->sources[kind] = source;
  g_signal_emit (self, changed_signal, 0);
}

const TfsmLinks *
tfsm_linked_highlight_get (TfsmLinkedHighlight *self, TfsmHighlightKind kind)
{
  return self->links[kind];
}

gboolean
tfsm_linked_highlight_is_from (TfsmLinkedHighlight *self,
                               TfsmHighlightKind kind,
                               gconstpointer source)
{
  return self->sources[kind] == source;
}

void
tfsm_linked_highlight_set_run (TfsmLinkedHighlight *self,
                               TfsmSimulation *simulation,
                               TfsmInstant instant)
{
  g_autoptr (TfsmSimulation) old = self->simulation;

  self->simulation = simulation ? tfsm_simulation_ref (simulation) : NULL;
  self->instant = instant;
  g_signal_emit (self, changed_signal, 0);
}

const TfsmSimulation *
tfsm_linked_highlight_get_run (TfsmLinkedHighlight *self, TfsmInstant *instant)
{
  *instant = self->instant;
  return self->simulation;
}

static void
tfsm_linked_highlight_finalize (GObject *object)
{
  TfsmLinkedHighlight *self = TFSM_LINKED_HIGHLIGHT (object);

  for (guint kind = 0; kind < TFSM_N_HIGHLIGHT_KINDS; kind++)
    g_clear_pointer (&self->links[kind], tfsm_links_free);
  g_clear_pointer (&self->simulation, tfsm_simulation_unref);
  G_OBJECT_CLASS (tfsm_linked_highlight_parent_class)->finalize (object);
}

static void
tfsm_linked_highlight_class_init (TfsmLinkedHighlightClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_linked_highlight_finalize;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_LINKED_HIGHLIGHT, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
tfsm_linked_highlight_init (TfsmLinkedHighlight *self)
{
}
