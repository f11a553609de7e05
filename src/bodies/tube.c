/* A round tube athwartships: cut, a thruster's tunnel; added, a multihull's crossbeam. */

#include "base/i18n.h"
#include "bodies/body.h"

#define SIDES 64

typedef struct
{
  double x, z, diameter, length;
} Tube;

#define FIELD(field) .name = "tube." #field, .offset = offsetof (Tube, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (x), .label = N_ ("Axis, forward"), GB_BODY_X, .help = N_ ("The x of its axis") },
  { FIELD (z), .label = N_ ("Axis, up"), GB_BODY_Z,
    .help = N_ ("The height of its axis above the baseline") },
  { FIELD (diameter), .label = N_ ("Diameter"), GB_BODY_SIZE ("depth", 0.02, 0.4), .fallback = 0.2,
    .help = N_ ("The diameter of the tunnel, or of the beam") },
  { FIELD (length), .label = N_ ("Length"), GB_BODY_SIZE ("beam", 0.2, 4), .optional = TRUE,
    .scale = GB_ACROSS,
    .help = N_ ("From end to end; otherwise it is as long as the vessel is broad") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

/* The polygon has the circle's area. */
static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Tube tube;
  gb_params_read (&group, item->values, &tube);
  double half = fmax (site->hull->bounds.max.y, -site->hull->bounds.min.y);
  for (guint i = 0; i < site->bodies->len; i++)
    half = fmax (half, g_array_index (site->bodies, GbVesselBody, i).hull->bounds.max.y);
  half = gb_is_set (tube.length) ? tube.length / 2 : half;

  double step = 2 * G_PI / SIDES;
  double radius = tube.diameter / 2 * sqrt (step / sin (step));
  g_autoptr (GbLoft) loft = gb_loft_new (SIDES / 2 + 1, 2);
  for (guint i = 0; i < loft->u.n; i++)
    for (guint j = 0; j < 2; j++)
      gb_loft_row (loft, i)[j] = gb_vec3 (tube.x - radius * cos (i * step), half,
                                          tube.z + (j ? radius : -radius) * sin (i * step));

  shape->hull = gb_body_finish (loft, GB_ROLE_SHELL, error);
  shape->appendage =
      (GbAppendage){ .type = gb_body_is_cut (item) ? GB_APPENDAGE_TUNNEL : GB_APPENDAGE_NONE,
                     .span = tube.diameter,
                     .root_chord = tube.diameter,
                     .tip_chord = tube.diameter,
                     .thickness = 1,
                     .area = G_PI * tube.diameter * tube.diameter / 4,
                     .centre = gb_vec3 (tube.x, 0, tube.z) };
  return shape->hull != NULL;
}

/* A bow thruster: as far forward as the hull is deep enough to hold it. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  const GbSac *sac = &subject->canoe.sac;
  double deepest = site.draft - subject->hull->bounds.min.z;
  double y = site.offset + gb_site_keel_y (&site, sac->greatest_at);
  g_auto (GbProbe) probe = gb_probe_new (&site, gb_vec3 (0, y, 0), 0, 0);

  double x = sac->greatest_at;
  for (guint i = 1; i <= 10; i++)
    {
      double trial = gb_lerp (sac->greatest_at, gb_lerp (sac->aft, sac->forward, 0.92), i / 10.0);
      x = site.draft - gb_probe_at (&probe, trial).bottom > 0.6 * deepest ? trial : x;
    }
  double bottom = gb_probe_at (&probe, x).bottom;
  gb_body_suggest (values, "tube.x", x);
  gb_body_suggest (values, "tube.z", gb_lerp (bottom, site.draft, 0.45));
  gb_body_suggest (values, "tube.diameter", 0.25 * (site.draft - bottom));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *tube = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  GbVec3 up = gb_vec3 (0, 0, 1);
  gb_body_add_handle (guides, "tube.x", GB_VIEW_PROFILE, tube->centre, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "tube.z", GB_VIEW_PROFILE, tube->centre, up);
  gb_guides_add_dimension (guides, "tube.diameter", GB_VIEW_PROFILE,
                           gb_vec3_add_scaled (tube->centre, up, -tube->span / 2),
                           gb_vec3_add_scaled (tube->centre, up, tube->span / 2), up, 2);
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  return gb_box_size (gb_vessel_find_body (subject->vessel, item->id)->hull->bounds).y;
}

const GbBodyKind gb_body_tube = {
  .kind = { .name = "tube",
            .label = N_ ("Tube"),
            .help = N_ ("A thruster’s tunnel or, if it is added, a crossbeam"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_cuts, NULL },
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
  .placed_by = "tube.x tube.z",
};
