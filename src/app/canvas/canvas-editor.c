#include "app/canvas/canvas-editor-private.h"

#include "app/canvas/banner.h"
#include "edit/feedback.h"

#include <glib/gi18n.h>

#define FASTEST_SCROLL 18.0

G_DEFINE_FINAL_TYPE (TfsmBoard, tfsm_board, GTK_TYPE_BOX)

static gboolean
can_edit (TfsmBoard *self)
{
  return self->editor && self->editor->scene;
}

static void
on_paint (TfsmBoard *self, cairo_t *cr, TfsmMarks *marks)
{
  if (can_edit (self) && self->editor->scene == tfsm_canvas_get_scene (self->canvas))
    tfsm_paint_editor (cr, gtk_widget_get_scale_factor (GTK_WIDGET (self)), self->editor, marks,
                       tfsm_current_palette ());
  else
    tfsm_paint_scene (cr, tfsm_canvas_get_scene (self->canvas), marks, tfsm_current_palette ());
}

static const char *
hint_for (const TfsmEditor *editor)
{
  if (tfsm_editor_is_aiming (editor) && !editor->held)
    return _ ("Click a state, or choose one with Tab and press Enter. N makes a new one.");
  if (editor->gesture == TFSM_GESTURE_START)
    return _ ("Drop on the state that is to be the initial one.");
  if (tfsm_editor_is_aiming (editor))
    return _ ("Drop on a state, or on empty space for a new one. Escape cancels.");
  if (editor->gesture == TFSM_GESTURE_MOVE)
    return _ ("Hold Ctrl to move without snapping.");
  if (editor->tool == TFSM_TOOL_STATE)
    return _ ("Click empty space to add a state.");
  if (editor->tool != TFSM_TOOL_SELECT)
    return _ ("Drag from one state to another, or click them in turn.");
  if (editor->scene->n_nodes > 0 && editor->scene->machine->edges->len == 0)
    return _ ("Drag from the rim of a state to another, or back to itself, for a transition.");
  return NULL;
}

void
tfsm_board_follow (TfsmBoard *self, TfsmPrompt *prompt)
{
  const char *hint = can_edit (self) && self->roomy ? hint_for (self->editor) : NULL;

  if (prompt)
    tfsm_typing_begin (self->typing, self->canvas, prompt);
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
  tfsm_canvas_set_tool (self->canvas, can_edit (self) ? tfsm_editor_cursor (self->editor) : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
on_selected (TfsmBoard *self)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (self->document);
  g_autofree char *selected = tfsm_selection_describe (buffer->selection, buffer->machine);
  const char *title = tfsm_document_get_title (self->document);
  g_autofree char *name = *selected
                              ? g_strdup_printf (_ ("Diagram of %s, selected: %s"), title, selected)
                              : g_strdup_printf (_ ("Diagram of %s"), title);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  self->nudges = tfsm_history_new_series ();
  tfsm_board_update_actions (self);
  tfsm_board_follow (self, NULL);
}

static void
on_changed (TfsmBoard *self)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (self->document);

  tfsm_editor_sync (self->editor);
  tfsm_typing_drop (self->typing, FALSE);
  tfsm_canvas_set_scene (self->canvas, buffer->scene);
  gtk_widget_set_opacity (GTK_WIDGET (self->canvas), buffer->unreadable ? 0.5 : 1);
  gtk_widget_set_visible (self->first_steps, can_edit (self) && buffer->machine->states->len == 0);
  on_selected (self);
}

static void
on_reveal (TfsmBoard *self)
{
  TfsmItem item = tfsm_selection_first (self->editor->buffer->selection);

  if (can_edit (self) && item.id != TFSM_NONE)
    tfsm_canvas_reveal (self->canvas, tfsm_item_bounds (self->editor->scene, item));
}

static void
on_flush (TfsmBoard *self)
{
  tfsm_typing_accept (self->typing);
}

static void
on_arranged (TfsmBoard *self)
{
  tfsm_canvas_fit (self->canvas);
}

static TfsmPointer
pointer_at (TfsmBoard *self, double x, double y, gpointer controller)
{
  const TfsmViewport *viewport = tfsm_canvas_get_viewport (self->canvas);
  TfsmPointer pointer = self->editor->pointer;

  self->pointer = (TfsmPoint){ x, y };
  pointer.at = tfsm_viewport_to_scene (viewport, self->pointer);
  pointer.zoom = viewport->zoom;
  if (controller)
    {
      pointer.extend =
          (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0;
      pointer.loose =
          (gtk_event_controller_get_current_event_state (controller) & GDK_CONTROL_MASK) != 0;
    }
  return pointer;
}

static double
overshoot (double position, int size)
{
  return CLAMP ((position - CLAMP (position, 0, size)) / 3, -FASTEST_SCROLL, FASTEST_SCROLL);
}

/* A drag beyond the edge of the canvas scrolls it. */
static gboolean
on_scroll_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  TfsmBoard *self = TFSM_BOARD (widget);
  GtkWidget *canvas = GTK_WIDGET (self->canvas);
  TfsmPoint way = { overshoot (self->pointer.x, gtk_widget_get_width (canvas)),
                    overshoot (self->pointer.y, gtk_widget_get_height (canvas)) };

  if (!can_edit (self) || !self->editor->held || self->editor->gesture <= TFSM_GESTURE_PRESSED
      || (way.x == 0 && way.y == 0))
    {
      self->scroll_tick = 0;
      return G_SOURCE_REMOVE;
    }
  tfsm_canvas_pan (self->canvas, -way.x, -way.y);
  tfsm_editor_move (self->editor, pointer_at (self, self->pointer.x, self->pointer.y, NULL));
  return G_SOURCE_CONTINUE;
}

static void
on_motion (TfsmBoard *self, double x, double y, GtkEventController *controller)
{
  /* GTK repeats the last position when widgets change, which must not undo a choice by keyboard. */
  if (!can_edit (self) || (self->pointer_inside && x == self->pointer.x && y == self->pointer.y))
    return;

  TfsmHit before = self->editor->hover;
  self->pointer_inside = TRUE;
  tfsm_editor_move (self->editor, pointer_at (self, x, y, controller));
  if (self->editor->gesture != TFSM_GESTURE_NONE && !self->scroll_tick)
    self->scroll_tick =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), on_scroll_tick, NULL, NULL);
  if (self->editor->gesture != TFSM_GESTURE_NONE || before.kind != TFSM_HIT_NOTHING
      || self->editor->hover.kind != TFSM_HIT_NOTHING)
    tfsm_board_follow (self, NULL);
}

static void
on_leave (TfsmBoard *self)
{
  self->pointer_inside = FALSE;
  if (!can_edit (self))
    return;
  tfsm_editor_leave (self->editor);
  tfsm_board_follow (self, NULL);
}

void
tfsm_board_show_menu (TfsmBoard *self, TfsmPoint point)
{
  TfsmItem item = tfsm_selection_first (self->editor->buffer->selection);
  GMenuModel *model = item.kind == TFSM_ITEM_EDGE ? self->edge_menu : self->state_menu;

  gtk_widget_translate_coordinates (GTK_WIDGET (self->canvas), GTK_WIDGET (self), point.x, point.y,
                                    &point.x, &point.y);
  gtk_popover_menu_set_menu_model (self->menu, item.id == TFSM_NONE ? self->canvas_menu : model);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu),
                               &(GdkRectangle){ (int) point.x, (int) point.y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

static void
press_for_menu (TfsmBoard *self, TfsmPointer pointer)
{
  TfsmEditor *editor = self->editor;

  if (tfsm_editor_cancel (editor))
    return;
  tfsm_editor_move (editor, pointer);
  if (!tfsm_selection_has (editor->buffer->selection, editor->hover.item))
    {
      TfsmSelection *selection = tfsm_selection_new ();

      tfsm_select_hit (selection, editor->scene, editor->hover, TRUE);
      tfsm_buffer_select (editor->buffer, selection);
    }
  tfsm_board_show_menu (self, self->pointer);
}

static void
on_pressed (TfsmBoard *self, int count, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  TfsmPrompt *prompt = NULL;

  if (!can_edit (self) || button == GDK_BUTTON_MIDDLE || tfsm_canvas_is_panning (self->canvas))
    return;

  /* A label that cannot be read is not thrown away by a click beside it. */
  if (!tfsm_typing_accept (self->typing))
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      gtk_widget_child_focus (GTK_WIDGET (self->typing), GTK_DIR_TAB_FORWARD);
      return;
    }
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  tfsm_canvas_hold (self->canvas);
  if (!can_edit (self))
    return;
  if (button == GDK_BUTTON_SECONDARY)
    press_for_menu (self, pointer_at (self, x, y, gesture));
  else if (button == GDK_BUTTON_PRIMARY)
    prompt =
        tfsm_editor_press (self->editor, pointer_at (self, x, y, gesture), count % 2 == 0 ? 2 : 1);
  tfsm_board_follow (self, prompt);
}

static void
on_dragged (TfsmBoard *self, double x, double y, GtkGestureDrag *gesture)
{
  TfsmPoint start = { 0, 0 };

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  on_motion (self, start.x + x, start.y + y, GTK_EVENT_CONTROLLER (gesture));
}

static void
on_released (TfsmBoard *self)
{
  if (can_edit (self))
    tfsm_board_follow (self, tfsm_editor_release (self->editor));
}

static void
on_drag_cancelled (TfsmBoard *self)
{
  if (can_edit (self) && self->editor->held)
    tfsm_editor_cancel (self->editor);
}

static void
on_unmap (TfsmBoard *self)
{
  tfsm_typing_accept (self->typing);
  if (self->editor)
    tfsm_editor_cancel (self->editor);
}

void
tfsm_board_set_document (TfsmBoard *self, TfsmDocument *document)
{
  tfsm_typing_accept (self->typing);
  tfsm_typing_drop (self->typing, TRUE);
  g_clear_pointer (&self->editor, tfsm_editor_free);
  g_signal_group_set_target (self->signals, document);
  tfsm_banner_set_document (TFSM_BANNER (self->banner), document);
  g_set_object (&self->document, document);
  gtk_widget_set_visible (self->tools, document != NULL);
  gtk_widget_set_visible (self->first_steps, FALSE);
  gtk_widget_set_opacity (GTK_WIDGET (self->canvas), 1);
  if (document)
    {
      self->editor = tfsm_editor_new (tfsm_document_get_buffer (document));
      on_changed (self);
    }
  tfsm_board_update_actions (self);
  tfsm_board_follow (self, NULL);
}

TfsmCanvas *
tfsm_board_get_canvas (TfsmBoard *self)
{
  return self->canvas;
}

void
tfsm_board_set_roomy (TfsmBoard *self)
{
  self->roomy = TRUE;
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->body), GTK_ORIENTATION_VERTICAL);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->tools), GTK_ORIENTATION_HORIZONTAL);
  for (GtkWidget *tool = gtk_widget_get_first_child (self->tools); tool;
       tool = gtk_widget_get_next_sibling (tool))
    gtk_widget_set_visible (gtk_widget_get_last_child (gtk_button_get_child (GTK_BUTTON (tool))),
                            TRUE);
}

static void
tfsm_board_dispose (GObject *object)
{
  TfsmBoard *self = TFSM_BOARD (object);

  g_clear_object (&self->signals);
  g_clear_pointer (&self->editor, tfsm_editor_free);
  g_clear_object (&self->actions);
  G_OBJECT_CLASS (tfsm_board_parent_class)->dispose (object);
  g_clear_object (&self->document);
}

static void
tfsm_board_class_init (TfsmBoardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_board_dispose;
  g_type_ensure (TFSM_TYPE_BANNER);
  g_type_ensure (TFSM_TYPE_CANVAS);
  g_type_ensure (TFSM_TYPE_TYPING);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/canvas/canvas-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, banner);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, body);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, tools);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, canvas);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, typing);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, first_steps);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, hint);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, state_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, edge_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmBoard, canvas_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_paint);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_dragged);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_cancelled);
  gtk_widget_class_bind_template_callback (widget_class, on_unmap);
}

static void
tfsm_board_init (TfsmBoard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_board_add_actions (self);
  g_signal_connect_object (self->canvas, "moved", G_CALLBACK (gtk_widget_queue_allocate),
                           self->typing, G_CONNECT_SWAPPED);

  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (on_changed), self);
  g_signal_group_connect_swapped (self->signals, "selected", G_CALLBACK (on_selected), self);
  g_signal_group_connect_swapped (self->signals, "reveal", G_CALLBACK (on_reveal), self);
  g_signal_group_connect_swapped (self->signals, "flush", G_CALLBACK (on_flush), self);
  g_signal_group_connect_swapped (self->signals, "arranged", G_CALLBACK (on_arranged), self);
}
