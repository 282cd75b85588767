#include "app/panels/verdict.h"

#include "app/dialogs/messages.h"
#include "app/job.h"
#include "app/panels/name-label.h"
#include "core/model/summary.h"
#include "core/symbolic/equivalence.h"

#include <glib/gi18n.h>

/* Until then the previous verdict stands, so that it does not flicker with each edit. */
#define PROGRESS_DELAY_MS 200

/* In characters. A longer word is given by its length, and a longer sentence as a table. */
#define LONGEST_WORD 30
#define LONGEST_SENTENCE 72

struct _TfsmVerdict
{
  GtkBox parent_instance;

  GtkImage *icon;
  GtkLabel *label;
  GtkWidget *answers;
  TfsmNameLabel *answer_a;
  TfsmNameLabel *answer_b;
  GtkLabel *containment;
  GtkWidget *buttons;

  GSignalGroup *documents[2];
  TfsmMachine *compared[2]; /* what the verdict, or the work on it, is of */
  GCancellable *job;
  guint progress_timer;
  char *witness;
};

G_DEFINE_FINAL_TYPE (TfsmVerdict, tfsm_verdict, GTK_TYPE_BOX)

typedef struct
{
  TfsmMachine *machines[2];
  TfsmWitness *witness;
  GError *error;
  char *containment; /* markup */
} Comparison;

/* The verdict itself, which is all before the first colon, is bold. The reason why there is none
 * may take two lines. */
static void
set_headline (TfsmVerdict *self, const char *text, gboolean is_verdict)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoAttribute *bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);

  bold->end_index = is_verdict ? (guint) strcspn (text, ":") : 0;
  pango_attr_list_insert (attributes, bold);
  gtk_label_set_text (self->label, text);
  gtk_label_set_attributes (self->label, attributes);
  gtk_label_set_wrap (self->label, !is_verdict);
  gtk_label_set_lines (self->label, is_verdict ? -1 : 2);
}

static void
say (TfsmVerdict *self, const char *style, const char *icon, const char *text)
{
  g_clear_handle_id (&self->progress_timer, g_source_remove);
  gtk_widget_set_css_classes (GTK_WIDGET (self), (const char *[]){ style, NULL });
  gtk_image_set_from_icon_name (self->icon, icon);
  set_headline (self, text, !g_str_equal (style, "unknown"));
  tfsm_set_tooltip (GTK_WIDGET (self->label), text);
  gtk_widget_set_visible (self->answers, FALSE);
  gtk_widget_set_visible (self->buttons, g_str_equal (style, "different"));
  gtk_widget_set_visible (GTK_WIDGET (self->containment), g_str_equal (style, "different"));
}

static void
comparison_free (gpointer data)
{
  g_autofree Comparison *comparison = data;

  tfsm_machine_unref (comparison->machines[0]);
  tfsm_machine_unref (comparison->machines[1]);
  g_clear_pointer (&comparison->witness, tfsm_witness_free);
  g_clear_error (&comparison->error);
  g_free (comparison->containment);
}

static Comparison *
comparison_new (const TfsmMachine *a, const TfsmMachine *b)
{
  return g_memdup2 (&(Comparison){ { tfsm_machine_ref (a), tfsm_machine_ref (b) } },
                    sizeof (Comparison));
}

/* The word itself if it is short, and otherwise "5 inputs". */
static char *
summarize_word (const TfsmWitness *witness)
{
  g_autofree char *whole = tfsm_waiting_word_to_string (witness->word, witness->until);
  g_autofree char *until = tfsm_time_to_string (witness->until);
  guint length = witness->word->len;

  if (g_utf8_strlen (whole, -1) <= LONGEST_WORD)
    return g_steal_pointer (&whole);

  GString *text = g_string_new (NULL);
  tfsm_append_count (text, ngettext ("%s input", "%s inputs", length), length);
  if (tfsm_witness_waits (witness))
    g_string_append_printf (text, _ (", at time %s"), until);
  return g_string_free (text, FALSE);
}

/* Markup, in which a witness is a link that replays it. */
static char *
describe_containment (const Comparison *comparison, guint inner, GCancellable *cancellable)
{
  const char *names[] = { "A", "B" };
  g_autoptr (TfsmWitness) witness = NULL;
  g_autoptr (GError) error = NULL;

  if (!tfsm_find_uncontained (comparison->machines[inner], comparison->machines[1 - inner],
                              &witness, &(TfsmBudget){ 0, cancellable }, &error))
    return g_markup_printf_escaped (_ ("%s in %s: %s"), names[inner], names[1 - inner],
                                    error->message);
  if (!witness)
    return g_markup_printf_escaped (_ ("%s is contained in %s"), names[inner], names[1 - inner]);

  g_autofree char *word = tfsm_waiting_word_to_string (witness->word, witness->until);
  g_autofree char *address = g_uri_escape_string (word, NULL, FALSE);
  g_autofree char *summary = summarize_word (witness);
  g_autofree char *tooltip = g_markup_escape_text (word, -1); /* a title is markup once more */
  return g_markup_printf_escaped (
      _ ("%s is not contained in %s: <a href=\"%s\" title=\"%s\">%s</a>"), names[inner],
      names[1 - inner], address, tooltip, summary);
}

static void
containment_work (gpointer data, GCancellable *cancellable)
{
  g_autofree char *first = describe_containment (data, 0, cancellable);
  g_autofree char *second = describe_containment (data, 1, cancellable);

  ((Comparison *) data)->containment = g_strjoin ("  ·  ", first, second, NULL);
}

static void
containment_done (gpointer owner, gpointer data)
{
  TfsmVerdict *self = owner;

  gtk_label_set_markup (self->containment, ((Comparison *) data)->containment);
  gtk_widget_set_sensitive (GTK_WIDGET (self->containment), TRUE);
}

/* The two answers stand beside the verdict, each cut down to what tells it from the other. */
static void
show_briefly (TfsmVerdict *self, const TfsmWitness *witness, const char *sentence)
{
  g_autofree char *word = summarize_word (witness);
  g_autofree char *headline = g_strdup_printf (_ ("Not equivalent: after %s"), word);
  g_autoptr (GPtrArray) answers = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (answers, g_strdup (tfsm_witness_answer (witness, 0)));
  g_ptr_array_add (answers, g_strdup (tfsm_witness_answer (witness, 1)));
  set_headline (self, headline, TRUE);
  tfsm_name_label_set (self->answer_a, answers->pdata[0], answers);
  tfsm_name_label_set (self->answer_b, answers->pdata[1], answers);
  tfsm_set_tooltip (self->answers, sentence);
  gtk_widget_set_visible (self->answers, TRUE);
}

/* Containment can take far longer than the verdict, so it follows in a job of its own. */
static void
show_difference (TfsmVerdict *self, const Comparison *comparison, const char *text)
{
  static const TfsmJobType type = { containment_work, containment_done, comparison_free };

  say (self, "different", "tfsm-different-symbolic", text);
  if (g_utf8_strlen (text, -1) > LONGEST_SENTENCE)
    show_briefly (self, comparison->witness, text);
  g_free (self->witness);
  self->witness =
      tfsm_waiting_word_to_string (comparison->witness->word, comparison->witness->until);
  gtk_widget_set_sensitive (GTK_WIDGET (self->containment), FALSE);
  tfsm_job_start (self, &self->job, &type,
                  comparison_new (comparison->machines[0], comparison->machines[1]));
}

static void
on_replay (TfsmVerdict *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.replay", "s", self->witness);
}

static void
on_copy (TfsmVerdict *self)
{
  tfsm_copy_word (GTK_WIDGET (self), self->witness);
}

static gboolean
on_link (TfsmVerdict *self, const char *address)
{
  g_autofree char *word = g_uri_unescape_string (address, NULL);

  gtk_widget_activate_action (GTK_WIDGET (self), "win.replay", "s", word);
  return GDK_EVENT_STOP;
}

static void
work (gpointer data, GCancellable *cancellable)
{
  Comparison *comparison = data;

  tfsm_find_witness (comparison->machines[0], comparison->machines[1], &comparison->witness,
                     &(TfsmBudget){ 0, cancellable }, &comparison->error);
}

static void
done (gpointer owner, gpointer data)
{
  Comparison *comparison = data;
  g_autofree char *text = comparison->error
                              ? g_strdup_printf (_ ("No verdict: %s"), comparison->error->message)
                              : tfsm_verdict_to_string (comparison->witness, "A", "B");

  if (comparison->error)
    say (owner, "unknown", "dialog-warning-symbolic", text);
  else if (comparison->witness)
    show_difference (owner, comparison, text);
  else
    say (owner, "same", "tfsm-same-symbolic", text);
}

static void
on_work_is_slow (gpointer data)
{
  TfsmVerdict *self = data;

  self->progress_timer = 0;
  say (self, "unknown", "content-loading-symbolic", _ ("Comparing…"));
}

static void
forget (TfsmVerdict *self)
{
  tfsm_job_cancel (&self->job);
  g_clear_pointer (&self->compared[0], tfsm_machine_unref);
  g_clear_pointer (&self->compared[1], tfsm_machine_unref);
}

static void
update (TfsmVerdict *self)
{
  static const TfsmJobType type = { work, done, comparison_free };

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    {
      if (self->job)
        forget (self);
      g_clear_handle_id (&self->progress_timer, g_source_remove);
      return;
    }

  g_autoptr (TfsmDocument) a = g_signal_group_dup_target (self->documents[0]);
  g_autoptr (TfsmDocument) b = g_signal_group_dup_target (self->documents[1]);
  g_autoptr (GError) error = NULL;
  const TfsmMachine *left = a && b ? tfsm_document_get_behaviour (a, &error) : NULL;
  const TfsmMachine *right = left ? tfsm_document_get_behaviour (b, &error) : NULL;
  if (right && left == self->compared[0] && right == self->compared[1])
    return;

  forget (self);
  if (error)
    done (self, &(Comparison){ .error = error });
  else if (!right)
    say (self, "unknown", "dialog-information-symbolic",
         _ ("Two machines are needed for a comparison"));
  else
    {
      self->compared[0] = tfsm_machine_ref (left);
      self->compared[1] = tfsm_machine_ref (right);
      tfsm_job_start (self, &self->job, &type, comparison_new (left, right));
      if (!self->progress_timer)
        self->progress_timer = g_timeout_add_once (PROGRESS_DELAY_MS, on_work_is_slow, self);
    }
}

void
tfsm_verdict_set_documents (TfsmVerdict *self, TfsmDocument *a, TfsmDocument *b)
{
  g_signal_group_set_target (self->documents[0], a);
  g_signal_group_set_target (self->documents[1], b);
  update (self);
}

static void
tfsm_verdict_dispose (GObject *object)
{
  TfsmVerdict *self = TFSM_VERDICT (object);

  g_clear_handle_id (&self->progress_timer, g_source_remove);
  forget (self);
  g_clear_object (&self->documents[0]);
  g_clear_object (&self->documents[1]);
  g_clear_pointer (&self->witness, g_free);
  G_OBJECT_CLASS (tfsm_verdict_parent_class)->dispose (object);
}

static void
tfsm_verdict_class_init (TfsmVerdictClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_verdict_dispose;
  g_type_ensure (TFSM_TYPE_NAME_LABEL);
  gtk_widget_class_set_css_name (widget_class, "verdict");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/panels/verdict.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, icon);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, label);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, answers);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, answer_a);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, answer_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, containment);
  gtk_widget_class_bind_template_child (widget_class, TfsmVerdict, buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_replay);
  gtk_widget_class_bind_template_callback (widget_class, on_copy);
  gtk_widget_class_bind_template_callback (widget_class, on_link);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
tfsm_verdict_init (TfsmVerdict *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < 2; i++)
    {
      self->documents[i] = g_signal_group_new (TFSM_TYPE_DOCUMENT);
      g_signal_group_connect_swapped (self->documents[i], "changed", G_CALLBACK (update), self);
    }
}
