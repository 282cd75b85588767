#include "testing/protocol.h"

#include "core/util/error.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

#define LONGEST_EXCERPT 60

static void
append_name (GString *text, const char *name)
{
  for (; *name; name++)
    if (*name == '\n' || *name == '\\')
      g_string_append (text, *name == '\n' ? "\\n" : "\\\\");
    else
      g_string_append_c (text, *name);
}

/* A backslash before anything else stands for itself. */
static char *
unescape (char *name)
{
  char *to = name;

  for (const char *from = name; *from; from++)
    if (from[0] == '\\' && (from[1] == 'n' || from[1] == '\\'))
      *to++ = *++from == 'n' ? '\n' : '\\';
    else
      *to++ = *from;
  *to = '\0';
  return name;
}

static gboolean
refuse (GError **error, const char *line, const char *reason)
{
  g_autofree char *valid = g_utf8_make_valid (line, -1);
  g_autofree char *excerpt =
      g_utf8_substring (valid, 0, MIN (g_utf8_strlen (valid, -1), LONGEST_EXCERPT));

  for (char *at = excerpt; *at; at++)
    if (g_ascii_iscntrl (*at))
      *at = '?';
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, _ ("the line “%s” breaks the protocol: %s"),
               excerpt, reason);
  return FALSE;
}

char *
tfsm_request_to_line (const TfsmRequest *request)
{
  g_autofree char *delay = tfsm_time_to_string (request->delay);

  if (request->kind != TFSM_REQUEST_INPUT)
    return request->kind == TFSM_REQUEST_RESET ? g_strdup ("reset")
                                               : g_strconcat ("wait ", delay, NULL);

  GString *text = g_string_new ("input ");
  append_name (text, request->input);
  return g_string_free (text, FALSE);
}

gboolean
tfsm_request_from_line (char *line, TfsmRequest *request, GError **error)
{
  g_autoptr (GError) reason = NULL;

  *request = (TfsmRequest){ TFSM_REQUEST_RESET };
  if (!g_utf8_validate (line, -1, NULL))
    return refuse (error, line, _ ("it is not UTF-8"));
  if (g_str_has_prefix (line, "input "))
    *request = (TfsmRequest){ TFSM_REQUEST_INPUT, .input = unescape (line + strlen ("input ")) };
  else if (g_str_has_prefix (line, "wait "))
    {
      request->kind = TFSM_REQUEST_WAIT;
      if (!tfsm_time_read (line + strlen ("wait "), &request->delay, &reason))
        return refuse (error, line, reason->message);
    }
  else if (!g_str_equal (line, "reset"))
    return refuse (error, line, _ ("a request is “reset”, “wait D” or “input NAME”"));
  return TRUE;
}

void
tfsm_response_append (GString *text, const TfsmResponse *response)
{
  for (guint i = 0; i < response->outputs->len; i++)
    {
      g_autofree char *time = tfsm_time_to_string (tfsm_word_letter (response->outputs, i)->time);

      g_string_append_printf (text, "output %s ", time);
      append_name (text, tfsm_word_letter (response->outputs, i)->symbol);
      g_string_append_c (text, '\n');
    }
  g_string_append (text, response->is_refused ? "refused\n" : "ok\n");
}

static gboolean
add_output (TfsmResponse *response, const TfsmRequest *request, char *line, GError **error)
{
  char *time_text = line + strlen ("output ");
  char *space = strchr (time_text, ' ');
  g_autofree char *number = space ? g_strndup (time_text, (gsize) (space - time_text)) : NULL;
  g_autoptr (GError) reason = NULL;
  TfsmTime time;

  if (!space)
    return refuse (error, line, _ ("an output is written as “output AFTER NAME”"));
  if (!tfsm_time_read (number, &time, &reason))
    return refuse (error, line, reason->message);
  if (tfsm_time_compare (time, request->delay) > 0)
    return refuse (error, line,
                   _ ("its time counts from the request, and cannot be more than was waited"));
  if (tfsm_time_compare (time, tfsm_word_end (response->outputs)) < 0)
    return refuse (error, line, _ ("outputs come in the order of their times"));
  if (space[1])
    tfsm_word_append (response->outputs, unescape (space + 1), time);
  return TRUE;
}

gboolean
tfsm_response_add_line (TfsmResponse *response,
                        const TfsmRequest *request,
                        char *line,
                        gboolean *is_last,
                        GError **error)
{
  response->is_refused = g_str_equal (line, "refused");
  *is_last = response->is_refused || g_str_equal (line, "ok");
  if (request->kind == TFSM_REQUEST_RESET && !g_str_equal (line, "ok"))
    return refuse (error, line, _ ("a reset is answered by “ok”"));
  if (!g_utf8_validate (line, -1, NULL))
    return refuse (error, line, _ ("it is not UTF-8"));
  if (g_str_has_prefix (line, "output "))
    return add_output (response, request, line, error);
  return *is_last
         || refuse (error, line,
                    _ ("an answer is “output AFTER NAME”, “ok” or “refused”; other text belongs on "
                       "standard error"));
}
