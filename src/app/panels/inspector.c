#include "app/panels/inspector.h"

#include "app/canvas/canvas.h"
#include "app/dialogs/messages.h"
#include "app/panels/alphabet-list.h"
#include "app/panels/field.h"
#include "app/typing-guard.h"
#include "core/model/extensions.h"
#include "core/model/properties.h"
#include "diagram/paint/clock-chart.h"
#include "edit/alignment.h"
#include "edit/attributes.h"
#include "edit/commands.h"

#include <glib/gi18n.h>

struct _TfsmInspector
{
  GtkBox parent_instance;

  GtkLabel *heading;
  GtkLabel *complaint;
  GtkWidget *machine_form;
  GtkLabel *classes;
  GtkBox *alphabets;
  TfsmAlphabetList *inputs;
  TfsmAlphabetList *outputs;
  GtkWidget *state_form;
  GtkCheckButton *initial;
  GtkWidget *timeout_row;
  GtkDropDown *timeout_target;
  GtkWidget *states_form;
  GtkWidget *edge_form;
  GtkDropDown *source;
  GtkDropDown *target;
  GtkWidget *guard_row;
  GtkButton *lower_end;
  GtkButton *upper_end;
  GtkWidget *symbol_rows;
  GtkWidget *delay_row;
  GtkExpander *more;
  GtkWidget *timeout_output_row;
  GtkWidget *output_delay_row;
  GtkWidget *deadline_row;
  GtkWidget *chart_box;
  GtkLabel *chart_heading;
  GtkDrawingArea *chart_area;
  GtkStringList *state_names;
  TfsmField *fields[TFSM_N_ATTRIBUTES];

  TfsmBuffer *buffer;
  GSignalGroup *signals;
  TfsmItem item;
  TfsmClockChart *chart;
  gboolean showing;
  gboolean was_extended; /* the machine that was last shown */
};

G_DEFINE_FINAL_TYPE (TfsmInspector, tfsm_inspector, GTK_TYPE_BOX)

/* What @attribute is of: the selected state or edge, or the timeout of that state. */
static TfsmId
find_owner (TfsmInspector *self, TfsmAttribute attribute)
{
  return attribute == TFSM_ATTRIBUTE_TIMEOUT_OUTPUT && self->item.kind == TFSM_ITEM_STATE
             ? tfsm_find_timeout (self->buffer->machine, self->item.id)
             : self->item.id;
}

static void
show_attributes (TfsmInspector *self, TfsmAttribute first, TfsmAttribute last)
{
  for (TfsmAttribute attribute = first; attribute <= last; attribute++)
    {
      g_autofree char *text =
          tfsm_attribute_get (self->buffer->machine, attribute, find_owner (self, attribute));

      tfsm_field_show (self->fields[attribute], text);
    }
}

/* Changes as little of the list as it can, since each name in it is an object. */
static void
list_states (TfsmInspector *self)
{
  const TfsmMachine *machine = self->buffer->machine;
  guint old_end = g_list_model_get_n_items (G_LIST_MODEL (self->state_names));
  guint end = machine->states->len;
  guint first = 0;

  while (first < MIN (end, old_end)
         && g_str_equal (tfsm_machine_state_name (machine, first),
                         gtk_string_list_get_string (self->state_names, first)))
    first++;
  for (; first < MIN (end, old_end)
         && g_str_equal (tfsm_machine_state_name (machine, end - 1),
                         gtk_string_list_get_string (self->state_names, old_end - 1));
       end--)
    old_end--;

  g_autofree const char **names = g_new0 (const char *, end - first + 1);
  for (TfsmId state = first; state < end; state++)
    names[state - first] = tfsm_machine_state_name (machine, state);
  gtk_string_list_splice (self->state_names, first, old_end - first, names);
}

static void
show_machine (TfsmInspector *self)
{
  const TfsmMachine *machine = self->buffer->machine;
  g_autoptr (GString) text =
      g_string_new (tfsm_is_complete (machine) ? _ ("Complete") : _ ("Partial"));
  guint classes = tfsm_classify (machine);
  g_autofree char *all = tfsm_classes_to_string (classes);
  int narrowest = g_bit_nth_lsf (classes, -1);
  gboolean wide =
      tfsm_alphabet_list_is_wide (self->inputs) || tfsm_alphabet_list_is_wide (self->outputs);

  gtk_box_set_homogeneous (self->alphabets, !wide);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->alphabets),
                                  wide ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);

  g_autofree char *extensions = tfsm_extensions_to_string (tfsm_find_extensions (machine));
  if (narrowest >= 0 || *extensions)
    g_string_append_printf (text, ", %s",
                            narrowest >= 0 ? tfsm_class_title (narrowest) : extensions);
  gtk_label_set_text (self->classes, text->str);
  tfsm_set_tooltip (GTK_WIDGET (self->classes), *extensions ? _ ("Beyond the paper's model") : all);
  gtk_label_set_text (self->heading,
                      machine->kind == TFSM_TIMED ? _ ("Machine") : _ ("Untimed Machine"));
  show_attributes (self, TFSM_ATTRIBUTE_MACHINE_NAME, TFSM_ATTRIBUTE_MACHINE_NAME);
}

static void
show_state (TfsmInspector *self)
{
  const TfsmMachine *machine = self->buffer->machine;
  TfsmId timeout = tfsm_find_timeout (machine, self->item.id);

  gtk_label_set_text (self->heading, _ ("State"));
  show_attributes (self, TFSM_ATTRIBUTE_NAME, TFSM_ATTRIBUTE_DEADLINE);
  gtk_check_button_set_active (self->initial, machine->initial == self->item.id);
  gtk_widget_set_visible (self->timeout_row, machine->kind == TFSM_TIMED);
  gtk_widget_set_sensitive (GTK_WIDGET (self->timeout_target), timeout != TFSM_NONE);
  gtk_drop_down_set_selected (self->timeout_target,
                              timeout == TFSM_NONE ? self->item.id
                                                   : tfsm_machine_edge (machine, timeout)->target);
}

static void
show_edge (TfsmInspector *self)
{
  const TfsmEdge *edge = tfsm_machine_edge (self->buffer->machine, self->item.id);
  gboolean timeout = tfsm_edge_is_timeout (edge);

  gtk_label_set_text (self->heading, timeout ? _ ("Timeout") : _ ("Transition"));
  gtk_drop_down_set_selected (self->source, edge->source);
  gtk_drop_down_set_selected (self->target, edge->target);
  gtk_widget_set_visible (self->guard_row, !timeout && self->buffer->machine->kind == TFSM_TIMED);
  gtk_widget_set_visible (self->symbol_rows, !timeout);
  gtk_widget_set_visible (self->delay_row, timeout);
  show_attributes (self, timeout ? TFSM_ATTRIBUTE_DELAY : TFSM_ATTRIBUTE_LOWER,
                   timeout ? TFSM_ATTRIBUTE_DELAY : TFSM_ATTRIBUTE_OUTPUT_DELAY);
  gtk_button_set_label (self->lower_end, tfsm_guard_lower_is_open (edge->guard) ? "(" : "[");
  gtk_button_set_label (self->upper_end, tfsm_guard_upper_is_open (edge->guard) ? ")" : "]");
  gtk_widget_set_sensitive (GTK_WIDGET (self->upper_end), edge->guard.last != TFSM_FOREVER);
}

/* The fields for what is beyond the paper's model are folded away, until a machine uses any. */
static void
show_extensions (TfsmInspector *self)
{
  const TfsmMachine *machine = self->buffer->machine;

  gtk_widget_set_visible (GTK_WIDGET (self->more),
                          self->item.id != TFSM_NONE && machine->kind == TFSM_TIMED);
  if (!gtk_widget_get_visible (GTK_WIDGET (self->more)))
    return;

  gboolean is_state = self->item.kind == TFSM_ITEM_STATE;
  TfsmId edge = find_owner (self, TFSM_ATTRIBUTE_TIMEOUT_OUTPUT);
  gboolean is_timeout =
      edge != TFSM_NONE && tfsm_edge_is_timeout (tfsm_machine_edge (machine, edge));
  gboolean is_extended = tfsm_find_extensions (machine) != 0;

  gtk_widget_set_visible (self->timeout_output_row, is_timeout);
  gtk_widget_set_visible (self->output_delay_row, !is_state && !is_timeout);
  gtk_widget_set_visible (self->deadline_row, is_state);
  if (is_timeout)
    show_attributes (self, TFSM_ATTRIBUTE_TIMEOUT_OUTPUT, TFSM_ATTRIBUTE_TIMEOUT_OUTPUT);
  if (is_extended && !self->was_extended)
    gtk_expander_set_expanded (self->more, TRUE);
  self->was_extended = is_extended;
}

static void
show_chart (TfsmInspector *self)
{
  const TfsmMachine *machine = self->buffer->machine;

  g_clear_pointer (&self->chart, tfsm_clock_chart_free);
  gtk_widget_set_visible (self->chart_box, self->item.id != TFSM_NONE && machine->kind == TFSM_TIMED
                                               && tfsm_names_count (machine->inputs) > 0);
  if (!gtk_widget_get_visible (self->chart_box))
    return;

  TfsmId state = self->item.kind == TFSM_ITEM_STATE
                     ? self->item.id
                     : tfsm_machine_edge (machine, self->item.id)->source;
  self->chart = tfsm_clock_chart_new (machine, state);

  g_autofree char *heading =
      g_strdup_printf (_ ("Clock of %s"), tfsm_machine_state_name (machine, state));
  g_autofree char *words = tfsm_clock_chart_describe (self->chart);
  gtk_label_set_text (self->chart_heading, heading);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->chart_area),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words, -1);
  gtk_drawing_area_set_content_height (self->chart_area,
                                       (int) tfsm_clock_chart_height (self->chart));
  gtk_widget_queue_draw (GTK_WIDGET (self->chart_area));
}

static gboolean
on_chart_tooltip (TfsmInspector *self, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
  g_autofree char *words = self->chart ? tfsm_clock_chart_describe_row_at (self->chart, y) : NULL;

  gtk_tooltip_set_text (tooltip, words);
  return words != NULL;
}

static void
draw_chart (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TfsmInspector *self = data;

  if (self->chart)
    tfsm_clock_chart_paint (cr, self->chart, width, tfsm_current_palette ());
}

static void
update (TfsmInspector *self)
{
  gboolean active = self->buffer && gtk_widget_get_mapped (GTK_WIDGET (self));
  gboolean whole = active && tfsm_selection_is_empty (self->buffer->selection);

  tfsm_alphabet_list_show (self->inputs, whole ? self->buffer : NULL, TFSM_INPUTS);
  tfsm_alphabet_list_show (self->outputs, whole ? self->buffer : NULL, TFSM_OUTPUTS);
  if (!active)
    return;

  self->showing = TRUE;
  TfsmItem item = tfsm_selection_single (self->buffer->selection);
  guint n_states = tfsm_selection_count (self->buffer->selection, TFSM_ITEM_STATE);
  if (item.kind != self->item.kind || item.id != self->item.id)
    tfsm_fields_cancel (GTK_WIDGET (self));
  self->item = item;
  gtk_widget_set_visible (self->states_form,
                          n_states >= 2 && tfsm_buffer_is_drawable (self->buffer));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "inspector.distribute-across", n_states >= 3);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "inspector.distribute-down", n_states >= 3);
  gtk_widget_set_sensitive (GTK_WIDGET (self), !self->buffer->unreadable);
  gtk_widget_set_visible (self->machine_form, whole);
  gtk_widget_set_visible (self->state_form,
                          self->item.id != TFSM_NONE && self->item.kind == TFSM_ITEM_STATE);
  gtk_widget_set_visible (self->edge_form, self->item.kind == TFSM_ITEM_EDGE);
  show_extensions (self);
  show_chart (self);

  if (whole)
    show_machine (self);
  else if (self->item.id == TFSM_NONE)
    {
      g_autofree char *count =
          tfsm_selection_describe (self->buffer->selection, self->buffer->machine);

      gtk_label_set_text (self->heading, count);
    }
  else
    {
      list_states (self);
      (self->item.kind == TFSM_ITEM_STATE ? show_state : show_edge) (self);
    }
  self->showing = FALSE;
}

/* Returns a machine to change, unless it is this form that is changing a widget. */
static TfsmMachine *
begin (TfsmInspector *self)
{
  return self->buffer && !self->showing && gtk_widget_get_mapped (GTK_WIDGET (self))
             ? tfsm_buffer_begin (self->buffer)
             : NULL;
}

static void
on_commit (TfsmInspector *self, TfsmField *field)
{
  g_autoptr (TfsmMachine) machine = begin (self);
  g_autofree char *text = tfsm_field_get_typed (field);
  g_autoptr (GError) error = NULL;
  TfsmAttribute attribute = 0;

  if (!machine || !gtk_widget_is_visible (GTK_WIDGET (field)))
    return;
  while (self->fields[attribute] != field)
    attribute++;
  if (tfsm_attribute_set (&machine, attribute, find_owner (self, attribute), text, &error))
    tfsm_buffer_commit (self->buffer, machine, NULL, 0);
  tfsm_field_settle (field, error, self->complaint);
}

/* Whether the user has used a control, and no typing is in the way. Otherwise it is put back. */
static gboolean
may_edit (TfsmInspector *self)
{
  if (!self->buffer || self->showing)
    return FALSE;
  if (tfsm_finish_typing (self))
    return self->item.id != TFSM_NONE;
  update (self);
  return FALSE;
}

static void
on_initial_toggled (TfsmInspector *self)
{
  gboolean active = gtk_check_button_get_active (self->initial);

  if (may_edit (self))
    tfsm_set_initial (self->buffer, active ? self->item.id : TFSM_NONE);
}

static void
on_end_clicked (TfsmInspector *self, GtkButton *button)
{
  g_autoptr (TfsmMachine) machine = may_edit (self) ? begin (self) : NULL;

  if (!machine)
    return;
  tfsm_flip_guard_end (machine, self->item.id, button == self->upper_end);
  tfsm_buffer_commit (self->buffer, machine, NULL, 0);
}

static void
on_state_chosen (TfsmInspector *self, GParamSpec *property, GtkDropDown *choice)
{
  TfsmId state = gtk_drop_down_get_selected (choice);
  g_autoptr (TfsmMachine) machine = may_edit (self) ? begin (self) : NULL;

  if (!machine || state == GTK_INVALID_LIST_POSITION
      || !gtk_widget_is_visible (GTK_WIDGET (choice)))
    return;

  TfsmId id =
      choice == self->timeout_target ? tfsm_find_timeout (machine, self->item.id) : self->item.id;
  const TfsmEdge *edge = tfsm_machine_edge (machine, id);
  tfsm_reconnect (machine, id, choice == self->source ? state : edge->source,
                  choice == self->source ? edge->target : state);
  tfsm_buffer_commit (self->buffer, machine, NULL, 0);
}

static const struct
{
  const char *action;
  void (*edit) (TfsmBuffer *buffer);
} alignments[] = {
  { "inspector.align-row", tfsm_align_in_a_row },
  { "inspector.align-column", tfsm_align_in_a_column },
  { "inspector.distribute-across", tfsm_distribute_across },
  { "inspector.distribute-down", tfsm_distribute_down },
};

static void
align_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  for (guint i = 0; i < G_N_ELEMENTS (alignments); i++)
    if (g_str_equal (alignments[i].action, name) && tfsm_finish_typing (widget))
      alignments[i].edit (TFSM_INSPECTOR (widget)->buffer);
}

static gboolean
on_finish_typing (TfsmInspector *self)
{
  return !tfsm_fields_finish (GTK_WIDGET (self));
}

void
tfsm_inspector_set_document (TfsmInspector *self, TfsmDocument *document)
{
  if (self->buffer != (document ? tfsm_document_get_buffer (document) : NULL))
    tfsm_fields_cancel (GTK_WIDGET (self));
  self->buffer = document ? tfsm_document_get_buffer (document) : NULL;
  g_signal_group_set_target (self->signals, document);
  update (self);
}

static void
tfsm_inspector_dispose (GObject *object)
{
  TfsmInspector *self = TFSM_INSPECTOR (object);

  self->buffer = NULL;
  g_clear_object (&self->signals);
  g_clear_pointer (&self->chart, tfsm_clock_chart_free);
  G_OBJECT_CLASS (tfsm_inspector_parent_class)->dispose (object);
}

static void
tfsm_inspector_class_init (TfsmInspectorClass *klass)
{
  static const char *const field_ids[TFSM_N_ATTRIBUTES] = {
    "machine_name", "name",   "timeout",      "deadline", "lower",         "upper",
    "input",        "output", "output_delay", "delay",    "timeout_output"
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_inspector_dispose;
  g_type_ensure (TFSM_TYPE_ALPHABET_LIST);
  g_type_ensure (TFSM_TYPE_FIELD);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/inspector.ui");
  for (gsize i = 0; i < TFSM_N_ATTRIBUTES; i++)
    gtk_widget_class_bind_template_child_full (
        widget_class, field_ids[i], FALSE,
        (gssize) (offsetof (TfsmInspector, fields) + i * sizeof (TfsmField *)));
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, complaint);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, machine_form);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, classes);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, alphabets);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, inputs);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, outputs);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, state_form);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, initial);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, timeout_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, timeout_target);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, edge_form);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, states_form);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, source);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, target);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, guard_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, lower_end);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, upper_end);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, symbol_rows);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, delay_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, more);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, timeout_output_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, output_delay_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, deadline_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, chart_box);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, chart_heading);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, chart_area);
  gtk_widget_class_bind_template_child (widget_class, TfsmInspector, state_names);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_chart_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_commit);
  gtk_widget_class_bind_template_callback (widget_class, on_initial_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_end_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_state_chosen);

  for (guint i = 0; i < G_N_ELEMENTS (alignments); i++)
    gtk_widget_class_install_action (widget_class, alignments[i].action, NULL, align_action);
}

static void
tfsm_inspector_init (TfsmInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->chart_area, draw_chart, self, NULL);
  tfsm_follow_style (GTK_WIDGET (self->chart_area));
  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (update), self);
  g_signal_group_connect_swapped (self->signals, "selected", G_CALLBACK (update), self);
  g_signal_group_connect_swapped (self->signals, "finish-typing", G_CALLBACK (on_finish_typing),
                                  self);
  g_signal_group_connect_swapped (self->signals, "cancel-typing", G_CALLBACK (tfsm_fields_cancel),
                                  self);
}
