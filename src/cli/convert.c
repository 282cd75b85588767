#include "cli/commands.h"

#include "core/symbolic/conversion.h"
#include "export/formats.h"

#include <glib/gi18n.h>

/* Besides the formats, --to takes these classes of machines, which are written as text. */
static const struct
{
  const char *name;
  TfsmMachine *(*convert) (const TfsmMachine *, const TfsmBudget *, GError **);
} classes[] = {
  { "guards", tfsm_convert_to_guards },
  { "timeouts", tfsm_convert_to_timeouts },
};

static char *format_name;

static TfsmExit
convert (TfsmInvocation *invocation)
{
  guint i = 0;

  while (i < G_N_ELEMENTS (classes) && g_strcmp0 (format_name, classes[i].name) != 0)
    i++;

  gboolean to_class = i < G_N_ELEMENTS (classes);
  const TfsmFormat *format = tfsm_format_by_id (to_class ? "tfsm" : format_name);
  if (!format || format->from != TFSM_FROM_MACHINE)
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("convert needs --to with tfsm, dot, mermaid, csv, uppaal, "
                                    "tchecker, guards or timeouts"));

  GError *error = NULL;
  g_autoptr (TfsmMachine) machine =
      to_class ? classes[i].convert (invocation->machines[0], &invocation->budget, &error)
               : tfsm_machine_ref (invocation->machines[0]);
  g_autoptr (GBytes) bytes =
      machine ? format->write (&(TfsmExportSource){ .machine = machine },
                               &(TfsmExportOptions){ .budget = invocation->budget }, &error)
              : NULL;
  if (!bytes)
    return tfsm_invocation_refuse (invocation, error);

  g_autoptr (GPtrArray) losses =
      format->find_losses ? format->find_losses (machine) : tfsm_problems_new ();
  g_autofree char *file = tfsm_invocation_file_name (invocation, 0);
  tfsm_invocation_report (invocation, file, losses);
  tfsm_invocation_describe (invocation, machine);
  return tfsm_invocation_deliver (invocation, g_bytes_get_data (bytes, NULL),
                                  g_bytes_get_size (bytes));
}

static const GOptionEntry convert_options[] = {
  { "to", 0, 0, G_OPTION_ARG_FILENAME, &format_name,
    N_ ("tfsm, dot, mermaid, csv, uppaal, tchecker, guards (LCRO guards only) or timeouts "
        "(timeouts only)"),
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
