#include "app/documents/open-derived.h"

#include "app/dialogs/dialogs.h"
#include "app/job.h"
#include "app/window.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

typedef struct
{
  char *title;
  TfsmMachine *machine;
  TfsmConstruction construction;
  TfsmDocument *document;
  GError *error;
} Derivation;

static void
work (gpointer data, GCancellable *cancellable)
{
  Derivation *derivation = data;
  TfsmBudget budget = { TFSM_MAX_FILE_STATES, cancellable };
  g_autoptr (TfsmMachine) result =
      derivation->construction
          ? derivation->construction (derivation->machine, &budget, &derivation->error)
          : tfsm_machine_ref (derivation->machine);
  g_autoptr (GString) text = result ? tfsm_text_write (result) : NULL;

  if (text)
    derivation->document = tfsm_document_new (derivation->title, text->str);
}

static void
done (gpointer window, gpointer data)
{
  Derivation *derivation = data;

  if (!gtk_widget_get_visible (window))
    return;
  gtk_widget_set_cursor (window, NULL);
  if (derivation->error)
    {
      g_autofree char *heading = g_strdup_printf (_ ("Could Not Make “%s”"), derivation->title);

      tfsm_show_error (window, heading, derivation->error->message);
      return;
    }
  tfsm_window_show (window, "draw", NULL, NULL);
  tfsm_workspace_add (tfsm_workspace_of (window), derivation->document);
}

static void
derivation_free (gpointer data)
{
  g_autofree Derivation *derivation = data;

  g_free (derivation->title);
  tfsm_machine_unref (derivation->machine);
  g_clear_object (&derivation->document);
  g_clear_error (&derivation->error);
}

void
tfsm_open_derived (GtkWidget *widget,
                   const char *title,
                   const TfsmMachine *machine,
                   TfsmConstruction construction)
{
  static const TfsmJobType type = { work, done, derivation_free };
  Derivation derivation = { g_strdup (title), tfsm_machine_ref (machine), construction };
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (widget));

  gtk_widget_set_cursor_from_name (window, "progress");
  tfsm_job_start (window, NULL, &type, g_memdup2 (&derivation, sizeof derivation));
}
