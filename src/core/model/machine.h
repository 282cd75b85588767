/* A machine as a file states it, mistakes included (Definition 1). Analysis works on a TfsmTable.
 *
 * A machine is built by one owner and never changes once it is shared, so threads need no locks. */
#pragma once

#include "core/model/guard.h"
#include "core/model/names.h"
#include "core/model/notes.h"

typedef enum
{
  TFSM_TIMED,   /* a tfsm */
  TFSM_UNTIMED, /* an fsm over an alphabet with ½ */
} TfsmKind;

/* Stand where an edge has a symbol. They sort after the symbols of any alphabet. */
#define TFSM_HALF (G_MAXUINT32 - 2)
#define TFSM_TIMEOUT (G_MAXUINT32 - 1)

/* How a state or an edge of two merged machines differs between them. */
typedef enum
{
  TFSM_NOT_MERGED,
  TFSM_SHARED,
  TFSM_ONLY_IN_A,
  TFSM_ONLY_IN_B,
  TFSM_CHANGED, /* a state of both, with some edge that only one has */
} TfsmDifference;

/* A transition, a ½ step or a timeout. A timeout has TFSM_TIMEOUT for its input, and for its
 * output unless it has one. Its guard is the one tick at which it expires. A transition without an
 * output has the empty name, which is a symbol like any other. */
typedef struct
{
  TfsmId source;
  TfsmId target;
  TfsmId input;
  TfsmId output;
  TfsmGuard guard;
  guint line : 28;      /* 0 if the edge does not come from a file */
  guint guarded : 1;    /* without a written guard, @guard is TFSM_GUARD_ALWAYS */
  guint difference : 3; /* a TfsmDifference */
  TfsmNotes *notes;
  gint64 after; /* the time units by which the output of a transition is delayed */
} TfsmEdge;

typedef struct
{
  guint line;
  TfsmDifference difference;
  TfsmNotes *notes;
  gint64 deadline; /* the clock value that waiting must not reach, or 0 for none */
} TfsmState;

typedef enum
{
  TFSM_ORIGIN_NONE,
  TFSM_ORIGIN_REGION, /* an abstraction, with the regions of each state together and in order */
  TFSM_ORIGIN_POINT,  /* anything else that is made of one machine */
  TFSM_ORIGIN_PAIR,   /* made of two */
} TfsmOriginKind;

/* A state of a machine, and the ticks that have passed since it was entered. */
typedef struct
{
  TfsmId state;
  TfsmTick clock;
} TfsmAnchor;

/* Where in the machines that it all began with a generated state stands. */
typedef struct
{
  TfsmAnchor anchors[2]; /* the second only for a pair */
  TfsmTick span;         /* how many regions a folded state stands for; otherwise 1 */
} TfsmOrigin;

/* A further origin of @state, into which minimizing has merged another. */
typedef struct
{
  TfsmId state;
  TfsmOrigin origin;
} TfsmAbsorbed;

/* The statements that a file has once, and its end. */
typedef enum
{
  TFSM_PART_HEADER,
  TFSM_PART_NAME,
  TFSM_PART_INPUTS,
  TFSM_PART_OUTPUTS,
  TFSM_PART_INITIAL,
  TFSM_PART_END,
  TFSM_N_PARTS
} TfsmPart;

typedef struct
{
  TfsmKind kind;

  /* Whether an untimed machine may have ½ steps with outputs, and states without a ½ step. Under
   * the header "fsm 1" those are errors. */
  gboolean has_free_steps;

  char *name;     /* or NULL */
  TfsmId initial; /* or TFSM_NONE */
  TfsmNames *state_names;
  TfsmNames *inputs;
  TfsmNames *outputs;
  GArray *states; /* TfsmState */
  GArray *edges;  /* TfsmEdge */
  TfsmNotes *notes[TFSM_N_PARTS];
  TfsmOriginKind origin_kind;
  GArray *origins;  /* a TfsmOrigin for each state of a generated machine */
  GArray *absorbed; /* TfsmAbsorbed, or NULL */
} TfsmMachine;

TfsmMachine *tfsm_machine_new (TfsmKind kind);
TfsmMachine *tfsm_machine_ref (const TfsmMachine *machine);
void tfsm_machine_unref (TfsmMachine *machine);

/* An empty machine with the alphabets of @source, for states that inherit their origins from it. */
TfsmMachine *tfsm_machine_new_derived (const TfsmMachine *source, TfsmKind kind);

/* The same with the alphabets of both, for states whose origins are pairs. */
TfsmMachine *tfsm_machine_new_for_pairs (const TfsmMachine *a, const TfsmMachine *b, TfsmKind kind);

/* The origin of @state, which in a machine that is not generated is that state itself. */
TfsmOrigin tfsm_machine_origin (const TfsmMachine *machine, TfsmId state);

/* Adds a state with the name, the origin, the deadline and the difference of @state in @source. */
TfsmId tfsm_machine_inherit_state (TfsmMachine *machine, const TfsmMachine *source, TfsmId state);
void tfsm_machine_absorb (TfsmMachine *machine, TfsmId state, TfsmOrigin origin);

/* Returns the state called @name, which is added if it is new. */
TfsmId tfsm_machine_add_state (TfsmMachine *machine, const char *name);

/* Always adds a state, changing @name if it is taken or too long. */
TfsmId tfsm_machine_add_derived_state (TfsmMachine *machine, GString *name, TfsmOrigin origin);

/* Makes room for about @count edges in an empty machine, which spares copying them as it grows. */
void tfsm_machine_reserve_edges (TfsmMachine *machine, guint count);

/* Takes over the notes of @edge. Returns its number. */
TfsmId tfsm_machine_add_edge (TfsmMachine *machine, TfsmEdge edge);

/* max(M): the greatest finite constant in any guard, timeout, output delay or deadline. */
gint64 tfsm_machine_max_constant (const TfsmMachine *machine);
guint tfsm_machine_count_timeouts (const TfsmMachine *machine);

/* Its states and edges together. */
static inline guint64
tfsm_machine_size (const TfsmMachine *machine)
{
  return (guint64) machine->states->len + machine->edges->len;
}

/* The names of an edge's symbols, ½ among them. The output of a silent timeout is "". */
const char *tfsm_machine_input_name (const TfsmMachine *machine, TfsmId input);
const char *tfsm_machine_output_name (const TfsmMachine *machine, TfsmId output);

static inline const char *
tfsm_machine_state_name (const TfsmMachine *machine, TfsmId state)
{
  return tfsm_names_get (machine->state_names, state);
}

static inline TfsmState *
tfsm_machine_state (const TfsmMachine *machine, TfsmId state)
{
  return &g_array_index (machine->states, TfsmState, state);
}

static inline gboolean
tfsm_machine_is_merged (const TfsmMachine *machine)
{
  return machine->states->len > 0 && tfsm_machine_state (machine, 0)->difference != TFSM_NOT_MERGED;
}

static inline TfsmEdge *
tfsm_machine_edge (const TfsmMachine *machine, TfsmId edge)
{
  return &g_array_index (machine->edges, TfsmEdge, edge);
}

static inline TfsmEdge
tfsm_edge_guarded (TfsmId source, TfsmId target, TfsmGuard guard, TfsmId input, TfsmId output)
{
  return (TfsmEdge){ source, target, input, output, guard, .guarded = TRUE };
}

static inline TfsmEdge
tfsm_edge_unguarded (TfsmId source, TfsmId target, TfsmId input, TfsmId output)
{
  return (TfsmEdge){ source, target, input, output, TFSM_GUARD_ALWAYS };
}

static inline TfsmEdge
tfsm_edge_timeout (TfsmId source, TfsmId target, gint64 delay)
{
  return tfsm_edge_guarded (source, target, (TfsmGuard){ 2 * delay, 2 * delay }, TFSM_TIMEOUT,
                            TFSM_TIMEOUT);
}

/* @output may be TFSM_HALF or TFSM_TIMEOUT, for none. */
static inline TfsmEdge
tfsm_edge_timeout_with_output (TfsmId source, TfsmId target, gint64 delay, TfsmId output)
{
  TfsmEdge edge = tfsm_edge_timeout (source, target, delay);

  edge.output = output < TFSM_HALF ? output : TFSM_TIMEOUT;
  return edge;
}

/* Whether @edge is a timeout or a ½ step that gives an output. */
static inline gboolean
tfsm_edge_speaks (const TfsmEdge *edge)
{
  return edge->input >= TFSM_HALF && edge->output < TFSM_HALF;
}

/* Whether two edges of one machine give the same output at the same time, and lead to one state. */
static inline gboolean
tfsm_edges_agree (const TfsmEdge *a, const TfsmEdge *b)
{
  return a->output == b->output && a->after == b->after && a->target == b->target;
}

static inline gboolean
tfsm_edge_is_timeout (const TfsmEdge *edge)
{
  return edge->input == TFSM_TIMEOUT;
}

/* The value of a timeout, in time units. */
static inline gint64
tfsm_edge_delay (const TfsmEdge *edge)
{
  return edge->guard.first / 2;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmMachine, tfsm_machine_unref)
