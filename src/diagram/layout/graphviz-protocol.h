/* What tfsm-layout reads and writes: one GVariant each way. Lengths are in pixels and y grows
 * downwards. Only numbers pass, so no text of a user's ever reaches Graphviz. */
#pragma once

/* The seconds it may take; the attempts, each an engine and a seed; the width and height of each
 * node; and the links, each with its two nodes, its length, and the width and height of its label.
 * The engines are "dot-across", "dot-down", "neato" and "sfdp". */
#define TFSM_LAYOUT_REQUEST "(ua(su)a(dd)a(uuddd))"

/* For each attempt, the centres of the nodes. */
#define TFSM_LAYOUT_REPLY "aa(dd)"

/* With this argument it puts a graph without cycles in layers instead, from the top down. */
#define TFSM_LAYERS_ARGUMENT "layers"

/* The seconds it may take; whether to make it as narrow as it can be; the nodes, each with its
 * width, its height, its group and whether it is a label; and the links, each with its two nodes,
 * its weight, and how many layers it goes down at least. Nodes of a group other than 0 are kept in
 * one line if they can be. Links meet a label in the middle of its top and bottom. */
#define TFSM_LAYERS_REQUEST "(uba(ddub)a(uuuu))"

/* The centres of the nodes, and for each link the 3n + 1 points of its Bézier curves. */
#define TFSM_LAYERS_REPLY "(a(dd)aa(dd))"
