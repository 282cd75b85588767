#include "app/canvas/banner.h"

#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "app/documents/workspace.h"
#include "app/typing-guard.h"
#include "formats/expand-labels.h"

#include <glib/gi18n.h>

struct _TfsmBanner
{
  GtkBox parent_instance;

  GtkLabel *label;
  GtkWidget *reload_button;
  GtkWidget *discard_button;
  GtkWidget *text_button;
  GtkWidget *expand_button;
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
  gboolean recovered = self->document && tfsm_document_is_recovered (self->document);

  if (recovered)
    notice =
        outdated
            ? _ ("Unsaved changes were recovered, but another program has changed the file since.")
            : _ ("Unsaved changes were recovered.");
  else if (outdated)
    notice = _ ("The file has been changed by another program.");
  gtk_widget_set_visible (GTK_WIDGET (self), notice || unreadable);
  gtk_label_set_text (self->label,
                      notice ? notice : _ ("The drawing waits until the text can be read again."));
  gtk_widget_set_visible (self->reload_button, outdated && !recovered);
  gtk_widget_set_visible (self->discard_button, recovered);
  gtk_widget_set_visible (
      self->expand_button,
      notice && !outdated && !recovered && !unreadable
          && tfsm_can_expand_labels (tfsm_document_get_buffer (self->document)->machine));
  gtk_widget_set_visible (self->text_button, !notice);
  gtk_widget_set_visible (GTK_WIDGET (self->dismiss_button), notice != NULL);
  gtk_button_set_label (self->dismiss_button, outdated    ? _ ("Keep Mine")
                                              : recovered ? _ ("Keep")
                                                          : _ ("OK"));
}

static void
on_reloaded (const GError *error, gpointer data)
{
  g_autoptr (GtkWidget) self = data;

  if (error && gtk_widget_get_root (self))
    tfsm_show_error (self, _ ("Could Not Reload the File"), error->message);
}

static void
on_reload (TfsmBanner *self)
{
  if (tfsm_finish_typing (self))
    tfsm_document_reload (self->document, on_reloaded, g_object_ref (self));
}

static void
reopen (GtkWidget *window, gpointer document)
{
  tfsm_workspace_add (tfsm_workspace_of (window), document);
}

/* Goes back to the file, or closes a machine that has none. Either can be undone. */
static void
on_discard (TfsmBanner *self)
{
  const char *path = tfsm_document_get_path (self->document);

  if (path && g_file_test (path, G_FILE_TEST_EXISTS))
    on_reload (self);
  else if (tfsm_finish_typing (self))
    {
      g_autofree char *text =
          g_strdup_printf (_ ("Discarded “%s”"), tfsm_document_get_title (self->document));

      tfsm_show_undo_toast (GTK_WIDGET (self), text, reopen, self->document);
      tfsm_workspace_remove (tfsm_workspace_of (GTK_WIDGET (self)), self->document);
    }
}

static void
on_dismiss (TfsmBanner *self)
{
  tfsm_document_dismiss (self->document);
}

static void
on_expand (TfsmBanner *self)
{
  tfsm_workspace_set_current (tfsm_workspace_of (GTK_WIDGET (self)), self->document);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.expand-labels", NULL);
  if (!tfsm_can_expand_labels (tfsm_document_get_buffer (self->document)->machine))
    on_dismiss (self);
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
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, discard_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmBanner, expand_button);
  gtk_widget_class_bind_template_callback (widget_class, on_expand);
  gtk_widget_class_bind_template_callback (widget_class, on_reload);
  gtk_widget_class_bind_template_callback (widget_class, on_discard);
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
