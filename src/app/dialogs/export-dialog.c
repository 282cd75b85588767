#include "app/dialogs/export-dialog.h"

#include "app/dialogs/messages.h"

#include "app/dialogs/file-chooser.h"
#include "app/panels/progress.h"
#include "core/model/problem.h"
#include "diagram/paint/painter.h"
#include "export/formats.h"
#include "formats/replace.h"

#include <glib/gi18n.h>

#define CHEQUER 8
#define THUMBNAIL_SIDE 1100.0
#define LARGEST_PREVIEW_SCALE 1.5
#define LONGEST_PREVIEW 20000

struct _TfsmExportDialog
{
  AdwWindow parent_instance;

  GtkDrawingArea *preview;
  GtkWidget *text_preview;
  GtkTextView *text;
  GtkLabel *losses;
  GtkWidget *export_button;
  GtkWidget *settings;
  GtkBox *progress_area;
  GtkStringList *format_names;
  GtkWidget *transparent_row;
  GtkWidget *real_text_row;
  AdwComboRow *format_row;
  AdwActionRow *scale_row;
  GtkSpinButton *scale;
  GtkSwitch *transparent;
  GtkSwitch *real_text;

  TfsmExportSource source;
  GPtrArray *formats; /* those that suit it */
  cairo_surface_t *thumbnail;
  GCancellable *thumbnail_job;
  GCancellable *text_job;

  GDestroyNotify free_picture;
  char *name;
};

G_DEFINE_FINAL_TYPE (TfsmExportDialog, tfsm_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  TfsmExportDialog *dialog; /* a reference, which keeps its source alive */
  const TfsmFormat *format;
  TfsmExportOptions options;
  char *path; /* NULL for a preview */
  GBytes *bytes;
  GPtrArray *losses; /* or NULL */
  cairo_surface_t *thumbnail;
  GError *error;
} Export;

/* What was chosen last time. The scale is 0 if it was left at its default. */
static const TfsmFormat *remembered_format;
static TfsmExportOptions remembered;
static char *remembered_folder;

static const TfsmFormat *
chosen_format (TfsmExportDialog *self)
{
  return self->formats->pdata[adw_combo_row_get_selected (self->format_row)];
}

static TfsmExportOptions
chosen_options (TfsmExportDialog *self)
{
  return (TfsmExportOptions){ .scale = gtk_spin_button_get_value (self->scale),
                              .transparent = gtk_switch_get_active (self->transparent),
                              .real_text = gtk_switch_get_active (self->real_text) };
}

static Export *
export_new (TfsmExportDialog *self, const TfsmFormat *format)
{
  return g_memdup2 (&(Export){ g_object_ref (self), format, chosen_options (self) },
                    sizeof (Export));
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
  TfsmPoint size = tfsm_export_size (&self->source.picture, 1);

  size = tfsm_export_size (&self->source.picture,
                           fmin (LARGEST_PREVIEW_SCALE, fmin (width / size.x, height / size.y)));
  cairo_translate (cr, round ((width - size.x) / 2), round ((height - size.y) / 2));
  paint_chequers (cr, size);
  if (!gtk_switch_get_active (self->transparent))
    {
      tfsm_set_colour (cr, 0xFFFFFF, 1);
      cairo_paint (cr);
    }
  if (!self->thumbnail)
    return;
  cairo_scale (cr, size.x / cairo_image_surface_get_width (self->thumbnail),
               size.y / cairo_image_surface_get_height (self->thumbnail));
  cairo_set_source_surface (cr, self->thumbnail, 0, 0);
  cairo_paint (cr);
}

static void
thumbnail_work (gpointer data, GCancellable *cancellable)
{
  Export *export = data;
  const TfsmPicture *picture = &export->dialog->source.picture;
  TfsmPoint size = tfsm_export_size (picture, 1);
  TfsmExportOptions options = { .scale = THUMBNAIL_SIDE / fmax (size.x, size.y),
                                .transparent = TRUE };

  size = tfsm_export_size (picture, options.scale);
  export->thumbnail = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);

  cairo_t *cr = cairo_create (export->thumbnail);
  tfsm_export_paint (cr, picture, &options);
  cairo_destroy (cr);
}

static void
thumbnail_done (gpointer owner, gpointer data)
{
  TfsmExportDialog *self = owner;

  self->thumbnail = g_steal_pointer (&((Export *) data)->thumbnail);
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
}

static void
export_work (gpointer data, GCancellable *cancellable)
{
  Export *export = data;

  export->options.budget.cancellable = cancellable;
  export->bytes = export->format->write (&export->dialog->source, &export->options, &export->error);
  if (export->bytes && export->path && !g_cancellable_is_cancelled (cancellable))
    tfsm_file_write (export->path, g_bytes_get_data (export->bytes, NULL),
                     g_bytes_get_size (export->bytes), &export->error);
  if (!export->path && export->format->find_losses)
    export->losses = export->format->find_losses (export->dialog->source.machine);
}

static void
set_busy (TfsmExportDialog *self, gboolean busy)
{
  gtk_widget_set_sensitive (self->settings, !busy);
  gtk_widget_set_sensitive (self->export_button, !busy);
}

static void
on_stopped (TfsmExportDialog *self)
{
  set_busy (self, FALSE);
}

static void
on_closed (TfsmExportDialog *self)
{
  tfsm_job_cancel (&self->thumbnail_job);
  tfsm_job_cancel (&self->text_job);
}

static void
export_done (gpointer owner, gpointer data)
{
  Export *export = data;
  GtkWindow *parent = gtk_window_get_transient_for (owner);
  g_autofree char *name = g_filename_display_basename (export->path);
  g_autofree char *message =
      g_strdup_printf (export->error ? _ ("Could Not Export “%s”") : _ ("Exported “%s”"), name);

  set_busy (owner, FALSE);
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

  g_object_unref (export->dialog);
  g_clear_pointer (&export->thumbnail, cairo_surface_destroy);
  g_free (export->path);
  g_clear_pointer (&export->bytes, g_bytes_unref);
  g_clear_pointer (&export->losses, g_ptr_array_unref);
  g_clear_error (&export->error);
}

/* @losses may be NULL. */
static void
show_losses (TfsmExportDialog *self, const GPtrArray *losses)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; losses && i < losses->len; i++)
    {
      g_autofree char *sentence = tfsm_sentence (((TfsmProblem *) losses->pdata[i])->message);

      g_string_append_printf (text, "%s%s.", i > 0 ? " " : "", sentence);
    }
  gtk_label_set_text (self->losses, text->str);
  tfsm_set_tooltip (GTK_WIDGET (self->losses), text->str);
  gtk_widget_set_visible (GTK_WIDGET (self->losses), text->len > 0);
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

  gtk_text_view_set_wrap_mode (self->text, bytes ? GTK_WRAP_NONE : GTK_WRAP_WORD);
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), text, -1);
  gtk_widget_set_sensitive (self->export_button, bytes != NULL);
  show_losses (self, export->losses);
}

static void
on_options_changed (TfsmExportDialog *self)
{
  static const TfsmJobType type = { export_work, preview_done, export_free };

  if (!self->name)
    return;

  const TfsmFormat *format = chosen_format (self);
  gboolean is_picture = format->from == TFSM_FROM_PICTURE;
  TfsmPoint size = tfsm_export_size (&self->source.picture, chosen_options (self).scale);
  g_autofree char *pixels = g_strdup_printf (_ ("%.0f × %.0f pixels"), size.x, size.y);

  gtk_widget_set_visible (GTK_WIDGET (self->scale_row), format->is_raster);
  gtk_widget_set_visible (self->transparent_row, is_picture);
  gtk_widget_set_visible (self->real_text_row, format->offers_real_text);
  gtk_widget_set_visible (GTK_WIDGET (self->preview), is_picture);
  gtk_widget_set_visible (self->text_preview, !is_picture);
  gtk_widget_set_sensitive (self->export_button, TRUE);
  adw_action_row_set_subtitle (self->scale_row, pixels);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->format_row), _ (format->purpose));
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), "", 0);
  show_losses (self, NULL);
  if (is_picture)
    tfsm_job_cancel (&self->text_job);
  else
    tfsm_job_start (self, &self->text_job, &type, export_new (self, format));
}

static void
on_path_chosen (const char *path, gpointer data)
{
  static const TfsmJobType type = { export_work, export_done, export_free };
  g_autoptr (TfsmExportDialog) self = data;

  if (!path)
    return;

  /* An extension that was typed says more than the list. */
  const TfsmFormat *typed = tfsm_format_for_path (path);
  Export *export = export_new (
      self, typed && tfsm_format_suits (typed, &self->source) ? typed : chosen_format (self));
  export->path = g_strdup (path);
  if (!export->format->is_raster)
    export->options.scale = 1;

  remembered = chosen_options (self);
  if (remembered.scale == tfsm_default_png_scale (&self->source.picture))
    remembered.scale = 0;
  remembered_format = chosen_format (self);
  g_free (remembered_folder);
  remembered_folder = g_path_get_dirname (path);

  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *text = g_strdup_printf (_ ("Exporting “%s”…"), name);
  set_busy (self, TRUE);
  g_signal_connect_object (tfsm_progress_start (GTK_WIDGET (self), text, &type, export), "stopped",
                           G_CALLBACK (on_stopped), self, G_CONNECT_SWAPPED);
}

static void
on_export (TfsmExportDialog *self)
{
  g_autofree char *name = g_strconcat (self->name, chosen_format (self)->extension, NULL);

  tfsm_choose_file_to_save (GTK_WIDGET (self), _ ("Export As"), remembered_folder, name,
                            on_path_chosen, g_object_ref (self));
}

static void
present (GtkWidget *near, TfsmExportSource source, GDestroyNotify free, const char *name)
{
  static const TfsmJobType type = { thumbnail_work, thumbnail_done, export_free };
  TfsmExportDialog *self =
      g_object_new (TFSM_TYPE_EXPORT_DIALOG, "transient-for", gtk_widget_get_root (near), NULL);
  guint position = 0;

  self->formats = g_ptr_array_new ();
  for (const TfsmFormat *format = tfsm_formats; format->id; format++)
    if (tfsm_format_suits (format, &source))
      {
        g_ptr_array_add (self->formats, (gpointer) format);
        gtk_string_list_append (self->format_names, format->name);
      }
  self->source = source;
  self->free_picture = free;
  self->name = g_strdup (name);

  g_ptr_array_find (self->formats, remembered_format, &position);
  adw_combo_row_set_selected (self->format_row, position);
  gtk_spin_button_set_value (self->scale, remembered.scale > 0
                                              ? remembered.scale
                                              : tfsm_default_png_scale (&source.picture));
  gtk_switch_set_active (self->real_text, remembered.real_text);
  gtk_switch_set_active (self->transparent, remembered.transparent);
  on_options_changed (self);
  tfsm_job_start (self, &self->thumbnail_job, &type, export_new (self, NULL));
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (gtk_window_get_default_widget (GTK_WINDOW (self)));
}

void
tfsm_export_picture (GtkWidget *near, TfsmPicture picture, GDestroyNotify free, const char *name)
{
  present (near, (TfsmExportSource){ picture, NULL, NULL }, free, name);
}

void
tfsm_export_scene (GtkWidget *near, TfsmScene *scene, const TfsmMachine *machine, const char *name)
{
  present (near,
           (TfsmExportSource){ tfsm_scene_picture (tfsm_scene_ref (scene)), scene,
                               machine ? tfsm_machine_ref (machine) : NULL },
           (GDestroyNotify) tfsm_scene_unref, name);
}

static void
tfsm_export_dialog_finalize (GObject *object)
{
  TfsmExportDialog *self = TFSM_EXPORT_DIALOG (object);

  self->free_picture ((gpointer) self->source.picture.data);
  if (self->source.machine)
    tfsm_machine_unref ((TfsmMachine *) self->source.machine);
  g_ptr_array_unref (self->formats);
  g_clear_pointer (&self->thumbnail, cairo_surface_destroy);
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
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, losses);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, text);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, format_names);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, transparent_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, scale_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, scale);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, transparent);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, real_text_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, real_text);
  gtk_widget_class_bind_template_callback (widget_class, on_options_changed);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, settings);
  gtk_widget_class_bind_template_child (widget_class, TfsmExportDialog, progress_area);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_closed);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
tfsm_export_dialog_init (TfsmExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_set_progress_area (self->progress_area);
  gtk_drawing_area_set_draw_func (self->preview, draw_preview, self, NULL);
}
