#include "diagram/scene/captions.h"

#include "core/model/automaton.h"
#include "core/util/tuples.h"
#include "diagram/scene/display-names.h"

/* With this many on an arrow, inputs that share a guard and an output are listed: "a, b, c/o". */
#define FEWEST_GROUPED 3
#define LINE_WIDTH 220
#define WORD_SPACE 4
#define GROUP_SPACE 6

static int
compare_answers (const TfsmEdge *a, const TfsmEdge *b)
{
  const gint64 left[] = { a->difference, a->guard.first, a->guard.last,
                          a->guarded,    a->output,      a->after };
  const gint64 right[] = { b->difference, b->guard.first, b->guard.last,
                           b->guarded,    b->output,      b->after };

  for (guint i = 0; i < G_N_ELEMENTS (left); i++)
    if (left[i] != right[i])
      return left[i] < right[i] ? -1 : 1;
  return 0;
}

gboolean
tfsm_same_answer (const TfsmEdge *a, const TfsmEdge *b)
{
  return compare_answers (a, b) == 0;
}

static int
compare_captions (gconstpointer a, gconstpointer b, gpointer machine)
{
  return compare_answers (tfsm_machine_edge (machine, ((const TfsmCaption *) a)->edge),
                          tfsm_machine_edge (machine, ((const TfsmCaption *) b)->edge));
}

gboolean
tfsm_captions_group (TfsmScene *scene, TfsmCaption *captions, guint count)
{
  g_autofree TfsmCaption *sorted = g_memdup2 (captions, count * sizeof *captions);
  gboolean any = FALSE;

  g_qsort_with_data (sorted, (int) count, sizeof *sorted, compare_captions, scene->machine);
  for (guint i = 1; i < count; i++)
    any |= compare_captions (&sorted[i - 1], &sorted[i], scene->machine) == 0;
  for (guint i = 0; any && i < count; i++)
    {
      captions[i] = sorted[i];
      scene->caption_of_edge[sorted[i].edge] = (TfsmId) (captions + i - scene->captions);
    }
  return any;
}

/* In a list, only the first has the guard, and only the last has the output. */
static char *
part_of_list (const TfsmMachine *machine, const TfsmEdge *edge, gboolean first, gboolean last)
{
  TfsmEdge part = *edge;

  part.guarded = edge->guarded && first;

  g_autofree char *text = tfsm_display_label (machine, &part, last);
  return g_strconcat (text, last ? "" : ",", NULL);
}

/* Most edges of a large machine have a label that another has too, which is then set only once. */
typedef struct
{
  TfsmScene *scene;
  const TfsmOutgoing *automaton;
  TfsmTuples *labels;
  GPtrArray *captions; /* for each of @labels, the first TfsmCaption that has it */
} Setter;

static void
set_text (const Setter *setter, TfsmCaption *caption, gboolean first, gboolean last)
{
  const TfsmMachine *machine = setter->scene->machine;
  const TfsmEdge *edge = tfsm_machine_edge (machine, caption->edge);
  const guint64 key[] = { tfsm_pack (edge->input, edge->output), (guint64) edge->guard.first,
                          (guint64) edge->guard.last, (guint64) edge->after,
                          tfsm_pack (setter->automaton ? edge->source : 0,
                                     edge->difference * 8U + edge->guarded * 4U + first * 2U
                                         + last) };
  TfsmId label = tfsm_tuples_add (setter->labels, key, G_N_ELEMENTS (key));

  if (label < setter->captions->len)
    {
      const TfsmCaption *same = setter->captions->pdata[label];

      caption->text = same->text;
      caption->size = same->size;
      return;
    }

  g_autofree char *text = setter->automaton ? tfsm_automaton_label (setter->automaton, edge)
                          : first && last   ? tfsm_display_label (machine, edge, TRUE)
                                            : part_of_list (machine, edge, first, last);
  g_autofree char *signed_text = first && tfsm_display_sign (edge)
                                     ? g_strconcat (tfsm_display_sign (edge), " ", text, NULL)
                                     : NULL;
  caption->text = g_string_chunk_insert (setter->scene->strings, signed_text ? signed_text : text);
  caption->size = tfsm_text_measure (TFSM_FONT_LABEL, caption->text);
  g_ptr_array_add (setter->captions, caption);
}

static void
centre_lines (TfsmCaption *captions, guint count, double width)
{
  double shift = 0;

  for (guint i = count; i-- > 0;)
    {
      if (i == count - 1 || captions[i].offset.y < captions[i + 1].offset.y)
        shift = (width - captions[i].offset.x - captions[i].size.x) / 2;
      captions[i].offset.x += shift;
    }
}

static void
set_label (const Setter *setter, TfsmArrow *arrow)
{
  TfsmScene *scene = setter->scene;
  TfsmCaption *captions = scene->captions + arrow->first_caption;
  guint count = arrow->n_captions;
  gboolean grouped = !setter->automaton && arrow->stroke == TFSM_STROKE_TRANSITION
                     && count >= FEWEST_GROUPED && tfsm_captions_group (scene, captions, count);
  gboolean first = TRUE;
  gboolean spaced = FALSE; /* what is above takes several lines, or may */
  TfsmPoint pen = { 0, 0 };

  for (TfsmCaption *caption = captions; caption < captions + count; caption++)
    {
      gboolean last = !grouped || caption + 1 == captions + count
                      || compare_captions (caption, caption + 1, scene->machine) != 0;

      set_text (setter, caption, first, last);
      if (first || pen.x + caption->size.x > LINE_WIDTH)
        pen = (TfsmPoint){ 0, arrow->label_size.y + (first && spaced ? GROUP_SPACE : 0) };
      caption->offset = pen;
      arrow->label_size = (TfsmPoint){ MAX (arrow->label_size.x, pen.x + caption->size.x),
                                       MAX (arrow->label_size.y, pen.y + caption->size.y) };
      pen.x += caption->size.x + WORD_SPACE;
      first = last;
      spaced |= grouped || caption->size.x > LINE_WIDTH;
    }
  centre_lines (captions, count, arrow->label_size.x);
}

void
tfsm_captions_set (TfsmScene *scene, const TfsmOutgoing *automaton)
{
  g_autoptr (TfsmTuples) labels = tfsm_tuples_new ();
  g_autoptr (GPtrArray) captions = g_ptr_array_new ();

  for (guint i = 0; i < scene->n_arrows; i++)
    set_label (&(Setter){ scene, automaton, labels, captions }, &scene->arrows[i]);
}

void
tfsm_captions_align_left (TfsmScene *scene, TfsmArrow *arrow)
{
  TfsmCaption *captions = scene->captions + arrow->first_caption;
  double shift = 0;

  for (guint i = 0; i < arrow->n_captions; i++)
    {
      if (i == 0 || captions[i].offset.y > captions[i - 1].offset.y)
        shift = (i > 0 && g_str_has_suffix (captions[i - 1].text, ",") ? TFSM_HANGING_INDENT : 0)
                - captions[i].offset.x;
      captions[i].offset.x += shift;
      arrow->label_size.x = MAX (arrow->label_size.x, captions[i].offset.x + captions[i].size.x);
    }
}
