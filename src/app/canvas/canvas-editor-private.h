/* Shared by board.c, which takes the pointer, and board-actions.c, which takes commands. */
#pragma once

#include "app/canvas/canvas-editor.h"
#include "app/canvas/inline-entry.h"
#include "edit/gestures.h"

struct _TfsmBoard
{
  GtkBox parent_instance;

  GtkWidget *banner;
  GtkWidget *body;
  GtkWidget *tools;
  TfsmCanvas *canvas;
  TfsmTyping *typing;
  GtkWidget *first_steps;
  GtkLabel *hint;
  GtkPopoverMenu *menu;
  GMenuModel *state_menu;
  GMenuModel *edge_menu;
  GMenuModel *canvas_menu;

  TfsmDocument *document;
  GSignalGroup *signals;
  TfsmEditor *editor; /* NULL without a document */
  GSimpleActionGroup *actions;
  gboolean roomy;
  gboolean pointer_inside;
  TfsmPoint pointer; /* in the widget */
  guint scroll_tick;
  guint nudges; /* the series of the arrow keys, for as long as the selection stays */
};

/* Shows the effect of a call to the editor. Takes @prompt, which may be NULL. */
void tfsm_board_follow (TfsmBoard *self, TfsmPrompt *prompt);

/* Opens the menu for the selection at @point, in the widget. */
void tfsm_board_show_menu (TfsmBoard *self, TfsmPoint point);

void tfsm_board_add_actions (TfsmBoard *self);
void tfsm_board_update_actions (TfsmBoard *self);
