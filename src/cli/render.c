#include "cli/commands.h"

#include "diagram/paint/painter.h"
#include "export/formats.h"
#include "views/view.h"

#include <glib/gi18n.h>

#define SMALLEST_SCALE 0.25
#define LARGEST_SCALE 16

static char *view_name;
static char *scale;
static gboolean transparent;
static gboolean unfold;
static gboolean fold;
static gboolean graph;
static gboolean minimized;

static TfsmExit
choose_options (TfsmInvocation *invocation, const TfsmFormat *format, TfsmExportOptions *options)
{
  if (format && format->from == TFSM_FROM_SCENE && scale)
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("--scale does not go with .tex; scale the picture in LaTeX"));
  if (!format || format->from == TFSM_FROM_MACHINE)
    return tfsm_invocation_fail (
        invocation, NULL, "%s",
        _ ("render needs -o with a file name that ends in .svg, .png, .pdf or .tex"));

  options->transparent = transparent;
  options->scale = format->is_raster ? TFSM_DEFAULT_PNG_SCALE : 1;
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
choose_view (TfsmInvocation *invocation, TfsmViewOptions *options)
{
  *options = (TfsmViewOptions){ .folding = fold ? TFSM_FOLD_ALWAYS : TFSM_FOLD_IF_LARGE,
                                .as_graph = graph,
                                .minimized = minimized,
                                .max_states = invocation->budget.max_states };
  if (unfold)
    options->folding = TFSM_FOLD_NEVER;

  if (g_strcmp0 (view_name, "abstraction") == 0)
    options->kind = TFSM_VIEW_ABSTRACTION;
  else if (g_strcmp0 (view_name, "automaton") == 0)
    options->kind = TFSM_VIEW_AUTOMATON;
  else if (view_name && !g_str_equal (view_name, "machine"))
    return tfsm_invocation_fail (invocation, NULL,
                                 _ ("--view takes machine, abstraction or automaton, not “%s”"),
                                 view_name);

  if (options->kind != TFSM_VIEW_ABSTRACTION && (fold || unfold || graph || minimized))
    return tfsm_invocation_fail (
        invocation, NULL, "%s",
        _ ("--fold, --unfold, --graph and --minimized go with --view abstraction"));
  return TFSM_EXIT_YES;
}

static TfsmExit
render (TfsmInvocation *invocation)
{
  const TfsmFormat *format = tfsm_format_for_path (invocation->output ? invocation->output : "");
  TfsmExportOptions options = { 0 };
  TfsmViewOptions view_options;
  GError *error = NULL;

  if (choose_options (invocation, format, &options) != TFSM_EXIT_YES
      || choose_view (invocation, &view_options) != TFSM_EXIT_YES)
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmView) view =
      tfsm_view_new (&view_options, invocation->machines[0], NULL, NULL, NULL);
  if (!view->scene)
    return tfsm_invocation_refuse (invocation, g_steal_pointer (&view->error));

  TfsmExportSource source = { tfsm_scene_picture (view->scene), view->scene, NULL };
  g_autoptr (GBytes) bytes = format->write (&source, &options, &error);
  if (!bytes)
    return tfsm_invocation_refuse (invocation, error);

  TfsmPoint size = tfsm_export_size (&source.picture, options.scale);
  json_object_set_int_member (invocation->json, "width", (gint64) size.x);
  json_object_set_int_member (invocation->json, "height", (gint64) size.y);
  return tfsm_invocation_deliver (invocation, g_bytes_get_data (bytes, NULL),
                                  g_bytes_get_size (bytes));
}

static const GOptionEntry render_options[] = {
  { "view", 0, 0, G_OPTION_ARG_FILENAME, &view_name,
    N_ ("What to draw: machine (the default), abstraction or automaton"), N_ ("VIEW") },
  { "unfold", 0, 0, G_OPTION_ARG_NONE, &unfold,
    N_ ("Draw every region of the abstraction, however many"), NULL },
  { "fold", 0, 0, G_OPTION_ARG_NONE, &fold,
    N_ ("Fold runs of regions that answer alike, however few"), NULL },
  { "graph", 0, 0, G_OPTION_ARG_NONE, &graph,
    N_ ("Let Graphviz lay out the abstraction, not in lanes"), NULL },
  { "minimized", 0, 0, G_OPTION_ARG_NONE, &minimized, N_ ("Draw the minimized abstraction"), NULL },
  { "scale", 0, 0, G_OPTION_ARG_FILENAME, &scale,
    N_ ("Enlarge by this factor (2 for PNG, otherwise 1)"), N_ ("FACTOR") },
  { "transparent", 0, 0, G_OPTION_ARG_NONE, &transparent, N_ ("Leave out the white ground"), NULL },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_render_command = {
  .name = "render",
  .usage = N_ ("FILE -o OUT"),
  .summary = N_ ("Draw a diagram, in the format of OUT's extension"),
  .examples = "  tfsm render m.tfsm -o m.svg\n"
              "  tfsm render m.tfsm --view abstraction --scale 3 -o abstraction.png\n",
  .n_machines = 1,
  .n_arguments = 1,
  .options = render_options,
  .run = render,
};
