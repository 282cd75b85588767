/* Names that look as if something else was meant: a guard, a timeout, a list or a catch-all. */
#pragma once

#include "core/model/problem.h"

typedef enum
{
  TFSM_NAME_OF_INPUT,
  TFSM_NAME_OF_OUTPUT,
  TFSM_NAME_OF_STATE,
} TfsmNameKind;

gboolean tfsm_name_is_suspect (const char *name, TfsmNameKind kind);

/* Adds a warning about such a name to @problems, unless they have a hundred already. */
void tfsm_warn_of_name (GPtrArray *problems, guint line, const char *name, TfsmNameKind kind);

/* Whether @name holds what can hardly be anything but a guard, written wrongly or in a wrong place.
 */
gboolean tfsm_name_has_guard (const char *name, TfsmNameKind kind);

/* Whether @text compares something with a number, as a clock constraint does. */
gboolean tfsm_text_has_comparison (const char *text);
