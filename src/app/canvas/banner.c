#include "app/canvas/banner.h"

#include "app/dialogs/dialogs.h"
#include "app/documents/workspace.h"

#include <glib/gi18n.h>

struct _TfsmBanner
{
  GtkBox parent_instance;

  GtkLabel *label;
  GtkWidget *reload_button;
  GtkWidget *text_button;
  GtkButton *dismiss_button;

  TfsmDocument *document;
  GSignalGroup *signals;
};

G_DEFINE_FINAL_TYPE (TfsmBanner, tfsm_banner, GTK_TYPE_BOX)

static void
update (TfsmBanner *self)
{
  gboolean outdated = self->document && tfsm_document_is_outdated (self->document);
  const char *notice = self->document ? tfsm_document_get_notice (self->document) : NULL;
  gboolean unreadable = self->document && tfsm_document_get_buffer (self->document)->unreadable;

  if (outdated)
    notice = _ ("The file has been changed by another program.");
  gtk_widget_set_visible (GTK_WIDGET (self), notice || unreadable);
  gtk_label_set_text (self->label,
                      notice ? notice : _ ("The drawing waits until the text can be read again."));
  gtk_widget_set_visible (self->reload_button, outdated);
  gtk_widget_set_visible (self->text_button, !notice);
  gtk_widget_set_visible (GTK_WIDGET (self->dismiss_button), notice != NULL);
  gtk_button_set_label (self->dismiss_button, outdated ? _ ("Keep Mine") : _ ("OK"));
}

static void
on_reload (TfsmBanner *self)
{
  g_autoptr (GError) error = NULL;

  if (!tfsm_document_reload (self->document, &error))
    tfsm_show_error (GTK_WIDGET (self), _ ("Could Not Reload the File"), error->message);
}

static void
on_dismiss (TfsmBanner *self)
{
  tfsm_document_dismiss (self->document);
}

static void
on_show_text (TfsmBanner *self)
{
  tfsm_workspace_set_current (tfsm_workspace_of (GTK_WIDGET (self)), self->document);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-text", NULL);
}

void
tfsm_banner_set_document (TfsmBanner *self, TfsmDocument *document)
{
  self->document = document;
  g_signal_group_set_target (self->signals, document);
  update (self);
}

static void
tfsm_banner_dispose (GObject *object)
{
  g_clear_object (&TFSM_BANNER (object)->signals);
  G_OBJECT_CLASS (tfsm_banner_parent_class)->dispose (object);
}

static void
tfsm_banner_class_init (TfsmBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_banner_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/canvas/banner.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, label);
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, reload_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, text_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, dismiss_button);
  gtk_widget_class_bind_template_callback (widget_class, on_reload);
  gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
  gtk_widget_class_bind_template_callback (widget_class, on_show_text);
}

static void
tfsm_banner_init (TfsmBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (update), self);
}
