/* Hashes of all that the look of a line or a shape depends on, in one view of a scene. */
#pragma once

#include "diagram/paint/painter.h"
#include "diagram/paint/pens.h"

guint64 tfsm_hash_curve (const TfsmArrow *arrow, TfsmCurve curve);

/* @curve is from tfsm_hash_curve(). */
guint64 tfsm_hash_line (guint64 curve, const TfsmPen *pen);

guint64 tfsm_hash_shape (const TfsmScene *scene, const TfsmMarks *marks, const TfsmShape *shape);
