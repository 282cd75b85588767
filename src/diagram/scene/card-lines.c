#include "config.h"

#include "diagram/scene/card-lines.h"

#include "core/model/automaton.h"
#include "diagram/scene/captions.h"
#include "diagram/scene/cards.h"
#include "diagram/scene/display-names.h"

#include <glib/gi18n.h>

#define WORD_SPACE 4.0

/* A label on an arrow is wrapped sooner than a card, since several stand side by side. */
#define LABEL_WIDTH 380.0
#define SHORT_LINE_WIDTH 235.0

/* Writes the parts of one label from left to right, and from line to line. */
typedef struct
{
  const TfsmLineStyle *style;
  TfsmArrow *arrow;
  double margin;
  double width;
  TfsmPoint pen;
  guint first; /* the captions of the line */
  guint end;
} Setter;

const char *
tfsm_other_word (void)
{
  return C_ ("all inputs that are not listed", "other");
}

const char *
tfsm_any_word (void)
{
  return C_ ("all inputs", "any");
}

guint
tfsm_line_end (const TfsmScene *scene, const TfsmArrow *arrow, guint first)
{
  const TfsmEdge *edge = tfsm_machine_edge (scene->machine, scene->captions[first].edge);
  guint end = first + 1;

  while (scene->notation == TFSM_NOTATION_PLAIN && arrow->stroke == TFSM_STROKE_TRANSITION
         && end < arrow->first_caption + arrow->n_captions
         && tfsm_same_answer (edge, tfsm_machine_edge (scene->machine, scene->captions[end].edge)))
    end++;
  return end;
}

char *
tfsm_line_symbol (const TfsmLineStyle *style, TfsmId symbol, gboolean is_input)
{
  const TfsmMachine *machine = style->scene->machine;
  const char *name = is_input ? tfsm_machine_input_name (machine, symbol)
                              : tfsm_machine_output_name (machine, symbol);
  GString *text = g_string_new (NULL);

  if (style->short_names && symbol < TFSM_HALF)
    name = style->short_names[symbol + (is_input ? 0 : tfsm_names_count (machine->inputs))];
  if (is_input && (g_str_equal (name, tfsm_other_word ()) || g_str_equal (name, tfsm_any_word ())))
    tfsm_name_append_quoted (text, name);
  else
    tfsm_display_symbol (text, name, is_input);
  return g_string_free (text, FALSE);
}

/* Takes @text. The part stands for the whole line, until the caller says otherwise. */
static TfsmLabelPart *
add_part (Setter *setter, TfsmTextRole role, char *text)
{
  TfsmScene *scene = setter->style->scene;
  TfsmArrow *arrow = setter->arrow;
  TfsmFont font =
      role == TFSM_ROLE_OTHER || role == TFSM_ROLE_SIGN ? TFSM_FONT_KEYWORD : TFSM_FONT_LINE;
  TfsmPoint size = tfsm_text_measure (font, text);
  double indent = setter->margin + TFSM_HANGING_INDENT;

  /* What follows a part that is wrapped itself goes under it. */
  if (setter->pen.x > indent + 2 * WORD_SPACE
      && (setter->pen.x + size.x > setter->width
          || arrow->label_size.y - setter->pen.y > 1.6 * size.y))
    setter->pen = (TfsmPoint){ indent, arrow->label_size.y };

  TfsmLabelPart part = { g_string_chunk_insert_const (scene->strings, text),
                         font,
                         role,
                         FALSE,
                         setter->pen,
                         size,
                         setter->first,
                         setter->end - setter->first };
  g_array_append_val (scene->parts, part);
  arrow->n_parts++;
  arrow->label_size = (TfsmPoint){ MAX (arrow->label_size.x, setter->pen.x + size.x),
                                   MAX (arrow->label_size.y, setter->pen.y + size.y) };
  setter->pen.x += size.x + WORD_SPACE;
  g_free (text);
  return &g_array_index (scene->parts, TfsmLabelPart, scene->parts->len - 1);
}

/* Makes @part where the edges from @first up to @end are found. */
static void
place_captions (const Setter *setter, TfsmLabelPart *part, guint first, guint end)
{
  part->first_caption = first;
  part->n_captions = end - first;
  for (guint i = first; i < end; i++)
    {
      setter->style->scene->captions[i].offset = part->offset;
      setter->style->scene->captions[i].size = part->size;
    }
}

static void
add_transitions (Setter *setter, const TfsmEdge *edge)
{
  const TfsmLineStyle *style = setter->style;
  const TfsmScene *scene = style->scene;
  g_autofree char *guard = edge->guarded ? tfsm_guard_to_string (edge->guard) : NULL;
  g_autofree char *output = tfsm_line_symbol (style, edge->output, FALSE);

  if (guard)
    add_part (setter, TFSM_ROLE_GUARD, g_strconcat (guard, ":", NULL));
  if (style->other[edge->source] == setter->first)
    place_captions (
        setter,
        add_part (setter, TFSM_ROLE_OTHER,
                  g_strdup (style->is_all[edge->source] ? tfsm_any_word () : tfsm_other_word ())),
        setter->first, setter->end);
  else
    for (guint i = setter->first; i < setter->end; i++)
      {
        g_autofree char *input = tfsm_line_symbol (
            style, tfsm_machine_edge (scene->machine, scene->captions[i].edge)->input, TRUE);

        place_captions (setter,
                        add_part (setter, TFSM_ROLE_INPUT,
                                  g_strconcat (input, i + 1 < setter->end ? "," : "", NULL)),
                        i, i + 1);
      }
  add_part (setter, TFSM_ROLE_OUTPUT, g_strconcat ("/ ", output, NULL));
  if (edge->after)
    add_part (setter, TFSM_ROLE_GUARD, g_strdup_printf ("after %" G_GINT64_FORMAT, edge->after));
}

/* A timeout or a ½ step. */
static void
add_wait (Setter *setter, const TfsmEdge *edge)
{
  gboolean speaks = tfsm_edge_speaks (edge);
  g_autofree char *output = speaks ? tfsm_line_symbol (setter->style, edge->output, FALSE) : NULL;

  place_captions (setter,
                  add_part (setter, TFSM_ROLE_INPUT,
                            tfsm_display_label (setter->style->scene->machine, edge, !speaks)),
                  setter->first, setter->end);
  if (speaks)
    add_part (setter, TFSM_ROLE_OUTPUT, g_strconcat ("/ ", output, NULL));
}

static void
add_line (Setter *setter)
{
  TfsmScene *scene = setter->style->scene;
  const TfsmArrow *arrow = setter->arrow;
  const TfsmEdge *edge = tfsm_machine_edge (scene->machine, scene->captions[setter->first].edge);

  setter->pen = (TfsmPoint){ setter->margin, arrow->label_size.y };
  if (tfsm_display_sign (edge))
    add_part (setter, TFSM_ROLE_SIGN, g_strdup (tfsm_display_sign (edge)));
  if (tfsm_arrow_is_loop (arrow))
    add_part (setter, TFSM_ROLE_TARGET, g_strdup ("↺"));

  if (setter->style->automaton)
    place_captions (
        setter,
        add_part (setter, TFSM_ROLE_INPUT,
                  g_strdelimit (tfsm_automaton_label (setter->style->automaton, edge), "\n", ' ')),
        setter->first, setter->end);
  else if (arrow->stroke == TFSM_STROKE_TRANSITION)
    add_transitions (setter, edge);
  else
    add_wait (setter, edge);

  if (arrow->inside && !tfsm_arrow_is_loop (arrow))
    add_part (setter, TFSM_ROLE_TARGET,
              g_strconcat ("→ ", tfsm_machine_state_name (scene->machine, arrow->target), NULL));
  g_array_index (scene->parts, TfsmLabelPart, scene->parts->len - 1).ends_line = TRUE;
}

void
tfsm_set_lines (const TfsmLineStyle *style, TfsmArrow *arrow)
{
  const guint end = arrow->first_caption + arrow->n_captions;
  Setter setter = { style, arrow, arrow->inside ? 0 : TFSM_LABEL_PADDING,
                    style->short_names ? SHORT_LINE_WIDTH
                    : arrow->inside    ? TFSM_LINE_WIDTH
                                       : LABEL_WIDTH };

  /* "other" is what is left, so it comes last. */
  arrow->first_part = style->scene->parts->len;
  for (gboolean others = FALSE; others <= TRUE; others++)
    for (setter.first = arrow->first_caption; setter.first < end; setter.first = setter.end)
      {
        setter.end = tfsm_line_end (style->scene, arrow, setter.first);
        if ((style->other[arrow->source] == setter.first) == others)
          add_line (&setter);
      }
  arrow->label_size.x += setter.margin;
}
