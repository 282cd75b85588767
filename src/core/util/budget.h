/* The documented limits, and the means to stop long work. */
#pragma once

#include <gio/gio.h>

#define TFSM_MAX_CONSTANT G_GINT64_CONSTANT (1000000000000)
#define TFSM_MAX_FILE_STATES 1000000
#define TFSM_MAX_FILE_SIZE ((gsize) 256 * 1024 * 1024)
#define TFSM_MAX_NAME_LENGTH 1024
#define TFSM_DEFAULT_STATE_LIMIT 5000000

/* Wherever a budget is taken, NULL and zero members stand for the defaults. */
typedef struct
{
  guint64 max_states; /* of a generated machine; it may have four times as many transitions */
  GCancellable *cancellable;
} TfsmBudget;

guint64 tfsm_budget_max_states (const TfsmBudget *budget);

/* Fails if a generated machine of this size is over @budget. @what, marked with N_(), names it
 * in the message. */
gboolean tfsm_budget_allows (const TfsmBudget *budget,
                             const char *what,
                             guint64 states,
                             guint64 transitions,
                             GError **error);

/* Fails if the work was cancelled. Cheap enough for every turn of a loop. */
gboolean tfsm_budget_continues (const TfsmBudget *budget, GError **error);

/* Writes @count for people, with its thousands grouped. */
char *tfsm_count_to_string (guint64 count);
