/* Shared by canvas-editor.c, which takes the pointer, and canvas-editor-actions.c, which takes
 * commands. */
#pragma once

#include "app/canvas/canvas-editor.h"
#include "app/canvas/inline-entry.h"
#include "diagram/paint/scene-cache.h"
#include "edit/gestures/gestures.h"

struct _TfsmCanvasEditor
{
  GtkBox parent_instance;

  GtkWidget *banner;
  GtkWidget *body;
  GtkWidget *tools;
  TfsmCanvas *canvas;
  TfsmInlineEntry *entry;
  GtkWidget *first_steps;
  GtkLabel *hint;
  GtkPopoverMenu *menu;
  GMenuModel *state_menu;
  GMenuModel *edge_menu;
  GMenuModel *canvas_menu;

  TfsmDocument *document;
  GSignalGroup *signals;
  TfsmGestures *gestures; /* NULL without a document */
  TfsmSceneCache *cache;
  GSimpleActionGroup *actions;
  gboolean shows_hints;
  gboolean pointer_inside;
  TfsmPoint pointer; /* in the widget */
  guint scroll_tick;
  guint nudges; /* the series of the arrow keys, for as long as the selection stays */
};

/* Shows the effect of a call to the editor. Takes @prompt, which may be NULL. */
void tfsm_canvas_editor_follow (TfsmCanvasEditor *self, TfsmPrompt *prompt);

/* Opens the menu for the selection at @point, in the widget. */
void tfsm_canvas_editor_show_menu (TfsmCanvasEditor *self, TfsmPoint point);

void tfsm_canvas_editor_add_actions (TfsmCanvasEditor *self);
void tfsm_canvas_editor_update_actions (TfsmCanvasEditor *self);
