/* The commands that make a machine of others. */
#include "cli/commands.h"
#include "core/explicit/abstraction.h"
#include "core/explicit/refine.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

typedef TfsmMachine *(*Construction) (const TfsmMachine *machine,
                                      const TfsmBudget *budget,
                                      GError **error);

/* Takes @result, or else @error. */
static TfsmExit
deliver (TfsmInvocation *invocation, TfsmMachine *result, GError *error)
{
  g_autoptr (TfsmMachine) owned = result;

  if (!result
      || !tfsm_memory_allows (N_ ("the text of the result"), tfsm_text_estimate (result), &error))
    return tfsm_invocation_refuse (invocation, error);

  g_autoptr (GString) text = tfsm_text_write (result);
  tfsm_invocation_describe (invocation, result);
  if (result->states->len > TFSM_MAX_FILE_STATES || text->len > TFSM_MAX_FILE_SIZE)
    {
      g_autoptr (GPtrArray) warnings = tfsm_problems_new ();
      g_autofree char *file = tfsm_invocation_file_name (invocation, 0);

      tfsm_problems_add (
          warnings, TFSM_SEVERITY_WARNING, 1, "%s",
          _ ("the result passes the limit of 1,000,000 states or 256 MiB for a file, so it cannot "
             "be read back; a coarser time unit makes it smaller"));
      tfsm_invocation_report (invocation, file, warnings);
    }
  g_clear_pointer (&owned, tfsm_machine_unref);
  return tfsm_invocation_deliver (invocation, text->str, text->len);
}

static TfsmExit
construct (TfsmInvocation *invocation, Construction construction)
{
  GError *error = NULL;
  TfsmMachine *result = construction (invocation->machines[0], &invocation->budget, &error);

  return deliver (invocation, result, error);
}

static TfsmExit
abstract (TfsmInvocation *invocation)
{
  return construct (invocation, tfsm_abstract);
}

const TfsmCommand tfsm_abstract_command = {
  .name = "abstract",
  .usage = N_ ("FILE"),
  .summary = N_ ("Write the ½-abstraction of a timed machine"),
  .examples = "  tfsm abstract m.tfsm -o m.fsm\n"
              "  tfsm abstract m.tfsm | tfsm minimize -\n",
  .n_machines = 1,
  .n_arguments = 1,
  .run = abstract,
};

static TfsmExit
refine (TfsmInvocation *invocation)
{
  return construct (invocation, tfsm_refine);
}

const TfsmCommand tfsm_refine_command = {
  .name = "refine",
  .usage = N_ ("FILE"),
  .summary = N_ ("Turn an untimed machine with ½ steps into a timed one"),
  .examples = "  tfsm abstract m.tfsm | tfsm refine -\n",
  .n_machines = 1,
  .n_arguments = 1,
  .run = refine,
};

static TfsmExit
minimize (TfsmInvocation *invocation)
{
  return construct (invocation, tfsm_minimize);
}

const TfsmCommand tfsm_minimize_command = {
  .name = "minimize",
  .usage = N_ ("FILE"),
  .summary = N_ ("Write the equivalent machine with the fewest states"),
  .examples = "  tfsm minimize m.tfsm\n"
              "  tfsm abstract m1.tfsm | tfsm minimize -\n",
  .n_machines = 1,
  .n_arguments = 1,
  .run = minimize,
};

static gboolean as_in_paper;

static TfsmExit
intersect (TfsmInvocation *invocation)
{
  GError *error = NULL;
  TfsmMachine *result = (as_in_paper ? tfsm_intersect_paper : tfsm_intersect) (
      invocation->machines[0], invocation->machines[1], &invocation->budget, &error);

  return deliver (invocation, result, error);
}

static const GOptionEntry intersect_options[] = {
  { "paper", 0, 0, G_OPTION_ARG_NONE, &as_in_paper,
    N_ ("Refine the product of the ½-abstractions, without minimizing"), NULL },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_intersect_command = {
  .name = "intersect",
  .usage = N_ ("A B"),
  .summary = N_ ("Write the timed machine that answers where two machines agree"),
  .examples = "  tfsm intersect m1.tfsm m2.tfsm -o both.tfsm\n"
              "  tfsm intersect --paper m1.tfsm m2.tfsm\n",
  .n_machines = 2,
  .n_arguments = 2,
  .options = intersect_options,
  .run = intersect,
};
