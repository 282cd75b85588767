/* Turns the pointer's moves on one canvas into edits. It knows no widget: points are those of the
 * scene, and each gesture ends in one step of the history, or in none. */
#pragma once

#include "edit/gestures/hit.h"
#include "edit/gestures/snap.h"
#include "edit/prompt.h"

typedef enum
{
  TFSM_TOOL_SELECT,
  TFSM_TOOL_STATE,
  TFSM_TOOL_TRANSITION,
  TFSM_TOOL_TIMEOUT,
} TfsmTool;

typedef enum
{
  TFSM_GESTURE_NONE,
  TFSM_GESTURE_PRESSED, /* and not moved far enough to be a drag */
  TFSM_GESTURE_BAND,
  TFSM_GESTURE_MOVE,
  TFSM_GESTURE_BEND,
  TFSM_GESTURE_LABEL,

  /* These end on a state. */
  TFSM_GESTURE_TRANSITION,
  TFSM_GESTURE_TIMEOUT,
  TFSM_GESTURE_HEAD,
  TFSM_GESTURE_TAIL,
  TFSM_GESTURE_START,
} TfsmGesture;

typedef struct
{
  TfsmPoint at;
  double zoom;
  gboolean extend; /* Shift: adds to the selection */
  gboolean loose;  /* Ctrl: no snapping */
} TfsmPointer;

/* All but @tool is read only. */
typedef struct
{
  TfsmBuffer *buffer;
  TfsmTool tool;
  TfsmPointer pointer;
  TfsmHit hover;

  TfsmGesture gesture;
  gboolean held; /* by the button; otherwise it ends with a click, or Enter */
  TfsmPoint origin;
  TfsmHit grabbed;
  TfsmId anchor; /* the state at the end of an arrow that stays */
  TfsmId aim;    /* the state at the end that moves, or TFSM_NONE */
  TfsmSnap snap;
  TfsmSelection *selected_before;
  TfsmSelection *subject; /* what was selected when it began: all that it changes */
  TfsmScene *scene;       /* that @hover and the gesture refer to */
  TfsmScene *preview;     /* a copy of it, as the gesture has changed it */
} TfsmGestures;

TfsmGestures *tfsm_gestures_new (TfsmBuffer *buffer);
void tfsm_gestures_free (TfsmGestures *gestures);

/* To be called when the buffer has changed: a gesture on an older machine is dropped. */
void tfsm_gestures_sync (TfsmGestures *gestures);

/* Pressing and releasing return a prompt if something is to be typed next. @count is 2 for a
 * double click. */
TfsmPrompt *tfsm_gestures_press (TfsmGestures *gestures, TfsmPointer pointer, guint count);
void tfsm_gestures_move (TfsmGestures *gestures, TfsmPointer pointer);
TfsmPrompt *tfsm_gestures_release (TfsmGestures *gestures);
void tfsm_gestures_leave (TfsmGestures *gestures);

/* Returns whether there was a gesture to cancel. */
gboolean tfsm_gestures_cancel (TfsmGestures *gestures);

/* Begins a gesture that ends on a state, for the selected state or edge, with no button held.
 * Returns whether the selection suits it. */
gboolean tfsm_gestures_begin (TfsmGestures *gestures, TfsmGesture gesture);

static inline gboolean
tfsm_gestures_is_aiming (const TfsmGestures *gestures)
{
  return gestures->gesture >= TFSM_GESTURE_TRANSITION;
}

/* Aims such a gesture at @state, or with TFSM_NONE at @point; and ends it there. */
void tfsm_gestures_aim (TfsmGestures *gestures, TfsmId state, TfsmPoint point);
TfsmPrompt *tfsm_gestures_finish (TfsmGestures *gestures);

/* The CSS name of the cursor that says what a press would do. */
const char *tfsm_gestures_cursor (const TfsmGestures *gestures);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmGestures, tfsm_gestures_free)
