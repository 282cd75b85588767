#include "app/panels/progress.h"

/* The row shows from the second pulse on, so that quick work does not make the window jump. */
#define PULSE_MS 120

struct _TfsmProgress
{
  GtkBox parent_instance;

  GtkLabel *label;
  GtkProgressBar *bar;

  TfsmJobType type;
  gpointer data;
  GCancellable *job;
  guint timer;
  guint pulses;
};

G_DEFINE_FINAL_TYPE (TfsmProgress, tfsm_progress, GTK_TYPE_BOX)

static guint stopped_signal;

static void
remove_row (TfsmProgress *self)
{
  gtk_box_remove (GTK_BOX (gtk_widget_get_parent (GTK_WIDGET (self))), GTK_WIDGET (self));
}

static void
on_stop (TfsmProgress *self)
{
  g_signal_emit (self, stopped_signal, 0);
  remove_row (self);
}

static gboolean
on_pulse (gpointer data)
{
  TfsmProgress *self = data;

  gtk_widget_set_visible (data, ++self->pulses > 1);
  gtk_progress_bar_pulse (self->bar);
  return G_SOURCE_CONTINUE;
}

static void
work (gpointer data, GCancellable *cancellable)
{
  TfsmProgress *self = data;

  self->type.work (self->data, cancellable);
}

static void
done (gpointer owner, gpointer data)
{
  TfsmProgress *self = owner;
  GtkRoot *window = gtk_widget_get_root (owner);

  remove_row (self);
  if (gtk_widget_get_visible (GTK_WIDGET (window)))
    self->type.done (window, self->data);
}

static void
free_data (gpointer data)
{
  TfsmProgress *self = data;

  self->type.free (self->data);
}

void
tfsm_set_progress_area (GtkBox *box)
{
  g_object_set_data (G_OBJECT (gtk_widget_get_root (GTK_WIDGET (box))), "progress-area", box);
}

TfsmProgress *
tfsm_progress_start (GtkWidget *near, const char *text, const TfsmJobType *type, gpointer data)
{
  static const TfsmJobType wrapped = { work, done, free_data };
  TfsmProgress *self = g_object_new (TFSM_TYPE_PROGRESS, NULL);
  GtkRoot *window = gtk_widget_get_root (near);

  self->type = *type;
  self->data = data;
  self->timer = g_timeout_add (PULSE_MS, on_pulse, self);
  gtk_label_set_text (self->label, text);
  gtk_box_append (g_object_get_data (G_OBJECT (window), "progress-area"), GTK_WIDGET (self));
  tfsm_job_start (self, &self->job, &wrapped, self);
  g_signal_connect_object (window, "unrealize", G_CALLBACK (g_cancellable_cancel), self->job,
                           G_CONNECT_SWAPPED);
  return self;
}

static void
tfsm_progress_unroot (GtkWidget *widget)
{
  TfsmProgress *self = TFSM_PROGRESS (widget);

  tfsm_job_cancel (&self->job);
  g_clear_handle_id (&self->timer, g_source_remove);
  GTK_WIDGET_CLASS (tfsm_progress_parent_class)->unroot (widget);
}

static void
tfsm_progress_class_init (TfsmProgressClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->unroot = tfsm_progress_unroot;
  stopped_signal = g_signal_new ("stopped", TFSM_TYPE_PROGRESS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/panels/progress.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmProgress, label);
  gtk_widget_class_bind_template_child (widget_class, TfsmProgress, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_stop);
}

static void
tfsm_progress_init (TfsmProgress *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
