/* A test suite: timed words that a machine accepts, each to be run from a reset. */
#pragma once

#include "core/model/table.h"
#include "core/model/word.h"

typedef struct
{
  TfsmWord *inputs;
  TfsmTime until;    /* it ends in waiting, if this is after the last input */
  TfsmWord *outputs; /* as tfsm_run() gives them; NULL if a file has not recorded them */
  guint line;        /* 0 if it does not come from a file */
} TfsmTest;

/* It never changes once it is shared. */
typedef struct
{
  GArray *tests;
  char *guarantee; /* a sentence; NULL for a suite from a file */
} TfsmSuite;

/* Waiting for some halves of a time unit, and then an input of the machine or TFSM_NONE. Such
 * delays add up as ticks do. */
typedef struct
{
  TfsmTick delay;
  TfsmId input;
} TfsmStep;

TfsmSuite *tfsm_suite_new (void);
TfsmSuite *tfsm_suite_ref (const TfsmSuite *suite);
void tfsm_suite_unref (TfsmSuite *suite);

static inline TfsmTest *
tfsm_suite_test (const TfsmSuite *suite, guint number)
{
  return &g_array_index (suite->tests, TfsmTest, number);
}

/* Its inputs and resets. */
guint64 tfsm_suite_length (const TfsmSuite *suite);

/* "3 tests, 12 inputs". */
char *tfsm_suite_summarize (const TfsmSuite *suite);

/* The test that @steps make, without outputs. */
TfsmTest tfsm_test_from_steps (const GArray *steps, const TfsmNames *inputs);
void tfsm_test_clear (TfsmTest *test);

/* Adds that test with the outputs that @table gives. Fails if it passes a limit of a run. */
gboolean
tfsm_suite_add (TfsmSuite *suite, const TfsmTable *table, const GArray *steps, GError **error);

/* The steps of a word, each delay replaced by one of the same region. */
GArray *tfsm_steps_from_word (const TfsmWord *word, TfsmTime until, const TfsmNames *inputs);

/* Fails, and sets @line, if @table does not accept a test or gives other outputs than it records.
 */
gboolean
tfsm_suite_fits (const TfsmSuite *suite, const TfsmTable *table, guint *line, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSuite, tfsm_suite_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmTest, tfsm_test_clear)
