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

/* A state: a circle, a box with round corners where its name is long, or a card. */
typedef struct
{
  TfsmPoint centre;
  double half_width;
  double half_height;
  double radius; /* of the corners */
  const char *name;
  const char *detail; /* a second line, or NULL */
  gboolean is_pair;   /* the two lines are of equal rank */
  const char *note;   /* a third line, with the size of a folded run or with a deadline; or NULL */
  gboolean is_folded;
  double head_height; /* of the part of a card that has the name; 0 for what is no card */
} TfsmNode;

typedef enum
{
  TFSM_STROKE_TRANSITION,
  TFSM_STROKE_TIMEOUT, /* or a ½ step with an output */
  TFSM_STROKE_STEP,
  TFSM_STROKE_START, /* points at the initial state */
} TfsmStroke;

/* The label of one edge, or its part in a list such as "a, b, c/o". */
typedef struct
{
  TfsmId edge;
  const char *text; /* NULL in the compact style, where a TfsmLabelPart has it */
  TfsmPoint offset; /* from the top left corner of the arrow's label */
  TfsmPoint size;
} TfsmCaption;

typedef enum
{
  TFSM_ROLE_INPUT,
  TFSM_ROLE_OTHER, /* stands for all the inputs of its line */
  TFSM_ROLE_SIGN,  /* which of two merged machines has the line */
  TFSM_ROLE_GUARD,
  TFSM_ROLE_OUTPUT,
  TFSM_ROLE_TARGET, /* where a line of a card leads */
} TfsmTextRole;

/* A piece of a line such as "a, b / o → s4", in the compact style. A line stands for the edges that
 * differ in nothing but their inputs. */
typedef struct
{
  const char *text;
  TfsmFont font;
  TfsmTextRole role;
  gboolean ends_line;
  TfsmPoint offset; /* as of a caption */
  TfsmPoint size;
  guint first_caption; /* it stands for one edge, or for the whole line */
  guint n_captions;
} TfsmLabelPart;

/* One curve, for all the edges of a kind from one state to another. Their captions are stacked. */
typedef struct
{
  TfsmId source;
  TfsmId target;
  TfsmStroke stroke;
  guint first_caption;
  guint n_captions;
  guint first_part;
  guint n_parts;
  TfsmPoint label_size;
  gboolean inside;     /* it has no curve, and its label is in the card of its source */
  TfsmPoint row;       /* there, from the centre of the card to the top left corner of the label */
  GBytes *spline;      /* from Graphviz, or NULL; see spline.h */
  TfsmDrawing drawing; /* from the drawing data of its edges */
  double usual;        /* the bend that keeps it apart from other arrows between the same states */

  /* Set by routing. */
  double turn;     /* the bend, or the angle at which a loop or the start arrow stands */
  TfsmCurve curve; /* from rim to rim; or the last of its segments */
  TfsmPoint path[TFSM_ARROW_PIECES + 1];
  TfsmRect path_bounds;
  TfsmRect label;
  gboolean has_leader; /* the label stands away from the curve, with a line to it */
  guint
      n_corners; /* if not 0, it runs straight through the points of @path, and @curve is its end */
  gboolean is_framed; /* the label has a frame, which is on the curve or tied to it */
  gboolean on_spline;
  TfsmPoint spline_origin;  /* then the centre of its source, */
  TfsmPoint spline_stretch; /* and how far its target has moved from there since the layout */
} TfsmArrow;

/* Text that belongs to no state or edge. */
typedef struct
{
  const char *text;
  TfsmFont font;
  TfsmPoint corner;
  gboolean is_output;
} TfsmHeading;

/* What a short name stands for. */
typedef struct
{
  const char *short_name;
  const char *name;
  gboolean is_output;
} TfsmLegendEntry;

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
  TfsmStyle style;       /* plain, or one of the two compact ones */
  gboolean uses_drawing; /* the drawing data of the machine is for this notation and style */
  GArray *parts;         /* TfsmLabelPart, in the order of the arrows */
  GArray *legend;        /* TfsmLegendEntry */
  GPtrArray *remarks;    /* sentences that go under the legend */
  TfsmRect legend_bounds;
  GPtrArray *splines;    /* keeps those of the arrows alive */
  GArray *lanes;         /* TfsmRect */
  GArray *headings;      /* TfsmHeading */
  guint n_lane_headings; /* those of the legend follow them */
} TfsmScene;

/* Measures @machine, with the states where its drawing data puts them. Nothing is routed yet: see
 * tfsm_lay_out(). */
TfsmScene *tfsm_scene_new (const TfsmMachine *machine, TfsmNotation notation);

/* The same in @style, as far as that is not automatic. In a style other than the machine's own, its
 * drawing data is ignored. */
TfsmScene *
tfsm_scene_new_styled (const TfsmMachine *machine, TfsmNotation notation, TfsmStyle style);

/* The same in the style of @model, with its splines, and with the same edges inside the cards.
 * @counterparts has the state of @model for each state, or TFSM_NONE. */
TfsmScene *tfsm_scene_new_like (const TfsmMachine *machine,
                                const TfsmScene *model,
                                const TfsmId *counterparts);

static inline gboolean
tfsm_scene_is_compact (const TfsmScene *scene)
{
  return scene->style != TFSM_STYLE_PLAIN;
}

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

/* The same without its legend and remarks. */
TfsmRect tfsm_diagram_bounds (const TfsmScene *scene);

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

/* The Bézier curves that the arrow is made of; none if it is inside a card. */
guint tfsm_arrow_count_segments (const TfsmArrow *arrow);
TfsmCurve tfsm_arrow_segment (const TfsmArrow *arrow, guint number);

/* The point half way along the curve. */
static inline TfsmPoint
tfsm_arrow_middle (const TfsmArrow *arrow)
{
  return arrow->path[TFSM_ARROW_PIECES / 2];
}

static inline const TfsmLabelPart *
tfsm_arrow_parts (const TfsmScene *scene, const TfsmArrow *arrow)
{
  return &g_array_index (scene->parts, TfsmLabelPart, arrow->first_part);
}

TfsmRect tfsm_part_bounds (const TfsmArrow *arrow, const TfsmLabelPart *part);
TfsmRect tfsm_caption_bounds (const TfsmArrow *arrow, const TfsmCaption *caption);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmScene, tfsm_scene_unref)
