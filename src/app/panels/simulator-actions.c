/* What the user can do with a run: extend it by hand, step through it, play it and take it away. */
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/messages.h"
#include "app/panels/simulator-private.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

#define SECONDS_FOR_A_MOMENT 1.1

/* Playing rests on each moment for this part of its time, to show the edge just taken. */
#define RESTING_PART 0.45

static void
step_to (TfsmSimulator *self, double place)
{
  tfsm_simulator_stop_playing (self);
  tfsm_simulator_go_to (self, place);
}

static void
send_action (GtkWidget *widget, const char *name, GVariant *input)
{
  tfsm_simulator_go_on (TFSM_SIMULATOR (widget), g_variant_get_string (input, NULL),
                        tfsm_simulator_cursor (TFSM_SIMULATOR (widget)).time);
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

      tfsm_simulator_say (self, text, TRUE);
    }
  else if (tfsm_simulator_cursor (self).time.units + delay.units >= TFSM_MAX_TIME)
    tfsm_simulator_say (self, _ ("That would pass the limit of 4×10^18 for a timestamp"), TRUE);
  else
    tfsm_simulator_go_on (self, NULL, tfsm_time_add (tfsm_simulator_cursor (self).time, delay));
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

  if (!self->job
      && (g_str_equal (name, "simulator.listen")
              ? tfsm_simulation_next_output
              : tfsm_simulation_next_change) (self->simulation, tfsm_simulator_now (self), &change))
    tfsm_simulator_go_on (self, NULL, change);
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
    tfsm_simulator_go_to (self, place);
  if (self->place < tfsm_simulator_last_place (self))
    return G_SOURCE_CONTINUE;
  self->tick = 0;
  tfsm_simulator_stop_playing (self);
  return G_SOURCE_REMOVE;
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  TfsmSimulator *self = TFSM_SIMULATOR (widget);

  if (self->tick)
    {
      tfsm_simulator_stop_playing (self);
      return;
    }
  self->played =
      self->place == tfsm_simulator_last_place (self)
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
  TfsmSimulator *self = TFSM_SIMULATOR (widget);
  g_autofree char *text = gtk_widget_get_visible (self->listen_button)
                              ? tfsm_waiting_word_to_string (self->word, self->end)
                              : tfsm_word_to_string (self->word);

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
tfsm_simulator_install_actions (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_word_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_delay_entered);
  gtk_widget_class_bind_template_callback (widget_class, step_to);
  gtk_widget_class_install_action (widget_class, "simulator.send", "s", send_action);
  gtk_widget_class_install_action (widget_class, "simulator.wait", NULL, wait_action);
  gtk_widget_class_install_action (widget_class, "simulator.skip", NULL, skip_action);
  gtk_widget_class_install_action (widget_class, "simulator.listen", NULL, skip_action);
  gtk_widget_class_install_action (widget_class, "simulator.restart", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.back", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.forward", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "simulator.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "simulator.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "simulator.export", NULL, export_action);
}
