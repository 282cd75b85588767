#include "app/panels/name-label.h"

#include "core/util/abbreviation.h"

#define NARROWEST 48

struct _TfsmNameLabel
{
  GtkWidget parent_instance;

  char *name;
  GPtrArray *others;
};

G_DEFINE_FINAL_TYPE (TfsmNameLabel, tfsm_name_label, GTK_TYPE_WIDGET)

static double
measure_text (const char *text, gpointer layout)
{
  int width = 0;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

PangoLayout *
tfsm_name_layout_new (GtkWidget *widget, const char *name, GPtrArray *others, int width)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (widget, NULL);

  pango_layout_set_single_paragraph_mode (layout, TRUE);

  g_autofree char *text = tfsm_abbreviate (name, others, width, measure_text, layout);
  if (!g_str_equal (text, pango_layout_get_text (layout)))
    pango_layout_set_text (layout, text, -1);
  return layout;
}

void
tfsm_name_layout_snapshot (PangoLayout *layout, GtkWidget *widget, GtkSnapshot *snapshot, int x)
{
  int height = 0;

  pango_layout_get_pixel_size (layout, NULL, &height);

  int y = (gtk_widget_get_height (widget) - height) / 2;
  gtk_snapshot_render_layout (snapshot, gtk_widget_get_style_context (widget), x, y, layout);
}

void
tfsm_name_label_set (TfsmNameLabel *self, const char *name, GPtrArray *others)
{
  g_autoptr (GPtrArray) previous = self->others;

  self->others = others ? g_ptr_array_ref (others) : NULL;
  if (previous != others)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  if (g_str_equal (self->name, name))
    return;
  g_free (self->name);
  self->name = g_strdup (name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
tfsm_name_label_measure (GtkWidget *widget,
                         GtkOrientation orientation,
                         int for_size,
                         int *minimum,
                         int *natural,
                         int *minimum_baseline,
                         int *natural_baseline)
{
  g_autoptr (PangoLayout) layout =
      tfsm_name_layout_new (widget, TFSM_NAME_LABEL (widget)->name, NULL, G_MAXINT);
  gboolean across = orientation == GTK_ORIENTATION_HORIZONTAL;

  pango_layout_get_pixel_size (layout, across ? natural : NULL, across ? NULL : natural);
  *minimum = across ? MIN (*natural, NARROWEST) : *natural;
}

static void
tfsm_name_label_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  TfsmNameLabel *self = TFSM_NAME_LABEL (widget);
  g_autoptr (PangoLayout) layout =
      tfsm_name_layout_new (widget, self->name, self->others, gtk_widget_get_width (widget));

  tfsm_name_layout_snapshot (layout, widget, snapshot, 0);
}

static void
tfsm_name_label_finalize (GObject *object)
{
  g_free (TFSM_NAME_LABEL (object)->name);
  g_clear_pointer (&TFSM_NAME_LABEL (object)->others, g_ptr_array_unref);
  G_OBJECT_CLASS (tfsm_name_label_parent_class)->finalize (object);
}

static void
tfsm_name_label_class_init (TfsmNameLabelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_name_label_finalize;
  widget_class->measure = tfsm_name_label_measure;
  widget_class->snapshot = tfsm_name_label_snapshot;
  gtk_widget_class_set_css_name (widget_class, "label");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
}

static void
tfsm_name_label_init (TfsmNameLabel *self)
{
  self->name = g_strdup ("");
}
