#include "core/symbolic/timelines.h"

#include "core/util/tuples.h"

#include <string.h>

/* A timeline is stored as a node of three 64-bit words, and its number is that of the node.
 * Words that hold two numbers are made with tfsm_pack().
 *
 * The node of a timeline with a lead-in holds:
 * - the answer of the first segment, and the timeline after that segment;
 * - the length of the first segment;
 * - the number of segments in the lead-in, and the timeline that is left when the lead-in is
 *   over.
 *
 * The node of a timeline that begins on its loop holds:
 * - the loop, and the segment of it in which the timeline begins;
 * - how many ticks into that segment it begins;
 * - 0, which tells the two kinds of node apart. */
#define NODE_WORDS 3

#define STEPS_FOR_A_SEGMENT 6

/* A segment of a loop. It is two words, so that an array of them can be stored as a tuple. */
typedef struct
{
  guint64 answer;
  guint64 end; /* in ticks from the start of the loop; but walk_loop() gives the length here */
} Segment;

struct TfsmTimelines
{
  const TfsmSegments *segments;
  const TfsmBudget *budget;
  TfsmAnswers *answers;
  guint64 steps;
  TfsmTuples *loops; /* each an array of Segment, in normal form */
  TfsmTuples *nodes;
  TfsmId *known; /* for each state, 1 + its timeline, or 0 */
  TfsmId *path;  /* working space for a chain of timeouts */
};

TfsmTimelines *
tfsm_timelines_new (const TfsmSegments *segments, const TfsmId *classes, const TfsmBudget *budget)
{
  const TfsmTable *table = segments->table;
  TfsmTimelines *timelines = g_new (TfsmTimelines, 1);

  *timelines = (TfsmTimelines){ segments,
                                budget,
                                tfsm_answers_new (segments, classes),
                                0,
                                tfsm_tuples_new (),
                                tfsm_tuples_new (),
                                g_new0 (TfsmId, table->n_states),
                                g_new (TfsmId, table->n_states) };
  return timelines;
}

void
tfsm_timelines_free (TfsmTimelines *timelines)
{
  tfsm_answers_free (timelines->answers);
  tfsm_tuples_free (timelines->loops);
  tfsm_tuples_free (timelines->nodes);
  g_free (timelines->known);
  g_free (timelines->path);
  g_free (timelines);
}

/* The answer in each segment of @state, or NULL once the work is cancelled. */
static const TfsmId *
find_answers (TfsmTimelines *timelines, TfsmId state)
{
  timelines->steps += (guint64) STEPS_FOR_A_SEGMENT
                      * (timelines->segments->start[state + 1] - timelines->segments->start[state]);
  return tfsm_budget_continues (timelines->budget, NULL)
             ? tfsm_answers_of (timelines->answers, state, &timelines->steps)
             : NULL;
}

static const Segment *
get_loop (const TfsmTimelines *timelines, TfsmId loop, guint *count)
{
  const guint64 *words = tfsm_tuples_get (timelines->loops, loop, count);

  *count /= 2;
  return (const Segment *) words;
}

static guint64
start_of (const Segment *loop, guint segment)
{
  return segment > 0 ? loop[segment - 1].end : 0;
}

static TfsmId
on_loop (TfsmTimelines *timelines, TfsmId loop, guint segment, guint64 ticks)
{
  return tfsm_tuples_add (timelines->nodes, (guint64[]){ tfsm_pack (loop, segment), ticks, 0 },
                          NODE_WORDS);
}

static TfsmId
constant (TfsmTimelines *timelines, guint64 answer)
{
  return on_loop (timelines, tfsm_tuples_add_pair (timelines->loops, answer, 1), 0, 0);
}

/* The timeline, in normal form, that gives @answer for @length ticks and then goes on as @rest. */
static TfsmId
prepend (TfsmTimelines *timelines, TfsmId answer, guint64 length, TfsmId rest)
{
  const guint64 *node = tfsm_tuples_get (timelines->nodes, rest, NULL);

  if (node[2] != 0 && tfsm_high (node[0]) == answer)
    return tfsm_tuples_add (timelines->nodes, (guint64[]){ node[0], node[1] + length, node[2] },
                            NODE_WORDS);
  if (node[2] != 0)
    return tfsm_tuples_add (
        timelines->nodes,
        (guint64[]){ tfsm_pack (answer, rest), length, node[2] + tfsm_pack (1, 0) }, NODE_WORDS);

  /* If the loop has the same answer just before @rest begins, the timeline can join the loop
   * earlier, which shortens the lead-in. */
  guint count = 0;
  const Segment *loop = get_loop (timelines, tfsm_high (node[0]), &count);
  guint segment = node[1] > 0 ? tfsm_low (node[0]) : (tfsm_low (node[0]) + count - 1) % count;
  guint64 behind = node[1] > 0 ? node[1] : loop[segment].end - start_of (loop, segment);

  if (loop[segment].answer == answer)
    {
      guint64 taken = count == 1 ? length : MIN (length, behind);

      rest = count == 1 ? rest : on_loop (timelines, tfsm_high (node[0]), segment, behind - taken);
      length -= taken;
    }
  return length == 0
             ? rest
             : tfsm_tuples_add (
                 timelines->nodes,
                 (guint64[]){ tfsm_pack (answer, rest), length, tfsm_pack (1, rest) }, NODE_WORDS);
}

/* The timeline of @state, given that @rest follows its timeout if it has one. */
static TfsmId
prepend_state (TfsmTimelines *timelines, TfsmId state, TfsmId rest)
{
  const TfsmSegments *segments = timelines->segments;
  const TfsmId *answers = find_answers (timelines, state);

  if (!answers)
    return constant (timelines, TFSM_NO_ANSWER);
  for (guint segment = segments->start[state + 1]; segment-- > segments->start[state];)
    {
      TfsmId answer = answers[segment - segments->start[state]];

      rest = segments->ends[segment] == TFSM_FOREVER
                 ? constant (timelines, answer)
                 : prepend (timelines, answer,
                            (guint64) (segments->ends[segment]
                                       - tfsm_segment_start (segments, state, segment)),
                            rest);
    }
  return rest;
}

/* Goes once round the timeout loop from the state @first. Returns its segments with their
 * lengths, with neighbours that have the same answer joined. */
static GArray *
walk_loop (TfsmTimelines *timelines, TfsmId first)
{
  GArray *segments = g_array_new (FALSE, FALSE, sizeof (Segment));
  TfsmCursor cursor = tfsm_cursor_new (timelines->segments, first);
  const TfsmId *answers = NULL;

  do
    {
      if (cursor.clock == 0)
        answers = find_answers (timelines, cursor.state);

      Segment segment = { answers ? answers[cursor.segment - cursor.segments->start[cursor.state]]
                                  : TFSM_NO_ANSWER,
                          (guint64) tfsm_cursor_remaining (&cursor) };

      if (segments->len > 0
          && g_array_index (segments, Segment, segments->len - 1).answer == segment.answer)
        g_array_index (segments, Segment, segments->len - 1).end += segment.end;
      else
        g_array_append_val (segments, segment);
    }
  while (!tfsm_cursor_advance (&cursor, tfsm_cursor_remaining (&cursor)) || cursor.state != first);
  return segments;
}

static guint
shortest_period (const Segment *segments, guint count)
{
  guint period = 1;

  while (count % period != 0
         || memcmp (segments, segments + period, (count - period) * sizeof *segments) != 0)
    period++;
  return period;
}

/* Returns the start from which the cyclic sequence @segments sorts first. Two candidate starts
 * are compared segment by segment. At the first difference, the greater one is ruled out, and so
 * is every start among the segments that it matched. That makes the time linear. */
static guint
least_rotation (const Segment *segments, guint count)
{
  guint candidates[2] = { 0, 1 };

  for (guint matched = 0; matched < count && MAX (candidates[0], candidates[1]) < count;)
    {
      int order = memcmp (&segments[(candidates[0] + matched) % count],
                          &segments[(candidates[1] + matched) % count], sizeof *segments);

      matched++;
      if (order == 0)
        continue;
      candidates[order > 0 ? 0 : 1] += matched;
      if (candidates[0] == candidates[1])
        candidates[1]++;
      matched = 0;
    }
  return MIN (candidates[0], candidates[1]);
}

static TfsmId
timeline_on_loop (TfsmTimelines *timelines, TfsmId state)
{
  g_autoptr (GArray) walked = walk_loop (timelines, state);
  Segment *segments = (Segment *) walked->data;
  guint count = walked->len;
  guint64 ticks = 0;

  if (count == 1)
    return constant (timelines, segments[0].answer);
  if (segments[count - 1].answer == segments[0].answer)
    {
      ticks = segments[--count].end;
      segments[0].end += ticks;
    }
  count = shortest_period (segments, count);

  guint first = least_rotation (segments, count);
  g_autofree Segment *loop = g_new0 (Segment, count);
  for (guint i = 0; i < count; i++)
    loop[i] = (Segment){ segments[(first + i) % count].answer,
                         start_of (loop, i) + segments[(first + i) % count].end };
  return on_loop (timelines, tfsm_tuples_add (timelines->loops, (guint64 *) loop, 2 * count),
                  first == 0 ? 0 : count - first, ticks);
}

TfsmId
tfsm_timelines_of (TfsmTimelines *timelines, TfsmId state)
{
  const TfsmSegments *segments = timelines->segments;
  TfsmId *known = timelines->known;
  TfsmId last = state;
  guint length = 0;

  for (; !known[last] && last != segments->loop[last]; last = segments->table->next[last])
    timelines->path[length++] = last;
  if (!known[last] && segments->table->next[last] == TFSM_NONE)
    known[last] = 1 + prepend_state (timelines, last, TFSM_NONE);
  else if (!known[last])
    {
      /* Timelines are stored for all the states of a loop together. Callers discard them by
       * following timeouts backwards, and would stop at a state that has none stored. */
      known[last] = 1 + timeline_on_loop (timelines, last);
      tfsm_timelines_of (timelines, segments->table->next[last]);
      return tfsm_timelines_of (timelines, state);
    }

  while (length > 0)
    {
      TfsmId earlier = timelines->path[--length];

      known[earlier] = 1 + prepend_state (timelines, earlier, known[last] - 1);
      last = earlier;
    }
  return known[state] - 1;
}

gboolean
tfsm_timelines_forget (TfsmTimelines *timelines, TfsmId state)
{
  gboolean was_known = timelines->known[state] != 0;

  timelines->known[state] = 0;
  return was_known;
}

TfsmHead
tfsm_timelines_head (TfsmTimelines *timelines, TfsmId timeline)
{
  const guint64 *node = tfsm_tuples_get (timelines->nodes, timeline, NULL);

  if (node[2] != 0)
    return (TfsmHead){ tfsm_high (node[0]), (TfsmTick) node[1], tfsm_low (node[0]) };

  guint count = 0;
  const Segment *loop = get_loop (timelines, tfsm_high (node[0]), &count);
  guint segment = tfsm_low (node[0]);
  TfsmHead head = { (TfsmId) loop[segment].answer,
                    count == 1
                        ? TFSM_FOREVER
                        : (TfsmTick) (loop[segment].end - start_of (loop, segment) - node[1]) };

  head.rest = on_loop (timelines, tfsm_high (node[0]), segment + 1 == count ? 0 : segment + 1, 0);
  return head;
}

TfsmOutline
tfsm_timelines_outline (const TfsmTimelines *timelines, TfsmId timeline)
{
  guint64 lead_in = tfsm_tuples_get (timelines->nodes, timeline, NULL)[2];
  const guint64 *entry =
      tfsm_tuples_get (timelines->nodes, lead_in ? tfsm_low (lead_in) : timeline, NULL);
  guint count = 0;
  const Segment *loop = get_loop (timelines, tfsm_high (entry[0]), &count);

  return (TfsmOutline){ tfsm_high (lead_in), tfsm_high (entry[0]), (TfsmTick) loop[count - 1].end,
                        (TfsmTick) (start_of (loop, tfsm_low (entry[0])) + entry[1]) };
}

const TfsmAnswers *
tfsm_timelines_answers (const TfsmTimelines *timelines)
{
  return timelines->answers;
}

guint64
tfsm_timelines_count_steps (const TfsmTimelines *timelines)
{
  return timelines->steps;
}
