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

/* Fails if a generated machine of this size is over @budget, or would not fit in memory with its
 * text. @what, marked with N_(), names it in the message. */
gboolean tfsm_budget_allows (const TfsmBudget *budget,
                             const char *what,
                             guint64 states,
                             guint64 transitions,
                             GError **error);

/* Fails if @bytes more would not fit in memory. */
gboolean tfsm_memory_allows (const char *what, guint64 bytes, GError **error);

/* Counts the work of a search whose cost may be far more than the size of its input. A step is
 * about what it takes to compare two transitions. */
typedef struct
{
  const TfsmBudget *budget;
  guint64 steps;
  guint64 most;
} TfsmWork;

/* For an input of @size states and edges. Work that is @modest stays linear in that, so a caller
 * can try a quick method before a thorough one. Other work may take about a second more, or as much
 * longer as the budget has more states than usual. */
TfsmWork tfsm_work_new (const TfsmBudget *budget, guint64 size, gboolean modest);

/* Fails if @work has had too many steps, or is cancelled. */
gboolean tfsm_work_continues (const TfsmWork *work, const char *what, GError **error);

/* Fails if the work was cancelled. Cheap enough for every turn of a loop. */
gboolean tfsm_budget_continues (const TfsmBudget *budget, GError **error);

/* Writes @count for people, with its thousands grouped. */
char *tfsm_count_to_string (guint64 count);
