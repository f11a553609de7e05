/* The run: a bottom that rises to the transom along fair buttocks, with a skeg hung from it. The
 * parallel body is drawn here too, as the run's forward end. */

#include "base/solve.h"
#include "families/ship/form.h"

#define STERNPOST 0.026 /* share of the length over which the skeg's profile rises */
#define USUAL_VEE 0.4

static double
vee (const GbShipForm *form)
{
  return form->knobs[GB_SHIP_VEE] + 0.7 * form->spec.stern.vee;
}

/* The height of the bottom on the centreline, without the skeg, `along` the run from the transom.
 */
static double
keel_height (const GbShipForm *form, double along)
{
  const GbShipSpec *spec = &form->spec;
  double gain = exp (0.6 * form->knobs[GB_SHIP_RUN] - 0.4 * vee (form));
  double t = gb_bias (fmin (1, along * 100 / spec->rise_length), gain);
  double fall = (1 - t) * (1 - t) * (1 - t) * (1 + t * (3 * spec->rise_hook + 3 * t));
  return spec->transom_height * spec->draft * fall;
}

static double
keel_clearance (double along, gpointer data)
{
  const GbShipForm *form = data;
  return keel_height (form, along) - form->spec.draft;
}

/* The waterline ends at x = 0, so a transom that is clear of the water stands abaft that. */
double
gb_ship_transom_place (const GbShipForm *form)
{
  double along = 0;
  if (form->spec.transom_height > 1)
    gb_solve_root (keel_clearance, (gpointer) form, 0, 1, 1e-12, &along);
  return -form->aft_shoulder * along / (1 - along);
}

static void
hang_skeg (const GbShipForm *form, double x, GbShipSection *section)
{
  const GbShipSpec *spec = &form->spec;
  if (spec->skeg_depth == 0 || x >= form->aft_shoulder)
    return;

  double post = spec->skeg_end / 100 * spec->length;
  double t = CLAMP ((x - post) / (STERNPOST * spec->length) + 0.5, 0, 1);
  section->skeg_depth = spec->skeg_depth * t * t * t * (10 + t * (6 * t - 15));

  /* It thickens from a thin sternpost, until it has the breadth of the bottom that it joins. */
  double along = fmax (0, x) / form->aft_shoulder;
  double swell = 2 * spec->skeg_fullness * exp (0.5 * form->knobs[GB_SHIP_RUN]) * along;
  double breadth = 0.025 + GB_SHIP_BROAD_SKEG * swell * swell / (1 + swell * swell);
  section->skeg_breadth = gb_lerp (breadth, GB_SHIP_BROAD_SKEG, gb_ship_step (2 * along - 1));
}

static GbShipSection
stern_section (const GbShipForm *form, double x, double along)
{
  const GbShipSpec *spec = &form->spec;
  GbShipSection s = form->midship;
  s.sheer = gb_ship_sheer (form, x);
  s.keel = keel_height (form, along);

  /* The rising keel flattens the floor rather than lifting it bodily. */
  double level = fmax (spec->transom_height * spec->draft, gb_lerp (s.corner, spec->draft, 0.4));
  s.corner += s.keel * (1 - s.corner / level);
  s.top += s.keel * (1 - s.top / s.sheer);

  double gain = exp (form->knobs[GB_SHIP_RUN] - 0.6 * vee (form) - spec->stern.lead);
  s = gb_ship_section_soften (s, 1 - gb_ship_step (gb_bias (along, gain)), spec->stern_flat,
                              gb_lerp (s.top, s.sheer, spec->stern_bilge), spec->stern.deadrise);
  hang_skeg (form, x, &s);
  return s;
}

void
gb_ship_stern_draw (const GbShipForm *form, double x, guint stride, GbVec3 *row)
{
  const GbShipSpec *spec = &form->spec;
  double along = CLAMP ((x - form->transom) / (form->aft_shoulder - form->transom), 0, 1);
  GbShipSection section = stern_section (form, x, along);
  gb_ship_section_draw (&section, &form->columns, stride, row);

  double lean = tan (gb_radians (spec->transom_rake)) * (1 - along) * (1 - along);
  double fullness = form->knobs[GB_SHIP_RUN] + spec->stern_fullness;
  for (guint j = 0; j < GB_SHIP_COLUMNS; j += stride)
    {
      GbVec3 *p = &row[j];

      double gain = exp (fullness + (USUAL_VEE + vee (form)) * gb_ship_vee_share (spec, p->z));
      double rest = 1 - gb_bias (along, gain);
      double lack = (1 - spec->transom_breadth) * rest * rest * (1 + rest) / 2;
      p->x = x - lean * (p->z - spec->draft);
      double tuck = spec->stern_flare * rest * rest * (3 - 2 * rest) * (1 - p->z / section.sheer);
      p->y *= gb_ship_side (form, p->z) * (1 - lack) * (1 - tuck);
    }
}
