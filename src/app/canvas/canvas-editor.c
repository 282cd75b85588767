#include "app/canvas/canvas-editor-private.h"

#include "app/canvas/banner.h"
#include "app/typing-guard.h"
#include "edit/gestures/feedback.h"

#include <glib/gi18n.h>

#define FASTEST_SCROLL 18.0

G_DEFINE_FINAL_TYPE (TfsmCanvasEditor, tfsm_canvas_editor, GTK_TYPE_BOX)

static gboolean
can_edit (TfsmCanvasEditor *self)
{
  return self->gestures && self->gestures->scene;
}

static void
on_paint (TfsmCanvasEditor *self, cairo_t *cr, TfsmMarks *marks)
{
  const TfsmScene *scene = tfsm_canvas_get_scene (self->canvas);
  int density = gtk_widget_get_scale_factor (GTK_WIDGET (self));

  if (can_edit (self))
    tfsm_paint_gestures (cr, self->cache, density, self->gestures, scene, marks,
                         tfsm_current_palette ());
  else
    tfsm_scene_cache_paint (self->cache, cr, density, scene, marks, tfsm_current_palette ());
}

static void
show_scene (TfsmCanvasEditor *self)
{
  TfsmScene *scene = tfsm_inline_entry_get_scene (self->entry);

  if (!scene && self->gestures)
    scene = self->gestures->buffer->scene;
  if (self->gestures)
    tfsm_gestures_sync (self->gestures);
  tfsm_canvas_set_scene (self->canvas, scene);
}

static const char *
hint_for (const TfsmGestures *gestures)
{
  if (tfsm_gestures_is_aiming (gestures) && !gestures->held)
    return _ ("Click a state, or choose one with Tab and press Enter. N makes a new one.");
  if (gestures->gesture == TFSM_GESTURE_START)
    return _ ("Drop on the state that is to be the initial one.");
  if (tfsm_gestures_is_aiming (gestures))
    return _ ("Drop on a state, or on empty space for a new one. Escape cancels.");
  if (gestures->gesture == TFSM_GESTURE_MOVE)
    return _ ("Hold Ctrl to move without snapping.");
  if (gestures->tool == TFSM_TOOL_STATE)
    return _ ("Click empty space to add a state.");
  if (gestures->tool != TFSM_TOOL_SELECT)
    return _ ("Drag from one state to another, or click them in turn.");
  if (gestures->scene->n_nodes > 0 && gestures->scene->machine->edges->len == 0)
    return _ ("Drag from the rim of a state to another, or back to itself, for a transition.");
  return NULL;
}

void
tfsm_canvas_editor_follow (TfsmCanvasEditor *self, TfsmPrompt *prompt)
{
  const char *hint = can_edit (self) && self->shows_hints ? hint_for (self->gestures) : NULL;

  if (prompt)
    {
      tfsm_inline_entry_begin (self->entry, self->canvas, prompt);
      show_scene (self);
    }
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
  tfsm_canvas_set_tool (self->canvas,
                        can_edit (self) ? tfsm_gestures_cursor (self->gestures) : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
on_selected (TfsmCanvasEditor *self)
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
  tfsm_canvas_editor_update_actions (self);
  tfsm_canvas_editor_follow (self, NULL);
}

static void
on_changed (TfsmCanvasEditor *self)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (self->document);

  tfsm_inline_entry_follow (self->entry);
  show_scene (self);
  gtk_widget_set_opacity (GTK_WIDGET (self->canvas), buffer->unreadable ? 0.5 : 1);
  gtk_widget_set_visible (self->first_steps, can_edit (self) && buffer->machine->states->len == 0);
  on_selected (self);
}

static void
on_reveal (TfsmCanvasEditor *self)
{
  const TfsmBuffer *buffer = self->gestures->buffer;

  if (!can_edit (self) || tfsm_selection_is_empty (buffer->selection))
    return;

  TfsmRect bounds = tfsm_selection_bounds (self->gestures->scene, buffer->selection);
  TfsmRect visible = tfsm_canvas_get_visible (self->canvas);
  if (buffer->is_chosen)
    tfsm_canvas_go_to (self->canvas, bounds);
  else if (tfsm_rect_width (bounds) > tfsm_rect_width (visible)
           || tfsm_rect_height (bounds) > tfsm_rect_height (visible))
    tfsm_canvas_fit (self->canvas);
  else
    tfsm_canvas_reveal (self->canvas, bounds);
}

static gboolean
on_finish_typing (TfsmCanvasEditor *self)
{
  return !tfsm_inline_entry_finish (self->entry);
}

static void
on_arranged (TfsmCanvasEditor *self)
{
  tfsm_canvas_fit (self->canvas);
}

static TfsmPointer
pointer_at (TfsmCanvasEditor *self, double x, double y, gpointer controller)
{
  const TfsmViewport *viewport = tfsm_canvas_get_viewport (self->canvas);
  TfsmPointer pointer = self->gestures->pointer;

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
  TfsmCanvasEditor *self = TFSM_CANVAS_EDITOR (widget);
  GtkWidget *canvas = GTK_WIDGET (self->canvas);
  TfsmPoint way = { overshoot (self->pointer.x, gtk_widget_get_width (canvas)),
                    overshoot (self->pointer.y, gtk_widget_get_height (canvas)) };

  if (!can_edit (self) || !self->gestures->held || self->gestures->gesture <= TFSM_GESTURE_PRESSED
      || (way.x == 0 && way.y == 0))
    {
      self->scroll_tick = 0;
      return G_SOURCE_REMOVE;
    }
  tfsm_canvas_pan (self->canvas, -way.x, -way.y);
  tfsm_gestures_move (self->gestures, pointer_at (self, self->pointer.x, self->pointer.y, NULL));
  return G_SOURCE_CONTINUE;
}

static void
on_motion (TfsmCanvasEditor *self, double x, double y, GtkEventController *controller)
{
  /* GTK repeats the last position when widgets change, which must not undo a choice by keyboard. */
  if (!can_edit (self) || (self->pointer_inside && x == self->pointer.x && y == self->pointer.y))
    return;

  TfsmHit before = self->gestures->hover;
  self->pointer_inside = TRUE;
  tfsm_gestures_move (self->gestures, pointer_at (self, x, y, controller));
  if (self->gestures->gesture != TFSM_GESTURE_NONE && !self->scroll_tick)
    self->scroll_tick =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), on_scroll_tick, NULL, NULL);
  if (self->gestures->gesture != TFSM_GESTURE_NONE || before.kind != TFSM_HIT_NOTHING
      || self->gestures->hover.kind != TFSM_HIT_NOTHING)
    tfsm_canvas_editor_follow (self, NULL);
}

static void
on_leave (TfsmCanvasEditor *self)
{
  self->pointer_inside = FALSE;
  if (!can_edit (self))
    return;
  tfsm_gestures_leave (self->gestures);
  tfsm_canvas_editor_follow (self, NULL);
}

void
tfsm_canvas_editor_show_menu (TfsmCanvasEditor *self, TfsmPoint point)
{
  TfsmItem item = tfsm_selection_first (self->gestures->buffer->selection);
  GMenuModel *model = item.kind == TFSM_ITEM_EDGE ? self->edge_menu : self->state_menu;

  gtk_widget_translate_coordinates (GTK_WIDGET (self->canvas), GTK_WIDGET (self), point.x, point.y,
                                    &point.x, &point.y);
  gtk_popover_menu_set_menu_model (self->menu, item.id == TFSM_NONE ? self->canvas_menu : model);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu),
                               &(GdkRectangle){ (int) point.x, (int) point.y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

static void
press_for_menu (TfsmCanvasEditor *self, TfsmPointer pointer)
{
  TfsmGestures *gestures = self->gestures;

  if (tfsm_gestures_cancel (gestures))
    return;
  tfsm_gestures_move (gestures, pointer);
  if (!tfsm_selection_has (gestures->buffer->selection, gestures->hover.item))
    {
      TfsmSelection *selection = tfsm_selection_new ();

      tfsm_select_hit (selection, gestures->scene, gestures->hover, TRUE);
      tfsm_buffer_select (gestures->buffer, selection);
    }
  tfsm_canvas_editor_show_menu (self, self->pointer);
}

static void
on_pressed (TfsmCanvasEditor *self, int count, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  TfsmPrompt *prompt = NULL;

  if (!can_edit (self) || button == GDK_BUTTON_MIDDLE || tfsm_canvas_is_panning (self->canvas))
    return;

  /* A label that cannot be read is not thrown away by a click beside it. */
  if (!tfsm_finish_typing (self))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  tfsm_canvas_hold (self->canvas);
  if (!can_edit (self))
    return;
  if (button == GDK_BUTTON_SECONDARY)
    press_for_menu (self, pointer_at (self, x, y, gesture));
  else if (button == GDK_BUTTON_PRIMARY)
    prompt = tfsm_gestures_press (self->gestures, pointer_at (self, x, y, gesture),
                                  count % 2 == 0 ? 2 : 1);
  tfsm_canvas_editor_follow (self, prompt);
}

static void
on_dragged (TfsmCanvasEditor *self, double x, double y, GtkGestureDrag *gesture)
{
  TfsmPoint start = { 0, 0 };

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  on_motion (self, start.x + x, start.y + y, GTK_EVENT_CONTROLLER (gesture));
}

static void
on_released (TfsmCanvasEditor *self)
{
  if (can_edit (self))
    tfsm_canvas_editor_follow (self, tfsm_gestures_release (self->gestures));
}

static void
on_drag_cancelled (TfsmCanvasEditor *self)
{
  if (can_edit (self) && self->gestures->held)
    tfsm_gestures_cancel (self->gestures);
}

static void
on_unmap (TfsmCanvasEditor *self)
{
  if (self->gestures)
    tfsm_gestures_cancel (self->gestures);
}

void
tfsm_canvas_editor_set_document (TfsmCanvasEditor *self, TfsmDocument *document)
{
  tfsm_inline_entry_cancel (self->entry);
  g_clear_pointer (&self->gestures, tfsm_gestures_free);
  g_signal_group_set_target (self->signals, document);
  tfsm_banner_set_document (TFSM_BANNER (self->banner), document);
  g_set_object (&self->document, document);
  gtk_widget_set_visible (self->tools, document != NULL);
  gtk_widget_set_visible (self->first_steps, FALSE);
  gtk_widget_set_opacity (GTK_WIDGET (self->canvas), 1);
  if (document)
    {
      self->gestures = tfsm_gestures_new (tfsm_document_get_buffer (document));
      on_changed (self);
    }
  else
    show_scene (self);
  tfsm_canvas_editor_update_actions (self);
  tfsm_canvas_editor_follow (self, NULL);
}

TfsmCanvas *
tfsm_canvas_editor_get_canvas (TfsmCanvasEditor *self)
{
  return self->canvas;
}

void
tfsm_canvas_editor_show_tool_names (TfsmCanvasEditor *self)
{
  self->shows_hints = TRUE;
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->body), GTK_ORIENTATION_VERTICAL);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->tools), GTK_ORIENTATION_HORIZONTAL);
  for (GtkWidget *tool = gtk_widget_get_first_child (self->tools); tool;
       tool = gtk_widget_get_next_sibling (tool))
    gtk_widget_set_visible (gtk_widget_get_last_child (gtk_button_get_child (GTK_BUTTON (tool))),
                            TRUE);
}

static void
tfsm_canvas_editor_dispose (GObject *object)
{
  TfsmCanvasEditor *self = TFSM_CANVAS_EDITOR (object);

  g_clear_object (&self->signals);
  g_clear_pointer (&self->gestures, tfsm_gestures_free);
  g_clear_object (&self->actions);
  g_clear_pointer (&self->cache, tfsm_scene_cache_free);
  G_OBJECT_CLASS (tfsm_canvas_editor_parent_class)->dispose (object);
  g_clear_object (&self->document);
}

static void
tfsm_canvas_editor_class_init (TfsmCanvasEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_canvas_editor_dispose;
  g_type_ensure (TFSM_TYPE_BANNER);
  g_type_ensure (TFSM_TYPE_CANVAS);
  g_type_ensure (TFSM_TYPE_INLINE_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/canvas/canvas-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, banner);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, body);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, tools);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, canvas);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, entry);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, first_steps);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, hint);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, state_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, edge_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmCanvasEditor, canvas_menu);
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
tfsm_canvas_editor_init (TfsmCanvasEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->cache = tfsm_scene_cache_new ();
  tfsm_canvas_editor_add_actions (self);
  g_signal_connect_swapped (self->entry, "closed", G_CALLBACK (show_scene), self);
  g_signal_connect_object (self->canvas, "moved", G_CALLBACK (gtk_widget_queue_allocate),
                           self->entry, G_CONNECT_SWAPPED);

  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (on_changed), self);
  g_signal_group_connect_swapped (self->signals, "selected", G_CALLBACK (on_selected), self);
  g_signal_group_connect_swapped (self->signals, "reveal", G_CALLBACK (on_reveal), self);
  g_signal_group_connect_swapped (self->signals, "finish-typing", G_CALLBACK (on_finish_typing),
                                  self);
  g_signal_group_connect_swapped (self->signals, "cancel-typing",
                                  G_CALLBACK (tfsm_inline_entry_cancel), self->entry);
  g_signal_group_connect_swapped (self->signals, "arranged", G_CALLBACK (on_arranged), self);
}
