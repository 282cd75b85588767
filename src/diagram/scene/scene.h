/* A machine as shapes, which the canvas paints and the pictures and TikZ are written from. */
#pragma once

#include "core/model/machine.h"
#include "diagram/scene/geometry.h"
#include "diagram/scene/typesetter.h"

#define TFSM_MOST_DRAWN_STATES 5000
#define TFSM_MOST_DRAWN_EDGES 20000

#define TFSM_SMALLEST_RADIUS 22.0
#define TFSM_CORNER_RADIUS 9.0

/* The straight pieces by which a curve is measured. */
#define TFSM_ARROW_PIECES 12

/* A state: a circle, or a box with round corners where its name is long. */
typedef struct
{
  TfsmPoint centre;
  double half_width;
  double half_height;
  double radius; /* of the corners */
  const char *name;
  const char *detail;       /* a second line, or NULL */
  gboolean is_pair;         /* the two lines are of equal rank */
  const char *folded_count; /* a third line, for a folded run; or NULL */
} TfsmNode;

typedef enum
{
  TFSM_STROKE_TRANSITION,
  TFSM_STROKE_TIMEOUT,
  TFSM_STROKE_STEP,
  TFSM_STROKE_START, /* points at the initial state */
} TfsmStroke;

/* The label of one edge, or its part in a list such as "a, b, c/o". */
typedef struct
{
  TfsmId edge;
  const char *text;
  TfsmPoint offset; /* from the top left corner of the arrow's label */
  TfsmPoint size;
} TfsmCaption;

/* One curve, for all the edges of a kind from one state to another. Their captions are stacked. */
typedef struct
{
  TfsmId source;
  TfsmId target;
  TfsmStroke stroke;
  guint first_caption;
  guint n_captions;
  TfsmPoint label_size;
  TfsmDrawing drawing; /* from the drawing data of its edges */
  double usual;        /* the bend that keeps it apart from other arrows between the same states */

  /* Set by routing. */
  double turn;     /* the bend, or the angle at which a loop or the start arrow stands */
  TfsmCurve curve; /* from rim to rim */
  TfsmPoint path[TFSM_ARROW_PIECES + 1];
  TfsmRect path_bounds;
  TfsmRect label;
  gboolean has_leader; /* the label stands away from the curve, with a line to it */
  guint
      n_corners; /* if not 0, it runs straight through the points of @path, and @curve is its end */
} TfsmArrow;

/* Text that belongs to no state or edge. */
typedef struct
{
  const char *text;
  TfsmFont font;
  TfsmPoint corner;
} TfsmHeading;

typedef enum
{
  TFSM_NOTATION_PLAIN,
  TFSM_NOTATION_AUTOMATON, /* of a timed machine, as an ε-timed automaton; ignores drawing data */
} TfsmNotation;

typedef struct TfsmScene
{
  struct TfsmScene *original; /* of a copy, which shares all but the nodes and the arrows */
  TfsmMachine *machine;
  TfsmNode *nodes; /* one for each state */
  guint n_nodes;
  TfsmArrow *arrows;
  guint n_arrows;
  TfsmCaption *captions; /* one for each edge, in the order of the arrows */
  TfsmId *arrow_of_edge;
  TfsmId *caption_of_edge;
  GStringChunk *strings;
  TfsmNotation notation;
  GArray *lanes;    /* TfsmRect */
  GArray *headings; /* TfsmHeading */
} TfsmScene;

/* Measures @machine, with the states where its drawing data puts them. Nothing is routed yet: see
 * tfsm_lay_out(). */
TfsmScene *tfsm_scene_new (const TfsmMachine *machine, TfsmNotation notation);

/* A scene whose nodes and arrows can be moved, while @scene stays as it is. */
TfsmScene *tfsm_scene_copy (TfsmScene *scene);
TfsmScene *tfsm_scene_ref (TfsmScene *scene);
void tfsm_scene_unref (TfsmScene *scene);

/* Fails if @machine is too large to be drawn. */
gboolean tfsm_can_draw (const TfsmMachine *machine, GError **error);

/* Whether the drawing data of @state gives it a place. */
gboolean tfsm_state_is_placed (const TfsmMachine *machine, TfsmId state);

/* The smallest rectangle around all of a routed scene. */
TfsmRect tfsm_scene_bounds (const TfsmScene *scene);

TfsmRect tfsm_node_bounds (const TfsmNode *node);

/* How far @point, or the nearest point of @rect, is outside @node. Negative inside. */
double tfsm_node_distance (const TfsmNode *node, TfsmPoint point);
double tfsm_node_distance_to_rect (const TfsmNode *node, TfsmRect rect);

/* The curve and the label together. */
TfsmRect tfsm_arrow_bounds (const TfsmArrow *arrow);

/* Whether the curve passes through @rect. */
gboolean tfsm_arrow_meets (const TfsmArrow *arrow, TfsmRect rect);

/* The point of the curve that is nearest to @point. */
TfsmPoint tfsm_arrow_nearest (const TfsmArrow *arrow, TfsmPoint point);

static inline gboolean
tfsm_arrow_is_loop (const TfsmArrow *arrow)
{
  return arrow->source == arrow->target && arrow->stroke != TFSM_STROKE_START;
}

TfsmRect tfsm_caption_bounds (const TfsmArrow *arrow, const TfsmCaption *caption);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmScene, tfsm_scene_unref)
