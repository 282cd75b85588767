#include "app/panels/input-list.h"

#include "app/dialogs/messages.h"
#include "app/panels/name-label.h"
#include "app/window-size.h"

#include <glib/gi18n.h>

#define MOST_ROWS 200
#define LINE_HEIGHT 20 /* as in style.css */

/* The list may take this part of the window's height before it scrolls. */
#define TALLEST 0.29

struct _TfsmInputList
{
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  GtkBox *box;
  GtkLabel *remark;
  GtkSizeGroup *input_column;
  GtkSizeGroup *guard_column;

  GPtrArray *rows; /* a GtkBuilder for each; they are used again */
  char *shown;     /* all of them in words */
  guint n_lines;   /* the most that the machines need */
};

G_DEFINE_FINAL_TYPE (TfsmInputList, tfsm_input_list, ADW_TYPE_BIN)

static gpointer
part (GtkBuilder *row, const char *id)
{
  return gtk_builder_get_object (row, id);
}

/* The parts of the line for A end in 0, and those for B in 1. */
static gpointer
line_part (GtkBuilder *row, const char *stem, guint track)
{
  g_autofree char *id = g_strdup_printf ("%s%u", stem, track);

  return part (row, id);
}

static void
add_row (TfsmInputList *self)
{
  GtkBuilder *row = gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/input-row.ui");

  gtk_size_group_add_widget (self->input_column, part (row, "input"));
  for (guint track = 0; track < TFSM_MOST_TRACKS; track++)
    gtk_size_group_add_widget (self->guard_column, line_part (row, "guard", track));
  gtk_box_append (self->box, part (row, "button"));
  g_ptr_array_add (self->rows, row);
}

static void
show_line (GtkBuilder *row, guint track, const TfsmEnabledInput *enabled, GPtrArray *outputs)
{
  const TfsmAnswer *answer = &enabled->answers[track];
  const char *other_target = enabled->n_answers == 1 ? enabled->answers[1].target : NULL;
  gboolean guarded =
      answer->output && (answer->guard.first > 0 || answer->guard.last != TFSM_FOREVER);
  g_autofree char *guard = guarded ? tfsm_guard_to_string (answer->guard) : NULL;
  g_autofree char *output = tfsm_answer_to_string (answer);
  g_autofree char *target = other_target && !g_str_equal (other_target, answer->target)
                                ? g_strconcat ("→ ", answer->target, " | ", other_target, NULL)
                                : g_strconcat (answer->target ? "→ " : "", answer->target, NULL);

  gtk_widget_set_visible (line_part (row, "side", track), enabled->n_answers > 1);
  gtk_label_set_text (line_part (row, "guard", track), guard ? guard : "");
  tfsm_name_label_set (line_part (row, "output", track), output, outputs);
  gtk_widget_set_css_classes (
      line_part (row, "output", track),
      (const char *[]){ answer->output && *answer->output ? NULL : "dim-label", NULL });
  tfsm_name_label_set (line_part (row, "target", track), target, NULL);
}

static void
show_row (GtkBuilder *row, const TfsmEnabledInput *enabled, GPtrArray *inputs, GPtrArray *outputs)
{
  GtkWidget *button = part (row, "button");
  g_autofree char *words = tfsm_enabled_input_describe (enabled);

  tfsm_name_label_set (part (row, "input"), enabled->input, inputs);
  for (guint track = 0; track < enabled->n_answers; track++)
    show_line (row, track, enabled, outputs);
  gtk_widget_set_visible (part (row, "line1"), enabled->n_answers > 1);
  (enabled->differs ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (button, "differs");
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", enabled->input);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "simulator.send");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, words,
                                  -1);
  tfsm_set_tooltip (button, words);
}

static void
show_rows (TfsmInputList *self, const GArray *enabled, GtkWidget *fallback)
{
  const TfsmEnabledInput *all = (const TfsmEnabledInput *) enabled->data;
  guint count = MIN (enabled->len, MOST_ROWS);
  g_autoptr (GPtrArray) inputs = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) outputs = g_ptr_array_new_with_free_func (g_free);
  GtkWidget *focus = gtk_widget_get_focus_child (GTK_WIDGET (self->box));
  g_autoptr (GVariant) focused =
      focus ? g_variant_ref (gtk_actionable_get_action_target_value (GTK_ACTIONABLE (focus)))
            : NULL;

  while (self->rows->len < count)
    add_row (self);
  for (guint i = 0; i < count; i++)
    {
      g_ptr_array_add (inputs, g_strdup (all[i].input));
      for (guint track = 0; track < all[i].n_answers; track++)
        if (all[i].answers[track].output)
          g_ptr_array_add (outputs, g_strdup (all[i].answers[track].output));
      show_row (self->rows->pdata[i], &all[i], inputs, outputs);
      gtk_widget_set_visible (part (self->rows->pdata[i], "button"), TRUE);
      if (focused && g_str_equal (g_variant_get_string (focused, NULL), all[i].input))
        fallback = part (self->rows->pdata[i], "button");
    }
  if (focused)
    gtk_widget_grab_focus (fallback);
  for (guint i = count; i < self->rows->len; i++)
    gtk_widget_set_visible (part (self->rows->pdata[i], "button"), FALSE);
}

/* The height goes by the alphabet and not by the instant, so that stepping moves no diagram. */
static void
update_height (TfsmInputList *self)
{
  int width = 0;
  int height = 0;

  tfsm_get_window_size (self, &width, &height);
  gtk_scrolled_window_set_min_content_height (
      self->scroller,
      LINE_HEIGHT * MIN ((int) self->n_lines, (int) (TALLEST * height) / LINE_HEIGHT));
}

void
tfsm_input_list_show (TfsmInputList *self,
                      const TfsmSimulation *simulation,
                      TfsmInstant instant,
                      GtkWidget *fallback)
{
  g_autoptr (GArray) enabled = simulation ? tfsm_simulation_enabled (simulation, instant)
                                          : g_array_new (FALSE, FALSE, sizeof (TfsmEnabledInput));
  GString *words = g_string_new (NULL);
  g_autofree char *previous = self->shown;

  for (guint i = 0; i < MIN (enabled->len, MOST_ROWS); i++)
    {
      g_autofree char *row =
          tfsm_enabled_input_describe (&g_array_index (enabled, TfsmEnabledInput, i));

      g_string_append_printf (words, "%s\n", row);
    }
  self->shown = g_string_free (words, FALSE);
  if (g_strcmp0 (previous, self->shown) != 0)
    show_rows (self, enabled, fallback);
  gtk_label_set_text (self->remark, enabled->len == 0
                                        ? _ ("No input is enabled")
                                        : _ ("The other inputs can be typed into the word"));
  gtk_widget_set_visible (GTK_WIDGET (self->remark), enabled->len == 0 || enabled->len > MOST_ROWS);
  if (!simulation)
    return;

  /* One more on Compare, for an input that the two answer differently. */
  self->n_lines = 0;
  for (guint track = 0; track < simulation->n_tracks; track++)
    self->n_lines =
        MAX (self->n_lines, tfsm_names_count (simulation->segments[track]->table->inputs));
  self->n_lines += simulation->n_tracks - 1;
  update_height (self);
}

static void
tfsm_input_list_finalize (GObject *object)
{
  g_ptr_array_unref (TFSM_INPUT_LIST (object)->rows);
  g_free (TFSM_INPUT_LIST (object)->shown);
  G_OBJECT_CLASS (tfsm_input_list_parent_class)->finalize (object);
}

static void
tfsm_input_list_class_init (TfsmInputListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_input_list_finalize;
  g_type_ensure (TFSM_TYPE_NAME_LABEL);
  gtk_widget_class_set_css_name (widget_class, "input-list");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/input-list.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmInputList, scroller);
  gtk_widget_class_bind_template_child (widget_class, TfsmInputList, box);
  gtk_widget_class_bind_template_child (widget_class, TfsmInputList, remark);
  gtk_widget_class_bind_template_child (widget_class, TfsmInputList, input_column);
  gtk_widget_class_bind_template_child (widget_class, TfsmInputList, guard_column);
}

static void
tfsm_input_list_init (TfsmInputList *self)
{
  self->rows = g_ptr_array_new_with_free_func (g_object_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_follow_window_size (self, G_CALLBACK (update_height));
}
