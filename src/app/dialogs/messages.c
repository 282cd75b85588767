#include "app/dialogs/messages.h"

#include <glib/gi18n.h>

void
tfsm_show_error (GtkWidget *near, const char *heading, const char *body)
{
  g_autofree char *sentence = tfsm_sentence (body);
  GtkWidget *dialog =
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (near)), heading, sentence);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

void
tfsm_set_toast_overlay (AdwToastOverlay *overlay)
{
  g_object_set_data (G_OBJECT (gtk_widget_get_root (GTK_WIDGET (overlay))), "toast-overlay",
                     overlay);
}

static void
on_toast_dismissed (AdwToast *toast, GObject *overlay)
{
  if (g_object_get_data (overlay, "toast") == toast)
    g_object_set_data (overlay, "toast", NULL);
}

/* NULL once the window has gone. */
static GObject *
find_overlay (GtkWidget *near)
{
  GtkRoot *root = gtk_widget_get_root (near);

  return root && gtk_widget_get_visible (GTK_WIDGET (root))
             ? g_object_get_data (G_OBJECT (root), "toast-overlay")
             : NULL;
}

/* A new toast replaces the one before, which is out of date. Returns NULL if the window has gone.
 */
static AdwToast *
add_toast (GtkWidget *near, const char *text)
{
  GObject *overlay = find_overlay (near);
  g_autofree char *markup = g_markup_escape_text (text, -1);

  if (!overlay)
    return NULL;
  if (g_object_get_data (overlay, "toast"))
    adw_toast_dismiss (g_object_get_data (overlay, "toast"));

  AdwToast *toast = adw_toast_new (markup);
  g_object_set_data (overlay, "toast", toast);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (on_toast_dismissed), overlay,
                           G_CONNECT_DEFAULT);
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
  return toast;
}

void
tfsm_withdraw_toast (GtkWidget *near, const char *text)
{
  AdwToast *toast = find_overlay (near) ? g_object_get_data (find_overlay (near), "toast") : NULL;
  g_autofree char *markup = g_markup_escape_text (text, -1);

  if (toast && g_str_equal (adw_toast_get_title (toast), markup))
    adw_toast_dismiss (toast);
}

void
tfsm_show_toast (GtkWidget *near, const char *text)
{
  add_toast (near, text);
}

typedef struct
{
  void (*undo) (GtkWidget *widget, gpointer object);
  GtkWidget *window;
  gpointer object;
} Undo;

static void
on_undo (Undo *undo)
{
  undo->undo (undo->window, undo->object);
}

static void
undo_free (gpointer data, GClosure *closure)
{
  g_object_unref (((Undo *) data)->object);
  g_free (data);
}

void
tfsm_show_undo_toast (GtkWidget *near,
                      const char *text,
                      void (*undo) (GtkWidget *widget, gpointer object),
                      gpointer object)
{
  const guint seconds = 15;
  AdwToast *toast = add_toast (near, text);

  if (!toast)
    return;
  adw_toast_set_button_label (toast, _ ("_Undo"));
  adw_toast_set_timeout (toast, seconds);
  g_signal_connect_data (
      toast, "button-clicked", G_CALLBACK (on_undo),
      g_memdup2 (&(Undo){ undo, GTK_WIDGET (gtk_widget_get_root (near)), g_object_ref (object) },
                 sizeof (Undo)),
      undo_free, G_CONNECT_SWAPPED);
}

void
tfsm_copy_word (GtkWidget *near, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (near), text);
  tfsm_show_toast (near, _ ("The timed word is on the clipboard"));
}

static gboolean
on_query_tooltip (GObject *widget, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
  const char *text = g_object_get_data (widget, "tooltip");

  gtk_tooltip_set_text (tooltip, text);
  return *text != '\0';
}

void
tfsm_set_tooltip (GtkWidget *widget, const char *text)
{
  if (!g_object_get_data (G_OBJECT (widget), "tooltip"))
    g_signal_connect (widget, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  g_object_set_data_full (G_OBJECT (widget), "tooltip", g_strdup (text ? text : ""), g_free);
  gtk_widget_set_has_tooltip (widget, TRUE);
}

char *
tfsm_sentence (const char *text)
{
  GString *sentence = g_string_new (NULL);

  if (*text)
    {
      g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (text)));
      g_string_append (sentence, g_utf8_next_char (text));
    }
  return g_string_free (sentence, FALSE);
}
