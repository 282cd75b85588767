/* Converts between plain text and the quoted and HTML strings of DOT. */
#pragma once

#include <glib.h>

/* Appends @text in quotes, such that Graphviz shows it as it is. */
void tfsm_dot_append_string (GString *dot, const char *text);

/* The text that Graphviz shows for the string @value. \N stands for @node, which may be NULL. */
char *tfsm_dot_unescape (const char *value, const char *node);

/* The text of an HTML label, with \n for a line break, \t after a cell and \f after a row. */
char *tfsm_dot_flatten_html (const char *html);
