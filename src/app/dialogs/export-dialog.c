#include "app/dialogs/export-dialog.h"

#include "app/dialogs/dialogs.h"
#include "app/job.h"

#include "export/formats.h"
#include "formats/file.h"

#include <glib/gi18n.h>

#define CHEQUER 8
#define LONGEST_PREVIEW 20000

struct _TfsmExportDialog
{
  AdwWindow parent_instance;

  GtkDrawingArea *preview;
  GtkWidget *text_preview;
  GtkTextView *text;
  GtkWidget *export_button;
  GtkStringList *format_names;
  GtkWidget *transparent_row;
  AdwComboRow *format_row;
  AdwActionRow *scale_row;
  GtkSpinButton *scale;
  GtkSwitch *transparent;

  TfsmSubject subject;

  GDestroyNotify free_picture;
  char *name;
};

G_DEFINE_FINAL_TYPE (TfsmExportDialog, tfsm_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  TfsmSubject subject; /* the dialog's, which the job keeps alive */
  TfsmFileFormat format;
  TfsmExportOptions options;
  char *path; /* NULL for a preview */
  GBytes *bytes;
  GError *error;
} Export;

/* What was chosen last time. */
static TfsmFileFormat remembered_format;
static TfsmExportOptions remembered = { .scale = TFSM_DEFAULT_PNG_SCALE };
static char *remembered_folder;

static TfsmFileFormat
chosen_format (TfsmExportDialog *self)
{
  return adw_combo_row_get_selected (self->format_row);
}

static TfsmExportOptions
chosen_options (TfsmExportDialog *self)
{
  return (TfsmExportOptions){ .scale = gtk_spin_button_get_value (self->scale),
                              .transparent = gtk_switch_get_active (self->transparent) };
}

static void
paint_chequers (cairo_t *cr, TfsmPoint size)
{
  tfsm_set_colour (cr, 0xFFFFFF, 1);
  cairo_rectangle (cr, 0, 0, size.x, size.y);
  cairo_clip (cr);
  cairo_paint (cr);
  for (int row = 0; row * CHEQUER < size.y; row++)
    for (int column = row % 2; column * CHEQUER < size.x; column += 2)
      cairo_rectangle (cr, column * CHEQUER, row * CHEQUER, CHEQUER, CHEQUER);
  tfsm_set_colour (cr, 0xE4E4E4, 1);
  cairo_fill (cr);
}

static void
draw_preview (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TfsmExportDialog *self = data;
  TfsmPicture picture = self->subject.picture;
  TfsmExportOptions options = chosen_options (self);
  TfsmPoint size = tfsm_export_size (&picture, 1);

  options.scale = fmin (1.5, fmin (width / size.x, height / size.y));
  size = tfsm_export_size (&picture, options.scale);
  cairo_translate (cr, round ((width - size.x) / 2), round ((height - size.y) / 2));
  paint_chequers (cr, size);
  tfsm_export_paint (cr, &picture, &options);
}

static void
export_work (gpointer data, GCancellable *cancellable)
{
  Export *export = data;

  export->bytes =
      tfsm_subject_write (&export->subject, export->format, export->options, &export->error);
  if (export->bytes && export->path)
    tfsm_file_write (export->path, g_bytes_get_data (export->bytes, NULL),
                     g_bytes_get_size (export->bytes), &export->error);
}

static void
export_done (gpointer owner, gpointer data)
{
  Export *export = data;
  GtkWindow *parent = gtk_window_get_transient_for (owner);
  g_autofree char *name = g_filename_display_basename (export->path);
  g_autofree char *message =
      g_strdup_printf (export->error ? _ ("Could Not Export “%s”") : _ ("Exported “%s”"), name);

  gtk_widget_set_sensitive (owner, TRUE);
  if (export->error)
    tfsm_show_error (owner, message, export->error->message);
  else if (parent)
    {
      tfsm_show_toast (GTK_WIDGET (parent), message);
      gtk_window_destroy (owner);
    }
}

static void
export_free (gpointer data)
{
  g_autofree Export *export = data;

  g_free (export->path);
  g_clear_pointer (&export->bytes, g_bytes_unref);
  g_clear_error (&export->error);
}

static void
preview_done (gpointer owner, gpointer data)
{
  TfsmExportDialog *self = owner;
  Export *export = data;
  gsize length = 0;
  const char *bytes = export->bytes ? g_bytes_get_data (export->bytes, &length) : NULL;
  g_autofree char *text = bytes ? g_utf8_make_valid (bytes, (gssize) MIN (length, LONGEST_PREVIEW))
                                : tfsm_sentence (export->error->message);

  if (!gtk_widget_get_visible (owner) || export->format != chosen_format (self))
    return;
  gtk_text_view_set_wrap_mode (self->text, bytes ? GTK_WRAP_NONE : GTK_WRAP_WORD);
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), text, -1);
  gtk_widget_set_sensitive (self->export_button, bytes != NULL);
}

static void
on_options_changed (TfsmExportDialog *self)
{
  static const TfsmJobType type = { export_work, preview_done, export_free };

  if (!self->name)
    return;

  TfsmFileFormat format = chosen_format (self);
  gboolean is_picture = format <= TFSM_FILE_PDF;
  TfsmPoint size = tfsm_export_size (&self->subject.picture, chosen_options (self).scale);
  g_autofree char *pixels = g_strdup_printf (_ ("%.0f × %.0f pixels"), size.x, size.y);

  gtk_widget_set_visible (GTK_WIDGET (self->scale_row), format == TFSM_FILE_PNG);
  gtk_widget_set_visible (self->transparent_row, is_picture);
  gtk_widget_set_visible (GTK_WIDGET (self->preview), is_picture);
  gtk_widget_set_visible (self->text_preview, !is_picture);
  gtk_widget_set_sensitive (self->export_button, TRUE);
  adw_action_row_set_subtitle (self->scale_row, pixels);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->format_row),
                               _ (tfsm_file_formats[format].purpose));
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), "", 0);
  if (!is_picture)
    tfsm_job_start (self, NULL, &type,
                    g_memdup2 (&(Export){ self->subject, format }, sizeof (Export)));
}

static void
on_path_chosen (const char *const *paths, gpointer data)
{
  static const TfsmJobType type = { export_work, export_done, export_free };
  g_autoptr (TfsmExportDialog) self = data;

  if (!paths)
    return;

  Export *export = g_new (Export, 1);
  remembered = chosen_options (self);
  remembered_format = chosen_format (self);

  /* An extension that was typed says more than the list. */
  *export = (Export){ self->subject,
                      tfsm_file_format_for (paths[0], tfsm_subject_count_formats (&self->subject),
                                            remembered_format),
                      remembered, g_strdup (paths[0]) };
  if (export->format != TFSM_FILE_PNG)
    export->options.scale = 1;
  g_free (remembered_folder);
  remembered_folder = g_path_get_dirname (export->path);
  gtk_widget_set_sensitive (GTK_WIDGET (self), FALSE);
  tfsm_job_start (self, NULL, &type, export);
}

static void
on_export (TfsmExportDialog *self)
{
  g_autofree char *name =
      g_strconcat (self->name, tfsm_file_formats[chosen_format (self)].extension, NULL);

  tfsm_choose_file_to_save (GTK_WIDGET (self), _ ("Export As"), remembered_folder, name,
                            on_path_chosen, g_object_ref (self));
}

static void
present (GtkWidget *near, TfsmSubject subject, GDestroyNotify free, const char *name)
{
  TfsmExportDialog *self =
      g_object_new (TFSM_TYPE_EXPORT_DIALOG, "transient-for", gtk_widget_get_root (near), NULL);
  guint n_formats = tfsm_subject_count_formats (&subject);

  for (guint i = 0; i < n_formats; i++)
    gtk_string_list_append (self->format_names, tfsm_file_formats[i].name);
  self->subject = subject;
  self->free_picture = free;
  self->name = g_strdup (name);
  adw_combo_row_set_selected (self->format_row,
                              remembered_format < n_formats ? remembered_format : 0);
  gtk_spin_button_set_value (self->scale, remembered.scale);
  gtk_switch_set_active (self->transparent, remembered.transparent);
  on_options_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (gtk_window_get_default_widget (GTK_WINDOW (self)));
}

void
tfsm_export_picture (GtkWidget *near, TfsmPicture picture, GDestroyNotify free, const char *name)
{
  present (near, (TfsmSubject){ picture, NULL, NULL }, free, name);
}

void
tfsm_export_scene (GtkWidget *near, TfsmScene *scene, const TfsmMachine *machine, const char *name)
{
  present (near,
           (TfsmSubject){ tfsm_scene_picture (tfsm_scene_ref (scene)), scene,
                          machine ? tfsm_machine_ref (machine) : NULL },
           (GDestroyNotify) tfsm_scene_unref, name);
}

static void
tfsm_export_dialog_finalize (GObject *object)
{
  TfsmExportDialog *self = TFSM_EXPORT_DIALOG (object);

  self->free_picture ((gpointer) self->subject.picture.data);
  g_clear_pointer (&self->subject.machine, tfsm_machine_unref);
  g_free (self->name);
  G_OBJECT_CLASS (tfsm_export_dialog_parent_class)->finalize (object);
}

static void
tfsm_export_dialog_class_init (TfsmExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_export_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/dialogs/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, text_preview);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, text);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, format_names);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, transparent_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, scale_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, scale);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, transparent);
  gtk_widget_class_bind_template_callback (widget_class, on_options_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
tfsm_export_dialog_init (TfsmExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->preview, draw_preview, self, NULL);
}
