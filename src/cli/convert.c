#include "cli/commands.h"

#include "core/symbolic/conversion.h"
#include "export/targets.h"

#include <glib/gi18n.h>

static const struct
{
  const char *name;
  TfsmTarget target;
  TfsmMachine *(*construction) (const TfsmMachine *, const TfsmBudget *, GError **);
} formats[] = {
  { "tfsm", TFSM_TARGET_TFSM, NULL },
  { "dot", TFSM_TARGET_DOT, NULL },
  { "uppaal", TFSM_TARGET_UPPAAL, NULL },
  { "tchecker", TFSM_TARGET_TCHECKER, NULL },
  { "guards", TFSM_TARGET_TFSM, tfsm_convert_to_guards },
  { "timeouts", TFSM_TARGET_TFSM, tfsm_convert_to_timeouts },
};

static char *format_name;

static TfsmExit
convert (TfsmInvocation *invocation)
{
  guint i = 0;

  while (i < G_N_ELEMENTS (formats) && g_strcmp0 (format_name, formats[i].name) != 0)
    i++;
  if (i == G_N_ELEMENTS (formats))
    return tfsm_invocation_fail (
        invocation, NULL, "%s",
        _ ("convert needs --to with tfsm, dot, uppaal, tchecker, guards or timeouts"));

  GError *error = NULL;
  g_autoptr (TfsmMachine) machine =
      formats[i].construction
          ? formats[i].construction (invocation->machines[0], &invocation->budget, &error)
          : tfsm_machine_ref (invocation->machines[0]);
  g_autoptr (GString) text =
      machine ? tfsm_write_as (machine, formats[i].target, &invocation->budget, &error) : NULL;

  if (!text)
    return tfsm_invocation_refuse (invocation, error);
  tfsm_invocation_describe (invocation, machine);
  return tfsm_invocation_deliver (invocation, text->str, text->len);
}

static const GOptionEntry convert_options[] = {
  { "to", 0, 0, G_OPTION_ARG_FILENAME, &format_name,
    N_ ("tfsm, dot, uppaal, tchecker, guards (LCRO guards only) or timeouts (timeouts only)"),
    N_ ("FORMAT") },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_convert_command = {
  .name = "convert",
  .usage = N_ ("FILE --to FORMAT"),
  .summary = N_ ("Write a machine in another format, or in another class"),
  .examples = "  tfsm convert learned.dot --to tfsm -o learned.tfsm\n"
              "  tfsm convert m.tfsm --to uppaal -o m.xml\n",
  .n_machines = 1,
  .n_arguments = 1,
  .options = convert_options,
  .run = convert,
};
