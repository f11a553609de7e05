/* Conjugate gradients, scaled by the diagonal. */

#include "geometry/fit/harmonic.h"

#include "base/number.h"

#define THINNEST 2e-3 /* a face counts as at least this high, for its length */
#define MOST_STEPS 4000
#define CLOSE 1e-10 /* the energy that a step of Jacobi's would still release */

/* Three for each face: that of the side opposite each corner. */
static double *
find_springs (const GbMesh *mesh, const double *stiffness)
{
  double *springs = g_new0 (double, 3 * (gsize) mesh->n_triangles + 1);
  for (gsize i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 p[3];
      gb_mesh_corners (mesh, &mesh->triangles[i], p);
      double area = gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i]));
      for (guint k = 0; k < 3; k++)
        area = fmax (area, THINNEST * pow (gb_vec3_distance (p[k], p[(k + 1) % 3]), 2));
      for (guint k = 0; k < 3 && area > 0; k++)
        springs[3 * i + k] =
            stiffness[i] / area
            * gb_vec3_dot (gb_vec3_sub (p[(k + 1) % 3], p[k]), gb_vec3_sub (p[(k + 2) % 3], p[k]));
    }
  return springs;
}

static void
find_forces (const GbMesh *mesh, const double *springs, const double *values, double *forces)
{
  for (guint i = 0; i < mesh->n_vertices; i++)
    forces[i] = 0;
  for (gsize i = 0; i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      double first = springs[3 * i] * (values[v[2]] - values[v[1]]);
      double second = springs[3 * i + 1] * (values[v[0]] - values[v[2]]);
      double third = springs[3 * i + 2] * (values[v[1]] - values[v[0]]);
      forces[v[0]] += third - second;
      forces[v[1]] += first - third;
      forces[v[2]] += second - first;
    }
}

void
gb_harmonic_solve (const GbMesh *mesh, const double *stiffness, const double *held, double *values)
{
  guint n = mesh->n_vertices;
  g_autofree double *springs = find_springs (mesh, stiffness);
  g_autofree double *give = g_new0 (double, n + 1);
  g_autofree double *forces = g_new0 (double, n + 1);
  g_autofree double *way = g_new0 (double, n + 1);
  g_autofree double *response = g_new0 (double, n + 1);
  for (gsize i = 0; i < 3 * (gsize) mesh->n_triangles; i++)
    for (guint k = 1; k < 3; k++)
      give[mesh->triangles[i / 3].v[(i + k) % 3]] += springs[i];
  for (guint i = 0; i < n; i++)
    {
      values[i] = gb_is_set (held[i]) ? held[i] : values[i];
      give[i] = gb_is_set (held[i]) || give[i] <= 0 ? 0 : 1 / give[i];
    }

  find_forces (mesh, springs, values, forces);
  double before = HUGE_VAL;
  for (guint step = 0; step < MOST_STEPS; step++)
    {
      double left = 0;
      for (guint i = 0; i < n; i++)
        left += give[i] * forces[i] * forces[i];
      if (left < CLOSE)
        break;
      for (guint i = 0; i < n; i++)
        way[i] = give[i] * forces[i] + left / before * way[i];
      before = left;

      double resistance = 0;
      find_forces (mesh, springs, way, response);
      for (guint i = 0; i < n; i++)
        resistance -= way[i] * response[i];
      if (!(resistance > 0))
        break;
      for (guint i = 0; i < n; i++)
        {
          values[i] += left / resistance * way[i];
          forces[i] += left / resistance * response[i];
        }
    }
}
