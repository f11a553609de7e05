#include "analysis/waves/layout.h"

#include "analysis/waves/sources.h"
#include "analysis/waves/wetted.h"
#include "base/error.h"
#include "base/i18n.h"

#include <unistd.h>

/* Panels in a wavelength, and at least in a ship length. Once a ship length has its fill, short
 * waves make do with the least, since the time soars with the count. */
#define WATER_PER_WAVE 25
#define LEAST_PER_WAVE 20
#define WATER_PER_LENGTH 50
#define FILL_PER_LENGTH 70
#define HULL_PER_WAVE 16
#define HULL_PER_LENGTH 50

#define FIRST_ROW 0.8 /* its width, in panel lengths */
#define ROW_GROWTH 1.12
#define MOST_STRETCH 2.0 /* of a panel far from the hull; longer ones would be ill-conditioned */
#define MOST_WAKE_ROWS 8
#define KELVIN_SLOPE 0.36

/* In ship lengths: the least water ahead of the bow, and between the stern and the wave cuts. */
#define AHEAD 0.25
#define CUT_CLEARANCE 0.25

/* The Froude numbers on a transom's mean depth between which it clears. */
#define WET_FROUDE 2.0
#define DRY_FROUDE 3.5

#define MOST_PANELS 20000

guint
gb_flow_layout_hull_panels (const GbFlowLayout *layout)
{
  return (layout->n_nose + layout->n_middle + layout->n_tail) * layout->n_girth;
}

guint
gb_flow_layout_water_panels (const GbFlowLayout *layout)
{
  return (layout->n_ahead + layout->n_along + layout->n_behind) * layout->n_rows
         + layout->n_behind * layout->n_wake_rows;
}

guint
gb_flow_layout_panels (const GbFlowLayout *layout)
{
  return gb_flow_layout_hull_panels (layout) + gb_flow_layout_water_panels (layout);
}

/* Counts stop here, so that their products cannot overflow before they are refused. */
static guint
count (double wanted)
{
  return (guint) CLAMP (round (wanted), 2, MOST_PANELS);
}

/* How many columns cover `length`, growing from `first` to `stretch` times that. */
static guint
plan_columns (double length, double first, double stretch, double *growth)
{
  double mean = stretch > 1.001 ? (stretch - 1) / log (stretch) : 1;
  guint n = count (length / (first * mean));
  *growth = pow (stretch, 1.0 / n);
  return n;
}

static void
plan_hull (const GbEnds *ends, double wavelength, double density, GbFlowLayout *layout)
{
  layout->n_middle = count (density * fmax (HULL_PER_LENGTH, HULL_PER_WAVE / wavelength));
  layout->n_nose = count (density * (ends->bow - ends->nose > 0.005 ? 8 : 5));
  layout->n_tail = count (density * 5);
  layout->n_girth = count (density * 16);
}

/* The water stands higher at the stern of a full ship, and makes its transom deeper. The rise is
 * taken from the pressure on the last strip of the double body. */
static double
find_dryness (const GbWetted *hull, double froude)
{
  g_auto (GbSources) sources =
      gb_sources_new (hull->panels, hull->images, hull->n_panels, NULL, NULL, 0);
  g_auto (GbVectors) velocities = gb_sources_solve_hull (&sources, NULL);
  double pressure = 0;
  for (guint j = 0; velocities.x && j < hull->n_girth; j++)
    {
      GbVec3 velocity = gb_vectors_get (velocities, (hull->stern - 2) * hull->n_girth + j);
      pressure += (1 - gb_vec3_dot (velocity, velocity)) / hull->n_girth;
    }
  double depth = gb_wetted_transom (hull).depth + fmax (pressure, 0) * froude * froude / 2;
  return gb_smoothstep (froude / sqrt (depth), WET_FROUDE, DRY_FROUDE);
}

static void
plan_water (const GbWetted *hull, double froude, double density, GbTransomChoice choice,
            GbFlowLayout *layout)
{
  double wavelength = 2 * G_PI * froude * froude;
  double longest = wavelength / LEAST_PER_WAVE / density;
  double per_length = CLAMP (WATER_PER_WAVE / wavelength, WATER_PER_LENGTH, FILL_PER_LENGTH);
  double step = fmin (longest, 1 / (per_length * density));
  double first_row = FIRST_ROW * step;

  GbTransom transom = gb_wetted_transom (hull);

  /* Judged on the usual mesh, so that refining it does not change the kind of flow. */
  gboolean wide = transom.half_breadth > density * first_row / 2;
  layout->dryness = wide ? find_dryness (hull, froude) : 0;
  gboolean dry = (layout->dryness > 0.5) == (choice == GB_TRANSOM_AS_IT_IS);
  layout->wet_transom = wide && !dry;
  double wake_rows = round (fmin (transom.half_breadth / first_row, MOST_WAKE_ROWS * density));
  layout->n_wake_rows = dry ? (guint) fmax (wake_rows, 1) : 0;

  layout->cut_length = 0.05 + 0.75 * wavelength;
  double behind =
      CUT_CLEARANCE + layout->cut_length + (dry ? 0 : gb_transom_tail_length (transom) / 2);
  layout->n_along = count (hull->ends.stern / step);
  layout->n_ahead =
      plan_columns (AHEAD + wavelength / 4, step, MOST_STRETCH, &layout->ahead_growth);
  layout->n_behind =
      plan_columns (behind, step, fmin (longest / step, MOST_STRETCH), &layout->behind_growth);

  layout->breadth = gb_wetted_half_breadth (hull) + KELVIN_SLOPE * (1 + behind);
  layout->row_growth = pow (ROW_GROWTH, 1 / density);
  layout->n_rows = count (log1p (layout->breadth / first_row * (layout->row_growth - 1))
                          / log (layout->row_growth));
}

/* The nonlinear model holds two matrices, which may take half of the memory. */
static gboolean
check_size (const GbFlowLayout *layout, GError **error)
{
  double memory = (double) sysconf (_SC_PHYS_PAGES) * (double) sysconf (_SC_PAGESIZE);
  guint most = memory > 0 ? count (sqrt (memory / (4 * sizeof (float)))) : MOST_PANELS;
  guint n = gb_flow_layout_panels (layout);
  return n <= most
         || gb_blame (
             error, GB_ERROR_LIMIT, "waves.refine froude",
             _ ("Waves this short need %u panels or more, and there is memory for %u. Use a "
                "coarser mesh, a higher speed or Michell’s model"),
             n, most);
}

gboolean
gb_flow_layout_plan (const GbFlowBody *body, double froude, double refine, GbTransomChoice choice,
                     GbFlowLayout *out, GError **error)
{
  GbFlowLayout survey = { .n_nose = 2, .n_middle = 40, .n_tail = 5, .n_girth = 16 };
  g_autoptr (GbWetted) hull = gb_wetted_new (body, &survey, NULL, error);
  if (!hull)
    return FALSE;
  if (gb_flow_body_is_multihull (body, &hull->ends))
    return gb_blame (error, GB_ERROR_METHOD, "waves.model",
                     _ ("The panel models take a single hull, and this one is in two or more parts "
                        "at the waterline. Michell’s model takes a catamaran"));

  *out = (GbFlowLayout){ .split = hull->n_split > 0 };
  plan_hull (&hull->ends, 2 * G_PI * froude * froude, sqrt (refine), out);
  plan_water (hull, froude, sqrt (refine), choice, out);
  return check_size (out, error);
}
