/* A machine made of one or two others, with its picture. The window and `tfsm render` both go
 * through here, so they show the same. */
#pragma once

#include "core/model/table.h"
#include "diagram/scene/scene.h"
#include "views/hiding.h"
#include "views/links.h"
#include "views/merged.h"

#include <gio/gio.h>

typedef enum
{
  TFSM_VIEW_MACHINE, /* the machine itself */
  TFSM_VIEW_AUTOMATON,
  TFSM_VIEW_ABSTRACTION,
  TFSM_VIEW_REFINED, /* from the abstraction, or from an untimed machine itself */
  TFSM_VIEW_PRODUCT,
  TFSM_VIEW_INTERSECTION,
  TFSM_VIEW_MERGED, /* two machines in one picture, with their differences */
} TfsmViewKind;

typedef enum
{
  TFSM_FOLD_IF_LARGE,
  TFSM_FOLD_ALWAYS,
  TFSM_FOLD_NEVER,
} TfsmFolding;

typedef struct
{
  TfsmViewKind kind;
  TfsmFolding folding;
  GArray *unfoldings;   /* TfsmUnfolding, or NULL */
  gboolean as_graph;    /* an abstraction is laid out by Graphviz, not in lanes */
  gboolean minimized;   /* of the abstraction, also where it is refined; and of the product */
  gboolean as_in_paper; /* the intersection */
  TfsmExtent extent;    /* of a merged view */
  GStrv titles;         /* of its two machines, or NULL */
  char *centre;         /* only the neighbourhood of the state of this name is drawn; or NULL */
  TfsmHidden hidden;
  TfsmStyle style; /* lanes have only one */

  gboolean for_screen; /* it is drawn only if it can be read, and is linked */
  guint64 max_states;  /* as in TfsmBudget */
} TfsmViewOptions;

typedef struct
{
  TfsmMachine *base;    /* the first of the machines that it is made of */
  TfsmMachine *other;   /* the second, or NULL */
  TfsmMachine *machine; /* NULL if there is none, with @error */
  TfsmMachine *untimed; /* what a refined machine was refined from */
  TfsmScene *scene;     /* of @machine or a part of it; NULL if it is too large, with @error */
  TfsmLinks *links;     /* of the scene, or NULL */
  TfsmTable *table;     /* of @machine, for running words on it; or NULL */
  TfsmDiff *diff;       /* of a merged view, or NULL */
  gboolean folded;
  gboolean is_foldable;
  GString *summary; /* its size; for a folded one, the true size */
  GError *error;
} TfsmView;

TfsmViewOptions *tfsm_view_options_copy (const TfsmViewOptions *options);
void tfsm_view_options_free (TfsmViewOptions *options);

/* Whether they hide symbols or ask for a neighbourhood. */
static inline gboolean
tfsm_view_options_leave_out (const TfsmViewOptions *options)
{
  return options->centre || options->hidden.inputs || options->hidden.outputs;
}

/* @b is NULL for a kind of view that takes one machine. States that are in @previous too, which may
 * be NULL, stay where they are there. */
TfsmView *tfsm_view_new (const TfsmViewOptions *options,
                         const TfsmMachine *a,
                         const TfsmMachine *b,
                         const TfsmScene *previous,
                         GCancellable *cancellable);

/* Takes @error. */
TfsmView *tfsm_view_new_failed (GError *error);
void tfsm_view_free (TfsmView *view);

/* The delay run that Refine followed for @state of the scene, or NULL if the view is not refined.
 */
char *tfsm_view_describe_run (const TfsmView *view, TfsmId state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmView, tfsm_view_free)
