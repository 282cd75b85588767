#include "core/model/problem.h"

#include <glib/gi18n.h>

#define MOST_PROBLEMS_SHOWN 8

static void
problem_free (gpointer data)
{
  TfsmProblem *problem = data;

  g_free (problem->message);
  g_free (problem);
}

GPtrArray *
tfsm_problems_new (void)
{
  return g_ptr_array_new_with_free_func (problem_free);
}

TfsmProblem *
tfsm_problems_add (GPtrArray *problems, TfsmSeverity severity, guint line, const char *format, ...)
{
  TfsmProblem *problem = g_new (TfsmProblem, 1);
  va_list arguments;

  va_start (arguments, format);
  *problem =
      (TfsmProblem){ severity,  MAX (line, 1), 1,        g_strdup_vprintf (format, arguments),
                     TFSM_NONE, TFSM_NONE,     TFSM_NONE };
  va_end (arguments);
  g_ptr_array_add (problems, problem);
  return problem;
}

guint
tfsm_problems_count (const GPtrArray *problems, TfsmSeverity severity)
{
  guint count = 0;

  for (guint i = 0; i < problems->len; i++)
    if (((const TfsmProblem *) problems->pdata[i])->severity == severity)
      count++;
  return count;
}

static int
compare_lines (gconstpointer left, gconstpointer right)
{
  const TfsmProblem *a = *(TfsmProblem *const *) left;
  const TfsmProblem *b = *(TfsmProblem *const *) right;

  return (a->line > b->line) - (a->line < b->line);
}

void
tfsm_problems_sort (GPtrArray *problems)
{
  g_ptr_array_sort (problems, compare_lines);
}

char *
tfsm_problems_to_string (const GPtrArray *problems)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (problems->len, MOST_PROBLEMS_SHOWN); i++)
    {
      const TfsmProblem *problem = problems->pdata[i];

      g_string_append (text, i > 0 ? "\n" : "");
      g_string_append_printf (text, _ ("Line %u, column %u: %s"), problem->line, problem->column,
                              problem->message);
    }
  g_string_append (text, problems->len > MOST_PROBLEMS_SHOWN ? "\n…" : "");
  return g_string_free (text, text->len == 0);
}
