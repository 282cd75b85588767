#include "app/panels/simulator.h"

#include "app/canvas/linked-highlight.h"
#include "app/dialogs/messages.h"
#include "app/job.h"
#include "app/panels/simulator-private.h"
#include "core/util/error.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

/* Places to go to once a run is ready. */
#define AT_END G_MAXDOUBLE
#define AT_DIFFERENCE (-1.0)

G_DEFINE_FINAL_TYPE (TfsmSimulator, tfsm_simulator, GTK_TYPE_BOX)

double
tfsm_simulator_last_place (TfsmSimulator *self)
{
  return self->simulation ? self->simulation->moments->len - 1 : 0;
}

TfsmInstant
tfsm_simulator_now (TfsmSimulator *self)
{
  return self->simulation ? tfsm_simulation_instant (self->simulation, self->place)
                          : (TfsmInstant){ 0 };
}

void
tfsm_simulator_say (TfsmSimulator *self, const char *text, gboolean is_error)
{
  gtk_label_set_text (self->status, text);
  tfsm_set_tooltip (GTK_WIDGET (self->status), text);
  gtk_widget_set_css_classes (GTK_WIDGET (self->status),
                              (const char *[]){ is_error ? "error" : NULL, NULL });
}

static void
show_status (TfsmSimulator *self)
{
  const TfsmSimulation *simulation = self->simulation;
  g_autofree char *time = tfsm_time_to_string (tfsm_simulator_now (self).time);
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text,
                   simulation->difference > 0 && self->place == simulation->difference
                       ? _ ("First difference, at time %s")
                       : _ ("Time %s"),
                   time);
  for (guint track = 0; track < simulation->n_tracks; track++)
    {
      g_autofree char *where =
          tfsm_simulation_describe (simulation, track, tfsm_simulator_now (self));

      g_string_append_printf (text, "  ·  %s%s",
                              simulation->n_tracks == 1 ? ""
                              : track == 0              ? "A: "
                                                        : "B: ",
                              where);
    }
  if (simulation->observed && self->place == simulation->difference)
    g_string_append_printf (g_string_append (text, "  ·  "), _ ("observed instead: %s"),
                            simulation->observed);
  tfsm_simulator_say (self, text->str, FALSE);
}

void
tfsm_simulator_go_to (TfsmSimulator *self, double place)
{
  GtkWidget *widget = GTK_WIDGET (self);
  TfsmTime change;

  self->place = CLAMP (place, 0, tfsm_simulator_last_place (self));
  tfsm_axis_view_show (self->axis, self->simulation, self->place);
  tfsm_input_list_show (self->inputs, self->simulation, tfsm_simulator_now (self),
                        GTK_WIDGET (self->axis));
  if (self->simulation && !self->word_is_unreadable)
    show_status (self);
  gtk_widget_action_set_enabled (widget, "simulator.restart", self->place > 0);
  gtk_widget_action_set_enabled (widget, "simulator.back", self->place > 0);
  gtk_widget_action_set_enabled (widget, "simulator.forward",
                                 self->place < tfsm_simulator_last_place (self));
  gtk_widget_action_set_enabled (widget, "simulator.play", tfsm_simulator_last_place (self) > 0);
  gtk_widget_action_set_enabled (widget, "simulator.export", tfsm_simulator_last_place (self) > 0);
  gtk_widget_action_set_enabled (widget, "simulator.copy",
                                 *gtk_editable_get_text (self->entry) != '\0');
  gtk_widget_action_set_enabled (widget, "simulator.wait", self->simulation != NULL);
  gtk_widget_action_set_enabled (
      widget, "simulator.skip",
      self->simulation
          && tfsm_simulation_next_change (self->simulation, tfsm_simulator_now (self), &change));
  gtk_widget_set_visible (self->listen_button,
                          self->simulation && tfsm_simulation_has_events (self->simulation));
  gtk_widget_action_set_enabled (
      widget, "simulator.listen",
      self->simulation
          && tfsm_simulation_next_output (self->simulation, tfsm_simulator_now (self), &change));
  if (gtk_widget_get_root (widget))
    tfsm_linked_highlight_set_run (tfsm_linked_highlight_of (widget), self->simulation,
                                   tfsm_simulator_now (self));
}

void
tfsm_simulator_stop_playing (TfsmSimulator *self)
{
  if (self->tick)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = 0;
  gtk_button_set_icon_name (self->play_button, "media-playback-start-symbolic");
}

/* With characters and not markup, since a label that may be ellipsized loses its <sup>. */
static gboolean
raise_power (const GMatchInfo *match, GString *text, gpointer unused)
{
  static const char *const digits[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  g_autofree char *power = g_match_info_fetch (match, 1);

  for (const char *digit = power; *digit; digit++)
    g_string_append (text, digits[*digit - '0']);
  return FALSE;
}

static void
show_abstraction (TfsmSimulator *self)
{
  g_autofree char *word = tfsm_word_abstraction_to_string (self->word, self->end);
  g_autofree char *plain = g_strdup_printf (_ ("½-abstraction: %s"), *word ? word : "ε");
  g_autoptr (GRegex) power =
      g_regex_new ("(?<=½)\\^([0-9]+)", G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
  g_autofree char *raised =
      g_regex_replace_eval (power, plain, -1, 0, G_REGEX_MATCH_DEFAULT, raise_power, NULL, NULL);

  gtk_label_set_text (self->abstraction, raised);
  tfsm_set_tooltip (GTK_WIDGET (self->abstraction), raised);
}

typedef struct
{
  TfsmMachine *machines[TFSM_MOST_TRACKS];
  TfsmWord *word;
  TfsmTime end;
  char *observed;
  TfsmSimulation *simulation;
  GError *error;
} Run;

static void
run_work (gpointer data, GCancellable *cancellable)
{
  Run *run = data;

  run->simulation =
      tfsm_simulation_new (run->machines[0], run->machines[1], run->word, run->end, &run->error);
  if (run->simulation && run->observed)
    tfsm_simulation_set_observed (run->simulation, run->observed);

  /* Measuring the text of the axis is slow only the first time. */
  if (run->simulation && !g_cancellable_is_cancelled (cancellable))
    tfsm_time_axis_free (tfsm_time_axis_new (run->simulation));
}

static void
suggest_delay (TfsmSimulator *self)
{
  if (!self->simulation || self->has_typed_delay)
    return;

  g_autofree char *text = tfsm_time_to_string (tfsm_simulation_suggest_delay (self->simulation));
  if (!g_str_equal (text, gtk_editable_get_text (self->delay)))
    gtk_editable_set_text (self->delay, text);
  self->has_typed_delay = FALSE;
}

static void
on_delay_changed (TfsmSimulator *self)
{
  self->has_typed_delay = TRUE;
}

static void
run_done (gpointer owner, gpointer data)
{
  TfsmSimulator *self = owner;
  Run *run = data;
  double place = self->destination;

  g_clear_pointer (&self->simulation, tfsm_simulation_unref);
  self->simulation = g_steal_pointer (&run->simulation);
  if (run->error)
    {
      g_autofree char *text =
          g_error_matches (run->error, TFSM_ERROR, TFSM_ERROR_LIMIT)
              ? tfsm_sentence (run->error->message)
              : g_strdup_printf (_ ("Nothing can run until this error is mended: %s"),
                                 run->error->message);

      tfsm_simulator_say (self, text, TRUE);
    }
  if (place == AT_DIFFERENCE)
    place = self->simulation && self->simulation->difference > 0 ? self->simulation->difference
                                                                 : AT_END;
  show_abstraction (self);
  suggest_delay (self);
  tfsm_simulator_stop_playing (self);
  tfsm_simulator_go_to (self, place);
  if (self->play_when_ready)
    gtk_widget_activate_action (owner, "simulator.play", NULL);
  self->play_when_ready = FALSE;
}

static void
run_free (gpointer data)
{
  g_autofree Run *run = data;

  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    g_clear_pointer (&run->machines[track], tfsm_machine_unref);
  g_array_unref (run->word);
  g_free (run->observed);
  g_clear_pointer (&run->simulation, tfsm_simulation_unref);
  g_clear_error (&run->error);
}

/* Sets @machines to those that can be run now, or to NULL. */
static void
find_machines (TfsmSimulator *self, const TfsmMachine **machines, GError **error)
{
  g_autoptr (TfsmDocument) a = g_signal_group_dup_target (self->documents[0]);
  g_autoptr (TfsmDocument) b = g_signal_group_dup_target (self->documents[1]);

  machines[0] = a && gtk_widget_get_mapped (GTK_WIDGET (self))
                    ? tfsm_document_get_behaviour (a, error)
                    : NULL;
  machines[1] = machines[0] && b ? tfsm_document_get_behaviour (b, error) : NULL;
  if (b && !machines[1])
    machines[0] = NULL;
}

/* Runs the word again in another thread, and then goes to @place. */
static void
simulate (TfsmSimulator *self, double place)
{
  static const TfsmJobType type = { run_work, run_done, run_free };
  const TfsmMachine *machines[TFSM_MOST_TRACKS];
  Run *run = g_memdup2 (&(Run){ .word = g_array_ref (self->word), .end = self->end }, sizeof (Run));

  find_machines (self, machines, &run->error);
  if (self->observed && !self->tested && machines[0])
    self->tested = tfsm_machine_ref (machines[0]);
  if (machines[0] == self->tested && !machines[1])
    run->observed = g_strdup (self->observed);
  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    {
      g_clear_pointer (&self->machines[track], tfsm_machine_unref);
      self->machines[track] = machines[track] ? tfsm_machine_ref (machines[track]) : NULL;
      run->machines[track] = machines[track] ? tfsm_machine_ref (machines[track]) : NULL;
    }
  self->destination = place;
  tfsm_simulator_stop_playing (self);
  if (machines[0])
    {
      tfsm_job_start (self, &self->job, &type, run);
      return;
    }
  tfsm_job_cancel (&self->job);
  run_done (self, run);
  run_free (run);
}

TfsmInstant
tfsm_simulator_cursor (TfsmSimulator *self)
{
  TfsmTime last =
      self->word->len > 0 ? tfsm_word_letter (self->word, self->word->len - 1)->time : self->end;

  if (self->simulation && self->simulation->word == self->word
      && !(self->job && self->destination == AT_END))
    return tfsm_simulator_now (self);
  return (TfsmInstant){ tfsm_time_compare (last, self->end) > 0 ? last : self->end,
                        self->word->len };
}

static void
on_machines_changed (TfsmSimulator *self)
{
  const TfsmMachine *machines[TFSM_MOST_TRACKS];

  find_machines (self, machines, NULL);
  if (!machines[0] || machines[0] != self->machines[0] || machines[1] != self->machines[1])
    simulate (self, self->job ? self->destination : self->place);
}

/* @observed may be NULL. */
static void
set_observed (TfsmSimulator *self, const char *observed)
{
  g_free (self->observed);
  self->observed = g_strdup (observed);
  g_clear_pointer (&self->tested, tfsm_machine_unref);
}

void
tfsm_simulator_forget_failure (TfsmSimulator *self)
{
  if (!self->observed)
    return;
  set_observed (self, NULL);
  simulate (self, self->job ? self->destination : self->place);
}

static void
read_word (TfsmSimulator *self, double place)
{
  g_autoptr (GError) error = NULL;
  guint column = 0;
  TfsmTime until;

  TfsmWord *word = tfsm_word_read (gtk_editable_get_text (self->entry), &until, &column, &error);
  if (!word)
    {
      g_autofree char *text = g_strdup_printf (_ ("Column %u: %s"), column, error->message);

      tfsm_simulator_stop_playing (self);
      self->word_is_unreadable = TRUE;
      tfsm_simulator_say (self, text, TRUE);
      return;
    }
  self->word_is_unreadable = FALSE;
  g_array_unref (self->word);
  self->word = word;
  self->end = until;
  simulate (self, place);
}

static void
on_text_changed (TfsmSimulator *self)
{
  if (self->setting_text)
    return;
  set_observed (self, NULL);
  read_word (self, AT_END);
}

void
tfsm_simulator_load (TfsmSimulator *self, const char *text, gboolean whole, const char *observed)
{
  set_observed (self, observed);
  self->setting_text = TRUE;
  gtk_editable_set_text (self->entry, text);
  self->setting_text = FALSE;
  read_word (self, whole ? AT_END : AT_DIFFERENCE);
  gtk_widget_grab_focus (GTK_WIDGET (self->axis));
}

void
tfsm_simulator_go_on (TfsmSimulator *self, const char *input, TfsmTime time)
{
  TfsmWord *word = tfsm_word_new ();

  for (guint i = 0, sent = tfsm_simulator_cursor (self).sent; i < sent; i++)
    tfsm_word_append (word, tfsm_word_letter (self->word, i)->symbol,
                      tfsm_word_letter (self->word, i)->time);
  if (input)
    tfsm_word_append (word, input, time);
  g_array_unref (self->word);
  self->word = word;
  self->end = time;
  set_observed (self, NULL);
  self->word_is_unreadable = FALSE;

  /* Waiting at the end is part of a word only where it can bring something. */
  g_autofree char *text = gtk_widget_get_visible (self->listen_button)
                              ? tfsm_waiting_word_to_string (word, time)
                              : tfsm_word_to_string (word);
  self->setting_text = TRUE;
  gtk_editable_set_text (self->entry, text);
  self->setting_text = FALSE;
  simulate (self, AT_END);
}

void
tfsm_simulator_set_documents (TfsmSimulator *self, TfsmDocument *a, TfsmDocument *b)
{
  g_signal_group_set_target (self->documents[0], a);
  g_signal_group_set_target (self->documents[1], b);
  on_machines_changed (self);
}

static void
tfsm_simulator_dispose (GObject *object)
{
  TfsmSimulator *self = TFSM_SIMULATOR (object);

  tfsm_job_cancel (&self->job);
  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    {
      g_clear_object (&self->documents[track]);
      g_clear_pointer (&self->machines[track], tfsm_machine_unref);
    }
  g_clear_pointer (&self->simulation, tfsm_simulation_unref);
  g_clear_pointer (&self->word, g_array_unref);
  set_observed (self, NULL);
  G_OBJECT_CLASS (tfsm_simulator_parent_class)->dispose (object);
}

static void
tfsm_simulator_class_init (TfsmSimulatorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_simulator_dispose;
  g_type_ensure (TFSM_TYPE_AXIS_VIEW);
  g_type_ensure (TFSM_TYPE_INPUT_LIST);
  gtk_widget_class_set_css_name (widget_class, "simulator");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/simulator.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, entry);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, play_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, listen_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, axis);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, delay);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, inputs);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, status);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, abstraction);
  gtk_widget_class_bind_template_callback (widget_class, on_machines_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_delay_changed);
  tfsm_simulator_install_actions (widget_class);
}

static void
tfsm_simulator_init (TfsmSimulator *self)
{
  self->word = tfsm_word_new ();
  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    {
      self->documents[track] = g_signal_group_new (TFSM_TYPE_DOCUMENT);
      g_signal_group_connect_swapped (self->documents[track], "changed",
                                      G_CALLBACK (on_machines_changed), self);
    }
  gtk_widget_init_template (GTK_WIDGET (self));

  /* Or the letters of a word would be taken for commands of the canvas. */
  g_signal_connect_data (self, "show", G_CALLBACK (gtk_widget_grab_focus), self->entry, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
