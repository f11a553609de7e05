#include "variation/hand/hand.h"

#include "base/error.h"
#include "base/i18n.h"

#define LEAST_LEFT 0.05 /* of a face's area, or of a point's half-breadth */
#define CENTRE 1e-5     /* of the beam: a point that is nearer than this lies on the centreplane */
#define FLAT_CORNER                                                                                \
  0.2 /* the sine of an angle so near 180° that any bending turns its face over                   \
       */

GbMoves
gb_moves_new (GbHull *hull)
{
  return (GbMoves){ hull, g_new0 (GbVec3, gb_mesh_half (hull->mesh).n_vertices + 1) };
}

void
gb_moves_clear (GbMoves *moves)
{
  g_clear_pointer (&moves->hull, gb_hull_unref);
  g_clear_pointer (&moves->moves, g_free);
  g_clear_pointer (&moves->faces, g_array_unref);
}

static gboolean
has_flat_corner (GbVec3 a, GbVec3 b, double normal_squared)
{
  GbVec3 c = gb_vec3_sub (a, b);
  const double squares[3] = { gb_vec3_dot (a, a), gb_vec3_dot (b, b), gb_vec3_dot (c, c) };
  return normal_squared * MAX (squares[0], MAX (squares[1], squares[2]))
         <= FLAT_CORNER * FLAT_CORNER * squares[0] * squares[1] * squares[2];
}

/* A face's area, as seen along its old normal, is a quadratic in the share that is made. */
static inline double
face_limit (const GbVec3 *at, const GbVec3 *moves, const guint32 v[3])
{
  GbVec3 a = gb_vec3_sub (at[v[1]], at[v[0]]);
  GbVec3 b = gb_vec3_sub (at[v[2]], at[v[0]]);
  GbVec3 da = gb_vec3_sub (moves[v[1]], moves[v[0]]);
  GbVec3 db = gb_vec3_sub (moves[v[2]], moves[v[0]]);
  GbVec3 normal = gb_vec3_cross (a, b);
  double square = gb_vec3_dot (normal, normal);
  double spare = (1 - LEAST_LEFT) * square;
  double slope = gb_vec3_dot (normal, gb_vec3_add (gb_vec3_cross (a, db), gb_vec3_cross (da, b)));
  double bend = gb_vec3_dot (normal, gb_vec3_cross (da, db));
  double discriminant = slope * slope - 4 * bend * spare;
  if (spare + MIN (slope, 0) + MIN (bend, 0) > 0 || discriminant < 0 || square < 1e-24
      || has_flat_corner (a, b, square))
    return 1;
  double below = sqrt (discriminant) - slope;
  return below > 2 * spare ? 2 * spare / below : 1;
}

GbLimit
gb_moves_limit (const GbMoves *moves)
{
  GbMesh half = gb_mesh_half (moves->hull->mesh);
  double centre = CENTRE * gb_box_size (moves->hull->bounds).y;
  GbLimit limit = { 1 };
  for (guint i = 0; i < half.n_vertices; i++)
    {
      double y = half.vertices[i].y;
      double inward = -moves->moves[i].y * y;
      if (inward * limit.share > (1 - LEAST_LEFT) * y * y && fabs (y) > centre)
        limit = (GbLimit){ (1 - LEAST_LEFT) * y * y / inward, TRUE, half.vertices[i] };
    }

  /* A deck that is squeezed to nothing is about to fold too, but that is not the cause. */
  const GbTriangle *faces = moves->faces ? (gconstpointer) moves->faces->data : half.triangles;
  double crossing = limit.crosses ? limit.share : HUGE_VAL;
  for (guint i = 0; i < (moves->faces ? moves->faces->len : half.n_triangles); i++)
    {
      double share = face_limit (half.vertices, moves->moves, faces[i].v);
      if (share < limit.share)
        limit = (GbLimit){ share, share > 0.8 * crossing, half.vertices[faces[i].v[0]] };
    }
  return limit;
}

char *
gb_limit_describe (GbLimit limit)
{
  return g_strdup_printf (limit.crosses
                              ? _ ("The surface would cross the centreplane near x = %s and z = %s")
                              : _ ("The surface would fold near x = %s and z = %s"),
                          gb_quantity_brief (limit.at.x, GB_LENGTH).text,
                          gb_quantity_brief (limit.at.z, GB_LENGTH).text);
}

gboolean
gb_moves_apply (const GbMoves *moves, GbAfloat *afloat, const char *names, GError **error)
{
  GbLimit limit = gb_moves_limit (moves);
  if (limit.share < 1)
    {
      g_autofree char *cause = gb_limit_describe (limit);
      return gb_blame (error, GB_ERROR_CONFLICT, names, _ ("%s. She can take %d %% of this move"),
                       cause, (int) (100 * limit.share));
    }

  g_autoptr (GbMesh) mesh = gb_mesh_new_displaced (moves->hull->mesh, moves->moves);
  gb_hull_unref (afloat->hull);
  afloat->hull = gb_hull_new_moved (moves->hull, mesh, moves->hull->draft);
  return TRUE;
}
