#include "app/panels/field.h"

#include "app/dialogs/dialogs.h"

#define LONGEST_SEEN_WHOLE 12

struct _TfsmField
{
  GtkEntry parent_instance;

  char *value;
  gboolean committing;
};

G_DEFINE_FINAL_TYPE (TfsmField, tfsm_field, GTK_TYPE_ENTRY)

static guint commit_signal;

static gboolean
is_changed (TfsmField *self)
{
  return !g_str_equal (self->value, gtk_editable_get_text (GTK_EDITABLE (self)));
}

static void
show_value (TfsmField *self)
{
  if (is_changed (self))
    {
      gtk_editable_set_text (GTK_EDITABLE (self), self->value);
      gtk_editable_set_position (
          GTK_EDITABLE (self),
          gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN ? -1 : 0);
    }
  gtk_widget_remove_css_class (GTK_WIDGET (self), "error");
  gtk_widget_set_tooltip_text (
      GTK_WIDGET (self), g_utf8_strlen (self->value, -1) > LONGEST_SEEN_WHOLE ? self->value : NULL);
}

void
tfsm_field_show (TfsmField *self, const char *value)
{
  if (g_str_equal (self->value, value)
      && gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN)
    return;
  g_free (self->value);
  self->value = g_strdup (value);
  show_value (self);
}

char *
tfsm_field_get_typed (TfsmField *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self))));
}

void
tfsm_field_settle (TfsmField *self, const GError *error, GtkLabel *complaint)
{
  g_autofree char *text = tfsm_sentence (error ? error->message : "");

  gtk_label_set_text (complaint, text);
  gtk_widget_set_visible (GTK_WIDGET (complaint), error != NULL);
  if (error)
    gtk_widget_add_css_class (GTK_WIDGET (self), "error");
  else
    show_value (self);
}

static void
commit (TfsmField *self)
{
  if (!is_changed (self) || self->committing)
    return;
  self->committing = TRUE;
  g_signal_emit (self, commit_signal, 0);
  self->committing = FALSE;
}

void
tfsm_field_flush (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root ? gtk_root_get_focus (root) : NULL;
  GtkWidget *field = focus ? gtk_widget_get_ancestor (focus, TFSM_TYPE_FIELD) : NULL;

  if (field)
    commit (TFSM_FIELD (field));
}

static gboolean
on_escape (GtkWidget *widget, GVariant *arguments, gpointer unused)
{
  show_value (TFSM_FIELD (widget));
  return GDK_EVENT_STOP;
}

static void
tfsm_field_finalize (GObject *object)
{
  g_free (TFSM_FIELD (object)->value);
  G_OBJECT_CLASS (tfsm_field_parent_class)->finalize (object);
}

static void
tfsm_field_class_init (TfsmFieldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_field_finalize;
  commit_signal = g_signal_new ("commit", TFSM_TYPE_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
  gtk_widget_class_add_binding (GTK_WIDGET_CLASS (klass), GDK_KEY_Escape, 0, on_escape, NULL);
}

static void
tfsm_field_init (TfsmField *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->value = g_strdup ("");
  gtk_editable_set_width_chars (GTK_EDITABLE (self), 3);
  gtk_widget_set_hexpand (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "activate", G_CALLBACK (commit), NULL);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (commit), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
