#include "cli/picture.h"

#include "diagram/paint/painter.h"
#include "formats/text/notes.h"

#include <glib/gi18n.h>

#define SMALLEST_SCALE 0.25
#define LARGEST_SCALE 16

static char *scale;
static char *style_name;
static gboolean real_text;
static gboolean transparent;

const GOptionEntry tfsm_picture_options[] = {
  { "style", 0, 0, G_OPTION_ARG_FILENAME, &style_name,
    N_ ("plain (circles) or compact (cards); compact-full or compact-short also chooses the names"),
    N_ ("STYLE") },
  { "scale", 0, 0, G_OPTION_ARG_FILENAME, &scale,
    N_ ("Enlarge by this factor (2 for a PNG that is not huge, otherwise 1)"), N_ ("FACTOR") },
  { "transparent", 0, 0, G_OPTION_ARG_NONE, &transparent, N_ ("Leave out the white ground"), NULL },
  { "text", 0, 0, G_OPTION_ARG_NONE, &real_text,
    N_ ("Give an SVG text that can be searched and edited, not outlines"), NULL },
  G_OPTION_ENTRY_NULL,
};

static const TfsmFormat *
find_format (const TfsmInvocation *invocation)
{
  return tfsm_format_for_path (invocation->output ? invocation->output : "");
}

gboolean
tfsm_wants_picture (const TfsmInvocation *invocation)
{
  return find_format (invocation) && find_format (invocation)->from != TFSM_FROM_MACHINE;
}

gboolean
tfsm_has_picture_options (void)
{
  return scale || style_name || real_text || transparent;
}

static TfsmExit
choose_options (TfsmInvocation *invocation, const TfsmFormat *format, TfsmExportOptions *options)
{
  if (format->from == TFSM_FROM_SCENE && scale)
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("--scale does not go with .tex; scale the picture in LaTeX"));
  if (real_text && !format->offers_real_text)
    return tfsm_invocation_fail (invocation, NULL, "%s", _ ("--text goes with .svg only"));

  options->transparent = transparent;
  options->real_text = real_text;
  options->scale = 1;
  if (scale)
    {
      char *rest = NULL;

      options->scale = g_ascii_strtod (scale, &rest);
      if (*rest || !(options->scale >= SMALLEST_SCALE && options->scale <= LARGEST_SCALE))
        return tfsm_invocation_fail (invocation, NULL,
                                     _ ("--scale takes a number from 0.25 to 16, not “%s”"), scale);
    }
  return TFSM_EXIT_YES;
}

static TfsmExit
choose_style (TfsmInvocation *invocation, TfsmViewOptions *options)
{
  if (!style_name)
    return TFSM_EXIT_YES;

  for (TfsmStyle style = TFSM_STYLE_PLAIN; style < TFSM_N_STYLES; style++)
    if (g_str_equal (style_name, tfsm_style_names[style]))
      {
        options->style = style;

        /* Lanes have no cards. */
        options->as_graph |= style != TFSM_STYLE_PLAIN;
        return TFSM_EXIT_YES;
      }
  return tfsm_invocation_fail (
      invocation, NULL, _ ("--style takes plain, compact, compact-full or compact-short, not “%s”"),
      style_name);
}

TfsmExit
tfsm_choose_picture (TfsmInvocation *invocation,
                     TfsmExportOptions *options,
                     TfsmViewOptions *view_options)
{
  return choose_options (invocation, find_format (invocation), options) == TFSM_EXIT_YES
             ? choose_style (invocation, view_options)
             : TFSM_EXIT_TROUBLE;
}

TfsmExit
tfsm_deliver_picture (TfsmInvocation *invocation, const TfsmView *view, TfsmExportOptions options)
{
  const TfsmFormat *format = find_format (invocation);
  GError *error = NULL;

  if (!view->scene)
    return tfsm_invocation_refuse (invocation, g_error_copy (view->error));

  TfsmExportSource source = { tfsm_scene_picture (view->scene), view->scene, NULL };
  if (format->is_raster && !scale)
    options.scale = tfsm_default_png_scale (&source.picture);

  g_autoptr (GBytes) bytes = format->write (&source, &options, &error);
  if (!bytes)
    return tfsm_invocation_refuse (invocation, error);

  TfsmPoint size = tfsm_export_size (&source.picture, options.scale);
  json_object_set_int_member (invocation->json, "width", (gint64) size.x);
  json_object_set_int_member (invocation->json, "height", (gint64) size.y);
  return tfsm_invocation_deliver (invocation, g_bytes_get_data (bytes, NULL),
                                  g_bytes_get_size (bytes));
}
