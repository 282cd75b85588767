/* A name or a label that is being typed in place.
 *
 * An edge that has just been drawn is only a proposal. It is shown in a scene of the prompt's own,
 * and the buffer knows nothing of it until its label is accepted. */
#pragma once

#include "edit/buffer/buffer.h"

/* Its members may be read, but are set only by the functions below. */
typedef struct
{
  TfsmBuffer *buffer;
  TfsmScene *scene; /* the buffer's, or that with the drawn edge */
  TfsmItem item;    /* in @scene */
  char *text;       /* what it says before any typing */
  gboolean is_new_edge;
  gboolean is_timeout;
  gboolean is_line; /* it is for all the edges of the line that @item is in */
  TfsmId source;    /* of a drawn edge; otherwise TFSM_NONE */
  TfsmId target;    /* TFSM_NONE for a new state at @centre */
  TfsmPoint centre;
  TfsmScene *base; /* the buffer's scene that all of the above refers to */
  guint series;
} TfsmPrompt;

/* For an item that is there already, or for its line if that is selected. The buffer must be
 * drawable, here and below. */
TfsmPrompt *tfsm_prompt_new (TfsmBuffer *buffer, TfsmItem item);

/* Adds a state at @centre, and asks for its name, as one step of the history. Returns NULL if the
 * machine is then too large to draw. */
TfsmPrompt *tfsm_prompt_new_state (TfsmBuffer *buffer, TfsmPoint centre);

/* Proposes an edge, and asks for its label. With TFSM_NONE for @target, it leads to a new state at
 * @centre. A state's second timeout replaces its first. */
TfsmPrompt *tfsm_prompt_new_edge (
    TfsmBuffer *buffer, TfsmId source, TfsmId target, TfsmPoint centre, gboolean timeout);

/* Without tfsm_prompt_accept() before it, this cancels the prompt. */
void tfsm_prompt_free (TfsmPrompt *prompt);

/* To be called when the buffer has changed. Returns FALSE if what the prompt is about has gone, so
 * that it can only be freed. */
gboolean tfsm_prompt_follow (TfsmPrompt *prompt);

/* Fails if @text cannot be accepted. Otherwise sets @problem, unless that is NULL, to what would be
 * wrong with the machine because of it, or to NULL. For a timeout, a number alone will do. */
gboolean
tfsm_prompt_check (const TfsmPrompt *prompt, const char *text, char **problem, GError **error);

gboolean tfsm_prompt_accept (TfsmPrompt *prompt, const char *text, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmPrompt, tfsm_prompt_free)
