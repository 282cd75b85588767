#pragma once

#include "diagram/scene/scene.h"

/* @scene as a LaTeX document with one TikZ picture, whose edges follow states that are moved. */
GString *tfsm_tikz_write (const TfsmScene *scene, GError **error);
