/* Changes to a machine that is not shared yet, as tfsm_buffer_begin() gives one. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

typedef enum
{
  TFSM_INPUTS,
  TFSM_OUTPUTS,
} TfsmAlphabet;

/* A copy without what is @removed, which may be NULL. A state takes its edges with it. The comment
 * lines above a removed statement pass to the next one. */
TfsmMachine *tfsm_machine_copy (const TfsmMachine *machine, const TfsmSelection *removed);

void tfsm_place_state (TfsmMachine *machine, TfsmId state, TfsmPoint centre);

/* Writes @style into the header. */
void tfsm_set_style (TfsmMachine *machine, TfsmStyle style);

/* Gives @machine, a copy of that of @scene, the places of the scene. For cards it also gets the
 * style and the splines, which later edits must not change. */
void tfsm_store_layout (TfsmMachine *machine, const TfsmScene *scene);

/* Adds a state with a name like the others'. The first state of a machine is its initial one. */
TfsmId tfsm_add_state (TfsmMachine *machine, TfsmPoint centre);

/* Fails, and says why, if @name could not stand in a file or is taken. */
gboolean tfsm_rename_state (TfsmMachine *machine, TfsmId state, const char *name, GError **error);
gboolean tfsm_rename_machine (TfsmMachine *machine, const char *name, GError **error);

/* Gives @edge the label in @text. A symbol that only the old label used leaves the alphabet. */
gboolean tfsm_relabel (TfsmMachine *machine, TfsmId edge, const char *text, GError **error);

/* The same, but the alphabets keep the symbols that the edge had. */
gboolean tfsm_set_label (TfsmMachine *machine, TfsmId edge, const char *text, GError **error);

/* Adds an edge with the label in @text. Returns TFSM_NONE if that cannot be read. */
TfsmId
tfsm_connect (TfsmMachine *machine, TfsmId source, TfsmId target, const char *text, GError **error);

/* Moves the ends of @edge. Its curve and label find their own places again. */
void tfsm_reconnect (TfsmMachine *machine, TfsmId edge, TfsmId source, TfsmId target);

/* The first timeout of @state, or in an untimed machine its ½ step; or TFSM_NONE. */
TfsmId tfsm_find_timeout (const TfsmMachine *machine, TfsmId state);

TfsmNames *tfsm_alphabet (const TfsmMachine *machine, TfsmAlphabet alphabet);
gboolean tfsm_symbol_is_used (const TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol);

/* With TFSM_NONE for @symbol, adds one. */
gboolean tfsm_name_symbol (
    TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol, const char *name, GError **error);

/* Removes @symbol from its alphabet, unless an edge uses it. */
void tfsm_drop_symbol (TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol);
