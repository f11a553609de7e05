#include "drawing/lines/layout.h"

#define OVERRUN 0.04 /* of the hull's depth: how far the grid runs past it */
#define GAP 0.055    /* of the hull's length, between views, for their labels */

/* How far below the plan's centreline the diagonals reach. */
static double
diagonals_reach (const GbLines *lines)
{
  g_autoptr (GPtrArray) pieces = gb_lines_collect (lines, GB_LINE_DIAGONAL);
  double reach = 0;
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      for (guint k = 0; k < piece->n_points; k++)
        reach = MAX (reach, piece->points[k].y);
    }
  return fmax (gb_grid_along_diagonal (lines->grid, gb_vec3 (0, reach, 0)), 0);
}

static void
move_view (GbLayout *layout, GbView view, GbPoint by)
{
  GbRect *area = &layout->area[view];
  layout->origin[view] = by;
  *area = (GbRect){ { area->min.x + by.x, area->min.y + by.y },
                    { area->max.x + by.x, area->max.y + by.y } };
}

GbLayout
gb_layout_new (const GbLines *lines, const GbLines *parent, guint views)
{
  GbBox box = lines->whole;
  double reach = diagonals_reach (lines);
  if (parent)
    {
      gb_box_include (&box, parent->whole.min);
      gb_box_include (&box, parent->whole.max);
      reach = fmax (reach, diagonals_reach (parent));
    }
  box.min.z = fmin (box.min.z, lines->grid->base);

  GbLayout layout = { .views = views, .box = box, .middle = lines->grid->middle };
  double over = OVERRUN * (box.max.z - box.min.z);
  double half = fmax (box.max.y, 0) + over;
  GbRect profile = { { box.min.x - over, box.min.z }, { box.max.x + over, box.max.z + over } };
  layout.area[GB_VIEW_PROFILE] = profile;
  layout.area[GB_VIEW_PLAN] =
      (GbRect){ { profile.min.x, reach > 0 ? -reach - over : 0 }, { profile.max.x, half } };
  layout.area[GB_VIEW_BODY] = (GbRect){ { -half, profile.min.y }, { half, profile.max.y } };

  double gap = GAP * fmax (box.max.x - box.min.x, 4 * half);
  if (gb_layout_shows (&layout, GB_VIEW_PROFILE))
    move_view (&layout, GB_VIEW_PLAN, gb_point (0, profile.min.y - gap - half));
  if (views != GB_VIEWS (GB_VIEW_BODY))
    move_view (&layout, GB_VIEW_BODY, gb_point (profile.max.x + gap + half, 0));
  return layout;
}

static double
body_side (const GbLayout *layout, double x)
{
  return x < layout->middle ? -1 : 1;
}

static GbPoint
project (const GbLayout *layout, GbView view, GbVec3 point, double side)
{
  GbPoint origin = layout->origin[view];
  return gb_point (origin.x + (view == GB_VIEW_BODY ? side * point.y : point.x),
                   origin.y + (view == GB_VIEW_PLAN ? point.y : point.z));
}

GbPoint
gb_layout_to_drawing (const GbLayout *layout, GbView view, GbVec3 point)
{
  return project (layout, view, point, body_side (layout, point.x));
}

GbVec3
gb_layout_to_ship (const GbLayout *layout, GbView view, GbPoint point, GbVec3 near)
{
  double across = point.x - layout->origin[view].x;
  double up = point.y - layout->origin[view].y;
  if (view == GB_VIEW_BODY)
    return gb_vec3 (near.x, body_side (layout, near.x) * across, up);
  return view == GB_VIEW_PLAN ? gb_vec3 (across, up, near.z) : gb_vec3 (across, near.y, up);
}

GbView
gb_layout_view_at (const GbLayout *layout, GbPoint point)
{
  GbView nearest = GB_VIEW_PROFILE;
  double least = HUGE_VAL;
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    {
      GbRect area = layout->area[view];
      double distance = hypot (point.x - CLAMP (point.x, area.min.x, area.max.x),
                               point.y - CLAMP (point.y, area.min.y, area.max.y));
      if (gb_layout_shows (layout, view) && distance < least)
        {
          least = distance;
          nearest = view;
        }
    }
  return nearest;
}

/* Sets the points of the line in one view, and returns their count: at most four for each of its.
 */
static guint
trace (const GbLayout *layout, GbView view, const GbPolyline *line, GbPoint *points)
{
  guint n = 0;
  for (guint i = 0; i < line->n_points; i++)
    {
      GbVec3 from = line->points[i > 0 ? i - 1 : 0];
      GbVec3 to = line->points[i];
      double side = body_side (layout, to.x);
      if (view == GB_VIEW_BODY && side != body_side (layout, from.x))
        {
          GbVec3 amidships = gb_vec3_lerp (from, to, (layout->middle - from.x) / (to.x - from.x));
          points[n++] = project (layout, view, amidships, -side);
          points[n++] = GB_GAP;
          points[n++] = project (layout, view, amidships, side);
        }
      points[n++] = project (layout, view, to, side);
    }
  return n;
}

void
gb_layout_add_line (const GbLayout *layout, GbDrawing *drawing, guint views, GbPen pen,
                    const GbPolyline *line)
{
  g_autofree GbPoint *points = g_new (GbPoint, 4 * (gsize) line->n_points);
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    if (layout->views & views & GB_VIEWS (view))
      gb_drawing_add_curve (drawing, pen, points, trace (layout, view, line, points));
}
