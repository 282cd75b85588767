#include "cli/out-of-memory.h"

#include "cli/invocation.h"
#include "formats/file.h"

#include <glib/gi18n.h>
#include <unistd.h>

static void
put (int descriptor, const char *text)
{
  tfsm_file_write_descriptor (descriptor, text, strlen (text), NULL);
}

static void
on_error (const char *domain, GLogLevelFlags level, const char *message, gpointer wants_json)
{
  const char *text = _ ("the work passes the limit on the memory of this process");

  if (!strstr (message, "failed to allocate"))
    {
      g_log_default_handler (domain, level, message, NULL);
      return;
    }
  put (STDERR_FILENO, "tfsm: error: ");
  put (STDERR_FILENO, text);
  put (STDERR_FILENO, "\n");
  if (wants_json)
    {
      put (STDOUT_FILENO, "{ \"error\" : \"");
      put (STDOUT_FILENO, text);
      put (STDOUT_FILENO, "\" }\n");
    }
  _exit (TFSM_EXIT_TROUBLE);
}

void
tfsm_catch_out_of_memory (gboolean wants_json)
{
  g_log_set_handler ("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION, on_error,
                     GINT_TO_POINTER (wants_json));
}
