/* The character entities that Graphviz knows, which are those of HTML 4. */
#pragma once

#include <glib.h>

/* The character that "&@name;" stands for, or 0. @name may be a number such as "#945" or "#x3B1".
 */
gunichar tfsm_dot_entity (const char *name);
