/* Sets the labels of the compact style, a line for the edges that differ only in their inputs:
 * "[0,3): a, b / o → s4". */
#pragma once

#include "core/model/outgoing.h"
#include "diagram/scene/scene.h"

typedef struct
{
  TfsmScene *scene;
  const TfsmOutgoing *automaton; /* or NULL */
  GStrv short_names;             /* as from tfsm_shorten_symbols(), or NULL */
  const TfsmId *other;           /* for each state, the first caption of its "other" line */
  const gboolean *is_all;        /* for each state, whether that line has all the inputs */
} TfsmLineStyle;

/* The end of the line that begins at the caption @first of @arrow, whose captions are grouped. */
guint tfsm_line_end (const TfsmScene *scene, const TfsmArrow *arrow, guint first);

/* Gives @arrow its parts and the size of its label, and its captions their places. */
void tfsm_set_lines (const TfsmLineStyle *style, TfsmArrow *arrow);

/* A symbol as the lines show it. */
char *tfsm_line_symbol (const TfsmLineStyle *style, TfsmId symbol, gboolean is_input);

/* The words for all the inputs that a state does not list, and for all inputs. */
const char *tfsm_other_word (void);
const char *tfsm_any_word (void);
