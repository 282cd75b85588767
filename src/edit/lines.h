/* Edits a line of the compact style as a whole: the edges that differ only in their inputs. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

/* The edges, each a TfsmId, of the line that has @edge. */
GArray *tfsm_line_edges (const TfsmScene *scene, TfsmId edge);

/* Whether that line has several edges, and @selection all of them. */
gboolean
tfsm_line_is_selected (const TfsmScene *scene, TfsmId edge, const TfsmSelection *selection);

/* The label of them all, as in "[0,3): a, b/o". */
char *tfsm_line_to_string (const TfsmMachine *machine, const GArray *edges);

/* The same as @scene shows it, with "other" where that stands for the inputs. */
char *tfsm_line_as_shown (const TfsmScene *scene, const GArray *edges);

/* @text, with the symbols that the short names of @scene stand for, and with the inputs of @edges
 * for "other" and "any". @edges may be NULL. */
char *tfsm_expand_line (const TfsmScene *scene, const GArray *edges, const char *text);

/* The line that has @edge with all its names in full, or NULL if the scene shows them so. */
char *tfsm_spell_out_line (const TfsmScene *scene, TfsmId edge);

/* A copy of @machine in which @edges are what @text says, one edge for each input that it lists.
 * Sets @first to the first of them. */
TfsmMachine *tfsm_relabel_line (const TfsmMachine *machine,
                                const GArray *edges,
                                const char *text,
                                TfsmId *first,
                                GError **error);
