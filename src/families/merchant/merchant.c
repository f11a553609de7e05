/* The ship as built. docs/ships.md describes the method. */

#include "families/merchant/merchant.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/ship/measure.h"

#define COARSE_ROWS 4
#define COARSE_COLUMNS 2
#define FULLEST (-6.0)
#define FINEST 7.0
#define LONGEST_STEP 1.5
#define NUDGE 1e-3
#define STATIONS 20

/* The volume, and its moment about amidships, as shares of the block's. */
typedef struct
{
  double volume, moment;
} Figures;

typedef struct
{
  GbMerchant *ship;
  GbLoft *loft;
  Figures slopes[2]; /* for the fineness of each end */
} Search;

static Figures
measure (const Search *search, gboolean fine)
{
  const GbMerchantSpec *spec = &search->ship->spec;
  guint rows = fine ? 1 : COARSE_ROWS;
  guint columns = fine ? 1 : COARSE_COLUMNS;
  gb_merchant_draw (search->ship, rows, columns, search->loft);
  GbShipSpec block = { .length = spec->size.x, .beam = spec->size.y, .draft = spec->draft };
  GbShipCoefficients found = gb_ship_measure (&block, search->loft, rows, columns);
  return (Figures){ found.cb, found.cb * found.lcb };
}

static void
find_slopes (Search *search, Figures here)
{
  for (guint end = 0; end < 2; end++)
    {
      search->ship->fineness[end] += NUDGE;
      Figures there = measure (search, FALSE);
      search->ship->fineness[end] -= NUDGE;
      search->slopes[end] =
          (Figures){ (there.volume - here.volume) / NUDGE, (there.moment - here.moment) / NUDGE };
    }
}

static double
miss (const GbMerchantSpec *spec, Figures here)
{
  return fmax (fabs (here.volume - spec->cb), fabs (here.moment - spec->cb * spec->lcb / 100));
}

/* A step of Newton's method. */
static void
step (Search *search, Figures here)
{
  const GbMerchantSpec *spec = &search->ship->spec;
  const Figures *slopes = search->slopes;
  double volume = spec->cb - here.volume;
  double moment = spec->cb * spec->lcb / 100 - here.moment;
  double determinant = slopes[0].volume * slopes[1].moment - slopes[1].volume * slopes[0].moment;
  const double steps[2] = { volume * slopes[1].moment - moment * slopes[1].volume,
                            moment * slopes[0].volume - volume * slopes[0].moment };
  for (guint end = 0; end < 2 && determinant != 0; end++)
    {
      double *fineness = &search->ship->fineness[end];
      *fineness += CLAMP (steps[end] / determinant, -LONGEST_STEP, LONGEST_STEP);
      *fineness = CLAMP (*fineness, FULLEST, FINEST);
    }
}

/* The coarse grid's slopes serve for the fine one, whose figures differ by parts in a thousand. */
static gboolean
solve (GbMerchant *ship, GbLoft *loft)
{
  Search search = { .ship = ship, .loft = loft };
  double prismatic = ship->spec.cb;
  ship->fineness[0] = ship->fineness[1] = CLAMP (12 * (0.76 - prismatic), -2, 2);
  for (guint i = 0; i < 12; i++)
    {
      Figures here = measure (&search, FALSE);
      if (i > 0 && miss (&ship->spec, here) < 1e-3)
        break;
      find_slopes (&search, here);
      step (&search, here);
    }

  for (guint i = 0; i < 8; i++)
    {
      Figures here = measure (&search, TRUE);
      if (miss (&ship->spec, here) < (i < 2 ? 1e-9 : 2e-5))
        return TRUE;
      if (miss (&ship->spec, here) > 0.02)
        break;
      if (i == 0 || i > 2)
        find_slopes (&search, measure (&search, FALSE));
      step (&search, here);
    }
  return FALSE;
}

static void
explain (GbMerchant *ship, GbLoft *loft, GError **error)
{
  const Search search = { .ship = ship, .loft = loft };
  gboolean too_full = MIN (ship->fineness[0], ship->fineness[1]) <= FULLEST;
  gboolean bow = too_full ? ship->fineness[1] <= FULLEST : ship->fineness[1] >= ship->fineness[0];
  Figures nearest = measure (&search, TRUE);
  gb_error_set (
      error, GB_ERROR_UNREACHABLE,
      bow ? "form.cb form.lcb bow.fullness" : "form.cb form.lcb stern.fullness",
      too_full ? _ ("An end cannot be made full enough: the nearest hull has a block "
                    "coefficient of %s, with its centre of buoyancy at %s")
               : _ ("An end cannot be made fine enough: the nearest hull has a block "
                    "coefficient of %s, with its centre of buoyancy at %s"),
      gb_quantity_brief (round (1000 * nearest.volume) / 1000, GB_RATIO).text,
      gb_quantity_brief (round (1e4 * nearest.moment / nearest.volume) / 100, GB_PERCENT).text);
}

static gboolean
check_ends (const GbMerchantSpec *spec, GError **error)
{
  if (gb_merchant_least_end (spec, 1) > 0.8 * gb_merchant_greatest_end (spec, 1))
    return gb_blame (error, GB_ERROR_CONFLICT, "stem.rake stem.forefoot form.widest",
                     _ ("The stem’s rake and forefoot leave no room for the entrance"));
  if (gb_merchant_least_end (spec, 0) > 0.8 * gb_merchant_greatest_end (spec, 0))
    return gb_blame (error, GB_ERROR_CONFLICT,
                     "shaft.position skeg.aperture skeg.heel transom.rake form.widest",
                     _ ("The sternpost and transom leave no room for the run"));
  if (spec->bulb && spec->bulb_neck > 0.6 * spec->bulb_length)
    return gb_blame (error, GB_ERROR_CONFLICT, "bulb.neck bulb.length",
                     _ ("The bulb is too short for its nose to be bent up so far"));
  return TRUE;
}

/* The strakes also end at the flat of bottom and at the transom's foot, so that the flat is exact
 * and the foot is a corner. Neither is a chine. */
static void
keep_knuckle_only (const GbMerchant *ship, GbHull *hull)
{
  for (guint i = hull->seams->len; i-- > 0;)
    if (gb_hull_seam (hull, i)->kind == GB_SEAM_CHINE
        && !(ship->knuckle_column > 0 && gb_hull_seam (hull, i)->first_strake == 3))
      g_array_remove_index (hull->seams, i);
}

static void
mark_stations (const GbMerchantSpec *spec, GbHull *hull)
{
  for (guint i = 0; i <= STATIONS; i++)
    {
      double x = spec->size.x * i / STATIONS;
      GbStationMark mark = { i, (x - hull->bounds.min.x) / gb_box_size (hull->bounds).x };
      g_array_append_val (hull->stations, mark);
    }
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  GbMerchant ship = { .spec = gb_merchant_read (source->values) };
  const GbMerchantSpec *spec = &ship.spec;
  if (!check_ends (spec, error) || !gb_merchant_lay_levels (&ship, error))
    return NULL;

  g_autoptr (GbLoft) loft = gb_loft_new (GB_MERCHANT_ROWS, GB_MERCHANT_COLUMNS);
  if (!solve (&ship, loft))
    {
      explain (&ship, loft, error);
      return NULL;
    }
  if (ship.transom_breadth < spec->transom_breadth - 0.005)
    gb_warn (warnings,
             _ ("The run leaves the transom only %s of the beam; more stern flare or buttock hook "
                "would widen it"),
             gb_quantity_brief (round (100 * ship.transom_breadth) / 100, GB_RATIO).text);
  gb_merchant_check_aperture (spec, loft, warnings);

  gb_merchant_space_columns (&ship, &loft->v);
  loft->u.creased[GB_MERCHANT_END_ROWS] = TRUE;
  loft->deck_round = spec->camber / pow (ship.levels[GB_MERCHANT_COLUMNS - 1].y, 2);
  loft->transom_lean = tan (gb_radians (spec->transom_rake));
  GbHull *hull = gb_loft_finish (loft, spec->draft, error);
  if (hull)
    {
      keep_knuckle_only (&ship, hull);
      mark_stations (spec, hull);
    }
  return hull;
}

/* The radius that a midship coefficient sets is shown in its own row. */
static gboolean
adapt (const GbValues *before, const char *name, GbValues *values, GError **error)
{
  GbMerchant ship = { .spec = gb_merchant_read (values) };
  if (gb_is_set (ship.spec.cm) && gb_merchant_lay_levels (&ship, NULL))
    gb_values_set (values, "midship.radius", GB_NUMBER (ship.spec.radius));
  return TRUE;
}

const GbFamily gb_family_merchant = {
  .name = "merchant",
  .label = N_ ("Ship as built"),
  .describe = gb_merchant_describe,
  .adapt = adapt,
  .build = build,
  .guide = gb_merchant_guide,
};
