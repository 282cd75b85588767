#include "export/formats.h"

#include "export/targets.h"
#include "export/tikz.h"

#include <glib/gi18n.h>

const TfsmFileFormatInfo tfsm_file_formats[TFSM_N_FILE_FORMATS] = {
  { "SVG", ".svg", N_ ("A drawing for the web and for Inkscape") },
  { "PNG", ".png", N_ ("An image for slides and messages") },
  { "PDF", ".pdf", N_ ("A figure for a paper") },
  { "TikZ", ".tex", N_ ("LaTeX source that you can edit") },
  { "DOT", ".dot", N_ ("The machine, for Graphviz, LearnLib and AALpy") },
  { "UPPAAL", ".xml", N_ ("The timed automaton, for model checking") },
  { "TChecker", ".tck", N_ ("The timed automaton, for model checking") },
};

guint
tfsm_subject_count_formats (const TfsmSubject *subject)
{
  if (subject->machine)
    return TFSM_N_FILE_FORMATS;
  return subject->scene ? TFSM_FILE_DOT : TFSM_FILE_TIKZ;
}

TfsmFileFormat
tfsm_file_format_for (const char *path, guint count, TfsmFileFormat otherwise)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  for (TfsmFileFormat format = 0; format < count; format++)
    if (g_str_has_suffix (lower, tfsm_file_formats[format].extension))
      return format;
  return otherwise;
}

GBytes *
tfsm_subject_write (const TfsmSubject *subject,
                    TfsmFileFormat format,
                    TfsmExportOptions options,
                    GError **error)
{
  static const TfsmTarget targets[] = { [TFSM_FILE_DOT] = TFSM_TARGET_DOT,
                                        [TFSM_FILE_UPPAAL] = TFSM_TARGET_UPPAAL,
                                        [TFSM_FILE_TCHECKER] = TFSM_TARGET_TCHECKER };

  if (format <= TFSM_FILE_PDF)
    {
      options.format = (TfsmPictureFormat) format;

      return tfsm_export (&subject->picture, &options, error);
    }

  GString *text = format == TFSM_FILE_TIKZ
                      ? tfsm_tikz_write (subject->scene, error)
                      : tfsm_write_as (subject->machine, targets[format], NULL, error);
  return text ? g_string_free_to_bytes (text) : NULL;
}
