/* Paints scenes whole, for pictures, and piece by piece, for the screen. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/picture.h"
#include "diagram/scene/scene.h"

/* Paints what lies within the clip of @cr, but not the ground. @marks may be NULL. */
void tfsm_paint_scene (cairo_t *cr,
                       const TfsmScene *scene,
                       const TfsmMarks *marks,
                       const TfsmPalette *palette);

/* @scene must outlive the result. */
TfsmPicture tfsm_scene_picture (const TfsmScene *scene);

/* The parts of a scene that lie over its lines. */
typedef enum
{
  TFSM_SHAPE_HEAD,  /* of an arrow */
  TFSM_SHAPE_LABEL, /* of an arrow */
  TFSM_SHAPE_NODE,
  TFSM_SHAPE_NAME, /* of a node, in an overview */
} TfsmShapeKind;

typedef struct
{
  TfsmShapeKind kind;
  TfsmId id;
  TfsmRect place; /* of a label or a name */
} TfsmShape;

/* A rectangle that holds all that painting @shape at @zoom touches, whatever its marks. */
TfsmRect tfsm_shape_extent (const TfsmScene *scene, const TfsmShape *shape, double zoom);

/* These paint what lies under the lines, and an array of TfsmShape. */
void tfsm_paint_background (cairo_t *cr,
                            const TfsmScene *scene,
                            const TfsmMarks *marks,
                            const TfsmPalette *palette);
void tfsm_paint_shapes (cairo_t *cr,
                        const TfsmScene *scene,
                        const TfsmMarks *marks,
                        const TfsmPalette *palette,
                        const GArray *shapes);

/* A segment of @arrow; the last one only up to its head. */
TfsmCurve tfsm_arrow_shaft (const TfsmArrow *arrow, guint number);

/* The point of its curve that the label of @arrow belongs to. */
TfsmPoint tfsm_leader_start (const TfsmArrow *arrow);

/* The size of the name of @node, with its second line. */
TfsmPoint tfsm_name_size (const TfsmNode *node);

/* Paints a routed arrow that belongs to no scene, as selected. */
void tfsm_paint_loose_arrow (cairo_t *cr, const TfsmArrow *arrow, const TfsmPalette *palette);

/* Around the origin of @cr: a minus in a square for what is removed, a plus in a disc for what is
 * added, and a dot in a diamond for what is changed. */
void tfsm_paint_change_badge (cairo_t *cr, const TfsmPalette *palette, guint marks);

/* Makes a rectangle with round corners the path of @cr. */
void tfsm_trace_round_rect (cairo_t *cr, TfsmRect rect, double radius);
