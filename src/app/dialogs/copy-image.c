#include "config.h"

#include "app/dialogs/copy-image.h"

#include "app/dialogs/messages.h"
#include "app/panels/progress.h"
#include "diagram/paint/painter.h"
#include "export/image.h"

#include <glib/gi18n.h>

#define LONGEST_SIDE 6000

typedef struct
{
  TfsmScene *scene;
  GBytes *png;
  GBytes *svg;
  GError *error;
} Copy;

static void
work (gpointer data, GCancellable *cancellable)
{
  Copy *copy = data;
  TfsmPicture picture = tfsm_scene_picture (copy->scene);
  TfsmPoint size = tfsm_export_size (&picture, 1);
  TfsmExportOptions options = { .scale = fmin (TFSM_DEFAULT_PNG_SCALE,
                                               LONGEST_SIDE / fmax (size.x, size.y)),
                                .budget.cancellable = cancellable };

  copy->png = tfsm_image_write (&picture, TFSM_IMAGE_PNG, &options, &copy->error);
  options.scale = 1;
  if (copy->png)
    copy->svg = tfsm_image_write (&picture, TFSM_IMAGE_SVG, &options, &copy->error);
}

static void
done (gpointer window, gpointer data)
{
  const Copy *copy = data;

  if (copy->error)
    {
      tfsm_show_error (window, _ ("Could Not Copy the Diagram"), copy->error->message);
      return;
    }

  GdkContentProvider *forms[] = { gdk_content_provider_new_for_bytes ("image/png", copy->png),
                                  gdk_content_provider_new_for_bytes ("image/svg+xml", copy->svg) };
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));
  gdk_clipboard_set_content (gtk_widget_get_clipboard (window), content);
  tfsm_show_toast (window, _ ("The diagram is on the clipboard"));
}

static void
copy_free (gpointer data)
{
  g_autofree Copy *copy = data;

  tfsm_scene_unref (copy->scene);
  g_clear_pointer (&copy->png, g_bytes_unref);
  g_clear_pointer (&copy->svg, g_bytes_unref);
  g_clear_error (&copy->error);
}

void
tfsm_copy_scene (GtkWidget *near, TfsmScene *scene)
{
  static const TfsmJobType type = { work, done, copy_free };

  tfsm_progress_start (near, _ ("Copying the diagram…"), &type,
                       g_memdup2 (&(Copy){ tfsm_scene_ref (scene) }, sizeof (Copy)));
}
