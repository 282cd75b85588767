#include "app/panels/field.h"

#include "app/dialogs/messages.h"
#include "app/panels/name-label.h"
#include "app/typing-guard.h"

#define LONGEST_SEEN_WHOLE 12

struct _TfsmField
{
  GtkEntry parent_instance;

  char *value;
  GPtrArray *others;
  gboolean committing;
  char *refusal;       /* why the text was not accepted, or NULL */
  GtkLabel *complaint; /* that shows it */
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
  if (self->refusal)
    gtk_widget_set_visible (GTK_WIDGET (self->complaint), FALSE);
  g_clear_pointer (&self->refusal, g_free);
  gtk_widget_remove_css_class (GTK_WIDGET (self), "error");
  tfsm_set_tooltip (GTK_WIDGET (self),
                    g_utf8_strlen (self->value, -1) > LONGEST_SEEN_WHOLE ? self->value : NULL);
}

void
tfsm_field_show (TfsmField *self, const char *value)
{
  if (g_str_equal (self->value, value)
      && (self->refusal
          || gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN))
    return;
  g_free (self->value);
  self->value = g_strdup (value);
  show_value (self);
}

void
tfsm_field_set_others (TfsmField *self, GPtrArray *others)
{
  if (others == self->others)
    return;
  g_clear_pointer (&self->others, g_ptr_array_unref);
  self->others = g_ptr_array_ref (others);
  gtk_widget_queue_draw (GTK_WIDGET (self));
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
  if (!error)
    {
      show_value (self);
      return;
    }
  g_free (self->refusal);
  self->refusal = g_strdup (error->message);
  self->complaint = complaint;
  gtk_widget_add_css_class (GTK_WIDGET (self), "error");
}

static void
commit (TfsmField *self)
{
  if (self->refusal && !is_changed (self))
    show_value (self);
  if (!is_changed (self) || self->committing)
    return;
  self->committing = TRUE;
  g_signal_emit (self, commit_signal, 0);
  self->committing = FALSE;
}

/* The first field within @widget whose text differs from its value, or NULL. */
static TfsmField *
find_changed (GtkWidget *widget)
{
  TfsmField *field = NULL;

  if (TFSM_IS_FIELD (widget))
    return is_changed (TFSM_FIELD (widget)) || TFSM_FIELD (widget)->refusal ? TFSM_FIELD (widget)
                                                                            : NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !field;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_visible (child))
      field = find_changed (child);
  return field;
}

gboolean
tfsm_fields_finish (GtkWidget *form)
{
  TfsmField *field = find_changed (form);

  if (!field || field->committing)
    return TRUE;
  commit (field);
  if (field->refusal)
    tfsm_refuse_to_leave (GTK_WIDGET (field), field->refusal);
  return !field->refusal;
}

gboolean
tfsm_fields_cancel (GtkWidget *form)
{
  gboolean any = FALSE;

  for (TfsmField *field; (field = find_changed (form)); any = TRUE)
    show_value (field);
  return any;
}

static gboolean
on_escape (GtkWidget *widget, GVariant *arguments, gpointer unused)
{
  show_value (TFSM_FIELD (widget));
  return GDK_EVENT_STOP;
}

/* Only the picture is abbreviated. The text stays whole, for editing and for screen readers. */
static void
tfsm_field_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  TfsmField *self = TFSM_FIELD (widget);
  g_autoptr (PangoLayout) layout = NULL;

  if (g_utf8_strlen (self->value, -1) > LONGEST_SEEN_WHOLE && !is_changed (self)
      && !(gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_FOCUS_WITHIN))
    layout =
        tfsm_name_layout_new (widget, self->value, self->others, gtk_widget_get_width (widget));
  if (layout && !g_str_equal (pango_layout_get_text (layout), self->value))
    tfsm_name_layout_snapshot (layout, widget, snapshot, 0);
  else
    GTK_WIDGET_CLASS (tfsm_field_parent_class)->snapshot (widget, snapshot);
}

static void
tfsm_field_finalize (GObject *object)
{
  g_free (TFSM_FIELD (object)->value);
  g_free (TFSM_FIELD (object)->refusal);
  g_clear_pointer (&TFSM_FIELD (object)->others, g_ptr_array_unref);
  G_OBJECT_CLASS (tfsm_field_parent_class)->finalize (object);
}

static void
tfsm_field_class_init (TfsmFieldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_field_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = tfsm_field_snapshot;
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
  g_signal_connect (self, "changed", G_CALLBACK (tfsm_withdraw_refusal), NULL);
  g_signal_connect (self, "changed", G_CALLBACK (gtk_widget_queue_draw), NULL);
  g_signal_connect (self, "state-flags-changed", G_CALLBACK (gtk_widget_queue_draw), NULL);
  g_signal_connect (self, "activate", G_CALLBACK (commit), NULL);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (commit), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
