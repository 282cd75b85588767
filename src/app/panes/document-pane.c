#include "app/panes/document-pane.h"

#include "app/canvas/canvas-changes.h"
#include "app/canvas/canvas-editor.h"
#include "app/canvas/canvas-links.h"
#include "app/canvas/canvas-misses.h"
#include "app/documents/document-layout.h"
#include "app/documents/workspace.h"
#include "core/model/summary.h"

struct _TfsmDocumentPane
{
  TfsmPane parent_instance;

  TfsmCanvasEditor *editor;
  TfsmCanvasLinks *links;
  TfsmResultView *part; /* visible in place of the editor, or not at all */

  TfsmDocument *document;
  GSignalGroup *signals;
};

G_DEFINE_FINAL_TYPE (TfsmDocumentPane, tfsm_document_pane, TFSM_TYPE_PANE)

static TfsmBuffer *
get_buffer (TfsmDocumentPane *self)
{
  return self->document ? tfsm_document_get_buffer (self->document) : NULL;
}

static void
describe (TfsmPane *pane, TfsmPaneContent *content)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (pane);
  TfsmResult *part = tfsm_result_view_get_result (self->part);
  const TfsmView *view = tfsm_result_view_get_view (self->part);

  content->canvas = part ? tfsm_result_view_get_canvas (self->part)
                         : tfsm_canvas_editor_get_canvas (self->editor);
  content->result = part ? self->part : NULL;
  content->options = tfsm_result_view_get_options (self->part);
  content->offers_opening = !self->document;
  if (!self->document)
    return;

  content->machine = get_buffer (self)->behaviour;
  content->title = g_strdup (tfsm_document_get_title (self->document));
  content->name = tfsm_document_get_stem (self->document);
  content->size = g_string_free (tfsm_summarize (content->machine), FALSE);
  content->busy = part ? tfsm_result_is_busy (part) : tfsm_document_lay_out (self->document);
  if (!part)
    tfsm_can_draw (content->machine, &content->error);
  else if (view && view->error)
    content->error = g_error_copy (view->error);
}

static const TfsmMachine *
get_exported (TfsmPane *pane)
{
  return get_buffer (TFSM_DOCUMENT_PANE (pane))->machine;
}

static const char *
get_selected (TfsmPane *pane)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (pane);
  TfsmItem item = tfsm_selection_first (get_buffer (self)->selection);

  if (tfsm_result_view_get_result (self->part))
    return tfsm_result_view_get_selected_state (self->part);
  return item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE
             ? tfsm_machine_state_name (get_buffer (self)->machine, item.id)
             : NULL;
}

static void
show_part (TfsmPane *pane)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (pane);
  gboolean is_part = tfsm_view_options_leave_out (tfsm_result_view_get_options (self->part));

  gtk_widget_set_visible (GTK_WIDGET (self->editor), !is_part);
  gtk_widget_set_visible (GTK_WIDGET (self->part), is_part);
  if (is_part && tfsm_result_view_get_result (self->part))
    tfsm_result_view_renew (self->part);
  else
    tfsm_result_view_show (self->part, TFSM_VIEW_MACHINE, is_part ? self->document : NULL, NULL);
}

static void
set_style (TfsmPane *pane, TfsmStyle style)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (pane);

  if (tfsm_result_view_get_result (self->part))
    {
      tfsm_result_view_get_options (self->part)->style = style;
      show_part (pane);
    }
  else if (tfsm_buffer_is_drawable (get_buffer (self)))
    tfsm_document_set_style (self->document, style);
}

static void
show_state (TfsmPane *pane, const char *name)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (pane);
  const TfsmBuffer *buffer = get_buffer (self);

  if (tfsm_result_view_get_result (self->part))
    tfsm_result_view_show_state (self->part, name);
  else if (tfsm_buffer_needs_scene (buffer))
    {
      tfsm_result_view_get_options (self->part)->centre = g_strdup (name);
      show_part (pane);
    }
  else
    tfsm_document_reveal (self->document,
                          tfsm_state_item (tfsm_names_find (buffer->machine->state_names, name)));
}

static void
on_selected (TfsmDocumentPane *self)
{
  tfsm_canvas_links_update (self->links, get_buffer (self), NULL);
}

static void
on_changed (TfsmDocumentPane *self)
{
  on_selected (self);
  tfsm_pane_refresh (TFSM_PANE (self));
}

static void
on_focus (TfsmDocumentPane *self)
{
  if (self->document)
    tfsm_workspace_set_current (tfsm_workspace_of (GTK_WIDGET (self)), self->document);
}

static void
on_mapping_changed (TfsmDocumentPane *self)
{
  tfsm_result_view_set_watched (self->part, gtk_widget_get_mapped (GTK_WIDGET (self)));
}

void
tfsm_document_pane_show (TfsmDocumentPane *self, TfsmDocument *document)
{
  if (document == self->document)
    return;

  /* The editor must hear of a change first, since the frame asks its canvas. */
  g_signal_group_set_target (self->signals, NULL);
  tfsm_canvas_links_update (self->links, NULL, NULL);
  tfsm_canvas_editor_set_document (self->editor, document);
  g_set_object (&self->document, document);
  g_signal_group_set_target (self->signals, document);

  tfsm_canvas_reset (tfsm_canvas_editor_get_canvas (self->editor));
  tfsm_result_view_show (self->part, TFSM_VIEW_MACHINE, NULL, NULL);
  show_part (TFSM_PANE (self));
  on_changed (self);
}

void
tfsm_document_pane_show_changes (TfsmDocumentPane *self, TfsmComparison *comparison, guint side)
{
  tfsm_canvas_show_changes (tfsm_canvas_editor_get_canvas (self->editor), comparison, side);
  tfsm_canvas_show_changes (tfsm_result_view_get_canvas (self->part), comparison, side);
}

void
tfsm_document_pane_show_misses (TfsmDocumentPane *self, TfsmDocumentSuite *suite)
{
  tfsm_canvas_show_misses (tfsm_canvas_editor_get_canvas (self->editor), suite);
  tfsm_canvas_show_misses (tfsm_result_view_get_canvas (self->part), suite);
}

void
tfsm_document_pane_link (TfsmDocumentPane *self, TfsmDocumentPane *other, gboolean linked)
{
  tfsm_canvas_link (tfsm_canvas_editor_get_canvas (self->editor),
                    tfsm_canvas_editor_get_canvas (other->editor), linked);
}

static void
tfsm_document_pane_set_property (GObject *object,
                                 guint id,
                                 const GValue *value,
                                 GParamSpec *property)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (object);

  if (!g_value_get_boolean (value))
    return;
  tfsm_canvas_editor_show_tool_names (self->editor);
  tfsm_canvas_links_set_alone (self->links);
}

static void
tfsm_document_pane_dispose (GObject *object)
{
  TfsmDocumentPane *self = TFSM_DOCUMENT_PANE (object);

  if (self->signals)
    tfsm_canvas_links_update (self->links, NULL, NULL);
  g_clear_object (&self->signals);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (tfsm_document_pane_parent_class)->dispose (object);
}

static void
tfsm_document_pane_class_init (TfsmDocumentPaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  TfsmPaneClass *pane_class = TFSM_PANE_CLASS (klass);

  object_class->dispose = tfsm_document_pane_dispose;
  object_class->set_property = tfsm_document_pane_set_property;
  g_object_class_install_property (
      object_class, 1, g_param_spec_boolean ("alone", NULL, NULL, FALSE, G_PARAM_WRITABLE));

  pane_class->describe = describe;
  pane_class->get_exported = get_exported;
  pane_class->show_state = show_state;
  pane_class->get_selected = get_selected;
  pane_class->show_part = show_part;
  pane_class->set_style = set_style;
}

static void
tfsm_document_pane_init (TfsmDocumentPane *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  self->editor = g_object_new (TFSM_TYPE_CANVAS_EDITOR, NULL);
  self->links = tfsm_canvas_links_attach (tfsm_canvas_editor_get_canvas (self->editor));
  self->part = g_object_new (TFSM_TYPE_RESULT_VIEW, "visible", FALSE, NULL);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->editor));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->part));
  tfsm_pane_set_child (TFSM_PANE (self), box);

  g_signal_connect_swapped (self->part, "changed", G_CALLBACK (tfsm_pane_refresh), self);
  g_signal_connect_after (self, "map", G_CALLBACK (on_mapping_changed), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (on_mapping_changed), NULL);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (on_focus), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);

  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (on_changed), self);
  g_signal_group_connect_swapped (self->signals, "selected", G_CALLBACK (on_selected), self);
  tfsm_pane_refresh (TFSM_PANE (self));
}
