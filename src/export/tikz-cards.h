/* The compact style in TikZ. A card is one node, which grows with its text; arrows are anchored to
 * its sides, and labels to their arrows. */
#pragma once

#include "export/tikz-writer.h"

/* Appends the tikzpicture of a compact @scene. It needs the package amssymb, and the libraries
 * shapes.multipart and arrows.meta. */
void tfsm_tikz_append_cards (TfsmTikzWriter *writer, const TfsmScene *scene);
