/* Lines up and spaces out the selected states. Each is one step; the buffer must be drawable. */
#pragma once

#include "edit/buffer/buffer.h"

/* Bring the centres onto one line, through their mean. States that would touch there move apart
 * along it, and keep their order. */
void tfsm_align_in_a_row (TfsmBuffer *buffer);
void tfsm_align_in_a_column (TfsmBuffer *buffer);

/* Make the gaps between them equal. The outer two stay, unless there is too little room between. */
void tfsm_distribute_across (TfsmBuffer *buffer);
void tfsm_distribute_down (TfsmBuffer *buffer);
