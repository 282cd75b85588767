/* Lets the matched states of two compared machines stand in the same places. */
#pragma once

#include "core/diff/diff.h"
#include "diagram/scene/scene.h"

/* The side whose places the other is to take, or -1: where the user has placed both, where the
 * other has asked for another style, or where the two have little in common. @scenes show the
 * machines of
 * @diff, with their drawing data. */
int tfsm_choose_leader (const TfsmDiff *diff, TfsmScene *const scenes[2]);

/* Replaces the scene of the other side. That of @leader is replaced too if cards need more room and
 * the user has not placed them. */
void tfsm_share_places (const TfsmDiff *diff, guint leader, TfsmScene *scenes[2]);

/* Whether most matched states stand about in the same places. */
gboolean tfsm_places_agree (const TfsmDiff *diff, TfsmScene *const scenes[2]);
