/* Lays out an abstraction in lanes: a row for each state of the timed machine, with its regions in
 * clock order.
 *
 * Every input leads to the first region of some lane. So each lane has one trunk on the left, and
 * under its regions a track for each trunk that they join; a label stands where its edge turns into
 * the track. Nothing can overlap, the cost is linear, and an edit moves nothing but what follows
 * it. Given the same rows, dot takes seconds, reorders lanes and puts labels on edges. */
#pragma once

#include "diagram/scene/scene.h"

/* The machine of @scene must have origins of the kind TFSM_ORIGIN_REGION, in @timed. If it
 * @can_scroll, a long picture is not stretched into proportion. */
void tfsm_lay_out_lanes (TfsmScene *scene, const TfsmMachine *timed, gboolean can_scroll);
