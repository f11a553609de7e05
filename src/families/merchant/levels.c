/* The midship section, and the levels at which it is cut into waterlines. */

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"
#include "families/merchant/merchant.h"

#define FLOOR_CELLS 6
#define LEAST_CELLS 3
#define BROADEST_BILGE 0.95 /* share of the half beam */

/* The bilge is an arc in the corner between floor and side. */
typedef struct
{
  const GbMerchantSpec *spec;
  double inward, drop, upward; /* its legs: along the floor in y and z, and up the side */
  double start;                /* the height at which it leaves the floor */
  double wanted;
} Section;

static double
floor_rise (const GbMerchantSpec *spec)
{
  return spec->size.y / 2 * tan (gb_radians (spec->deadrise));
}

static double
side_share (const GbMerchantSpec *spec, double z)
{
  return 1 + (z - spec->draft) * tan (gb_radians (spec->side_flare)) / (spec->size.y / 2);
}

static Section
make_section (const GbMerchantSpec *spec, double radius)
{
  Section section = { .spec = spec,
                      .inward = MIN (radius, BROADEST_BILGE * spec->size.y / 2),
                      .upward = MIN (radius, spec->draft - floor_rise (spec)) };
  section.drop = section.inward * tan (gb_radians (spec->deadrise));
  section.start = floor_rise (spec) - section.drop;
  return section;
}

/* At or above the start of the bilge. */
static double
half_breadth (const Section *section, double z)
{
  double below = section->start + section->upward - z;
  double angle = G_PI_2;
  if (below > -section->drop)
    angle = acos (MIN (1, below / hypot (section->upward, section->drop)))
            - atan2 (section->drop, section->upward);
  return (section->spec->size.y / 2 - section->inward * (1 - sin (angle)))
         * side_share (section->spec, z);
}

/* By the midpoint rule in the root of the height, in which the bilge is smooth. */
static double
midship_coefficient (const GbMerchantSpec *spec, double radius)
{
  const guint steps = 200;
  Section section = make_section (spec, radius);
  double height = spec->draft - section.start;
  double area = section.start * (spec->size.y / 2 - section.inward) / 2
                * side_share (spec, 2 * section.start / 3);
  for (guint i = 0; i < steps; i++)
    {
      double root = (i + 0.5) / steps;
      area +=
          half_breadth (&section, section.start + height * root * root) * 2 * root * height / steps;
    }
  return area / (spec->size.y / 2 * spec->draft);
}

static double
cm_excess (double radius, gpointer data)
{
  const GbMerchantSpec *spec = data;
  return midship_coefficient (spec, radius) - spec->cm;
}

static gboolean
settle_radius (GbMerchantSpec *spec, GError **error)
{
  double least = 1e-3 * spec->draft;
  double greatest = MAX (BROADEST_BILGE * spec->size.y / 2, spec->draft - floor_rise (spec));
  if (!gb_is_set (spec->cm))
    return spec->radius <= greatest
           || gb_blame (error, GB_ERROR_CONFLICT, "midship.radius",
                        _ ("The midship section has room for a bilge radius of %s at most"),
                        gb_quantity_brief (greatest, GB_LENGTH).text);
  return gb_solve_root (cm_excess, spec, least, greatest, 1e-10 * greatest, &spec->radius)
         || gb_blame (
             error, GB_ERROR_UNREACHABLE, "form.cm midship.deadrise midship.flare",
             _ ("With this rise of floor and flare, the midship coefficient can be from %s "
                "to %s"),
             gb_quantity_brief (midship_coefficient (spec, greatest), GB_RATIO).text,
             gb_quantity_brief (midship_coefficient (spec, least), GB_RATIO).text);
}

static gboolean
check_heights (const GbMerchantSpec *spec, GError **error)
{
  double foot = spec->transom_height * spec->draft;
  if (spec->draft > 0.97 * spec->size.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "form.draft main.depth",
                     _ ("The design waterline must lie below the deck, at %s or less"),
                     gb_quantity_brief (0.97 * spec->size.z, GB_LENGTH).text);
  if (foot > 0.98 * spec->size.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "transom.height form.draft main.depth",
                     _ ("The transom must begin below the deck, at %s of the draught or less"),
                     gb_quantity_brief (0.98 * spec->size.z / spec->draft, GB_RATIO).text);
  if (floor_rise (spec) > 0.9 * MIN (foot, spec->draft))
    return gb_blame (error, GB_ERROR_CONFLICT, "midship.deadrise transom.height",
                     _ ("The floor must not rise as high as the waterline or the transom’s foot"));
  if (side_share (spec, 0) < 0.2)
    return gb_blame (error, GB_ERROR_CONFLICT, "midship.flare",
                     _ ("With so much flare, the sides leave no room for a bottom"));
  return TRUE;
}

/* A measure of the waterlines that are needed below `z`. They crowd round the bilge, and where the
 * profile is all but level: under the counter, and on top of the bulb. */
static double
need_below (const Section *section, double z)
{
  const GbMerchantSpec *spec = section->spec;
  double above = MAX (0, z - section->start);
  double height = z / spec->draft;
  double need = 12 * atan (sqrt (above / section->upward)) + 16 * sqrt (above / spec->draft)
                + 26 * height / sqrt (1 + 0.15 * height * height)
                + 4 * atan ((height - spec->transom_height) / 0.1);
  if (spec->bulb)
    need += 3.5 * atan ((height / spec->bulb_top - 1) / 0.07);
  if (spec->skeg)
    need += 2 * atan ((z - spec->shaft_height) / (0.33 * spec->boss_depth));
  return need;
}

static double
need_excess (double root, gpointer data)
{
  const Section *section = data;
  return need_below (section, section->start + root * root) - section->wanted;
}

/* Sets the levels after the column `first`, up to `top`, and returns the last one's column. The
 * columns that are left must serve for `n_later` such runs. Their count moves in steps of several,
 * so that a small change seldom renumbers them. */
static guint
lay_run (GbMerchant *ship, Section *section, guint first, double top, guint n_later)
{
  double bottom = ship->levels[first].z;
  double from = need_below (section, bottom);
  double to = need_below (section, top);
  guint left = GB_MERCHANT_COLUMNS - 1 - first;
  double share = (to - from) / (need_below (section, ship->spec.size.z) - from);
  guint cells = (guint) CLAMP (LEAST_CELLS * round (share * left / LEAST_CELLS), LEAST_CELLS,
                               left - n_later * LEAST_CELLS);
  cells = n_later > 0 ? cells : left;

  for (guint j = 1; j <= cells; j++)
    {
      double root = 0;
      double z = top;
      section->wanted = gb_lerp (from, to, (double) j / cells);
      if (j < cells
          && gb_solve_root (need_excess, section, sqrt (bottom - section->start),
                            sqrt (top - section->start), 1e-9, &root))
        z = section->start + root * root;
      ship->levels[first + j] = (GbMerchantLevel){ half_breadth (section, z), z, 0 };
    }
  return first + cells;
}

gboolean
gb_merchant_lay_levels (GbMerchant *ship, GError **error)
{
  GbMerchantSpec *spec = &ship->spec;
  if (!check_heights (spec, error) || !settle_radius (spec, error))
    return FALSE;

  Section section = make_section (spec, spec->radius);
  for (guint j = 0; j <= FLOOR_CELLS; j++)
    {
      double share = pow ((double) j / FLOOR_CELLS, 2);
      double z = share * section.start;
      ship->levels[j] =
          (GbMerchantLevel){ share * (spec->size.y / 2 - section.inward) * side_share (spec, z), z,
                             0 };
    }

  double foot = spec->transom_height * spec->draft;
  double level = MAX (foot, spec->draft); /* the last that the sheer leaves level */
  gboolean knuckled = spec->knuckle > 0;
  ship->knuckle_level = gb_lerp (level, spec->size.z, spec->knuckle_height / 100);
  ship->bilge_column = FLOOR_CELLS;
  ship->foot_column = lay_run (ship, &section, FLOOR_CELLS, foot, knuckled ? 2 : 1);
  if (knuckled)
    ship->knuckle_column = lay_run (ship, &section, ship->foot_column, ship->knuckle_level, 1);
  lay_run (ship, &section, MAX (ship->foot_column, ship->knuckle_column), spec->size.z, 0);

  for (guint j = 0; j < GB_MERCHANT_COLUMNS; j++)
    {
      double t = (ship->levels[j].z - level) / (spec->size.z - level);
      ship->levels[j].lift = t > 0 ? 1.1 * t * t * t / (t * t + 0.1) : 0;
    }
  return TRUE;
}

/* The surface is smooth in the root of the height above the floor. */
void
gb_merchant_space_columns (const GbMerchant *ship, GbSamples *columns)
{
  double start = ship->levels[ship->bilge_column].z;
  double floor = columns->at[ship->bilge_column];
  for (guint j = ship->bilge_column + 1; j + 1 < columns->n; j++)
    columns->at[j] =
        gb_lerp (floor, 1, sqrt ((ship->levels[j].z - start) / (ship->spec.size.z - start)));

  columns->creased[ship->bilge_column] = TRUE;
  columns->creased[ship->foot_column] = TRUE;
  columns->creased[ship->knuckle_column] = ship->knuckle_column > 0;
}
