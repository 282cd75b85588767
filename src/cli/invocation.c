#include "cli/invocation.h"

#include "core/model/check.h"
#include "core/util/error.h"

#include "formats/expand-labels.h"
#include "formats/file.h"
#include "formats/loader.h"
#include "formats/replace.h"

#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

static gboolean
is_standard (const char *path)
{
  return !path || g_str_equal (path, "-");
}

char *
tfsm_invocation_file_name (const TfsmInvocation *invocation, guint number)
{
  const char *path = invocation->arguments[number];

  return is_standard (path) ? g_strdup ("<stdin>") : g_utf8_make_valid (path, -1);
}

void
tfsm_invocation_report (TfsmInvocation *invocation, const char *file, const GPtrArray *problems)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (problems->len > 0 && !json_object_has_member (invocation->json, "problems"))
    json_object_set_array_member (invocation->json, "problems", json_array_new ());
  for (guint i = 0; i < problems->len; i++)
    {
      const TfsmProblem *problem = problems->pdata[i];

      /* Editors and scripts look for these two words, so they are not translated. */
      const char *severity = problem->severity == TFSM_SEVERITY_ERROR ? "error" : "warning";
      g_string_append_printf (text, "%s:%u:%u: %s: %s\n", file, problem->line, problem->column,
                              severity, problem->message);
      if (!invocation->wants_json)
        continue;

      JsonObject *entry = json_object_new ();
      json_object_set_string_member (entry, "severity", severity);
      json_object_set_string_member (entry, "file", file);
      json_object_set_int_member (entry, "line", problem->line);
      json_object_set_int_member (entry, "column", problem->column);
      json_object_set_string_member (entry, "message", problem->message);
      json_array_add_object_element (json_object_get_array_member (invocation->json, "problems"),
                                     entry);
    }
  tfsm_file_write_descriptor (STDERR_FILENO, text->str, text->len, NULL);
}

static char *
json_text (const TfsmInvocation *invocation)
{
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), invocation->json);
  g_autofree char *text = json_to_string (root, TRUE);

  return g_strconcat (text, "\n", NULL);
}

static void
complain (const char *place, const char *message)
{
  g_printerr ("%s: error: %s\n", place ? place : "tfsm", message);
}

static TfsmExit
give_up (TfsmInvocation *invocation, const char *message)
{
  if (invocation->wants_json)
    {
      json_object_set_string_member (invocation->json, "error", message);

      g_autofree char *text = json_text (invocation);
      tfsm_file_write_descriptor (STDOUT_FILENO, text, strlen (text), NULL);
    }
  return TFSM_EXIT_TROUBLE;
}

TfsmExit
tfsm_invocation_fail (TfsmInvocation *invocation, const char *place, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *raw = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *message = g_utf8_make_valid (raw, -1);
  complain (place, message);
  return give_up (invocation, message);
}

TfsmExit
tfsm_invocation_refuse (TfsmInvocation *invocation, GError *error)
{
  g_autoptr (GError) owned = error;

  if (!g_error_matches (error, TFSM_ERROR, TFSM_ERROR_INVALID))
    {
      g_autofree char *place =
          invocation->machines[1] ? NULL : tfsm_invocation_file_name (invocation, 0);

      return tfsm_invocation_fail (invocation, place, "%s", error->message);
    }

  for (guint i = 0; i < G_N_ELEMENTS (invocation->machines) && invocation->machines[i]; i++)
    {
      g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (invocation->machines[i]);
      g_autoptr (GPtrArray) errors = tfsm_check_errors (outgoing);
      g_autofree char *file = tfsm_invocation_file_name (invocation, i);

      tfsm_invocation_report (invocation, file, errors);
    }
  return give_up (invocation, error->message);
}

typedef struct
{
  const char *path;
  GError *error; /* if the file could not be read at all */
  GPtrArray *problems;
  const TfsmInvocation *invocation;
  TfsmMachine *machine;
} Loading;

static void
expand_labels (Loading *loading)
{
  g_autoptr (TfsmMachine) written = loading->machine;

  loading->machine = tfsm_expand_labels (written, &loading->invocation->budget, &loading->error);
  for (guint i = loading->problems->len; i-- > 0;)
    if (((TfsmProblem *) loading->problems->pdata[i])->is_expandable)
      g_ptr_array_remove_index (loading->problems, i);
}

static gpointer
load (gpointer data)
{
  Loading *loading = data;
  GString *bytes = is_standard (loading->path)
                       ? tfsm_file_read_descriptor (STDIN_FILENO, &loading->error)
                       : tfsm_file_read (loading->path, &loading->error);

  loading->machine = bytes ? tfsm_read (bytes, loading->problems) : NULL;
  if (loading->machine && loading->invocation->expands_labels)
    expand_labels (loading);
  return NULL;
}

static gboolean
report_loading (TfsmInvocation *invocation, guint number, const Loading *loading)
{
  g_autofree char *file = tfsm_invocation_file_name (invocation, number);

  tfsm_invocation_report (invocation, file, loading->problems);
  if (loading->error)
    tfsm_invocation_fail (invocation, file, _ ("cannot read the file: %s"),
                          loading->error->message);
  else if (!loading->machine)
    give_up (invocation,
             ((TfsmProblem *) loading->problems->pdata[loading->problems->len - 1])->message);
  return loading->machine != NULL;
}

gboolean
tfsm_invocation_load (TfsmInvocation *invocation, guint count)
{
  if (count == 2 && is_standard (invocation->arguments[0])
      && is_standard (invocation->arguments[1]))
    {
      tfsm_invocation_fail (invocation, NULL, "%s", _ ("only one of the two files can be “-”"));
      return FALSE;
    }

  Loading loadings[] = { { invocation->arguments[0], NULL, tfsm_problems_new (), invocation },
                         { invocation->arguments[count - 1], NULL, tfsm_problems_new (),
                           invocation } };
  gboolean loaded = TRUE;

  /* Reading is most of the work, so two files are read at once. */
  GThread *thread = count == 2 ? g_thread_try_new ("reader", load, &loadings[1], NULL) : NULL;
  load (&loadings[0]);
  if (thread)
    g_thread_join (thread);
  else if (count == 2)
    load (&loadings[1]);

  invocation->problems = g_ptr_array_ref (loadings[0].problems);
  for (guint number = 0; number < G_N_ELEMENTS (loadings); number++)
    {
      loaded =
          loaded && (number >= count || report_loading (invocation, number, &loadings[number]));
      invocation->machines[number] = loadings[number].machine;
      g_clear_error (&loadings[number].error);
      g_ptr_array_unref (loadings[number].problems);
    }
  return loaded;
}

static gboolean
print (const void *data, gsize length)
{
  g_autoptr (GError) error = NULL;

  if (tfsm_file_write_descriptor (STDOUT_FILENO, data, length, &error))
    return TRUE;

  g_autofree char *message =
      g_strdup_printf (_ ("cannot write to standard output: %s"), error->message);
  complain (NULL, message);
  return FALSE;
}

/* Sends @data to the file of -o, if there is one, and then to standard output what belongs there.
 */
static TfsmExit
send (TfsmInvocation *invocation, const void *data, gsize length, TfsmExit status)
{
  gboolean to_file = !is_standard (invocation->output);
  g_autoptr (GError) error = NULL;

  if (to_file && !tfsm_file_write (invocation->output, data, length, &error))
    return tfsm_invocation_fail (invocation, invocation->output, _ ("cannot write the file: %s"),
                                 error->message);

  if (!invocation->wants_json)
    return to_file || print (data, length) ? status : TFSM_EXIT_TROUBLE;

  g_autofree char *text = json_text (invocation);
  return print (text, strlen (text)) ? status : TFSM_EXIT_TROUBLE;
}

TfsmExit
tfsm_invocation_answer (TfsmInvocation *invocation, const char *text, TfsmExit status)
{
  g_autofree char *json = invocation->wants_json ? json_text (invocation) : NULL;
  const char *answer = json ? json : text;

  return send (invocation, answer, strlen (answer), status);
}

TfsmExit
tfsm_invocation_deliver (TfsmInvocation *invocation, const void *data, gsize length)
{
  if (invocation->wants_json && is_standard (invocation->output))
    {
      g_autofree char *text = g_strndup (data, length);

      json_object_set_string_member (invocation->json, "text", text);
    }
  return send (invocation, data, length, TFSM_EXIT_YES);
}

void
tfsm_invocation_describe (TfsmInvocation *invocation, const TfsmMachine *machine)
{
  JsonObject *json = invocation->json;
  guint timeouts = tfsm_machine_count_timeouts (machine);

  json_object_set_string_member (json, "kind", machine->kind == TFSM_TIMED ? "tfsm" : "fsm");
  json_object_set_int_member (json, "states", machine->states->len);
  json_object_set_int_member (json, "transitions", machine->edges->len - timeouts);
  json_object_set_int_member (json, "timeouts", timeouts);
  json_object_set_int_member (json, "inputs", tfsm_names_count (machine->inputs));
  json_object_set_int_member (json, "outputs", tfsm_names_count (machine->outputs));
}

void
tfsm_invocation_clear (TfsmInvocation *invocation)
{
  for (guint i = 0; i < G_N_ELEMENTS (invocation->machines); i++)
    g_clear_pointer (&invocation->machines[i], tfsm_machine_unref);
  g_clear_pointer (&invocation->problems, g_ptr_array_unref);
  g_clear_pointer (&invocation->json, json_object_unref);
  g_clear_pointer (&invocation->output, g_free);
}
