#include "diagram/layout/legend.h"

#define GAP_ABOVE 18.0
#define COLUMN_GAP 24.0
#define NAME_GAP 10.0
#define REMARK_GAP 4.0

static void
add_text (TfsmScene *scene, const char *text, TfsmFont font, TfsmPoint corner)
{
  g_array_append_vals (scene->headings, &(TfsmHeading){ text, font, corner }, 1);
  scene->legend_bounds = tfsm_rect_union (
      scene->legend_bounds,
      tfsm_rect_between (corner, tfsm_point_add (corner, tfsm_text_measure (font, text))));
}

/* Sets the entries in @n_columns columns from @corner. */
static void
add_entries (TfsmScene *scene, guint n_columns, TfsmPoint corner)
{
  const TfsmLegendEntry *entries = (TfsmLegendEntry *) scene->legend->data;
  guint count = scene->legend->len;
  guint per_column = (count + n_columns - 1) / n_columns;

  g_array_set_size (scene->headings, scene->n_lane_headings);
  scene->legend_bounds = TFSM_RECT_NOTHING;
  for (guint first = 0; first < count; first += per_column)
    {
      guint end = MIN (first + per_column, count);
      TfsmPoint pen = { first > 0 ? scene->legend_bounds.right + COLUMN_GAP : corner.x, corner.y };
      double indent = 0;

      for (guint i = first; i < end; i++)
        indent =
            MAX (indent, tfsm_text_measure (TFSM_FONT_LINE, entries[i].short_name).x + NAME_GAP);
      for (guint i = first; i < end; i++)
        {
          add_text (scene, entries[i].short_name, TFSM_FONT_LINE, pen);
          g_array_index (scene->headings, TfsmHeading, scene->headings->len - 1).is_output =
              entries[i].is_output;
          add_text (scene, entries[i].name, TFSM_FONT_LEGEND, (TfsmPoint){ pen.x + indent, pen.y });
          pen.y += tfsm_text_measure (TFSM_FONT_LEGEND, entries[i].name).y;
        }
    }
}

void
tfsm_place_legend (TfsmScene *scene)
{
  /* A copy shares its text with the original, and leaves it where it is. */
  if (scene->original || (scene->legend->len == 0 && scene->remarks->len == 0))
    return;

  TfsmRect diagram = tfsm_diagram_bounds (scene);
  TfsmPoint corner = { diagram.left, diagram.bottom + GAP_ABOVE };
  guint n_columns = 1;

  for (; n_columns < scene->legend->len; n_columns++)
    {
      add_entries (scene, n_columns + 1, corner);
      if (tfsm_rect_width (scene->legend_bounds) > tfsm_rect_width (diagram))
        break;
    }
  add_entries (scene, n_columns, corner);
  for (guint i = 0; i < scene->remarks->len; i++)
    add_text (scene, scene->remarks->pdata[i], TFSM_FONT_REMARK,
              (TfsmPoint){ corner.x, MAX (corner.y, scene->legend_bounds.bottom + REMARK_GAP) });
}
