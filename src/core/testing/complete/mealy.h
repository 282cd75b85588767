/* A minimal untimed machine as arrays, with a shortest word for each pair of states that some word
 * tells apart. Only inputs that both states accept count, so a partial machine may have pairs
 * without one. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

typedef struct
{
  guint n_states;
  guint n_inputs;
  TfsmId initial;
  TfsmId time;     /* the input ½, which is the last; or TFSM_NONE */
  TfsmId *next;    /* by state and input; TFSM_NONE where there is no answer */
  TfsmId *outputs; /* likewise */
  TfsmId *first;   /* by two states: the first input of that word, or TFSM_NONE */
} TfsmMealy;

/* The inputs keep their numbers. Without @with_time the ½ steps are left out. */
TfsmMealy *tfsm_mealy_new (const TfsmMachine *machine, gboolean with_time);
void tfsm_mealy_free (TfsmMealy *mealy);

/* Fills in @first, in time n² for each input. */
void tfsm_mealy_separate_states (TfsmMealy *mealy);

static inline TfsmId
tfsm_mealy_next (const TfsmMealy *mealy, TfsmId state, TfsmId input)
{
  return mealy->next[(gsize) state * mealy->n_inputs + input];
}

static inline TfsmId
tfsm_mealy_output (const TfsmMealy *mealy, TfsmId state, TfsmId input)
{
  return mealy->outputs[(gsize) state * mealy->n_inputs + input];
}

static inline gboolean
tfsm_mealy_can_separate (const TfsmMealy *mealy, TfsmId a, TfsmId b)
{
  return mealy->first[(gsize) a * mealy->n_states + b] != TFSM_NONE;
}

/* What @input adds to the length of a suite. Time is free. */
static inline guint
tfsm_mealy_cost (const TfsmMealy *mealy, TfsmId input)
{
  return input != mealy->time;
}

/* Appends the word for two states that have one to @word, an array of TfsmId. */
void tfsm_mealy_append_separator (const TfsmMealy *mealy, TfsmId a, TfsmId b, GArray *word);

/* The length of the shortest start of @word that tells @a from @b, or 0. */
guint tfsm_mealy_find_difference (const TfsmMealy *mealy, TfsmId a, TfsmId b, const GArray *word);

static inline GArray *
tfsm_inputs_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (TfsmId));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmMealy, tfsm_mealy_free)
