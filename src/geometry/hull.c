#include "geometry/hull.h"

static void
strake_clear (gpointer data)
{
  GbStrake *strake = data;
  gb_samples_clear (&strake->u);
  gb_samples_clear (&strake->v);
  g_free (strake->grid);
  gb_surface_free (strake->fitted);
}

static void
seam_clear (gpointer data)
{
  g_free (((GbSeam *) data)->vertices);
}

GbHull *
gb_hull_new (GbMesh *mesh, double draft)
{
  GbHull *hull = g_atomic_rc_box_new (GbHull);
  hull->mesh = gb_mesh_ref (mesh);
  hull->bounds = gb_mesh_bounds (mesh);
  hull->draft = draft;
  hull->strakes = g_array_new (FALSE, FALSE, sizeof (GbStrake));
  hull->seams = g_array_new (FALSE, FALSE, sizeof (GbSeam));
  hull->stations = g_array_new (FALSE, FALSE, sizeof (GbStationMark));
  g_array_set_clear_func (hull->strakes, strake_clear);
  g_array_set_clear_func (hull->seams, seam_clear);
  return hull;
}

GbHull *
gb_hull_ref (GbHull *hull)
{
  return g_atomic_rc_box_acquire (hull);
}

static void
hull_clear (gpointer data)
{
  GbHull *hull = data;
  gb_mesh_unref (hull->mesh);
  g_array_unref (hull->strakes);
  g_array_unref (hull->seams);
  g_array_unref (hull->stations);
}

void
gb_hull_unref (GbHull *hull)
{
  g_atomic_rc_box_release_full (hull, hull_clear);
}

void
gb_hull_add_strake (GbHull *hull, GbRole role, const GbSamples *u, const GbSamples *v,
                    const guint32 *grid)
{
  gsize n = (gsize) u->n * v->n;
  GbStrake strake = { .role = role,
                      .u = gb_samples_copy (u),
                      .v = gb_samples_copy (v),
                      .grid = g_memdup2 (grid, n * sizeof *grid),
                      .mesh = hull->mesh };
  g_array_append_val (hull->strakes, strake);
}

/* Two threads may both fit it, and then the first one's is kept. */
const GbSurface *
gb_strake_surface (const GbStrake *strake)
{
  GbSurface **fitted = (GbSurface **) &strake->fitted;
  GbSurface *surface = g_atomic_pointer_get (fitted);
  if (surface)
    return surface;

  gsize n = (gsize) strake->u.n * strake->v.n;
  g_autofree GbVec3 *points = g_new (GbVec3, n);
  for (gsize i = 0; i < n; i++)
    points[i] = strake->mesh->vertices[strake->grid[i]];

  surface = gb_surface_interpolate (points, &strake->u, &strake->v);
  if (!g_atomic_pointer_compare_and_exchange (fitted, NULL, surface))
    gb_surface_free (surface);
  return g_atomic_pointer_get (fitted);
}

void
gb_hull_add_seam (GbHull *hull, const GbSeam *seam)
{
  GbSeam copy = *seam;
  copy.vertices = g_memdup2 (seam->vertices, seam->n_vertices * sizeof (guint32));
  g_array_append_val (hull->seams, copy);
}

GbHull *
gb_hull_new_moved (const GbHull *hull, GbMesh *moved, double draft)
{
  GbHull *copy = gb_hull_new (moved, draft);
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      gb_hull_add_strake (copy, strake->role, &strake->u, &strake->v, strake->grid);
    }
  for (guint i = 0; i < hull->seams->len; i++)
    gb_hull_add_seam (copy, gb_hull_seam (hull, i));
  g_array_append_vals (copy->stations, hull->stations->data, hull->stations->len);
  return copy;
}

GbHull *
gb_hull_new_mapped (const GbHull *hull, GbPointMap map, gconstpointer data, double draft)
{
  g_autoptr (GbMesh) moved = gb_mesh_copy (hull->mesh);
  gb_mesh_map (hull->mesh, map, data, moved);
  return gb_hull_new_moved (hull, moved, draft);
}

GbPolyline *
gb_hull_seam_line (const GbHull *hull, const GbSeam *seam)
{
  GbPolyline *line = gb_polyline_new (NULL, seam->n_vertices);
  for (guint i = 0; i < seam->n_vertices; i++)
    line->points[i] = hull->mesh->vertices[seam->vertices[i]];
  return line;
}
