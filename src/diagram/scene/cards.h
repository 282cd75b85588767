/* The compact style. A state is a card, with a line for each group of its loops and of its exits to
 * hubs. Only the other edges are arrows. */
#pragma once

#include "core/model/outgoing.h"
#include "diagram/scene/scene.h"

/* Between the rim of a card, or of a label, and its text. */
#define TFSM_CARD_PADDING 8.0
#define TFSM_LABEL_PADDING 4.0

/* Sets all labels, sizes the cards and fills the legend, once it is decided which arrows go inside.
 * @automaton is NULL unless the scene has that notation. */
void tfsm_make_cards (TfsmScene *scene, const TfsmOutgoing *automaton);

/* Puts the label of an arrow that is inside a card where the card is now. */
void tfsm_follow_card (TfsmArrow *arrow, const TfsmNode *card);

/* The font of the name of a card for @line 0, of its detail for 1, and of its folded count for 2.
 */
TfsmFont tfsm_head_font (const TfsmNode *node, guint line);
