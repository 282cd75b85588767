/* What stands out in a diagram on the screen. Exports have no marks. */
#pragma once

#include "core/model/machine.h"
#include "diagram/scene/geometry.h"

typedef enum
{
  TFSM_MARK_SELECTED = 1 << 0,
  TFSM_MARK_HOVERED = 1 << 1,
  TFSM_MARK_LIT = 1 << 2, /* it stands for what is pointed at or selected elsewhere */
  TFSM_MARK_ERROR = 1 << 3,
  TFSM_MARK_WARNING = 1 << 4,
  TFSM_MARK_FOCUS = 1 << 5,   /* a state whose edges are to stand out from all the rest */
  TFSM_MARK_CURRENT = 1 << 6, /* in the simulator */
} TfsmMark;

/* A card that is painted larger than it is, over its neighbours. */
typedef struct
{
  TfsmId state; /* TFSM_NONE if there is none */
  TfsmRect place;
} TfsmCallout;

/* The TfsmMark bits of each state and each edge of a machine. */
typedef struct
{
  guint8 *states;
  guint8 *edges;
  TfsmCallout *callout; /* set by painting, unless it is NULL */
} TfsmMarks;

void tfsm_marks_init (TfsmMarks *marks, const TfsmMachine *machine);
void tfsm_marks_clear (TfsmMarks *marks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmMarks, tfsm_marks_clear)
