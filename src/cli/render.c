#include "cli/commands.h"

#include "cli/picture.h"

#include <glib/gi18n.h>

static char *view_name;
static char *centre;
static TfsmHidden hidden;
static gboolean unfold;
static gboolean fold;
static gboolean graph;
static gboolean minimized;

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

/* The first of @names that is not in @alphabet, or NULL. */
static const char *
find_unknown (GStrv names, const TfsmNames *alphabet)
{
  for (char **name = names; name && *name; name++)
    if (tfsm_names_find (alphabet, *name) == TFSM_NONE)
      return *name;
  return NULL;
}

static TfsmExit
choose_part (TfsmInvocation *invocation, TfsmViewOptions *options)
{
  const char *input = find_unknown (hidden.inputs, invocation->machines[0]->inputs);
  const char *output = find_unknown (hidden.outputs, invocation->machines[0]->outputs);

  if (input)
    return tfsm_invocation_fail (invocation, NULL,
                                 _ ("--hide-input: the machine has no input “%s”"), input);
  if (output)
    return tfsm_invocation_fail (invocation, NULL,
                                 _ ("--hide-output: the machine has no output “%s”"), output);
  options->hidden = hidden;
  options->centre = centre;
  return TFSM_EXIT_YES;
}

/* The states of an abstraction are not known until it is made, and their names are hard to guess.
 */
static TfsmExit
check_centre (TfsmInvocation *invocation, const TfsmMachine *shown)
{
  if (!centre || !shown || tfsm_names_find (shown->state_names, centre) != TFSM_NONE)
    return TFSM_EXIT_YES;
  if (shown == invocation->machines[0] || shown->states->len == 0)
    return tfsm_invocation_fail (invocation, NULL, _ ("--around: the machine has no state “%s”"),
                                 centre);
  return tfsm_invocation_fail (
      invocation, NULL,
      _ ("--around: this view has no state “%s”; its states have names such as “%s”"), centre,
      tfsm_machine_state_name (shown, 0));
}

static TfsmExit
render (TfsmInvocation *invocation)
{
  TfsmExportOptions options = { 0 };
  TfsmViewOptions view_options;

  if (!tfsm_wants_picture (invocation))
    return tfsm_invocation_fail (
        invocation, NULL, "%s",
        _ ("render needs -o with a file name that ends in .svg, .png, .pdf or .tex"));
  if (choose_view (invocation, &view_options) != TFSM_EXIT_YES
      || tfsm_choose_picture (invocation, &options, &view_options) != TFSM_EXIT_YES
      || choose_part (invocation, &view_options) != TFSM_EXIT_YES)
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmView) view =
      tfsm_view_new (&view_options, invocation->machines[0], NULL, NULL, NULL);
  if (check_centre (invocation, view->machine) != TFSM_EXIT_YES)
    return TFSM_EXIT_TROUBLE;
  return tfsm_deliver_picture (invocation, view, options);
}

static const GOptionEntry render_options[] = {
  { "view", 0, 0, G_OPTION_ARG_FILENAME, &view_name,
    N_ ("What to draw: machine (the default), abstraction or automaton"), N_ ("VIEW") },
  { "hide-input", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &hidden.inputs,
    N_ ("Leave out the transitions with this input; may be repeated"), N_ ("NAME") },
  { "hide-output", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &hidden.outputs,
    N_ ("Leave out the transitions with this output; may be repeated"), N_ ("NAME") },
  { "around", 0, 0, G_OPTION_ARG_FILENAME, &centre, N_ ("Draw only this state and those near it"),
    N_ ("STATE") },
  { "unfold", 0, 0, G_OPTION_ARG_NONE, &unfold,
    N_ ("Draw every region of the abstraction, however many"), NULL },
  { "fold", 0, 0, G_OPTION_ARG_NONE, &fold,
    N_ ("Fold runs of regions that answer alike, however few"), NULL },
  { "graph", 0, 0, G_OPTION_ARG_NONE, &graph,
    N_ ("Let Graphviz lay out the abstraction, not in lanes"), NULL },
  { "minimized", 0, 0, G_OPTION_ARG_NONE, &minimized, N_ ("Draw the minimized abstraction"), NULL },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_render_command = {
  .name = "render",
  .usage = N_ ("FILE -o OUT"),
  .summary = N_ ("Draw a diagram, in the format of OUT's extension"),
  .examples = "  tfsm render m.tfsm -o m.svg\n"
              "  tfsm render learned.dot --style compact --hide-output TIMEOUT -o learned.pdf\n"
              "  tfsm render m.tfsm --view abstraction --scale 3 -o abstraction.png\n",
  .n_machines = 1,
  .n_arguments = 1,
  .options = render_options,
  .shared_options = tfsm_picture_options,
  .run = render,
};
