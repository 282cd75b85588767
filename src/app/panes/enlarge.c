#include "app/panes/enlarge.h"

static void
show_again (gpointer widget)
{
  gtk_widget_set_visible (widget, TRUE);
  g_object_unref (widget);
}

GPtrArray *
tfsm_enlarge (GtkWidget *widget)
{
  GPtrArray *hidden = g_ptr_array_new_with_free_func (show_again);

  for (GtkWidget *parent; (parent = gtk_widget_get_parent (widget)); widget = parent)
    {
      if (!GTK_IS_PANED (parent))
        continue;

      GtkWidget *start = gtk_paned_get_start_child (GTK_PANED (parent));
      GtkWidget *other = start == widget ? gtk_paned_get_end_child (GTK_PANED (parent)) : start;
      if (other && gtk_widget_get_visible (other))
        {
          gtk_widget_set_visible (other, FALSE);
          g_ptr_array_add (hidden, g_object_ref (other));
        }
    }
  return hidden;
}
