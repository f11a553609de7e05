#include "design/second-hull.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/model.h"

/* The area of a four-digit NACA section, over its chord times its thickness. */
#define FOIL_FULLNESS 0.685

/* Of a trimaran's float, over her main hull's. */
static const GbVec3 float_size = { 0.8, 0.3, 0.7 };

typedef struct
{
  const char *source;
  GbVec3 shift, size;
  int acts_as;
  GbVec3 stretch;
} Placing;

static const GbChoice roles[] = { { "hull", N_ ("Hull") },
                                  { "fin", N_ ("Fin") },
                                  { "rudder", N_ ("Rudder") },
                                  { "ballast", N_ ("Ballast bulb") },
                                  { "skeg", N_ ("Skeg") },
                                  { "other", N_ ("Other") },
                                  { 0 } };
static const GbAppendageType acting[] = { GB_APPENDAGE_HULL,   GB_APPENDAGE_FIN,
                                          GB_APPENDAGE_RUDDER, GB_APPENDAGE_BALLAST,
                                          GB_APPENDAGE_SKEG,   GB_APPENDAGE_NONE };

#define FIELD(word, field) .name = "hull." #word, .offset = offsetof (Placing, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (source, source), .label = N_ ("Source"), .quantity = GB_TEXT,
    .help = N_ ("A design, example:NAME or a file to import; without one, it is a slender copy of "
                "the main hull, level with her waterline") },
  { FIELD (x, shift.x), .label = N_ ("Forward by"), GB_BODY_PLACE, .scale = GB_ALONG, .per = "loa",
    .lo = -0.5, .hi = 0.8, .help = N_ ("How far it is moved forward") },
  { FIELD (y, shift.y), .label = N_ ("To port by"), GB_BODY_PLACE, .scale = GB_AT_Y, .per = "beam",
    .lo = -3, .hi = 3, .help = N_ ("How far it is moved to port") },
  { FIELD (z, shift.z), .label = N_ ("Up by"), GB_BODY_PLACE, .scale = GB_UP, .per = "depth",
    .lo = -0.5, .hi = 0.8, .help = N_ ("How far it is raised") },
  { FIELD (length, size.x), .label = N_ ("Length"), GB_BODY_SIZE ("loa", 0.2, 1.3), .optional = TRUE,
    .scale = GB_ALONG, .help = N_ ("It is stretched to this length overall") },
  { FIELD (beam, size.y), .label = N_ ("Beam"), GB_BODY_SIZE ("beam", 0.1, 1.3), .optional = TRUE,
    .scale = GB_ACROSS, .help = N_ ("It is stretched to this beam") },
  { FIELD (depth, size.z), .label = N_ ("Depth"), GB_BODY_SIZE ("depth", 0.2, 1.3), .optional = TRUE,
    .scale = GB_UP, .help = N_ ("It is stretched to this height from its lowest point to its highest") },
  { FIELD (acts_as, acts_as), .label = N_ ("Acts as"), .quantity = GB_CHOICE, .choices = roles,
    .help = N_ ("What resistance and stability take it for; a shell of an imported file may be any") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

static void
second_hull_clear (gpointer data)
{
  GbSecondHull *second = data;
  g_free (second->source);
  gb_design_unref (second->design);
  gb_hull_unref (second->hull);
}

const GbPartType gb_part_second_hull = { "hull", second_hull_clear };

/* Its own bodies become part of its one surface. */
static GbHull *
whole_hull (const GbSubject *subject)
{
  if (subject->vessel->bodies->len == 0)
    return gb_hull_ref (subject->hull);
  return gb_hull_new (subject->vessel->mesh, subject->hydro.draft);
}

GbSecondHull *
gb_second_hull_new (const char *source, const GbDesign *design, GError **error)
{
  g_autoptr (GbDesign) copy = gb_design_copy (design);
  g_autoptr (GList) types = g_hash_table_get_keys (copy->parts);
  gb_design_pin (copy, NULL);
  for (GList *type = types; type; type = type->next)
    if (type->data != copy->family->part_type)
      gb_design_set_part (copy, type->data, NULL);

  g_autoptr (GbModel) model = gb_model_build (copy, NULL, error);
  if (!model)
    return NULL;

  GbSecondHull *second = g_atomic_rc_box_new (GbSecondHull);
  *second = (GbSecondHull){ g_strdup (source), gb_design_ref (copy), whole_hull (&model->subject) };
  return second;
}

/* The sizes are written out, so that they scale with the vessel. Those that were typed stay. */
gboolean
gb_second_hull_set (GbDesign *design, const char *id, GbSecondHull *second, GError **error)
{
  static const char *const names[3] = { "hull.length", "hull.beam", "hull.depth" };
  const GbItem *old = gb_items_find (design->items, id);
  const GbSecondHull *hulls[2] = { old->part, second };
  double sizes[2][3];
  for (guint i = 0; i < 2; i++)
    {
      GbVec3 size =
          hulls[i] ? gb_box_size (hulls[i]->hull->bounds) : gb_vec3 (GB_UNSET, GB_UNSET, GB_UNSET);
      sizes[i][0] = size.x;
      sizes[i][1] = size.y;
      sizes[i][2] = size.z;
    }

  GbItem *item = gb_item_new (old->kind, id, old->values, NULL);
  item->part = second;
  gb_values_set (item->values, "hull.source", second ? GB_WORD (second->source) : GB_NO_VALUE);
  for (guint k = 0; k < 3; k++)
    if (gb_value_equal (gb_values_get (old->values, names[k]), GB_NUMBER (sizes[0][k])))
      gb_values_set (item->values, names[k], GB_NUMBER (sizes[1][k]));
  return gb_design_replace_item (design, item, error);
}

static GbVec3
move_point (GbVec3 point, gconstpointer data)
{
  const Placing *placing = data;
  return gb_vec3 (placing->shift.x + placing->stretch.x * point.x, placing->stretch.y * point.y,
                  placing->shift.z + placing->stretch.z * point.z);
}

static double
stretch_to (double wanted, double present, double otherwise)
{
  return gb_is_set (wanted) ? wanted / present : otherwise;
}

/* A copy of the main hull keeps her middle and her waterline. */
static void
settle (Placing *placing, const GbHull *hull, const GbSite *site)
{
  GbVec3 size = gb_box_size (hull->bounds);
  GbVec3 usual = *placing->source ? gb_vec3 (1, 1, 1) : float_size;
  placing->stretch = gb_vec3 (stretch_to (placing->size.x, size.x, usual.x),
                              stretch_to (placing->size.y, size.y, usual.y),
                              stretch_to (placing->size.z, size.z, usual.z));
  if (*placing->source)
    return;
  placing->shift.x += (1 - placing->stretch.x) * gb_box_centre (hull->bounds).x;
  placing->shift.z += (1 - placing->stretch.z) * site->draft;
}

/* A body of any shape as a plain foil: that with its span, its area in profile and its thickness.
 * It has no deck.
 */
static void
make_foil (GbHull *hull, const GbSite *site, double y, GbAppendage *foil)
{
  GbBox bounds = hull->bounds;
  GbVec3 middle = gb_box_centre (bounds);
  double area = 0;
  for (guint i = 0; i < hull->mesh->n_triangles; i++)
    area += fabs (gb_mesh_normal (hull->mesh, &hull->mesh->triangles[i]).y) / 4;
  double chord = area / gb_box_size (bounds).z;
  double root = fmin (gb_site_depths (site, middle.x, fabs (middle.y + y)).bottom, bounds.max.z);
  if (foil->type == GB_APPENDAGE_BALLAST || !(root > bounds.min.z))
    root = bounds.max.z;

  for (guint i = 0; i < hull->mesh->n_triangles; i++)
    hull->mesh->triangles[i].role = GB_ROLE_SHELL;
  foil->span = root - bounds.min.z;
  foil->area = chord * foil->span;
  foil->root_chord = foil->tip_chord =
      foil->type == GB_APPENDAGE_BALLAST ? foil->root_chord : chord;
  foil->thickness =
      fmin (gb_box_size (bounds).y, gb_mesh_volume (hull->mesh) / (FOIL_FULLNESS * area))
      / foil->root_chord;
  foil->centre = gb_vec3 (middle.x, middle.y, root - foil->span / 2);
  foil->root = gb_vec3 (middle.x + chord / 2, middle.y, root);
  foil->tip = gb_vec3 (middle.x + chord / 2, middle.y, bounds.min.z);
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  const GbSecondHull *second = item->part;
  Placing placing;
  gb_params_read (&group, item->values, &placing);
  if (!g_str_equal (placing.source, second ? second->source : ""))
    return gb_blame (error, GB_ERROR_CONFLICT, "hull.source",
                     _ ("“%s” has not been read: a source is read when it is typed, and cannot be "
                        "varied in a study"),
                     placing.source);

  const GbHull *hull = second ? second->hull : site->hull;
  settle (&placing, hull, site);
  shape->hull = gb_hull_new_mapped (hull, move_point, &placing, site->draft);
  shape->y = placing.shift.y;

  GbBox bounds = shape->hull->bounds;
  shape->appendage = (GbAppendage){ .type = acting[placing.acts_as],
                                    .span = fmax (site->draft - bounds.min.z, 0),
                                    .root_chord = gb_box_size (bounds).x,
                                    .tip_chord = gb_box_size (bounds).x,
                                    .thickness = gb_box_size (bounds).y / gb_box_size (bounds).x,
                                    .centre = gb_box_centre (bounds),
                                    .root = bounds.min,
                                    .tip = bounds.max };
  if (shape->appendage.type != GB_APPENDAGE_HULL && shape->appendage.type != GB_APPENDAGE_NONE)
    make_foil (shape->hull, site, shape->y, &shape->appendage);
  return TRUE;
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  gb_body_suggest (values, "hull.y", fmax (subject->canoe.beam, 0.25 * subject->canoe.loa));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  GbVec3 centre = gb_vessel_find_body (subject->vessel, item->id)->appendage.centre;
  gb_body_add_handle (guides, "hull.x", GB_VIEW_PLAN, centre, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "hull.y", GB_VIEW_PLAN, centre, gb_vec3 (0, 1, 0));
  gb_body_add_handle (guides, "hull.z", GB_VIEW_PROFILE, centre, gb_vec3 (0, 0, 1));
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  const GbAppendage *hull = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  if (param->scale.z)
    return hull->tip.z - hull->root.z;
  return param->scale.x ? hull->root_chord : hull->root_chord * hull->thickness;
}

const GbBodyKind gb_body_hull = {
  .kind = { .name = "hull",
            .label = N_ ("Second hull"),
            .help = N_ ("An outrigger or, in a pair, a trimaran’s floats"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .part_type = &gb_part_second_hull,
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
};
