#include "analysis/planking/knuckles.h"

#include "base/number.h"
#include "geometry/edges.h"

/* Angles between two faces, in degrees. An edge along the hull is a chine if it is sharp, or they
 * meet at more than SOFT_CHINE and STANDING_OUT times those nearby. One that has run for
 * LONG_RUN of the hull's length is followed even where it fades, while it turns by less than
 * RUNNING_ON. */
#define SOFT_CHINE 5
#define STANDING_OUT 4
#define RUNNING_ON 15
#define LONG_RUN 0.2
#define ACROSS 50 /* for an edge across the hull, where patches are often badly sewn */

/* A transom is made of several patches, and is smooth where it is not flat. */
#define FOLD_IN_PATCH 15
#define FOLD_BETWEEN_PATCHES 3

/* A face thinner than this share of the hull's size has no normal that can be trusted. */
#define SLIVER 1e-5

typedef struct
{
  const GbMesh *mesh;
  const GbTriangle *faces;
  const guint32 *twins;
  double *angles; /* at each edge; zero where it has no twin */
} Folds;

static guint32
vertex_at (const GbTriangle *faces, guint32 corner)
{
  return faces[corner / 3].v[corner % 3];
}

static GbVec3
edge_of (const Folds *folds, guint32 corner)
{
  const GbVec3 *at = folds->mesh->vertices;
  return gb_vec3_sub (at[vertex_at (folds->faces, gb_side_turn (corner, 1))],
                      at[vertex_at (folds->faces, corner)]);
}

static double *
measure_angles (const Folds *folds, guint n_faces)
{
  double thin = SLIVER * gb_vec3_length (gb_box_size (gb_mesh_bounds (folds->mesh)));
  double *angles = g_new0 (double, 3 * (gsize) n_faces + 1);
  g_autofree GbVec3 *normals = g_new0 (GbVec3, n_faces + 1);
  for (guint f = 0; f < n_faces; f++)
    {
      GbVec3 normal = gb_mesh_normal (folds->mesh, &folds->faces[f]);
      if (gb_vec3_length (normal) > thin
                                        * fmax (gb_vec3_length (edge_of (folds, 3 * f)),
                                                gb_vec3_length (edge_of (folds, 3 * f + 1))))
        normals[f] = normal;
    }

  for (guint32 c = 0; c < 3 * n_faces; c++)
    if (folds->twins[c] != GB_NO_SIDE)
      {
        GbVec3 a = normals[c / 3];
        GbVec3 b = normals[folds->twins[c] / 3];
        angles[c] = gb_degrees (gb_vec3_angle (a, b));
      }
  return angles;
}

void
gb_faces_part_at_folds (const GbMesh *mesh, const GbTriangle *faces, guint n_faces, guint32 *twins)
{
  g_autofree double *angles = measure_angles (&(Folds){ mesh, faces, twins, NULL }, n_faces);
  for (guint32 c = 0; c < 3 * n_faces; c++)
    if (twins[c] != GB_NO_SIDE
        && angles[c] > (faces[c / 3].patch == faces[twins[c] / 3].patch ? FOLD_IN_PATCH
                                                                        : FOLD_BETWEEN_PATCHES))
      twins[c] = GB_NO_SIDE;
}

static gboolean
runs_on (GbVec3 a, GbVec3 b)
{
  return gb_vec3_dot (a, b)
         > cos (gb_radians (RUNNING_ON)) * gb_vec3_length (a) * gb_vec3_length (b);
}

/* The greatest angle at the far edges of the two faces beyond the one at `corner`, leaving out any
 * that carry the corner's own edge on. */
static double
angle_beside (const Folds *folds, guint32 corner)
{
  GbVec3 edge = edge_of (folds, corner);
  double greatest = 0;
  for (guint side = 1; side <= 2; side++)
    {
      guint32 twin = folds->twins[gb_side_turn (corner, side)];
      for (guint k = 0; twin != GB_NO_SIDE && k < 3; k++)
        {
          guint32 other = gb_side_turn (twin, k);
          gboolean touches = side == 1 ? k == 1 : k == 2;
          if (!touches || !runs_on (edge, edge_of (folds, other)))
            greatest = fmax (greatest, folds->angles[other]);
        }
    }
  return greatest;
}

static gboolean
is_knuckle (const Folds *folds, guint32 corner)
{
  double angle = folds->angles[corner];
  if (angle <= SOFT_CHINE)
    return FALSE;
  if (fabs (gb_vec3_unit (edge_of (folds, corner)).x) < 0.5)
    return angle > ACROSS;
  return cos (gb_radians (angle)) < GB_SHARP_COSINE
         || angle > STANDING_OUT
                        * fmax (angle_beside (folds, corner),
                                angle_beside (folds, folds->twins[corner]));
}

/* The edge that carries on most nearly straight from the end of this one, or GB_NO_SIDE. */
static guint32
carry_on (const Folds *folds, guint32 corner)
{
  GbVec3 way = gb_vec3_unit (edge_of (folds, corner));
  guint32 best = GB_NO_SIDE;
  double straightest = cos (gb_radians (RUNNING_ON));
  for (guint32 next = gb_side_turn (corner, 1);
       next != folds->twins[corner] && folds->twins[next] != GB_NO_SIDE;
       next = gb_side_turn (folds->twins[next], 1))
    {
      double straightness = gb_vec3_dot (way, gb_vec3_unit (edge_of (folds, next)));
      best = straightness > straightest ? next : best;
      straightest = fmax (straightest, straightness);
    }
  return best;
}

static gboolean
has_run (const Folds *folds, const gboolean *sharp, guint32 corner, double length)
{
  for (; length > 0 && corner != GB_NO_SIDE && sharp[corner]; corner = carry_on (folds, corner))
    length -= gb_vec3_length (edge_of (folds, corner));
  return length <= 0;
}

void
gb_faces_part_at_knuckles (const GbMesh *mesh, const GbTriangle *faces, guint n_faces,
                           guint32 *twins)
{
  Folds folds = { mesh, faces, twins, NULL };
  g_autofree double *angles = folds.angles = measure_angles (&folds, n_faces);
  g_autofree gboolean *sharp = g_new (gboolean, 3 * (gsize) n_faces + 1);
  for (guint32 c = 0; c < 3 * n_faces; c++)
    sharp[c] = is_knuckle (&folds, c);

  double long_run = LONG_RUN * gb_box_size (gb_mesh_bounds (mesh)).x;
  for (guint32 c = 0; c < 3 * n_faces; c++)
    {
      guint32 next = sharp[c] ? carry_on (&folds, c) : GB_NO_SIDE;
      if (next == GB_NO_SIDE || sharp[next] || !has_run (&folds, sharp, twins[c], long_run))
        continue;
      for (; next != GB_NO_SIDE && !sharp[next]; next = carry_on (&folds, next))
        sharp[next] = sharp[twins[next]] = TRUE;
    }

  for (guint32 c = 0; c < 3 * n_faces; c++)
    if (sharp[c])
      twins[c] = GB_NO_SIDE;
}
