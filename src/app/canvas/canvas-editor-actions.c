/* Every command of the canvas, as a named action, and its keys. */
#include "app/canvas/canvas-editor-private.h"
#include "app/dialogs/messages.h"
#include "app/documents/document-layout.h"
#include "app/documents/workspace.h"
#include "app/typing-guard.h"
#include "diagram/layout/orient.h"
#include "diagram/layout/placement.h"
#include "edit/alignment.h"
#include "edit/clipboard.h"
#include "edit/commands.h"
#include "edit/gestures/navigation.h"

#include <glib/gi18n.h>

static const char *const tool_names[] = {
  [TFSM_TOOL_SELECT] = "select",
  [TFSM_TOOL_STATE] = "state",
  [TFSM_TOOL_TRANSITION] = "transition",
  [TFSM_TOOL_TIMEOUT] = "timeout",
};

static TfsmBuffer *
buffer_of (TfsmCanvasEditor *self)
{
  return self->gestures->buffer;
}

static void
show_tool (TfsmCanvasEditor *self)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), "tool")),
      g_variant_new_string (tool_names[self->gestures->tool]));
}

static void
choose_tool (TfsmCanvasEditor *self, TfsmTool tool)
{
  tfsm_gestures_cancel (self->gestures);
  self->gestures->tool = tool;
  show_tool (self);
}

/* The state that keys work from: the one aimed at, or that of the selection. */
static TfsmId
current_state (TfsmCanvasEditor *self)
{
  TfsmItem item = tfsm_selection_first (buffer_of (self)->selection);

  if (tfsm_gestures_is_aiming (self->gestures))
    return self->gestures->aim == TFSM_NONE ? self->gestures->anchor : self->gestures->aim;
  return item.kind == TFSM_ITEM_EDGE
             ? tfsm_machine_edge (buffer_of (self)->machine, item.id)->source
             : item.id;
}

/* Where the user is working, in the scene: at the pointer, or else in the middle of the canvas. */
static TfsmPoint
current_place (TfsmCanvasEditor *self)
{
  GtkWidget *canvas = GTK_WIDGET (self->canvas);
  TfsmPoint middle = { gtk_widget_get_width (canvas) / 2.0, gtk_widget_get_height (canvas) / 2.0 };

  return tfsm_viewport_to_scene (
      tfsm_canvas_get_viewport (self->canvas),
      self->pointer_inside || gtk_widget_get_visible (GTK_WIDGET (self->menu)) ? self->pointer
                                                                               : middle);
}

static TfsmPrompt *
add_state (TfsmCanvasEditor *self)
{
  TfsmGestures *gestures = self->gestures;
  TfsmId near = current_state (self);
  TfsmPoint place =
      near == TFSM_NONE
          ? tfsm_snap (gestures->scene, NULL, tfsm_new_node (current_place (self)), 1, FALSE).centre
          : tfsm_find_free_place (gestures->scene, gestures->scene->nodes[near].centre);

  if (!tfsm_gestures_is_aiming (gestures))
    return tfsm_prompt_new_state (gestures->buffer, place);
  tfsm_gestures_aim (gestures, TFSM_NONE, place);
  return tfsm_gestures_finish (gestures);
}

static TfsmPrompt *
add_transition (TfsmCanvasEditor *self)
{
  if (!tfsm_gestures_begin (self->gestures, TFSM_GESTURE_TRANSITION))
    choose_tool (self, TFSM_TOOL_TRANSITION);
  return NULL;
}

static TfsmPrompt *
add_timeout (TfsmCanvasEditor *self)
{
  if (!tfsm_gestures_begin (self->gestures, TFSM_GESTURE_TIMEOUT))
    choose_tool (self, TFSM_TOOL_TIMEOUT);
  return NULL;
}

static TfsmPrompt *
change_target (TfsmCanvasEditor *self)
{
  tfsm_gestures_begin (self->gestures, TFSM_GESTURE_HEAD);
  return NULL;
}

static TfsmPrompt *
change_source (TfsmCanvasEditor *self)
{
  tfsm_gestures_begin (self->gestures, TFSM_GESTURE_TAIL);
  return NULL;
}

static TfsmPrompt *
rename_item (TfsmCanvasEditor *self)
{
  return tfsm_prompt_new (buffer_of (self), tfsm_selection_first (buffer_of (self)->selection));
}

static TfsmPrompt *
confirm (TfsmCanvasEditor *self)
{
  if (tfsm_gestures_is_aiming (self->gestures))
    return tfsm_gestures_finish (self->gestures);
  return tfsm_selection_is_empty (buffer_of (self)->selection) ? NULL : rename_item (self);
}

/* Escape takes one step back each time: from the gesture, from the tool, from the selection. */
static TfsmPrompt *
cancel (TfsmCanvasEditor *self)
{
  if (tfsm_gestures_cancel (self->gestures))
    return NULL;
  if (self->gestures->tool != TFSM_TOOL_SELECT)
    choose_tool (self, TFSM_TOOL_SELECT);
  else
    tfsm_buffer_select (buffer_of (self), tfsm_selection_new ());
  return NULL;
}

static TfsmPrompt *
make_initial (TfsmCanvasEditor *self)
{
  tfsm_set_initial (buffer_of (self), tfsm_selection_first (buffer_of (self)->selection).id);
  return NULL;
}

static TfsmPrompt *
copy (TfsmCanvasEditor *self)
{
  g_autofree char *text = tfsm_copy (buffer_of (self));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  return NULL;
}

static TfsmPrompt *
cut (TfsmCanvasEditor *self)
{
  copy (self);
  tfsm_delete_selection (buffer_of (self));
  return NULL;
}

static void
paste_text (TfsmCanvasEditor *self, const char *text, const TfsmPoint *near)
{
  g_autoptr (GError) error = NULL;

  if (tfsm_paste (buffer_of (self), text, near, &error))
    g_signal_emit_by_name (self->document, "reveal");
  else
    tfsm_show_error (GTK_WIDGET (self), _ ("Could Not Paste"), error->message);
}

static void
on_clipboard_text (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (TfsmCanvasEditor) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (!self->gestures || !self->gestures->scene || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (text && g_utf8_validate (text, -1, NULL))
    paste_text (self, text, (TfsmPoint[]){ current_place (self) });
  else
    tfsm_show_toast (GTK_WIDGET (self), _ ("There is no text on the clipboard"));
}

static TfsmPrompt *
paste (TfsmCanvasEditor *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL,
                                 on_clipboard_text, g_object_ref (self));
  return NULL;
}

static TfsmPrompt *
duplicate (TfsmCanvasEditor *self)
{
  g_autofree char *text = tfsm_copy (buffer_of (self));

  paste_text (self, text, NULL);
  return NULL;
}

static TfsmPrompt *
arrange (TfsmCanvasEditor *self)
{
  tfsm_document_arrange (self->document);
  return NULL;
}

static TfsmPrompt *
show_menu (TfsmCanvasEditor *self)
{
  TfsmItem item = tfsm_selection_first (buffer_of (self)->selection);
  TfsmPoint place = item.id == TFSM_NONE
                        ? current_place (self)
                        : tfsm_rect_centre (tfsm_item_bounds (self->gestures->scene, item));

  self->pointer = tfsm_viewport_to_widget (tfsm_canvas_get_viewport (self->canvas), place);
  tfsm_canvas_editor_show_menu (self, self->pointer);
  return NULL;
}

typedef enum
{
  NEEDS_NOTHING,
  NEEDS_STATES,
  NEEDS_SELECTION,
  NEEDS_ONE_STATE,
  NEEDS_TWO_STATES,
  NEEDS_THREE_STATES,
  NEEDS_ONE_ARROW,
  NEEDS_EDGES,
  NEEDS_ONE_THING, /* a state, or edges of one arrow */
} Need;

typedef struct
{
  const char *name;
  const char *keys;
  Need need;
  TfsmPrompt *(*run) (TfsmCanvasEditor *self); /* one of these two */
  void (*edit) (TfsmBuffer *buffer);
} Command;

static const Command commands[] = {
  { "add-state", "n|Insert", NEEDS_NOTHING, add_state },
  { "add-transition", "t", NEEDS_NOTHING, add_transition },
  { "add-timeout", "o", NEEDS_NOTHING, add_timeout },
  { "change-target", "r", NEEDS_ONE_ARROW, change_target },
  { "change-source", "<Shift>r", NEEDS_ONE_ARROW, change_source },
  { "rename", "F2", NEEDS_ONE_THING, rename_item },
  { "confirm", "Return|KP_Enter", NEEDS_NOTHING, confirm },
  { "cancel", "Escape", NEEDS_NOTHING, cancel },
  { "make-initial", "i", NEEDS_ONE_STATE, make_initial },
  { "copy", "<Control>c", NEEDS_SELECTION, copy },
  { "cut", "<Control>x", NEEDS_SELECTION, cut },
  { "paste", "<Control>v", NEEDS_NOTHING, paste },
  { "duplicate", "<Control>d", NEEDS_SELECTION, duplicate },
  { "arrange", "<Control>l", NEEDS_STATES, arrange },
  { "menu", "Menu|<Shift>F10", NEEDS_NOTHING, show_menu },
  { "select-all", "<Control>a", NEEDS_STATES, NULL, tfsm_select_all },
  { "delete", "Delete|BackSpace|KP_Delete", NEEDS_SELECTION, NULL, tfsm_delete_selection },
  { "reset-edges", "a", NEEDS_EDGES, NULL, tfsm_reset_edges },
  { "align-row", "h", NEEDS_TWO_STATES, NULL, tfsm_align_in_a_row },
  { "align-column", "<Shift>h", NEEDS_TWO_STATES, NULL, tfsm_align_in_a_column },
  { "distribute-across", "d", NEEDS_THREE_STATES, NULL, tfsm_distribute_across },
  { "distribute-down", "<Shift>d", NEEDS_THREE_STATES, NULL, tfsm_distribute_down },
};

/* Returns whether the drawing can be edited, now that any typing is over. */
static gboolean
take_over (TfsmCanvasEditor *self)
{
  if (!tfsm_finish_typing (self))
    return FALSE;
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  tfsm_canvas_hold (self->canvas);
  return self->gestures->scene != NULL;
}

static void
on_command (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TfsmCanvasEditor *self = data;
  const Command *command = g_object_get_data (G_OBJECT (action), "command");

  if (command->run == cancel && tfsm_workspace_cancel_typing (tfsm_workspace_of (data)))
    return;
  if (!take_over (self) || !g_action_get_enabled (G_ACTION (action)))
    return;
  if (command->edit)
    command->edit (buffer_of (self));
  if (command->need == NEEDS_TWO_STATES || command->need == NEEDS_THREE_STATES)
    g_signal_emit_by_name (self->document, "reveal");
  tfsm_canvas_editor_follow (self, command->run ? command->run (self) : NULL);
}

static void
on_tool (GSimpleAction *action, GVariant *name, gpointer self)
{
  for (TfsmTool tool = 0; tool < G_N_ELEMENTS (tool_names); tool++)
    if (g_str_equal (tool_names[tool], g_variant_get_string (name, NULL)) && take_over (self))
      choose_tool (self, tool);
  tfsm_canvas_editor_follow (self, NULL);
}

static void
go_to (TfsmCanvasEditor *self, TfsmItem item, gboolean extend)
{
  TfsmSelection *selection =
      extend ? tfsm_selection_copy (buffer_of (self)->selection) : tfsm_selection_new ();

  if (item.id != TFSM_NONE)
    tfsm_canvas_reveal (self->canvas, tfsm_item_bounds (self->gestures->scene, item));
  if (tfsm_gestures_is_aiming (self->gestures))
    {
      tfsm_gestures_aim (self->gestures, item.id, self->gestures->pointer.at);
      tfsm_selection_free (selection);
      return;
    }
  tfsm_selection_set (selection, item, TRUE);
  tfsm_buffer_select (buffer_of (self), selection);
}

/* Tab goes through the states and edges, and after the last of them on to the next control. */
static gboolean
on_tab (TfsmCanvasEditor *self, gboolean backwards)
{
  guint count = self->gestures->scene->n_nodes;
  TfsmItem next = tfsm_next_item (buffer_of (self)->machine,
                                  tfsm_selection_first (buffer_of (self)->selection), backwards);

  if (tfsm_gestures_is_aiming (self->gestures))
    next = tfsm_state_item ((current_state (self) + (backwards ? count - 1 : 1)) % count);
  go_to (self, next, FALSE);
  return next.id != TFSM_NONE;
}

static gboolean
on_arrow_key (TfsmCanvasEditor *self, TfsmPoint direction, GdkModifierType keys)
{
  TfsmScene *scene = self->gestures->scene;
  TfsmId state = current_state (self);
  TfsmPoint way =
      tfsm_point_along ((TfsmPoint){ 0, 0 }, direction, keys & GDK_SHIFT_MASK ? 1 : TFSM_GRID_STEP);
  guint series = self->nudges;

  if (keys & GDK_CONTROL_MASK || tfsm_gestures_is_aiming (self->gestures))
    {
      TfsmId next = tfsm_state_towards (
          scene, state == TFSM_NONE ? current_place (self) : scene->nodes[state].centre, direction);

      if (next != TFSM_NONE)
        go_to (self, tfsm_state_item (next), (keys & GDK_SHIFT_MASK) != 0);
      return GDK_EVENT_STOP;
    }
  if (state == TFSM_NONE)
    return GDK_EVENT_PROPAGATE;

  tfsm_canvas_hold (self->canvas);
  (keys & GDK_ALT_MASK ? tfsm_nudge_labels : tfsm_nudge) (buffer_of (self), way, series);
  self->nudges = series;
  if (self->gestures->scene)
    tfsm_canvas_reveal (self->canvas,
                        tfsm_item_bounds (self->gestures->scene,
                                          tfsm_selection_first (buffer_of (self)->selection)));
  return GDK_EVENT_STOP;
}

static gboolean
on_key (TfsmCanvasEditor *self, guint key, guint code, GdkModifierType keys)
{
  static const TfsmPoint directions[] = { { -1, 0 }, { 0, -1 }, { 1, 0 }, { 0, 1 } };
  gboolean handled = FALSE;

  if (!self->gestures || !self->gestures->scene)
    return GDK_EVENT_PROPAGATE;
  if ((key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab
       || (key >= GDK_KEY_Left && key <= GDK_KEY_Down))
      && !tfsm_finish_typing (self))
    return GDK_EVENT_STOP;
  if ((key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab) && !(keys & GDK_CONTROL_MASK))
    handled = on_tab (self, key == GDK_KEY_ISO_Left_Tab);
  else if (key >= GDK_KEY_Left && key <= GDK_KEY_Down)
    handled = on_arrow_key (self, directions[key - GDK_KEY_Left], keys);
  tfsm_canvas_editor_follow (self, NULL);
  return handled;
}

static void
add_shortcut (GtkEventController *controller,
              const char *keys,
              const char *name,
              const char *argument)
{
  g_autofree char *action = g_strconcat ("editor.", name, NULL);
  GtkShortcut *shortcut =
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys), gtk_named_action_new (action));

  if (argument)
    gtk_shortcut_set_arguments (shortcut, g_variant_new_string (argument));
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
}

void
tfsm_canvas_editor_add_actions (TfsmCanvasEditor *self)
{
  static const GActionEntry tool = { "tool", on_tool, "s", "'select'" };
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), &tool, 1, self);
  add_shortcut (shortcuts, "v", "tool", tool_names[TFSM_TOOL_SELECT]);
  add_shortcut (shortcuts, "s", "tool", tool_names[TFSM_TOOL_STATE]);
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (command->name, NULL);
      g_auto (GStrv) alternatives = g_strsplit (command->keys, "|", -1);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) command);
      g_signal_connect (action, "activate", G_CALLBACK (on_command), self);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
      for (char **alternative = alternatives; *alternative; alternative++)
        add_shortcut (shortcuts, *alternative, command->name, NULL);
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "editor", G_ACTION_GROUP (self->actions));
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), shortcuts);
  tfsm_canvas_editor_update_actions (self);
}

static gboolean
is_met (const TfsmGestures *gestures, Need need)
{
  const TfsmSelection *selection = gestures->buffer->selection;

  switch (need)
    {
    case NEEDS_STATES:
      return gestures->scene->n_nodes > 0;
    case NEEDS_SELECTION:
      return !tfsm_selection_is_empty (selection);
    case NEEDS_ONE_STATE:
      return tfsm_selection_count (selection, TFSM_ITEM_STATE) == 1;
    case NEEDS_TWO_STATES:
      return tfsm_selection_count (selection, TFSM_ITEM_STATE) >= 2;
    case NEEDS_THREE_STATES:
      return tfsm_selection_count (selection, TFSM_ITEM_STATE) >= 3;
    case NEEDS_ONE_ARROW:
      return tfsm_selected_arrow (gestures->scene, selection) != TFSM_NONE;
    case NEEDS_ONE_THING:
      return tfsm_selection_count (selection, TFSM_ITEM_STATE) == 1
             || tfsm_selected_arrow (gestures->scene, selection) != TFSM_NONE;
    case NEEDS_EDGES:
      return tfsm_selection_count (selection, TFSM_ITEM_EDGE) > 0;
    default:
      return TRUE;
    }
}

void
tfsm_canvas_editor_update_actions (TfsmCanvasEditor *self)
{
  GActionMap *actions = G_ACTION_MAP (self->actions);
  gboolean editable = self->gestures && self->gestures->scene;

  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (actions, "tool")),
                               editable);
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (actions, command->name)),
        editable && is_met (self->gestures, command->need));
  if (editable)
    show_tool (self);
}
