#include "cli/commands.h"

#include "cli/picture.h"
#include "core/diff/review.h"
#include "diagram/layout/layout.h"
#include "diagram/scene/style.h"

#include <glib/gi18n.h>

/* Of machines that have little in common, a longer list would tell nothing more. */
#define MOST_UNRELATED_CHANGES 10

/* The words of all changes together can be quadratic in the size of a machine. */
#define MOST_LETTERS 2000000

static gboolean all;
static gboolean whole;
static gboolean paths;

/* NULL if there is none, or if @letters_left have run out. Sets @until if it ends in waiting. */
static char *
find_word (const TfsmDiff *diff, const TfsmChange *change, char **until, gint64 *letters_left)
{
  TfsmTime end = { 0, 0 };
  g_autoptr (TfsmWord) word =
      *letters_left > 0 ? tfsm_paths_word (diff->paths, change, &end) : NULL;

  *until = word && tfsm_word_waits (word, end) ? tfsm_time_to_string (end) : NULL;
  *letters_left -= word ? word->len : 0;
  return word ? tfsm_word_to_string (word) : NULL;
}

static JsonArray *
matching_to_json (const TfsmDiff *diff)
{
  JsonArray *matched = json_array_new ();

  for (TfsmId a = 0; a < diff->machines[0]->states->len; a++)
    if (diff->partners[0][a] != TFSM_NONE)
      {
        JsonArray *pair = json_array_new ();

        json_array_add_string_element (pair, tfsm_machine_state_name (diff->machines[0], a));
        json_array_add_string_element (
            pair, tfsm_machine_state_name (diff->machines[1], diff->partners[0][a]));
        json_array_add_array_element (matched, pair);
      }
  return matched;
}

static void
add_json (JsonObject *json, const TfsmDiff *diff)
{
  JsonArray *changes = json_array_new ();
  gint64 letters_left = MOST_LETTERS;

  for (guint i = 0; i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      g_autofree char *left = tfsm_change_statement (diff, change, 0);
      g_autofree char *right = tfsm_change_statement (diff, change, 1);
      g_autofree char *until = NULL;
      g_autofree char *word = find_word (diff, change, &until, &letters_left);
      JsonObject *entry = json_object_new ();

      json_object_set_string_member (entry, "left", left);
      json_object_set_string_member (entry, "right", right);
      json_object_set_string_member (entry, "word", word);
      if (until)
        json_object_set_string_member (entry, "until", until);
      json_array_add_object_element (changes, entry);
    }
  json_object_set_boolean_member (json, "equivalent", !diff->witness);
  json_object_set_boolean_member (json, "little_in_common", diff->little_in_common);
  json_object_set_array_member (json, "matched", matching_to_json (diff));
  json_object_set_array_member (json, "changes", changes);
}

static void
append_change (GString *text, const TfsmDiff *diff, const TfsmChange *change, gint64 *letters_left)
{
  g_autofree char *title = tfsm_change_to_string (diff, change);
  g_autofree char *until = NULL;
  g_autofree char *word = find_word (diff, change, &until, letters_left);

  g_string_append_printf (text, "\n%s\n", title);
  for (guint side = 0; side < 2; side++)
    {
      g_autofree char *statement = tfsm_change_statement (diff, change, side);

      if (statement)
        g_string_append_printf (text, "  %c %s\n", "-+"[side], statement);
    }

  g_autofree char *whole_word =
      until ? g_strconcat (word, *word ? " " : "", "until ", until, NULL) : g_strdup (word);
  if (whole_word && *whole_word)
    g_string_append_printf (text, _ ("  reached by %s\n"), whole_word);
}

static char *
write_review (const TfsmInvocation *invocation, const TfsmDiff *diff)
{
  g_autofree char *a = tfsm_invocation_file_name (invocation, 0);
  g_autofree char *b = tfsm_invocation_file_name (invocation, 1);
  g_autofree char *count = tfsm_diff_count_to_string (diff);
  g_autofree char *remark = tfsm_diff_remark (diff);
  guint n_shown = diff->little_in_common && !all ? MIN (diff->changes->len, MOST_UNRELATED_CHANGES)
                                                 : diff->changes->len;
  GString *text = g_string_new (NULL);
  gint64 letters_left = MOST_LETTERS;

  if (diff->changes->len == 0)
    g_string_printf (text, _ ("Equivalent: no changes from %s to %s\n"), a, b);
  else
    g_string_printf (text,
                     diff->witness
                         ? _ ("Not equivalent: %s from %s (A) to %s (B)\n")
                         : _ ("Equivalent, but built differently: %s from %s (A) to %s (B)\n"),
                     count, a, b);
  if (remark)
    g_string_append_printf (text, "%s\n", remark);
  for (guint i = 0; i < n_shown; i++)
    append_change (text, diff, tfsm_diff_change (diff, i), &letters_left);
  if (n_shown < diff->changes->len)
    g_string_append_printf (text, _ ("\nThese are the first %u. --all lists the rest too.\n"),
                            n_shown);
  return g_string_free (text, FALSE);
}

static TfsmExit
draw (TfsmInvocation *invocation)
{
  g_autofree char *left = g_filename_display_basename (invocation->arguments[0]);
  g_autofree char *right = g_filename_display_basename (invocation->arguments[1]);
  TfsmViewOptions view_options = { .kind = TFSM_VIEW_MERGED,
                                   .titles = (char *[]){ left, right, NULL },
                                   .extent = whole   ? TFSM_EXTENT_WHOLE
                                             : paths ? TFSM_EXTENT_PATHS
                                                     : TFSM_EXTENT_AUTOMATIC,
                                   .max_states = invocation->budget.max_states };
  TfsmExportOptions options = { 0 };
  const TfsmMachine *a = invocation->machines[0];

  if (tfsm_choose_picture (invocation, &options, &view_options) != TFSM_EXIT_YES)
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmScene) drawing =
      tfsm_has_places (a) ? tfsm_lay_out_quickly (a, TFSM_NOTATION_PLAIN, NULL) : NULL;
  g_autoptr (TfsmView) view =
      tfsm_view_new (&view_options, a, invocation->machines[1], drawing, NULL);
  if (view->diff && invocation->wants_json)
    add_json (invocation->json, view->diff);
  if (tfsm_deliver_picture (invocation, view, options) != TFSM_EXIT_YES)
    return TFSM_EXIT_TROUBLE;
  return view->diff && view->diff->witness ? TFSM_EXIT_NO : TFSM_EXIT_YES;
}

static TfsmExit
diff (TfsmInvocation *invocation)
{
  GError *error = NULL;

  if (whole && paths)
    return tfsm_invocation_fail (invocation, NULL, "%s", _ ("--whole does not go with --paths"));
  if (tfsm_wants_picture (invocation))
    return draw (invocation);
  if (whole || paths || tfsm_has_picture_options ())
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("the options for a picture need -o with a file name that ends "
                                    "in .svg, .png, .pdf or .tex"));

  g_autoptr (TfsmDiff) result =
      tfsm_diff_new (invocation->machines[0], invocation->machines[1], &invocation->budget, &error);
  if (!result)
    return tfsm_invocation_refuse (invocation, error);

  g_autofree char *text = invocation->wants_json ? NULL : write_review (invocation, result);
  if (invocation->wants_json)
    add_json (invocation->json, result);
  return tfsm_invocation_answer (invocation, text, result->witness ? TFSM_EXIT_NO : TFSM_EXIT_YES);
}

static const GOptionEntry diff_options[] = {
  { "all", 0, 0, G_OPTION_ARG_NONE, &all,
    N_ ("List every change, even of machines that have little in common"), NULL },
  { "whole", 0, 0, G_OPTION_ARG_NONE, &whole, N_ ("Draw all of both machines, however large"),
    NULL },
  { "paths", 0, 0, G_OPTION_ARG_NONE, &paths,
    N_ ("Draw only the changes and the paths that lead to them"), NULL },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_diff_command = {
  .name = "diff",
  .usage = N_ ("A B"),
  .summary = N_ ("List where two machines differ, or draw both in one picture"),
  .examples = "  tfsm diff tftp.tfsm tftp-faulty.tfsm\n"
              "  tfsm diff old.dot new.dot --paths -o changes.pdf\n",
  .n_machines = 2,
  .n_arguments = 2,
  .options = diff_options,
  .shared_options = tfsm_picture_options,
  .run = diff,
};
