/* The surface is stiffened against change of curvature, which leaves a fair curve its fullness. It
 * is made stiffer until it lies a third of the tolerance from the points on the whole. Those that
 * are then too far off are given more weight, until none is. */

#include "geometry/fit/smooth.h"

#include "geometry/fit/cloud.h"

#define MOST_ROWS 80 /* of the points that are fitted */
#define MOST_COLUMNS 40
#define SOFTEST 1e-14
#define STIFFEST 1e-2
#define STIFFER 5
#define USUAL_SHARE 0.33 /* of the tolerance, for the root mean square */
#define HELD_SHARE 0.05  /* for a point that must not move */
#define ROUNDS 12
#define OVERRUN 0.3 /* by which parameters may slide beyond the strake's edge */
#define SETTLING 30 /* times the stiffness, at which they are settled */
#define MOMENTUM 0.7

typedef struct
{
  const GbHull *hull;
  const GbStrake *strake;
  const double *freedom;
  double tolerance;
  GbSamples girths[2]; /* the mean distance along each direction, from 0 to 1 */
  GbBasis bases[2];
  GArray *spots;    /* GbSpot */
  GArray *vertices; /* of each spot */
  GbSurface *surface;
} Smoothing;

static GbVec3
point_at (const Smoothing *self, guint i, guint j)
{
  return self->hull->mesh->vertices[self->strake->grid[i * self->strake->v.n + j]];
}

/* A strake's own parameters may bunch, and a stiff surface would take that for a bump. */
static GbSamples
measure_girths (const Smoothing *self, guint direction)
{
  GbSamples girths = gb_samples_copy (direction ? &self->strake->v : &self->strake->u);
  guint n_lines = direction ? self->strake->u.n : self->strake->v.n;
  girths.at[0] = 0;
  for (guint k = 1; k < girths.n; k++)
    {
      girths.at[k] = girths.at[k - 1] + 1e-6 * gb_box_size (self->hull->bounds).x;
      for (guint line = 0; line < n_lines; line++)
        girths.at[k] +=
            direction ? gb_vec3_distance (point_at (self, line, k - 1), point_at (self, line, k))
                      : gb_vec3_distance (point_at (self, k - 1, line), point_at (self, k, line));
    }
  for (guint k = 1; k < girths.n; k++)
    girths.at[k] /= girths.at[girths.n - 1];
  return girths;
}

static gboolean
is_chosen (const GbSamples *samples, guint i, guint most)
{
  return i % ((samples->n + most - 2) / most) == 0 || i == samples->n - 1 || samples->creased[i];
}

/* Knots that crowd together would leave the equations without their digits. */
static GbBasis
choose_basis (const GbSamples *girths, guint most)
{
  g_auto (GbSamples) breaks = gb_samples_new (girths->n);
  breaks.n = 1;
  for (guint i = 1; i < girths->n; i++)
    if (i == girths->n - 1 || girths->creased[i]
        || (is_chosen (girths, i, most) && girths->at[i] < 1 - 0.25 / most
            && girths->at[i] > breaks.at[breaks.n - 1] + 0.25 / most))
      {
        breaks.at[breaks.n] = girths->at[i];
        breaks.creased[breaks.n++] = girths->creased[i];
      }
  return gb_basis_new (&breaks, girths->n < 4 ? 1 : 3);
}

/* It may slide as far as the next crease, or a little beyond the strake's edge. */
static GbSpot
spot_at (const Smoothing *self, guint i, guint j)
{
  GbSpot spot = { point_at (self, i, j), 1 };
  for (guint k = 0; k < 2; k++)
    {
      const GbSamples *girths = &self->girths[k];
      guint own = k ? j : i;
      guint before = own;
      guint after = own;
      while (before > 0 && !girths->creased[before])
        before--;
      while (after < girths->n - 1 && !girths->creased[after])
        after++;
      spot.at[k] = girths->at[own];
      spot.least[k] = before == 0 ? -OVERRUN : girths->at[before];
      spot.most[k] = after == girths->n - 1 ? 1 + OVERRUN : girths->at[after];
      spot.weight *=
          (girths->at[MIN (own + 1, girths->n - 1)] - girths->at[own - MIN (own, 1)]) / 2;
    }
  return spot;
}

static void
choose_spots (Smoothing *self)
{
  double total = 0;
  for (guint i = 0; i < self->strake->u.n; i++)
    for (guint j = 0; j < self->strake->v.n; j++)
      if (is_chosen (&self->girths[0], i, MOST_ROWS)
          && is_chosen (&self->girths[1], j, MOST_COLUMNS))
        {
          GbSpot spot = spot_at (self, i, j);
          total += spot.weight;
          g_array_append_val (self->spots, spot);
          g_array_append_val (self->vertices, self->strake->grid[i * self->strake->v.n + j]);
        }
  for (guint i = 0; i < self->spots->len; i++)
    g_array_index (self->spots, GbSpot, i).weight /= total;
}

static double
freedom_of (const Smoothing *self, guint spot)
{
  return self->freedom[g_array_index (self->vertices, guint32, spot)];
}

/* Returns the root mean square of the distance to the free points, or HUGE_VAL on failure. */
static double
fit (Smoothing *self, double stiffness)
{
  g_autoptr (GbFitter) fitter = gb_spots_fit (self->spots, &self->bases[0], &self->bases[1]);
  gb_fitter_stiffen (fitter, 3, 0, stiffness);
  gb_fitter_stiffen (fitter, 0, 3, stiffness);
  GbSurface *surface = gb_fitter_solve_surface (fitter);
  if (!surface)
    return HUGE_VAL;
  gb_surface_free (self->surface);
  self->surface = surface;

  double squares = 0;
  double total = G_MINDOUBLE;
  for (guint i = 0; i < self->spots->len; i++)
    {
      GbSpot *spot = &g_array_index (self->spots, GbSpot, i);
      gb_spot_project (spot, surface);
      squares +=
          freedom_of (self, i) * spot->weight * pow (gb_vec3_dot (spot->gap, spot->normal), 2);
      total += freedom_of (self, i) * spot->weight;
    }
  return sqrt (squares / total);
}

/* Returns whether any point was too far off. */
static gboolean
press_on_strays (Smoothing *self)
{
  gboolean any = FALSE;
  for (guint i = 0; i < self->spots->len; i++)
    {
      GbSpot *spot = &g_array_index (self->spots, GbSpot, i);
      double allowed = self->tolerance * (freedom_of (self, i) > 0 ? 0.95 : HELD_SHARE);
      double excess = fabs (gb_vec3_dot (spot->gap, spot->normal)) / allowed;
      any |= excess > 1;
      if (excess > 0.9)
        spot->weight = fmin (spot->weight * fmin (pow (excess / 0.9, 2) * 1.3, 20), 10);
    }
  return any;
}

/* The stiffness, from `least` up, at which the surface is at its usual distance. */
static double
find_stiffness (Smoothing *self, double least)
{
  double usual = USUAL_SHARE * self->tolerance;
  double before = 0;
  double stiffness = least;
  while (stiffness < STIFFEST)
    {
      double miss = fit (self, stiffness);
      if (miss > usual && isfinite (miss))
        return stiffness / pow (STIFFER, (miss - usual) / (miss - before));
      before = isfinite (miss) ? miss : before;
      stiffness *= STIFFER;
    }
  return stiffness;
}

/* Grid lines may swing about on a fair surface, and smoothing them would distort it. So the spots
 * first slide to where a stiffer surface would have them, which is slow without momentum. */
static void
settle_spots (Smoothing *self, double stiffness)
{
  GbSpot *spots = (gpointer) self->spots->data;
  g_autofree GbSpot *before = g_memdup2 (spots, self->spots->len * sizeof *spots);
  for (guint round = 1; isfinite (fit (self, stiffness)) && round < ROUNDS; round++)
    for (guint i = 0; i < self->spots->len; i++)
      for (guint k = 0; k < 2; k++)
        {
          double ahead = spots[i].at[k] + MOMENTUM * (spots[i].at[k] - before[i].at[k]);
          before[i].at[k] = spots[i].at[k];
          spots[i].at[k] = CLAMP (ahead, spots[i].least[k], spots[i].most[k]);
        }
}

static void
find_surface (Smoothing *self)
{
  double stiffness = find_stiffness (self, SOFTEST);
  settle_spots (self, fmin (SETTLING * stiffness, STIFFEST));
  stiffness = find_stiffness (self, stiffness / STIFFER);
  for (guint round = 0; round < ROUNDS; round++)
    if (!isfinite (fit (self, stiffness)) || !press_on_strays (self))
      break;
}

/* Each point of the grid starts from as far as the last chosen one before it has slid. */
static GbPlane *
project_grid (const Smoothing *self)
{
  const GbSamples *girths = self->girths;
  GbPlane *steps = g_new0 (GbPlane, (gsize) girths[0].n * girths[1].n);
  const GbSpot *row = (gconstpointer) self->spots->data;
  const GbSpot *near = row;
  for (guint i = 0, chosen_i = 0; i < girths[0].n; i++)
    {
      if (i > 0 && is_chosen (&girths[0], i, MOST_ROWS))
        {
          row = near + 1;
          chosen_i = i;
        }
      near = row;
      for (guint j = 0, chosen_j = 0; j < girths[1].n; j++)
        {
          if (j > 0 && is_chosen (&girths[1], j, MOST_COLUMNS))
            {
              near++;
              chosen_j = j;
            }
          GbSpot spot = spot_at (self, i, j);
          spot.at[0] += near->at[0] - girths[0].at[chosen_i];
          spot.at[1] += near->at[1] - girths[1].at[chosen_j];
          gb_spot_project (&spot, self->surface);
          steps[i * girths[1].n + j] =
              (GbPlane){ spot.normal, gb_vec3_dot (spot.gap, spot.normal) };
        }
    }
  return steps;
}

/* The surface misses the keel and the stem by a hair. That is taken up over the strake, or it would
 * leave a hollow beside the edge. */
static void
meet_held_edges (const Smoothing *self, guint direction, GbPlane *steps)
{
  const GbSamples *girths = &self->girths[direction];
  gsize along = direction ? 1 : self->strake->v.n;
  gsize across = direction ? self->strake->v.n : 1;
  for (gsize line = 0; line < self->girths[!direction].n; line++)
    for (guint end = 0; end < 2; end++)
      {
        gsize tip = line * across + end * (girths->n - 1) * along;
        double miss = steps[tip].offset;
        if (self->hull->mesh->vertices[self->strake->grid[tip]].y > 0)
          continue;
        for (gsize k = 0; k < girths->n; k++)
          steps[line * across + k * along].offset -= miss * pow (1 - fabs (girths->at[k] - end), 5);
      }
}

GbPlane *
gb_strake_smooth (const GbHull *hull, const GbStrake *strake, const double *freedom,
                  double tolerance)
{
  g_autoptr (GArray) spots = g_array_new (FALSE, FALSE, sizeof (GbSpot));
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
  Smoothing self = { hull, strake, freedom, tolerance, .spots = spots, .vertices = vertices };
  g_auto (GbSamples) along = self.girths[0] = measure_girths (&self, 0);
  g_auto (GbSamples) across = self.girths[1] = measure_girths (&self, 1);
  self.bases[0] = choose_basis (&along, MOST_ROWS / 2);
  self.bases[1] = choose_basis (&across, MOST_COLUMNS / 2);
  choose_spots (&self);
  find_surface (&self);
  g_free (self.bases[0].knots);
  g_free (self.bases[1].knots);

  g_autoptr (GbSurface) surface = self.surface;
  GbPlane *steps = surface ? project_grid (&self) : NULL;
  for (guint direction = 0; steps && direction < 2; direction++)
    meet_held_edges (&self, direction, steps);
  return steps;
}
