#include "app/documents/open-derived.h"

#include "app/dialogs/messages.h"
#include "app/documents/workspace.h"
#include "app/panels/progress.h"
#include "core/explicit/product.h"
#include "edit/buffer/stored-routes.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

typedef struct
{
  char *title;
  TfsmMachine *machine;
  TfsmConstruction construction;
  TfsmMachine *other; /* for a product */
  char *text;         /* of a duplicate, which has no @machine */
  TfsmScene *scene;
  TfsmDocument *document;
  GError *error;
} Derivation;

static void
work (gpointer data, GCancellable *cancellable)
{
  Derivation *derivation = data;
  TfsmBudget budget = { TFSM_MAX_FILE_STATES, cancellable };
  g_autoptr (TfsmMachine) result =
      derivation->other
          ? tfsm_product (derivation->machine, derivation->other, &budget, &derivation->error)
      : derivation->construction
          ? derivation->construction (derivation->machine, &budget, &derivation->error)
          : tfsm_machine_ref (derivation->machine);
  g_autoptr (GString) text = result ? tfsm_text_write (result) : NULL;

  if (text && !g_cancellable_is_cancelled (cancellable))
    derivation->document = tfsm_document_new (derivation->title, text->str);
}

static void
done (gpointer window, gpointer data)
{
  Derivation *derivation = data;

  if (derivation->error)
    {
      g_autofree char *heading = g_strdup_printf (_ ("Could Not Make “%s”"), derivation->title);

      tfsm_show_error (window, heading, derivation->error->message);
      return;
    }
  if (!derivation->text)
    gtk_widget_activate_action (window, "win.page", "s", "draw");
  tfsm_workspace_add (tfsm_workspace_of (window), derivation->document);
}

static void
derivation_free (gpointer data)
{
  g_autofree Derivation *derivation = data;

  g_free (derivation->title);
  g_clear_pointer (&derivation->machine, tfsm_machine_unref);
  g_clear_pointer (&derivation->other, tfsm_machine_unref);
  g_free (derivation->text);
  g_clear_pointer (&derivation->scene, tfsm_scene_unref);
  g_clear_object (&derivation->document);
  g_clear_error (&derivation->error);
}

static const TfsmJobType deriving = { work, done, derivation_free };

static void
start (GtkWidget *widget, const TfsmJobType *type, const Derivation *derivation)
{
  g_autofree char *text = g_strdup_printf (_ ("Making “%s”…"), derivation->title);

  tfsm_progress_start (widget, text, type, g_memdup2 (derivation, sizeof *derivation));
}

void
tfsm_open_derived (GtkWidget *widget,
                   const char *title,
                   const TfsmMachine *machine,
                   TfsmConstruction construction)
{
  Derivation derivation = { g_strdup (title), tfsm_machine_ref (machine), construction };

  start (widget, &deriving, &derivation);
}

void
tfsm_open_product (GtkWidget *widget, const char *title, const TfsmMachine *a, const TfsmMachine *b)
{
  start (widget, &deriving,
         &(Derivation){ g_strdup (title), tfsm_machine_ref (a), NULL, tfsm_machine_ref (b) });
}

static void
duplicate (gpointer data, GCancellable *cancellable)
{
  Derivation *derivation = data;
  g_autofree char *text =
      derivation->scene ? tfsm_text_with_routes (derivation->text, derivation->scene, cancellable)
                        : g_strdup (derivation->text);

  derivation->document = tfsm_document_new (derivation->title, text);
  tfsm_document_mark_unsaved (derivation->document);
}

void
tfsm_open_duplicate (GtkWidget *widget, TfsmDocument *document)
{
  static const TfsmJobType type = { duplicate, done, derivation_free };
  const TfsmBuffer *buffer = tfsm_document_get_buffer (document);
  g_autofree char *stem = tfsm_document_get_stem (document);

  start (widget, &type,
         &(Derivation){ .title = tfsm_workspace_copy_title (tfsm_workspace_of (widget), stem),
                        .text = g_strdup (tfsm_buffer_text (buffer)),
                        .scene = tfsm_buffer_is_drawable (buffer) ? tfsm_scene_ref (buffer->scene)
                                                                  : NULL });
}
