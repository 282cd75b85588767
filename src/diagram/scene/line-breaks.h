/* Where a long name may be broken. Pango knows the rules of prose, but names such as
 * c1_ConnAck__Pub(c2,topic) have separators of their own. */
#pragma once

#include <glib.h>

typedef enum
{
  TFSM_BREAK_NEVER, /* inside a character with its marks */
  TFSM_BREAK_ANYWHERE,
  TFSM_BREAK_CASE,      /* between the words of CamelCase */
  TFSM_BREAK_SEPARATOR, /* after _ + , - and the like, or before ( */
  TFSM_BREAK_PHRASE,    /* after a space, a slash, a bar or __ */
} TfsmBreak;

/* How good a place the start of the character at @at is, which is not the first of @text. */
TfsmBreak tfsm_break_before (const char *text, const char *at);
