#include "geometry/surface.h"

#include <string.h>

#define ORDER 4

/* How control points follow from samples along one direction, as steps that are the same for every
 * line of the grid. Each adds `weight` times a sample, or another control point, to one. */
typedef struct
{
  guint to, from;
  gboolean from_sample;
  double weight;
} Step;

static guint
find_span (const GbBasis *basis, double t)
{
  guint lo = basis->degree;
  guint hi = basis->n;
  while (hi - lo > 1)
    {
      guint middle = (lo + hi) / 2;
      *(t < basis->knots[middle] ? &hi : &lo) = middle;
    }
  return lo;
}

/* The recurrence of Cox and de Boor, differentiated as it goes. */
GbWeights
gb_basis_weigh (const GbBasis *basis, double t)
{
  guint span = find_span (basis, t);
  GbWeights w = { .first = span - basis->degree, .of = { { 1 } } };

  for (guint degree = 1; degree <= basis->degree; degree++)
    for (guint k = degree; k-- > 0;)
      {
        double left = basis->knots[span + 1 + k - degree];
        double per = 1 / (basis->knots[span + 1 + k] - left);
        double rise = (t - left) * per;
        double share[3] = { rise * w.of[0][k], rise * w.of[1][k] + per * w.of[0][k],
                            rise * w.of[2][k] + 2 * per * w.of[1][k] };
        for (guint d = 0; d < 3; d++)
          {
            w.of[d][k + 1] += share[d];
            w.of[d][k] -= share[d];
          }
      }
  return w;
}

guint
gb_basis_values (const GbBasis *basis, double t, double values[ORDER])
{
  guint span = find_span (basis, t);
  values[0] = 1;
  for (guint degree = 1; degree <= basis->degree; degree++)
    {
      double carried = 0;
      for (guint k = 0; k < degree; k++)
        {
          double left = basis->knots[span + 1 + k - degree];
          double share = values[k] * (t - left) / (basis->knots[span + 1 + k] - left);
          values[k] += carried - share;
          carried = share;
        }
      values[degree] = carried;
    }
  return span - basis->degree;
}

static gboolean
ends_piece (const GbSamples *samples, guint i)
{
  return i == 0 || i == samples->n - 1 || (samples->creased && samples->creased[i]);
}

GbBasis
gb_basis_new (const GbSamples *samples, guint degree)
{
  GbBasis basis = { .degree = degree };
  guint count = 0;
  basis.knots = g_new (double, 3 * samples->n + 2);

  for (guint i = 0; i < samples->n; i++)
    {
      guint repeats = ends_piece (samples, i) ? basis.degree : 1;
      if (i == 0 || i == samples->n - 1)
        repeats++;
      while (repeats-- > 0)
        basis.knots[count++] = samples->at[i];
    }
  basis.n = count - basis.degree - 1;
  return basis;
}

static void
add_step (GArray *steps, guint to, guint from, gboolean from_sample, double weight)
{
  Step step = { to, from, from_sample, weight };
  g_array_append_val (steps, step);
}

/* Sets the control point next to the end sample `end`, from the slope of the polynomial through the
 * `count` samples nearest to it. `way` is 1 at a piece's start and -1 at its end. */
static void
plan_end (GArray *steps, const double *at, int end, int way, int count, guint control)
{
  double reach = (at[end + way] - at[end]) / 3;
  double own = 1;
  for (int k = 1; k < count; k++)
    {
      double place = at[end + k * way];
      double weight = reach / (place - at[end]);
      for (int m = 1; m < count; m++)
        if (m != k)
          weight *= (at[end] - at[end + m * way]) / (place - at[end + m * way]);
      add_step (steps, control, (guint) (end + k * way), TRUE, weight);
      own -= weight;
    }
  add_step (steps, control, (guint) end, TRUE, own);
}

/* The tridiagonal solution for samples `first` to `last`, whose control points start at `base`. */
static void
plan_piece (GArray *steps, const GbBasis *basis, const double *at, guint first, guint last,
            guint base)
{
  guint m = last - first;
  int count = (int) MIN (m + 1, ORDER);
  g_autofree double *upper = g_new0 (double, m);

  plan_end (steps, at, (int) first, 1, count, base + 1);
  plan_end (steps, at, (int) last, -1, count, base + m + 1);
  add_step (steps, base + m + 2, last, TRUE, 1);

  for (guint i = 1; i < m; i++)
    {
      GbWeights w = gb_basis_weigh (basis, at[first + i]);
      double pivot = w.of[0][1] - w.of[0][0] * upper[i - 1];
      upper[i] = w.of[0][2] / pivot;
      add_step (steps, base + i + 1, first + i, TRUE, 1 / pivot);
      add_step (steps, base + i + 1, base + i, FALSE, -w.of[0][0] / pivot);
    }
  for (guint i = m - 1; i > 0; i--)
    add_step (steps, base + i + 1, base + i + 2, FALSE, -upper[i]);
}

static GArray *
plan (const GbBasis *basis, const GbSamples *samples)
{
  GArray *steps = g_array_sized_new (FALSE, FALSE, sizeof (Step), 3 * samples->n + 8);
  add_step (steps, 0, 0, TRUE, 1);
  if (basis->degree == 1)
    {
      add_step (steps, 1, 1, TRUE, 1);
      return steps;
    }

  for (guint first = 0, base = 0, i = 1; i < samples->n; i++)
    if (ends_piece (samples, i))
      {
        plan_piece (steps, basis, samples->at, first, i, base);
        base += i - first + 2;
        first = i;
      }
  return steps;
}

/* Solves for all `width` columns of `rows` at once, and returns the control points transposed, so
 * that the second direction is solved in the same way as the first. */
static GbVec3 *
solve_columns (const GbBasis *basis, const GbSamples *samples, const GbVec3 *rows, gsize width)
{
  g_autoptr (GArray) steps = plan (basis, samples);
  g_autofree GbVec3 *net = g_new0 (GbVec3, basis->n * width);

  for (guint s = 0; s < steps->len; s++)
    {
      Step step = g_array_index (steps, Step, s);
      const GbVec3 *restrict from = (step.from_sample ? rows : net) + step.from * width;
      GbVec3 *restrict to = net + step.to * width;
      for (gsize j = 0; j < width; j++)
        to[j] = gb_vec3_add_scaled (to[j], from[j], step.weight);
    }

  GbVec3 *turned = g_new (GbVec3, basis->n * width);
  for (gsize j = 0; j < width; j++)
    for (gsize i = 0; i < basis->n; i++)
      turned[j * basis->n + i] = net[i * width + j];
  return turned;
}

GbSurface *
gb_surface_interpolate (const GbVec3 *points, const GbSamples *u, const GbSamples *v)
{
  GbSurface *surface = g_new (GbSurface, 1);
  surface->u = gb_basis_new (u, u->n == 2 ? 1 : 3);
  surface->v = gb_basis_new (v, v->n == 2 ? 1 : 3);

  g_autofree GbVec3 *half_solved = solve_columns (&surface->u, u, points, v->n);
  surface->net = solve_columns (&surface->v, v, half_solved, surface->u.n);
  return surface;
}

void
gb_surface_free (GbSurface *surface)
{
  if (!surface)
    return;
  g_free (surface->u.knots);
  g_free (surface->v.knots);
  g_free (surface->net);
  g_free (surface);
}

static GbVec3
combine (const GbSurface *surface, const GbWeights *u, guint du, const GbWeights *v, guint dv)
{
  GbVec3 sum = { 0 };
  for (guint i = 0; i <= surface->u.degree; i++)
    {
      const GbVec3 *row = surface->net + (gsize) (u->first + i) * surface->v.n + v->first;
      for (guint j = 0; j <= surface->v.degree; j++)
        sum = gb_vec3_add_scaled (sum, row[j], u->of[du][i] * v->of[dv][j]);
    }
  return sum;
}

GbVec3
gb_surface_point (const GbSurface *surface, double u, double v)
{
  GbWeights wu = gb_basis_weigh (&surface->u, u);
  GbWeights wv = gb_basis_weigh (&surface->v, v);
  return combine (surface, &wu, 0, &wv, 0);
}

GbSurfacePoint
gb_surface_derive (const GbSurface *surface, double u, double v)
{
  GbWeights wu = gb_basis_weigh (&surface->u, u);
  GbWeights wv = gb_basis_weigh (&surface->v, v);
  return (GbSurfacePoint){ .point = combine (surface, &wu, 0, &wv, 0),
                           .du = combine (surface, &wu, 1, &wv, 0),
                           .dv = combine (surface, &wu, 0, &wv, 1),
                           .duu = combine (surface, &wu, 2, &wv, 0),
                           .duv = combine (surface, &wu, 1, &wv, 1),
                           .dvv = combine (surface, &wu, 0, &wv, 2) };
}

static inline GbVec3
weighted_sum (const GbVec3 *points, gsize stride, const double *weights, guint degree)
{
  GbVec3 sum = { 0 };
  for (guint k = 0; k <= degree; k++)
    sum = gb_vec3_add_scaled (sum, points[k * stride], weights[k]);
  return sum;
}

void
gb_surface_derive_grid (const GbSurface *surface, const GbSamples *u, const GbSamples *v,
                        void (*visit) (guint i, guint j, const GbSurfacePoint *at, gpointer data),
                        gpointer data)
{
  gsize n = surface->v.n;
  guint degree = surface->v.degree;
  g_autofree GbWeights *across = g_new (GbWeights, v->n);
  g_autofree GbVec3 *row = g_new (GbVec3, 3 * n); /* control points, with two derivatives in u */
  for (guint j = 0; j < v->n; j++)
    across[j] = gb_basis_weigh (&surface->v, v->at[j]);

  for (guint i = 0; i < u->n; i++)
    {
      GbWeights along = gb_basis_weigh (&surface->u, u->at[i]);
      for (gsize k = 0; k < n; k++)
        for (guint d = 0; d < 3; d++)
          row[3 * k + d] =
              weighted_sum (surface->net + along.first * n + k, n, along.of[d], surface->u.degree);

      for (guint j = 0; j < v->n; j++)
        {
          const GbWeights *w = &across[j];
          const GbVec3 *near = row + 3 * (gsize) w->first;
          GbSurfacePoint at = { .point = weighted_sum (near, 3, w->of[0], degree),
                                .du = weighted_sum (near + 1, 3, w->of[0], degree),
                                .dv = weighted_sum (near, 3, w->of[1], degree),
                                .duu = weighted_sum (near + 2, 3, w->of[0], degree),
                                .duv = weighted_sum (near + 1, 3, w->of[1], degree),
                                .dvv = weighted_sum (near, 3, w->of[2], degree) };
          visit (i, j, &at, data);
        }
    }
}

GbSamples
gb_samples_new (guint n)
{
  GbSamples samples = { n, g_new (double, n), g_new0 (gboolean, n) };
  for (guint i = 0; i < n; i++)
    samples.at[i] = (double) i / (n - 1);
  return samples;
}

GbSamples
gb_samples_copy (const GbSamples *samples)
{
  GbSamples copy = gb_samples_new (samples->n);
  memcpy (copy.at, samples->at, samples->n * sizeof (double));
  if (samples->creased)
    memcpy (copy.creased, samples->creased, samples->n * sizeof (gboolean));
  return copy;
}

void
gb_samples_clear (GbSamples *samples)
{
  g_clear_pointer (&samples->at, g_free);
  g_clear_pointer (&samples->creased, g_free);
}
