/* A plain dense-time model of a TFSM, straight from Section 2. It knows nothing of ticks, regions
 * or tables, so the engine can be held against it. Times are in thousandths of a unit. */
#pragma once

#include "core/model/machine.h"
#include "core/model/word.h"

#define MILLI 1000
#define NO_BOUND (-1)

typedef struct
{
  int source;
  int target;
  const char *input; /* all strings are interned */
  const char *output;
  gint64 lower;
  gint64 upper; /* or NO_BOUND */
  gboolean lower_open;
  gboolean upper_open;
  gint64 after; /* this and the last two of a state are for reference-waiting.h alone */
} ReferenceTransition;

typedef struct
{
  gint64 timeout; /* or NO_BOUND */
  int target;
  const char *output;   /* or NULL */
  gboolean is_deadline; /* the timeout is none, but a deadline */
} ReferenceState;

typedef struct
{
  int initial;
  GArray *states;
  GArray *transitions;
} Reference;

typedef struct
{
  guint states;
  guint inputs;
  guint outputs;
  int constant;    /* the largest */
  double timeouts; /* the share of states with one */
  double gaps;     /* the share of guards that are left out */
} Shape;

/* States with no timeouts and no transitions. */
Reference *reference_new (guint n_states);

/* Such as "i0". */
const char *reference_symbol (char letter, int number);

/* A deterministic machine with point guards, gaps, and timeout chains and loops. */
Reference *reference_random (GRand *random, Shape shape);
Shape shape_random (GRand *random);

/* A copy with waits cut in two by extra timeouts, which changes no behaviour. */
Reference *reference_disguise (const Reference *reference, GRand *random);

/* Changes one output, target or timeout, which may or may not change the behaviour. */
void reference_mutate (Reference *reference, GRand *random);

/* An equivalent machine, one that is nearly so, or an unrelated one. */
Reference *reference_partner (const Reference *reference, GRand *random);

Reference *reference_from_machine (const TfsmMachine *machine);
Reference *reference_copy (const Reference *reference);
void reference_free (Reference *reference);

/* Goes through the text format. States are named with @letter, and every constant is multiplied by
 * @scale. */
char *reference_to_text (const Reference *reference, char letter, gint64 scale);
TfsmMachine *reference_to_machine (const Reference *reference);

gboolean reference_guard_holds (const ReferenceTransition *transition, gint64 clock);

/* Waits for @delay in @state, then sends @input. Returns the output, or NULL for no answer. */
const char *
reference_step (const Reference *reference, int *state, gint64 delay, const char *input);

/* The outputs, each followed by a space, up to the first input that has no answer. */
char *reference_run (const Reference *reference, const TfsmWord *word);

/* The fewest inputs that tell @a from @b, or 0, by trying every half unit of delay in every pair
 * of states. With @one_way, words that @a does not answer do not count. */
guint reference_distance (const Reference *a, const Reference *b, gboolean one_way);

/* Mostly follows the transitions of @guide, so that long words are accepted too. */
TfsmWord *word_random (GRand *random, const Reference *guide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Reference, reference_free)
