#include "geometry/refine.h"

#include "base/number.h"
#include "geometry/nearest.h"
#include "geometry/stitch.h"

static GbSamples
divide (const GbSamples *samples, guint factor)
{
  GbSamples fine = gb_samples_new ((samples->n - 1) * factor + 1);
  for (guint i = 0; i < fine.n; i++)
    {
      guint cell = i / factor;
      double t = (double) (i % factor) / factor;
      fine.at[i] =
          t > 0 ? gb_lerp (samples->at[cell], samples->at[cell + 1], t) : samples->at[cell];
      fine.creased[i] = t == 0 && samples->creased[cell];
    }
  return fine;
}

static void
add_strake (GbStitcher *stitcher, const GbStrake *strake, guint factor)
{
  g_auto (GbSamples) u = divide (&strake->u, factor);
  g_auto (GbSamples) v = divide (&strake->v, factor);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) u.n * v.n);

  for (gsize i = 0; i < u.n; i++)
    for (gsize j = 0; j < v.n; j++)
      {
        /* Where an edge leaves the centreplane, the spline through it rings by a hair. */
        GbVec3 point = gb_surface_point (strake->surface, u.at[i], v.at[j]);
        point.y = fmax (point.y, 0);
        points[i * v.n + j] = point;
      }
  gb_stitcher_add (stitcher, strake->role, points, &u, &v);
}

/* A face may have another role than its strake, as where a deck falls steeply to make a stem. */
static void
carry_roles (const GbHull *hull, GbMesh *fine)
{
  g_autofree gboolean *mixed = g_new0 (gboolean, hull->strakes->len);
  gboolean any = FALSE;
  const GbTriangle *coarse = hull->mesh->triangles;
  for (const GbTriangle *face = coarse; face < coarse + hull->mesh->n_triangles; face++)
    if (face->patch < hull->strakes->len && face->role != gb_hull_strake (hull, face->patch)->role)
      any = mixed[face->patch] = TRUE;
  if (!any)
    return;

  g_autoptr (GbNearest) nearest = gb_nearest_new (hull->mesh, GB_ROLE_ANY);
  for (GbTriangle *face = fine->triangles; face < fine->triangles + fine->n_triangles; face++)
    if (face->patch < hull->strakes->len && mixed[face->patch])
      {
        GbVec3 p[3];
        gb_mesh_corners (fine, face, p);
        GbVec3 centre = gb_vec3_lerp (gb_vec3_lerp (p[0], p[1], 0.5), p[2], 1.0 / 3);
        const GbTriangle *under = &coarse[gb_nearest_find (nearest, centre).triangle];
        if (under->patch == face->patch)
          face->role = under->role;
      }
}

GbHull *
gb_hull_new_refined (GbHull *hull, guint factor)
{
  if (hull->strakes->len == 0 || factor <= 1)
    return gb_hull_ref (hull);

  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  for (guint i = 0; i < hull->strakes->len; i++)
    add_strake (stitcher, gb_hull_strake (hull, i), factor);
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      gb_stitcher_add_seam (stitcher, seam->kind, seam->side, seam->first_strake, seam->n_strakes);
    }

  GbHull *fine = gb_stitcher_finish (stitcher, hull->draft, NULL);
  g_return_val_if_fail (fine, gb_hull_ref (hull));
  carry_roles (hull, fine->mesh);
  g_array_append_vals (fine->stations, hull->stations->data, hull->stations->len);
  return fine;
}
