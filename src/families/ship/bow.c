/* The entrance: from the forward shoulder to the stem. */

#include "families/ship/form.h"

#define BOW_FLAT 0.12
#define ROUNDING 3    /* radii, over which the rounding of the stem runs out */
#define USUAL_VEE 0.3 /* fullness that the wall gains from keel to waterline */

static double
vee (const GbShipForm *form)
{
  return form->knobs[GB_SHIP_VEE] + 0.7 * form->spec.bow.vee;
}

/* The shoulder makes up the area that a finer angle of entrance takes away. It gives way less to a
 * blunter one, since too slack a shoulder would turn the waterline back. */
static double
shoulder (const GbShipForm *form)
{
  double finer = 2 * (form->usual_slope - form->knobs[GB_SHIP_SLOPE]);
  return form->spec.shoulder + finer * (1.75 + 1.25 * finer / sqrt (finer * finer + 0.25));
}

/* From 0 at the design waterline, which it leaves without curvature, to 1 at the stem head. */
static double
topside_share (const GbShipSpec *spec, double z)
{
  double t = (z - spec->draft) / (spec->depth + spec->bow.sheer - spec->draft);
  return t > 0 ? 1.3 * t * t * t / (t + 0.3) : 0;
}

double
gb_ship_stem (const GbShipForm *form, double z)
{
  const GbShipSpec *spec = &form->spec;
  double x = spec->length + form->stem_slope * (z - spec->draft);
  if (z >= spec->draft)
    return x + spec->stem_reach * topside_share (spec, z);

  /* The forefoot is tangent to the keel, and joins the rake without curvature. */
  double t = 1 - sqrt (fmax (0, z) / spec->draft);
  return x - spec->forefoot / 100 * (spec->length - form->fore_shoulder) * t * t * t;
}

/* The wall's squared half-breadth, which passes smoothly through zero at a rounded stem. What a
 * waterline lacks of the full beam dies away exponentially, so it never turns back. */
static double
wall_square (const GbShipForm *form, double x, double z, double stem)
{
  const GbShipSpec *spec = &form->spec;
  double above = topside_share (spec, z);
  double radius = spec->stem_radius * (1 + 2 * above);
  if (x >= stem)
    return 2 * radius * (stem - x);

  double length = stem - form->fore_shoulder;
  double along = fmin (1, (stem - x) / length);

  double fullness = form->knobs[GB_SHIP_ENTRANCE] + form->flare * above
                    + (USUAL_VEE + vee (form)) * gb_ship_vee_share (&form->spec, z);
  double t = gb_bias (along, exp (fullness));
  double lack = (1 - t) * (1 - t)
                * exp (t * (2 - 2 * form->knobs[GB_SHIP_SLOPE] + t * (1 - shoulder (form))));

  double side = gb_ship_side (form, z);
  double abaft = stem - x;
  double rounding = 2 * radius * abaft / (side * side) * radius / (radius + abaft / ROUNDING);
  return side * side * (1 - lack * (2 - lack) / (1 + rounding));
}

double
gb_ship_topside (const GbShipForm *form, double x, double z)
{
  return sqrt (fmax (0, wall_square (form, x, z, gb_ship_stem (form, z))));
}

GbShipSection
gb_ship_bow_section (const GbShipForm *form, double x)
{
  const GbShipSpec *spec = &form->spec;
  double along = (spec->length - x) / (spec->length - form->fore_shoulder);
  double gain = exp (form->knobs[GB_SHIP_ENTRANCE] - 0.6 * vee (form) - spec->bow.lead);

  GbShipSection section = form->midship;
  section.sheer = gb_ship_sheer (form, x);
  return gb_ship_section_soften (section, 1 - gb_ship_step (gb_bias (along, gain)), BOW_FLAT,
                                 spec->draft, spec->bow.deadrise);
}

/* Rows bend ever more towards the stem's profile, and at last round the bulb's. */
void
gb_ship_bow_draw (const GbShipForm *form, double x, guint stride, GbVec3 *row)
{
  const GbShipSpec *spec = &form->spec;
  GbShipSection section = gb_ship_bow_section (form, x);
  gb_ship_section_draw (&section, &form->columns, stride, row);

  double near = (x - form->fore_shoulder) / (spec->length - form->fore_shoulder);
  double bend = near * near;
  double bulb_bend = pow (near, 8);
  for (guint j = 0; j < GB_SHIP_COLUMNS; j += stride)
    {
      GbVec3 *p = &row[j];
      double stem = gb_ship_stem (form, p->z);
      p->x = x + bend * (stem - spec->length) + bulb_bend * form->bulb.ahead[j];

      double square = p->y * p->y * wall_square (form, p->x, p->z, stem);
      if (spec->bulb)
        square = gb_ship_bulb_join (form, p->x, p->z, square);
      p->y = x < spec->length ? sqrt (fmax (0, square)) : 0;
    }
}

/* As hydrostatics measures it: the slope at the stem of the parabola that best fits 17 offsets from
 * 1 % to 5 % of the length abaft it. That slope is a weighted sum of the offsets. */
double
gb_ship_entrance (const GbShipForm *form)
{
  double spacing = form->spec.length / 400;
  double slope = 0;
  for (int k = -8; k <= 8; k++)
    slope += (k / 408.0 - (k * k - 24) / 323.0) / spacing
             * gb_ship_topside (form, form->spec.length - (12 + k) * spacing, form->spec.draft);
  return gb_degrees (atan (slope));
}

double
gb_ship_flare (const GbShipForm *form)
{
  const GbShipSpec *spec = &form->spec;
  double x = GB_SHIP_FLARE_STATION * spec->length;

  /* The row whose top is at this station crosses the waterline further aft. */
  double row = x;
  for (guint i = 0; i < 8; i++)
    {
      double near = (row - form->fore_shoulder) / (spec->length - form->fore_shoulder);
      double overhang = gb_ship_stem (form, gb_ship_sheer (form, row)) - spec->length;
      row -= (row + near * near * overhang - x)
             / (1 + 2 * near * overhang / (spec->length - form->fore_shoulder));
    }

  double sheer = gb_ship_sheer (form, row);
  return gb_degrees (
      atan2 (gb_ship_topside (form, x, sheer) - gb_ship_topside (form, x, spec->draft),
             sheer - spec->draft));
}
