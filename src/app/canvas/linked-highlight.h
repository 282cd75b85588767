/* What the panes of a window light up together: what is pointed at, what is selected, and where the
 * simulator stands. Emits "changed". */
#pragma once

#include "views/links.h"
#include "views/simulation.h"

#include <gtk/gtk.h>

typedef enum
{
  TFSM_HIGHLIGHT_HOVER,
  TFSM_HIGHLIGHT_SELECTION,
  TFSM_N_HIGHLIGHT_KINDS
} TfsmHighlightKind;

#define TFSM_TYPE_LINKED_HIGHLIGHT (tfsm_linked_highlight_get_type ())
G_DECLARE_FINAL_TYPE (TfsmLinkedHighlight, tfsm_linked_highlight, TFSM, LINKED_HIGHLIGHT, GObject)

/* That of the window that @widget is in. */
TfsmLinkedHighlight *tfsm_linked_highlight_of (GtkWidget *widget);

/* Takes @links, which may be NULL. @source is whoever it comes from, and is only compared. */
void tfsm_linked_highlight_set (TfsmLinkedHighlight *self,
                                TfsmHighlightKind kind,
                                TfsmLinks *links,
                                gconstpointer source);
const TfsmLinks *tfsm_linked_highlight_get (TfsmLinkedHighlight *self, TfsmHighlightKind kind);
gboolean tfsm_linked_highlight_is_from (TfsmLinkedHighlight *self,
                                        TfsmHighlightKind kind,
                                        gconstpointer source);

/* @simulation may be NULL. */
void tfsm_linked_highlight_set_run (TfsmLinkedHighlight *self,
                                    TfsmSimulation *simulation,
                                    TfsmInstant instant);
const TfsmSimulation *tfsm_linked_highlight_get_run (TfsmLinkedHighlight *self,
                                                     TfsmInstant *instant);
