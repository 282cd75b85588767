/* Shared by pane.c and pane-footer.c, which show things, and pane-actions.c, which takes commands.
 */
#pragma once

#include "app/canvas/minimap-view.h"
#include "app/panels/state-table.h"
#include "app/panes/pane.h"

typedef struct
{
  AdwBin *title_bin;
  GtkLabel *title;
  GtkLabel *size;
  GtkSpinner *spinner;
  GtkButton *enlarge_button;
  GtkSearchBar *search_bar;
  GtkEditable *search;
  GtkLabel *matches;
  GtkOverlay *diagram;
  TfsmStateTable *table;
  TfsmMinimapView *minimap;
  GtkWidget *view_bar;
  GtkMenuButton *legend_button;
  GtkMenuButton *hide_button;
  GtkWidget *overview_hint;
  GtkLabel *zoom;
  GtkWidget *notice;
  GtkImage *notice_icon;
  GtkLabel *notice_text;
  GtkWidget *offers;
  GtkWidget *opening_offers;
  GtkWidget *footer;
  GtkLabel *footer_text;
  GtkWidget *whole_button;

  TfsmPaneContent content; /* as of the last refresh */
  GSimpleActionGroup *actions;
  char *fixed_title;
  char *placeholder;
  gboolean shows_table;
  GPtrArray *hidden_neighbours;
  GSignalGroup *canvas_signals;
  guint viewport_idle;
  guint progress_timer;
  guint match; /* the one of the search that is shown */
} TfsmPanePrivate;

TfsmPanePrivate *tfsm_pane_private (TfsmPane *self);

void tfsm_pane_init_footer (TfsmPanePrivate *pane);
void tfsm_pane_update_footer (TfsmPanePrivate *pane);
void tfsm_pane_add_actions (TfsmPane *self);
void tfsm_pane_update_actions (TfsmPane *self);
