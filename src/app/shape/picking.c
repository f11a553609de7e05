#include "app/shape/picking.h"

#include "geometry/cut.h"

/* How far `point` lies to the left of the line from `a` to `b`, times that line's length. */
static double
leftness (GbPoint a, GbPoint b, GbPoint point)
{
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

/* Whether the triangle meets the square that reaches `reach` each way from `point`. */
static gboolean
touches (const GbPoint corners[3], GbPoint point, double reach)
{
  GbRect box = gb_rect_empty ();
  double turn = leftness (corners[0], corners[1], corners[2]) < 0 ? -1 : 1;
  for (guint k = 0; k < 3; k++)
    {
      GbPoint a = corners[k];
      GbPoint b = corners[(k + 1) % 3];
      gb_rect_include (&box, a);
      if (turn * leftness (a, b, point) < -reach * (fabs (b.x - a.x) + fabs (b.y - a.y)))
        return FALSE;
    }
  return gb_rects_overlap (
      box, (GbRect){ { point.x - reach, point.y - reach }, { point.x + reach, point.y + reach } });
}

static gboolean
is_seen_at (const GbMesh *mesh, const GbLayout *layout, GbView view, GbPoint point, double reach)
{
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbPoint corners[3];
      for (guint k = 0; k < 3; k++)
        {
          GbVec3 corner = mesh->vertices[face->v[k]];
          corner.x = view == GB_VIEW_BODY ? mesh->vertices[face->v[0]].x : corner.x;
          corner.y = fabs (corner.y);
          corners[k] = gb_layout_to_drawing (layout, view, corner);
        }
      if (touches (corners, point, reach))
        return TRUE;
    }
  return FALSE;
}

/* Every view is tried, since a keel may hang over the plan. */
const GbVesselBody *
gb_pick_body (const GbVessel *vessel, const GbLayout *layout, GbPoint point, double reach)
{
  const GbVesselBody *picked = NULL;
  for (guint i = 0; i < vessel->bodies->len; i++)
    for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
      {
        const GbVesselBody *body = gb_vessel_body (vessel, i);
        if (body->shown && gb_layout_shows (layout, view)
            && (!picked || fabs (body->volume) < fabs (picked->volume))
            && is_seen_at (body->hull->mesh, layout, view, point, reach))
          picked = body;
      }
  return picked;
}

/* The middle of what lies to port, or the centreplane for a body that straddles it. */
static GbVec3
port_middle (const GbHull *hull)
{
  GbVec3 middle = gb_box_centre (hull->bounds);
  double inner = HUGE_VAL;
  for (guint i = 0; i < hull->mesh->n_vertices; i++)
    inner = fmin (inner, fabs (hull->mesh->vertices[i].y));
  if (hull->mesh->n_port_triangles && inner > 0)
    middle.y = (inner + hull->bounds.max.y) / 2;
  return middle;
}

/* The rings of its section through the middle, as `view` shows them, parted by gaps. */
static GArray *
section_in (const GbLayout *layout, GbView view, const GbHull *hull)
{
  static const GbVec3 normals[] = {
    [GB_VIEW_PROFILE] = { 0, 1, 0 }, [GB_VIEW_PLAN] = { 0, 0, 1 }, [GB_VIEW_BODY] = { 1, 0, 0 }
  };

  GbCutter cutter = { normals[view], GB_ROLE_ANY, view == GB_VIEW_PLAN && hull->bounds.max.y > 0 };
  g_autoptr (GPtrArray) pieces =
      gb_cut (hull->mesh, cutter, gb_vec3_dot (port_middle (hull), normals[view]));
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      for (guint k = 0; k <= piece->n_points; k++)
        {
          GbPoint point =
              k < piece->n_points ? gb_layout_to_drawing (layout, view, piece->points[k]) : GB_GAP;
          g_array_append_val (points, point);
        }
    }
  return points;
}

void
gb_mark_body (GbDrawing *drawing, const GbLayout *layout, const GbVesselBody *body)
{
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    if (gb_layout_shows (layout, view))
      {
        g_autoptr (GArray) rings = section_in (layout, view, body->hull);
        gb_drawing_add_fill (drawing, GB_PEN (GB_INK_HIGHLIGHT, .fade = 0.88),
                             (GbPoint *) (gpointer) rings->data, rings->len);
        gb_drawing_add_curve (drawing, GB_PEN (GB_INK_HIGHLIGHT),
                              (GbPoint *) (gpointer) rings->data, rings->len);
      }
}

void
gb_shade_body (GbDrawing *drawing, const GbLayout *layout, const GbVesselBody *body)
{
  g_autoptr (GArray) rings = section_in (layout, GB_VIEW_PROFILE, body->hull);
  gb_drawing_add_fill (drawing, GB_PEN (GB_INK_GRID, .fade = 0.2),
                       (GbPoint *) (gpointer) rings->data, rings->len);
}
