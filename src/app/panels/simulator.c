#include "app/panels/simulator.h"

#include "app/canvas/linked-highlight.h"
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/messages.h"
#include "app/job.h"
#include "app/panels/axis-view.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

#define SECONDS_FOR_A_MOMENT 1.1
#define MOST_INPUT_BUTTONS 40

/* Playing rests on each moment for this part of its time, so that the edge just taken can be seen.
 */
#define RESTING_PART 0.45

/* Places to go to once a run is ready. */
#define AT_END G_MAXDOUBLE
#define AT_DIFFERENCE (-1.0)

struct _TfsmSimulator
{
  GtkBox parent_instance;

  GtkEditable *entry;
  GtkButton *play_button;
  TfsmAxisView *axis;
  GtkEditable *delay;
  GtkBox *inputs;
  GtkWidget *no_inputs;
  GtkLabel *status;
  GtkLabel *abstraction;

  GSignalGroup *documents[TFSM_MOST_TRACKS];
  TfsmWord *word;
  TfsmTime end;
  TfsmMachine *machines[TFSM_MOST_TRACKS]; /* what the latest run started from */
  GCancellable *job;
  double destination; /* of that job */
  gboolean play_when_ready;
  TfsmSimulation *simulation; /* NULL if a machine has errors */
  double place;
  char *offered; /* the inputs that have buttons */
  gboolean setting_text;
  gboolean word_is_unreadable; /* the status says so, until it is mended */
  guint tick;
  double played; /* the place that playing has reached */
  gint64 last_frame;
};

G_DEFINE_FINAL_TYPE (TfsmSimulator, tfsm_simulator, GTK_TYPE_BOX)

static double
last_place (TfsmSimulator *self)
{
  return self->simulation ? self->simulation->moments->len - 1 : 0;
}

static TfsmInstant
now (TfsmSimulator *self)
{
  return self->simulation ? tfsm_simulation_instant (self->simulation, self->place)
                          : (TfsmInstant){ 0 };
}

static void
say (TfsmSimulator *self, const char *text, gboolean is_error)
{
  gtk_label_set_text (self->status, text);
  gtk_widget_set_css_classes (GTK_WIDGET (self->status),
                              (const char *[]){ is_error ? "error" : NULL, NULL });
}

static void
show_status (TfsmSimulator *self)
{
  const TfsmSimulation *simulation = self->simulation;
  g_autofree char *time = tfsm_time_to_string (now (self).time);
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text,
                   simulation->difference > 0 && self->place == simulation->difference
                       ? _ ("First difference, at time %s")
                       : _ ("Time %s"),
                   time);
  for (guint track = 0; track < simulation->n_tracks; track++)
    {
      g_autofree char *where = tfsm_simulation_describe (simulation, track, now (self));

      g_string_append_printf (text, "  ·  %s%s",
                              simulation->n_tracks == 1 ? ""
                              : track == 0              ? "A: "
                                                        : "B: ",
                              where);
    }
  say (self, text->str, FALSE);
}

/* The buttons stay while they are the same, since one of them may have the focus. */
static void
offer_inputs (TfsmSimulator *self)
{
  g_autofree const char **inputs = self->simulation
                                       ? tfsm_simulation_enabled (self->simulation, now (self))
                                       : g_new0 (const char *, 1);
  g_autofree char *offered = g_strjoinv ("\r", (char **) inputs);

  gtk_widget_set_visible (self->no_inputs, !inputs[0]);
  if (g_strcmp0 (offered, self->offered) == 0)
    return;
  g_free (self->offered);
  self->offered = g_steal_pointer (&offered);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self->inputs)))
    gtk_widget_grab_focus (GTK_WIDGET (self->axis));
  for (GtkWidget *button; (button = gtk_widget_get_first_child (GTK_WIDGET (self->inputs)));)
    gtk_box_remove (self->inputs, button);
  for (guint i = 0; inputs[i] && i < MOST_INPUT_BUTTONS; i++)
    gtk_box_append (self->inputs, g_object_new (GTK_TYPE_BUTTON, "label", inputs[i],
                                                "action-target", g_variant_new_string (inputs[i]),
                                                "action-name", "simulator.send", NULL));
}

static void
go_to (TfsmSimulator *self, double place)
{
  GtkWidget *widget = GTK_WIDGET (self);
  TfsmTime change;

  self->place = CLAMP (place, 0, last_place (self));
  tfsm_axis_view_show (self->axis, self->simulation, self->place);
  offer_inputs (self);
  if (self->simulation && !self->word_is_unreadable)
    show_status (self);
  gtk_widget_action_set_enabled (widget, "simulator.restart", self->place > 0);
  gtk_widget_action_set_enabled (widget, "simulator.back", self->place > 0);
  gtk_widget_action_set_enabled (widget, "simulator.forward", self->place < last_place (self));
  gtk_widget_action_set_enabled (widget, "simulator.play", last_place (self) > 0);
  gtk_widget_action_set_enabled (widget, "simulator.export", last_place (self) > 0);
  gtk_widget_action_set_enabled (widget, "simulator.copy", self->word->len > 0);
  gtk_widget_action_set_enabled (widget, "simulator.wait", self->simulation != NULL);
  gtk_widget_action_set_enabled (
      widget, "simulator.skip",
      self->simulation && tfsm_simulation_next_change (self->simulation, now (self), &change));
  if (gtk_widget_get_root (widget))
    tfsm_linked_highlight_set_run (tfsm_linked_highlight_of (widget), self->simulation, now (self));
}

static void
stop_playing (TfsmSimulator *self)
{
  if (self->tick)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = 0;
  gtk_button_set_icon_name (self->play_button, "media-playback-start-symbolic");
}

static void
step_to (TfsmSimulator *self, double place)
{
  stop_playing (self);
  go_to (self, place);
}

static void
show_abstraction (TfsmSimulator *self)
{
  g_autofree char *word = tfsm_word_abstraction_to_string (self->word);
  g_autofree char *markup = g_markup_printf_escaped (_ ("½-abstraction: %s"), *word ? word : "ε");
  g_autoptr (GRegex) power =
      g_regex_new ("½\\^(\\d+)", G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
  g_autofree char *raised =
      g_regex_replace (power, markup, -1, 0, "½<sup>\\1</sup>", G_REGEX_MATCH_DEFAULT, NULL);

  gtk_label_set_markup (self->abstraction, raised);
}

typedef struct
{
  TfsmMachine *machines[TFSM_MOST_TRACKS];
  TfsmWord *word;
  TfsmTime end;
  TfsmSimulation *simulation;
  GError *error;
} Run;

static void
run_work (gpointer data, GCancellable *cancellable)
{
  Run *run = data;

  run->simulation =
      tfsm_simulation_new (run->machines[0], run->machines[1], run->word, run->end, &run->error);

  /* Measuring the text of the axis is slow only the first time. */
  if (run->simulation && !g_cancellable_is_cancelled (cancellable))
    tfsm_time_axis_free (tfsm_time_axis_new (run->simulation));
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
      g_autofree char *text = g_strdup_printf (_ ("Nothing can run until this error is mended: %s"),
                                               run->error->message);

      say (self, text, TRUE);
    }
  if (place == AT_DIFFERENCE)
    place = self->simulation && self->simulation->difference > 0 ? self->simulation->difference
                                                                 : AT_END;
  show_abstraction (self);
  step_to (self, place);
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
  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    {
      g_clear_pointer (&self->machines[track], tfsm_machine_unref);
      self->machines[track] = machines[track] ? tfsm_machine_ref (machines[track]) : NULL;
      run->machines[track] = machines[track] ? tfsm_machine_ref (machines[track]) : NULL;
    }
  self->destination = place;
  stop_playing (self);
  if (machines[0])
    {
      tfsm_job_start (self, &self->job, &type, run);
      return;
    }
  tfsm_job_cancel (&self->job);
  run_done (self, run);
  run_free (run);
}

/* Where stepping by hand goes on from. The step before may still be running. */
static TfsmInstant
cursor (TfsmSimulator *self)
{
  TfsmTime last =
      self->word->len > 0 ? tfsm_word_letter (self->word, self->word->len - 1)->time : self->end;

  if (self->simulation && self->simulation->word == self->word
      && !(self->job && self->destination == AT_END))
    return now (self);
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

static void
read_word (TfsmSimulator *self, double place)
{
  g_autoptr (GError) error = NULL;
  guint column = 0;

  TfsmWord *word = tfsm_word_read (gtk_editable_get_text (self->entry), &column, &error);
  if (!word)
    {
      g_autofree char *text = g_strdup_printf (_ ("Column %u: %s"), column, error->message);

      stop_playing (self);
      self->word_is_unreadable = TRUE;
      say (self, text, TRUE);
      return;
    }
  self->word_is_unreadable = FALSE;
  g_array_unref (self->word);
  self->word = word;
  self->end = (TfsmTime){ 0, 0 };
  simulate (self, place);
}

static void
on_text_changed (TfsmSimulator *self)
{
  if (!self->setting_text)
    read_word (self, AT_END);
}

void
tfsm_simulator_load (TfsmSimulator *self, const char *text)
{
  self->setting_text = TRUE;
  gtk_editable_set_text (self->entry, text);
  self->setting_text = FALSE;
  read_word (self, AT_DIFFERENCE);
  gtk_widget_grab_focus (GTK_WIDGET (self->axis));
}

/* Stepping by hand goes on from the cursor, in place of what came after it. @input may be NULL. */
static void
go_on (TfsmSimulator *self, const char *input, TfsmTime time)
{
  TfsmWord *word = tfsm_word_new ();

  for (guint i = 0, sent = cursor (self).sent; i < sent; i++)
    tfsm_word_append (word, tfsm_word_letter (self->word, i)->symbol,
                      tfsm_word_letter (self->word, i)->time);
  if (input)
    tfsm_word_append (word, input, time);
  g_array_unref (self->word);
  self->word = word;
  self->end = time;
  self->word_is_unreadable = FALSE;

  g_autofree char *text = tfsm_word_to_string (word);
  self->setting_text = TRUE;
  gtk_editable_set_text (self->entry, text);
  self->setting_text = FALSE;
  simulate (self, AT_END);
}

static void
send_action (GtkWidget *widget, const char *name, GVariant *input)
{
  go_on (TFSM_SIMULATOR (widget), g_variant_get_string (input, NULL),
         cursor (TFSM_SIMULATOR (widget)).time);
}

static void
wait_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);
  g_autoptr (GError) error = NULL;
  TfsmTime delay;

  if (!tfsm_time_read (gtk_editable_get_text (self->delay), &delay, &error))
    {
      g_autofree char *text = tfsm_sentence (error->message);

      say (self, text, TRUE);
    }
  else if (cursor (self).time.units + delay.units >= TFSM_MAX_TIME)
    say (self, _ ("That would pass the limit of 4×10^18 for a timestamp"), TRUE);
  else
    go_on (self, NULL, tfsm_time_add (cursor (self).time, delay));
}

static void
on_delay_entered (GtkWidget *widget)
{
  gtk_widget_activate_action (widget, "simulator.wait", NULL);
}

static void
skip_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);
  TfsmTime change;

  if (!self->job && tfsm_simulation_next_change (self->simulation, now (self), &change))
    go_on (self, NULL, change);
}

static void
step_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);

  if (g_str_equal (name, "simulator.restart"))
    step_to (self, 0);
  else
    step_to (self, g_str_equal (name, "simulator.back") ? ceil (self->place) - 1
                                                        : floor (self->place) + 1);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);
  gint64 time = gdk_frame_clock_get_frame_time (clock);

  self->played += self->last_frame
                      ? (double) (time - self->last_frame) / G_USEC_PER_SEC / SECONDS_FOR_A_MOMENT
                      : 0;
  self->last_frame = time;

  double place =
      floor (self->played) + fmax (0, fmod (self->played, 1) - RESTING_PART) / (1 - RESTING_PART);
  if (place != self->place)
    go_to (self, place);
  if (self->place < last_place (self))
    return G_SOURCE_CONTINUE;
  self->tick = 0;
  stop_playing (self);
  return G_SOURCE_REMOVE;
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);

  if (self->tick)
    {
      stop_playing (self);
      return;
    }
  self->played =
      self->place == last_place (self)
          ? 0
          : floor (self->place) + RESTING_PART + fmod (self->place, 1) * (1 - RESTING_PART);
  self->last_frame = 0;
  self->tick = gtk_widget_add_tick_callback (widget, on_tick, NULL, NULL);
  gtk_button_set_icon_name (self->play_button, "media-playback-pause-symbolic");
}

static void
on_word_entered (TfsmSimulator *self)
{
  self->play_when_ready = self->job != NULL;
  if (!self->job)
    gtk_widget_activate_action (GTK_WIDGET (self), "simulator.play", NULL);
}

static void
copy_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_autofree char *text = tfsm_word_to_string (TFSM_SIMULATOR (widget)->word);

  tfsm_copy_word (widget, text);
}

static void
export_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmTimeAxis *axis = tfsm_time_axis_new (TFSM_SIMULATOR (widget)->simulation);

  tfsm_export_picture (widget, tfsm_time_axis_picture (axis), (GDestroyNotify) tfsm_time_axis_free,
                       _ ("time axis"));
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
  g_clear_pointer (&self->offered, g_free);
  G_OBJECT_CLASS (tfsm_simulator_parent_class)->dispose (object);
}

static void
tfsm_simulator_class_init (TfsmSimulatorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_simulator_dispose;
  g_type_ensure (TFSM_TYPE_AXIS_VIEW);
  gtk_widget_class_set_css_name (widget_class, "simulator");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/simulator.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, entry);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, play_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, axis);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, delay);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, inputs);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, no_inputs);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, status);
  gtk_widget_class_bind_template_child (widget_class, TfsmSimulator, abstraction);
  gtk_widget_class_bind_template_callback (widget_class, on_machines_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_word_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_delay_entered);
  gtk_widget_class_bind_template_callback (widget_class, step_to);

  gtk_widget_class_install_action (widget_class, "simulator.send", "s", send_action);
  gtk_widget_class_install_action (widget_class, "simulator.wait", NULL, wait_action);
  gtk_widget_class_install_action (widget_class, "simulator.skip", NULL, skip_action);
  gtk_widget_class_install_action (widget_class, "simulator.restart", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.back", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.forward", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "simulator.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "simulator.export", NULL, export_action);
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
}
