#include "diagram/paint/pens.h"

#define LINE_WIDTH 1.4
#define STEP_WIDTH 1.1

guint
tfsm_arrow_marks (const TfsmScene *scene, const TfsmMarks *marks, const TfsmArrow *arrow)
{
  guint any = 0;

  if (arrow->stroke == TFSM_STROKE_START)
    return 0;
  for (guint i = 0; i < arrow->n_captions; i++)
    any |= tfsm_edge_marks (scene->machine, marks, scene->captions[arrow->first_caption + i].edge);
  return any;
}

TfsmColour
tfsm_change_colour (const TfsmPalette *palette, guint marks)
{
  if ((marks & TFSM_MARKS_OF_CHANGES) == TFSM_MARK_REMOVED)
    return palette->error;
  return (marks & TFSM_MARKS_OF_CHANGES) == TFSM_MARK_ADDED ? palette->added : palette->changed;
}

TfsmPen
tfsm_ink_pen (const TfsmPalette *palette, TfsmStroke stroke, guint marks)
{
  TfsmPen pen = { TFSM_LAYER_OTHERS, palette->ink, 1, LINE_WIDTH, FALSE };

  if (stroke == TFSM_STROKE_STEP)
    pen = (TfsmPen){ TFSM_LAYER_STEPS, palette->step, 1, STEP_WIDTH, FALSE };
  else if (stroke == TFSM_STROKE_TIMEOUT)
    pen = (TfsmPen){ TFSM_LAYER_OTHERS, palette->timeout, 1, LINE_WIDTH, TRUE };
  if (marks & TFSM_MARK_ERROR)
    pen.colour = palette->error;
  else if (marks & TFSM_MARKS_OF_CHANGES)
    pen.colour = tfsm_change_colour (palette, marks);
  else if (tfsm_marks_are_quiet (marks))
    pen.colour = palette->step;
  return pen;
}

TfsmPen
tfsm_glow_pen (const TfsmPalette *palette, guint marks)
{
  TfsmPen pen = { TFSM_LAYER_GLOWS, palette->accent, 1, TFSM_GLOW_WIDTH - 1, FALSE };

  if (marks & TFSM_MARK_CURRENT)
    pen.colour = tfsm_colour_on (palette->current, palette->ground, 0.5);
  else if (marks & TFSM_MARK_SELECTED)
    pen.opacity = 0.38;
  else if (marks & TFSM_MARK_LIT)
    pen.colour = tfsm_colour_on (palette->lit, palette->ground, 0.55);
  else if (marks & TFSM_MARK_HOVERED)
    pen.opacity = 0.16;
  else if (marks & TFSM_MARKS_OF_CHANGES)
    pen.colour = tfsm_colour_on (tfsm_change_colour (palette, marks), palette->ground, 0.16);
  else
    pen.width = 0;
  return pen;
}
