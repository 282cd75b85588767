#include "config.h"

#include "app/typing-guard.h"

#include "app/dialogs/messages.h"
#include "app/documents/workspace.h"

#include <glib/gi18n.h>

gboolean
tfsm_finish_typing (gpointer near)
{
  return !gtk_widget_get_root (near) || tfsm_workspace_finish_typing (tfsm_workspace_of (near));
}

static gboolean
take_focus (GtkWidget *entry, GdkFrameClock *clock, gpointer data)
{
  int *frames_left = data;

  if (!(gtk_widget_get_state_flags (entry) & GTK_STATE_FLAG_FOCUS_WITHIN))
    gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  return --*frames_left > 0;
}

void
tfsm_withdraw_refusal (GtkWidget *entry)
{
  g_autofree char *text = g_object_steal_data (G_OBJECT (entry), "refusal");

  if (text)
    tfsm_withdraw_toast (entry, text);
}

void
tfsm_refuse_to_leave (GtkWidget *entry, const char *reason)
{
  g_autofree char *text = g_strdup_printf (_ ("Finish typing first, or press Escape: %s"), reason);

  tfsm_show_toast (entry, text);
  g_object_set_data_full (G_OBJECT (entry), "refusal", g_steal_pointer (&text), g_free);
  gtk_widget_error_bell (entry);

  /* The focus may be on its way to whatever was refused; and if the entry was hidden for a moment,
   * GTK moves the focus on after the next frame. */
  gtk_widget_add_tick_callback (entry, take_focus, g_memdup2 (&(int){ 2 }, sizeof (int)), g_free);
}

static void
on_page_changed (GObject *stack)
{
  GtkWidget *previous = g_object_get_data (stack, "guarded-page");
  g_autoptr (GtkWidget) page = NULL;

  g_object_get (stack, "visible-child", &page, NULL);
  if (previous && page && page != previous && gtk_widget_get_mapped (GTK_WIDGET (stack))
      && !tfsm_finish_typing (stack))
    g_object_set (stack, "visible-child", previous, NULL);
  else
    g_object_set_data (stack, "guarded-page", page);
}

void
tfsm_guard_stack (gpointer stack)
{
  on_page_changed (stack);
  g_signal_connect (stack, "notify::visible-child", G_CALLBACK (on_page_changed), NULL);
}
