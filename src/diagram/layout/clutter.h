/* Prices what would make a diagram hard to read, so that routing can choose the least of it. */
#pragma once

#include "diagram/scene/scene.h"

/* What it costs to hide something: a label on a label or a state, or a curve through a state. All
 * lesser faults together seldom come to as much. */
#define TFSM_COST_HIDDEN 200.0

#define TFSM_MOST_THOROUGH_ARROWS 160

typedef struct TfsmClutter TfsmClutter;

/* Starts with the nodes of @scene alone. */
TfsmClutter *tfsm_clutter_new (const TfsmScene *scene);
void tfsm_clutter_free (TfsmClutter *clutter);

/* Whether curves are priced against each other, which is done in small scenes only. */
gboolean tfsm_clutter_is_thorough (const TfsmClutter *clutter);

/* These take note of where things now are in the scene. */
void tfsm_clutter_put_node (TfsmClutter *clutter, TfsmId node);
void tfsm_clutter_put_curve (TfsmClutter *clutter, TfsmId arrow);
void tfsm_clutter_put_label (TfsmClutter *clutter, TfsmId arrow);
void tfsm_clutter_remove (TfsmClutter *clutter, TfsmId arrow);

/* The cost of the curve of @arrow, which must not be among the things noted. Stops counting once
 * it is over @enough. */
double tfsm_clutter_curve_cost (TfsmClutter *clutter, const TfsmArrow *arrow, double enough);

/* The same for a label at @label. */
double tfsm_clutter_label_cost (TfsmClutter *clutter,
                                const TfsmArrow *arrow,
                                TfsmRect label,
                                double enough);

/* Whether @label would touch a state or another label. */
gboolean tfsm_clutter_hides (TfsmClutter *clutter, TfsmRect label);

/* The number of pairs of states that touch. */
guint tfsm_clutter_count_touching (TfsmClutter *clutter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmClutter, tfsm_clutter_free)
