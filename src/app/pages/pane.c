#include "app/dialogs/dialogs.h"
#include "app/documents/workspace.h"
#include "app/pages/pane-private.h"
#include "core/model/summary.h"
#include "core/symbolic/fold.h"
#include "core/util/error.h"
#include "diagram/scene/scene.h"

#include <glib/gi18n.h>

/* Work that is over sooner shows no sign, so that results do not flicker. */
#define PROGRESS_DELAY_MS 200

G_DEFINE_FINAL_TYPE (TfsmPane, tfsm_pane, GTK_TYPE_BOX)

enum
{
  PROP_TITLE = 1,
  PROP_TITLE_WIDGET,
  PROP_PLACEHOLDER,
  PROP_ALONE
};

const TfsmView *
tfsm_pane_get_view (TfsmPane *self)
{
  return self->result ? tfsm_result_get_view (self->result) : NULL;
}

const TfsmMachine *
tfsm_pane_get_machine (TfsmPane *self)
{
  if (self->document)
    return tfsm_document_get_buffer (self->document)->machine;
  return tfsm_pane_get_view (self) ? tfsm_pane_get_view (self)->machine : NULL;
}

/* NULL unless the canvas is that of a document. */
static TfsmBuffer *
get_buffer (TfsmPane *self)
{
  return self->document && !self->result ? tfsm_document_get_buffer (self->document) : NULL;
}

static const char *
get_title (TfsmPane *self)
{
  const char *title = self->document ? tfsm_document_get_title (self->document) : self->fixed_title;

  return title ? title : "";
}

static void
show_notice (TfsmPane *self, const char *icon, const char *text)
{
  g_autofree char *sentence = text ? tfsm_sentence (text) : NULL;

  gtk_widget_set_visible (self->notice, text != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->notice_icon), icon != NULL);
  gtk_widget_set_visible (self->offers, icon && tfsm_pane_get_machine (self));
  gtk_image_set_from_icon_name (self->notice_icon, icon);
  gtk_label_set_text (self->notice_text, sentence);
}

static void
show_spinner (TfsmPane *self, gboolean spinning)
{
  gtk_spinner_set_spinning (self->spinner, spinning);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), spinning);
}

static void
on_work_is_slow (gpointer data)
{
  TfsmPane *self = data;

  self->progress_timer = 0;
  show_spinner (self, TRUE);
  if (!tfsm_canvas_get_scene (self->canvas))
    show_notice (self, NULL, _ ("Working…"));
}

static void
show_progress (TfsmPane *self, gboolean busy)
{
  if (!busy)
    {
      g_clear_handle_id (&self->progress_timer, g_source_remove);
      show_spinner (self, FALSE);
    }
  else if (!self->progress_timer)
    self->progress_timer = g_timeout_add_once (PROGRESS_DELAY_MS, on_work_is_slow, self);
}

static void
show_problem (TfsmPane *self)
{
  const TfsmView *view = tfsm_pane_get_view (self);
  g_autoptr (GError) too_large = NULL;

  if (get_buffer (self))
    tfsm_can_draw (get_buffer (self)->machine, &too_large);

  const GError *error = view ? view->error : too_large;
  if (!error)
    show_notice (self, NULL, self->document || self->result ? NULL : self->placeholder);
  else if (error->domain == TFSM_ERROR && error->code == TFSM_ERROR_INVALID)
    {
      g_autofree char *text =
          g_strdup_printf (_ ("No result until this error is mended:\n%s"), error->message);

      show_notice (self, "dialog-warning-symbolic", text);
    }
  else
    show_notice (self, "dialog-information-symbolic", error->message);
}

/* What is selected in a result is told in its accessible name, and a delay run below it. */
static void
show_selection (TfsmPane *self)
{
  const TfsmView *view = tfsm_pane_get_view (self);
  TfsmItem item = view && view->scene ? tfsm_canvas_links_get_selected (self->links) : TFSM_NO_ITEM;
  g_autofree char *text = item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE
                              ? tfsm_view_describe_run (view, item.id)
                              : NULL;
  gboolean partial = view && view->scene && view->scene->machine != view->machine;

  if (partial && !text)
    text =
        g_strdup_printf (_ ("Around %s. Double-click a state to go there."), self->options.centre);
  gtk_label_set_text (self->footer_text, text);
  gtk_widget_set_visible (self->footer, text && !self->shows_table);
  gtk_widget_set_visible (self->whole_button, partial);
  if (get_buffer (self))
    return;

  g_autoptr (TfsmSelection) selection = tfsm_selection_new_for (item);
  g_autofree char *selected =
      item.id == TFSM_NONE ? NULL : tfsm_selection_describe (selection, view->scene->machine);
  g_autofree char *name = selected
                              ? g_strdup_printf (_ ("%s, selected: %s"), get_title (self), selected)
                              : g_strdup (get_title (self));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
}

static void
update_links (TfsmPane *self)
{
  tfsm_canvas_links_update (self->links, get_buffer (self), tfsm_pane_get_view (self));
}

void
tfsm_pane_refresh (TfsmPane *self)
{
  const TfsmView *view = tfsm_pane_get_view (self);
  const TfsmMachine *machine = tfsm_pane_get_machine (self);
  g_autoptr (GString) size = self->document
                                 ? tfsm_summarize (machine)
                                 : g_string_new (view && view->summary ? view->summary->str : "");
  gboolean tabled = self->shows_table && machine;

  if (!get_buffer (self))
    tfsm_canvas_set_scene (self->canvas, view ? view->scene : NULL);
  update_links (self);
  gtk_label_set_text (self->title, get_title (self));
  gtk_label_set_text (self->size, size->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->size), size->str);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, size->str, -1);
  gtk_widget_set_visible (self->zoom_buttons, tfsm_canvas_get_scene (self->canvas) && machine
                                                  && machine->states->len > 0);
  gtk_widget_set_visible (self->diagram, !tabled);
  gtk_widget_set_visible (GTK_WIDGET (self->table), tabled);
  tfsm_state_table_show (self->table, tabled ? machine : NULL,
                         gtk_editable_get_text (self->search));

  show_problem (self);
  show_selection (self);
  show_progress (self, self->result ? tfsm_result_is_busy (self->result)
                                    : self->document && tfsm_document_lay_out (self->document));
  tfsm_pane_update_actions (self);
}

static void
on_mapping_changed (TfsmPane *self)
{
  if (self->result)
    tfsm_result_set_watched (self->result, gtk_widget_get_mapped (GTK_WIDGET (self)));
}

static void
forget_content (TfsmPane *self)
{
  if (self->links)
    tfsm_canvas_links_update (self->links, NULL, NULL);
  if (self->result)
    {
      g_signal_handlers_disconnect_by_data (self->result, self);
      tfsm_result_set_watched (self->result, FALSE);
    }
  g_clear_object (&self->result);
  g_clear_object (&self->document);
}

/* Takes both. */
static void
set_content (TfsmPane *self, TfsmDocument *document, TfsmResult *result)
{
  g_signal_group_set_target (self->document_signals, NULL);
  forget_content (self);
  tfsm_canvas_editor_set_document (self->editor, result ? NULL : document);
  self->document = document;
  self->result = result;
  g_signal_group_set_target (self->document_signals, document);
  if (result)
    g_signal_connect_swapped (result, "changed", G_CALLBACK (tfsm_pane_refresh), self);
  on_mapping_changed (self);
  tfsm_canvas_fit (self->canvas);
  tfsm_pane_refresh (self);
}

static void
start_over (TfsmPane *self, TfsmViewKind kind)
{
  self->options.kind = kind;
  self->options.folding = TFSM_FOLD_IF_LARGE;
  g_array_set_size (self->options.unfoldings, 0);
  g_clear_pointer (&self->options.centre, g_free);
}

void
tfsm_pane_show_document (TfsmPane *self, TfsmDocument *document)
{
  if (document && document == self->document)
    return;
  start_over (self, TFSM_VIEW_MACHINE);
  set_content (self, document ? g_object_ref (document) : NULL, NULL);
}

void
tfsm_pane_show_result (TfsmPane *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b)
{
  if (a && self->result && kind == self->options.kind && tfsm_result_is_of (self->result, a, b))
    return;
  start_over (self, kind);
  set_content (self, NULL, a ? tfsm_result_new (&self->options, a, b) : NULL);
}

void
tfsm_pane_set_centre (TfsmPane *self, const char *name)
{
  g_autofree char *old = self->options.centre;

  self->options.centre = g_strdup (name);
  if (self->document)
    set_content (self, g_object_ref (self->document),
                 name ? tfsm_result_new (&self->options, self->document, NULL) : NULL);
  else
    {
      tfsm_canvas_fit (self->canvas);
      tfsm_result_renew (self->result);
    }
}

static void
on_focus (TfsmPane *self)
{
  if (self->document)
    tfsm_workspace_set_current (tfsm_workspace_of (GTK_WIDGET (self)), self->document);
}

GActionGroup *
tfsm_pane_get_actions (TfsmPane *self)
{
  return G_ACTION_GROUP (self->actions);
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
  if (gtk_widget_get_visible (self->diagram))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  else
    gtk_widget_child_focus (GTK_WIDGET (self->table), GTK_DIR_TAB_FORWARD);
}

static void
tfsm_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *property)
{
  TfsmPane *self = TFSM_PANE (object);

  if (id == PROP_TITLE_WIDGET)
    {
      gtk_widget_set_visible (GTK_WIDGET (self->title), FALSE);
      adw_bin_set_child (self->title_bin, g_value_get_object (value));
    }
  else if (id == PROP_ALONE && g_value_get_boolean (value))
    {
      tfsm_canvas_editor_show_tool_names (self->editor);
      tfsm_canvas_links_set_alone (self->links);
    }
  else if (id != PROP_ALONE)
    {
      char **text = id == PROP_TITLE ? &self->fixed_title : &self->placeholder;

      g_free (*text);
      *text = g_value_dup_string (value);
      tfsm_pane_refresh (self);
    }
}

static void
tfsm_pane_dispose (GObject *object)
{
  TfsmPane *self = TFSM_PANE (object);

  g_clear_object (&self->document_signals);
  forget_content (self);
  self->links = NULL;
  g_clear_handle_id (&self->progress_timer, g_source_remove);
  g_clear_pointer (&self->hidden_neighbours, g_ptr_array_unref);
  G_OBJECT_CLASS (tfsm_pane_parent_class)->dispose (object);
}

static void
tfsm_pane_finalize (GObject *object)
{
  TfsmPane *self = TFSM_PANE (object);

  g_object_unref (self->actions);
  g_array_unref (self->options.unfoldings);
  g_free (self->options.centre);
  g_free (self->fixed_title);
  g_free (self->placeholder);
  G_OBJECT_CLASS (tfsm_pane_parent_class)->finalize (object);
}

static void
tfsm_pane_class_init (TfsmPaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = tfsm_pane_dispose;
  object_class->finalize = tfsm_pane_finalize;
  object_class->set_property = tfsm_pane_set_property;
  g_object_class_install_property (
      object_class, PROP_TITLE, g_param_spec_string ("title", NULL, NULL, NULL, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_TITLE_WIDGET,
      g_param_spec_object ("title-widget", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_PLACEHOLDER,
      g_param_spec_string ("placeholder", NULL, NULL, NULL, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_ALONE,
      g_param_spec_boolean ("alone", NULL, NULL, FALSE, G_PARAM_WRITABLE));

  g_type_ensure (TFSM_TYPE_CANVAS_EDITOR);
  g_type_ensure (TFSM_TYPE_STATE_TABLE);
  gtk_widget_class_set_css_name (widget_class, "pane");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/pages/pane.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, title_bin);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, title);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, size);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, spinner);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, enlarge_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, search_bar);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, search);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, matches);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, diagram);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, table);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, editor);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, zoom_buttons);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, notice);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, notice_icon);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, notice_text);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, offers);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, footer);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, footer_text);
  gtk_widget_class_bind_template_child (widget_class, TfsmPane, whole_button);
  gtk_widget_class_bind_template_callback (widget_class, on_mapping_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_focus);
}

static void
tfsm_pane_init (TfsmPane *self)
{
  /* A result with more states could be saved, but never opened again. */
  self->options = (TfsmViewOptions){ .unfoldings = tfsm_unfoldings_new (),
                                     .for_screen = TRUE,
                                     .max_states = TFSM_MAX_FILE_STATES };
  gtk_widget_init_template (GTK_WIDGET (self));
  self->canvas = tfsm_canvas_editor_get_canvas (self->editor);
  self->links = tfsm_canvas_links_attach (self->canvas);
  g_signal_connect_object (self->links, "selected", G_CALLBACK (show_selection), self,
                           G_CONNECT_SWAPPED);
  tfsm_pane_add_actions (self);

  self->document_signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->document_signals, "changed", G_CALLBACK (tfsm_pane_refresh),
                                  self);
  g_signal_group_connect_swapped (self->document_signals, "selected", G_CALLBACK (update_links),
                                  self);
}
