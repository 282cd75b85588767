#include "testing/program.h"

#include "core/util/error.h"
#include "testing/protocol.h"

#include <errno.h>
#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <stdio.h>
#include <sys/prctl.h>
#endif

/* Beyond the expected ones, for one request. */
#define MOST_OUTPUTS 10000

/* How long a program has to end by itself once its input is closed, in microseconds. */
#define GRACE 500000
#define GRACE_STEP 2000

#define MOST_QUOTED_BYTES 300

typedef struct
{
  TfsmImplementation parent;
  GPid process;
  int input;
  int output;
  int errors; /* -1 unless they come through us */
  GString *last_errors;
  double seconds;
  gint64 limit; /* when the current answer is overdue */
  GCancellable *cancellable;
  GPollFD cancelled;
  GString *unread;
  gsize n_taken; /* of that */
  gboolean has_failed;
} Program;

static gboolean
fail (GError **error, const char *message)
{
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_FAILED, message);
  return FALSE;
}

/* It leaves the process to be reaped, so that the number of its group stays taken. */
static gboolean
wait_for_end (const Program *self, siginfo_t *status)
{
  for (gint64 limit = g_get_monotonic_time () + GRACE; g_get_monotonic_time () < limit;
       g_usleep (GRACE_STEP))
    {
      *status = (siginfo_t){ 0 };
      if (waitid (P_PID, (id_t) self->process, status, WEXITED | WNOHANG | WNOWAIT) == 0
          && status->si_pid)
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_half_a_line (const Program *self)
{
  return self->unread->len > self->n_taken;
}

static gboolean
fail_for_end (const Program *self, GError **error)
{
  siginfo_t status;

  if (!wait_for_end (self, &status))
    fail (error, _ ("the program has closed its standard input or output"));
  else if (status.si_code != CLD_EXITED)
    g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED,
                 _ ("the program has died of the signal %d (%s)"), status.si_status,
                 g_strsignal (status.si_status));
  else
    g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED,
                 has_half_a_line (self)
                     ? _ ("the program has exited with status %d, in the middle of a line")
                     : _ ("the program has exited with status %d"),
                 status.si_status);
  return FALSE;
}

/* Returns FALSE if there were none. */
static gboolean
pass_on_errors (Program *self)
{
  char bytes[4096];

  if (self->errors < 0 || g_poll (&(GPollFD){ self->errors, G_IO_IN }, 1, 0) <= 0)
    return FALSE;

  gssize count = read (self->errors, bytes, sizeof bytes);
  if (count <= 0)
    {
      close (self->errors);
      self->errors = -1;
      return FALSE;
    }
  (void) fwrite (bytes, 1, (gsize) count, stderr);
  g_string_append_len (self->last_errors, bytes, count);
  g_string_erase (self->last_errors, 0,
                  MAX ((gssize) self->last_errors->len - MOST_QUOTED_BYTES, 0));
  return TRUE;
}

static void
quote_errors (Program *self, GError **error)
{
  for (gint64 limit = g_get_monotonic_time () + GRACE;
       g_get_monotonic_time () < limit && pass_on_errors (self);)
    continue;

  g_autofree char *text =
      g_strchomp (g_utf8_make_valid (self->last_errors->str, (gssize) self->last_errors->len));
  const char *line = strrchr (text, '\n');
  if (!*text || !error)
    return;

  g_autoptr (GError) plain = g_steal_pointer (error);
  g_set_error (error, plain->domain, plain->code, "%s\n%s", plain->message, line ? line + 1 : text);
}

static gboolean
wait_for (Program *self, int descriptor, gushort events, GError **error)
{
  for (gint64 left; (left = self->limit - g_get_monotonic_time ()) > 0;)
    {
      GPollFD watched[] = { { descriptor, events }, self->cancelled, { self->errors, G_IO_IN } };

      g_poll (watched, G_N_ELEMENTS (watched), (int) MIN (left / 1000 + 1, G_MAXINT));
      pass_on_errors (self);
      if (g_cancellable_set_error_if_cancelled (self->cancellable, error))
        return FALSE;
      if (watched[0].revents)
        return TRUE;
    }
  g_set_error (
      error, TFSM_ERROR, TFSM_ERROR_FAILED,
      has_half_a_line (self) ? _ (
          "the program has written half a line, and not ended it within the time limit of %g s")
                             : _ ("the program has not answered within the time limit of %g s; it "
                                  "must flush its output "
                                  "after each answer"),
      self->seconds);
  return FALSE;
}

static gboolean
write_all (Program *self, const char *text, GError **error)
{
  while (*text)
    {
      gssize count = write (self->input, text, strlen (text));

      if (count < 0 && errno != EAGAIN && errno != EINTR)
        return fail_for_end (self, error);
      if (count < 0 && !wait_for (self, self->input, G_IO_OUT, error))
        return FALSE;
      text += MAX (count, 0);
    }
  return TRUE;
}

/* The next line, which is valid until the next call. */
static char *
read_line (Program *self, GError **error)
{
  for (;;)
    {
      char *line = self->unread->str + self->n_taken;
      gsize length = self->unread->len - self->n_taken;
      char *end = memchr (line, '\n', length);
      char bytes[4096];

      if (memchr (line, '\0', end ? (gsize) (end - line) : length))
        {
          fail (error, _ ("the program has written a zero byte, which breaks the protocol"));
          return NULL;
        }
      if (end)
        {
          self->n_taken += (gsize) (end - line) + 1;
          *(end > line && end[-1] == '\r' ? end - 1 : end) = '\0';
          return line;
        }
      if (length > TFSM_LONGEST_PROTOCOL_LINE)
        {
          fail (error, _ ("the program floods its output with a line that does not end"));
          return NULL;
        }
      g_string_erase (self->unread, 0, (gssize) self->n_taken);
      self->n_taken = 0;
      if (!wait_for (self, self->output, G_IO_IN, error))
        return NULL;

      gssize count = read (self->output, bytes, sizeof bytes);
      if (count == 0 || (count < 0 && errno != EINTR))
        {
          fail_for_end (self, error);
          return NULL;
        }
      g_string_append_len (self->unread, bytes, MAX (count, 0));
    }
}

static gboolean
read_response (
    Program *self, const TfsmRequest *request, guint most, TfsmResponse *response, GError **error)
{
  gboolean is_last = FALSE;

  for (guint n_lines = 0; !is_last; n_lines++)
    {
      char *line = read_line (self, error);

      if (!line || !tfsm_response_add_line (response, request, line, &is_last, error))
        return FALSE;
      if (n_lines > most)
        return fail (error, _ ("the program floods its output, with over 10,000 outputs too many"));
    }
  return !has_half_a_line (self)
         || fail (error, _ ("the program goes on writing after the end of its answer, which breaks "
                            "the protocol"));
}

static gboolean
answer (TfsmImplementation *implementation,
        const TfsmRequest *request,
        guint n_expected,
        TfsmResponse *response,
        GError **error)
{
  Program *self = (Program *) implementation;
  g_autofree char *line = tfsm_request_to_line (request);
  g_autofree char *text = g_strconcat (line, "\n", NULL);

  self->limit = g_get_monotonic_time () + (gint64) (self->seconds * G_USEC_PER_SEC);
  self->has_failed = !write_all (self, text, error)
                     || !read_response (self, request, n_expected + MOST_OUTPUTS, response, error);
  if (!self->has_failed)
    return TRUE;
  g_prefix_error (error, _ ("after “%s”, "), line);
  quote_errors (self, error);
  return FALSE;
}

static void
program_free (TfsmImplementation *implementation)
{
  g_autofree Program *self = (Program *) implementation;
  siginfo_t status;

  close (self->input);
  if (!self->has_failed)
    wait_for_end (self, &status);
  kill (-self->process, SIGKILL);
  kill (self->process, SIGKILL);
  while (waitpid (self->process, NULL, 0) < 0 && errno == EINTR)
    continue;
  close (self->output);
  if (self->errors >= 0)
    close (self->errors);
  g_string_free (self->last_errors, TRUE);
  if (self->cancelled.fd >= 0)
    g_cancellable_release_fd (self->cancellable);
  g_string_free (self->unread, TRUE);
}

/* Runs in the new process. */
static void
set_up_child (gpointer unused)
{
  setpgid (0, 0);
  (void) signal (SIGPIPE, SIG_DFL);
  (void) signal (SIGXFSZ, SIG_DFL);
#ifdef __linux__
  prctl (PR_SET_PDEATHSIG, SIGKILL);
#endif
}

TfsmImplementation *
tfsm_program_start (TfsmLaunch launch, GCancellable *cancellable, GError **error)
{
  Program self = { { answer, program_free },
                   .errors = -1,
                   .seconds = launch.seconds,
                   .cancellable = cancellable,
                   .cancelled = { -1 } };

  /* Writing to a program that has ended must be an error, and not our own end. */
  (void) signal (SIGPIPE, SIG_IGN);
  if (!g_spawn_async_with_pipes (launch.folder, launch.arguments, NULL,
                                 G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, set_up_child,
                                 NULL, &self.process, &self.input, &self.output,
                                 launch.quotes_errors ? &self.errors : NULL, error))
    return NULL;
  g_unix_set_fd_nonblocking (self.input, TRUE, NULL);
  g_cancellable_make_pollfd (cancellable, &self.cancelled);
  self.unread = g_string_new (NULL);
  self.last_errors = g_string_new (NULL);
  return g_memdup2 (&self, sizeof self);
}
