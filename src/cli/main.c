/* tfsm: finds the command, parses its options and runs it. */
#include "config.h"

#include "cli/allocator.h"
#include "cli/commands.h"
#include "cli/out-of-memory.h"
#include "core/util/program.h"

#include <glib/gi18n.h>

#include <signal.h>
#include <stdio.h>

/* Everything is UTF-8, like the files. GLib would turn ½ into ? in the C locale. */
static void
print_out (const char *text)
{
  (void) fputs (text, stdout);
}

static void
print_error (const char *text)
{
  (void) fputs (text, stderr);
}

static void
print_help (GPrintFunc print)
{
  g_autoptr (GString) text =
      g_string_new (_ ("Usage: tfsm COMMAND [OPTION…] ARGUMENT…\n\n"
                       "Check, run, compare and draw timed finite state machines.\n\n"
                       "Commands:\n"));

  for (guint i = 0; tfsm_commands[i]; i++)
    g_string_append_printf (text, "  %-10s %s\n", tfsm_commands[i]->name,
                            _ (tfsm_commands[i]->summary));
  g_string_append_printf (text, "\n%s\n%s\n", _ ("Examples:"),
                          "  tfsm run m.tfsm '(i,0.5)(i,2)'\n"
                          "  tfsm equiv m1.tfsm m2.tfsm\n"
                          "  tfsm abstract m.tfsm | tfsm render - -o abstraction.svg\n");
  g_string_append (
      text, _ ("A file may be “-” for standard input. Every command takes --json, -o and --limit.\n"
               "See “tfsm COMMAND --help” for more, and “tfsm --version” for the version.\n"
               "Exit status: 0 done or yes, 1 no, 2 trouble.\n"));
  print (text->str);
}

static gboolean
parse_options (const TfsmCommand *command, TfsmInvocation *invocation, int *argc, char ***argv)
{
  g_autofree char *limit = NULL;
  const GOptionEntry common[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &invocation->output,
      N_ ("Write the result to this file, replacing it atomically"), N_ ("OUT") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &invocation->wants_json, N_ ("Print one JSON object"),
      NULL },
    { "expand-labels", 0, 0, G_OPTION_ARG_NONE, &invocation->expands_labels,
      N_ ("Read an input such as “a, b” or “other” as several"), NULL },
    { "limit", 0, 0, G_OPTION_ARG_FILENAME, &limit,
      N_ ("Allow N states and 4N transitions in a generated machine (5000000)"), "N" },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = g_option_context_new (_ (command->usage));
  g_autofree char *program = g_strconcat ("tfsm ", command->name, NULL);
  g_autofree char *examples = g_strconcat (_ ("Examples:"), "\n", command->examples, NULL);
  g_autoptr (GError) error = NULL;

  g_set_prgname (program);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_set_description (context, examples);
  if (command->options)
    g_option_context_add_main_entries (context, command->options, GETTEXT_PACKAGE);
  if (command->shared_options)
    g_option_context_add_main_entries (context, command->shared_options, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, common, GETTEXT_PACKAGE);

  gboolean wants_json = g_strv_contains ((const char *const *) *argv, "--json");
  if (!g_option_context_parse (context, argc, argv, &error))
    {
      invocation->wants_json = wants_json;
      tfsm_invocation_fail (invocation, NULL, _ ("%s; see “%s --help”"), error->message, program);
      return FALSE;
    }
  if (limit
      && !g_ascii_string_to_unsigned (limit, 10, 1, G_MAXUINT64, &invocation->budget.max_states,
                                      NULL))
    {
      tfsm_invocation_fail (invocation, NULL,
                            _ ("--limit takes a whole number from 1 up, not “%s”"), limit);
      return FALSE;
    }
  return TRUE;
}

static TfsmExit
run_command (const TfsmCommand *command, int argc, char **argv)
{
  g_auto (TfsmInvocation) invocation = { .json = json_object_new () };
  g_autoptr (GPtrArray) arguments = g_ptr_array_new ();
  gboolean separated = FALSE;

  if (!parse_options (command, &invocation, &argc, &argv))
    return TFSM_EXIT_TROUBLE;
  tfsm_catch_out_of_memory (invocation.wants_json);

  /* GLib leaves the first "--" in place when something like an option follows it. */
  for (int i = 1; i < argc; i++)
    if (separated || !g_str_equal (argv[i], "--"))
      g_ptr_array_add (arguments, argv[i]);
    else
      separated = TRUE;
  if (arguments->len < command->n_arguments
      || (arguments->len > command->n_arguments && !command->takes_more))
    return tfsm_invocation_fail (&invocation, NULL, _ ("usage: tfsm %s [OPTION…] %s"),
                                 command->name, _ (command->usage));

  g_ptr_array_add (arguments, NULL);
  invocation.arguments = (char **) arguments->pdata;
  return tfsm_invocation_load (&invocation, command->n_machines) ? command->run (&invocation)
                                                                 : TFSM_EXIT_TROUBLE;
}

static const TfsmCommand *
find_command (const char *name)
{
  for (guint i = 0; tfsm_commands[i]; i++)
    if (g_str_equal (name, tfsm_commands[i]->name))
      return tfsm_commands[i];
  return NULL;
}

int
main (int argc, char **argv)
{
  tfsm_set_up_allocator (argv);
  tfsm_set_up_language ();
  g_set_print_handler (print_out);
  g_set_printerr_handler (print_error);

  /* A closed pipe or a size limit is then an error like a full disk, with a message. */
  (void) signal (SIGPIPE, SIG_IGN);
  (void) signal (SIGXFSZ, SIG_IGN);

  /* "tfsm --json check FILE" means what it seems to. */
  if (argc > 2 && g_str_equal (argv[1], "--json"))
    {
      argv[1] = argv[2];
      argv[2] = (char *) "--json";
    }

  const TfsmCommand *command = argc > 1 ? find_command (argv[1]) : NULL;
  if (command)
    return (int) run_command (command, argc - 1, argv + 1);
  if (!tfsm_hand_over (argv))
    return TFSM_EXIT_TROUBLE;

  if (argc < 2)
    {
      print_help (print_error);
      return TFSM_EXIT_TROUBLE;
    }
  if (g_str_equal (argv[1], "--version"))
    g_print ("tfsm %s\n", PACKAGE_VERSION);
  else if (g_str_equal (argv[1], "--help") || g_str_equal (argv[1], "-h")
           || g_str_equal (argv[1], "help"))
    print_help (print_out);
  else
    {
      g_auto (TfsmInvocation) invocation = { .json = json_object_new (),
                                             .wants_json = g_strv_contains (
                                                 (const char *const *) argv, "--json") };

      return (int) tfsm_invocation_fail (&invocation, NULL,
                                         _ ("“%s” is not a command; see “tfsm --help”"), argv[1]);
    }
  return fflush (stdout) == 0 ? TFSM_EXIT_YES : TFSM_EXIT_TROUBLE;
}
