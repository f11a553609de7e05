#include "geometry/inset.h"

#include "geometry/edges.h"
#include "geometry/nearest.h"

#include <string.h>

#define MOST_PLANES 4
#define LONGEST_MITRE 12  /* thicknesses */
#define LONGEST_BRIDGE 15 /* thicknesses: the gap that trimming may leave in one line */
#define LOOK_BACK 12      /* points, from the first that is too shallow to the corner before it */

/* The surfaces that meet at a vertex. */
typedef struct
{
  guint n;
  struct
  {
    GbVec3 sum; /* of the normals of its faces, each weighted by its angle there */
    double weight;
    guint16 patch, role;
  } planes[MOST_PLANES];
} Corner;

/* A strake is smooth throughout, whatever its slivers say; a patch of a `faceted` hull need not be.
 */
static void
add_face (Corner *corner, const GbTriangle *face, GbVec3 normal, double weight, gboolean faceted)
{
  guint k = 0;
  while (k < corner->n
         && (corner->planes[k].patch != face->patch || corner->planes[k].role != face->role
             || (faceted && gb_edge_is_sharp (corner->planes[k].sum, normal))))
    k++;
  if (k == MOST_PLANES || !(weight > 0))
    return;
  corner->n = MAX (corner->n, k + 1);
  corner->planes[k].sum = gb_vec3_add_scaled (corner->planes[k].sum, normal, weight);
  corner->planes[k].weight += weight;
  corner->planes[k].patch = face->patch;
  corner->planes[k].role = face->role;
}

static Corner *
find_corners (const GbMesh *mesh, gboolean faceted)
{
  Corner *corners = g_new0 (Corner, mesh->n_vertices);
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const GbTriangle *face = &mesh->triangles[i];
      GbVec3 normal = gb_mesh_normal (mesh, face);
      double area = gb_vec3_length (normal);
      for (guint k = 0; k < 3; k++)
        {
          GbVec3 at = mesh->vertices[face->v[k]];
          double along = gb_vec3_dot (gb_vec3_sub (mesh->vertices[face->v[(k + 1) % 3]], at),
                                      gb_vec3_sub (mesh->vertices[face->v[(k + 2) % 3]], at));
          if (area > 1e-9 * fabs (along))
            add_face (&corners[face->v[k]], face, gb_vec3_unit (normal), atan2 (area, along),
                      faceted);
        }
    }
  return corners;
}

/* The shortest move that goes a unit into each of the corner's shell planes, and stays in those of
 * its others that have one of the `roles`: least squares, by Cramer's rule. */
static GbVec3
mitre (const Corner *corner, GbRole roles, gboolean keep_y)
{
  const double slight = 1e-7;
  GbVec3 rows[] = { { slight, 0, 0 }, { 0, keep_y ? 1 : slight, 0 }, { 0, 0, slight } };
  GbVec3 wanted = { 0 };
  for (guint k = 0; k < corner->n; k++)
    if (corner->planes[k].role & roles)
      {
        /* Shorter than a unit where the faces fan out, which lengthens the move to clear them. */
        GbVec3 sum = corner->planes[k].sum;
        GbVec3 n =
            gb_vec3_scale (gb_vec3_unit (sum),
                           fmax (gb_vec3_length (sum) / corner->planes[k].weight, GB_SHARP_COSINE));
        rows[0] = gb_vec3_add_scaled (rows[0], n, n.x);
        rows[1] = gb_vec3_add_scaled (rows[1], n, n.y);
        rows[2] = gb_vec3_add_scaled (rows[2], n, n.z);
        if (corner->planes[k].role == GB_ROLE_SHELL)
          wanted = gb_vec3_sub (wanted, n);
      }

  GbVec3 across = gb_vec3_cross (rows[1], rows[2]);
  GbVec3 move = { gb_vec3_dot (wanted, across),
                  keep_y ? 0 : gb_vec3_dot (wanted, gb_vec3_cross (rows[2], rows[0])),
                  gb_vec3_dot (wanted, gb_vec3_cross (rows[0], rows[1])) };
  return gb_vec3_scale (move, 1 / gb_vec3_dot (rows[0], across));
}

/* A keel or stem of the port half is left to pass through the centreplane, where cuts are clipped
 * exactly; the ridge of a tunnel, which would draw away from it, is held there. */
static GbVec3
find_move (const Corner *corner, gboolean on_centreline)
{
  GbVec3 move = mitre (corner, GB_ROLE_ANY, FALSE);
  if (on_centreline && move.y > 0)
    {
      GbVec3 held = mitre (corner, GB_ROLE_ANY, TRUE);
      move = gb_vec3_length (held) < 2 ? held : move;
    }
  if (gb_vec3_length (move) > LONGEST_MITRE)
    move = mitre (corner, GB_ROLE_SHELL, FALSE);
  return gb_vec3_length (move) > LONGEST_MITRE ? gb_vec3_scale (gb_vec3_unit (move), LONGEST_MITRE)
                                               : move;
}

/* The port half, if the mesh is symmetric, and otherwise all of it. */
static GbMesh *
copy_port_side (const GbMesh *whole)
{
  gboolean half = whole->n_port_triangles > 0;
  GbMesh *mesh = gb_mesh_new (half ? whole->n_port_vertices : whole->n_vertices,
                              half ? whole->n_port_triangles : whole->n_triangles);
  memcpy (mesh->vertices, whole->vertices, mesh->n_vertices * sizeof (GbVec3));
  memcpy (mesh->triangles, whole->triangles, mesh->n_triangles * sizeof (GbTriangle));
  return mesh;
}

GbHull *
gb_hull_new_inset (const GbHull *hull, double thickness)
{
  gboolean half = hull->mesh->n_port_triangles > 0;
  g_autoptr (GbMesh) mesh = copy_port_side (hull->mesh);
  g_autofree Corner *corners = find_corners (mesh, hull->strakes->len == 0);
  for (guint i = 0; i < mesh->n_vertices; i++)
    mesh->vertices[i] = gb_vec3_add_scaled (
        mesh->vertices[i], find_move (&corners[i], half && mesh->vertices[i].y == 0), thickness);

  GbHull *inset = gb_hull_new (mesh, hull->draft);
  for (guint i = 0; i < hull->seams->len; i++)
    {
      GbSeam seam = *gb_hull_seam (hull, i);
      seam.n_strakes = 0;
      gb_hull_add_seam (inset, &seam);
    }
  return inset;
}

static void
end_run (GArray *run, GPtrArray *pieces)
{
  if (run->len > 1)
    g_ptr_array_add (pieces, gb_polyline_new ((gconstpointer) run->data, run->len));
  g_array_set_size (run, 0);
}

typedef struct
{
  const GbNearest *shell;
  double thickness;
  double clearance; /* the least depth that is taken for the thickness */
  double floor;     /* the z below which nothing can be that deep */
} Trim;

static double
depth (const Trim *trim, GbVec3 point)
{
  return -gb_nearest_find (trim->shell, point).distance;
}

/* Whether going on to `next` would leave the run's last point as the tip of a spike: the stub of a
 * fold, too shallow to be told by its depth. */
static gboolean
is_spike (const Trim *trim, const GArray *run, GbVec3 next)
{
  if (run->len < 2)
    return FALSE;
  GbVec3 tip = g_array_index (run, GbVec3, run->len - 1);
  GbVec3 in = gb_vec3_sub (tip, g_array_index (run, GbVec3, run->len - 2));
  GbVec3 out = gb_vec3_sub (next, tip);
  double turn = gb_vec3_dot (gb_vec3_unit (in), gb_vec3_unit (out));
  return turn < -0.995 && fmin (gb_vec3_length (in), gb_vec3_length (out)) < trim->thickness / 2;
}

/* Whether the way between two points that are kept comes out towards the shell. */
static gboolean
is_broken (const Trim *trim, GbVec3 from, GbVec3 to)
{
  double gap = gb_vec3_distance (from, to);
  return gap > LONGEST_BRIDGE * trim->thickness
         || (gap > trim->thickness
             && depth (trim, gb_vec3_lerp (from, to, 0.5)) < trim->thickness / 2);
}

/* Where the segment that starts at `a` crosses the one that starts at `b`, if it does. */
static gboolean
find_crossing (const GbVec3 *a, const GbVec3 *b, double tolerance, GbVec3 *crossing)
{
  GbVec3 u = gb_vec3_sub (a[1], a[0]);
  GbVec3 v = gb_vec3_sub (b[1], b[0]);
  GbVec3 w = gb_vec3_sub (b[0], a[0]);
  GbVec3 n = gb_vec3_cross (u, v);
  double s = gb_vec3_dot (gb_vec3_cross (w, v), n) / gb_vec3_dot (n, n);
  double t = gb_vec3_dot (gb_vec3_cross (w, u), n) / gb_vec3_dot (n, n);
  *crossing = gb_vec3_add_scaled (a[0], u, s);
  return s >= 0 && s <= 1 && t >= 0 && t <= 1
         && gb_vec3_distance (*crossing, gb_vec3_add_scaled (b[0], v, t)) < tolerance;
}

/* At a sharp edge the two sides run through each other, and the true corner is where they cross.
 * Given the `first` point that is too shallow, this ends the run at that corner, and returns the
 * last point of the loop; or `first`, if there is none. */
static guint
skip_loop (const Trim *trim, const GbPolyline *line, guint first, GArray *run)
{
  guint last = first;
  while (last + 2 < line->n_points
         && gb_vec3_distance (line->points[last], line->points[first])
                < LONGEST_BRIDGE * trim->thickness)
    last++;

  g_array_append_vals (run, &line->points[first], 1);
  for (guint back = MIN (run->len, LOOK_BACK); back >= 2; back--)
    for (guint j = last; j > first; j--)
      {
        GbVec3 corner;
        if (!find_crossing (&g_array_index (run, GbVec3, run->len - back), &line->points[j],
                            1e-6 * trim->thickness, &corner))
          continue;
        g_array_append_val (g_array_set_size (run, run->len - back + 1), corner);
        return j;
      }
  g_array_set_size (run, run->len - 1);
  return first;
}

static void
trim_line (const Trim *trim, const GbPolyline *line, GPtrArray *pieces)
{
  g_autoptr (GArray) run = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  gboolean skipped = FALSE;
  for (guint i = 0; i < line->n_points; i++)
    {
      GbVec3 point = line->points[i];
      if (point.y < -1e-9 * trim->thickness || point.z < trim->floor
          || depth (trim, point) < trim->clearance)
        {
          guint last = skipped ? i : skip_loop (trim, line, i, run);
          skipped = last == i;
          i = last;
          continue;
        }
      if (skipped && run->len > 0
          && is_broken (trim, g_array_index (run, GbVec3, run->len - 1), point))
        end_run (run, pieces);
      while (is_spike (trim, run, point))
        g_array_set_size (run, run->len - 1);
      g_array_append_val (run, point);
      skipped = FALSE;
    }
  end_run (run, pieces);
}

void
gb_inset_trim (const GbHull *hull, double thickness, const GPtrArray *lists)
{
  /* The facets of a mesh leave its normals less sure than a surface's. */
  double clearance = thickness * (hull->strakes->len > 0 ? 0.97 : 0.85);
  g_autoptr (GbMesh) side = copy_port_side (hull->mesh);
  g_autoptr (GbNearest) shell = gb_nearest_new (side, GB_ROLE_SHELL);
  Trim trim = { shell, thickness, clearance, hull->bounds.min.z + clearance };
  for (guint i = 0; shell && i < lists->len; i++)
    {
      GPtrArray *pieces = lists->pdata[i];
      guint n = pieces->len;
      for (guint k = 0; k < n; k++)
        trim_line (&trim, pieces->pdata[k], pieces);
      g_ptr_array_remove_range (pieces, 0, n);
    }
}
