#include "app/canvas/linked-highlight.h"

struct _TfsmSpotlight
{
  GObject parent_instance;

  TfsmLinks *links[TFSM_N_ATTENTIONS];
  gconstpointer sources[TFSM_N_ATTENTIONS];
  TfsmSimulation *simulation;
  TfsmInstant instant;
};

G_DEFINE_FINAL_TYPE (TfsmSpotlight, tfsm_spotlight, G_TYPE_OBJECT)

static guint changed_signal;

TfsmSpotlight *
tfsm_spotlight_of (GtkWidget *widget)
{
  GObject *window = G_OBJECT (gtk_widget_get_root (widget));

  if (!g_object_get_data (window, "spotlight"))
    g_object_set_data_full (window, "spotlight", g_object_new (TFSM_TYPE_SPOTLIGHT, NULL),
                            g_object_unref);
  return g_object_get_data (window, "spotlight");
}

void
tfsm_spotlight_set (TfsmSpotlight *self,
                    TfsmAttention attention,
                    TfsmLinks *links,
                    gconstpointer source)
{
  g_autoptr (TfsmLinks) old = self->links[attention];

  self->links[attention] = links;
  self->sources[attention] = source;
  g_signal_emit (self, changed_signal, 0);
}

const TfsmLinks *
tfsm_spotlight_get (TfsmSpotlight *self, TfsmAttention attention)
{
  return self->links[attention];
}

gboolean
tfsm_spotlight_is_from (TfsmSpotlight *self, TfsmAttention attention, gconstpointer source)
{
  return self->sources[attention] == source;
}

void
tfsm_spotlight_set_run (TfsmSpotlight *self, TfsmSimulation *simulation, TfsmInstant instant)
{
  g_autoptr (TfsmSimulation) old = self->simulation;

  self->simulation = simulation ? tfsm_simulation_ref (simulation) : NULL;
  self->instant = instant;
  g_signal_emit (self, changed_signal, 0);
}

const TfsmSimulation *
tfsm_spotlight_get_run (TfsmSpotlight *self, TfsmInstant *instant)
{
  *instant = self->instant;
  return self->simulation;
}

static void
tfsm_spotlight_finalize (GObject *object)
{
  TfsmSpotlight *self = TFSM_SPOTLIGHT (object);

  for (guint attention = 0; attention < TFSM_N_ATTENTIONS; attention++)
    g_clear_pointer (&self->links[attention], tfsm_links_free);
  g_clear_pointer (&self->simulation, tfsm_simulation_unref);
  G_OBJECT_CLASS (tfsm_spotlight_parent_class)->finalize (object);
}

static void
tfsm_spotlight_class_init (TfsmSpotlightClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_spotlight_finalize;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_SPOTLIGHT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tfsm_spotlight_init (TfsmSpotlight *self)
{
}
