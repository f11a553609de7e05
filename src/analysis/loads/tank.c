#include "analysis/loads/tank.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"
#include "geometry/box-cut.h"

#define NOTHING 1e-9 /* of the volume of the box round the vessel */

#define AT(field) .offset = offsetof (GbTank, field)
#define ALONG                                                                                      \
  .quantity = GB_LENGTH, .min = -1e4, .max = 1e4, .lo = -0.6, .hi = 0.6, .per = "loa",             \
  .around = "lcb", .scale = GB_AT_X
#define ACROSS                                                                                     \
  .quantity = GB_LENGTH, .min = -1e4, .max = 1e4, .lo = -0.55, .hi = 0.55, .per = "beam",          \
  .scale = GB_AT_Y
#define UP                                                                                         \
  .quantity = GB_LENGTH, .min = -1e4, .max = 1e4, .lo = -0.2, .hi = 1.3, .per = "depth",           \
  .scale = GB_AT_Z

/* clang-format off */
static const GbBand liquids[] = {
  { N_ ("Petrol"), 720, 760 }, { N_ ("Diesel"), 830, 860 }, { N_ ("Heavy fuel"), 940, 990 },
  { N_ ("Fresh to sea water"), 1000, 1025 }, { 0 } };

static const GbParam params[] = {
  { .name = "tank.fill", .label = N_ ("Fill"), .quantity = GB_RATIO,
    .help = N_ ("A share of its volume; from 0.98 it is pressed, and the liquid does not shift"),
    AT (fill), .fallback = 0.5, .min = 0, .max = 1 },
  { .name = "tank.aft", .label = N_ ("Aft end"), .help = N_ ("The x of its aft bulkhead"),
    AT (box.min.x), ALONG },
  { .name = "tank.fore", .label = N_ ("Forward end"), .help = N_ ("The x of its forward bulkhead"),
    AT (box.max.x), ALONG },
  { .name = "tank.starboard", .label = N_ ("Starboard side"),
    .help = N_ ("Its least y; the hull cuts off whatever lies outside"), AT (box.min.y), ACROSS },
  { .name = "tank.port", .label = N_ ("Port side"),
    .help = N_ ("Its greatest y; the hull cuts off whatever lies outside"), AT (box.max.y), ACROSS },
  { .name = "tank.bottom", .label = N_ ("Bottom"), .help = N_ ("The z of its bottom"),
    AT (box.min.z), UP },
  { .name = "tank.top", .label = N_ ("Top"), .help = N_ ("The z of its top"), AT (box.max.z), UP },
  { .name = "tank.density", .label = N_ ("Density"), .quantity = GB_DENSITY,
    .help = N_ ("Of the liquid"),
    AT (density), .fallback = 1000, .min = 1, .max = 25000, .lo = 600, .hi = 1300, .bands = liquids },
  { .name = "tank.permeability", .label = N_ ("Permeability"), .quantity = GB_RATIO,
    .help = N_ ("The share of the space that liquid can take up, the rest being structure"),
    AT (permeability), .fallback = 1, .min = 0.001, .max = 1, .lo = 0.5, .hi = 1 },
  { .name = "tank.flooded", .label = N_ ("Flooded"), .quantity = GB_FLAG,
    .help = N_ ("Open to the sea: it loses its own liquid, and the hull loses its buoyancy"),
    AT (flooded) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Tank"), .page = "loads", GB_PARAMS (params) };

GbTank
gb_tank_read (const GbItem *item)
{
  GbTank tank = { .item = item, .capacity = GB_UNSET };
  gb_params_read (&group, item->values, &tank);
  return tank;
}

static gboolean
is_taken (const GPtrArray *tanks, double aft, double fore)
{
  for (guint i = 0; i < tanks->len; i++)
    {
      GbBox box = gb_tank_read (tanks->pdata[i]).box;
      if (box.min.x < fore && box.max.x > aft)
        return TRUE;
    }
  return FALSE;
}

/* From side to side, in the free tenth of her length that is nearest the middle. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox bounds = subject->hull->bounds;
  double length = gb_box_size (bounds).x / 10;
  g_autoptr (GPtrArray) others = gb_subject_items (subject, &gb_kind_tank);
  double aft = gb_box_centre (bounds).x;
  for (int i = 1; i < 10 && is_taken (others, aft + 1e-6 * length, aft + 0.999999 * length); i++)
    aft += (i % 2 ? -i : i) * length;

  gb_values_set (values, "tank.aft", GB_NUMBER (aft));
  gb_values_set (values, "tank.fore", GB_NUMBER (aft + length));
  gb_values_set (values, "tank.starboard", GB_NUMBER (bounds.min.y));
  gb_values_set (values, "tank.port", GB_NUMBER (bounds.max.y));
  gb_values_set (values, "tank.bottom", GB_NUMBER (bounds.min.z));
  gb_values_set (values, "tank.top", GB_NUMBER (subject->hydro.draft));
}

const GbKind gb_kind_tank = {
  .name = "tank",
  .label = N_ ("Tank"),
  .help = N_ ("A box that the hull cuts, holding a liquid; or a compartment to flood"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .suit = suit,
};

static void
tank_clear (gpointer data)
{
  g_clear_pointer (&((GbTank *) data)->space, gb_solid_unref);
}

/* NULL if there is no more than `nothing` of it. */
static GbSolid *
cut_space (const GbMesh *mesh, GbBox box, double nothing)
{
  GbVec3 size = gb_box_size (box);
  if (!(size.x > 0 && size.y > 0 && size.z > 0))
    return NULL;
  g_autoptr (GbMesh) inside = gb_mesh_new_boxed (mesh, box);
  g_autoptr (GbSolid) space = inside->n_triangles ? gb_solid_new (inside) : NULL;
  return space && gb_solid_volume (space) > nothing ? g_steal_pointer (&space) : NULL;
}

static gboolean
place (GbTank *tank, const GbMesh *mesh, double nothing, GError **error)
{
  GbVec3 size = gb_box_size (tank->box);
  if (size.x <= 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "tank.aft tank.fore",
                     _ ("Its forward end must lie forward of its aft end"));
  if (size.y <= 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "tank.starboard tank.port",
                     _ ("Its port side must lie to port of its starboard side; y runs to port"));
  if (size.z <= 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "tank.bottom tank.top",
                     _ ("Its top must lie above its bottom"));

  tank->space = cut_space (mesh, tank->box, nothing);
  if (!tank->space)
    return gb_blame (error, GB_ERROR_CONFLICT, "tank.aft tank.fore tank.bottom tank.top",
                     _ ("The tank lies outside the hull"));
  tank->capacity = tank->permeability * gb_solid_volume (tank->space);
  return TRUE;
}

/* Boxes may overlap outside the hull. */
static gboolean
keeps_clear (const GbTank *tank, const GbTank *other, double nothing, GError **error)
{
  GbBox a = tank->box;
  GbBox b = other->box;
  GbBox both = { { MAX (a.min.x, b.min.x), MAX (a.min.y, b.min.y), MAX (a.min.z, b.min.z) },
                 { MIN (a.max.x, b.max.x), MIN (a.max.y, b.max.y), MIN (a.max.z, b.max.z) } };
  g_autoptr (GbSolid) shared = cut_space (gb_solid_mesh (tank->space), both, nothing);
  g_autofree char *name = shared ? gb_item_name (other->item) : NULL;
  return !shared
         || gb_blame (error, GB_ERROR_CONFLICT, "tank.aft tank.fore",
                      _ ("The tank overlaps “%s” by %s"), name,
                      gb_quantity_brief (gb_solid_volume (shared), GB_VOLUME).text);
}

typedef struct
{
  const GbMesh *mesh;
  double nothing;
  GbTank *tanks;
} Placing;

static void
place_one (guint index, gpointer data)
{
  const Placing *placing = data;
  place (&placing->tanks[index], placing->mesh, placing->nothing, NULL);
}

/* A tank that got no space is placed again, to learn why. */
GArray *
gb_tanks_of (const GbSubject *subject, GError **error)
{
  g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (GbTank));
  g_autoptr (GPtrArray) items = gb_subject_items (subject, &gb_kind_tank);
  g_array_set_clear_func (list, tank_clear);
  GbTank *tanks = (gpointer) g_array_set_size (list, items->len)->data;
  for (guint i = 0; i < items->len; i++)
    tanks[i] = gb_tank_read (items->pdata[i]);

  GbVec3 size = gb_box_size (subject->hull->bounds);
  Placing placing = { gb_subject_mesh (subject), NOTHING * size.x * size.y * size.z, tanks };
  gb_parallel_for (items->len, place_one, &placing);

  for (guint i = 0; i < items->len; i++)
    {
      gboolean sound = tanks[i].space || place (&tanks[i], placing.mesh, placing.nothing, error);
      for (guint k = 0; sound && k < i; k++)
        sound = keeps_clear (&tanks[i], &tanks[k], placing.nothing, error);
      if (!sound)
        {
          gb_item_blame (tanks[i].item, error);
          return NULL;
        }
    }
  return g_steal_pointer (&list);
}

/* A schema's copy of a group keeps its texts. */
gboolean
gb_tank_owns_group (const GbParamGroup *shown)
{
  return shown->item && shown->n_params > 0 && shown->params[0].help == params[0].help;
}

gboolean
gb_tank_capacity (const GbSubject *subject, const char *id, double *out, GError **error)
{
  const GbItem *item = gb_items_find (subject->items, id);
  GbTank tank = item ? gb_tank_read (item) : (GbTank){ 0 };
  gboolean placed =
      !item || place (&tank, gb_subject_mesh (subject), 0, error) || gb_item_blame (item, error);
  *out = tank.capacity;
  tank_clear (&tank);
  return placed;
}

static GbContents
contents_below (const GbTank *tank, GbPortion portion, double fill, double level)
{
  GbBox bounds = gb_solid_bounds (tank->space);
  GbContents c = { .fill = fill,
                   .volume = fill * tank->capacity,
                   .mass = fill * tank->capacity * tank->density,
                   .centre = portion.centroid,
                   .sounding = level - bounds.min.z,
                   .slack = fill > 0 && fill < GB_TANK_PRESSED,
                   .portion = portion };
  c.fsm = c.slack ? tank->density * tank->permeability * portion.it : 0;
  if (!(fill > 0))
    c.centre = gb_solid_below (tank->space, gb_plane_level (bounds.max.z + 1)).centroid;
  return c;
}

GbContents
gb_tank_fill (const GbTank *tank, double fill)
{
  GbBox bounds = gb_solid_bounds (tank->space);
  GbPlane surface = gb_plane_level (gb_lerp (bounds.min.z, bounds.max.z, fill));
  GbPortion portion = { 0 };
  if (fill >= 1)
    portion = gb_solid_below (tank->space, gb_plane_level (bounds.max.z + 1));
  else if (fill > 0)
    portion = gb_solid_fill (tank->space, fill * gb_solid_volume (tank->space), 1e-10, &surface);
  return contents_below (tank, portion, fill, surface.offset);
}

GbContents
gb_tank_sound (const GbTank *tank, double sounding)
{
  double level = gb_solid_bounds (tank->space).min.z + sounding;
  GbPortion portion = gb_solid_below (tank->space, gb_plane_level (level));
  return contents_below (tank, portion, fmin (portion.volume / gb_solid_volume (tank->space), 1),
                         level);
}
