#include "formats/text/label.h"

#include "core/util/budget.h"
#include "core/util/error.h"

#include <glib/gi18n.h>
#include <string.h>

void
tfsm_label_init (TfsmLabel *label)
{
  *label = (TfsmLabel){ .input = g_string_new (NULL), .output = g_string_new (NULL) };
}

void
tfsm_label_clear (TfsmLabel *label)
{
  g_string_free (label->input, TRUE);
  g_string_free (label->output, TRUE);
}

static gboolean
scan_infinity (TfsmScanner *scanner)
{
  static const char *const spellings[] = { "∞",     "$\\infty$", "\\infty", "infinity",
                                           "infty", "inf",       "oo" };

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (tfsm_scan_accept (scanner, spellings[i]))
      return TRUE;
  return FALSE;
}

/* Takes a decimal point and its digits. Returns whether they were all zeros. */
static gboolean
scan_fraction (TfsmScanner *scanner)
{
  gboolean whole = TRUE;

  if (scanner->end - scanner->at >= 2 && *scanner->at == '.' && g_ascii_isdigit (scanner->at[1]))
    for (scanner->at++; scanner->at < scanner->end && g_ascii_isdigit (*scanner->at); scanner->at++)
      whole &= *scanner->at == '0';
  return whole;
}

gboolean
tfsm_scan_constant (TfsmScanner *scanner, gint64 *value)
{
  if (tfsm_scan_peek (scanner) == '-')
    return tfsm_scanner_fail (scanner, "%s", _ ("a clock value cannot be negative"));

  const char *start = scanner->at;
  const char *complaint;

  tfsm_scan_accept (scanner, "+");
  if (!tfsm_scan_digits (scanner, TFSM_MAX_CONSTANT, value))
    {
      *value = TFSM_FOREVER;
      return scan_infinity (scanner) || tfsm_scanner_expected (scanner, _ ("a whole number or ∞"));
    }

  const char *point = scanner->at;
  if (!scan_fraction (scanner))
    complaint = _ (
        "guards and timeouts take whole numbers; use a finer time unit, such as 15 tenths for 1.5");
  else if (scanner->at - point == sizeof ".000" - 1)
    complaint = _ ("this point could mark decimals or thousands; write the number without it");
  else if (*value > TFSM_MAX_CONSTANT)
    complaint = _ ("this number is over the limit of 10^12 for a guard bound or a timeout");
  else
    return TRUE;
  scanner->at = start;
  return tfsm_scanner_fail (scanner, "%s", complaint);
}

/* Both (0,1) and ]0,1[ are open. */
static gboolean
scan_guard (TfsmScanner *scanner, TfsmGuard *guard)
{
  const char *start = scanner->at;
  gboolean lower_open = *scanner->at++ != '[';
  gint64 lower = 0;
  gint64 upper = 0;

  if (!tfsm_scan_constant (scanner, &lower))
    return FALSE;
  if (lower == TFSM_FOREVER)
    {
      scanner->at = start;
      return tfsm_scanner_fail (scanner, "%s", _ ("a guard cannot begin at ∞"));
    }
  if (!tfsm_scan_accept (scanner, ",") && !tfsm_scan_accept (scanner, ";"))
    return tfsm_scanner_expected (scanner, _ ("a comma between the bounds of the guard"));
  if (!tfsm_scan_constant (scanner, &upper))
    return FALSE;

  char closing = tfsm_scan_peek (scanner);
  if (closing == ',' || closing == ';')
    return tfsm_scanner_fail (scanner, "%s",
                              _ ("a guard has two bounds, both whole numbers with no separators; "
                                 "for fractions, use a finer time unit"));
  if (closing != ')' && closing != ']' && closing != '[')
    return tfsm_scanner_expected (scanner, _ ("“)” or “]” to close the guard"));
  scanner->at++;
  *guard = tfsm_guard_from_bounds (lower, lower_open, upper, closing != ']');
  return TRUE;
}

/* Takes the start of a timeout. An input may be called t, timeout or even t=1: the slash tells. */
static gboolean
scan_timeout_prefix (TfsmScanner *scanner)
{
  const char *start = scanner->at;
  gboolean word = tfsm_scan_accept (scanner, "timeout");

  if ((word || tfsm_scan_accept (scanner, "t"))
      && (tfsm_scan_accept (scanner, "=") || (word && scanner->at > start + sizeof "timeout" - 1)))
    {
      const char *at = scanner->at;

      while (at < scanner->end && *at != '/' && *at != '#' && *at != '@')
        at++;
      if (at == scanner->end || *at != '/')
        return TRUE;
    }
  scanner->at = start;
  return FALSE;
}

gboolean
tfsm_scan_label (TfsmScanner *scanner, TfsmLabel *label)
{
  char first = tfsm_scan_peek (scanner);

  label->guarded = first == '[' || first == '(' || first == ']';
  label->guard = TFSM_GUARD_ALWAYS;
  label->is_timeout = scan_timeout_prefix (scanner);
  if (label->is_timeout)
    return tfsm_scan_constant (scanner, &label->delay);

  if (label->guarded)
    {
      if (!scan_guard (scanner, &label->guard))
        return FALSE;
      tfsm_scan_accept (scanner, ":");
    }
  if (!tfsm_scan_name (scanner, label->input,
                       label->guarded ? N_ ("an input")
                                      : N_ ("a label such as “[0,1): i/o” or “t=2”")))
    return FALSE;
  if (!tfsm_scan_accept (scanner, "/"))
    return tfsm_scanner_expected (scanner, _ ("“/” between the input and the output"));
  return tfsm_scan_name (scanner, label->output, N_ ("an output"));
}

static gboolean
is_half (const GString *name)
{
  return name->len == sizeof TFSM_HALF_NAME - 1 && g_str_equal (name->str, TFSM_HALF_NAME);
}

gboolean
tfsm_label_has_half (const TfsmLabel *label)
{
  return !label->is_timeout && (is_half (label->input) || is_half (label->output));
}

const char *
tfsm_label_check_kind (const TfsmLabel *label, TfsmKind kind)
{
  if (kind == TFSM_TIMED)
    return tfsm_label_has_half (label)
               ? _ ("½ is reserved for the time step of an untimed machine (fsm)")
               : NULL;
  if (label->is_timeout)
    return _ ("an untimed machine (fsm) has no timeouts; its time step is ½/½");
  return label->guarded ? _ ("an untimed machine (fsm) has no guards") : NULL;
}

TfsmEdge
tfsm_label_to_edge (const TfsmLabel *label, TfsmMachine *machine, TfsmId source, TfsmId target)
{
  if (label->is_timeout)
    return tfsm_edge_timeout (source, target, label->delay);

  TfsmId input = is_half (label->input)
                     ? TFSM_HALF
                     : tfsm_names_add_bytes (machine->inputs, label->input->str, label->input->len);
  TfsmId output =
      is_half (label->output)
          ? TFSM_HALF
          : tfsm_names_add_bytes (machine->outputs, label->output->str, label->output->len);

  return label->guarded ? tfsm_edge_guarded (source, target, label->guard, input, output)
                        : tfsm_edge_unguarded (source, target, input, output);
}

static gboolean
finish_reading (TfsmScanner *scanner, GError **error)
{
  if (!scanner->error && tfsm_scan_peek (scanner))
    tfsm_scanner_expected (scanner, _ ("nothing more"));
  if (scanner->error)
    g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, scanner->error);
  return !scanner->error;
}

gboolean
tfsm_label_read (const char *text, TfsmKind kind, TfsmLabel *label, GError **error)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  if (tfsm_scan_label (&scanner, label) && tfsm_label_check_kind (label, kind))
    tfsm_scanner_fail (&scanner, "%s", tfsm_label_check_kind (label, kind));
  return finish_reading (&scanner, error);
}

gboolean
tfsm_constant_read (const char *text, gint64 *value, GError **error)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  tfsm_scan_constant (&scanner, value);
  return finish_reading (&scanner, error);
}
