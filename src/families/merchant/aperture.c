#include "base/error.h"
#include "base/i18n.h"
#include "families/merchant/merchant.h"

/* Usual least clearances, in diameters: from the tips to the hull and to the baseline, and from
 * 0.7 of the radius forward to the sternframe. */
#define TIP_CLEARANCE 0.2
#define BASE_CLEARANCE 0.03
#define FORWARD_CLEARANCE 0.2

/* Where the column first passes `value` in x or, if `across`, in y. FALSE if it starts beyond an x.
 */
static gboolean
column_at (const GbLoft *loft, guint column, gboolean across, double value, GbVec3 *point)
{
  for (guint i = 1; i < loft->u.n; i++)
    {
      GbVec3 a = gb_loft_row (loft, i - 1)[column];
      GbVec3 b = gb_loft_row (loft, i)[column];
      double from = across ? a.y : a.x;
      double to = across ? b.y : b.x;
      if (to > value)
        {
          *point = from < value ? gb_vec3_lerp (a, b, (value - from) / (to - from)) : a;
          return across || from <= value;
        }
    }
  return FALSE;
}

static double
tip_clearance (const GbMerchantSpec *spec, const GbLoft *loft)
{
  GbVec3 centre = gb_vec3 (spec->shaft_position, spec->shaft_offset, spec->shaft_height);
  GbVec3 below = { 0 };
  double nearest = HUGE_VAL;
  gboolean begun = FALSE;
  for (guint j = 0; j < loft->v.n; j++)
    {
      GbVec3 point;
      if (!column_at (loft, j, FALSE, centre.x, &point))
        continue;

      /* The section starts on the profile, between this waterline's ending and the last one's. */
      if (!begun && j > 0)
        {
          GbVec3 a = loft->points[j - 1];
          GbVec3 b = loft->points[j];
          below = gb_vec3_lerp (a, b, (a.x - centre.x) / (a.x - b.x));
        }
      else if (!begun)
        below = point;
      nearest =
          MIN (nearest, gb_vec3_distance (gb_vec3_nearest_between (below, point, centre), centre));
      below = point;
      begun = TRUE;
    }
  return nearest - spec->disc / 2;
}

static double
forward_clearance (const GbMerchantSpec *spec, const GbLoft *loft)
{
  double z = spec->shaft_height + 0.35 * spec->disc;
  GbVec3 low;
  GbVec3 high;
  for (guint j = 1; j < loft->v.n; j++)
    if (loft->points[j].z >= z && column_at (loft, j - 1, TRUE, spec->shaft_offset, &low)
        && column_at (loft, j, TRUE, spec->shaft_offset, &high))
      return gb_lerp (low.x, high.x, CLAMP ((z - low.z) / (high.z - low.z), 0, 1))
             - spec->shaft_position;
  return HUGE_VAL;
}

static GbText
metres (double length)
{
  return gb_quantity_brief (round (1000 * length) / 1000, GB_LENGTH);
}

void
gb_merchant_check_aperture (const GbMerchantSpec *spec, const GbLoft *loft, GPtrArray *warnings)
{
  double tip = tip_clearance (spec, loft);
  double base = spec->shaft_height - spec->disc / 2;
  double forward = forward_clearance (spec, loft);

  if (tip < TIP_CLEARANCE * spec->disc)
    gb_warn (warnings, _ ("The propeller’s tips clear the hull by %s, where %s is usual"),
             metres (tip).text, metres (TIP_CLEARANCE * spec->disc).text);
  if (forward < FORWARD_CLEARANCE * spec->disc)
    gb_warn (warnings, _ ("The propeller’s blades clear the sternframe by %s, where %s is usual"),
             metres (forward).text, metres (FORWARD_CLEARANCE * spec->disc).text);
  if (base < BASE_CLEARANCE * spec->disc)
    gb_warn (warnings, _ ("The propeller’s tips clear the baseline by %s, where %s is usual"),
             metres (base).text, metres (BASE_CLEARANCE * spec->disc).text);
  if (spec->shaft_height + spec->disc / 2 > spec->draft)
    gb_warn (warnings, _ ("The propeller’s tips stand out of the water at the design draught"));
}
