/* What tfsm-layout reads and writes: one GVariant each way. Lengths are in pixels and y grows
 * downwards. Only numbers pass, so no text of a user's ever reaches Graphviz. */
#pragma once

/* The seconds it may take; the attempts, each an engine and a seed; the width and height of each
 * node; and the links, each with its two nodes, its length, and the width and height of its label.
 * The engines are "dot-across", "dot-down", "neato" and "sfdp". */
#define TFSM_LAYOUT_REQUEST "(ua(su)a(dd)a(uuddd))"

/* For each attempt, the centres of the nodes. */
#define TFSM_LAYOUT_REPLY "aa(dd)"
