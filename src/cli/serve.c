#include "cli/commands.h"

#include "core/util/error.h"
#include "formats/file.h"
#include "testing/protocol.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

/* Reads a line of standard input without its end. Returns FALSE if there is no more. */
static gboolean
read_line (GString *line)
{
  int c = 0;

  g_string_truncate (line, 0);
  while (line->len <= TFSM_LONGEST_PROTOCOL_LINE && (c = getchar ()) != EOF && c != '\n')
    g_string_append_c (line, (char) c);
  if (g_str_has_suffix (line->str, "\r"))
    g_string_truncate (line, line->len - 1);
  return c != EOF || line->len > 0;
}

static gboolean
answer (TfsmImplementation *machine, GString *line, GError **error)
{
  g_autoptr (TfsmWord) outputs = tfsm_word_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  TfsmResponse response = { outputs };
  TfsmRequest request;

  if (line->len > TFSM_LONGEST_PROTOCOL_LINE || strlen (line->str) < line->len)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
                           _ ("a request is a line of text of at most 8,192 bytes"));
      return FALSE;
    }
  if (!tfsm_request_from_line (line->str, &request, error)
      || !machine->answer (machine, &request, 0, &response, error))
    return FALSE;
  tfsm_response_append (text, &response);
  return tfsm_file_write_descriptor (STDOUT_FILENO, text->str, text->len, error);
}

static TfsmExit
serve (TfsmInvocation *invocation)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) line = g_string_new (NULL);

  if (g_str_equal (invocation->arguments[0], "-") || invocation->output || invocation->wants_json)
    return tfsm_invocation_fail (
        invocation, NULL, "%s",
        _ ("serve talks on standard input and output, so it takes no “-”, -o or --json"));

  g_autoptr (TfsmImplementation) machine =
      tfsm_machine_implementation_new (invocation->machines[0], &error);
  if (!machine)
    return tfsm_invocation_refuse (invocation, g_steal_pointer (&error));
  for (guint64 number = 1; read_line (line); number++)
    if (line->len > 0 && !answer (machine, line, &error))
      {
        g_autofree char *place = g_strdup_printf ("<stdin>:%" G_GUINT64_FORMAT ":1", number);

        return tfsm_invocation_fail (invocation, place, "%s", error->message);
      }
  return TFSM_EXIT_YES;
}

const TfsmCommand tfsm_serve_command = {
  .name = "serve",
  .usage = N_ ("FILE"),
  .summary = N_ ("Be a program under test that behaves as a machine"),
  .examples = "  tfsm test tftp.tfsm -- tfsm serve tftp-faulty.tfsm\n",
  .n_machines = 1,
  .n_arguments = 1,
  .run = serve,
};
