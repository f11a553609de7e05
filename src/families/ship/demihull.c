/* The simplified demihull of Boyd, Day and Winkle (2005, section 4). Its sides are upright, so
 * above the bilge they curve only one way and take straight planks. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/family.h"
#include "families/ship/section.h"
#include "families/size.h"
#include "geometry/loft.h"

#define ROWS 81
#define GREATEST_BILGE 0.85 /* of the half-breadth, and of the depth left at the transom */

typedef struct
{
  double draft, parallel, shoulder_radius, bilge_radius, transom_height, rise_length, camber;

  GbVec3 size;
  double shoulder; /* the x at which the parallel sides and the taper would meet */
  double taper;    /* its slope */
  double fillet;   /* the length over which the sides turn from one to the other */
} Demihull;

#define AT(field) .offset = offsetof (Demihull, field)

static const GbVec3 default_size = { 50, 3.31, 3.6 };

/* clang-format off */
static const GbParam params[] = {
  { .name = "form.draft", .label = N_("Design draught"), .quantity = GB_LENGTH, AT (draft),
    .help = N_("Height of the design waterline"),
    .fallback = 1.25, .min = 0.001, .max = 100, .lo = 0.4, .hi = 3, .scale = GB_UP },
  { .name = "form.parallel", .label = N_("Parallel body"), .quantity = GB_PERCENT, AT (parallel),
    .help = N_("Per cent of the length, from the transom to where the taper begins"),
    .fallback = 60, .min = 5, .max = 95, .lo = 25, .hi = 72 },
  { .name = "shoulder.radius", .label = N_("Shoulder radius"), .quantity = GB_LENGTH,
    AT (shoulder_radius), .help = N_("The tightest radius of the sides, where they turn into the taper"),
    .fallback = 110, .min = 0.001, .max = 1e6, .lo = 30, .hi = 300, .scale = { 2, -1, 0 } },
  { .name = "bilge.radius", .label = N_("Bilge radius"), .quantity = GB_LENGTH, AT (bilge_radius),
    .help = N_("Between bottom and side; it narrows with the hull at the bow"),
    .fallback = 0.3, .min = 0.0001, .max = 100, .lo = 0.05, .hi = 1.2, .scale = GB_ACROSS },
  { .name = "transom.height", .label = N_("Transom height"), .quantity = GB_RATIO,
    AT (transom_height), .help = N_("Of its lower edge, over the design draught"),
    .fallback = 0.45, .min = 0, .max = 0.95 },
  { .name = "stern.rise", .label = N_("Length of the cut-up"), .quantity = GB_PERCENT,
    AT (rise_length), .help = N_("Per cent of the length over which the bottom rises to the transom"),
    .fallback = 50, .min = 10, .max = 100, .lo = 15, .hi = 80 },
  { .name = "deck.camber", .label = N_("Deck camber"), .quantity = GB_LENGTH, AT (camber),
    .help = N_("Height of the deck’s crown above its edge, amidships"),
    .max = 20, .lo = 0, .hi = 0.3, .scale = GB_UP },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Form"), GB_PARAMS (params) };

static void
describe (const GbValues *values, GbSchema *schema)
{
  gb_size_describe (schema, default_size);
  gb_schema_add (schema, &group);
}

/* The fillet's curvature rises and falls as a parabola, since a plank cannot change its own
 * suddenly. So it is half as long again as an arc of the same tightest radius. */
static Demihull
read_demihull (const GbValues *values)
{
  Demihull hull = { .size = gb_size_read (values, default_size) };
  gb_params_read (&group, values, &hull);
  hull.shoulder = hull.parallel / 100 * hull.size.x;
  hull.taper = hull.size.y / 2 / (hull.size.x - hull.shoulder);
  hull.fillet = 1.5 * hull.shoulder_radius * hull.taper;
  return hull;
}

static gboolean
check (const Demihull *hull, GError **error)
{
  if (hull->draft >= hull->size.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "form.draft main.depth",
                     _ ("The design waterline must lie below the deck"));

  double longest = 2 * fmin (hull->shoulder, hull->size.x - hull->shoulder);
  double shortest = 3 * hull->size.x / (ROWS - 1);
  if (hull->fillet > longest || hull->fillet < shortest)
    return gb_blame (error, GB_ERROR_CONFLICT, "shoulder.radius form.parallel",
                     _ ("With this taper, the shoulder’s radius can be from %s to %s"),
                     gb_quantity_brief (shortest / (1.5 * hull->taper), GB_LENGTH).text,
                     gb_quantity_brief (longest / (1.5 * hull->taper), GB_LENGTH).text);

  double greatest =
      GREATEST_BILGE * fmin (hull->size.y / 2, hull->size.z - hull->transom_height * hull->draft);
  if (hull->bilge_radius > greatest)
    return gb_blame (error, GB_ERROR_CONFLICT, "bilge.radius",
                     _ ("The bilge radius does not fit the section: it can be %s at most"),
                     gb_quantity_brief (greatest, GB_LENGTH).text);
  return TRUE;
}

static double
half_breadth (const Demihull *hull, double x)
{
  double t = fmax (0, (x - hull->shoulder) / hull->fillet + 0.5);
  return t >= 1 ? hull->taper * (hull->size.x - x)
                : hull->size.y / 2 - hull->taper * hull->fillet * t * t * t * (1 - t / 2);
}

static GbShipSection
section_at (const Demihull *hull, double x)
{
  double rise = fmax (0, 1 - x / (hull->rise_length / 100 * hull->size.x));
  double keel = hull->transom_height * hull->draft * rise * rise * (1.5 - 0.5 * rise);

  /* The bilge's share of the half-breadth grows towards the stem, but always leaves a flat. */
  double share = hull->bilge_radius / (hull->size.y / 2);
  double narrowing = pow (half_breadth (hull, x) / (hull->size.y / 2), 4);
  share /= pow (gb_lerp (pow (share / GREATEST_BILGE, 4), 1, narrowing), 0.25);

  return (GbShipSection){ .keel = keel,
                          .corner = keel,
                          .top = keel + hull->bilge_radius,
                          .sheer = hull->size.z,
                          .flat = 1 - share,
                          .skeg_breadth = GB_SHIP_BROAD_SKEG };
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  Demihull hull = read_demihull (source->values);
  if (!check (&hull, error))
    return NULL;

  GbShipColumns columns;
  gb_ship_columns_init (&columns);
  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, GB_SHIP_COLUMNS);
  for (guint i = 0; i < ROWS; i++)
    {
      double x = loft->u.at[i] * hull.size.x;
      double breadth = half_breadth (&hull, x);
      GbShipSection section = section_at (&hull, x);
      GbVec3 *row = gb_loft_row (loft, i);
      gb_ship_section_draw (&section, &columns, 1, row);
      for (guint j = 0; j < GB_SHIP_COLUMNS; j++)
        row[j] = gb_vec3 (x, row[j].y * breadth, row[j].z);
    }
  loft->deck_round = hull.camber / pow (hull.size.y / 2, 2);
  return gb_loft_finish (loft, hull.draft, error);
}

static void
guide (const GbSource *source, const GbHull *built, GArray *guides)
{
  Demihull hull = read_demihull (source->values);
  const GbVec3 forward = { 1, 0, 0 };
  const GbVec3 up = { 0, 0, 1 };
  double per_cent = hull.size.x / 100;
  double half_beam = hull.size.y / 2;

  gb_guides_add_dimension (guides, "form.draft", GB_VIEW_PROFILE, gb_vec3 (hull.shoulder, 0, 0),
                           gb_vec3 (hull.shoulder, 0, hull.draft), up, 1);
  gb_guides_add_dimension (guides, "form.parallel", GB_VIEW_PLAN, gb_vec3 (0, half_beam, 0),
                           gb_vec3 (hull.shoulder, half_beam, 0), forward, 1 / per_cent);
  gb_guides_add_dimension (guides, "transom.height", GB_VIEW_PROFILE, gb_vec3 (0, 0, 0),
                           gb_vec3 (0, 0, hull.transom_height * hull.draft), up, 1 / hull.draft);
  gb_guides_add_dimension (guides, "stern.rise", GB_VIEW_PROFILE, gb_vec3 (0, 0, 0),
                           gb_vec3 (hull.rise_length * per_cent, 0, 0), forward, 1 / per_cent);
  gb_guides_add_dimension (guides, "bilge.radius", GB_VIEW_BODY,
                           gb_vec3 (hull.shoulder, half_beam, 0),
                           gb_vec3 (hull.shoulder, half_beam, hull.bilge_radius), up, 1);

  GbPolyline *fillet = gb_polyline_new (NULL, 17);
  for (guint i = 0; i < fillet->n_points; i++)
    {
      double x = hull.shoulder + hull.fillet * (i / (fillet->n_points - 1.0) - 0.5);
      fillet->points[i] = gb_vec3 (x, half_breadth (&hull, x), hull.size.z);
    }
  gb_guides_add_curve (guides, "shoulder.", fillet);
}

const GbFamily gb_family_demihull = {
  .name = "demihull",
  .label = N_ ("Simplified demihull"),
  .describe = describe,
  .build = build,
  .guide = guide,
};
