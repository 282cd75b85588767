#include "export/tikz.h"

#include "core/util/error.h"
#include "export/tex-text.h"
#include "export/tikz-cards.h"
#include "export/tikz-writer.h"

#include <glib/gi18n.h>

/* TeX has no length over 16,383 pt. */
#define LARGEST_SIZE 16000
#define WRAPPED_WIDTH 180

/* In points: for the margins, and for text that TeX sets wider than the canvas does. */
#define SPARE_PAPER 40

/* Braces keep a bracket at the start of a line from being read as an argument of \\. */
static void
append_line (TfsmTikzWriter *writer, const char *before, const char *text)
{
  if (!text)
    return;
  g_string_append (writer->tex, before);
  tfsm_tex_append (writer->tex, text, writer->foreign);
  g_string_append_c (writer->tex, '}');
}

static long
direction (TfsmPoint from, TfsmPoint to)
{
  return lround (atan2 (from.y - to.y, to.x - from.x) * 180 / G_PI);
}

static void
append_node (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId state)
{
  const TfsmNode *node = &scene->nodes[state];
  const TfsmArrow *start = &scene->arrows[MAX (scene->n_arrows, 1) - 1];
  static const char *const sides[] = { "right", "above", "left", "below" };

  g_string_append (writer->tex, "  \\node[state");
  tfsm_tikz_append_merged_colour (writer, "draw", tfsm_state_marks (scene->machine, NULL, state));
  if (start->stroke == TFSM_STROKE_START && start->target == state)
    g_string_append_printf (writer->tex, ", initial %s",
                            sides[(direction (node->centre, start->path[0]) + 405) / 90 % 4]);
  if (node->half_width != node->radius || node->half_height != node->radius)
    g_string_append_printf (
        writer->tex,
        ", rectangle, rounded corners=%ldpt, minimum width=%ldpt, minimum height=%ldpt",
        tfsm_tikz_points (node->radius), tfsm_tikz_points (2 * node->half_width),
        tfsm_tikz_points (2 * node->half_height));
  else if (node->radius != TFSM_SMALLEST_RADIUS)
    g_string_append_printf (writer->tex, ", minimum size=%ldpt",
                            tfsm_tikz_points (2 * node->radius));
  g_string_append_printf (writer->tex, "] (q%u) at ", state);
  tfsm_tikz_append_point (writer, node->centre);
  append_line (writer, node->is_pair ? " {{\\footnotesize " : " {{", node->name);
  append_line (writer, "\\\\{\\footnotesize ", node->detail);
  append_line (writer, "\\\\{\\scriptsize ", node->note);
  g_string_append (writer->tex, "};\n");
}

static void
append_captions (TfsmTikzWriter *writer, const TfsmScene *scene, const TfsmArrow *arrow)
{
  const TfsmCaption *captions = scene->captions + arrow->first_caption;

  /* A long label is wrapped, as it is on the canvas. */
  if (arrow->label_size.x > WRAPPED_WIDTH)
    g_string_append_printf (writer->tex, " [text width=%ldpt]",
                            tfsm_tikz_points (arrow->label_size.x));
  g_string_append (writer->tex, " {");
  for (guint i = 0; i < arrow->n_captions; i++)
    {
      if (i > 0)
        g_string_append (writer->tex,
                         captions[i].offset.y > captions[i - 1].offset.y ? "\\\\" : " ");

      g_autofree char *command = tfsm_tikz_merged_command (scene, captions[i].edge);
      g_string_append (writer->tex, command ? command : "");
      append_line (writer, "{", captions[i].text);
    }
  g_string_append_c (writer->tex, '}');
}

static void
append_polyline (TfsmTikzWriter *writer, const TfsmScene *scene, const TfsmArrow *arrow)
{
  g_string_append_printf (writer->tex, "  \\draw[%s, rounded corners=4pt] (q%u)",
                          tfsm_tikz_arrow_style (arrow), arrow->source);
  for (guint i = 1; i <= arrow->n_corners; i++)
    {
      g_string_append (writer->tex, " -- ");
      tfsm_tikz_append_point (writer, arrow->path[i]);
    }

  /* With one corner it stops short of its target. */
  g_string_append (writer->tex, " -- ");
  if (arrow->n_corners == 1)
    tfsm_tikz_append_point (writer, arrow->path[TFSM_ARROW_PIECES]);
  else
    g_string_append_printf (writer->tex, "(q%u)", arrow->target);
  g_string_append (writer->tex, ";\n  \\node at ");
  tfsm_tikz_append_point (writer, tfsm_rect_centre (arrow->label));
  append_captions (writer, scene, arrow);
  g_string_append (writer->tex, ";\n");
}

static void
append_curve (TfsmTikzWriter *writer, const TfsmScene *scene, const TfsmArrow *arrow)
{
  const TfsmPoint *curve = arrow->curve.points;
  TfsmPoint middle = arrow->path[TFSM_ARROW_PIECES / 2];
  TfsmPoint label = tfsm_rect_centre (arrow->label);

  g_string_append_printf (writer->tex, "  \\path (q%u) edge[%s", arrow->source,
                          tfsm_tikz_arrow_style (arrow));
  tfsm_tikz_append_merged_colour (writer, "draw", tfsm_arrow_marks (scene, NULL, arrow));
  if (tfsm_arrow_is_loop (arrow) || arrow->turn != 0)
    g_string_append_printf (writer->tex, ", out=%ld, in=%ld, distance=%ldpt",
                            direction (curve[0], curve[1]), direction (curve[3], curve[2]),
                            tfsm_tikz_points (tfsm_point_distance (curve[0], curve[1])));
  g_string_append_printf (writer->tex, "] node[shift={(%ld,%ld)}]",
                          tfsm_tikz_points (label.x - middle.x),
                          tfsm_tikz_points (middle.y - label.y));
  append_captions (writer, scene, arrow);
  g_string_append_printf (writer->tex, " (q%u);\n", arrow->target);
}

static void
append_picture (TfsmTikzWriter *writer, const TfsmScene *scene)
{
  g_string_append (writer->tex,
                   "\\begin{tikzpicture}[x=1pt, y=1pt, semithick, >={Stealth[round]}, initial "
                   "text=,\n"
                   "    every node/.style={align=center, font=\\small, inner sep=1pt},\n"
                   "    every state/.style={minimum size=33pt},\n"
                   "    input/.style={->}, timeout/.style={->, dashed}, half step/.style={->, "
                   "gray}]\n");
  for (guint i = 0; i < scene->headings->len; i++)
    {
      const TfsmHeading *sign = &g_array_index (scene->headings, TfsmHeading, i);

      g_string_append (writer->tex, "  \\node[anchor=north west, gray] at ");
      tfsm_tikz_append_point (writer, sign->corner);
      append_line (writer, " {", sign->text);
      g_string_append (writer->tex, ";\n");
    }
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    append_node (writer, scene, state);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (arrow->stroke != TFSM_STROKE_START)
      (arrow->n_corners > 0 ? append_polyline : append_curve) (writer, scene, arrow);
  g_string_append (writer->tex, "\\end{tikzpicture}\n");
}

static void
append_plain_preamble (GString *tex, GHashTable *foreign)
{
  g_string_append (tex, "% For a paper, copy the tikzpicture and the \\usetikzlibrary line.\n"
                        "\\IfFileExists{standalone.cls}{\\documentclass[border=4pt]{standalone}}"
                        "{\\documentclass{article}\\pagestyle{empty}}\n");
  tfsm_tex_append_fonts (tex, foreign);
  g_string_append (tex, "\\usepackage{tikz}\n\\usetikzlibrary{automata, arrows.meta}\n");
}

/* Cards seldom fit on an article's page, so that is made to their measure. */
static void
append_compact_preamble (GString *tex, GHashTable *foreign, TfsmRect bounds)
{
  g_string_append_printf (
      tex,
      "%% For a paper, copy the tikzpicture and the last two lines of the preamble.\n"
      "\\IfFileExists{standalone.cls}{\\documentclass[border=4pt]{standalone}}{%%\n"
      "  \\documentclass{article}\\pagestyle{empty}\\setlength{\\parindent}{0pt}\n"
      "  \\usepackage[papersize={%ldpt,%ldpt}, margin=4pt]{geometry}}\n",
      tfsm_tikz_points (tfsm_rect_width (bounds)) + SPARE_PAPER,
      tfsm_tikz_points (tfsm_rect_height (bounds)) + SPARE_PAPER);
  tfsm_tex_append_fonts (tex, foreign);
  g_string_append (
      tex, "\\usepackage{tikz, amssymb}\n\\usetikzlibrary{shapes.multipart, arrows.meta}\n");
}

GString *
tfsm_tikz_write (const TfsmScene *scene, GError **error)
{
  TfsmRect bounds = tfsm_scene_bounds (scene);

  if (tfsm_tikz_points (hypot (bounds.right - bounds.left, bounds.bottom - bounds.top))
      > LARGEST_SIZE)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                           _ ("the diagram is larger than TeX's limit of 16,000 points; export it "
                              "as SVG or PDF"));
      return NULL;
    }

  g_autoptr (GHashTable) foreign = g_hash_table_new (NULL, NULL);
  g_autoptr (GString) picture = g_string_new (NULL);
  TfsmTikzWriter writer = { picture, foreign, { bounds.left, bounds.bottom } };
  GString *tex = g_string_new (NULL);

  /* The preamble depends on the characters in the picture. */
  if (tfsm_scene_is_compact (scene))
    {
      tfsm_tikz_append_cards (&writer, scene);
      append_compact_preamble (tex, foreign, bounds);
    }
  else
    {
      append_picture (&writer, scene);
      append_plain_preamble (tex, foreign);
    }
  g_string_append_printf (tex, "\\begin{document}\n%s\\end{document}\n", picture->str);
  return tex;
}
