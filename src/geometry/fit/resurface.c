#include "geometry/fit/resurface.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "base/parallel.h"
#include "geometry/fit/chart.h"
#include "geometry/fit/cloud.h"
#include "geometry/loft.h"

#define SPOTS 24000
#define RIM_SPOTS 500   /* along each side */
#define RIM_WEIGHT 0.03 /* of each side, against the shell's one */
#define STIFFNESS 1e-11 /* just enough to bridge a span that has few spots */
#define LEAST_ROUNDS 6
#define MOST_ROUNDS 16
#define BATCH 512
#define GRID_ROWS 190 /* at least, in the loft */
#define GRID_COLUMNS 80

static const guint most_breaks[2] = { 96, 48 };
static const guint first_spans[2] = { 14, 7 };

typedef struct
{
  const GbChart *chart;
  GArray *spots; /* GbSpot: those of the shell, and then those of its rim */
  guint n_shell;
  GbSamples breaks[2];
  GbSurface *surface;
} Fitting;

/* A spot stays within its own strake. */
static void
add_spot (Fitting *self, const guint32 v[3], const double shares[3], double weight)
{
  GbSpot spot = { .weight = weight, .most = { 1, 1 } };
  for (guint k = 0; k < 3; k++)
    {
      spot.point = gb_vec3_add_scaled (spot.point, self->chart->mesh->vertices[v[k]], shares[k]);
      for (guint d = 0; d < 2; d++)
        spot.at[d] += shares[k] * self->chart->at[d][v[k]];
    }
  for (guint d = 0; d < 2; d++)
    spot.at[d] = CLAMP (spot.at[d], 0, 1);
  for (guint i = 0; i < self->chart->chines->len; i++)
    {
      double chine = g_array_index (self->chart->chines, double, i);
      if (chine <= spot.at[1])
        spot.least[1] = chine;
      else
        spot.most[1] = fmin (spot.most[1], chine);
    }
  g_array_append_val (self->spots, spot);
}

/* Half are dealt out by area and half by face, since faces are small where the hull is curved. Each
 * weighs the area that it stands for. */
static void
scatter_over_shell (Fitting *self)
{
  const GbMesh *mesh = self->chart->mesh;
  double total = gb_mesh_area (mesh, GB_ROLE_ANY);
  double due = 0.5;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      double area = gb_vec3_length (gb_mesh_normal (mesh, face)) / 2 / total;
      double count = SPOTS * (area + 1.0 / mesh->n_triangles) / 2;
      due += count;
      while (self->spots->len + 1 <= due)
        {
          double s = fmod (self->spots->len * 0.7548776662466927, 1);
          double t = fmod (self->spots->len * 0.5698402909980532, 1);
          const double shares[3] = { s + t > 1 ? 1 - s : s, s + t > 1 ? 1 - t : t,
                                     fabs (1 - s - t) };
          add_spot (self, face->v, shares, area / count);
        }
    }
  self->n_shell = self->spots->len;
}

static void
scatter_along_rim (Fitting *self, GbSide side)
{
  const GArray *rim = self->chart->rim[side];
  guint along = side == GB_SIDE_AFT || side == GB_SIDE_FORWARD;
  for (guint i = 0; i + 1 < rim->len; i++)
    {
      const guint32 *v = &g_array_index (rim, guint32, i);
      double length = fabs (self->chart->at[along][v[1]] - self->chart->at[along][v[0]]);
      guint n = (guint) ceil (length * RIM_SPOTS);
      for (guint k = 0; k < n; k++)
        {
          double t = (k + 0.5) / n;
          add_spot (self, (guint32[]){ v[0], v[1], v[1] }, (double[]){ 1 - t, t, 0 },
                    RIM_WEIGHT * length / n);
          GbSpot *spot = &g_array_index (self->spots, GbSpot, self->spots->len - 1);
          spot->at[!along] = spot->least[!along] = spot->most[!along] = side % 2;
          if (self->chart->on_centre[side])
            spot->point.y = 0;
        }
    }
}

/* Evenly between the `creases`, which may be NULL. */
static GbSamples
first_breaks (guint direction, const GArray *creases)
{
  guint n_creases = creases ? creases->len : 0;
  GbSamples breaks = gb_samples_new (most_breaks[direction] + 2 * n_creases);
  breaks.n = 1;
  for (guint i = 0; i <= n_creases; i++)
    {
      double from = breaks.at[breaks.n - 1];
      double to = i < n_creases ? g_array_index (creases, double, i) : 1;
      guint n = (guint) ceil ((to - from) * first_spans[direction]);
      for (guint k = 1; k <= n; k++)
        breaks.at[breaks.n++] = k < n ? gb_lerp (from, to, (double) k / n) : to;
      breaks.creased[breaks.n - 1] = i < n_creases;
    }
  return breaks;
}

static void
project_batch (guint batch, gpointer data)
{
  Fitting *self = data;
  for (guint i = batch * BATCH; i < MIN ((batch + 1) * BATCH, self->spots->len); i++)
    gb_spot_project (&g_array_index (self->spots, GbSpot, i), self->surface);
}

static gboolean
fit (Fitting *self)
{
  GbBasis u = gb_basis_new (&self->breaks[0], 3);
  GbBasis v = gb_basis_new (&self->breaks[1], 3);
  g_autoptr (GbFitter) fitter = gb_spots_fit (self->spots, &u, &v);
  gb_fitter_stiffen (fitter, 2, 0, STIFFNESS);
  gb_fitter_stiffen (fitter, 1, 1, 10 * STIFFNESS);
  gb_fitter_stiffen (fitter, 0, 2, 100 * STIFFNESS);
  gb_surface_free (self->surface);
  self->surface = gb_fitter_solve_surface (fitter);
  g_free (u.knots);
  g_free (v.knots);
  if (self->surface)
    gb_parallel_for ((self->spots->len + BATCH - 1) / BATCH, project_batch, self);
  return self->surface != NULL;
}

static GbMisfit
measure (const Fitting *self)
{
  GbMisfit misfit = { 0 };
  double total = 0;
  for (guint i = 0; i < self->n_shell; i++)
    {
      const GbSpot *spot = &g_array_index (self->spots, GbSpot, i);
      double distance = gb_vec3_length (spot->gap);
      misfit.rms += spot->weight * distance * distance;
      total += spot->weight;
      if (distance > misfit.greatest)
        {
          misfit.greatest = distance;
          misfit.greatest_at = spot->point;
        }
    }
  misfit.rms = sqrt (misfit.rms / total);
  return misfit;
}

/* Halves the third of the spans that hold the most error. */
static void
add_breaks (Fitting *self, guint direction)
{
  GbSamples *breaks = &self->breaks[direction];
  g_autofree double *errors = g_new0 (double, breaks->n);
  for (guint i = 0; i < self->spots->len; i++)
    {
      const GbSpot *spot = &g_array_index (self->spots, GbSpot, i);
      guint span = 0;
      while (span + 2 < breaks->n && breaks->at[span + 1] <= spot->at[direction])
        span++;
      errors[span] += spot->weight * gb_vec3_dot (spot->gap, spot->gap);
    }

  g_autofree gboolean *halved = g_new0 (gboolean, breaks->n);
  guint added = 0;
  for (; added < breaks->n / 3 && breaks->n + added < most_breaks[direction]; added++)
    {
      guint worst = breaks->n - 1;
      for (guint i = 0; i + 1 < breaks->n; i++)
        if (!halved[i] && errors[i] > errors[worst]
            && breaks->at[i + 1] - breaks->at[i] > 0.2 / most_breaks[direction])
          worst = i;
      if (worst == breaks->n - 1)
        break;
      halved[worst] = TRUE;
    }

  guint last = breaks->n - 1;
  breaks->n += added;
  for (guint i = last; added > 0; i--)
    {
      breaks->at[i + added] = breaks->at[i];
      breaks->creased[i + added] = breaks->creased[i];
      if (!halved[i - 1])
        continue;
      added--;
      breaks->at[i + added] = (breaks->at[i - 1] + breaks->at[i + added + 1]) / 2;
      breaks->creased[i + added] = FALSE;
    }
}

/* Every knot is a sample, so that the strakes through the samples are the fitted surface. */
static GbSamples
grid_through (const GbSamples *breaks, guint least)
{
  GbSamples grid = gb_samples_new (least + 4 * breaks->n);
  grid.n = 1;
  for (guint i = 1; i < breaks->n; i++)
    {
      double from = breaks->at[i - 1];
      guint n = MAX (2, (guint) ceil ((breaks->at[i] - from) * least));
      for (guint k = 1; k <= n; k++)
        grid.at[grid.n++] = k < n ? gb_lerp (from, breaks->at[i], (double) k / n) : breaks->at[i];
      grid.creased[grid.n - 1] = breaks->creased[i];
    }
  return grid;
}

static GbHull *
lay_hull (const Fitting *self, const GbHull *hull, GError **error)
{
  g_auto (GbSamples) u = grid_through (&self->breaks[0], GRID_ROWS / 2);
  g_auto (GbSamples) v = grid_through (&self->breaks[1], GRID_COLUMNS / 2);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) u.n * v.n);
  const gboolean *on_centre = self->chart->on_centre;
  for (guint i = 0; i < u.n; i++)
    for (guint j = 0; j < v.n; j++)
      {
        GbVec3 point = gb_surface_point (self->surface, u.at[i], v.at[j]);
        gboolean centred = j == 0 || (i == 0 && on_centre[GB_SIDE_AFT])
                           || (i == u.n - 1 && on_centre[GB_SIDE_FORWARD]);
        point.y = centred ? 0 : fmax (point.y, 1e-5 * hull->bounds.max.y);
        points[i * v.n + j] = point;
      }

  GbHull *smooth = gb_loft_finish (&(GbLoft){ u, v, points }, hull->draft, error);
  if (smooth)
    g_array_append_vals (smooth->stations, hull->stations->data, hull->stations->len);
  return smooth;
}

GbHull *
gb_hull_new_resurfaced (const GbHull *hull, double tolerance, GbMisfit *misfit, GError **error)
{
  g_autoptr (GbChart) chart = gb_chart_new (hull, error);
  if (!chart)
    return NULL;

  g_autoptr (GArray) spots = g_array_new (FALSE, FALSE, sizeof (GbSpot));
  Fitting self = { chart, spots, 0, { first_breaks (0, NULL), first_breaks (1, chart->chines) } };
  scatter_over_shell (&self);
  for (GbSide side = GB_SIDE_LOWER; side <= GB_SIDE_FORWARD; side++)
    scatter_along_rim (&self, side);

  for (guint round = 1; fit (&self); round++)
    {
      *misfit = measure (&self);
      if (round == MOST_ROUNDS || (round >= LEAST_ROUNDS && misfit->rms <= tolerance))
        break;
      for (guint k = 0; k < 2 && round > 1 && misfit->rms > tolerance; k++)
        add_breaks (&self, k);
    }

  g_autoptr (GbSurface) surface = self.surface;
  GbHull *smooth = surface ? lay_hull (&self, hull, error) : NULL;
  gb_samples_clear (&self.breaks[0]);
  gb_samples_clear (&self.breaks[1]);
  if (!surface)
    gb_error_set (error, GB_ERROR_METHOD, NULL, _ ("No surface could be fitted to the mesh"));
  return smooth;
}
