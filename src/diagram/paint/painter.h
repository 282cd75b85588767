/* Paints scenes, on the screen and in pictures. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/picture.h"
#include "diagram/scene/scene.h"

/* Below this zoom text is a smear, and costs more than everything else. */
#define TFSM_SMALLEST_TEXT_ZOOM 0.2

/* Paints what lies within the clip of @cr, but not the ground. @marks may be NULL. */
void tfsm_paint_scene (cairo_t *cr,
                       const TfsmScene *scene,
                       const TfsmMarks *marks,
                       const TfsmPalette *palette);

/* The parts of a scene that lie over its lines, for painting them apart. */
typedef enum
{
  TFSM_SHAPE_HEAD,  /* of an arrow */
  TFSM_SHAPE_LABEL, /* of an arrow */
  TFSM_SHAPE_NODE,
} TfsmShapeKind;

typedef struct
{
  TfsmShapeKind kind;
  TfsmId id;
} TfsmShape;

/* A rectangle that holds all that painting @shape touches, whatever its marks. */
TfsmRect tfsm_shape_extent (const TfsmScene *scene, TfsmShape shape);

/* Paints an array of TfsmShape. */
void tfsm_paint_shapes (cairo_t *cr,
                        const TfsmScene *scene,
                        const TfsmMarks *marks,
                        const TfsmPalette *palette,
                        const GArray *shapes);

/* The curve of @arrow up to its head. */
TfsmCurve tfsm_arrow_shaft (const TfsmArrow *arrow);

/* Paints a routed arrow that belongs to no scene, as selected. */
void tfsm_paint_loose_arrow (cairo_t *cr, const TfsmArrow *arrow, const TfsmPalette *palette);

/* Makes a rectangle with round corners the path of @cr. */
void tfsm_trace_round_rect (cairo_t *cr, TfsmRect rect, double radius);

/* @scene must outlive the result. */
TfsmPicture tfsm_scene_picture (const TfsmScene *scene);
