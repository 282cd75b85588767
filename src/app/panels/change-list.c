#include "app/panels/change-list.h"

#include "app/canvas/canvas.h"
#include "app/dialogs/messages.h"
#include "app/documents/workspace.h"
#include "app/panels/row-model.h"
#include "core/diff/review.h"
#include "views/change-marks.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define MOST_ROWS_IN_SIGHT 5.5
#define ROW_PADDING 6
#define LONGEST_SYMBOL 44

struct _TfsmChangeList
{
  GtkBox parent_instance;

  GtkExpander *expander;
  GtkLabel *count;
  GtkLabel *remark;
  GtkWidget *offers;
  GtkWidget *replay_button;
  GtkWidget *take_a_button;
  GtkWidget *take_b_button;
  AdwBin *suffix;
  GtkScrolledWindow *scroller;
  GtkListView *list;

  TfsmComparison *comparison;
  TfsmRowModel *rows;
  GtkSingleSelection *selection;
  gboolean updating;
  gboolean was_unrelated;
};

G_DEFINE_FINAL_TYPE (TfsmChangeList, tfsm_change_list, GTK_TYPE_BOX)

static void
draw_badge (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  cairo_translate (cr, width / 2.0, height / 2.0);
  tfsm_paint_change_badge (cr, tfsm_current_palette (),
                           GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (area), "mark")));
}

static void
on_setup (TfsmChangeList *self, GtkListItem *item)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/change-row.ui");
  GtkWidget *badge = GTK_WIDGET (gtk_builder_get_object (builder, "badge"));

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (badge), draw_badge, NULL, NULL);
  tfsm_follow_style (badge);
  gtk_list_item_set_child (item, GTK_WIDGET (gtk_builder_get_object (builder, "row")));
}

static void
on_bind (TfsmChangeList *self, GtkListItem *item)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (self->comparison);
  const TfsmChange *change = tfsm_diff_change (diff, gtk_list_item_get_position (item));
  GtkWidget *row = gtk_list_item_get_child (item);
  GtkWidget *badge = gtk_widget_get_first_child (row);
  g_autofree char *place = tfsm_change_place (diff, change);
  g_autofree char *what = tfsm_change_describe (diff, change, LONGEST_SYMBOL);
  g_autofree char *left = tfsm_change_statement (diff, change, 0);
  g_autofree char *right = tfsm_change_statement (diff, change, 1);
  g_autofree char *both = g_strdup_printf ("A: %s\nB: %s", left ? left : "–", right ? right : "–");

  g_object_set_data (G_OBJECT (badge), "mark", GUINT_TO_POINTER (tfsm_change_mark (change)));
  gtk_widget_queue_draw (badge);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_next_sibling (badge)), place);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (row)), what);
  tfsm_set_tooltip (row, both);
}

/* The word that leads to the chosen change, or NULL. */
static char *
find_word (TfsmChangeList *self)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (self->comparison);
  guint chosen = tfsm_comparison_get_chosen (self->comparison);
  TfsmTime until = { 0, 0 };
  g_autoptr (TfsmWord) word =
      chosen == TFSM_NONE ? NULL
                          : tfsm_paths_word (diff->paths, tfsm_diff_change (diff, chosen), &until);

  return word ? tfsm_waiting_word_to_string (word, until) : NULL;
}

static void
show_controls (TfsmChangeList *self)
{
  if (!self->comparison)
    return;

  guint count = g_list_model_get_n_items (G_LIST_MODEL (self->rows));
  gboolean is_open = count > 0 && gtk_expander_get_expanded (self->expander);
  g_autofree char *word = find_word (self);
  int line = 0;

  gtk_widget_measure (GTK_WIDGET (self->count), GTK_ORIENTATION_VERTICAL, -1, &line, NULL, NULL,
                      NULL);
  gtk_scrolled_window_set_min_content_height (
      self->scroller, (int) (MIN (count, MOST_ROWS_IN_SIGHT) * (line + ROW_PADDING)));
  gtk_scrolled_window_set_policy (self->scroller, GTK_POLICY_NEVER,
                                  count > MOST_ROWS_IN_SIGHT ? GTK_POLICY_AUTOMATIC
                                                             : GTK_POLICY_EXTERNAL);
  gtk_widget_set_visible (GTK_WIDGET (self->scroller), is_open);
  gtk_widget_set_visible (self->offers, is_open);
  gtk_widget_set_sensitive (GTK_WIDGET (self->expander), count > 0);
  gtk_widget_set_sensitive (self->replay_button, word != NULL);
  gtk_widget_set_sensitive (self->take_a_button, tfsm_comparison_can_take (self->comparison, 1));
  gtk_widget_set_sensitive (self->take_b_button, tfsm_comparison_can_take (self->comparison, 0));
}

static void
on_changed (TfsmChangeList *self)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (self->comparison);
  g_autofree char *count = diff ? tfsm_diff_count_to_string (diff) : g_strdup (_ ("Changes"));
  g_autofree char *remark = diff ? tfsm_diff_remark (diff) : NULL;

  if (diff && !remark && !diff->witness && diff->changes->len > 0)
    remark = g_strdup (_ ("Equivalent, but built differently."));
  self->updating = TRUE;
  tfsm_row_model_reset (self->rows, diff ? diff->changes->len : 0);
  gtk_single_selection_set_selected (self->selection,
                                     tfsm_comparison_get_chosen (self->comparison));
  self->updating = FALSE;
  gtk_label_set_text (self->count, count);
  gtk_label_set_text (self->remark, remark);
  tfsm_set_tooltip (GTK_WIDGET (self->remark), remark);

  /* A list that means little makes way for the diagrams, until it is asked for. */
  if (diff && diff->little_in_common != self->was_unrelated
      && tfsm_comparison_get_chosen (self->comparison) == TFSM_NONE)
    {
      self->was_unrelated = diff->little_in_common;
      gtk_expander_set_expanded (self->expander, !diff->little_in_common);
    }
  show_controls (self);
}

static void
on_selected (TfsmChangeList *self)
{
  if (self->updating)
    return;
  tfsm_comparison_choose (self->comparison, gtk_single_selection_get_selected (self->selection));
  show_controls (self);
}

/* A click on the chosen row brings its change into view again. */
static void
on_released (TfsmChangeList *self)
{
  tfsm_comparison_choose (self->comparison, tfsm_comparison_get_chosen (self->comparison));
}

static void
on_replay (TfsmChangeList *self)
{
  g_autofree char *word = find_word (self);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (word)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.replay-whole", "s", word);

  /* So that the arrow keys go on through the list. */
  if (focus && gtk_widget_is_ancestor (focus, GTK_WIDGET (self->list)))
    gtk_widget_grab_focus (focus);
}

/* The machine that changes becomes the current one, so that Undo and Save mean it. */
static void
on_take (TfsmChangeList *self, GtkWidget *button)
{
  TfsmWorkspace *workspace = tfsm_workspace_of (GTK_WIDGET (self));
  TfsmDocument *changed =
      tfsm_workspace_finish_typing (workspace)
          ? tfsm_comparison_take (self->comparison, button == self->take_a_button)
          : NULL;

  if (changed)
    tfsm_workspace_set_current (workspace, changed);
}

void
tfsm_change_list_set_comparison (TfsmChangeList *self, TfsmComparison *comparison)
{
  self->comparison = g_object_ref (comparison);
  g_signal_connect_object (comparison, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  on_changed (self);
}

static void
tfsm_change_list_set_property (GObject *object, guint id, const GValue *value, GParamSpec *property)
{
  adw_bin_set_child (TFSM_CHANGE_LIST (object)->suffix, g_value_get_object (value));
}

static void
tfsm_change_list_finalize (GObject *object)
{
  g_clear_object (&TFSM_CHANGE_LIST (object)->comparison);
  G_OBJECT_CLASS (tfsm_change_list_parent_class)->finalize (object);
}

static void
tfsm_change_list_class_init (TfsmChangeListClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->finalize = tfsm_change_list_finalize;
  object_class->set_property = tfsm_change_list_set_property;
  g_object_class_install_property (
      object_class, 1,
      g_param_spec_object ("suffix", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  gtk_widget_class_set_css_name (widget_class, "change-list");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/change-list.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, expander);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, count);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, remark);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, offers);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, replay_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, take_a_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, take_b_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, suffix);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, scroller);
  gtk_widget_class_bind_template_child (widget_class, TfsmChangeList, list);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_replay);
  gtk_widget_class_bind_template_callback (widget_class, on_take);
  gtk_widget_class_bind_template_callback (widget_class, show_controls);
}

static void
tfsm_change_list_init (TfsmChangeList *self)
{
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = g_object_new (TFSM_TYPE_ROW_MODEL, NULL);
  self->selection = tfsm_row_model_show_in (self->rows, self->list);
  g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self->list), click);
}
