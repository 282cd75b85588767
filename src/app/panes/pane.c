#include "config.h"

#include "app/dialogs/messages.h"
#include "app/panes/pane-private.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

/* Work that is over sooner shows no sign, so that results do not flicker. */
#define PROGRESS_DELAY_MS 200

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (TfsmPane, tfsm_pane, GTK_TYPE_BOX)

enum
{
  PROP_TITLE = 1,
  PROP_TITLE_WIDGET,
  PROP_PLACEHOLDER
};

TfsmPanePrivate *
tfsm_pane_private (TfsmPane *self)
{
  return tfsm_pane_get_instance_private (self);
}

static void
content_clear (TfsmPaneContent *content)
{
  g_free (content->title);
  g_free (content->name);
  g_free (content->size);
  g_clear_error (&content->error);
  *content = (TfsmPaneContent){ 0 };
}

static const char *
get_title (const TfsmPanePrivate *pane)
{
  const char *title = pane->content.title ? pane->content.title : pane->fixed_title;

  return title ? title : "";
}

static void
show_notice (TfsmPanePrivate *pane, const char *icon, const char *text)
{
  g_autofree char *sentence = text ? tfsm_sentence (text) : NULL;

  gtk_widget_set_visible (pane->notice, text != NULL);
  gtk_widget_set_visible (GTK_WIDGET (pane->notice_icon), icon != NULL);
  gtk_widget_set_visible (pane->offers, icon && pane->content.machine);
  gtk_widget_set_visible (pane->opening_offers, pane->content.offers_opening);
  gtk_image_set_from_icon_name (pane->notice_icon, icon);
  gtk_label_set_text (pane->notice_text, sentence);
}

static void
show_spinner (TfsmPanePrivate *pane, gboolean spinning)
{
  gtk_spinner_set_spinning (pane->spinner, spinning);
  gtk_widget_set_visible (GTK_WIDGET (pane->spinner), spinning);
}

static void
on_work_is_slow (gpointer data)
{
  TfsmPanePrivate *pane = data;

  pane->progress_timer = 0;
  show_spinner (pane, TRUE);
  if (!tfsm_canvas_get_scene (pane->content.canvas))
    show_notice (pane, NULL, _ ("Working…"));
}

static void
show_progress (TfsmPanePrivate *pane)
{
  if (!pane->content.busy)
    {
      g_clear_handle_id (&pane->progress_timer, g_source_remove);
      show_spinner (pane, FALSE);
    }
  else if (!pane->progress_timer)
    pane->progress_timer = g_timeout_add_once (PROGRESS_DELAY_MS, on_work_is_slow, pane);
}

static void
show_problem (TfsmPanePrivate *pane)
{
  const GError *error = pane->content.error;

  if (!error)
    show_notice (pane, NULL, pane->content.name ? NULL : pane->placeholder);
  else if (g_error_matches (error, TFSM_ERROR, TFSM_ERROR_INVALID))
    {
      g_autofree char *text =
          g_strdup_printf (_ ("No result until this error is mended:\n%s"), error->message);

      show_notice (pane, "dialog-warning-symbolic", text);
    }
  else
    show_notice (pane, "dialog-information-symbolic", error->message);
}

/* What is selected in a result is told in its accessible name, and a remark below it. */
static void
show_selection (TfsmPanePrivate *pane)
{
  TfsmResultView *result = pane->content.result;
  g_autofree char *remark = result ? tfsm_result_view_get_remark (result) : NULL;

  gtk_label_set_text (pane->footer_text, remark);
  gtk_widget_set_visible (pane->footer, remark && !pane->shows_table);
  if (!result)
    return;

  g_autofree char *selected = tfsm_result_view_describe_selection (result);
  g_autofree char *name = selected
                              ? g_strdup_printf (_ ("%s, selected: %s"), get_title (pane), selected)
                              : g_strdup (get_title (pane));
  gtk_accessible_update_property (GTK_ACCESSIBLE (pane->content.canvas),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
tfsm_pane_refresh (TfsmPane *self)
{
  TfsmPanePrivate *pane = tfsm_pane_private (self);
  const TfsmPaneContent *content = &pane->content;

  if (!pane->actions)
    return;
  content_clear (&pane->content);
  TFSM_PANE_GET_CLASS (self)->describe (self, &pane->content);

  const char *size = content->size ? content->size : "";
  gboolean tabled = pane->shows_table && content->machine;
  gtk_label_set_text (pane->title, get_title (pane));
  gtk_label_set_text (pane->size, size);
  tfsm_set_tooltip (GTK_WIDGET (pane->size), size);
  gtk_accessible_update_property (GTK_ACCESSIBLE (content->canvas),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, size, -1);
  gtk_widget_set_visible (GTK_WIDGET (pane->diagram), !tabled);
  gtk_widget_set_visible (GTK_WIDGET (pane->table), tabled);
  tfsm_state_table_show (pane->table, tabled ? content->machine : NULL,
                         gtk_editable_get_text (pane->search));

  show_problem (pane);
  show_selection (pane);
  show_progress (pane);
  tfsm_pane_update_footer (pane);
  tfsm_pane_update_actions (self);
}

void
tfsm_pane_set_child (TfsmPane *self, GtkWidget *child)
{
  gtk_overlay_set_child (tfsm_pane_private (self)->diagram, child);
}

GActionGroup *
tfsm_pane_get_actions (TfsmPane *self)
{
  return G_ACTION_GROUP (tfsm_pane_private (self)->actions);
}

void
tfsm_pane_restore_all (GtkWidget *widget)
{
  if (TFSM_IS_PANE (widget))
    g_action_group_change_action_state (tfsm_pane_get_actions (TFSM_PANE (widget)), "enlarge",
                                        g_variant_new_boolean (FALSE));
  else
    for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
         child = gtk_widget_get_next_sibling (child))
      tfsm_pane_restore_all (child);
}

static TfsmPane *
find_visible (GtkWidget *widget)
{
  TfsmPane *pane = TFSM_IS_PANE (widget) ? TFSM_PANE (widget) : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !pane;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child))
      pane = find_visible (child);
  return pane;
}

TfsmPane *
tfsm_pane_find_active (GtkWidget *widget)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));
  GtkWidget *pane = focus ? gtk_widget_get_ancestor (focus, TFSM_TYPE_PANE) : NULL;

  return pane && gtk_widget_get_mapped (pane) ? TFSM_PANE (pane) : find_visible (widget);
}

void
tfsm_pane_focus (TfsmPane *self)
{
  TfsmPanePrivate *pane = tfsm_pane_private (self);

  if (gtk_widget_get_visible (GTK_WIDGET (pane->diagram)))
    gtk_widget_grab_focus (GTK_WIDGET (pane->content.canvas));
  else
    gtk_widget_child_focus (GTK_WIDGET (pane->table), GTK_DIR_TAB_FORWARD);
}

static void
tfsm_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *property)
{
  TfsmPanePrivate *pane = tfsm_pane_private (TFSM_PANE (object));

  if (id == PROP_TITLE_WIDGET)
    {
      gtk_widget_set_visible (GTK_WIDGET (pane->title), FALSE);
      adw_bin_set_child (pane->title_bin, g_value_get_object (value));
      return;
    }

  char **text = id == PROP_TITLE ? &pane->fixed_title : &pane->placeholder;
  g_free (*text);
  *text = g_value_dup_string (value);
  tfsm_pane_refresh (TFSM_PANE (object));
}

static void
tfsm_pane_dispose (GObject *object)
{
  TfsmPanePrivate *pane = tfsm_pane_private (TFSM_PANE (object));

  g_clear_object (&pane->actions);
  g_clear_object (&pane->canvas_signals);
  g_clear_handle_id (&pane->viewport_idle, g_source_remove);
  g_clear_handle_id (&pane->progress_timer, g_source_remove);
  g_clear_pointer (&pane->hidden_neighbours, g_ptr_array_unref);
  g_clear_pointer (&pane->fixed_title, g_free);
  g_clear_pointer (&pane->placeholder, g_free);
  content_clear (&pane->content);
  G_OBJECT_CLASS (tfsm_pane_parent_class)->dispose (object);
}

static void
tfsm_pane_class_init (TfsmPaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = tfsm_pane_dispose;
  object_class->set_property = tfsm_pane_set_property;
  g_object_class_install_property (
      object_class, PROP_TITLE, g_param_spec_string ("title", NULL, NULL, NULL, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_TITLE_WIDGET,
      g_param_spec_object ("title-widget", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_PLACEHOLDER,
      g_param_spec_string ("placeholder", NULL, NULL, NULL, G_PARAM_WRITABLE));

  g_type_ensure (TFSM_TYPE_MINIMAP_VIEW);
  g_type_ensure (TFSM_TYPE_STATE_TABLE);
  gtk_widget_class_set_css_name (widget_class, "pane");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/panes/pane.ui");
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, title_bin);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, title);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, size);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, spinner);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, enlarge_button);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, search_bar);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, search);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, matches);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, diagram);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, table);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, minimap);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, view_bar);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, legend_button);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, hide_button);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, zoom);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, overview_hint);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, notice);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, notice_icon);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, notice_text);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, offers);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, opening_offers);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, footer);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, footer_text);
  gtk_widget_class_bind_template_child_private (widget_class, TfsmPane, whole_button);
}

static void
tfsm_pane_init (TfsmPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_pane_add_actions (self);
  tfsm_pane_init_footer (tfsm_pane_private (self));
}
