#include "families/boat/boat.h"

static const struct
{
  const char *sheer, *rake, *rise, *breadth;
} end_names[] = {
  [GB_STERN] = { "sheer.aft", "stern.rake", "keel.rise_aft", "stern.breadth" },
  [GB_BOW] = { "sheer.forward", "stem.rake", "keel.rise_forward", "bow.breadth" },
};

static void
add_seams (const GbHull *hull, GArray *guides)
{
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      const char *name = seam->kind == GB_SEAM_KEEL    ? "keel."
                         : seam->kind == GB_SEAM_CHINE ? "chine."
                         : seam->kind == GB_SEAM_SHEER ? "sheer."
                         : seam->side == GB_SIDE_AFT   ? "stern."
                                                       : "stem.";
      gb_guides_add_curve (guides, name, gb_hull_seam_line (hull, seam));
      if (seam->kind == GB_SEAM_SHEER)
        gb_guides_add_curve (guides, "deck.", gb_hull_seam_line (hull, seam));
    }
}

static void
add_end (const GbBoat *boat, guint end, GArray *guides)
{
  const GbVec3 up = { 0, 0, 1 };
  GbVec3 head = boat->heads[end];
  GbVec3 corner = boat->corners[end];
  gb_guides_add_dimension (guides, end_names[end].sheer, GB_VIEW_PROFILE,
                           gb_vec3 (head.x, 0, boat->size.z), head, up, 1);
  gb_guides_add_dimension (guides, end_names[end].rise, GB_VIEW_PROFILE,
                           gb_vec3_add_scaled (corner, up, -boat->ends[end].rise), corner, up, 1);
  gb_guides_add_dimension (guides, end_names[end].breadth, GB_VIEW_PLAN, head,
                           gb_vec3 (head.x, gb_boat_half_breadth (boat, end), head.z),
                           gb_vec3 (0, 1, 0), 200 / boat->size.y);
  gb_guides_add_angle (guides, end_names[end].rake, GB_VIEW_PROFILE, head,
                       gb_vec3_lerp (head, corner, 0.5), gb_vec3 (0, 0, -1),
                       end == GB_BOW ? -1 : 1);
}

/* A place on a line that runs between two `ends`, of which the share `level` is not counted. */
static void
add_position (const char *name, GbView view, const GbVec3 ends[2], double level, GbVec3 point,
              GArray *guides)
{
  gb_guides_add_dimension (guides, name, view, gb_vec3 (ends[GB_STERN].x, point.y, point.z), point,
                           gb_vec3 (1, 0, 0),
                           100 / ((ends[GB_BOW].x - ends[GB_STERN].x) * (1 - level / 100)));
}

void
gb_boat_guide (const GbSource *source, const GbHull *hull, GArray *guides)
{
  GbBoat boat = gb_boat_read (source->values);
  add_seams (hull, guides);
  if (!gb_boat_lay_out (&boat, 0, 1, NULL))
    return;

  add_end (&boat, GB_STERN, guides);
  add_end (&boat, GB_BOW, guides);

  double u = boat.plan.shoulders[0];
  add_position ("deck.widest", GB_VIEW_PLAN, boat.heads, boat.parallel,
                gb_vec3 (gb_lerp (boat.heads[0].x, boat.heads[1].x, u), boat.size.y / 2,
                         gb_boat_sheer (&boat, u)),
                guides);
  u = boat.profile.shoulders[0];
  add_position (
      "keel.deepest", GB_VIEW_PROFILE, boat.corners, boat.straight,
      gb_vec3 (gb_lerp (boat.corners[0].x, boat.corners[1].x, u), 0, gb_boat_keel (&boat, u)),
      guides);

  double middle = boat.size.x / 2;
  gb_guides_add_dimension (guides, "form.draft", GB_VIEW_PROFILE, gb_vec3 (middle, 0, 0),
                           gb_vec3 (middle, 0, boat.draft), gb_vec3 (0, 0, 1), 1);
}
