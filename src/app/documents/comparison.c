#include "app/documents/comparison.h"

#include "app/job.h"
#include "core/diff/review.h"
#include "edit/take-change.h"
#include "views/shared-places.h"

struct _TfsmComparison
{
  GObject parent_instance;

  GSignalGroup *signals[2];
  TfsmDocument *documents[2];
  gboolean watched;

  TfsmMachine *inputs[2]; /* what the latest work started from */
  GCancellable *job;
  TfsmDiff *diff;
  guint chosen;
  gboolean has_taken; /* the chosen change, so the one after it is chosen next */

  TfsmScene *scenes[2]; /* the latest whose places have been seen to */
  GCancellable *placing;
  gboolean places_agree;
};

G_DEFINE_FINAL_TYPE (TfsmComparison, tfsm_comparison, G_TYPE_OBJECT)

static guint changed_signal;
static guint chosen_signal;
static guint placed_signal;

typedef struct
{
  TfsmMachine *machines[2]; /* for a diff */
  TfsmDiff *diff;
  TfsmScene *scenes[2]; /* for sharing places */
  int leader;
} Work;

static void
work_free (gpointer data)
{
  g_autofree Work *work = data;

  for (guint side = 0; side < 2; side++)
    {
      g_clear_pointer (&work->machines[side], tfsm_machine_unref);
      g_clear_pointer (&work->scenes[side], tfsm_scene_unref);
    }
  g_clear_pointer (&work->diff, tfsm_diff_unref);
}

static TfsmBuffer *
buffer_of (TfsmComparison *self, guint side)
{
  return tfsm_document_get_buffer (self->documents[side]);
}

static gboolean
is_current (TfsmComparison *self)
{
  return self->diff && self->inputs[0] && !self->job;
}

static void
remember_scenes (TfsmComparison *self, TfsmScene *const *scenes)
{
  for (guint side = 0; side < 2; side++)
    {
      g_clear_pointer (&self->scenes[side], tfsm_scene_unref);
      self->scenes[side] = scenes ? tfsm_scene_ref (scenes[side]) : NULL;
    }
}

static void
place_work (gpointer data, GCancellable *cancellable)
{
  Work *work = data;

  if (work->leader >= 0)
    tfsm_share_places (work->diff, (guint) work->leader, work->scenes);
}

static void
place_done (gpointer owner, gpointer data)
{
  TfsmComparison *self = owner;
  Work *work = data;
  gboolean watched = self->watched;

  /* Each document tells of its new scene, which is no news here. */
  self->watched = FALSE;
  remember_scenes (self, work->scenes);
  for (guint side = 0; side < 2; side++)
    if (buffer_of (self, side)->scene != work->scenes[side])
      tfsm_buffer_set_scene (buffer_of (self, side), work->scenes[side]);
  self->watched = watched;
  self->places_agree = tfsm_places_agree (work->diff, work->scenes);
  g_signal_emit (self, placed_signal, 0);
}

static void
place (TfsmComparison *self)
{
  static const TfsmJobType type = { place_work, place_done, work_free };

  if (!is_current (self) || self->documents[0] == self->documents[1]
      || !tfsm_buffer_is_drawable (buffer_of (self, 0))
      || !tfsm_buffer_is_drawable (buffer_of (self, 1)))
    {
      tfsm_job_cancel (&self->placing);
      remember_scenes (self, NULL);
      return;
    }

  TfsmScene *const scenes[] = { buffer_of (self, 0)->scene, buffer_of (self, 1)->scene };
  if (scenes[0] == self->scenes[0] && scenes[1] == self->scenes[1])
    return;

  Work work = { .diff = tfsm_diff_ref (self->diff),
                .scenes = { tfsm_scene_ref (scenes[0]), tfsm_scene_ref (scenes[1]) },
                .leader = tfsm_choose_leader (self->diff, scenes) };
  remember_scenes (self, scenes);
  tfsm_job_start (self, &self->placing, &type, g_memdup2 (&work, sizeof work));
}

/* @diff may be NULL. */
static void
set_diff (TfsmComparison *self, const TfsmDiff *diff)
{
  g_autoptr (TfsmDiff) old = self->diff;
  guint was_chosen = self->chosen;
  gboolean goes_on = self->has_taken && diff && diff->changes->len > 0 && was_chosen != TFSM_NONE;

  self->chosen = old && diff && was_chosen != TFSM_NONE
                     ? tfsm_diff_find_again (diff, old, was_chosen)
                     : TFSM_NONE;
  if (goes_on)
    self->chosen = MIN (was_chosen, diff->changes->len - 1);
  self->has_taken = FALSE;
  self->diff = diff ? tfsm_diff_ref (diff) : NULL;
  g_signal_emit (self, changed_signal, 0);
  if (goes_on)
    g_signal_emit (self, chosen_signal, 0);
}

static void
diff_work (gpointer data, GCancellable *cancellable)
{
  Work *work = data;

  /* The verdict says why there is none. */
  work->diff =
      tfsm_diff_new (work->machines[0], work->machines[1], &(TfsmBudget){ 0, cancellable }, NULL);
}

static void
diff_done (gpointer owner, gpointer data)
{
  set_diff (owner, ((Work *) data)->diff);
  place (owner);
}

static void
forget_inputs (TfsmComparison *self)
{
  tfsm_job_cancel (&self->job);
  tfsm_job_cancel (&self->placing);
  remember_scenes (self, NULL);
  g_clear_pointer (&self->inputs[0], tfsm_machine_unref);
  g_clear_pointer (&self->inputs[1], tfsm_machine_unref);
}

static void
update (TfsmComparison *self)
{
  static const TfsmJobType type = { diff_work, diff_done, work_free };

  if (!self->watched)
    return;

  const TfsmMachine *a = self->documents[0] && self->documents[1]
                             ? tfsm_document_get_behaviour (self->documents[0], NULL)
                             : NULL;
  const TfsmMachine *b = a ? tfsm_document_get_behaviour (self->documents[1], NULL) : NULL;
  if (b && a == self->inputs[0] && b == self->inputs[1])
    {
      place (self);
      return;
    }

  forget_inputs (self);
  if (!b)
    {
      set_diff (self, NULL);
      return;
    }
  self->inputs[0] = tfsm_machine_ref (a);
  self->inputs[1] = tfsm_machine_ref (b);
  tfsm_job_start (
      self, &self->job, &type,
      g_memdup2 (&(Work){ { tfsm_machine_ref (a), tfsm_machine_ref (b) } }, sizeof (Work)));
}

gboolean
tfsm_comparison_set_documents (TfsmComparison *self, TfsmDocument *a, TfsmDocument *b)
{
  if (a == self->documents[0] && b == self->documents[1])
    return FALSE;
  forget_inputs (self);
  for (guint side = 0; side < 2; side++)
    {
      TfsmDocument *document = side == 0 ? a : b;

      g_signal_group_set_target (self->signals[side], document);
      g_set_object (&self->documents[side], document);
    }
  set_diff (self, NULL);
  update (self);
  return TRUE;
}

void
tfsm_comparison_set_watched (TfsmComparison *self, gboolean watched)
{
  self->watched = watched;
  if (!watched && (self->job || self->placing))
    forget_inputs (self);
  update (self);
}

const TfsmDiff *
tfsm_comparison_get_diff (TfsmComparison *self)
{
  return self->diff;
}

void
tfsm_comparison_choose (TfsmComparison *self, guint number)
{
  self->chosen = number;
  g_signal_emit (self, chosen_signal, 0);
}

guint
tfsm_comparison_get_chosen (TfsmComparison *self)
{
  return self->chosen;
}

gboolean
tfsm_comparison_can_take (TfsmComparison *self, guint to)
{
  return self->chosen != TFSM_NONE && !self->diff->is_refined[to];
}

TfsmDocument *
tfsm_comparison_take (TfsmComparison *self, guint to)
{
  /* The numbers in a diff that is out of date mean nothing. */
  if (!is_current (self) || !tfsm_comparison_can_take (self, to))
    return NULL;
  self->has_taken = TRUE;
  tfsm_take_change (buffer_of (self, to), self->diff, tfsm_diff_change (self->diff, self->chosen),
                    to);
  return self->documents[to];
}

gboolean
tfsm_comparison_places_agree (TfsmComparison *self)
{
  return self->places_agree;
}

static void
tfsm_comparison_dispose (GObject *object)
{
  TfsmComparison *self = TFSM_COMPARISON (object);

  forget_inputs (self);
  g_clear_pointer (&self->diff, tfsm_diff_unref);
  for (guint side = 0; side < 2; side++)
    {
      g_clear_object (&self->signals[side]);
      g_clear_object (&self->documents[side]);
    }
  G_OBJECT_CLASS (tfsm_comparison_parent_class)->dispose (object);
}

static guint
new_signal (const char *name)
{
  return g_signal_new (name, TFSM_TYPE_COMPARISON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, 0);
}

static void
tfsm_comparison_class_init (TfsmComparisonClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tfsm_comparison_dispose;
  changed_signal = new_signal ("changed");
  chosen_signal = new_signal ("chosen");
  placed_signal = new_signal ("placed");
}

static void
tfsm_comparison_init (TfsmComparison *self)
{
  self->chosen = TFSM_NONE;
  for (guint side = 0; side < 2; side++)
    {
      self->signals[side] = g_signal_group_new (TFSM_TYPE_DOCUMENT);
      g_signal_group_connect_swapped (self->signals[side], "changed", G_CALLBACK (update), self);
    }
}
