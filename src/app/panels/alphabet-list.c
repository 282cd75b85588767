#include "app/panels/alphabet-list.h"

#include "app/panels/field.h"

#include <glib/gi18n.h>

#define MOST_ROWS 100
#define LONGEST_IN_A_COLUMN 14

struct _TfsmAlphabetList
{
  GtkBox parent_instance;

  GtkBox *rows;
  GtkWidget *more;
  TfsmField *addition;
  GtkLabel *complaint;

  TfsmBuffer *buffer;
  TfsmAlphabet alphabet;
  GPtrArray *names;  /* of the symbols that have rows */
  GPtrArray *fields; /* one for each symbol; its row is its parent, and the button follows it */
};

G_DEFINE_FINAL_TYPE (TfsmAlphabetList, tfsm_alphabet_list, GTK_TYPE_BOX)

static TfsmId
symbol_of (TfsmAlphabetList *self, gpointer field)
{
  guint position = 0;

  return g_ptr_array_find (self->fields, field, &position) ? position : TFSM_NONE;
}

static void
on_commit (TfsmAlphabetList *self, TfsmField *field)
{
  if (!self->buffer)
    return;

  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (self->buffer);
  g_autofree char *name = tfsm_field_get_typed (field);
  g_autoptr (GError) error = NULL;

  if (tfsm_name_symbol (machine, self->alphabet, symbol_of (self, field), name, &error))
    tfsm_buffer_commit (self->buffer, machine, NULL, 0);
  tfsm_field_settle (field, error, self->complaint);
}

static void
on_remove (TfsmAlphabetList *self, GtkWidget *button)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (self->buffer);

  tfsm_drop_symbol (machine, self->alphabet,
                    symbol_of (self, gtk_widget_get_prev_sibling (button)));
  tfsm_buffer_commit (self->buffer, machine, NULL, 0);
}

static void
add_row (TfsmAlphabetList *self)
{
  g_autoptr (GtkBuilder) parts =
      gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/alphabet-row.ui");
  GObject *field = gtk_builder_get_object (parts, "field");

  g_signal_connect_swapped (field, "commit", G_CALLBACK (on_commit), self);
  g_signal_connect_swapped (gtk_builder_get_object (parts, "remove"), "clicked",
                            G_CALLBACK (on_remove), self);
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (field), GTK_ACCESSIBLE_PROPERTY_LABEL,
      self->alphabet == TFSM_INPUTS ? _ ("Name of the Input") : _ ("Name of the Output"), -1);
  if (self->alphabet == TFSM_OUTPUTS)
    g_object_set (field, "placeholder-text", _ ("no output"), NULL);
  gtk_box_append (self->rows, GTK_WIDGET (gtk_builder_get_object (parts, "row")));
  g_ptr_array_add (self->fields, field);
}

/* The array is another only if a name is, since the fields are drawn again for a new one. */
static void
update_names (TfsmAlphabetList *self, const TfsmNames *symbols, guint count)
{
  gboolean same = self->names->len == count;

  for (TfsmId symbol = 0; same && symbol < count; symbol++)
    same = g_str_equal (self->names->pdata[symbol], tfsm_names_get (symbols, symbol));
  if (same)
    return;
  g_ptr_array_unref (self->names);
  self->names = g_ptr_array_new_with_free_func (g_free);
  for (TfsmId symbol = 0; symbol < count; symbol++)
    g_ptr_array_add (self->names, g_strdup (tfsm_names_get (symbols, symbol)));
}

gboolean
tfsm_alphabet_list_is_wide (TfsmAlphabetList *self)
{
  for (guint i = 0; i < self->names->len; i++)
    if (g_utf8_strlen (self->names->pdata[i], -1) > LONGEST_IN_A_COLUMN)
      return TRUE;
  return FALSE;
}

void
tfsm_alphabet_list_show (TfsmAlphabetList *self, TfsmBuffer *buffer, TfsmAlphabet alphabet)
{
  self->buffer = buffer;
  self->alphabet = alphabet;
  if (!buffer)
    return;

  const TfsmNames *symbols = tfsm_alphabet (buffer->machine, alphabet);
  guint count = MIN (tfsm_names_count (symbols), MOST_ROWS);

  update_names (self, symbols, count);

  /* Rows are used again, since one of them may have the focus. */
  while (self->fields->len < count)
    add_row (self);
  for (TfsmId symbol = 0; symbol < self->fields->len; symbol++)
    {
      GtkWidget *field = self->fields->pdata[symbol];

      tfsm_field_set_others (TFSM_FIELD (field), self->names);
      gtk_widget_set_sensitive (field, symbol >= count || *tfsm_names_get (symbols, symbol));
      tfsm_field_show (TFSM_FIELD (field), symbol < count ? tfsm_names_get (symbols, symbol) : "");
      gtk_widget_set_visible (gtk_widget_get_parent (field), symbol < count);
      gtk_widget_set_visible (gtk_widget_get_next_sibling (field),
                              symbol < count
                                  && !tfsm_symbol_is_used (buffer->machine, alphabet, symbol));
    }
  gtk_widget_set_visible (self->more, count < tfsm_names_count (symbols));
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (self->addition), GTK_ACCESSIBLE_PROPERTY_LABEL,
      alphabet == TFSM_INPUTS ? _ ("Add an Input") : _ ("Add an Output"), -1);
}

static void
tfsm_alphabet_list_finalize (GObject *object)
{
  g_ptr_array_unref (TFSM_ALPHABET_LIST (object)->fields);
  g_ptr_array_unref (TFSM_ALPHABET_LIST (object)->names);
  G_OBJECT_CLASS (tfsm_alphabet_list_parent_class)->finalize (object);
}

static void
tfsm_alphabet_list_class_init (TfsmAlphabetListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_alphabet_list_finalize;
  g_type_ensure (TFSM_TYPE_FIELD);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/alphabet-list.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmAlphabetList, rows);
  gtk_widget_class_bind_template_child (widget_class, TfsmAlphabetList, more);
  gtk_widget_class_bind_template_child (widget_class, TfsmAlphabetList, addition);
  gtk_widget_class_bind_template_child (widget_class, TfsmAlphabetList, complaint);
  gtk_widget_class_bind_template_callback (widget_class, on_commit);
}

static void
tfsm_alphabet_list_init (TfsmAlphabetList *self)
{
  self->fields = g_ptr_array_new ();
  self->names = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}
