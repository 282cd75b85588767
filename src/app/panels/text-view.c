#include "app/panels/text-view.h"

#include "core/model/problem.h"

#include <glib/gi18n.h>
#include <gtksourceview/gtksource.h>
#include <string.h>

/* Typing after this long a pause is a new step of the history. */
#define PAUSE_US 1000000

/* A longer text is read once the typing pauses, not at each key. */
#define LONGEST_LIVE_TEXT 100000
#define READING_DELAY_MS 400

#define MOST_MARKS 200

struct _TfsmTextView
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextBuffer *text;
  GString *shared; /* what the view had when it last agreed with the document */

  TfsmDocument *document;
  GSignalGroup *signals;
  gboolean following; /* the document is being copied here, or this to it */
  guint series;
  gint64 last_typed;
  guint reading_timer;
};

G_DEFINE_FINAL_TYPE (TfsmTextView, tfsm_text_view, ADW_TYPE_BIN)

static char *
get_text (TfsmTextView *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (self->text, &start, &end);
  return gtk_text_buffer_get_text (self->text, &start, &end, TRUE);
}

static void
copy_from_document (TfsmTextView *self)
{
  const char *old = self->shared->str;
  const char *now = tfsm_buffer_text (tfsm_document_get_buffer (self->document));
  TfsmTextChange change = tfsm_text_difference (old, now);
  int offset = (int) g_utf8_strlen (old, (gssize) change.start);
  GtkTextIter start;
  GtkTextIter end;

  self->following = TRUE;
  gtk_text_buffer_get_iter_at_offset (self->text, &start, offset);
  gtk_text_buffer_get_iter_at_offset (
      self->text, &end, offset + (int) g_utf8_strlen (old + change.start, (gssize) change.removed));
  gtk_text_buffer_delete (self->text, &start, &end);
  gtk_text_buffer_insert (self->text, &start, now + change.start, (int) change.inserted);
  if (change.removed + change.inserted > 0 && gtk_widget_has_focus (GTK_WIDGET (self->view)))
    gtk_text_buffer_place_cursor (self->text, &start);
  g_string_assign (self->shared, now);
  self->following = FALSE;
}

static void
remove_tag (TfsmTextView *self, const char *name)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (self->text, &start, &end);
  gtk_text_buffer_remove_tag_by_name (self->text, name, &start, &end);
  gtk_source_buffer_remove_source_marks (GTK_SOURCE_BUFFER (self->text), &start, &end, name);
}

static GtkTextIter
iter_at (TfsmTextView *self, guint line, guint column)
{
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_line_offset (self->text, &iter, (int) line - 1, (int) column - 1);
  return iter;
}

static void
tag_rest_of_line (TfsmTextView *self, const char *name, GtkTextIter start)
{
  GtkTextIter end = start;

  if (!gtk_text_iter_ends_line (&end))
    gtk_text_iter_forward_to_line_end (&end);
  else if (!gtk_text_iter_starts_line (&start))
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag_by_name (self->text, name, &start, &end);
}

static void
mark_problems (TfsmTextView *self)
{
  const GPtrArray *problems = tfsm_document_get_buffer (self->document)->problems;

  remove_tag (self, "error");
  remove_tag (self, "warning");
  for (guint i = 0; i < MIN (problems->len, MOST_MARKS); i++)
    {
      const TfsmProblem *problem = problems->pdata[i];
      const char *kind = problem->severity == TFSM_SEVERITY_ERROR ? "error" : "warning";
      GtkTextIter line = iter_at (self, problem->line, 1);
      GtkSourceMark *mark =
          gtk_source_buffer_create_source_mark (GTK_SOURCE_BUFFER (self->text), NULL, kind, &line);

      g_object_set_data_full (G_OBJECT (mark), "message", g_strdup (problem->message), g_free);
      tag_rest_of_line (self, kind, iter_at (self, problem->line, problem->column));
    }
}

static char *
on_mark_tooltip (GtkSourceMarkAttributes *attributes, GtkSourceMark *mark)
{
  return g_strdup (g_object_get_data (G_OBJECT (mark), "message"));
}

static gboolean
is_showing (TfsmTextView *self)
{
  return self->document && gtk_widget_get_mapped (GTK_WIDGET (self));
}

static void
on_selected (TfsmTextView *self)
{
  if (!is_showing (self))
    return;

  const TfsmBuffer *buffer = tfsm_document_get_buffer (self->document);
  TfsmItem item = tfsm_selection_single (buffer->selection);

  remove_tag (self, "selected");
  if (item.id == TFSM_NONE || buffer->unreadable || gtk_widget_has_focus (GTK_WIDGET (self->view)))
    return;

  GtkTextIter line = iter_at (self, tfsm_item_line (buffer->machine, item), 1);
  tag_rest_of_line (self, "selected", line);
  gtk_text_buffer_place_cursor (self->text, &line);
  gtk_text_view_scroll_mark_onscreen (self->view, gtk_text_buffer_get_insert (self->text));
}

/* Nothing is copied while the view is out of sight, which spares a large machine. */
static void
on_document_changed (TfsmTextView *self)
{
  if (!is_showing (self) || self->reading_timer)
    return;
  if (!self->following)
    copy_from_document (self);
  mark_problems (self);
  on_selected (self);
}

static void
hand_in (TfsmTextView *self)
{
  g_autofree char *text = get_text (self);

  g_clear_handle_id (&self->reading_timer, g_source_remove);
  g_string_assign (self->shared, text);
  self->following = TRUE;
  tfsm_buffer_set_text (tfsm_document_get_buffer (self->document), text, self->series);
  self->following = FALSE;
}

static void
flush (TfsmTextView *self)
{
  if (self->reading_timer)
    hand_in (self);
}

/* Any text is accepted, even if it cannot be read. */
static gboolean
on_finish_typing (TfsmTextView *self)
{
  flush (self);
  return FALSE;
}

static void
on_pause (gpointer self)
{
  TFSM_TEXT_VIEW (self)->reading_timer = 0;
  hand_in (self);
}

static void
on_typed (TfsmTextView *self)
{
  gint64 now = g_get_monotonic_time ();

  if (self->following || !self->document)
    return;
  if (now - self->last_typed > PAUSE_US)
    self->series = tfsm_history_new_series ();
  self->last_typed = now;

  if (gtk_text_buffer_get_char_count (self->text) <= LONGEST_LIVE_TEXT)
    hand_in (self);
  else
    {
      g_clear_handle_id (&self->reading_timer, g_source_remove);
      self->reading_timer = g_timeout_add_once (READING_DELAY_MS, on_pause, self);
    }
}

static void
on_cursor_moved (TfsmTextView *self)
{
  GtkTextIter cursor;

  if (self->following || !self->document || !gtk_widget_has_focus (GTK_WIDGET (self->view)))
    return;

  TfsmBuffer *buffer = tfsm_document_get_buffer (self->document);
  gtk_text_buffer_get_iter_at_mark (self->text, &cursor, gtk_text_buffer_get_insert (self->text));
  if (!buffer->unreadable && !self->reading_timer)
    tfsm_buffer_select (buffer,
                        tfsm_selection_new_for (tfsm_item_at_line (
                            buffer->machine, (guint) gtk_text_iter_get_line (&cursor) + 1)));
}

void
tfsm_text_view_set_document (TfsmTextView *self, TfsmDocument *document)
{
  flush (self);
  g_set_object (&self->document, document);
  g_signal_group_set_target (self->signals, document);
  on_document_changed (self);
}

void
tfsm_text_view_go_to (TfsmTextView *self, guint line, guint column)
{
  GtkTextIter place = iter_at (self, line, column);

  gtk_text_buffer_place_cursor (self->text, &place);
  gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (self->text), 0.1, FALSE, 0,
                                0);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
follow_style (TfsmTextView *self)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  gtk_source_buffer_set_style_scheme (
      GTK_SOURCE_BUFFER (self->text),
      gtk_source_style_scheme_manager_get_scheme (gtk_source_style_scheme_manager_get_default (),
                                                  dark ? "Adwaita-dark" : "Adwaita"));
}

static void
add_problem_kind (TfsmTextView *self, const char *name, GdkRGBA colour, int priority)
{
  g_autoptr (GtkSourceMarkAttributes) attributes = gtk_source_mark_attributes_new ();
  g_autofree char *icon = g_strconcat ("tfsm-", name, NULL);

  gtk_text_buffer_create_tag (self->text, name, "underline", PANGO_UNDERLINE_ERROR,
                              "underline-rgba", &colour, NULL);
  gtk_source_mark_attributes_set_icon_name (attributes, icon);
  g_signal_connect (attributes, "query-tooltip-text", G_CALLBACK (on_mark_tooltip), NULL);
  gtk_source_view_set_mark_attributes (GTK_SOURCE_VIEW (self->view), name, attributes, priority);
}

static void
tfsm_text_view_dispose (GObject *object)
{
  TfsmTextView *self = TFSM_TEXT_VIEW (object);

  g_clear_handle_id (&self->reading_timer, g_source_remove);
  g_clear_object (&self->signals);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (tfsm_text_view_parent_class)->dispose (object);
}

static void
tfsm_text_view_finalize (GObject *object)
{
  g_string_free (TFSM_TEXT_VIEW (object)->shared, TRUE);
  G_OBJECT_CLASS (tfsm_text_view_parent_class)->finalize (object);
}

static void
tfsm_text_view_class_init (TfsmTextViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_text_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = tfsm_text_view_finalize;
  gtk_source_init ();
  gtk_source_language_manager_append_search_path (gtk_source_language_manager_get_default (),
                                                  "resource:///org/tfsm/Editor/");
  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  g_type_ensure (GTK_SOURCE_TYPE_BUFFER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/text-view.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmTextView, view);
  gtk_widget_class_bind_template_child (widget_class, TfsmTextView, text);
  gtk_widget_class_bind_template_callback (widget_class, on_document_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_cursor_moved);
  gtk_widget_class_bind_template_callback (widget_class, flush);
}

static void
tfsm_text_view_init (TfsmTextView *self)
{
  self->shared = g_string_new (NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_source_buffer_set_language (GTK_SOURCE_BUFFER (self->text),
                                  gtk_source_language_manager_get_language (
                                      gtk_source_language_manager_get_default (), "tfsm"));
  gtk_text_buffer_create_tag (self->text, "selected", "background-rgba",
                              &(GdkRGBA){ 0.21F, 0.52F, 0.89F, 0.25F }, NULL);
  add_problem_kind (self, "warning", (GdkRGBA){ 0.8F, 0.58F, 0.04F, 1 }, 1);
  add_problem_kind (self, "error", (GdkRGBA){ 0.88F, 0.11F, 0.14F, 1 }, 2);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (follow_style), self, G_CONNECT_SWAPPED);
  follow_style (self);

  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_group_connect_swapped (self->signals, "selected", G_CALLBACK (on_selected), self);
  g_signal_group_connect_swapped (self->signals, "finish-typing", G_CALLBACK (on_finish_typing),
                                  self);
}
