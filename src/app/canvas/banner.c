#include "app/canvas/banner.h"

#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "app/documents/workspace.h"
#include "app/typing-guard.h"
#include "core/model/problem.h"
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

/* Where there is no drawing at all, as for a file of another tool, the error is all there is. */
static char *
explain_waiting (TfsmDocument *document)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (document);

  if (buffer->machine->states->len > 0 || buffer->problems->len == 0)
    return g_strdup (_ ("The drawing waits until the text can be read again."));
  return g_strdup_printf (_ ("The text cannot be read: %s"),
                          ((TfsmProblem *) buffer->problems->pdata[0])->message);
}

/* The notice of @document with a sentence on its lists and catch-alls; NULL if it has none. */
static char *
offer_expanding (TfsmDocument *document)
{
  const char *notice = tfsm_document_get_notice (document);
  const char *input =
      tfsm_document_offers_expanding (document)
          ? tfsm_find_expandable_input (tfsm_document_get_buffer (document)->machine)
          : NULL;
  g_autofree char *offer =
      input ? g_strdup_printf (_ ("A label such as “%s” is read as one input, but may stand for "
                                  "several."),
                               input)
            : NULL;

  return offer ? g_strjoin ("\n", offer, notice, NULL) : NULL;
}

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

  g_autofree char *offer = self->document && !outdated && !recovered && !unreadable
                               ? offer_expanding (self->document)
                               : NULL;
  notice = offer ? offer : notice;

  g_autofree char *reason = unreadable ? explain_waiting (self->document) : NULL;
  gtk_widget_set_visible (GTK_WIDGET (self), notice || unreadable);
  gtk_label_set_text (self->label, notice ? notice : reason ? reason : "");
  gtk_widget_set_visible (self->reload_button, outdated && !recovered);
  gtk_widget_set_visible (self->discard_button, recovered);
  gtk_widget_set_visible (self->expand_button, offer != NULL);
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
