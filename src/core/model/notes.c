#include "core/model/notes.h"

TfsmNotes *
tfsm_notes_copy (const TfsmNotes *notes)
{
  if (!notes)
    return NULL;

  TfsmNotes *copy = g_new (TfsmNotes, 1);
  *copy = (TfsmNotes){ g_strdup (notes->above), g_strdup (notes->beside), g_strdup (notes->foreign),
                       notes->drawing, notes->spline ? g_bytes_ref (notes->spline) : NULL };
  return copy;
}

void
tfsm_notes_free (TfsmNotes *notes)
{
  if (!notes)
    return;

  g_free (notes->above);
  g_free (notes->beside);
  g_free (notes->foreign);
  g_bytes_unref (notes->spline);
  g_free (notes);
}

TfsmNotes *
tfsm_notes_ensure (TfsmNotes **slot)
{
  if (!*slot)
    *slot = g_new0 (TfsmNotes, 1);
  return *slot;
}

void
tfsm_notes_clear_drawing (TfsmNotes *notes)
{
  if (!notes)
    return;
  notes->drawing = (TfsmDrawing){ 0 };
  g_clear_pointer (&notes->spline, g_bytes_unref);
}

TfsmDrawing
tfsm_notes_drawing (const TfsmNotes *notes)
{
  return notes ? notes->drawing : (TfsmDrawing){ 0 };
}

gboolean
tfsm_drawing_equal (const TfsmDrawing *a, const TfsmDrawing *b)
{
  if (a->set != b->set || a->has_route != b->has_route)
    return FALSE;
  for (guint key = 0; a->set && key < TFSM_N_DRAWING_KEYS; key++)
    if (tfsm_drawing_has (a, key) && a->values[key] != b->values[key])
      return FALSE;
  return !a->has_route
         || (a->route.turn == b->route.turn && a->route.label_x == b->route.label_x
             && a->route.label_y == b->route.label_y);
}
