#include "config.h"

#include "export/formats.h"

#include "core/explicit/refine.h"
#include "core/model/table.h"
#include "diagram/layout/layout.h"
#include "export/csv.h"
#include "export/dot.h"
#include "export/mermaid.h"
#include "export/tchecker.h"
#include "export/tikz.h"
#include "export/uppaal.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

/* Takes @text, which may be NULL. */
static GBytes *
to_bytes (GString *text)
{
  return text ? g_string_free_to_bytes (text) : NULL;
}

/* The model checkers get the automaton of an untimed machine's refinement, and a location for each
 * output delay. Errors are told in the user's own states. */
static TfsmMachine *
to_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  if (machine->kind == TFSM_UNTIMED)
    return tfsm_refine (machine, budget, error);

  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);
  return table ? tfsm_machine_ref (table->machine) : NULL;
}

static GBytes *
write_svg (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return tfsm_image_write (&source->picture, TFSM_IMAGE_SVG, options, error);
}

static GBytes *
write_png (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return tfsm_image_write (&source->picture, TFSM_IMAGE_PNG, options, error);
}

static GBytes *
write_pdf (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return tfsm_image_write (&source->picture, TFSM_IMAGE_PDF, options, error);
}

static GBytes *
write_tikz (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return to_bytes (tfsm_tikz_write (source->scene, error));
}

static GBytes *
write_text (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return to_bytes (tfsm_text_write (source->machine));
}

static GBytes *
write_dot (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return to_bytes (tfsm_dot_write (source->machine));
}

static GBytes *
write_mermaid (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return to_bytes (tfsm_mermaid_write (source->machine));
}

static GBytes *
write_csv (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  return to_bytes (tfsm_csv_write (source->machine));
}

/* UPPAAL has circles, and an arrow for every edge. Returns NULL if @machine is too large to draw,
 * or the work is cancelled. */
static TfsmScene *
lay_out_plainly (const TfsmMachine *machine, GCancellable *cancellable)
{
  g_autoptr (TfsmScene) scene =
      tfsm_can_draw (machine, NULL)
          ? tfsm_scene_new_styled (machine, TFSM_NOTATION_PLAIN, TFSM_STYLE_PLAIN)
          : NULL;

  return scene && tfsm_complete_layout (scene, NULL, cancellable, NULL) ? g_steal_pointer (&scene)
                                                                        : NULL;
}

static GBytes *
write_uppaal (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  g_autoptr (TfsmMachine) timed = to_timed (source->machine, &options->budget, error);
  g_autoptr (TfsmScene) scene = timed ? lay_out_plainly (timed, options->budget.cancellable) : NULL;

  return timed && tfsm_budget_continues (&options->budget, error)
             ? to_bytes (tfsm_uppaal_write (timed, scene, error))
             : NULL;
}

static GBytes *
write_tchecker (const TfsmExportSource *source, const TfsmExportOptions *options, GError **error)
{
  g_autoptr (TfsmMachine) timed = to_timed (source->machine, &options->budget, error);

  return timed ? to_bytes (tfsm_tchecker_write (timed, error)) : NULL;
}

const TfsmFormat tfsm_formats[] = {
  { "svg", "SVG", ".svg", N_ ("A drawing for the web and for Inkscape"), TFSM_FROM_PICTURE, FALSE,
    write_svg, .offers_real_text = TRUE },
  { "png", "PNG", ".png", N_ ("An image for slides and messages"), TFSM_FROM_PICTURE, TRUE,
    write_png },
  { "pdf", "PDF", ".pdf", N_ ("A figure for a paper"), TFSM_FROM_PICTURE, FALSE, write_pdf },
  { "tikz", "TikZ", ".tex", N_ ("LaTeX source that you can edit"), TFSM_FROM_SCENE, FALSE,
    write_tikz },
  { "dot", "DOT", ".dot", N_ ("The machine, for Graphviz, LearnLib and AALpy"), TFSM_FROM_MACHINE,
    FALSE, write_dot, .find_losses = tfsm_dot_find_losses },
  { "mermaid", "Mermaid", ".mmd", N_ ("A state diagram for Markdown pages and wikis"),
    TFSM_FROM_MACHINE, FALSE, write_mermaid },
  { "csv", "CSV", ".csv", N_ ("The transition table, for a spreadsheet"), TFSM_FROM_MACHINE, FALSE,
    write_csv },
  { "uppaal", "UPPAAL", ".xml", N_ ("The timed automaton, for model checking"), TFSM_FROM_MACHINE,
    FALSE, write_uppaal },
  { "tchecker", "TChecker", ".tck", N_ ("The timed automaton, for model checking"),
    TFSM_FROM_MACHINE, FALSE, write_tchecker },
  { "tfsm", "TFSM", ".tfsm", N_ ("The machine, as this program saves it"), TFSM_FROM_MACHINE, FALSE,
    write_text },
  { NULL },
};

const TfsmFormat *
tfsm_format_by_id (const char *id)
{
  for (const TfsmFormat *format = tfsm_formats; format->id; format++)
    if (g_strcmp0 (format->id, id) == 0)
      return format;
  return NULL;
}

const TfsmFormat *
tfsm_format_for_path (const char *path)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  for (const TfsmFormat *format = tfsm_formats; format->id; format++)
    if (g_str_has_suffix (lower, format->extension))
      return format;
  return NULL;
}

gboolean
tfsm_format_suits (const TfsmFormat *format, const TfsmExportSource *source)
{
  if (format->from == TFSM_FROM_PICTURE)
    return source->picture.paint != NULL;
  return format->from == TFSM_FROM_SCENE ? source->scene != NULL : source->machine != NULL;
}
