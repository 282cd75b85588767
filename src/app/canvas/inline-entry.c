#include "app/canvas/inline-entry.h"

#include "app/dialogs/messages.h"
#include "app/typing-guard.h"
#include "core/util/error.h"
#include "edit/proposals.h"
#include "edit/scene-selection.h"

#include <glib/gi18n.h>
#include <string.h>

#define HELP_WIDTH 270
#define GAP 4
#define TOAST_ROOM 80
#define WIDEST_ENTRY_CHARS 56

struct _TfsmInlineEntry
{
  GtkWidget parent_instance;

  GtkWidget *entry;
  GtkWidget *help;
  GtkLabel *message;
  GtkListBox *completions;

  TfsmCanvas *canvas;
  TfsmPrompt *prompt;
  gboolean edited;      /* the user has changed the text, be it only there and back */
  TfsmPoint centre;     /* in the scene */
  gboolean above_curve; /* then the help goes above too, and leaves the edge in sight */
  gsize symbol_start;   /* the byte from which a completion replaces the text */
};

G_DEFINE_FINAL_TYPE (TfsmInlineEntry, tfsm_inline_entry, GTK_TYPE_WIDGET)

static guint closed_signal;

static const char *
typed (TfsmInlineEntry *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->entry));
}

/* Returns the prompt. The focus goes back to the canvas, unless it is on its way elsewhere. */
static TfsmPrompt *
close_entry (TfsmInlineEntry *self)
{
  TfsmPrompt *prompt = g_steal_pointer (&self->prompt);

  if (gtk_widget_get_state_flags (self->entry) & GTK_STATE_FLAG_FOCUS_WITHIN)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  tfsm_withdraw_refusal (self->entry);
  return prompt;
}

static gboolean
accept (TfsmInlineEntry *self, GError **error)
{
  if (!self->prompt)
    return TRUE;
  if (!tfsm_prompt_check (self->prompt, typed (self), NULL, error))
    return FALSE;

  g_autoptr (TfsmPrompt) prompt = close_entry (self);
  tfsm_prompt_accept (prompt, typed (self), NULL);
  g_signal_emit (self, closed_signal, 0);
  return TRUE;
}

/* Turning away accepts what was typed, but not a proposal that the user has not touched. */
static gboolean
hand_in (TfsmInlineEntry *self, GError **error)
{
  if (!self->prompt || self->prompt->source == TFSM_NONE || self->edited)
    return accept (self, error);
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_INVALID,
                       _ ("this label is only a proposal; Enter accepts it"));
  return FALSE;
}

gboolean
tfsm_inline_entry_finish (TfsmInlineEntry *self)
{
  g_autoptr (GError) error = NULL;

  if (hand_in (self, &error))
    return TRUE;

  double room = gtk_widget_get_height (GTK_WIDGET (self->canvas))
                - tfsm_viewport_to_widget (tfsm_canvas_get_viewport (self->canvas), self->centre).y;
  if (room < TOAST_ROOM)
    tfsm_canvas_pan (self->canvas, 0, room - TOAST_ROOM);
  tfsm_refuse_to_leave (self->entry, error->message);
  return FALSE;
}

gboolean
tfsm_inline_entry_cancel (TfsmInlineEntry *self)
{
  if (!self->prompt)
    return FALSE;
  tfsm_prompt_free (close_entry (self));
  g_signal_emit (self, closed_signal, 0);
  return TRUE;
}

TfsmScene *
tfsm_inline_entry_get_scene (TfsmInlineEntry *self)
{
  return self->prompt ? self->prompt->scene : NULL;
}

static gboolean
list_completions (TfsmInlineEntry *self)
{
  const TfsmPrompt *prompt = self->prompt;

  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->completions, 0));)
    gtk_list_box_remove (self->completions, GTK_WIDGET (row));
  if (prompt->item.kind == TFSM_ITEM_STATE || g_str_equal (typed (self), prompt->text))
    return FALSE;

  g_auto (GStrv) symbols =
      tfsm_complete_label (prompt->buffer->machine, typed (self), &self->symbol_start);
  for (char **symbol = symbols; *symbol; symbol++)
    gtk_list_box_append (self->completions,
                         g_object_new (GTK_TYPE_LABEL, "label", *symbol, "xalign", 0.0, "ellipsize",
                                       PANGO_ELLIPSIZE_END, NULL));
  return symbols[0] != NULL;
}

static const char *
hint (const TfsmPrompt *prompt)
{
  if (prompt->item.kind == TFSM_ITEM_STATE)
    return NULL;
  if (prompt->is_line)
    return _ ("A transition for each input in the list");
  if (prompt->source != TFSM_NONE && !prompt->is_new_edge)
    return _ ("This replaces the timeout that the state has");
  if (prompt->is_timeout && prompt->buffer->machine->kind == TFSM_TIMED)
    return _ ("How long the state waits: 2 or t=2\nWith an output: t=2/o");
  return prompt->buffer->machine->kind == TFSM_TIMED
             ? _ ("Transition: [0,1): i/o or x<1: i/o\nTimeout: t=2 or t=2/o")
             : _ ("Transition: i/o\nTime step: ½/½");
}

static void
on_changed (TfsmInlineEntry *self)
{
  g_autofree char *problem = NULL;
  g_autoptr (GError) error = NULL;

  if (!self->prompt)
    return;
  self->edited |= !g_str_equal (typed (self), self->prompt->text);
  tfsm_prompt_check (self->prompt, typed (self), &problem, &error);

  const char *complaint = error ? error->message : problem;
  const char *style = error ? "error" : problem ? "warning" : NULL;
  g_autofree char *message = complaint ? tfsm_sentence (complaint) : g_strdup (hint (self->prompt));
  int length = (int) g_utf8_strlen (typed (self), -1);

  gtk_label_set_text (self->message, message);
  gtk_widget_set_css_classes (GTK_WIDGET (self->message),
                              (const char *[]){ "caption", style, NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  message ? message : "", -1);
  gtk_widget_set_visible (GTK_WIDGET (self->completions), list_completions (self));
  gtk_widget_set_visible (self->help, message != NULL);
  gtk_widget_set_can_target (self->help, gtk_widget_get_visible (GTK_WIDGET (self->completions)));
  length =
      CLAMP (length + 1, self->prompt->item.kind == TFSM_ITEM_STATE ? 3 : 12, WIDEST_ENTRY_CHARS);
  gtk_editable_set_width_chars (GTK_EDITABLE (self->entry), length);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (self->entry), length);
}

static void
find_place (TfsmInlineEntry *self)
{
  const TfsmScene *scene = self->prompt->scene;
  TfsmItem item = self->prompt->item;

  self->centre = tfsm_rect_centre (tfsm_item_text_bounds (scene, item));
  self->above_curve =
      item.kind == TFSM_ITEM_EDGE
      && self->centre.y < tfsm_arrow_middle (&scene->arrows[scene->arrow_of_edge[item.id]]).y;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
tfsm_inline_entry_follow (TfsmInlineEntry *self)
{
  if (!self->prompt)
    return;
  if (tfsm_prompt_follow (self->prompt))
    {
      find_place (self);
      on_changed (self);
      return;
    }

  g_autofree char *text =
      g_strdup_printf (_ ("“%s” was not entered: what it was typed for has gone"), typed (self));
  tfsm_show_toast (GTK_WIDGET (self), text);
  tfsm_inline_entry_cancel (self);
}

void
tfsm_inline_entry_begin (TfsmInlineEntry *self, TfsmCanvas *canvas, TfsmPrompt *prompt)
{
  tfsm_inline_entry_cancel (self);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), prompt->text);
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
      prompt->item.kind == TFSM_ITEM_STATE ? _ ("State Name") : _ ("Edge Label"), -1);
  self->canvas = canvas;
  self->prompt = prompt;
  self->edited = FALSE;
  find_place (self);
  tfsm_canvas_reveal (canvas, tfsm_item_bounds (prompt->scene, prompt->item));
  on_changed (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (self->entry);
}

static void
complete (TfsmInlineEntry *self, GtkListBoxRow *row)
{
  g_autofree char *head = g_strndup (typed (self), self->symbol_start);
  const char *symbol = gtk_label_get_text (GTK_LABEL (gtk_list_box_row_get_child (row)));
  g_autofree char *text = g_strconcat (head, symbol, strchr (head, '/') ? "" : "/", NULL);

  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
}

static void
on_activate (TfsmInlineEntry *self)
{
  GtkListBoxRow *chosen = gtk_list_box_get_selected_row (self->completions);

  if (chosen)
    complete (self, chosen);
  if (!accept (self, NULL) && !chosen)
    gtk_widget_error_bell (self->entry);
}

static gboolean
on_key (TfsmInlineEntry *self, guint key)
{
  GtkListBoxRow *chosen = gtk_list_box_get_selected_row (self->completions);
  GtkListBoxRow *first = gtk_list_box_get_row_at_index (self->completions, 0);

  if (key == GDK_KEY_Escape)
    tfsm_inline_entry_cancel (self);
  else if (key == GDK_KEY_Tab && first)
    complete (self, chosen ? chosen : first);
  else if (key == GDK_KEY_Tab)
    on_activate (self);
  else if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    {
      int index =
          (chosen ? gtk_list_box_row_get_index (chosen) : -1) + (key == GDK_KEY_Down ? 1 : -1);

      gtk_list_box_select_row (self->completions,
                               gtk_list_box_get_row_at_index (self->completions, index));
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
accept_if_left (GtkWidget *self)
{
  if (gtk_widget_get_root (self) && !gtk_widget_get_focus_child (self))
    hand_in (TFSM_INLINE_ENTRY (self), NULL);
  g_object_unref (self);
}

/* Switching to another window is not leaving, and only afterwards can the two be told apart. */
static void
on_focus_left (TfsmInlineEntry *self)
{
  g_idle_add_once ((GSourceOnceFunc) accept_if_left, g_object_ref (self));
}

static gboolean
tfsm_inline_entry_contains (GtkWidget *widget, double x, double y)
{
  return FALSE;
}

static int
keep_inside (double centre, int size, int room)
{
  return MAX (0, MIN ((int) round (centre - size / 2.0), room - size));
}

static void
tfsm_inline_entry_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  TfsmInlineEntry *self = TFSM_INLINE_ENTRY (widget);
  TfsmPoint centre =
      tfsm_viewport_to_widget (tfsm_canvas_get_viewport (self->canvas), self->centre);
  GtkRequisition size;

  gtk_widget_get_preferred_size (self->entry, &size, NULL);
  GtkAllocation entry = { keep_inside (centre.x, size.width, width),
                          keep_inside (centre.y, size.height, height), size.width, size.height };
  gtk_widget_size_allocate (self->entry, &entry, -1);
  if (!gtk_widget_get_visible (self->help))
    return;

  GtkAllocation help = { .width = MAX (MIN (HELP_WIDTH, width), HELP_WIDTH / 2) };
  gtk_widget_measure (self->help, GTK_ORIENTATION_VERTICAL, help.width, NULL, &help.height, NULL,
                      NULL);
  help.x = keep_inside (centre.x, help.width, width);
  help.y = entry.y + entry.height + GAP;
  if ((self->above_curve || help.y + help.height > height) && entry.y >= help.height + GAP)
    help.y = entry.y - GAP - help.height;
  gtk_widget_size_allocate (self->help, &help, -1);
}

static void
tfsm_inline_entry_dispose (GObject *object)
{
  g_clear_pointer (&TFSM_INLINE_ENTRY (object)->prompt, tfsm_prompt_free);
  gtk_widget_dispose_template (GTK_WIDGET (object), TFSM_TYPE_INLINE_ENTRY);
  G_OBJECT_CLASS (tfsm_inline_entry_parent_class)->dispose (object);
}

static void
tfsm_inline_entry_class_init (TfsmInlineEntryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_inline_entry_dispose;
  widget_class->contains = tfsm_inline_entry_contains;
  widget_class->size_allocate = tfsm_inline_entry_size_allocate;
  closed_signal = g_signal_new ("closed", TFSM_TYPE_INLINE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_css_name (widget_class, "inline-entry");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/canvas/inline-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmInlineEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, TfsmInlineEntry, help);
  gtk_widget_class_bind_template_child (widget_class, TfsmInlineEntry, message);
  gtk_widget_class_bind_template_child (widget_class, TfsmInlineEntry, completions);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
  gtk_widget_class_bind_template_callback (widget_class, complete);
}

static void
tfsm_inline_entry_init (TfsmInlineEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self->entry, "changed", G_CALLBACK (tfsm_withdraw_refusal), NULL);
}
