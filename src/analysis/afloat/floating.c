#include "analysis/afloat/floating.h"

#include "base/number.h"
#include "base/solve.h"

#define NEWTON_STEPS 12

/* The search ends within these, of volume and in radians of trim, and the step that is left is
 * added linearly. So a lever is right to their square, and a slope to themselves. */
#define CLOSE 1e-5
#define NEAR 1e-3
#define IN_TANK 15 /* times either: a tank holds a small share of her mass */

/* A mesh with more faces stands for a curved surface, from which it differs by far more than NEAR
 * leaves in a lever. One with fewer may be exact, and is quick to cut again. */
#define CURVED 2000

#define EXACT 1e-12
#define LARGEST_TURN 0.15 /* radians of trim in one step */
#define TRIM_STRIDE 3     /* degrees, when searching for a trim that balances */
#define ON_END 87         /* degrees */

typedef struct
{
  const GbLaden *laden;
  GbFloating at;
  GbVec3 *surfaces; /* a point on each liquid's surface, as it was last found */
  double close;
  double it, il, product; /* of those surfaces together, as if they were of sea water */
} Search;

static GbVec3
zenith (double heel, double trim)
{
  double level = cos (gb_radians (trim));
  return gb_vec3 (sin (gb_radians (trim)), level * sin (gb_radians (heel)),
                  level * cos (gb_radians (heel)));
}

static void
pass_through (GbFloating *at, GbVec3 point)
{
  at->water.normal = zenith (at->heel, at->trim);
  at->water.offset = gb_vec3_dot (at->water.normal, point);
}

/* A point on the surface that the liquid would have if its tank were a plain box. */
static GbVec3
guess_surface (const GbLiquid *liquid, GbVec3 normal)
{
  GbBox box = gb_solid_bounds (liquid->space);
  double across = fabs (normal.y) * gb_box_size (box).y;
  double up = fabs (normal.z) * gb_box_size (box).z;
  double fill = liquid->volume / gb_solid_volume (liquid->space);
  double lesser = MIN (fill, 1 - fill);
  double from_middle = 2 * lesser * MAX (across, up) < MIN (across, up)
                           ? (across + up) / 2 - sqrt (2 * across * up * lesser)
                           : (0.5 - lesser) * MAX (across, up);
  return gb_vec3_add_scaled (gb_box_centre (box), normal, copysign (from_middle, fill - 0.5));
}

/* Lets each liquid find its level, and moves G with them. */
static void
settle_liquids (Search *search)
{
  const GbLaden *laden = search->laden;
  GbVec3 normal = search->at.water.normal;
  search->at.gravity = laden->gravity;
  search->it = search->il = search->product = 0;

  for (guint i = 0; i < laden->n_liquids; i++)
    {
      const GbLiquid *liquid = &laden->liquids[i];
      GbPlane surface = { normal, gb_vec3_dot (normal, search->surfaces[i]) };
      GbPortion lying =
          gb_solid_fill (liquid->space, liquid->volume, IN_TANK * search->close, &surface);
      search->surfaces[i] = lying.flotation;
      search->at.gravity = gb_vec3_add_scaled (
          search->at.gravity, gb_vec3_sub (lying.centroid, liquid->upright.centroid),
          liquid->gravity * liquid->volume / laden->volume);
      search->it += liquid->gravity * lying.it;
      search->il += liquid->gravity * lying.il;
      search->product += liquid->gravity * lying.product;
    }
}

/* How far B lies forward of G, once the hull has sunk to its volume at this trim. */
static double
trimming_lever (double trim, gpointer data)
{
  Search *search = data;
  GbFloating *at = &search->at;
  at->trim = trim;
  pass_through (at, at->wet.flotation);
  at->wet = gb_solid_fill (search->laden->hull, search->laden->volume, EXACT, &at->water);
  settle_liquids (search);
  return gb_vec3_dot (gb_vec3_sub (at->wet.centroid, at->gravity), at->wet.along);
}

/* Lets the hull trim the way that it is pushed, until the push reverses. Slow, but sure. */
static gboolean
search_trim (Search *search, double from)
{
  double lever = trimming_lever (from, search);
  double stride = copysign (TRIM_STRIDE, lever);

  while (fabs (from + stride) <= ON_END && trimming_lever (from + stride, search) * lever > 0)
    from += stride;

  double trim;
  if (!gb_solve_root (trimming_lever, search, from, from + stride, 1e-8, &trim)
      || fabs (trim) > ON_END)
    return FALSE;
  trimming_lever (trim, search);
  return TRUE;
}

typedef struct
{
  double sinkage; /* m */
  double turn;    /* radians, bow up, about the centre of flotation */
  double stiffness;
} Step;

/* The waterplane's area and inertia are the derivatives that Newton's method needs. */
static Step
newton_step (const Search *search)
{
  const GbFloating *at = &search->at;
  const GbPortion *wet = &at->wet;
  GbVec3 to_b = gb_vec3_sub (wet->centroid, at->gravity);
  GbVec3 to_f = gb_vec3_sub (wet->flotation, at->gravity);
  double missing = search->laden->volume - wet->volume;
  double moment =
      wet->volume * gb_vec3_dot (to_b, wet->along) + missing * gb_vec3_dot (to_f, wet->along);
  double stiffness = wet->il - search->il + wet->volume * gb_vec3_dot (to_b, at->water.normal);
  return (Step){ missing / wet->area, moment / stiffness, stiffness };
}

static void
take_step (GbFloating *at, Step step)
{
  at->wet.flotation = gb_vec3_add_scaled (at->wet.flotation, at->water.normal, step.sinkage);
  at->trim += gb_degrees (CLAMP (step.turn, -LARGEST_TURN, LARGEST_TURN));
  pass_through (at, at->wet.flotation);
}

static gboolean
converge (Search *search)
{
  GbFloating *at = &search->at;
  for (guint i = 0; i < NEWTON_STEPS && fabs (at->trim) < ON_END; i++)
    {
      at->wet = gb_solid_below (search->laden->hull, at->water);
      if (at->wet.area == 0)
        return FALSE;

      settle_liquids (search);
      Step step = newton_step (search);
      if (!(step.stiffness > 0))
        return FALSE;
      if (fabs (at->wet.volume / search->laden->volume - 1) < search->close
          && fabs (step.turn) < search->close)
        return TRUE;
      take_step (at, step);
    }
  return FALSE;
}

/* `point`, when a pair of wedges with these second moments has moved between the ends. */
static GbVec3
add_wedges (GbVec3 point, const GbPortion *axes, double il, double product, double turn)
{
  return gb_vec3_add_scaled (gb_vec3_add_scaled (point, axes->along, -turn * il), axes->across,
                             -turn * product);
}

/* Adds the last, small step as a layer and a pair of wedges, which spares cutting the hull again.
 */
static void
finish (Search *search)
{
  GbFloating *at = &search->at;
  GbPortion *wet = &at->wet;
  double volume = search->laden->volume;
  Step step = newton_step (search);
  double coupling = 0;

  if (wet->area > 0 && step.stiffness > 0)
    {
      GbVec3 b = gb_vec3_lerp (wet->centroid, wet->flotation, 1 - wet->volume / volume);
      wet->centroid = add_wedges (b, wet, wet->il, wet->product, step.turn / volume);
      at->gravity = add_wedges (at->gravity, wet, search->il, search->product, step.turn / volume);
      wet->volume = volume;
      coupling = pow (wet->product - search->product, 2) / step.stiffness;
      take_step (at, step);
    }

  GbVec3 to_g = gb_vec3_sub (at->gravity, wet->centroid);
  at->gz = gb_vec3_dot (to_g, wet->across);
  at->rise = gb_vec3_dot (to_g, at->water.normal);
  at->free_surface = search->it / volume;
  at->free_surface_along = search->il / volume;
  at->slope =
      ((wet->it - coupling) / volume - at->free_surface - at->rise) * cos (gb_radians (at->trim));
}

GbFloating
gb_floating_level (const GbLaden *laden, GbPlane water)
{
  GbFloating at = { .trim = gb_degrees (asin (water.normal.x)),
                    .water = water,
                    .gravity = laden->gravity };
  at.wet = gb_solid_fill (laden->hull, laden->volume, EXACT, &at.water);
  return at;
}

gboolean
gb_floating_find (const GbLaden *laden, double heel, const GbFloating *near, GbFloatingNeed need,
                  GbFloating *out)
{
  g_autofree GbVec3 *surfaces = g_new (GbVec3, laden->n_liquids);
  gboolean rough = need == GB_NEED_LEVER && gb_solid_mesh (laden->hull)->n_triangles > CURVED;
  Search search = { laden, { .heel = heel, .trim = near->trim }, surfaces, rough ? NEAR : CLOSE };
  pass_through (&search.at, near->wet.flotation);
  for (guint i = 0; i < laden->n_liquids; i++)
    {
      GbVec3 normal = search.at.water.normal;
      double hint = i < GB_FLOATING_HINTS ? (double) near->above_box[i] : 0;
      surfaces[i] =
          heel == 0 ? laden->liquids[i].upright.flotation
                    : gb_vec3_add_scaled (guess_surface (&laden->liquids[i], normal), normal, hint);
    }

  if (!converge (&search))
    {
      search.at.wet = near->wet;
      if (!search_trim (&search, near->trim))
        return FALSE;
    }
  for (guint i = 0; i < MIN (laden->n_liquids, GB_FLOATING_HINTS); i++)
    {
      GbVec3 normal = search.at.water.normal;
      search.at.above_box[i] = (float) gb_vec3_dot (
          normal, gb_vec3_sub (surfaces[i], guess_surface (&laden->liquids[i], normal)));
    }
  finish (&search);
  *out = search.at;
  return TRUE;
}

double
gb_floating_balance (const GbFloating *at, double z)
{
  return at->wet.centroid.x + (z - at->wet.centroid.z) * at->water.normal.x / at->water.normal.z;
}

double
gb_floating_draft (const GbFloating *at, double x)
{
  GbPlane water = at->water;
  return fabs (at->heel) < 90 ? (water.offset - water.normal.x * x) / water.normal.z : GB_UNSET;
}
