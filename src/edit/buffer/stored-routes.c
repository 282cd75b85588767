#include "edit/buffer/stored-routes.h"

#include "diagram/layout/router.h"
#include "edit/operations.h"
#include "formats/text/writer.h"

#define MOST_ARROWS 2500

/* Each stored route can change the choice of the others. After so many tries, all are stored. */
#define MOST_ROUNDS 6

static void
store_route (TfsmMachine *machine, const TfsmScene *scene, const TfsmArrow *arrow, gboolean stored)
{
  for (guint i = 0; i < MAX (arrow->n_captions, 1); i++)
    {
      TfsmNotes **notes =
          arrow->stroke == TFSM_STROKE_START
              ? &machine->notes[TFSM_PART_INITIAL]
              : &tfsm_machine_edge (machine, scene->captions[arrow->first_caption + i].edge)->notes;
      TfsmDrawing *drawing = &tfsm_notes_ensure (notes)->drawing;

      drawing->has_route = stored && i == 0;
      drawing->route = tfsm_arrow_route (arrow);
    }
}

/* Stores the routes of @scene that routing @machine does not give. Returns whether there are any.
 */
static gboolean
store_differences (TfsmMachine *machine, const TfsmScene *scene, gboolean all)
{
  g_autoptr (TfsmScene) reopened = tfsm_scene_new (machine, TFSM_NOTATION_PLAIN);
  gboolean any = FALSE;

  if (!all)
    tfsm_route (reopened);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (!scene->arrows[id].inside && !scene->arrows[id].on_spline
        && (all
            || !tfsm_routes_agree (tfsm_arrow_route (&reopened->arrows[id]),
                                   tfsm_arrow_route (&scene->arrows[id]))))
      {
        store_route (machine, scene, &scene->arrows[id], TRUE);
        any = TRUE;
      }
  return any;
}

static gboolean
can_store_routes (const char *text, const TfsmScene *scene)
{
  if (scene->n_arrows > MOST_ARROWS)
    return FALSE;
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (!tfsm_state_is_placed (scene->machine, state))
      return FALSE;

  g_autoptr (GString) written = tfsm_text_write (scene->machine);
  return g_str_equal (written->str, text);
}

char *
tfsm_text_with_routes (const char *text, const TfsmScene *scene, GCancellable *cancellable)
{
  if (!can_store_routes (text, scene))
    return g_strdup (text);

  /* A stored route that still holds stays, so that a small edit makes a small diff. */
  g_autoptr (TfsmMachine) machine = tfsm_machine_copy (scene->machine, NULL);
  tfsm_store_layout (machine, scene);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (arrow->drawing.has_route
        && !tfsm_routes_agree (arrow->drawing.route, tfsm_arrow_route (arrow)))
      store_route (machine, scene, arrow, FALSE);

  for (guint round = 0; round <= MOST_ROUNDS && !g_cancellable_is_cancelled (cancellable); round++)
    if (!store_differences (machine, scene, round == MOST_ROUNDS))
      break;
  return g_string_free (tfsm_text_write (machine), FALSE);
}
