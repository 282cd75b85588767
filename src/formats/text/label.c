#include "formats/text/label.h"

#include "core/model/notation.h"
#include "core/util/budget.h"
#include "core/util/error.h"

#include <glib/gi18n.h>
#include <string.h>

void
tfsm_label_init (TfsmLabel *label)
{
  *label = (TfsmLabel){ TFSM_LATEST_VERSION, .input = g_string_new (NULL),
                        .output = g_string_new (NULL) };
}

void
tfsm_label_clear (TfsmLabel *label)
{
  g_string_free (label->input, TRUE);
  g_string_free (label->output, TRUE);
}

static gboolean
fail_at (TfsmScanner *scanner, const char *place, const char *message)
{
  scanner->at = place;
  return tfsm_scanner_fail (scanner, "%s", message);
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
  const char *reason;

  tfsm_scan_accept (scanner, "+");
  if (!tfsm_scan_digits (scanner, TFSM_MAX_CONSTANT, value))
    {
      *value = TFSM_FOREVER;
      return scan_infinity (scanner) || tfsm_scanner_expected (scanner, _ ("a whole number or ∞"));
    }

  const char *point = scanner->at;
  if (!scan_fraction (scanner))
    reason = _ ("guards, timeouts and delays take whole numbers; use a finer time unit, such as 15 "
                "tenths for 1.5");
  else if (scanner->at - point == sizeof ".000" - 1)
    reason = _ ("this point could mark decimals or thousands; write the number without it");
  else if (*value > TFSM_MAX_CONSTANT)
    reason = _ ("this number is over the limit of 10^12 for a guard bound or a timeout");
  else
    return TRUE;
  return fail_at (scanner, start, reason);
}

/* Both (0,1) and ]0,1[ are open. */
static gboolean
scan_interval (TfsmScanner *scanner, TfsmGuard *guard)
{
  const char *start = scanner->at;
  gboolean lower_open = *scanner->at++ != '[';
  gint64 lower = 0;
  gint64 upper = 0;

  if (!tfsm_scan_constant (scanner, &lower))
    return FALSE;
  if (lower == TFSM_FOREVER)
    return fail_at (scanner, start, _ ("a guard cannot begin at ∞"));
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

/* A comparison is the set of the orders that make it true. */
typedef enum
{
  LESS = 1,
  EQUAL = 2,
  GREATER = 4,
} Order;

/* Takes a comparison sign. Returns its orders, or 0 if none comes next. */
static guint
scan_sign (TfsmScanner *scanner)
{
  static const struct
  {
    const char *text;
    guint orders;
  } signs[] = {
    { "<=", LESS | EQUAL },
    { "≤", LESS | EQUAL },
    { ">=", GREATER | EQUAL },
    { "≥", GREATER | EQUAL },
    { "!=", LESS | GREATER },
    { "≠", LESS | GREATER },
    { "<>", LESS | GREATER },
    { "==", EQUAL },
    { "=", EQUAL },
    { "<", LESS },
    { ">", GREATER },
  };

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (tfsm_scan_accept (scanner, signs[i].text))
      return signs[i].orders;
  return 0;
}

/* Turns the orders of "3 > x" into those of "x < 3". */
static guint
swap_sides (guint orders)
{
  return (orders & EQUAL) | (orders & LESS ? GREATER : 0) | (orders & GREATER ? LESS : 0);
}

/* Takes x, c or t in either case, unless it begins a longer word. Returns it in lower case, or 0.
 */
static char
scan_clock (TfsmScanner *scanner)
{
  char letter = g_ascii_tolower (tfsm_scan_peek (scanner));

  if (!letter || !strchr ("xct", letter)
      || (scanner->at + 1 < scanner->end
          && (g_ascii_isalnum (scanner->at[1]) || scanner->at[1] == '_')))
    return '\0';
  scanner->at++;
  return letter;
}

/* Takes what is meant as a number, even one that is not allowed in a guard. */
static gboolean
skip_number (TfsmScanner *scanner)
{
  if (!tfsm_scan_accept (scanner, "+"))
    tfsm_scan_accept (scanner, "-");
  if (scan_infinity (scanner))
    return TRUE;

  const char *start = scanner->at;
  while (scanner->at < scanner->end
         && (g_ascii_isdigit (*scanner->at) || *scanner->at == '.' || *scanner->at == ','))
    scanner->at++;
  return scanner->at > start;
}

/* Whether the clock is compared with a number next, as in "x<3" or "(1.5 <= x". */
static gboolean
at_clock_comparison (TfsmScanner ahead)
{
  while (tfsm_scan_accept (&ahead, "("))
    continue;
  if (scan_clock (&ahead))
    return scan_sign (&ahead) && skip_number (&ahead);
  return skip_number (&ahead) && scan_sign (&ahead) && scan_clock (&ahead);
}

/* Returns the colon that ends a constraint at the start of a label, or NULL if there is none. A
 * bare name may hold a comparison sign but no colon, so "x<3/o" has the input x<3. */
static const char *
find_constraint_end (const TfsmScanner *scanner)
{
  gboolean has_sign = FALSE;

  for (const char *at = scanner->at; at < scanner->end; at++)
    switch (*at)
      {
      case ':':
        return has_sign ? at : NULL;
      case '/':
      case '"':
      case '#':
      case '@':
        return NULL;
      case '<':
      case '=':
      case '>':
        has_sign = TRUE;
        break;
      case '\xE2': /* the first byte of “, ≤, ≥ and ≠ in UTF-8 */
        {
          TfsmScanner here = { at, at, scanner->end, NULL };

          if (tfsm_scan_rest (&here, "“"))
            return NULL;
          has_sign |= tfsm_scan_rest (&here, "≤") || tfsm_scan_rest (&here, "≥")
                      || tfsm_scan_rest (&here, "≠");
          break;
        }
      default:
        break;
      }
  return NULL;
}

/* What has been read of a constraint. */
typedef struct
{
  TfsmGuard guard; /* the clock values that satisfy all the comparisons so far */
  char clock;      /* its letter, or 0 before the first comparison */
} Constraint;

static const char *
next_token (TfsmScanner *scanner)
{
  tfsm_scan_peek (scanner);
  return scanner->at;
}

static gboolean
expect_clock (TfsmScanner *scanner, Constraint *constraint)
{
  const char *start = next_token (scanner);
  char clock = scan_clock (scanner);

  if (constraint->clock && clock != constraint->clock && start < scanner->end
      && g_ascii_isalpha (*start))
    return fail_at (scanner, start, _ ("a machine has one clock, and this is a second one"));
  if (!clock)
    return tfsm_scanner_expected (scanner, _ ("the clock x"));
  constraint->clock = clock;
  return TRUE;
}

static gboolean
expect_sign (TfsmScanner *scanner, guint *orders)
{
  const char *start = next_token (scanner);

  *orders = scan_sign (scanner);
  if (*orders == (LESS | GREATER))
    return fail_at (scanner, start,
                    _ ("a guard is one interval, so it cannot leave out a value; use one "
                       "transition with “<” and another with “>”"));
  return *orders || tfsm_scanner_expected (scanner, _ ("one of <, <=, ==, >= and >"));
}

static gboolean
expect_bound (TfsmScanner *scanner, gint64 *bound)
{
  const char *start = next_token (scanner);

  if (!tfsm_scan_constant (scanner, bound))
    return FALSE;
  if (scanner->end - scanner->at >= 2 && *scanner->at == ',' && g_ascii_isdigit (scanner->at[1]))
    return fail_at (scanner, start,
                    _ ("a bound is a whole number with no separators; for fractions, use a finer "
                       "time unit"));
  return TRUE;
}

/* Keeps the clock values whose order against @bound is among @orders. */
static gboolean
narrow (TfsmScanner *scanner, const char *place, TfsmGuard *guard, guint orders, gint64 bound)
{
  if (bound == TFSM_FOREVER && !(orders & LESS))
    return fail_at (scanner, place, _ ("a guard cannot begin at ∞"));

  gboolean open = !(orders & EQUAL);
  TfsmGuard allowed = tfsm_guard_from_bounds (orders & LESS ? 0 : bound, open && !(orders & LESS),
                                              orders & GREATER ? TFSM_FOREVER : bound, open);

  *guard = (TfsmGuard){ MAX (guard->first, allowed.first), MIN (guard->last, allowed.last) };
  return TRUE;
}

/* Reads "x<3", "3>x" or "1<=x<3". */
static gboolean
scan_comparison (TfsmScanner *scanner, Constraint *constraint)
{
  const char *start = next_token (scanner);
  TfsmScanner ahead = *scanner;
  guint before = 0;
  guint after = 0;
  gint64 bound = 0;

  if (skip_number (&ahead) && !(expect_bound (scanner, &bound) && expect_sign (scanner, &before)))
    return FALSE;
  if (!expect_clock (scanner, constraint)
      || (before && !narrow (scanner, start, &constraint->guard, swap_sides (before), bound)))
    return FALSE;

  const char *sign = next_token (scanner);
  ahead = *scanner;
  if (before && !scan_sign (&ahead))
    return TRUE;
  if (!expect_sign (scanner, &after))
    return FALSE;
  if (before && !(before & after & ~EQUAL))
    return fail_at (scanner, sign,
                    _ ("the signs on both sides of the clock must point the same way, as in "
                       "“1<=x<3”"));
  if (!before && constraint->clock == 't' && after == EQUAL && scanner->at == sign + 1)
    return fail_at (scanner, start,
                    _ ("“t=” begins a timeout, which has no input; a guard for one "
                       "instant is written as “x==2”"));
  return expect_bound (scanner, &bound)
         && narrow (scanner, start, &constraint->guard, after, bound);
}

static gboolean
scan_and (TfsmScanner *scanner)
{
  return tfsm_scan_accept (scanner, "&&") || tfsm_scan_accept (scanner, "&")
         || tfsm_scan_accept (scanner, "∧") || tfsm_scan_accept (scanner, "and");
}

/* Reads comparisons joined by "and", up to the colon. With no other operator, parentheses change
 * nothing and need only be balanced. */
static gboolean
scan_constraint (TfsmScanner *scanner, TfsmGuard *guard)
{
  Constraint constraint = { TFSM_GUARD_ALWAYS, '\0' };
  gsize depth = 0;

  do
    {
      while (tfsm_scan_accept (scanner, "("))
        depth++;
      if (!scan_comparison (scanner, &constraint))
        return FALSE;
      while (depth > 0 && tfsm_scan_accept (scanner, ")"))
        depth--;
    }
  while (scan_and (scanner));

  const char *end = next_token (scanner);
  if (tfsm_scan_accept (scanner, "|") || tfsm_scan_accept (scanner, "∨")
      || tfsm_scan_keyword (scanner, "or"))
    return fail_at (scanner, end,
                    _ ("a guard is one interval, so it has no “or”; use a transition for each "
                       "part"));
  if (depth > 0)
    return tfsm_scanner_expected (scanner, "“)”");
  if (tfsm_scan_peek (scanner) != ':')
    return tfsm_scanner_expected (scanner, _ ("“:” after the guard"));
  *guard = constraint.guard;
  return TRUE;
}

static gboolean
opens_interval (char c)
{
  return c == '[' || c == '(' || c == ']';
}

gboolean
tfsm_label_has_constraint (const char *text)
{
  return find_constraint_end (&(TfsmScanner){ text, text, text + strlen (text), NULL }) != NULL;
}

gboolean
tfsm_label_has_clock_constraint (const char *text)
{
  TfsmScanner scanner = { text, text, text + strlen (text), NULL };

  return find_constraint_end (&scanner) && at_clock_comparison (scanner);
}

const char *
tfsm_label_skip_guard (const char *typed)
{
  TfsmScanner scanner = { typed, typed, typed + strlen (typed), NULL };
  const char *end = find_constraint_end (&scanner);

  if (end)
    scanner.at = end + 1;
  else if (opens_interval (tfsm_scan_peek (&scanner)))
    {
      end = strpbrk (scanner.at + 1, ")][");
      if (!end)
        return NULL;
      scanner.at = end + 1;
      tfsm_scan_accept (&scanner, ":");
    }
  return next_token (&scanner);
}

/* Takes the start of a timeout. An input may be called t or timeout, and in version 1 even t=1: the
 * slash tells. */
static gboolean
scan_timeout_prefix (TfsmScanner *scanner, guint version)
{
  const char *start = scanner->at;
  gboolean word = tfsm_scan_accept (scanner, "timeout");
  gboolean has_sign = (word || tfsm_scan_accept (scanner, "t")) && tfsm_scan_accept (scanner, "=");

  if (has_sign || (word && scanner->at > start + sizeof "timeout" - 1))
    {
      const char *at = scanner->at;

      while (at < scanner->end && *at != '/' && *at != '#' && *at != '@')
        at++;
      if (at == scanner->end || *at != '/'
          || (version > 1 && (has_sign || g_ascii_isdigit (*scanner->at))))
        return TRUE;
    }
  scanner->at = start;
  return FALSE;
}

static gboolean
at_delay (TfsmScanner ahead)
{
  return tfsm_scan_keyword (&ahead, "after") && g_ascii_isdigit (tfsm_scan_peek (&ahead));
}

/* Reads what follows the slash. */
static gboolean
scan_output (TfsmScanner *scanner, TfsmLabel *label)
{
  if (label->version > 1 && (tfsm_scan_is_done (scanner) || at_delay (*scanner)))
    g_string_truncate (label->output, 0);
  else if (!tfsm_scan_name (scanner, label->output, N_ ("an output")))
    return FALSE;

  const char *start = next_token (scanner);
  if (start == scanner->end || !tfsm_scan_keyword (scanner, "after"))
    return TRUE;
  if (label->version == 1)
    return fail_at (scanner, start, _ ("an output delay needs “tfsm 2” as the first statement"));
  if (label->is_timeout)
    return fail_at (scanner, start,
                    _ ("a timeout gives its output when it expires, so that cannot be delayed"));
  return tfsm_scan_constant (scanner, &label->after)
         && (label->after != TFSM_FOREVER
             || fail_at (scanner, start, _ ("an output delay cannot be ∞")));
}

static gboolean
scan_timeout (TfsmScanner *scanner, TfsmLabel *label)
{
  const char *start = scanner->at;

  g_string_truncate (label->output, 0);
  if (!tfsm_scan_constant (scanner, &label->delay))
    return FALSE;
  if (label->version == 1 || !tfsm_scan_accept (scanner, "/"))
    return TRUE;
  return scan_output (scanner, label)
         && (label->delay != TFSM_FOREVER || label->output->len == 0
             || fail_at (scanner, start, _ ("a timeout that never expires cannot give an output")));
}

gboolean
tfsm_scan_label (TfsmScanner *scanner, TfsmLabel *label)
{
  gboolean is_constraint = find_constraint_end (scanner) != NULL;

  label->guarded = is_constraint || opens_interval (tfsm_scan_peek (scanner));
  label->guard = TFSM_GUARD_ALWAYS;
  label->is_timeout = !label->guarded && scan_timeout_prefix (scanner, label->version);
  label->after = 0;
  if (label->is_timeout)
    return scan_timeout (scanner, label);

  TfsmScanner start = *scanner;
  if (label->guarded)
    {
      if (!(is_constraint ? scan_constraint : scan_interval) (scanner, &label->guard))
        return FALSE;
      tfsm_scan_accept (scanner, ":");
    }
  if (!tfsm_scan_name (scanner, label->input,
                       label->guarded ? N_ ("an input")
                                      : N_ ("a label such as “[0,1): i/o” or “t=2”")))
    return FALSE;
  if (tfsm_scan_accept (scanner, "/"))
    return scan_output (scanner, label);

  /* In "x<3 i/o" it is the colon that is missing, and reading a constraint says so. */
  if (!label->guarded && at_clock_comparison (start))
    {
      scanner->at = start.at;
      if (!scan_constraint (scanner, &label->guard))
        return FALSE;
    }
  return tfsm_scanner_expected (scanner, _ ("“/” between the input and the output"));
}

static gboolean
is_half (const GString *name)
{
  return name->len == sizeof TFSM_HALF_NAME - 1 && g_str_equal (name->str, TFSM_HALF_NAME);
}

gboolean
tfsm_label_has_half (const TfsmLabel *label)
{
  return (!label->is_timeout && is_half (label->input)) || is_half (label->output);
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
  if (label->after)
    return _ ("an untimed machine (fsm) has no output delays");
  return label->guarded ? _ ("an untimed machine (fsm) has no guards") : NULL;
}

TfsmEdge
tfsm_label_to_edge (const TfsmLabel *label, TfsmMachine *machine, TfsmId source, TfsmId target)
{
  gboolean is_time = label->is_timeout || (label->version > 1 && is_half (label->input));
  TfsmId output =
      is_half (label->output) || (is_time && label->output->len == 0)
          ? TFSM_HALF
          : tfsm_names_add_bytes (machine->outputs, label->output->str, label->output->len);

  if (label->is_timeout)
    return tfsm_edge_timeout_with_output (source, target, label->delay, output);

  TfsmId input = is_half (label->input)
                     ? TFSM_HALF
                     : tfsm_names_add_bytes (machine->inputs, label->input->str, label->input->len);
  TfsmEdge edge = label->guarded ? tfsm_edge_guarded (source, target, label->guard, input, output)
                                 : tfsm_edge_unguarded (source, target, input, output);

  edge.after = label->after;
  if (is_time && output != TFSM_HALF)
    machine->has_free_steps = TRUE;
  return edge;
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

gboolean
tfsm_scan_deadline (TfsmScanner *scanner, gint64 *value)
{
  const char *start = next_token (scanner);

  if (!tfsm_scan_constant (scanner, value))
    return FALSE;
  if (*value == 0)
    return fail_at (scanner, start, _ ("a deadline is at least 1"));
  *value = *value == TFSM_FOREVER ? 0 : *value;
  return TRUE;
}

gboolean
tfsm_deadline_read (const char *text, gint64 *value, GError **error)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  tfsm_scan_deadline (&scanner, value);
  return finish_reading (&scanner, error);
}
