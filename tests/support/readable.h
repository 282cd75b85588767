#pragma once

#include "diagram/scene/scene.h"

/* Asserts that no label of @scene overlaps a label or a state, and no state another. */
void assert_readable (const TfsmScene *scene);
