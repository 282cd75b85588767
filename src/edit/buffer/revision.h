/* A text that has been read and measured, ready for a buffer to take. That is the slow part of
 * taking a large text, and may be done in any thread. */
#pragma once

#include "diagram/scene/scene.h"

typedef struct
{
  TfsmMachine *machine;  /* NULL if the text has syntax errors */
  GPtrArray *problems;   /* those errors; or the machine's problems; or NULL until it is checked */
  gboolean has_warnings; /* some of those are about how the text is read */
  TfsmScene *scene;      /* not routed; NULL without a machine, or if it is too large to draw */
} TfsmRevision;

void tfsm_revision_read (TfsmRevision *revision, const char *text);
void tfsm_revision_from_machine (TfsmRevision *revision, const TfsmMachine *machine);

/* Finds the problems of the machine, unless that is done. */
void tfsm_revision_check (TfsmRevision *revision);

void tfsm_revision_clear (TfsmRevision *revision);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmRevision, tfsm_revision_clear)
