#include "app/documents/document-layout.h"

#include "app/documents/document-private.h"
#include "app/job.h"
#include "diagram/layout/layout.h"
#include "diagram/scene/style.h"
#include "edit/commands.h"
#include "edit/operations.h"

typedef struct
{
  TfsmMachine *machine;
  gboolean arranging;
  TfsmScene *scene;
} Layout;

static void
layout_work (gpointer data, GCancellable *cancellable)
{
  Layout *layout = data;

  layout->scene = tfsm_lay_out (layout->machine, cancellable, NULL);
}

static void
layout_done (gpointer owner, gpointer data)
{
  TfsmDocument *self = owner;
  const Layout *layout = data;
  const TfsmScene *old = self->buffer->scene;

  /* While the text of cards is typed, the view stays where the user has put it. */
  gboolean is_new = layout->arranging || !old || !tfsm_scene_is_compact (old)
                    || old->style != layout->scene->style;

  if (layout->arranging)
    tfsm_adopt_layout (self->buffer, layout->scene);
  else
    tfsm_buffer_set_scene (self->buffer, layout->scene);
  tfsm_document_emit_changed (self);
  if (is_new)
    g_signal_emit_by_name (self, "arranged");
}

static void
layout_free (gpointer data)
{
  g_autofree Layout *layout = data;

  tfsm_machine_unref (layout->machine);
  g_clear_pointer (&layout->scene, tfsm_scene_unref);
}

/* Takes @machine. */
static void
start_layout (TfsmDocument *self, TfsmMachine *machine, gboolean arranging)
{
  static const TfsmJobType type = { layout_work, layout_done, layout_free };

  tfsm_job_start (self, &self->layout, &type,
                  g_memdup2 (&(Layout){ machine, arranging }, sizeof (Layout)));
}

gboolean
tfsm_document_lay_out (TfsmDocument *self)
{
  if (!self->layout && tfsm_buffer_needs_scene (self->buffer)
      && tfsm_can_draw (self->buffer->machine, NULL))
    start_layout (self, tfsm_machine_ref (self->buffer->machine), FALSE);
  return self->layout != NULL;
}

void
tfsm_document_arrange (TfsmDocument *self)
{
  TfsmMachine *machine = tfsm_without_drawing (self->buffer->machine);

  /* Without its places, the machine might choose another style. */
  if (self->buffer->scene
      && tfsm_resolve_style (machine, TFSM_NOTATION_PLAIN, TFSM_STYLE_AUTOMATIC,
                             &(gboolean){ FALSE })
             != self->buffer->scene->style)
    tfsm_set_style (machine, self->buffer->scene->style);
  start_layout (self, machine, TRUE);
  tfsm_document_emit_changed (self);
}

void
tfsm_document_set_style (TfsmDocument *self, TfsmStyle style)
{
  start_layout (self, tfsm_restyle (self->buffer, style), TRUE);
  tfsm_document_emit_changed (self);
}
