/* What simulator.c, which keeps the run and shows it, shares with simulator-actions.c. */
#pragma once

#include "app/panels/axis-view.h"
#include "app/panels/input-list.h"
#include "app/panels/simulator.h"

struct _TfsmSimulator
{
  GtkBox parent_instance;

  GtkEditable *entry;
  GtkButton *play_button;
  GtkWidget *listen_button;
  TfsmAxisView *axis;
  GtkEditable *delay;
  TfsmInputList *inputs;
  GtkLabel *status;
  GtkLabel *abstraction;

  GSignalGroup *documents[TFSM_MOST_TRACKS];
  TfsmWord *word;
  TfsmTime end;
  TfsmMachine *machines[TFSM_MOST_TRACKS]; /* what the latest run started from */
  char *observed;                          /* at the end of the word, in a failed test of @tested */
  TfsmMachine *tested;
  GCancellable *job;
  double destination; /* of that job */
  gboolean play_when_ready;
  TfsmSimulation *simulation; /* NULL if a machine has errors */
  double place;
  gboolean setting_text;
  gboolean has_typed_delay;
  gboolean word_is_unreadable; /* the status says so, until it is mended */
  guint tick;
  double played; /* the place that playing has reached */
  gint64 last_frame;
};

/* A place counts the moments of the run, and may lie between two. */
double tfsm_simulator_last_place (TfsmSimulator *self);
void tfsm_simulator_go_to (TfsmSimulator *self, double place);
void tfsm_simulator_stop_playing (TfsmSimulator *self);

/* The instant that is shown. */
TfsmInstant tfsm_simulator_now (TfsmSimulator *self);

/* Where stepping by hand goes on from. The step before may still be running. */
TfsmInstant tfsm_simulator_cursor (TfsmSimulator *self);

/* Goes on from the cursor, in place of what came after it. @input may be NULL. */
void tfsm_simulator_go_on (TfsmSimulator *self, const char *input, TfsmTime time);

/* Puts @text in the status line. */
void tfsm_simulator_say (TfsmSimulator *self, const char *text, gboolean is_error);

void tfsm_simulator_install_actions (GtkWidgetClass *widget_class);
