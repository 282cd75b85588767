/* What stands out in a diagram. An export has only the marks that a merged machine has of itself.
 */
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

  /* In the order of TfsmDifference. */
  TFSM_MARK_SHARED = 1 << 7,
  TFSM_MARK_REMOVED = 1 << 8,
  TFSM_MARK_ADDED = 1 << 9,
  TFSM_MARK_CHANGED = 1 << 10,
} TfsmMark;

#define TFSM_MARKS_OF_CHANGES (TFSM_MARK_REMOVED | TFSM_MARK_ADDED | TFSM_MARK_CHANGED)

/* A card that is painted larger than it is, over its neighbours. */
typedef struct
{
  TfsmId state; /* TFSM_NONE if there is none */
  TfsmRect place;
} TfsmCallout;

/* The TfsmMark bits of each state and each edge of a machine. */
typedef struct
{
  guint16 *states;
  guint16 *edges;
  TfsmCallout *callout; /* set by painting, unless it is NULL */
} TfsmMarks;

void tfsm_marks_init (TfsmMarks *marks, const TfsmMachine *machine);
void tfsm_marks_clear (TfsmMarks *marks);

static inline guint
tfsm_difference_mark (TfsmDifference difference)
{
  return difference == TFSM_NOT_MERGED ? 0 : (guint) TFSM_MARK_SHARED << (difference - TFSM_SHARED);
}

/* All the marks of a state and of an edge. @marks may be NULL. */
static inline guint
tfsm_state_marks (const TfsmMachine *machine, const TfsmMarks *marks, TfsmId state)
{
  return (marks ? marks->states[state] : 0)
         | tfsm_difference_mark (tfsm_machine_state (machine, state)->difference);
}

static inline guint
tfsm_edge_marks (const TfsmMachine *machine, const TfsmMarks *marks, TfsmId edge)
{
  return (marks ? marks->edges[edge] : 0)
         | tfsm_difference_mark (tfsm_machine_edge (machine, edge)->difference);
}

/* Whether something with @marks is shared by two merged machines, and does not stand out. */
static inline gboolean
tfsm_marks_are_quiet (guint marks)
{
  return marks == TFSM_MARK_SHARED;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmMarks, tfsm_marks_clear)
