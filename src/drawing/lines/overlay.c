#include "drawing/lines/overlay.h"

#include "design/lines-settings.h"
#include "drawing/lines/plan-grid.h"

/* Keeps every other place, counted from the one nearest to `kept`. */
static void
thin_out (GArray *places, double kept)
{
  guint nearest = 0;
  for (guint i = 1; i < places->len; i++)
    if (fabs (g_array_index (places, double, i) - kept)
        < fabs (g_array_index (places, double, nearest) - kept))
      nearest = i;
  for (guint i = places->len; i-- > 0;)
    if ((i + nearest) % 2)
      g_array_remove_index (places, i);
}

GbOverlay
gb_overlay_cut (const GbComparison *comparison)
{
  GbOverlay overlay = { comparison };
  g_autoptr (GbGrid) grid = gb_model_grid (comparison->hulls[0].model, NULL);
  g_array_set_size (grid->diagonals, 0);

  /* Every line of several hulls would be a thicket. */
  if (comparison->n > 2)
    {
      thin_out (grid->stations, grid->middle);
      thin_out (grid->buttocks, 0);
      g_array_set_size (grid->waterlines, 0);
      g_array_append_val (grid->waterlines, grid->draft);
    }
  for (guint i = 0; i < comparison->n; i++)
    overlay.lines[i] = gb_lines_new (comparison->hulls[i].placed, grid);
  return overlay;
}

void
gb_overlay_clear (GbOverlay *overlay)
{
  for (guint i = 0; i < GB_MAX_COMPARED; i++)
    g_clear_pointer (&overlay->lines[i], gb_lines_unref);
}

GbPen
gb_compared_pen (const GbComparison *comparison, guint index)
{
  static const GbDash dashes[GB_MAX_COMPARED] = { GB_DASH_NONE, GB_DASH_DASHED, GB_DASH_CENTRE,
                                                  GB_DASH_DOTTED, GB_DASH_DASHED };
  GbInk ink = comparison->n > 2 ? gb_ink_series (index) : index > 0 ? GB_INK_PARENT : GB_INK_WATER;
  return GB_PEN (ink, GB_WEIGHT_MEDIUM, dashes[index]);
}

static void
draw_hull (GbDrawing *drawing, const GbOverlay *overlay, guint index, GbLayout layout,
           gboolean split)
{
  const GbLines *lines = overlay->lines[index];
  if (split)
    layout.middle = index > 0 ? HUGE_VAL : -HUGE_VAL;
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      GbPen pen = gb_compared_pen (overlay->comparison, index);
      pen.weight = gb_line_pen (line->kind).weight;
      gb_lines_plan_draw_line (drawing, lines, &layout, pen, line);
    }
}

/* For a hull that does not float at the grid's waterline. */
static void
draw_water (GbDrawing *drawing, const GbComparison *comparison, guint index, const GbLayout *layout)
{
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    {
      double y = layout->origin[view].y + comparison->hulls[index].placed_hydro.draft;
      if (view != GB_VIEW_PLAN && gb_layout_shows (layout, view))
        gb_drawing_add_line (drawing, gb_compared_pen (comparison, index),
                             gb_point (layout->area[view].min.x, y),
                             gb_point (layout->area[view].max.x, y));
    }
}

GbDrawing *
gb_overlay_draw_lines (const GbOverlay *overlay, guint views, gboolean split, GbUnits units)
{
  const GbComparison *comparison = overlay->comparison;
  const GbLines *lines = overlay->lines[0];
  GbLines others = *overlay->lines[comparison->n - 1];
  for (guint i = 1; i < comparison->n; i++)
    {
      gb_box_include (&others.whole, overlay->lines[i]->whole.min);
      gb_box_include (&others.whole, overlay->lines[i]->whole.max);
    }

  GbPlanStyle style = { .parent = comparison->n > 1 ? &others : NULL,
                        .split = comparison->n > 1 && split,
                        .units = units };
  GbLayout layout = gb_layout_new (lines, style.parent, views);
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  if (comparison->n <= 2)
    gb_lines_plan_draw (drawing, lines, &layout, style);
  else
    gb_plan_grid_draw (drawing, lines, &layout, style);

  for (guint i = comparison->n; i-- > 0;)
    {
      if (comparison->n > 2)
        draw_hull (drawing, overlay, i, layout, split);
      if (fabs (comparison->hulls[i].placed_hydro.draft - lines->grid->draft)
          > 1e-4 * gb_box_size (layout.box).z)
        draw_water (drawing, comparison, i, &layout);
    }
  return drawing;
}
