#include "analysis/loads/weight.h"

#include "analysis/afloat/floating.h"
#include "base/error.h"
#include "base/i18n.h"

enum
{
  FROM_MASS,
  FROM_SHELL,
  FROM_DECK,
  FROM_SURFACE,
  FROM_VOLUME,
};

typedef struct
{
  int from;
  double mass, length, areal_density, density, margin;
  GbVec3 centre;
  const char *body, *group;
} Settings;

static const GbChoice sources[] = {
  { "mass", N_ ("A typed mass") },      { "shell", N_ ("The shell’s area") },
  { "deck", N_ ("The deck’s area") },   { "surface", N_ ("A body’s surface") },
  { "volume", N_ ("A body’s volume") }, { 0 },
};

#define AT(field) .offset = offsetof (Settings, field)
#define TYPED .when = "weight.from=mass"

/* clang-format off */
static const GbParam params[] = {
  { .name = "weight.from", .label = N_ ("Weighed from"), .quantity = GB_CHOICE, .choices = sources,
    .help = N_ ("A weight that is taken from an area or a volume follows the shape"), AT (from) },
  { .name = "weight.mass", .label = N_ ("Mass"), .quantity = GB_MASS, TYPED,
    .help = N_ ("Without its margin; negative for something that is taken out"),
    AT (mass), .min = -1e10, .max = 1e10, .lo = 0, .hi = 1, .per = "displacement" },
  { .name = "weight.x", .label = N_ ("Centre, x"), .quantity = GB_LENGTH, TYPED,
    .help = N_ ("Of its centre of gravity, forward"), AT (centre.x), .min = -1e4, .max = 1e4,
    .lo = -0.6, .hi = 0.6, .per = "loa", .around = "lcb", .scale = GB_AT_X },
  { .name = "weight.y", .label = N_ ("Centre, y"), .quantity = GB_LENGTH, TYPED,
    .help = N_ ("Of its centre of gravity, to port"), AT (centre.y), .min = -1000, .max = 1000,
    .lo = -0.5, .hi = 0.5, .per = "beam", .scale = GB_AT_Y },
  { .name = "weight.z", .label = N_ ("Centre, z"), .quantity = GB_LENGTH, TYPED,
    .help = N_ ("Of its centre of gravity, above the baseline"), AT (centre.z), .min = -1000,
    .max = 1000, .lo = -1.5, .hi = 4, .per = "depth", .scale = GB_AT_Z },
  { .name = "weight.length", .label = N_ ("Extent"), .quantity = GB_LENGTH, TYPED,
    .help = N_ ("The length over which it is spread, evenly about its centre"),
    AT (length), .min = 0, .max = 1e4, .lo = 0, .hi = 1, .per = "loa", .scale = GB_ALONG },
  { .name = "weight.body", .label = N_ ("Body"), .quantity = GB_TEXT,
    .help = N_ ("The id of the body that is weighed"),
    AT (body), .when = "weight.from=surface|volume" },
  { .name = "weight.areal_density", .label = N_ ("Mass by area"), .quantity = GB_AREAL_DENSITY,
    .help = N_ ("Of the skin, with its frames and stiffeners"),
    AT (areal_density), .when = "weight.from=shell|deck|surface", .fallback = 15, .min = 0,
    .max = 1e4, .lo = 1, .hi = 400 },
  { .name = "weight.density", .label = N_ ("Density"), .quantity = GB_DENSITY,
    .help = N_ ("Of the body, taken as solid; cast iron has 7200 kg/m³"),
    AT (density), .when = "weight.from=volume", .fallback = 7200, .min = 0, .max = 25000,
    .lo = 100, .hi = 11400 },
  { .name = "weight.margin", .label = N_ ("Margin"), .quantity = GB_PERCENT,
    .help = N_ ("Added to its mass, for what the estimate misses"),
    AT (margin), .min = 0, .max = 1000, .lo = 0, .hi = 25 },
  { .name = "weight.group", .label = N_ ("Group"), .quantity = GB_TEXT,
    .help = N_ ("Weights of one group are summed, and the group “ballast” counts as ballast"),
    AT (group) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Weight"), .page = "loads", GB_PARAMS (params) };

/* The first weight is the whole boat, so that she still floats where she did. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  g_autoptr (GPtrArray) others = gb_subject_items (subject, &gb_kind_weight);
  gboolean first = others->len == 0;
  const GbHydrostatics *hydro = &subject->hydro;
  GbFloating drawn = { .water = hydro->water, .wet.centroid = { hydro->lcb, 0, hydro->kb } };
  double mass = first ? hydro->displacement : gb_number_round_step (hydro->displacement / 200);
  gb_values_set (values, "weight.mass", GB_NUMBER (mass));
  gb_values_set (values, "weight.x", GB_NUMBER (gb_floating_balance (&drawn, hydro->draft)));
  gb_values_set (values, "weight.z", GB_NUMBER (hydro->draft));
}

const GbKind gb_kind_weight = {
  .name = "weight",
  .label = N_ ("Weight"),
  .help = N_ ("A mass and its centre; or the shell, the deck or a body, weighed from a density"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .suit = suit,
};

static guint
count_bodies (const GbSubject *subject)
{
  return subject->vessel ? subject->vessel->bodies->len : 0;
}

static void
weigh_faces (const GbMesh *mesh, double density, GbWeightEntry *weight)
{
  double area = 0;
  GbVec3 moment = { 0 };
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    if (gb_weight_covers (weight, face))
      {
        double own = gb_vec3_length (gb_mesh_normal (mesh, face)) / 2;
        area += own;
        for (guint k = 0; k < 3; k++)
          moment = gb_vec3_add_scaled (moment, mesh->vertices[face->v[k]], own / 3);
      }
  weight->mass = density * area;
  weight->centre = area > 0 ? gb_vec3_scale (moment, 1 / area) : moment;
  if (mesh->n_port_triangles)
    weight->centre.y = 0;
}

static void
weigh_body (const GbVesselBody *body, double mass, GbWeightEntry *weight)
{
  weight->mass = mass;
  weight->centre = body->centroid;
  weight->length = gb_box_size (body->hull->bounds).x;
}

/* A body that is switched off weighs nothing. */
static gboolean
weigh_named_body (const GbSubject *subject, const Settings *s, GbWeightEntry *weight,
                  GError **error)
{
  for (guint i = 0; i < count_bodies (subject); i++)
    if (g_str_equal (gb_vessel_body (subject->vessel, i)->item->id, s->body))
      {
        const GbVesselBody *body = gb_vessel_body (subject->vessel, i);
        weight->body = i + 1;
        weight->roles = s->from == FROM_SURFACE ? GB_ROLE_ANY : 0;
        if (s->from == FROM_SURFACE)
          weigh_faces (gb_subject_mesh (subject), s->areal_density, weight);
        else
          weigh_body (body, s->density * body->volume, weight);
        return TRUE;
      }
  return gb_subject_switched_off (subject, s->body)
         || gb_blame (error, GB_ERROR_NAME, "weight.body", _ ("There is no body “%s” to weigh"),
                      s->body);
}

static gboolean
weigh (const GbSubject *subject, const GbItem *item, GbWeightEntry *weight, GError **error)
{
  Settings s;
  gb_params_read (&group, item->values, &s);
  *weight = (GbWeightEntry){ .item = item, .group = s.group };

  if (s.from == FROM_MASS)
    *weight = (GbWeightEntry){ item, s.group, s.mass, .centre = s.centre, .length = s.length };
  else if (s.from == FROM_SHELL || s.from == FROM_DECK)
    {
      weight->roles = s.from == FROM_SHELL ? GB_ROLE_SKIN : GB_ROLE_DECK;
      weigh_faces (gb_subject_mesh (subject), s.areal_density, weight);
    }
  else if (!weigh_named_body (subject, &s, weight, error))
    return FALSE;

  weight->margin = weight->mass * s.margin / 100;
  weight->mass += weight->margin;
  return TRUE;
}

/* Those that no weight has already weighed. Each is whole, with the part that its fin covers. */
static void
add_ballast_bodies (const GbSubject *subject, GArray *weights)
{
  for (guint i = 0; i < count_bodies (subject); i++)
    {
      const GbVesselBody *body = gb_vessel_body (subject->vessel, i);
      gboolean weighed = FALSE;
      for (guint k = 0; k < weights->len; k++)
        weighed |= g_array_index (weights, GbWeightEntry, k).body == i + 1;

      if (weighed || body->appendage.type != GB_APPENDAGE_BALLAST)
        continue;

      GbWeightEntry weight = { .item = body->item, .group = "ballast", .body = i + 1 };
      weigh_body (body, gb_item_get (body->item, "ballast.mass").number, &weight);
      weight.centre = gb_vec3 (body->appendage.centre.x, weight.centre.y, body->appendage.centre.z);
      g_array_append_val (weights, weight);
    }
}

GArray *
gb_weights_of (const GbSubject *subject, GError **error)
{
  g_autoptr (GArray) weights = g_array_new (FALSE, FALSE, sizeof (GbWeightEntry));
  g_autoptr (GPtrArray) items = gb_subject_items (subject, &gb_kind_weight);
  for (guint i = 0; i < items->len; i++)
    {
      GbWeightEntry weight;
      if (!weigh (subject, items->pdata[i], &weight, error))
        {
          gb_item_blame (items->pdata[i], error);
          return NULL;
        }
      g_array_append_val (weights, weight);
    }
  if (weights->len > 0)
    add_ballast_bodies (subject, weights);
  return g_steal_pointer (&weights);
}

gboolean
gb_weight_is_typed (const GbWeightEntry *weight)
{
  return weight->item->kind == &gb_kind_weight
         && g_str_equal (gb_item_get (weight->item, "weight.from").text, sources[FROM_MASS].name);
}

gboolean
gb_weight_is_ballast (const GbWeightEntry *weight)
{
  return g_ascii_strcasecmp (weight->group, "ballast") == 0;
}
