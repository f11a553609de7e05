#include "app/shape/chosen-line.h"

#include "geometry/fit/comb.h"

#define TEETH 90
#define USUAL_TOOTH 0.07 /* of the hull's beam, where the curvature is the line's mean */
#define LONGEST_TOOTH 0.25

static gboolean
is_shown (const GbLayout *layout, GbLineKind kind, GbView view)
{
  if (!gb_layout_shows (layout, view))
    return FALSE;
  switch (kind)
    {
    case GB_LINE_STATION:
      return view == GB_VIEW_BODY;
    case GB_LINE_WATERLINE:
    case GB_LINE_DESIGN_WATERLINE:
      return view == GB_VIEW_PLAN;
    case GB_LINE_BUTTOCK:
      return view == GB_VIEW_PROFILE;
    case GB_LINE_DIAGONAL:
      return view == GB_VIEW_PLAN
             && layout->area[view].min.y < layout->origin[view].y - 0.2 * layout->box.max.y;
    case GB_LINE_KEEL:
      return view == GB_VIEW_PROFILE;
    default:
      return kind != GB_LINE_PROFILE;
    }
}

/* In the drawing, with z zero. A diagonal is laid out below the plan's centreline. */
static GbVec3
place_of (const GbGrid *grid, const GbLayout *layout, GbLineKind kind, GbView view, GbVec3 point)
{
  if (kind == GB_LINE_DIAGONAL)
    point.y = -gb_grid_along_diagonal (grid, point);
  GbPoint place = gb_layout_to_drawing (layout, view, point);
  return gb_vec3 (place.x, place.y, 0);
}

static GbVec3
as_seen (GbVec3 step, GbView view)
{
  return gb_vec3 (view == GB_VIEW_BODY ? 0 : step.x, view == GB_VIEW_PROFILE ? 0 : step.y,
                  view == GB_VIEW_PLAN ? 0 : step.z);
}

gboolean
gb_line_choose (const GbLines *lines, const GbLayout *layout, GbPoint point, double reach,
                GbChosenLine *chosen)
{
  GbView view = gb_layout_view_at (layout, point);
  GbVec3 pointer = gb_vec3 (point.x, point.y, 0);
  double least = reach;
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      for (guint k = 0; k < line->pieces->len && is_shown (layout, line->kind, view); k++)
        {
          const GbPolyline *piece = line->pieces->pdata[k];
          for (const GbVec3 *p = piece->points; p + 1 < piece->points + piece->n_points; p++)
            {
              GbVec3 a = place_of (lines->grid, layout, line->kind, view, p[0]);
              GbVec3 b = place_of (lines->grid, layout, line->kind, view, p[1]);
              GbVec3 foot = gb_vec3_nearest_between (a, b, pointer);
              double length = gb_vec3_distance (a, b);
              if (gb_vec3_distance (foot, pointer) >= least || length == 0
                  || length > 1.01 * gb_vec3_distance (p[0], p[1]))
                continue;
              least = gb_vec3_distance (foot, pointer);
              *chosen =
                  (GbChosenLine){ i, line->kind, view,
                                  gb_vec3_lerp (p[0], p[1], gb_vec3_distance (a, foot) / length),
                                  gb_vec3_unit (as_seen (gb_vec3_sub (p[1], p[0]), view)) };
            }
        }
    }
  return least < reach;
}

GbVec3
gb_chosen_line_move (const GbChosenLine *chosen, const GbGrid *grid, const GbLayout *layout,
                     GbPoint from, GbPoint to)
{
  double angle = gb_radians (grid->diagonal_angle);
  if (chosen->kind == GB_LINE_DIAGONAL)
    return gb_vec3 (to.x - from.x, (from.y - to.y) * cos (angle), (to.y - from.y) * sin (angle));

  GbVec3 move = gb_vec3_sub (gb_layout_to_ship (layout, chosen->view, to, chosen->point),
                             gb_layout_to_ship (layout, chosen->view, from, chosen->point));
  return gb_vec3_add_scaled (move, chosen->tangent, -gb_vec3_dot (move, chosen->tangent));
}

static void
draw_comb (const GbPolyline *seen, double beam, GbDrawing *drawing)
{
  g_autoptr (GArray) comb = gb_polyline_comb (seen, TEETH);
  g_autoptr (GArray) teeth = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  g_autoptr (GArray) tips = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  const GbBend *bends = (gconstpointer) comb->data;
  double usual = 0.05 / gb_polyline_length (seen);
  for (guint i = 0; i < comb->len; i++)
    usual += fabs (bends[i].curvature) / comb->len;

  for (guint i = 0; i < comb->len; i++)
    {
      double share =
          CLAMP (USUAL_TOOTH * bends[i].curvature / usual, -LONGEST_TOOTH, LONGEST_TOOTH);
      GbVec3 tip = gb_vec3_add_scaled (bends[i].point, bends[i].normal, -share * beam);
      const GbPoint points[] = { { bends[i].point.x, bends[i].point.y }, { tip.x, tip.y }, GB_GAP };
      g_array_append_vals (teeth, points, 3);
      if (bends[i].starts)
        g_array_append_val (tips, points[2]);
      g_array_append_val (tips, points[1]);
      if (bends[i].inflection)
        gb_drawing_add_mark (drawing, GB_PEN (GB_INK_BAD, GB_WEIGHT_BOLD), GB_MARK_RING, points[0]);
    }
  gb_drawing_add_curve (drawing, GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_HAIR, .fade = 0.5),
                        (gconstpointer) teeth->data, teeth->len);
  gb_drawing_add_curve (drawing, GB_PEN (GB_INK_HIGHLIGHT), (gconstpointer) tips->data, tips->len);
}

void
gb_chosen_line_draw (const GbChosenLine *chosen, const GbLines *lines, const GbLayout *layout,
                     GbDrawing *drawing)
{
  if (chosen->line >= lines->lines->len || gb_lines_at (lines, chosen->line)->kind != chosen->kind
      || !is_shown (layout, chosen->kind, chosen->view))
    return;

  GbLayout sided = *layout;
  sided.middle = chosen->point.x < layout->middle ? HUGE_VAL : -HUGE_VAL;
  const GPtrArray *pieces = gb_lines_at (lines, chosen->line)->pieces;
  for (guint k = 0; k < pieces->len; k++)
    {
      const GbPolyline *piece = pieces->pdata[k];
      g_autoptr (GbPolyline) seen = gb_polyline_new (NULL, piece->n_points);
      g_autofree GbPoint *points = g_new (GbPoint, piece->n_points);
      for (guint i = 0; i < piece->n_points; i++)
        {
          seen->points[i] =
              place_of (lines->grid, &sided, chosen->kind, chosen->view, piece->points[i]);
          points[i] = gb_point (seen->points[i].x, seen->points[i].y);
        }
      gb_drawing_add_curve (drawing, GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD), points,
                            piece->n_points);
      draw_comb (seen, 2 * lines->bounds.max.y, drawing);
    }
}
