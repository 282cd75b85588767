#include "export/tikz-cards.h"

#include "diagram/paint/palette.h"
#include "diagram/scene/cards.h"
#include "export/tex-text.h"

#define NEW_LINE "\\\\\n    "
#define CONTINUED_LINE NEW_LINE "\\quad "

static const char styles[] =
    "\\begin{tikzpicture}[x=1pt, y=1pt, semithick, >={Stealth[round]},\n"
    "    every node/.style={node font=\\sffamily\\fontsize{9}{%ld}\\selectfont, align=left},\n"
    "    bare card/.style={draw=cardrim, fill=cardhead, rounded corners=5pt, inner xsep=5pt,\n"
    "      inner ysep=2pt},\n"
    "    card/.style={bare card, fill=none, rectangle split, rectangle split parts=2,\n"
    "      rectangle split part fill={cardhead, white}, rectangle split part align={center, "
    "left},\n"
    "      every text node part/.style={align=center}},\n"
    "    framed/.style={draw=black!30, thin, fill=white, rounded corners=4pt, inner xsep=3pt,\n"
    "      inner ysep=0pt},\n"
    "    unframed/.style={framed, draw=none}, leader/.style={thin, densely dotted},\n"
    "    legend/.style={anchor=north west, inner sep=0pt},\n"
    "    input/.style={->}, timeout/.style={->, dashed, cardtime}, half step/.style={->, gray}]\n";

/* The last two are narrower than TeX's own, to fit the room that the canvas gives them. */
static const char commands[] = "  \\def\\Name#1{\\textbf{#1}}\n"
                               "  \\def\\Other#1{\\textbf{#1}}\n"
                               "  \\def\\Out#1{\\textcolor{cardoutput}{#1}}\n"
                               "  \\def\\Time#1{\\textcolor{cardtime}{#1}}\n"
                               "  \\def\\Quiet#1{\\textcolor{black!60}{#1}}\n"
                               "  \\def\\Loop{$\\circlearrowleft$}\n"
                               "  \\def\\_{\\scalebox{0.55}[1]{\\textunderscore}}\n"
                               "  \\def\\textperiodcentered{$\\cdot$}\n";

static void
append_definitions (TfsmTikzWriter *writer)
{
  const TfsmPalette *palette = tfsm_palette_get (FALSE, FALSE);
  const struct
  {
    const char *name;
    TfsmColour value;
  } colours[] = { { "cardrim", palette->state_rim },
                  { "cardhead", palette->state_fill },
                  { "cardoutput", palette->output },
                  { "cardtime", palette->timeout } };

  g_string_append_printf (
      writer->tex, styles,
      (long) (tfsm_text_measure (TFSM_FONT_LINE, "x").y * TFSM_POINTS_PER_PIXEL));
  for (guint i = 0; i < G_N_ELEMENTS (colours); i++)
    g_string_append_printf (writer->tex, "  \\definecolor{%s}{HTML}{%06X}\n", colours[i].name,
                            colours[i].value);
  g_string_append (writer->tex, commands);
}

static void
collect_line (cairo_t *cr,
              const char *line,
              const PangoFontDescription *font,
              TfsmPoint start,
              double width,
              gpointer lines)
{
  g_ptr_array_add (lines, g_strdup (line));
}

/* The lines that the canvas breaks @text into. TeX would not break a name at its separators. */
static GPtrArray *
break_lines (TfsmFont font, const char *text)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func (g_free);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 0, 0);
  cairo_t *cr = cairo_create (surface);

  tfsm_text_set_sink (cr, collect_line, lines);
  tfsm_text_paint (cr, font, text, (TfsmPoint){ 0, 0 });
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return lines;
}

/* Each line of @text is an argument of @command, which may be NULL. */
static void
append_text (TfsmTikzWriter *writer, const char *command, TfsmFont font, const char *text)
{
  g_autoptr (GPtrArray) lines = break_lines (font, text);

  for (guint i = 0; i < lines->len; i++)
    {
      const char *line = lines->pdata[i];

      /* After \\, a bracket or a star would be read as its argument. */
      gboolean braced = command || *line == '[' || *line == '*';

      if (i > 0)
        g_string_append (writer->tex, font == TFSM_FONT_TITLE ? NEW_LINE : CONTINUED_LINE);
      g_string_append_printf (writer->tex, "%s%s", command ? command : "", braced ? "{" : "");
      tfsm_tex_append (writer->tex, line, writer->foreign);
      g_string_append (writer->tex, braced ? "}" : "");
    }
}

static const char *
command_for (const TfsmArrow *arrow, const TfsmLabelPart *part)
{
  if (part->role == TFSM_ROLE_OUTPUT)
    return "\\Out";
  if (part->role == TFSM_ROLE_OTHER)
    return "\\Other";
  if (part->role == TFSM_ROLE_GUARD || arrow->stroke == TFSM_STROKE_TIMEOUT)
    return "\\Time";
  return arrow->stroke == TFSM_STROKE_STEP ? "\\Quiet" : NULL;
}

static void
append_parts (TfsmTikzWriter *writer, const TfsmScene *scene, const TfsmArrow *arrow)
{
  const TfsmLabelPart *parts = tfsm_arrow_parts (scene, arrow);

  for (guint i = 0; i < arrow->n_parts; i++)
    {
      if (i > 0 && parts[i - 1].ends_line)
        g_string_append (writer->tex, NEW_LINE);
      else if (i > 0)
        g_string_append (writer->tex,
                         parts[i].offset.y > parts[i - 1].offset.y ? CONTINUED_LINE : " ");

      g_autofree char *merged =
          tfsm_tikz_merged_command (scene, scene->captions[parts[i].first_caption].edge);
      if (parts[i].role == TFSM_ROLE_TARGET && tfsm_arrow_is_loop (arrow))
        g_string_append (writer->tex, "\\Loop{}");
      else
        append_text (writer, merged ? merged : command_for (arrow, &parts[i]), parts[i].font,
                     parts[i].text);
    }
}

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  const TfsmArrow *first = *(const TfsmArrow *const *) a;
  const TfsmArrow *second = *(const TfsmArrow *const *) b;

  return (first->row.y > second->row.y) - (first->row.y < second->row.y);
}

/* The arrows inside the card of @state, from the top down. */
static GPtrArray *
find_rows (const TfsmScene *scene, TfsmId state)
{
  GPtrArray *rows = g_ptr_array_new ();

  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (arrow->inside && arrow->source == state)
      g_ptr_array_add (rows, arrow);
  g_ptr_array_sort (rows, compare_rows);
  return rows;
}

static void
append_card (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId state)
{
  const TfsmNode *node = &scene->nodes[state];
  const char *const head[] = { node->name, node->detail, node->note };
  const char *const head_commands[] = { "\\Name", node->is_pair ? "\\Name" : NULL, "\\Quiet" };
  g_autoptr (GPtrArray) rows = find_rows (scene, state);

  g_string_append_printf (writer->tex, "  \\node[%s",
                          rows->len > 0 ? "card" : "bare card, align=center");
  tfsm_tikz_append_merged_colour (writer, "draw", tfsm_state_marks (scene->machine, NULL, state));
  g_string_append_printf (writer->tex, ", minimum width=%ldpt] (q%u) at ",
                          tfsm_tikz_points (2 * node->half_width), state);
  tfsm_tikz_append_point (writer, node->centre);
  for (guint i = 0; i < G_N_ELEMENTS (head); i++)
    if (head[i])
      {
        g_string_append (writer->tex, i == 0 ? " {\\strut " : NEW_LINE);
        append_text (writer, head_commands[i], tfsm_head_font (node, i), head[i]);
      }
  for (guint i = 0; i < rows->len; i++)
    {
      g_string_append (writer->tex, i == 0 ? "\\strut\\nodepart{two}\\strut\n    " : NEW_LINE);
      append_parts (writer, scene, rows->pdata[i]);
    }
  g_string_append (writer->tex, "\\strut};\n");
}

/* Names @point by the nearest side of the card, so that it stays on the rim whatever size TeX gives
 * the card. */
static void
append_rim_point (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId state, TfsmPoint point)
{
  const TfsmNode *node = &scene->nodes[state];
  TfsmPoint offset = tfsm_point_subtract (point, node->centre);
  gboolean beside = node->half_width - fabs (offset.x) < node->half_height - fabs (offset.y);
  long shift = tfsm_tikz_points (beside ? -offset.y : offset.x);
  const char *side = offset.y < 0 ? "north" : "south";

  if (beside)
    side = offset.x < 0 ? "west" : "east";
  g_string_append_c (writer->tex, '(');
  if (shift != 0)
    g_string_append_printf (writer->tex, "[%cshift=%ldpt]", beside ? 'y' : 'x', shift);
  g_string_append_printf (writer->tex, "q%u.%s)", state, side);
}

static void
append_start (TfsmTikzWriter *writer, const TfsmScene *scene, const TfsmArrow *arrow)
{
  g_string_append (writer->tex, "  \\draw[<-] ");
  append_rim_point (writer, scene, arrow->target, arrow->curve.points[3]);
  g_string_append (writer->tex, " -- +");
  tfsm_tikz_append_step (writer, arrow->curve.points[3], arrow->path[0]);
  g_string_append (writer->tex, ";\n");
}

/* The middle of this segment gets a name, by which the label is placed. */
static guint
labelled_segment (const TfsmArrow *arrow)
{
  return tfsm_arrow_count_segments (arrow) / 2;
}

static void
append_curve (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId id)
{
  const TfsmArrow *arrow = &scene->arrows[id];
  guint count = tfsm_arrow_count_segments (arrow);

  g_string_append_printf (writer->tex, "  \\draw[%s", tfsm_tikz_arrow_style (arrow));
  tfsm_tikz_append_merged_colour (writer, "color", tfsm_arrow_marks (scene, NULL, arrow));
  g_string_append (writer->tex, "] ");
  append_rim_point (writer, scene, arrow->source, arrow->path[0]);
  for (guint i = 0; i < count; i++)
    {
      TfsmCurve segment = tfsm_arrow_segment (arrow, i);

      g_string_append (writer->tex, i == 0 ? " .. controls +" : "\n    .. controls +");
      tfsm_tikz_append_step (writer, segment.points[0], segment.points[1]);
      g_string_append (writer->tex, " and +");
      tfsm_tikz_append_step (writer, segment.points[3], segment.points[2]);
      g_string_append (writer->tex, " .. ");
      if (i == labelled_segment (arrow))
        g_string_append_printf (writer->tex, "coordinate (a%u) ", id);
      if (i + 1 < count)
        tfsm_tikz_append_point (writer, segment.points[3]);
    }
  append_rim_point (writer, scene, arrow->target, arrow->curve.points[3]);
  g_string_append (writer->tex, ";\n");
}

static void
append_arrow_point (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId id, TfsmPoint point)
{
  TfsmCurve segment =
      tfsm_arrow_segment (&scene->arrows[id], labelled_segment (&scene->arrows[id]));

  g_string_append (writer->tex, "([shift={");
  tfsm_tikz_append_step (writer, tfsm_curve_point (&segment, 0.5), point);
  g_string_append_printf (writer->tex, "}]a%u)", id);
}

static void
append_label (TfsmTikzWriter *writer, const TfsmScene *scene, TfsmId id)
{
  const TfsmArrow *arrow = &scene->arrows[id];
  TfsmPoint centre = tfsm_rect_centre (arrow->label);

  /* The frame keeps its width, since the curve may meet it near one end. */
  g_string_append_printf (writer->tex, "  \\node[%s, minimum width=%ldpt] (l%u) at ",
                          arrow->is_framed ? "framed" : "unframed",
                          tfsm_tikz_points (arrow->label_size.x), id);
  append_arrow_point (writer, scene, id, centre);
  g_string_append (writer->tex, " {\\strut\n    ");
  append_parts (writer, scene, arrow);
  g_string_append (writer->tex, "\\strut};\n");
  if (!arrow->has_leader)
    return;
  g_string_append (writer->tex, "  \\draw[leader] ");
  append_arrow_point (writer, scene, id, tfsm_arrow_nearest (arrow, centre));
  g_string_append_printf (writer->tex, " -- (l%u);\n", id);
}

static void
append_heading (TfsmTikzWriter *writer, const TfsmHeading *heading)
{
  const char *command = heading->font == TFSM_FONT_REMARK ? "\\Quiet" : NULL;

  g_string_append (writer->tex, "  \\node[legend] at ");
  tfsm_tikz_append_point (writer, heading->corner);
  g_string_append (writer->tex, " {\\strut ");
  append_text (writer, heading->is_output ? "\\Out" : command, heading->font, heading->text);
  g_string_append (writer->tex, "};\n");
}

void
tfsm_tikz_append_cards (TfsmTikzWriter *writer, const TfsmScene *scene)
{
  append_definitions (writer);
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    append_card (writer, scene, state);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (scene->arrows[id].stroke == TFSM_STROKE_START)
      append_start (writer, scene, &scene->arrows[id]);
    else if (!scene->arrows[id].inside)
      append_curve (writer, scene, id);

  /* Labels come after all the curves, to cover them. */
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (scene->arrows[id].n_parts > 0 && !scene->arrows[id].inside)
      append_label (writer, scene, id);
  for (guint i = 0; i < scene->headings->len; i++)
    append_heading (writer, &g_array_index (scene->headings, TfsmHeading, i));
  g_string_append (writer->tex, "\\end{tikzpicture}\n");
}
