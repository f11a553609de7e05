#include "bodies/site.h"

#include "geometry/cut.h"

#define EDGE_STATIONS 41 /* along a deck that has no seam at its edge */

GbSite
gb_site (const GbHull *hull, double draft, const GArray *bodies)
{
  const GbMesh *mesh = hull->mesh;
  double inner = mesh->n_port_vertices ? HUGE_VAL : 0;
  for (guint i = 0; inner > 0 && i < mesh->n_port_vertices; i++)
    inner = MIN (inner, mesh->vertices[i].y);
  return (GbSite){ hull, draft, inner > 0 ? (inner + hull->bounds.max.y) / 2 : 0, bodies };
}

GbSite
gb_site_of (const GbSubject *subject)
{
  return gb_site (subject->hull, subject->hydro.draft, subject->vessel->bodies);
}

static void
add_cuts (GbProbe *probe, const GbMesh *mesh, GbVec3 normal, double half_width)
{
  double middle = gb_vec3_dot (normal, probe->origin);
  const double offsets[3] = { middle - half_width, middle, middle + half_width };
  gboolean port_only = mesh->n_port_triangles && normal.y == 1 && (middle == 0 || offsets[0] > 0);
  g_autoptr (GPtrArray) cuts =
      gb_cut_many (mesh, (GbCutter){ normal, GB_ROLE_ANY, port_only }, offsets, 3);
  for (guint k = 0; k < 3; k++)
    g_ptr_array_extend_and_steal (probe->cuts[k], g_ptr_array_ref (cuts->pdata[k]));
}

GbProbe
gb_probe_new (const GbSite *site, GbVec3 origin, double cant, double half_width)
{
  double angle = gb_radians (cant);
  GbVec3 normal = gb_vec3 (0, cos (angle), sin (angle));
  GbProbe probe = { origin,
                    gb_vec3 (0, -normal.z, normal.y),
                    { gb_polylines_new (), gb_polylines_new (), gb_polylines_new () } };

  add_cuts (&probe, site->hull->mesh, normal, half_width);
  for (guint i = 0; i < site->bodies->len; i++)
    {
      const GbVesselBody *body = &g_array_index (site->bodies, GbVesselBody, i);
      if (body->appendage.type == GB_APPENDAGE_HULL && !body->cuts)
        add_cuts (&probe, body->hull->mesh, normal, half_width);
    }
  return probe;
}

void
gb_probe_clear (GbProbe *probe)
{
  for (guint k = 0; k < 3; k++)
    g_clear_pointer (&probe->cuts[k], g_ptr_array_unref);
}

GbDepths
gb_probe_at (const GbProbe *probe, double x)
{
  GbDepths depths = { GB_UNSET, GB_UNSET, GB_UNSET };
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint k = 0; k < 3; k++)
    {
      g_array_set_size (points, 0);
      for (guint i = 0; i < probe->cuts[k]->len; i++)
        gb_polyline_cross (probe->cuts[k]->pdata[i], (GbPlane){ { 1, 0, 0 }, x }, points);

      double lowest = GB_UNSET;
      double highest = GB_UNSET;
      for (guint i = 0; i < points->len; i++)
        {
          GbVec3 from_origin = gb_vec3_sub (g_array_index (points, GbVec3, i), probe->origin);
          lowest = fmin (lowest, gb_vec3_dot (from_origin, probe->up));
          highest = fmax (highest, gb_vec3_dot (from_origin, probe->up));
        }
      depths.covered = fmax (depths.covered, lowest);
      if (k == 1)
        depths = (GbDepths){ lowest, depths.covered, highest };
    }
  return depths;
}

GbDepths
gb_site_depths (const GbSite *site, double x, double y)
{
  g_auto (GbProbe) probe = gb_probe_new (site, gb_vec3 (0, y, 0), 0, 0);
  return gb_probe_at (&probe, x);
}

/* The point of the `lines` that lies furthest along `direction`; not finite if they have none. */
static GbVec3
furthest (const GPtrArray *lines, GbVec3 direction)
{
  GbVec3 best = gb_vec3 (GB_UNSET, GB_UNSET, GB_UNSET);
  for (guint i = 0; i < lines->len; i++)
    {
      const GbPolyline *line = lines->pdata[i];
      for (guint k = 0; k < line->n_points; k++)
        if (!(gb_vec3_dot (line->points[k], direction) <= gb_vec3_dot (best, direction)))
          best = line->points[k];
    }
  return best;
}

double
gb_site_keel_y (const GbSite *site, double x)
{
  g_autoptr (GPtrArray) section =
      gb_cut (site->hull->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_ANY, TRUE }, x);
  GbVec3 lowest = furthest (section, gb_vec3 (0, 0, -1));
  double middle = gb_site_depths (site, x, site->offset).bottom;
  return middle - lowest.z > 0.5 * (site->draft - lowest.z) ? 0.95 * (lowest.y - site->offset) : 0;
}

/* The whole edge, aft to forward. The sheer's own points let a house stand exactly on it. */
static GArray *
find_deck_edge (const GbHull *hull)
{
  GArray *edge = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      if (seam->kind != GB_SEAM_SHEER)
        continue;
      for (guint k = 0; k < seam->n_vertices; k++)
        {
          GbVec3 point = hull->mesh->vertices[seam->vertices[k]];
          if (edge->len == 0 || point.x > g_array_index (edge, GbVec3, edge->len - 1).x)
            g_array_append_val (edge, point);
        }
      return edge;
    }

  double stations[EDGE_STATIONS];
  for (guint i = 0; i < EDGE_STATIONS; i++)
    stations[i] = gb_lerp (hull->bounds.min.x, hull->bounds.max.x, i / (EDGE_STATIONS - 1.0));
  g_autoptr (GPtrArray) cuts = gb_cut_many (
      hull->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_DECK, TRUE }, stations, EDGE_STATIONS);
  for (guint i = 0; i < EDGE_STATIONS; i++)
    {
      GbVec3 point = furthest (cuts->pdata[i], gb_vec3 (0, 1, 0));
      if (gb_vec3_is_finite (point))
        g_array_append_val (edge, point);
    }
  return edge;
}

GArray *
gb_site_deck_edge (const GbSite *site, double aft, double fore, double inset)
{
  g_autoptr (GArray) whole = find_deck_edge (site->hull);
  g_autoptr (GPtrArray) pieces = gb_polylines_new ();
  g_ptr_array_add (pieces, gb_polyline_new ((gconstpointer) whole->data, whole->len));

  const GbPlane bounds[] = { { { 1, 0, 0 }, aft },
                             { { -1, 0, 0 }, -fore },
                             { { 0, 1, 0 }, inset } };
  for (guint i = 0; i < G_N_ELEMENTS (bounds) && pieces->len > 0; i++)
    {
      g_autoptr (GPtrArray) before = g_steal_pointer (&pieces);
      pieces = gb_polylines_new ();
      gb_polyline_clip (before->pdata[0], bounds[i], pieces);
    }

  GArray *edge = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  const GbPolyline *line = pieces->len > 0 ? pieces->pdata[0] : NULL;
  double least_step = 1e-6 * gb_box_size (site->hull->bounds).x;
  for (guint i = 0; line && i < line->n_points; i++)
    {
      GbVec3 point = line->points[i];
      point.y = fmax (point.y - inset, 0);
      if (edge->len > 0 && point.x < g_array_index (edge, GbVec3, edge->len - 1).x + least_step)
        g_array_set_size (edge, edge->len - 1);
      g_array_append_val (edge, point);
    }
  return g_array_set_size (edge, edge->len < 2 ? 0 : edge->len);
}
