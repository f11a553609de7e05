#include "app/offsets/line-drag.h"

#define REACH 5.0 /* pixels */
#define STEPS 100 /* across the hull, that a line snaps to */

static const GArray *
places_of (const GbGrid *grid, GbLineKind kind)
{
  const GArray *places[] = { grid->stations, grid->waterlines, grid->buttocks, grid->diagonals };
  return places[kind];
}

/* The place of the line of its kind that passes through `point`. */
static double
place_through (const GbLineDrag *drag, const GbGrid *grid, const GbLayout *layout, GbPoint point)
{
  double across = point.x - layout->origin[drag->view].x;
  double up = point.y - layout->origin[drag->view].y;
  if (drag->kind == GB_LINE_DIAGONAL)
    return up + (fabs (across) - grid->centre) * tan (gb_radians (grid->diagonal_angle));
  if (drag->kind == GB_LINE_BUTTOCK)
    return drag->view == GB_VIEW_BODY ? fabs (across) : up;
  return drag->kind == GB_LINE_STATION ? across : up;
}

static gboolean
is_straight_in (GbLineKind kind, GbView view)
{
  static const GbView curved[] = { GB_VIEW_BODY, GB_VIEW_PLAN, GB_VIEW_PROFILE };
  return kind == GB_LINE_DIAGONAL ? view == GB_VIEW_BODY : view != curved[kind];
}

gboolean
gb_line_drag_begin (GbLineDrag *drag, const GbLines *lines, const GbLayout *layout,
                    GbDrawingView *view, GbPoint point)
{
  const GbGrid *grid = lines->grid;
  GbLineDrag tried = { .view = gb_layout_view_at (layout, point) };
  double pixels = gb_drawing_view_distance (view, gb_point (0, 0), gb_point (1, 0));
  double nearest = REACH;
  if (!gb_rects_overlap (layout->area[tried.view], (GbRect){ point, point }))
    return FALSE;
  for (tried.kind = grid->by_frames ? GB_LINE_WATERLINE : GB_LINE_STATION;
       tried.kind <= GB_LINE_DIAGONAL; tried.kind++)
    {
      const GArray *places = places_of (grid, tried.kind);
      for (tried.index = 0; is_straight_in (tried.kind, tried.view) && tried.index < places->len;
           tried.index++)
        {
          tried.place = g_array_index (places, double, tried.index);
          double distance =
              pixels * fabs (place_through (&tried, grid, layout, point) - tried.place);
          if (distance < nearest
              && !(tried.kind == GB_LINE_WATERLINE && tried.place == grid->draft))
            {
              nearest = distance;
              *drag = tried;
            }
        }
    }
  return nearest < REACH;
}

GbDrawing *
gb_line_drag_move (GbLineDrag *drag, const GbLines *lines, const GbLayout *layout, GbPoint point,
                   GbUnits units)
{
  const GbGrid *grid = lines->grid;
  GbBox box = lines->bounds;
  const double ranges[][2] = { { box.min.x, box.max.x },
                               { box.min.z, box.max.z },
                               { 0, box.max.y },
                               { box.min.z, box.max.z + box.max.y } };
  const double *range = ranges[drag->kind];
  double step = gb_places_round_step ((range[1] - range[0]) / STEPS, units.system);
  double steps = round (place_through (drag, grid, layout, point) / step);
  drag->place = step * CLAMP (steps, floor (range[0] / step) + 1, ceil (range[1] / step) - 1);

  GbRect area = layout->area[drag->view];
  GbPoint origin = layout->origin[drag->view];
  GbPoint ends[] = { { area.min.x, origin.y + drag->place },
                     { area.max.x, origin.y + drag->place } };
  double side = drag->view == GB_VIEW_BODY && point.x < origin.x ? -1 : 1;
  if (drag->kind == GB_LINE_DIAGONAL)
    {
      ends[0].x = origin.x + side * grid->centre;
      ends[1] = gb_point (
          origin.x + side * box.max.y,
          ends[0].y - (box.max.y - grid->centre) * tan (gb_radians (grid->diagonal_angle)));
    }
  else if (drag->kind == GB_LINE_STATION
           || (drag->kind == GB_LINE_BUTTOCK && drag->view == GB_VIEW_BODY))
    {
      ends[0] = gb_point (origin.x + side * drag->place, area.min.y);
      ends[1] = gb_point (ends[0].x, area.max.y);
    }

  GbDrawing *drawing = gb_drawing_new (NULL, units);
  gb_drawing_add_curve (drawing, GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD), ends, 2);
  gb_drawing_add_label (
      drawing, GB_LETTERING (GB_INK_HIGHLIGHT, GB_PLACE_ABOVE | GB_PLACE_RIGHT, .backed = TRUE),
      point, gb_quantity_format (drag->place, GB_LENGTH, units).text);
  return drawing;
}

char *
gb_line_drag_list (const GbLineDrag *drag, const GbGrid *grid)
{
  const GArray *places = places_of (grid, drag->kind);
  g_autoptr (GArray) moved = gb_places_new ();
  for (guint i = 0; i < places->len; i++)
    {
      double place = i == drag->index ? drag->place : g_array_index (places, double, i);
      if (drag->kind != GB_LINE_WATERLINE || place != grid->draft)
        gb_places_insert (moved, place, 1e-4);
    }
  return gb_places_format (moved);
}
