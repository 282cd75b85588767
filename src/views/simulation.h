/* A timed word, run on one machine or two, as a list of the moments at which something happens. */
#pragma once

#include "core/model/word.h"
#include "core/symbolic/segments.h"

#define TFSM_MOST_TRACKS 2

/* A point in a run: a time, and how many inputs have been sent by then. */
typedef struct
{
  TfsmTime time;
  guint sent;
} TfsmInstant;

/* Where one machine is at an instant. */
typedef struct
{
  TfsmId state; /* of its table; TFSM_NONE once it has had no answer, or reached a deadline */
  TfsmTime clock;
  TfsmId edge;          /* the transition or timeout that has just been taken, or TFSM_NONE */
  const char *output;   /* of that edge; NULL for a silent timeout */
  TfsmTime other_clock; /* in a folded product, that of the second machine */
} TfsmPosition;

typedef struct
{
  TfsmInstant instant;
  gboolean is_input;
  gboolean after_gap; /* timeouts since the moment before are left out */
  TfsmPosition positions[TFSM_MOST_TRACKS];
} TfsmMoment;

typedef struct
{
  guint n_tracks;
  TfsmSegments *segments[TFSM_MOST_TRACKS];
  char *refusals[TFSM_MOST_TRACKS]; /* why each has no answer, or NULL */
  TfsmWord *word;
  GArray *moments;
  guint difference; /* the first moment at which the two answer or speak differently, or 0 */
  char *observed;   /* what an implementation did instead at the last moment, or NULL */
} TfsmSimulation;

/* @b may be NULL. The run goes on until @end, if that is after the last input. Fails if a machine
 * has errors, or as tfsm_run() does. */
TfsmSimulation *tfsm_simulation_new (
    const TfsmMachine *a, const TfsmMachine *b, TfsmWord *word, TfsmTime end, GError **error);
TfsmSimulation *tfsm_simulation_ref (TfsmSimulation *simulation);
void tfsm_simulation_unref (TfsmSimulation *simulation);

/* Makes the run of one machine that of a failed test, before it is shared. */
void tfsm_simulation_set_observed (TfsmSimulation *simulation, const char *observed);

static inline const TfsmMoment *
tfsm_simulation_moment (const TfsmSimulation *simulation, guint number)
{
  return &g_array_index (simulation->moments, TfsmMoment, number);
}

/* The instant at @place, which counts moments and may lie between two. */
TfsmInstant tfsm_simulation_instant (const TfsmSimulation *simulation, double place);

/* Where any machine is at @instant of @word. */
TfsmPosition tfsm_locate (const TfsmTable *table, const TfsmWord *word, TfsmInstant instant);

typedef struct
{
  TfsmGuard guard;    /* cut off at the timeout */
  const char *output; /* both NULL for no answer */
  const char *target;
  gint64 after;
} TfsmAnswer;

/* "o", "o after 2" or "no answer". */
char *tfsm_answer_to_string (const TfsmAnswer *answer);

typedef struct
{
  const char *input;
  TfsmAnswer answers[TFSM_MOST_TRACKS];
  guint n_answers;  /* 2 only if two machines differ in the guard or the output */
  gboolean differs; /* in the output */
} TfsmEnabledInput;

/* A TfsmEnabledInput for each input that some machine answers at @instant, with those that tell
 * the machines apart first. The names belong to @simulation. */
GArray *tfsm_simulation_enabled (const TfsmSimulation *simulation, TfsmInstant instant);

/* "i: [0,1) o1 → s0", with a line for each machine where their answers are not the same. */
char *tfsm_enabled_input_describe (const TfsmEnabledInput *enabled);

/* Finds the first time after @instant at which a guard begins or ends, or a timeout expires. */
gboolean
tfsm_simulation_next_change (const TfsmSimulation *simulation, TfsmInstant instant, TfsmTime *time);

/* The same for the first output or deadline that waiting brings. */
gboolean
tfsm_simulation_next_output (const TfsmSimulation *simulation, TfsmInstant instant, TfsmTime *time);

/* A round time to wait for by hand, which suits the constants of the first machine. */
TfsmTime tfsm_simulation_suggest_delay (const TfsmSimulation *simulation);

/* Whether waiting ever brings one, in any state. */
gboolean tfsm_simulation_has_events (const TfsmSimulation *simulation);

/* The transition whose output is awaited in @state of @table, or NULL for a state of the user's. */
const TfsmEdge *tfsm_find_delayed (const TfsmTable *table, TfsmId state);

/* Where the machine of @track is at @instant, or why it is nowhere. */
char *tfsm_simulation_describe (const TfsmSimulation *simulation, guint track, TfsmInstant instant);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSimulation, tfsm_simulation_unref)
