/* Times what happens in the real window: a handler, and the frame that follows it, from layout to
 * the end of painting. The wait for the display's next frame is not counted. */
#pragma once

#include "app/canvas/canvas-editor-private.h"

typedef struct
{
  GtkWidget *window;
  TfsmCanvasEditor *editor;
  TfsmDocument *document;
  TfsmBuffer *buffer;
  GPtrArray *kinds;  /* their names, in the order of their first use */
  GHashTable *times; /* a GArray of milliseconds for each */
  gint64 started;
  gint64 frame_started;
  gint64 frame_time;
  gboolean painted;
} Bench;

extern Bench bench;

GtkApplication *start_application (void);

/* Opens a window with @document, and waits for its layout. */
void open_window (GtkApplication *application, TfsmDocument *document);

/* The first visible widget of @type in @widget. */
GtkWidget *find (GtkWidget *widget, GType type);

void wait_for_frame (void);

/* These go around what is timed. */
void begin (void);
void end (const char *kind);

void record (const char *kind, gint64 microseconds);

/* Prints the times since the last report. */
void report (const char *title);
