#include "formats/dot/label.h"

#include "core/util/error.h"
#include "formats/suspicious-names.h"

#include <glib/gi18n.h>
#include <string.h>

static void
piece_clear (gpointer data)
{
  TfsmDotPiece *piece = data;

  g_free (piece->text);
  g_free (piece->output);
}

/* The parts of @text between @separators, trimmed, without the empty ones. */
static GStrv
split (const char *text, const char *separators)
{
  GStrv parts = g_strsplit_set (text, separators, -1);
  char **kept = parts;

  for (char **part = parts; *part; part++)
    if (*g_strstrip (*part))
      *kept++ = *part;
    else
      g_free (*part);
  *kept = NULL;
  return parts;
}

static void
add_pieces (GArray *pieces, const char *text, const char *separators, const char *output)
{
  g_auto (GStrv) parts = split (text, separators);

  for (char **part = parts; *part; part++)
    {
      TfsmDotPiece piece = { g_strdup (*part), g_strdup (output) };

      g_array_append_val (pieces, piece);
    }
}

/* A row is inputs, perhaps a slash, and the output. Returns FALSE if @row has one cell. */
static gboolean
add_row (GArray *pieces, const char *row)
{
  g_auto (GStrv) cells = split (row, "\t");

  if (g_strv_length (cells) < 2)
    return FALSE;

  g_autofree char *output = g_strjoinv (" ", cells + 1 + g_str_equal (cells[1], "/"));
  add_pieces (pieces, cells[0], "|\n", g_strdelimit (output, "\n", ' '));
  return TRUE;
}

static void
add_html (GArray *pieces, const char *text)
{
  g_auto (GStrv) rows = split (text, "\f");
  g_autoptr (GString) rest = g_string_new (NULL);

  for (char **row = rows; *row; row++)
    if (!add_row (pieces, *row))
      g_string_append_printf (rest, "%s\n", *row);

  g_auto (GStrv) lines = split (rest->str, "\n");
  if (g_strv_length (lines) == 2 && !tfsm_dot_label_is_mealy (&(TfsmDotPiece){ lines[0], NULL }))
    add_pieces (pieces, lines[0], "|", lines[1]);
  else
    add_pieces (pieces, rest->str, "\n", NULL);
}

GArray *
tfsm_dot_label_split (const char *text, gboolean is_html)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (TfsmDotPiece));

  g_array_set_clear_func (pieces, piece_clear);
  if (is_html)
    add_html (pieces, text);
  else
    add_pieces (pieces, text, "\n", NULL);
  return pieces;
}

static gboolean
begins_like_timeout (const char *text)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  return !strchr (text, '/')
         && ((tfsm_scan_accept (&scanner, "timeout") && tfsm_scan_peek (&scanner))
             || (tfsm_scan_accept (&scanner, "t") && tfsm_scan_accept (&scanner, "=")));
}

/* Such as "(0, 1)/p", which is how AALpy writes an input that is a tuple. */
static gboolean
begins_with_tuple (const char *text)
{
  const char *end = text + strcspn (text, "/");
  g_autofree char *input = g_strchomp (g_strndup (text, (gsize) (end - text)));

  return *end && (*input == '(' || *input == '[') && strcspn (input, ")]") + 1 == strlen (input)
         && g_str_has_suffix (input, *input == '(' ? ")" : "]")
         && !tfsm_name_has_guard (input, TFSM_NAME_OF_INPUT);
}

static gboolean
begins_like_guard (const char *text)
{
  if (!*text || !strchr ("[(]", *text) || begins_with_tuple (text))
    return FALSE;

  const char *bound = text + 1 + strspn (text + 1, " +-");
  const char *after = bound + strspn (bound, "0123456789. ");
  return after > bound && (*after == ',' || *after == ';');
}

gboolean
tfsm_dot_label_is_mealy (const TfsmDotPiece *piece)
{
  return piece->output || strchr (piece->text, '/') || begins_like_timeout (piece->text);
}

static gboolean
set_symbols (TfsmLabel *label, const char *input, const char *output, GError **error)
{
  g_autofree char *reason =
      *input ? tfsm_name_objection (input) : g_strdup (_ ("there is no input before the slash"));

  label->is_timeout = label->guarded = FALSE;
  label->guard = TFSM_GUARD_ALWAYS;
  label->after = 0;
  g_string_assign (label->input, input);
  g_string_assign (label->output, output);
  if (!reason)
    reason = tfsm_name_objection (output);
  if (reason)
    g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, reason);
  return !reason;
}

/* @text begins with a guard, and what follows is the input as it stands. */
static gboolean
read_guard (const char *text, TfsmGuard *guard, const char **input, GError **error)
{
  g_auto (TfsmLabel) label;
  const char *rest = tfsm_label_skip_guard (text);
  g_autofree char *sample =
      g_strdup_printf ("%.*s i/o", (int) (rest ? rest - text : (gssize) strlen (text)), text);

  tfsm_label_init (&label);
  if (!tfsm_label_read (sample, TFSM_TIMED, &label, error))
    return FALSE;
  *guard = label.guard;
  *input = rest;
  return TRUE;
}

/* Makes @label, which has its output, the timeout in @text. */
static gboolean
read_timeout (const char *text, TfsmLabel *label, GError **error)
{
  g_autoptr (GString) whole = g_string_new (text);

  tfsm_name_append_quoted (g_string_append_c (whole, '/'), label->output->str);
  return tfsm_label_read (whole->str, TFSM_TIMED, label, error);
}

/* For the forms in which names need no quotes. */
static gboolean
read_loosely (
    const char *input, const char *output, gboolean guarded, TfsmLabel *label, GError **error)
{
  TfsmGuard guard = TFSM_GUARD_ALWAYS;

  if (label->version > 1 && begins_like_timeout (input)
      && g_ascii_isdigit (input[strlen (input) - 1]) && strpbrk (input, "= "))
    return set_symbols (label, input, output, error) && read_timeout (input, label, error);
  if ((guarded && !read_guard (input, &guard, &input, error))
      || !set_symbols (label, input, output, error))
    return FALSE;
  label->guarded = guarded;
  label->guard = guard;
  return TRUE;
}

static gboolean
read_piece (const TfsmDotPiece *piece, gboolean has_constraints, TfsmLabel *label, GError **error)
{
  const char *text = piece->text;
  const char *slash = strchr (text, '/');
  g_autofree char *whole = g_strjoin ("/", text, piece->output, NULL);
  gboolean guarded =
      begins_like_guard (whole) || (has_constraints && tfsm_label_has_clock_constraint (text));

  if (piece->output)
    return read_loosely (text, piece->output, guarded, label, error);

  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };
  if ((has_constraints || guarded || !slash || !tfsm_label_has_constraint (text))
      && tfsm_scan_label (&scanner, label) && !tfsm_scan_peek (&scanner))
    return TRUE;
  if (!slash)
    {
      if (!scanner.error)
        tfsm_scanner_expected (&scanner, _ ("nothing more"));
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, scanner.error);
      return FALSE;
    }

  g_autofree char *input = g_strndup (text, (gsize) (slash - text));
  g_autofree char *output = g_strdup (slash + 1);
  return read_loosely (g_strstrip (input), g_strstrip (output), guarded, label, error);
}

gboolean
tfsm_dot_label_read (const TfsmDotPiece *piece, TfsmLabel *label, GError **error)
{
  if (!read_piece (piece, TRUE, label, error))
    return FALSE;
  if (label->is_timeout
      || !(tfsm_name_has_guard (label->input->str, TFSM_NAME_OF_INPUT)
           || tfsm_name_has_guard (label->output->str, TFSM_NAME_OF_OUTPUT)))
    return TRUE;
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
                       _ ("this seems to hold a guard; a guard has two whole numbers and comes "
                          "first, as in “[0,3): i/o”"));
  return FALSE;
}

gboolean
tfsm_dot_label_read_own (const TfsmDotPiece *piece, TfsmLabel *label, GError **error)
{
  return read_piece (piece, FALSE, label, error);
}
