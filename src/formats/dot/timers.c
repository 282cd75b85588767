#include "formats/dot/timers.h"

#include "core/util/budget.h"
#include "core/util/error.h"
#include "core/util/tuples.h"
#include "formats/pattern.h"
#include "formats/suspicious-names.h"
#include "formats/text/scanner.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

/* What an edge does to the timer, besides starting it with a value from 1 up. */
#define STOP 0
#define NO_ACTION (-1)

typedef struct
{
  TfsmId source;
  TfsmId target;
  const char *input; /* NULL for the expiry */
  const char *output;
  gint64 action;
  const char *label;
  guint line;
} Edge;

struct TfsmTimerEdges
{
  const TfsmMachine *states;
  GArray *all;
  GStringChunk *strings;
  char *timer;
  gboolean has_units;
  gboolean has_bare_numbers;
};

TfsmTimerEdges *
tfsm_timer_edges_new (const TfsmMachine *states)
{
  return g_memdup2 (&(TfsmTimerEdges){ states, g_array_new (FALSE, FALSE, sizeof (Edge)),
                                       g_string_chunk_new (1024) },
                    sizeof (TfsmTimerEdges));
}

void
tfsm_timer_edges_free (TfsmTimerEdges *edges)
{
  g_array_unref (edges->all);
  g_string_chunk_free (edges->strings);
  g_free (edges->timer);
  g_free (edges);
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, message);
  return FALSE;
}

static gboolean
use_timer (TfsmTimerEdges *edges, const char *name, GError **error)
{
  edges->timer = edges->timer ? edges->timer : g_strdup (name);
  if (!g_str_equal (name, edges->timer))
    g_set_error (error, TFSM_ERROR, TFSM_ERROR_KIND,
                 _ ("%s is a second timer besides %s, and a TFSM has one clock"), name,
                 edges->timer);
  return g_str_equal (name, edges->timer);
}

/* A value with a unit becomes milliseconds. */
static gboolean
read_value (
    TfsmTimerEdges *edges, const char *number, const char *unit, gint64 *value, GError **error)
{
  static const struct
  {
    const char *name;
    gint64 milliseconds;
  } units[] = { { "", 1 },       { "ms", 1 },      { "s", 1000 },
                { "sec", 1000 }, { "min", 60000 }, { "h", 3600000 } };
  gint64 factor = 0;
  TfsmTime time;

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    factor = g_str_equal (unit, units[i].name) ? units[i].milliseconds : factor;
  *(*unit ? &edges->has_units : &edges->has_bare_numbers) = TRUE;
  if (!factor)
    return refuse (error, _ ("the unit of a timer is one of ms, s, min and h"));
  if (edges->has_units && edges->has_bare_numbers)
    return refuse (error, _ ("some values of the timer have a unit, and others have none"));
  if (!tfsm_time_read (number, &time, error))
    return FALSE;
  *value =
      MIN (time.units, TFSM_MAX_CONSTANT + 1) * factor + time.billionths * factor / TFSM_TIME_SCALE;
  if (*value < 1 || *value > TFSM_MAX_CONSTANT || time.billionths * factor % TFSM_TIME_SCALE != 0)
    return refuse (error,
                   _ ("a timer takes a whole number from 1 to 10^12, which counts milliseconds "
                      "if it has a unit"));
  return TRUE;
}

/* Cuts the actions off the end of @text. */
static gboolean
take_action (TfsmTimerEdges *edges, char *text, gint64 *action, GError **error)
{
  static TfsmPattern last_action = {
    "(?:^|(?<=/"
    ")|[\\s,;]+)(?:stop\\s*[\\[(]\\s*(\\w+)\\s*[\\])]|(\\w+)\\s*:=\\s*([\\d.]+)\\s*(\\pL*))$"
  };

  *action = NO_ACTION;
  for (int start = 0;;)
    {
      g_auto (GStrv) groups = tfsm_pattern_find (&last_action, text, 4, &start);

      if (!groups)
        return TRUE;
      if (!use_timer (edges, *groups[0] ? groups[0] : groups[1], error))
        return FALSE;
      if (*action != NO_ACTION)
        return refuse (error, _ ("the timer is set twice"));
      *action = STOP;
      if (!*groups[0] && !read_value (edges, groups[2], groups[3], action, error))
        return FALSE;
      text[start] = '\0';
      g_strchomp (text);
    }
}

static gboolean
check_symbol (const char *name, TfsmNameKind kind, GError **error)
{
  static TfsmPattern action = { ":=|\\b(stop|to)\\s*\\[" };
  g_autofree char *objection = tfsm_name_objection (name);

  if (tfsm_pattern_matches (&action, name))
    return refuse (error,
                   _ ("the timer is started by “x:=5” or stopped by “Stop[x]” at the end of a "
                      "label, and expires by “to[x]” at its start"));
  if (tfsm_name_has_guard (name, kind) || tfsm_text_has_comparison (name))
    return refuse (error, _ ("a machine with a timer has no guards"));
  if (g_str_equal (name, TFSM_HALF_NAME))
    return refuse (error, _ ("½ is reserved for the time step of an untimed machine (fsm)"));
  return !objection || refuse (error, objection);
}

static gboolean
add_edge (TfsmTimerEdges *edges, Edge edge, GError **error)
{
  static TfsmPattern expiry = { "^to\\s*\\[\\s*(\\w+)\\s*\\]$" };
  g_autofree char *text = g_strdup (edge.label);

  if (!take_action (edges, text, &edge.action, error))
    return FALSE;

  g_auto (GStrv) parts = g_strsplit (text, "/", 2);
  if (!parts[0] || !*g_strstrip (parts[0]))
    return refuse (error, _ ("there is no input before the slash"));

  g_auto (GStrv) timer = tfsm_pattern_find (&expiry, parts[0], 1, NULL);
  const char *output = parts[1] && !g_str_equal (g_strstrip (parts[1]), "λ") ? parts[1] : "";
  if (!(timer ? use_timer (edges, timer[0], error)
              : check_symbol (parts[0], TFSM_NAME_OF_INPUT, error))
      || !check_symbol (output, TFSM_NAME_OF_OUTPUT, error))
    return FALSE;
  edge.input = timer ? NULL : g_string_chunk_insert_const (edges->strings, parts[0]);
  edge.output = g_string_chunk_insert_const (edges->strings, output);
  g_array_append_val (edges->all, edge);
  return TRUE;
}

gboolean
tfsm_timer_edges_add (TfsmTimerEdges *edges,
                      TfsmId source,
                      TfsmId target,
                      const char *label,
                      guint line,
                      GError **error)
{
  static TfsmPattern continuation = { "^(/|\\w+\\s*:=|stop\\s*\\[)" };
  g_auto (GStrv) lines = g_strsplit (label, "\n", -1);
  g_autoptr (GString) text = g_string_new (NULL);

  for (char **at = lines; *at; at++)
    {
      g_string_append_printf (text, " %s", *at);
      if (at[1] && tfsm_pattern_matches (&continuation, at[1]))
        continue;
      if (!add_edge (edges,
                     (Edge){ source, target,
                             .label = g_string_chunk_insert (edges->strings, text->str + 1),
                             .line = line },
                     error))
        return FALSE;
      g_string_truncate (text, 0);
    }
  return TRUE;
}

/* The machine as it is found from its initial state. A variant is a state of the graph with the
 * value that the timer has when it is entered, or STOP. */
typedef struct
{
  const TfsmTimerEdges *edges;
  GPtrArray *leaving; /* for each state of the graph, a GPtrArray of its Edge */
  gboolean *expires;  /* for each, whether it has an edge for the expiry */
  guint *n_variants;
  gboolean *runs; /* for each, whether it is ever entered with the timer running */
  TfsmTuples *variants;
} Search;

/* Where the timer cannot expire, its value makes no difference. */
static TfsmId
enter (Search *search, TfsmId state, gint64 action)
{
  guint count = tfsm_tuples_count (search->variants);
  TfsmId variant = tfsm_tuples_add_pair (
      search->variants, state, search->expires[state] ? (guint64) MAX (action, STOP) : STOP);

  search->runs[state] |= action > STOP;
  search->n_variants[state] += variant == count;
  return variant;
}

/* Adds the edges of @variant, between the numbers of the variants. */
static void
add_edges (Search *search, TfsmId variant, TfsmMachine *result)
{
  const guint64 *words = tfsm_tuples_get (search->variants, variant, NULL);
  const GPtrArray *leaving = search->leaving->pdata[words[0]];
  gint64 value = (gint64) words[1];

  for (guint i = 0; i < leaving->len; i++)
    {
      const Edge *edge = leaving->pdata[i];

      if (!edge->input && value == STOP)
        continue;

      TfsmId target = enter (search, edge->target, edge->action);
      TfsmId output = edge->input || *edge->output ? tfsm_names_add (result->outputs, edge->output)
                                                   : TFSM_TIMEOUT;
      TfsmEdge added = edge->input ? tfsm_edge_unguarded (
                           variant, target, tfsm_names_add (result->inputs, edge->input), output)
                                   : tfsm_edge_timeout_with_output (variant, target, value, output);

      added.line = edge->line;
      tfsm_machine_add_edge (result, added);
    }
}

static void
add_states (const Search *search, TfsmMachine *result)
{
  const TfsmMachine *states = search->edges->states;
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (TfsmNames) taken = tfsm_names_copy (states->state_names);
  g_autofree gboolean *is_placed = g_new0 (gboolean, states->states->len);

  for (TfsmId variant = 0; variant < tfsm_tuples_count (search->variants); variant++)
    {
      const guint64 *words = tfsm_tuples_get (search->variants, variant, NULL);
      TfsmState state = *tfsm_machine_state (states, (TfsmId) words[0]);

      g_string_assign (name, tfsm_machine_state_name (states, (TfsmId) words[0]));
      if (search->n_variants[words[0]] > 1 && words[1] != STOP)
        {
          g_string_append_printf (name, "_%" G_GUINT64_FORMAT, words[1]);
          tfsm_names_make_unique (taken, name);
          tfsm_names_add (taken, name->str);
        }
      state.notes = is_placed[words[0]] ? NULL : tfsm_notes_copy (state.notes);
      is_placed[words[0]] = TRUE;
      tfsm_machine_add_state (result, name->str);
      *tfsm_machine_state (result, variant) = state;
    }
}

/* The first edge that keeps the timer running, or NULL. */
static const Edge *
find_running (const Search *search)
{
  for (guint i = 0; i < search->edges->all->len; i++)
    {
      const Edge *edge = &g_array_index (search->edges->all, Edge, i);

      if (edge->input && edge->action == NO_ACTION && search->runs[edge->source]
          && search->expires[edge->target])
        return edge;
    }
  return NULL;
}

static gboolean
explore (Search *search, TfsmMachine *result, GError **error)
{
  const TfsmMachine *states = search->edges->states;
  TfsmId unseen = 0;

  result->initial = enter (search, states->initial, STOP);
  for (TfsmId variant = 0; variant < tfsm_tuples_count (search->variants); variant++)
    {
      add_edges (search, variant, result);
      if (!tfsm_budget_allows (&(TfsmBudget){ TFSM_MAX_FILE_STATES }, N_ ("the new machine"),
                               tfsm_tuples_count (search->variants), result->edges->len, error))
        return FALSE;

      /* An unreachable state is kept, for the check to tell of. */
      for (; variant + 1 == tfsm_tuples_count (search->variants) && unseen < states->states->len;
           unseen++)
        if (search->n_variants[unseen] == 0)
          enter (search, unseen, STOP);
    }
  return TRUE;
}

TfsmMachine *
tfsm_timer_edges_to_machine (const TfsmTimerEdges *edges, guint *line, GError **error)
{
  const TfsmMachine *states = edges->states;
  g_autoptr (GPtrArray) leaving =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autofree gboolean *expires = g_new0 (gboolean, states->states->len);
  g_autofree guint *n_variants = g_new0 (guint, states->states->len);
  g_autofree gboolean *runs = g_new0 (gboolean, states->states->len);
  g_autoptr (TfsmTuples) variants = tfsm_tuples_new ();
  g_autoptr (TfsmMachine) result = tfsm_machine_new (TFSM_TIMED);
  Search search = { edges, leaving, expires, n_variants, runs, variants };

  for (TfsmId state = 0; state < states->states->len; state++)
    g_ptr_array_add (leaving, g_ptr_array_new ());
  for (guint i = 0; i < edges->all->len; i++)
    {
      Edge *edge = &g_array_index (edges->all, Edge, i);

      g_ptr_array_add (leaving->pdata[edge->source], edge);
      expires[edge->source] |= !edge->input;
    }
  if (!explore (&search, result, error))
    return NULL;

  const Edge *running = find_running (&search);
  if (running)
    {
      *line = running->line;
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_KIND,
                   _ ("the edge %s -> %s, “%s”, keeps the timer running, but every transition of a "
                      "TFSM resets the clock; start the timer again there, or stop it"),
                   tfsm_machine_state_name (states, running->source),
                   tfsm_machine_state_name (states, running->target), running->label);
      return NULL;
    }
  add_states (&search, result);
  return g_steal_pointer (&result);
}
