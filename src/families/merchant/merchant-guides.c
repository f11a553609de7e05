#include "families/merchant/merchant.h"

#define DISC_POINTS 49

static GbPolyline *
disc_outline (const GbMerchantSpec *spec)
{
  GbPolyline *line = gb_polyline_new (NULL, DISC_POINTS);
  for (guint i = 0; i < DISC_POINTS; i++)
    {
      double angle = 2 * G_PI * (i % (DISC_POINTS - 1)) / (DISC_POINTS - 1);
      line->points[i] =
          gb_vec3 (spec->shaft_position, spec->shaft_offset + spec->disc / 2 * sin (angle),
                   spec->shaft_height + spec->disc / 2 * cos (angle));
    }
  return line;
}

static void
add_seams (const GbHull *hull, GArray *guides)
{
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      const char *name = seam->kind == GB_SEAM_CHINE   ? "bow.knuckle"
                         : seam->kind == GB_SEAM_SHEER ? "deck."
                         : seam->kind == GB_SEAM_KEEL  ? "stern.rise"
                         : seam->side == GB_SIDE_AFT   ? "transom."
                                                       : "stem.";
      gb_guides_add_curve (guides, name, gb_hull_seam_line (hull, seam));
    }
}

/* A handle at `to`, whose parameter grows by `gain` for each metre that it moves away from `from`.
 */
static void
add_handle (GArray *guides, const char *name, GbVec3 from, GbVec3 direction, double length,
            double gain)
{
  gb_guides_add_dimension (guides, name, GB_VIEW_PROFILE, from,
                           gb_vec3_add_scaled (from, direction, length), direction, gain);
}

void
gb_merchant_guide (const GbSource *source, const GbHull *hull, GArray *guides)
{
  const GbVec3 up = { 0, 0, 1 };
  const GbVec3 ahead = { 1, 0, 0 };
  GbMerchantSpec spec = gb_merchant_read (source->values);
  double foot = spec.transom_height * spec.draft;
  double head = spec.size.x + spec.stem_reach
                + (spec.size.z + spec.bow.sheer - spec.draft) * tan (gb_radians (spec.stem_rake));

  add_seams (hull, guides);
  gb_guides_add_curve (guides, "shaft.", disc_outline (&spec));
  add_handle (guides, "form.draft", gb_vec3 (spec.size.x / 2, 0, 0), up, spec.draft, 1);
  add_handle (guides, "sheer.fore", gb_vec3 (head, 0, spec.size.z), up, spec.bow.sheer, 1);
  add_handle (guides, "stem.reach",
              gb_vec3 (head - spec.stem_reach, 0, spec.size.z + spec.bow.sheer), ahead,
              spec.stem_reach, 1);
  add_handle (guides, "stern.overhang", gb_vec3 (0, 0, foot), gb_vec3 (-1, 0, 0), spec.overhang, 1);
  add_handle (guides, "transom.height", gb_vec3 (-spec.overhang, 0, 0), up, foot, 1 / spec.draft);
  add_handle (guides, "shaft.height", gb_vec3 (spec.shaft_position, 0, 0), up, spec.shaft_height,
              1);
  add_handle (guides, "shaft.position", gb_vec3 (0, 0, spec.shaft_height), ahead,
              spec.shaft_position, 1);
  if (spec.bulb)
    add_handle (
        guides, "bulb.length",
        gb_vec3 (spec.size.x, 0, spec.bulb_height * spec.bulb_top * spec.draft + spec.bulb_neck),
        ahead, spec.bulb_length, 1);
}
