/* What the panes of a window light up together: what is pointed at, what is selected, and where the
 * simulator stands. Emits "changed". */
#pragma once

#include "views/links.h"
#include "views/simulation.h"

#include <gtk/gtk.h>

typedef enum
{
  TFSM_POINTED,
  TFSM_CHOSEN,
  TFSM_N_ATTENTIONS
} TfsmAttention;

#define TFSM_TYPE_SPOTLIGHT (tfsm_spotlight_get_type ())
G_DECLARE_FINAL_TYPE (TfsmSpotlight, tfsm_spotlight, TFSM, SPOTLIGHT, GObject)

/* That of the window that @widget is in. */
TfsmSpotlight *tfsm_spotlight_of (GtkWidget *widget);

/* Takes @links, which may be NULL. @source is whoever it comes from, and is only compared. */
void tfsm_spotlight_set (TfsmSpotlight *self,
                         TfsmAttention attention,
                         TfsmLinks *links,
                         gconstpointer source);
const TfsmLinks *tfsm_spotlight_get (TfsmSpotlight *self, TfsmAttention attention);
gboolean
tfsm_spotlight_is_from (TfsmSpotlight *self, TfsmAttention attention, gconstpointer source);

/* @simulation may be NULL. */
void tfsm_spotlight_set_run (TfsmSpotlight *self, TfsmSimulation *simulation, TfsmInstant instant);
const TfsmSimulation *tfsm_spotlight_get_run (TfsmSpotlight *self, TfsmInstant *instant);
