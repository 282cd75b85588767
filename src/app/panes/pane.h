/* The frame around one machine on a page: its title and size, the search, the table, and why there
 * is no diagram if there is none. TfsmDocumentPane fills it with an editor, and TfsmResultPane with
 * a result. */
#pragma once

#include "app/panes/result-view.h"

#define TFSM_TYPE_PANE (tfsm_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (TfsmPane, tfsm_pane, TFSM, PANE, GtkBox)

/* What a pane shows. The frame frees the strings. */
typedef struct
{
  TfsmCanvas *canvas;
  TfsmResultView *result;     /* if the canvas is its; otherwise NULL */
  TfsmViewOptions *options;   /* what part of the machine is drawn */
  const TfsmMachine *machine; /* all of it, for the table and the search; or NULL */
  char *title;                /* NULL for the "title" property */
  char *name;                 /* for files; NULL while the pane is empty */
  char *size;
  GError *error; /* why there is no diagram, or NULL */
  gboolean busy;
  gboolean offers_opening;
} TfsmPaneContent;

struct _TfsmPaneClass
{
  GtkBoxClass parent_class;

  void (*describe) (TfsmPane *self, TfsmPaneContent *content);
  void (*show_state) (TfsmPane *self, const char *name);

  /* What the formats for machines are written from, or NULL. */
  const TfsmMachine *(*get_exported) (TfsmPane *self);

  /* The state that is selected, or NULL. */
  const char *(*get_selected) (TfsmPane *self);

  /* To be called when the centre or the hidden symbols of the options have been changed. */
  void (*show_part) (TfsmPane *self);
  void (*set_style) (TfsmPane *self, TfsmStyle style);
};

/* For subclasses: the widget with the diagram, and word that what it shows has changed. */
void tfsm_pane_set_child (TfsmPane *self, GtkWidget *child);
void tfsm_pane_refresh (TfsmPane *self);

/* The actions that it has as "pane". Subclasses add to them, and pages have buttons for them. */
GActionGroup *tfsm_pane_get_actions (TfsmPane *self);

/* Enables one of them or not, and gives it @state unless that is NULL. */
void tfsm_pane_set_action (TfsmPane *self, const char *name, gboolean enabled, GVariant *state);

/* If a pane within @widget fills the page, gives the others their places back. */
void tfsm_pane_restore_all (GtkWidget *widget);

void tfsm_pane_focus (TfsmPane *self);

/* The pane that has the focus, or else the first one that is visible in @widget. */
TfsmPane *tfsm_pane_find_active (GtkWidget *widget);
