/* A numbered set of names: the states, the inputs or the outputs of a machine. */
#pragma once

#include "core/util/append.h"

typedef guint32 TfsmId;

#define TFSM_NONE G_MAXUINT32
#define TFSM_HALF_NAME "½"

typedef struct TfsmNames TfsmNames;

TfsmNames *tfsm_names_new (void);
TfsmNames *tfsm_names_copy (const TfsmNames *names);
void tfsm_names_free (TfsmNames *names);

guint tfsm_names_count (const TfsmNames *names);
const char *tfsm_names_get (const TfsmNames *names, TfsmId id);

/* Returns TFSM_NONE if @name is not there. */
TfsmId tfsm_names_find (const TfsmNames *names, const char *name);

/* Returns the number of @name, which is added if it is new. */
TfsmId tfsm_names_add_bytes (TfsmNames *names, const char *name, gsize length);

static inline TfsmId
tfsm_names_add (TfsmNames *names, const char *name)
{
  return tfsm_names_add_bytes (names, name, strlen (name));
}

/* No other entry may have @name. */
void tfsm_names_rename (TfsmNames *names, TfsmId id, const char *name);

/* Adds all of @other. Returns, for each number there, the number here. */
TfsmId *tfsm_names_merge (TfsmNames *names, const TfsmNames *other);

/* Makes @name into one that is not in @names and is short enough for a file. */
void tfsm_names_make_unique (const TfsmNames *names, GString *name);

/* Whether @c counts as white space. The invisible characters that come with pasted text do. */
gboolean tfsm_is_blank (gunichar c);

/* Write @name as files have it: bare where it can be, otherwise in quotes. */
void tfsm_name_append (GString *text, const char *name);
void tfsm_name_append_quoted (GString *text, const char *name);
char *tfsm_name_to_string (const char *name);
void tfsm_names_append (GString *text, const TfsmNames *names, TfsmId id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmNames, tfsm_names_free)
