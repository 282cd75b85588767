#include "app/panels/test-list.h"

#include "app/dialogs/messages.h"
#include "app/panels/row-model.h"

#include <glib/gi18n.h>

/* In characters, of a text in a row or its tooltip. */
#define LONGEST_TEXT 400

struct _TfsmTestList
{
  GtkBox parent_instance;

  GtkLabel *size;
  GtkSpinner *spinner;
  GtkLabel *guarantee;
  GtkLabel *score;
  GtkWidget *views;
  GtkToggleButton *tests_button;
  GtkToggleButton *misses_button;
  GtkListView *list;

  TfsmDocumentSuite *suite;
  TfsmTestRun *run;
  TfsmRowModel *rows;
  GtkSingleSelection *selection;
  gboolean shows_misses;
};

G_DEFINE_FINAL_TYPE (TfsmTestList, tfsm_test_list, GTK_TYPE_BOX)

static const TfsmSuiteResult *
get_result (TfsmTestList *self)
{
  return tfsm_document_suite_get (self->suite);
}

static gboolean
was_run (TfsmTestList *self, guint row)
{
  const TfsmOutcome *outcome = tfsm_test_run_get_outcome (self->run);

  return !self->shows_misses && outcome && row < outcome->failures->len;
}

static const TfsmWitness *
find_failure (TfsmTestList *self, guint row)
{
  return was_run (self, row) ? tfsm_test_run_get_outcome (self->run)->failures->pdata[row] : NULL;
}

/* That of a failed test is cut after its first wrong answer. */
static char *
find_word (TfsmTestList *self, guint row)
{
  const TfsmWitness *failure = find_failure (self, row);
  const TfsmTest *test = self->shows_misses ? &tfsm_score_miss (get_result (self)->score, row)->test
                                            : tfsm_suite_test (get_result (self)->suite, row);

  return failure ? tfsm_waiting_word_to_string (failure->word, failure->until)
                 : tfsm_waiting_word_to_string (test->inputs, test->until);
}

static char *
name_row (TfsmTestList *self, guint row)
{
  const TfsmScore *score = get_result (self)->score;

  if (self->shows_misses)
    {
      g_autofree char *statement =
          tfsm_fault_statement (score->machine, &tfsm_score_miss (score, row)->fault);
      g_autofree char *fault =
          tfsm_fault_describe (score->machine, &tfsm_score_miss (score, row)->fault);

      return g_strdup_printf (_ ("“%s” %s"), statement, fault);
    }

  /* A word joiner keeps each input on a line with its time. */
  g_autofree char *word = find_word (self, row);
  GString *text = g_string_new (word);
  g_string_replace (text, ",", ",\u2060", 0);
  return g_string_free (text, FALSE);
}

static char *
describe_row (TfsmTestList *self, guint row)
{
  const TfsmSuiteResult *result = get_result (self);

  if (self->shows_misses)
    {
      g_autofree char *word = find_word (self, row);

      return g_strdup_printf (_ ("exposed by %s"), word);
    }
  if (find_failure (self, row))
    return tfsm_failure_to_string (find_failure (self, row));

  const TfsmWord *outputs = tfsm_suite_test (result->suite, row)->outputs;
  if (!outputs)
    return g_strdup ("");

  GString *text = g_string_new (NULL);
  for (guint i = 0; i < outputs->len; i++)
    if (*tfsm_word_letter (outputs, i)->symbol)
      g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "",
                              tfsm_word_letter (outputs, i)->symbol);
  return g_string_free (text->len > 0 ? text : g_string_append (text, _ ("no output")), FALSE);
}

/* Takes @text. */
static void
show_line (GtkWidget *label, char *text)
{
  g_autofree char *whole = text;
  glong length = g_utf8_strlen (whole, -1);
  g_autofree char *head = g_utf8_substring (whole, 0, MIN (length, LONGEST_TEXT / 2));
  g_autofree char *cut =
      length > LONGEST_TEXT ? g_strconcat (
          head, "…", g_utf8_offset_to_pointer (whole, length - LONGEST_TEXT / 2), NULL)
                            : NULL;

  gtk_label_set_text (GTK_LABEL (label), cut ? cut : whole);
  gtk_widget_set_visible (label, *whole != '\0');
  tfsm_set_tooltip (label, cut ? cut : whole);
}

static void
on_setup (TfsmTestList *self, GtkListItem *item)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/test-row.ui");

  gtk_list_item_set_child (item, GTK_WIDGET (gtk_builder_get_object (builder, "row")));
}

static void
on_bind (TfsmTestList *self, GtkListItem *item)
{
  guint row = gtk_list_item_get_position (item);
  GtkWidget *number = gtk_widget_get_first_child (gtk_list_item_get_child (item));
  GtkWidget *lines = gtk_widget_get_next_sibling (number);
  GtkWidget *icon = gtk_widget_get_next_sibling (lines);
  gboolean failed = find_failure (self, row) != NULL;
  g_autofree char *digits = g_strdup_printf ("%u", row + 1);

  gtk_label_set_text (GTK_LABEL (number), digits);
  show_line (gtk_widget_get_first_child (lines), name_row (self, row));
  show_line (gtk_widget_get_last_child (lines), describe_row (self, row));
  gtk_widget_set_css_classes (gtk_widget_get_last_child (lines),
                              (const char *[]){ "caption", failed ? "error" : "dim-label", NULL });
  gtk_widget_set_visible (icon, was_run (self, row));
  gtk_image_set_from_icon_name (GTK_IMAGE (icon),
                                failed ? "window-close-symbolic" : "object-select-symbolic");
  gtk_widget_set_css_classes (icon, (const char *[]){ failed ? "error" : "success", NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  failed ? _ ("Failed") : _ ("Passed"), -1);
}

static void
replay (TfsmTestList *self)
{
  guint row = gtk_single_selection_get_selected (self->selection);

  if (row == GTK_INVALID_LIST_POSITION || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  const TfsmWitness *failure = find_failure (self, row);
  g_autofree char *word = find_word (self, row);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (failure)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.replay-failure", "(ss)", word,
                                tfsm_failure_answer (failure, 1));
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "win.replay-whole", "s", word);

  /* So that the arrow keys go on through the list. */
  if (focus && gtk_widget_is_ancestor (focus, GTK_WIDGET (self->list)))
    gtk_widget_grab_focus (focus);
}

static void
show_rows (TfsmTestList *self)
{
  const TfsmSuiteResult *result = get_result (self);
  gboolean has_misses = result->score && result->score->misses->len > 0;
  guint n_tests = result->suite ? result->suite->tests->len : 0;

  self->shows_misses = has_misses && gtk_toggle_button_get_active (self->misses_button);
  tfsm_row_model_reset (self->rows, 0);
  tfsm_row_model_reset (self->rows, self->shows_misses ? result->score->misses->len : n_tests);
}

static void
show_text (GtkLabel *label, const char *text, const char *style)
{
  gtk_label_set_text (label, text);
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  gtk_widget_set_css_classes (GTK_WIDGET (label), (const char *[]){ style, NULL });
}

static void
on_scored (TfsmTestList *self)
{
  const TfsmSuiteResult *result = get_result (self);
  gboolean has_misses = result->score && result->score->misses->len > 0;
  g_autofree char *size = result->suite
                              ? tfsm_suite_summarize (result->suite)
                              : g_strdup (result->error ? _ ("No Suite") : _ ("Making the suite…"));
  g_autofree char *score = result->score ? tfsm_score_to_string (result->score) : NULL;
  g_autofree char *legend =
      has_misses ? g_strdup_printf (_ ("%s. In the diagram, a red sign marks what no test takes, "
                                       "and a yellow one what can still hide a fault."),
                                    score)
                 : NULL;
  g_autofree char *error = result->error ? tfsm_sentence (result->error->message) : NULL;

  gtk_label_set_text (self->size, size);
  gtk_spinner_set_spinning (self->spinner, tfsm_document_suite_is_busy (self->suite));
  show_text (self->guarantee, result->suite ? result->suite->guarantee : error,
             result->suite ? "dim-label" : NULL);
  if (result->suite && !score)
    show_text (self->score, error ? error : _ ("Counting the faults…"), "dim-label");
  else
    show_text (self->score, legend ? legend : score, has_misses ? NULL : "success");
  gtk_widget_set_visible (self->views, has_misses);
  if (self->shows_misses != (has_misses && gtk_toggle_button_get_active (self->misses_button)))
    show_rows (self);
}

/* The failure that is easiest to follow is shown at once. */
static void
on_run_changed (TfsmTestList *self)
{
  const TfsmOutcome *outcome = tfsm_test_run_get_outcome (self->run);

  gtk_widget_activate_action (GTK_WIDGET (self), "win.forget-failure", NULL);
  if (outcome)
    gtk_toggle_button_set_active (self->tests_button, TRUE);
  show_rows (self);
  if (!outcome || outcome->n_failed == 0)
    return;

  guint row = tfsm_outcome_find_shortest (outcome);
  gtk_single_selection_set_selected (self->selection, row);
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", row);
}

void
tfsm_test_list_set_up (TfsmTestList *self, TfsmDocumentSuite *suite, TfsmTestRun *run)
{
  self->suite = suite;
  self->run = run;

  /* A new suite changes the run too. */
  g_signal_connect_object (run, "changed", G_CALLBACK (on_run_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (suite, "scored", G_CALLBACK (on_scored), self, G_CONNECT_SWAPPED);
}

static void
tfsm_test_list_class_init (TfsmTestListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_css_name (widget_class, "test-list");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/test-list.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, size);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, spinner);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, guarantee);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, score);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, views);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, tests_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, misses_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestList, list);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, replay);
  gtk_widget_class_bind_template_callback (widget_class, show_rows);
}

static void
tfsm_test_list_init (TfsmTestList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = g_object_new (TFSM_TYPE_ROW_MODEL, NULL);
  self->selection = tfsm_row_model_show_in (self->rows, self->list);
  g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (replay), self,
                           G_CONNECT_SWAPPED);
}
