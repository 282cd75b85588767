/* The strip under a diagram: the legend, what is hidden, and the zoom. The minimap goes with it. */
#include "config.h"

#include "app/panes/pane-private.h"
#include "app/panes/symbol-popovers.h"
#include "diagram/paint/overview.h"

#include <glib/gi18n.h>

static int
width_of (GtkWidget *widget)
{
  int width = 0;

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  return width;
}

static void
show_viewport (gpointer data)
{
  TfsmPanePrivate *pane = data;
  g_autofree char *zoom = g_strdup_printf (
      C_ ("zoom", "%ld%%"), lround (100 * tfsm_canvas_get_viewport (pane->content.canvas)->zoom));
  const TfsmScene *scene = tfsm_canvas_get_scene (pane->content.canvas);

  pane->viewport_idle = 0;
  gtk_widget_set_visible (
      pane->overview_hint,
      scene && tfsm_scene_is_compact (scene)
          && tfsm_is_overview (scene, tfsm_canvas_get_viewport (pane->content.canvas)->zoom));
  gtk_label_set_text (pane->zoom, zoom);
  tfsm_minimap_view_follow (pane->minimap, pane->content.canvas);

  /* Lanes fill the width, so there the minimap would always cover labels. */
  gtk_widget_set_margin_end (gtk_overlay_get_child (pane->diagram),
                             scene && scene->lanes->len > 0
                                     && gtk_widget_get_visible (GTK_WIDGET (pane->minimap))
                                 ? width_of (GTK_WIDGET (pane->minimap))
                                 : 0);
}

/* A canvas also moves while it is given its size, when no other widget may change. */
static void
on_moved (TfsmPanePrivate *pane)
{
  if (!pane->viewport_idle)
    pane->viewport_idle = g_idle_add_once (show_viewport, pane);
  g_source_set_priority (g_main_context_find_source_by_id (NULL, pane->viewport_idle),
                         G_PRIORITY_HIGH_IDLE);
}

static void
fill_legend (GtkMenuButton *button, gpointer data)
{
  const TfsmPanePrivate *pane = data;
  const TfsmScene *scene = tfsm_canvas_get_scene (pane->content.canvas);

  if (scene)
    tfsm_show_legend (button, scene);
}

static void
fill_symbol_choice (GtkMenuButton *button, gpointer data)
{
  const TfsmPanePrivate *pane = data;

  if (pane->content.machine)
    tfsm_show_symbol_choice (button, pane->content.machine, &pane->content.options->hidden);
}

void
tfsm_pane_init_footer (TfsmPanePrivate *pane)
{
  gtk_menu_button_set_create_popup_func (pane->legend_button, fill_legend, pane, NULL);
  gtk_menu_button_set_create_popup_func (pane->hide_button, fill_symbol_choice, pane, NULL);
  pane->canvas_signals = g_signal_group_new (TFSM_TYPE_CANVAS);
  g_signal_group_connect_swapped (pane->canvas_signals, "moved", G_CALLBACK (on_moved), pane);
}

void
tfsm_pane_update_footer (TfsmPanePrivate *pane)
{
  const TfsmPaneContent *content = &pane->content;
  const TfsmScene *scene = tfsm_canvas_get_scene (content->canvas);
  gboolean is_part = tfsm_view_options_leave_out (content->options);

  g_signal_group_set_target (pane->canvas_signals, content->canvas);
  gtk_widget_set_visible (pane->view_bar,
                          !pane->shows_table && content->machine && (scene || is_part));
  gtk_widget_set_visible (GTK_WIDGET (pane->legend_button), scene && tfsm_scene_is_compact (scene));
  gtk_widget_set_visible (pane->whole_button, is_part);
  on_moved (pane);
}
