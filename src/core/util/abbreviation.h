/* Shortens a long name so that it can still be told from the names beside it. */
#pragma once

#include <glib.h>

/* The width of @text, in any unit. */
typedef double (*TfsmMeasure) (const char *text, gpointer data);

/* Returns @name if it is at most @width wide, and otherwise some of its words, with … for the rest.
 * The words in which it parts from the strings in @others are the last to go, so
 * c1_Closed__c2_SubAck beside c1_Closed__c2_PubAck becomes …c2_SubAck.
 *
 * @others may be NULL, and may hold @name. @measure is called a logarithmic number of times. */
char *tfsm_abbreviate (
    const char *name, const GPtrArray *others, double width, TfsmMeasure measure, gpointer data);
