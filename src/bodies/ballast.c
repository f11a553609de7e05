/* A ballast bulb, whose size follows from its mass. It hangs on the tip of a fin. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"
#include "bodies/section.h"

#define ROWS 33
#define COLUMNS 13

typedef struct
{
  double mass, density, slenderness, flatness, x, z;
  int section;
  const char *fin;
} Ballast;

#define FIELD(field) .name = "ballast." #field, .offset = offsetof (Ballast, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (mass), .label = N_ ("Mass"), .quantity = GB_MASS, .fallback = 1000, .min = 0.0001,
    .max = 1e9, .per = "displacement", .lo = 0.05, .hi = 0.7,
    .help = N_ ("Of the bulb, or of all of them together if there are more") },
  { FIELD (density), .label = N_ ("Density"), .quantity = GB_DENSITY, .fallback = 11340, .min = 100,
    .max = 25000, .lo = 7000, .hi = 11400, .help = N_ ("Lead has 11340 kg/m³, and cast iron 7200") },
  { FIELD (slenderness), .label = N_ ("Slenderness"), .quantity = GB_RATIO, .fallback = 6, .min = 1,
    .max = 30, .lo = 3, .hi = 12, .help = N_ ("Its length over its mean diameter") },
  { FIELD (flatness), .label = N_ ("Flatness"), .quantity = GB_RATIO, .fallback = 1.2, .min = 0.2,
    .max = 5, .lo = 0.8, .hi = 2.5, .help = N_ ("Its breadth over its height") },
  { FIELD (section), .label = N_ ("Section"), .quantity = GB_CHOICE, .choices = gb_foil_sections,
    .fallback = GB_SECTION_NACA_65, .help = N_ ("The foil that is turned to make it") },
  { FIELD (x), .label = N_ ("Centre, forward"), GB_BODY_X, .optional = TRUE,
    .help = N_ ("The x of its centre of gravity; otherwise that lies at the middle of the fin’s tip") },
  { FIELD (z), .label = N_ ("Centre, up"), GB_BODY_Z, .optional = TRUE,
    .help = N_ ("The height of its axis; otherwise that of the fin’s tip, or without one the keel") },
  { FIELD (fin), .label = N_ ("Hangs on"), .quantity = GB_TEXT,
    .help = N_ ("The id of its fin; otherwise the last fin that comes before it") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

static gboolean
find_fin (const Ballast *ballast, const GbSite *site, const GbAppendage **fin, GError **error)
{
  *fin = NULL;
  for (guint i = 0; i < site->bodies->len; i++)
    {
      const GbVesselBody *body = &g_array_index (site->bodies, GbVesselBody, i);
      if (body->appendage.type == GB_APPENDAGE_FIN
          && (!*ballast->fin || g_str_equal (body->item->id, ballast->fin)))
        *fin = &body->appendage;
    }
  return *fin || !*ballast->fin
         || gb_blame (error, GB_ERROR_NAME, "ballast.fin",
                      _ ("No fin “%s” comes before it and is switched on"), ballast->fin);
}

typedef struct
{
  double volume, centre, side_area;
} Size;

/* One metre long, with its nose at the origin. */
static Size
lay_out (const Ballast *ballast, GbLoft *loft)
{
  double breadth = sqrt (ballast->flatness) / (2 * ballast->slenderness);
  double height = breadth / ballast->flatness;
  double polygon = (COLUMNS - 1) * sin (G_PI / (COLUMNS - 1)) * breadth * height;
  double moment = 0;
  Size size = { 0 };

  for (guint i = 0; i < ROWS; i++)
    {
      double along = gb_foil_section_row (i, ROWS);
      double r = gb_foil_section_thickness (ballast->section, along);
      for (guint j = 0; j < COLUMNS; j++)
        gb_loft_row (loft, i)[j] =
            gb_vec3 (-along, j == COLUMNS - 1 ? 0 : r * breadth * sin (G_PI * j / (COLUMNS - 1)),
                     -r * height * cos (G_PI * j / (COLUMNS - 1)));
      if (i == 0)
        continue;

      /* The frustum back to the row before. */
      double aft = gb_foil_section_row (i - 1, ROWS);
      double q = gb_foil_section_thickness (ballast->section, aft);
      double slice = polygon * (aft - along) * (q * q + q * r + r * r) / 3;
      size.volume += slice;
      size.side_area += height * (q + r) * (aft - along);
      moment += polygon * pow (aft - along, 2) * (q * q + 2 * q * r + 3 * r * r) / 12 - slice * aft;
    }
  size.centre = moment / size.volume;
  return size;
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Ballast ballast;
  const GbAppendage *fin;
  gb_params_read (&group, item->values, &ballast);
  if (!find_fin (&ballast, site, &fin, error))
    return FALSE;

  guint n_hulls = site->offset > 0 ? 2 : 1;
  shape->y = fin ? fin->tip.y - site->offset : 0;
  shape->pair = fabs (shape->y) > 0 && fin && fin->count > n_hulls;
  gboolean paired =
      shape->pair || (fabs (shape->y) > 0 && gb_item_get (item, "body.pair").number != 0);

  GbVec3 middle = gb_vec3 (ballast.x, 0, ballast.z);
  if (!gb_is_set (middle.x))
    middle.x = fin ? fin->tip.x - fin->tip_chord / 2 : gb_box_centre (site->hull->bounds).x;
  if (!gb_is_set (middle.z))
    middle.z = fin ? fin->tip.z : gb_site_depths (site, middle.x, site->offset).bottom;
  if (!gb_is_set (middle.z))
    return gb_blame (error, GB_ERROR_CONFLICT, "ballast.x", _ ("It misses the hull"));

  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, COLUMNS);
  Size unit = lay_out (&ballast, loft);
  double length =
      cbrt (ballast.mass / (n_hulls * (paired ? 2 : 1) * ballast.density * unit.volume));
  GbVec3 nose = gb_vec3 (middle.x - length * unit.centre, 0, middle.z);
  for (guint i = 0; i < ROWS * COLUMNS; i++)
    loft->points[i] = gb_vec3_add_scaled (nose, loft->points[i], length);

  shape->hull = gb_body_finish (loft, GB_ROLE_SHELL, error);
  shape->appendage = (GbAppendage){ .type = GB_APPENDAGE_BALLAST,
                                    .span = length / ballast.slenderness,
                                    .root_chord = length,
                                    .tip_chord = length,
                                    .thickness = 1 / ballast.slenderness,
                                    .area = unit.side_area * length * length,
                                    .centre = middle,
                                    .root = nose,
                                    .tip = nose };
  return shape->hull != NULL;
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  gb_body_suggest (values, "ballast.mass", 0.35 * subject->hydro.displacement);
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  GbVec3 centre = gb_vessel_find_body (subject->vessel, item->id)->appendage.centre;
  gb_body_add_handle (guides, "ballast.x", GB_VIEW_PROFILE, centre, gb_vec3 (1, 0, 0));
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  GbVec3 centre = gb_vessel_find_body (subject->vessel, item->id)->appendage.centre;
  return param->scale.x ? centre.x : centre.z;
}

const GbBodyKind gb_body_ballast = {
  .kind = { .name = "ballast",
            .label = N_ ("Ballast"),
            .help = N_ ("A bulb on the tip of a fin, sized from its mass"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
  .placed_by = "ballast.x ballast.z",
  .on_each_hull = TRUE,
};
