#include "formats/dot/graph.h"

#include "core/util/budget.h"

#include <glib/gi18n.h>
#include <string.h>

#define DEEPEST_NESTING 32

#define MOST_ATTRIBUTES 200
#define MOST_SOURCES_OF_AN_EDGE 100
#define MOST_MENTIONS 8000000

/* cgraph keeps about 300 bytes for a node or an edge in each graph around it, and as much again
 * for every 32 kinds of attribute. This many such units stay below 1 GiB. */
#define MOST_UNITS 3100000
#define ATTRIBUTES_PER_UNIT 32

/* The state of reading one file. cgraph has no limits and does not report line numbers. So it is
 * given the text in small pieces, the objects that it makes are counted and their lines noted,
 * and the text is cut short when a limit is passed. */
typedef struct
{
  const char *start;
  const char *at;
  guint line;
  guint arrow_line; /* of the last -> that was fed */
  guint depth;
  guint64 n_subgraphs;
  guint64 n_mentions; /* of nodes */
  guint n_attributes;
  gboolean after_brace;
  Agraph_t *subgraph;      /* the latest */
  const char *limit_error; /* the message for the limit that was passed, or NULL */
  TfsmDotGraph *dot;
  Agraph_t *root;
} Feed;

static GMutex lock;
static Feed feed;

static const char *
skip_blanks (const char *at)
{
  for (;;)
    if (g_ascii_isspace (*at))
      at++;
    else if (*at == '#' || g_str_has_prefix (at, "//"))
      at += strcspn (at, "\r\n");
    else if (at[0] == '/' && at[1] == '*' && strstr (at + 2, "*/"))
      at = strstr (at + 2, "*/") + 2;
    else
      return at;
}

/* Whether "tfsm 1" or the like begins a line before any brace opens. */
static gboolean
has_text_header (const char *text)
{
  const gsize longest_preamble = 65536;
  g_autofree char *start = g_strndup (text, MIN (strcspn (text, "{"), longest_preamble));

  return g_regex_match_simple ("^\\s*t?fsm[ \\t]+[0-9]+[ \\t]*(#|$)", start,
                               G_REGEX_MULTILINE | G_REGEX_RAW | G_REGEX_NEWLINE_ANYCRLF,
                               G_REGEX_MATCH_DEFAULT);
}

gboolean
tfsm_is_dot (const char *text)
{
  static const char *const keywords[] = { "digraph", "graph", "strict" };
  const char *at = skip_blanks (text);

  for (guint i = 0; i < G_N_ELEMENTS (keywords); i++)
    if (g_ascii_strncasecmp (at, keywords[i], strlen (keywords[i])) == 0)
      {
        const char *end = at + strlen (keywords[i]);
        const char *next = skip_blanks (end);

        /* The text format may begin with an edge from a state of such a name. */
        return (next > end || *end == '{' || *end == '"') && *next != '-'
               && !g_str_has_prefix (next, "→") && !has_text_header (next);
      }
  return FALSE;
}

static guint
count_attributes (void)
{
  static const int kinds[] = { AGRAPH, AGNODE, AGEDGE };
  guint count = 0;

  for (guint i = 0; feed.root && i < G_N_ELEMENTS (kinds); i++)
    for (Agsym_t *symbol = NULL; (symbol = agnxtattr (feed.root, kinds[i], symbol));)
      count++;
  return count;
}

const char *
tfsm_dot_too_many_edges (void)
{
  return _ ("the file has more edges than the limit of 2,000,000 for DOT");
}

static void
check_limits (void)
{
  guint64 objects = feed.dot->node_lines->len + feed.dot->edges->len + 4 * feed.n_subgraphs;

  if (feed.limit_error)
    return;
  if (feed.depth > DEEPEST_NESTING)
    feed.limit_error = _ ("subgraphs are nested deeper than the limit of 32");
  else if (feed.dot->node_lines->len > TFSM_MAX_FILE_STATES + 1)
    feed.limit_error = _ ("the file passes the limit of 1,000,000 states");
  else if (feed.dot->edges->len > TFSM_MOST_DOT_EDGES)
    feed.limit_error = tfsm_dot_too_many_edges ();
  else if (feed.n_attributes > MOST_ATTRIBUTES)
    feed.limit_error = _ ("the file has more kinds of attribute than the limit of 200 for DOT");
  else if (objects * (1 + feed.depth + feed.n_attributes / ATTRIBUTES_PER_UNIT) > MOST_UNITS
           || feed.n_mentions > MOST_MENTIONS)
    feed.limit_error = _ ("the graph needs more memory than the limit of 1 GiB for DOT");
}

/* Gives cgraph the next piece of text, which ends at a line end, at a brace or in the middle of
 * an arrow. The parser looks one token ahead, so it has made one edge before it asks for the
 * rest of the next arrow. That is how each edge gets the line of its own arrow. */
static int
read_piece (void *channel, char *buffer, int size)
{
  int length = 0;

  feed.n_attributes = count_attributes ();

  /* The lexer's buffer is full of one token. Were it to grow, the cost would be quadratic. */
  if (size <= 1 && !feed.limit_error)
    feed.limit_error = _ ("this string or comment passes the limit on length for DOT");
  check_limits ();
  if (feed.limit_error || !*feed.at)
    return 0;
  if (feed.at > feed.start && (feed.at[-1] == '\n' || (feed.at[-1] == '\r' && *feed.at != '\n')))
    feed.line++;
  if (feed.at > feed.start && feed.at[-1] == '-' && *feed.at == '>')
    {
      feed.arrow_line = feed.line;
      if (feed.after_brace && feed.subgraph && agnnodes (feed.subgraph) > MOST_SOURCES_OF_AN_EDGE)
        feed.limit_error = _ ("this edge leaves a subgraph with more nodes than the limit of 100");
    }

  while (length < size - 1 && *feed.at)
    {
      char c = *feed.at++;

      if (c == '\r' && *feed.at == '\n')
        c = *feed.at++;
      buffer[length++] = (char) (c == '\r' ? '\n' : c);
      if (!g_ascii_isspace (c) && c != '-')
        feed.after_brace = c == '}';
      if (c == '\n' || c == '\r' || c == '{' || c == '}' || (c == '-' && *feed.at == '>'))
        break;
    }

  return length;
}

static void
on_object_made (void *state, int kind, void *object)
{
  feed.root = agroot (object);
  if (kind == AGNODE)
    g_array_append_val (feed.dot->node_lines, feed.line);
  else if (kind == AGRAPH)
    {
      guint depth = 0;

      for (Agraph_t *graph = object; (graph = agparent (graph));)
        depth++;
      feed.depth = MAX (feed.depth, depth);
      feed.n_subgraphs++;
      feed.subgraph = depth > 0 ? object : NULL;
    }
  else
    {
      g_ptr_array_add (feed.dot->edges, object);
      g_array_append_val (feed.dot->edge_lines, feed.arrow_line);
    }
  check_limits ();
}

/* One statement can make any number of edges, as in {a b} -> {c d}. */
static long
map_name (void *state, int kind, char *name, IDTYPE *id, int create)
{
  feed.n_mentions += kind == AGNODE && !create;
  return kind == AGEDGE && feed.limit_error ? 0 : AgIdDisc.map (state, kind, name, id, create);
}

/* Spares parsing a file that is sure to be refused. */
static gboolean
has_too_many_arrows (const char *text)
{
  guint count = 0;

  for (const char *at = text; *at; at++)
    count += at[0] == '-' && at[1] == '>';
  return count > TFSM_MOST_DOT_EDGES;
}

static void
report_syntax (GPtrArray *problems)
{
  g_autofree char *said = aglasterr ();
  const char *near = said ? strstr (said, "near '") : NULL;

  if (!near)
    {
      tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, feed.line, "%s",
                         _ ("the DOT text ends too early; a brace, a quote or a comment is open"));
      return;
    }
  near += strlen ("near '");

  g_autofree char *token = g_utf8_make_valid (near, (gssize) MIN (strcspn (near, "'\n"), 40));
  tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, feed.line,
                     _ ("this is not valid DOT, near “%s”"), token);
}

TfsmDotGraph *
tfsm_dot_graph_parse (const char *text, GPtrArray *problems)
{
  static Agiodisc_t input;
  static Agiddisc_t names;
  static Agdisc_t discipline;
  g_autoptr (TfsmDotGraph) dot = g_new0 (TfsmDotGraph, 1);

  g_mutex_lock (&lock);
  dot->edges = g_ptr_array_new ();
  dot->edge_lines = g_array_new (FALSE, FALSE, sizeof (guint));
  dot->node_lines = g_array_new (FALSE, FALSE, sizeof (guint));
  feed = (Feed){ .start = text, .at = text, .line = 1, .arrow_line = 1, .dot = dot };
  input = AgIoDisc;
  input.afread = read_piece;
  names = AgIdDisc;
  names.map = map_name;
  names.idregister = on_object_made;
  discipline = AgDefaultDisc;
  discipline.io = &input;
  discipline.id = &names;

  if (has_too_many_arrows (text))
    feed.limit_error = tfsm_dot_too_many_edges ();
  agseterr (AGMAX);
  dot->graph = agread (&feed, &discipline);
  if (feed.limit_error)
    tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, feed.line, "%s", feed.limit_error);
  else if (!dot->graph)
    report_syntax (problems);
  else if (*skip_blanks (feed.at + (*feed.at == ';')))
    tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, feed.line, "%s",
                       _ ("more follows the end of the graph; a file holds one machine"));
  else
    return g_steal_pointer (&dot);
  return NULL;
}

void
tfsm_dot_graph_free (TfsmDotGraph *dot)
{
  if (dot->graph)
    agclose (dot->graph);
  g_ptr_array_unref (dot->edges);
  g_array_unref (dot->edge_lines);
  g_array_unref (dot->node_lines);
  g_free (dot);
  g_mutex_unlock (&lock);
}

const char *
tfsm_dot_get (void *object, const char *key)
{
  const char *value = agget (object, (char *) key);

  return value ? value : "";
}
