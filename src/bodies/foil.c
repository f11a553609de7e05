/* Fins, rudders, daggerboards and bilge keels: one tapered foil, which differs only in where it
 * starts and in what the flow makes of it. Its head runs on into the hull until it is buried. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"
#include "bodies/section.h"

#define ROWS 49
#define SPAN_COLUMNS 4 /* where the thickness ratio changes, and so the sides are not plane */
#define ROOT_PROBES 9

typedef struct
{
  double x, y, z, root_chord, tip_chord, span, sweep, cant, thickness, tip_thickness;
  int section, hung;
} Foil;

static const GbChoice hangings[] = {
  { "free", N_ ("Where it is placed") },
  { "sternpost", N_ ("On the sternpost") },
  { 0 },
};

#define FIELD(field) .name = "foil." #field, .offset = offsetof (Foil, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (x), .label = N_ ("Leading edge"), GB_BODY_X,
    .when = "foil.hung=free", .help = N_ ("The x of the leading edge at the root") },
  { FIELD (span), .label = N_ ("Span"), GB_BODY_SIZE ("lwl", 0.002, 0.35), .fallback = 1,
    .scale = GB_UP, .help = N_ ("From the hull, at the middle of the root’s chord, to the tip") },
  { FIELD (root_chord), .label = N_ ("Root chord"), GB_BODY_SIZE ("lwl", 0.01, 0.4), .fallback = 1,
    .scale = GB_ALONG, .help = N_ ("Its length where it leaves the hull") },
  { FIELD (tip_chord), .label = N_ ("Tip chord"), GB_BODY_SIZE ("lwl", 0.005, 0.4), .fallback = 1,
    .scale = GB_ALONG, .help = N_ ("Its length at the tip") },
  { FIELD (sweep), .label = N_ ("Sweep"), .quantity = GB_ANGLE, .min = -85, .max = 85, .lo = -15,
    .hi = 60, .scale = GB_X_PER_Z, .when = "foil.hung=free",
    .help = N_ ("Of the leading edge, with the tip aft") },
  { FIELD (thickness), .label = N_ ("Thickness"), .quantity = GB_RATIO, .fallback = 0.12,
    .min = 0.0001, .max = 1, .lo = 0.04, .hi = 0.24,
    .help = N_ ("The greatest thickness over the chord") },
  { FIELD (tip_thickness), .label = N_ ("Thickness at the tip"), .quantity = GB_RATIO,
    .optional = TRUE, .min = 0.0001, .max = 1, .lo = 0.04, .hi = 0.24,
    .help = N_ ("The same ratio at the tip, if it differs from the root’s") },
  { FIELD (section), .label = N_ ("Section"), .quantity = GB_CHOICE, .choices = gb_foil_sections,
    .help = N_ ("The 63 and 65 are thickest further aft, at 0.35 and 0.4 of the chord") },
  { FIELD (y), .label = N_ ("To port"), GB_BODY_Y,
    .help = N_ ("The distance of the root from the hull’s centreplane") },
  { FIELD (cant), .label = N_ ("Cant"), .quantity = GB_ANGLE, .min = -89, .max = 89, .lo = -45,
    .hi = 60, .scale = GB_Y_PER_Z, .help = N_ ("From the vertical, with the tip to port") },
  { FIELD (z), .label = N_ ("Height of the root"), GB_BODY_Z, .optional = TRUE,
    .help = N_ ("For a rudder that hangs on the transom; otherwise the root lies on the hull") },
  { FIELD (hung), .label = N_ ("Hung"), .quantity = GB_CHOICE, .choices = hangings,
    .help = N_ ("On the sternpost, its leading edge follows the hull’s profile from the root’s height down") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

/* How far above the root the head must reach to be buried, without coming out through the deck. */
static double
measure_head (const Foil *foil, const GbProbe *probe, double root)
{
  double covered = root;
  double deck = HUGE_VAL;
  for (guint i = 0; i < ROOT_PROBES; i++)
    {
      GbDepths depths = gb_probe_at (probe, foil->x - foil->root_chord * i / (ROOT_PROBES - 1));
      covered = fmax (covered, depths.covered);
      deck = depths.top > root ? fmin (deck, depths.top) : deck;
    }
  double margin = fmin (0.02 * fmin (foil->root_chord, foil->span), (deck - root) / 4);
  return fmin (covered + margin, deck - margin) - root;
}

/* The x at which the hull's profile ends at a height, or GB_UNSET if she has none there. */
static double
sternpost_at (const GbProbe *probe, double z)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  double x = GB_UNSET;
  for (guint i = 0; i < probe->cuts[1]->len; i++)
    gb_polyline_cross (probe->cuts[1]->pdata[i], gb_plane_level (z), points);
  for (guint i = 0; i < points->len; i++)
    x = fmin (x, g_array_index (points, GbVec3, i).x);
  return x;
}

/* Its leading edge is the line through two points of the post, moved forward to bite into it. */
static gboolean
hang (Foil *foil, const GbSite *site, GError **error)
{
  g_auto (GbProbe) probe = gb_probe_new (site, gb_vec3 (0, site->offset + foil->y, 0), 0, 0);
  foil->z = gb_is_set (foil->z) ? foil->z : site->draft;
  double upper = sternpost_at (&probe, foil->z - 0.35 * foil->span);
  double lower = sternpost_at (&probe, foil->z - 0.65 * foil->span);
  if (!gb_is_set (upper + lower))
    return gb_blame (error, GB_ERROR_CONFLICT, "foil.z foil.span foil.hung",
                     _ ("The hull has no sternpost beside the middle of its span"));

  double slope = (upper - lower) / (0.3 * foil->span);
  foil->sweep = gb_degrees (atan (slope));
  foil->x = upper + 0.35 * foil->span * slope + 0.05 * foil->root_chord;
  return TRUE;
}

/* Sets the height of the root, if it was not given, and that of the head above it. */
static gboolean
find_root (Foil *foil, const GbSite *site, double *head, GError **error)
{
  *head = 0;
  if (foil->hung)
    return hang (foil, site, error);
  if (gb_is_set (foil->z))
    return TRUE;

  double middle = foil->x - foil->root_chord / 2;
  double half_width = foil->thickness * foil->root_chord / 2;
  GbVec3 origin = gb_vec3 (0, site->offset + foil->y, 0);
  g_auto (GbProbe) upright = gb_probe_new (site, origin, 0, half_width);
  foil->z = origin.z = gb_probe_at (&upright, middle).bottom;
  if (!gb_is_set (foil->z))
    return gb_blame (error, GB_ERROR_CONFLICT, "foil.x foil.y",
                     _ ("It misses the hull, of which there is none above the middle of its root"));

  if (foil->cant == 0)
    *head = measure_head (foil, &upright, foil->z);
  else
    {
      g_auto (GbProbe) canted = gb_probe_new (site, origin, foil->cant, half_width);
      *head = measure_head (foil, &canted, 0);
    }
  return TRUE;
}

static double
leading_edge (const Foil *foil, double down)
{
  return foil->x - down * tan (gb_radians (foil->sweep));
}

static GbHull *
loft_foil (const Foil *foil, double head, GError **error)
{
  guint n_span = foil->tip_thickness == foil->thickness ? 2 : SPAN_COLUMNS;
  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, n_span + (head > 0));
  loft->v.creased[n_span - 1] = head > 0;

  for (guint j = 0; j < loft->v.n; j++)
    {
      double out = j < n_span ? 1 - j / (n_span - 1.0) : 0;
      double chord = gb_lerp (foil->root_chord, foil->tip_chord, out);
      double half = gb_lerp (foil->thickness, foil->tip_thickness, out) * chord / 2;
      for (guint i = 0; i < ROWS; i++)
        {
          double along = gb_foil_section_row (i, ROWS);
          gb_loft_row (loft, i)[j] =
              gb_vec3 (leading_edge (foil, out * foil->span) - along * chord,
                       half * gb_foil_section_thickness (foil->section, along),
                       foil->z + (j < n_span ? -out * foil->span : head));
        }
    }
  return gb_body_finish (loft, GB_ROLE_SHELL, error);
}

static GbAppendage
describe (const Foil *foil, GbAppendageType type)
{
  double root = foil->root_chord;
  double tip = foil->tip_chord;
  double out = (root + 2 * tip) / (3 * (root + tip));
  double mean_chord = 2 * (root * root + root * tip + tip * tip) / (3 * (root + tip));
  return (GbAppendage){
    .type = type,
    .span = foil->span,
    .root_chord = root,
    .tip_chord = tip,
    .thickness = (foil->thickness * root + foil->tip_thickness * tip) / (root + tip),
    .sweep = gb_degrees (atan (tan (gb_radians (foil->sweep)) + (tip - root) / (4 * foil->span))),
    .cant = foil->cant,
    .area = foil->span * (root + tip) / 2,
    .centre = gb_vec3 (leading_edge (foil, out * foil->span) - mean_chord / 2, 0,
                       foil->z - out * foil->span),
    .root = gb_vec3 (foil->x, 0, foil->z),
    .tip = gb_vec3 (leading_edge (foil, foil->span), 0, foil->z - foil->span),
  };
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Foil foil;
  double head;
  gb_params_read (&group, item->values, &foil);
  if (!gb_is_set (foil.tip_thickness))
    foil.tip_thickness = foil.thickness;
  if (!find_root (&foil, site, &head, error))
    return FALSE;

  GbAppendageType type = item->kind == &gb_body_rudder.kind       ? GB_APPENDAGE_RUDDER
                         : item->kind == &gb_body_bilge_keel.kind ? GB_APPENDAGE_BILGE_KEEL
                                                                  : GB_APPENDAGE_FIN;
  *shape = (GbShape){ loft_foil (&foil, head, error), foil.y, foil.cant, foil.z,
                      .appendage = describe (&foil, type) };
  return shape->hull != NULL;
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *foil = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  GbVec3 aft = gb_vec3 (-1, 0, 0);
  GbVec3 down = gb_vec3_unit (gb_vec3 (0, foil->tip.y - foil->root.y, foil->tip.z - foil->root.z));
  GbVec3 middle = gb_vec3_add_scaled (foil->tip, aft, foil->tip_chord / 2);

  gb_body_add_handle (guides, "foil.x", GB_VIEW_PROFILE, foil->root, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "foil.y", GB_VIEW_BODY, foil->root, gb_vec3 (0, 1, 0));
  gb_guides_add_dimension (guides, "foil.root_chord", GB_VIEW_PROFILE, foil->root,
                           gb_vec3_add_scaled (foil->root, aft, foil->root_chord), aft, 1);
  gb_guides_add_dimension (guides, "foil.tip_chord", GB_VIEW_PROFILE, foil->tip,
                           gb_vec3_add_scaled (foil->tip, aft, foil->tip_chord), aft, 1);
  gb_guides_add_dimension (guides, "foil.span", GB_VIEW_PROFILE,
                           gb_vec3_add_scaled (middle, down, -foil->span), middle, down, 1);
  gb_guides_add_angle (guides, "foil.sweep", GB_VIEW_PROFILE, foil->root, foil->tip,
                       gb_vec3 (0, 0, -1), -1);
  gb_guides_add_angle (guides, "foil.cant", GB_VIEW_BODY, foil->root, foil->tip, gb_vec3 (0, 0, -1),
                       1);
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  return param->scale.place ? gb_vessel_find_body (subject->vessel, item->id)->appendage.root.z
                            : gb_item_get (item, "foil.thickness").number;
}

/* `at` is the middle of the root, as a share of the waterline from its aft end. */
static void
suggest (const GbSubject *subject, GbValues *values, double at, Foil foil)
{
  GbSite site = gb_site_of (subject);
  double length = subject->canoe.submerged ? subject->canoe.loa : subject->canoe.lwl;
  double middle = subject->canoe.sac.aft + at * length;
  double y = foil.y != 0 ? foil.y : gb_site_keel_y (&site, middle);

  gb_body_suggest (values, "foil.x", middle + foil.root_chord * length / 2);
  gb_body_suggest (values, "foil.y", y);
  gb_body_suggest (values, "foil.span", foil.span * length);
  gb_body_suggest (values, "foil.root_chord", foil.root_chord * length);
  gb_body_suggest (values, "foil.tip_chord", foil.tip_chord * length);
  gb_body_suggest (values, "foil.sweep", foil.sweep);
  gb_body_suggest (values, "foil.cant", foil.cant);
  gb_body_suggest (values, "foil.thickness", foil.thickness);
  gb_values_set (values, "foil.section", GB_WORD (gb_foil_sections[foil.section].name));
  gb_values_set (values, "body.pair", GB_NUMBER (y != 0));
}

static void
suit_fin (const GbSubject *subject, GbValues *values)
{
  suggest (
      subject, values, 0.5,
      (Foil){
          .root_chord = 0.11, .tip_chord = 0.08, .span = 0.16, .sweep = 10, .thickness = 0.12 });
}

static void
suit_daggerboard (const GbSubject *subject, GbValues *values)
{
  suggest (subject, values, 0.52,
           (Foil){ .root_chord = 0.065, .tip_chord = 0.055, .span = 0.18, .thickness = 0.09 });
}

/* Under a counter that stands well clear of the keel, as a ship's does, it stops at the keel. */
static void
suit_rudder (const GbSubject *subject, GbValues *values)
{
  const GbHydrostatics *canoe = &subject->canoe;
  GbSite site = gb_site_of (subject);
  double keel = subject->hull->bounds.min.z;
  double clear =
      gb_site_depths (&site, canoe->sac.aft + 0.02 * canoe->lwl, site.offset).bottom - keel;
  if (canoe->loa > 24 && clear > 0.5 * (canoe->draft - keel))
    suggest (subject, values, 0.02,
             (Foil){ .root_chord = 0.03,
                     .tip_chord = 0.024,
                     .span = 0.95 * clear / canoe->lwl,
                     .sweep = 3,
                     .thickness = 0.18 });
  else
    suggest (subject, values, 0.06,
             (Foil){ .root_chord = 0.045,
                     .tip_chord = 0.025,
                     .span = canoe->loa > 24 ? 0.04 : 0.13,
                     .sweep = 6,
                     .thickness = 0.12 });
}

/* On the turn of the bilge, taken as where a diagonal from the waterline's centre leaves the hull.
 */
static void
suit_bilge_keel (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  double half = subject->canoe.bwl / 2 - site.offset;
  double reach = gb_is_set (subject->canoe.cmfact) ? fmin (subject->canoe.cmfact, 0.98) : 0.7;
  suggest (subject, values, 0.5,
           (Foil){ .y = reach * half,
                   .root_chord = 0.25,
                   .tip_chord = 0.22,
                   .span = 0.003,
                   .sweep = 78,
                   .cant = 45,
                   .thickness = 0.001,
                   .section = GB_SECTION_PLATE });
}

#define FOIL(word, title, purpose, starting)                                                       \
  {                                                                                                \
    .kind = { .name = (word),                                                                      \
              .label = (title),                                                                    \
              .help = (purpose),                                                                   \
              .class = GB_ITEM_BODY,                                                               \
              .params = groups,                                                                    \
              .suit = (starting),                                                                  \
              .guide = guide,                                                                      \
              .follow = follow },                                                                  \
    .build = build, .placed_by = "foil.x foil.y", .on_each_hull = TRUE,                            \
  }

static const GbParamGroup *const groups[] = { &group, &gb_body_adds, NULL };

const GbBodyKind gb_body_fin =
    FOIL ("fin", N_ ("Fin"), N_ ("A fin keel, or in a pair twin keels"), suit_fin);
const GbBodyKind gb_body_rudder =
    FOIL ("rudder", N_ ("Rudder"), N_ ("A rudder under the hull or on the transom"), suit_rudder);
const GbBodyKind gb_body_daggerboard =
    FOIL ("daggerboard", N_ ("Daggerboard"), N_ ("A daggerboard or centreboard, let down"),
          suit_daggerboard);
const GbBodyKind gb_body_bilge_keel =
    FOIL ("bilge_keel", N_ ("Bilge keel"), N_ ("A long, low plate on the turn of each bilge"),
          suit_bilge_keel);
