/* Converts between plain text and the quoted and HTML strings of DOT. */
#pragma once

#include <cgraph.h>
#include <glib.h>

/* Appends @text in quotes, such that Graphviz shows it as it is, and AutomataLib can parse it. The
 * words in @hidden, which may be NULL, are disguised by an entity. */
void tfsm_dot_append_string (GString *dot, const char *text, const char *const *hidden);

/* The text that Graphviz shows for the attribute @key of a graph, a node or an edge. In that of an
 * HTML label, \n is a line break, \t follows a cell and \f a row. Sets @is_html, unless it is NULL.
 */
char *tfsm_dot_text (void *object, const char *key, gboolean *is_html);

/* Makes every kind of space in @text the ordinary one, and removes those that have no width. */
char *tfsm_dot_unify_spaces (char *text);
