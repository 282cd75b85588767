/* What a statement of a file carries besides behaviour: comments and drawing data. */
#pragma once

#include <glib.h>

typedef enum
{
  TFSM_DRAWING_X,       /* the centre of a state, in pixels at 100% */
  TFSM_DRAWING_Y,       /* grows downwards */
  TFSM_DRAWING_BEND,    /* degrees by which an edge leaves to the left of the straight line */
  TFSM_DRAWING_ANGLE,   /* where a self-loop stands: degrees, counter-clockwise from the right */
  TFSM_DRAWING_LABEL_X, /* from the middle of an edge to the centre of its label */
  TFSM_DRAWING_LABEL_Y,
  TFSM_N_DRAWING_KEYS
} TfsmDrawingKey;

/* How a machine is drawn. */
typedef enum
{
  TFSM_STYLE_AUTOMATIC,
  TFSM_STYLE_PLAIN,         /* circles and arcs */
  TFSM_STYLE_COMPACT,       /* cards, in one of the two ways below */
  TFSM_STYLE_COMPACT_FULL,  /* with the symbols as they are */
  TFSM_STYLE_COMPACT_SHORT, /* with short names for the long ones, and a legend */
  TFSM_N_STYLES
} TfsmStyle;

/* The way that an arrow takes between its states. */
typedef struct
{
  float turn;    /* its bend, or the angle of a loop */
  float label_x; /* from the middle of the curve to the centre of the label */
  float label_y;
} TfsmRoute;

typedef struct
{
  guint set : 28; /* a bit for each key that the user has fixed */
  guint has_route : 1;
  guint style : 3; /* a TfsmStyle; only of the header */
  TfsmRoute route; /* chosen by the router; it holds until an edit touches the arrow */
  double values[TFSM_N_DRAWING_KEYS];
} TfsmDrawing;

typedef struct
{
  char *above;   /* the comment lines and blank lines before the statement, each with its \n */
  char *beside;  /* the comment at the end of its line, from the # on */
  char *foreign; /* drawing data under keys that are not ours, kept as written */
  TfsmDrawing drawing;
  GBytes *spline; /* the floats of a TfsmSpline, or NULL */
} TfsmNotes;

/* Both take NULL, which stands for no notes. */
TfsmNotes *tfsm_notes_copy (const TfsmNotes *notes);
void tfsm_notes_free (TfsmNotes *notes);

/* Returns the notes in @slot, making empty ones if there are none. */
TfsmNotes *tfsm_notes_ensure (TfsmNotes **slot);

/* Removes all the drawing data of ours from @notes, which may be NULL. */
void tfsm_notes_clear_drawing (TfsmNotes *notes);

/* The drawing data of @notes, which may be NULL. */
TfsmDrawing tfsm_notes_drawing (const TfsmNotes *notes);

static inline gboolean
tfsm_drawing_has (const TfsmDrawing *drawing, TfsmDrawingKey key)
{
  return (drawing->set & (1U << key)) != 0;
}

static inline void
tfsm_drawing_set (TfsmDrawing *drawing, TfsmDrawingKey key, double value)
{
  drawing->set |= 1U << key;
  drawing->values[key] = value;
}

gboolean tfsm_drawing_equal (const TfsmDrawing *a, const TfsmDrawing *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmNotes, tfsm_notes_free)
