#include "analysis/loads/opening.h"

#include "base/i18n.h"

typedef struct
{
  GbVec3 point;
  gboolean pair;
} Settings;

#define AT(field) .offset = offsetof (Settings, field)

/* clang-format off */
static const GbParam params[] = {
  { .name = "opening.x", .label = N_ ("Position, x"), .quantity = GB_LENGTH,
    .help = N_ ("Of the point of its rim that goes under first"), AT (point.x), .min = -1e4,
    .max = 1e4, .lo = -0.6, .hi = 0.6, .per = "loa", .around = "lcb", .scale = GB_AT_X },
  { .name = "opening.y", .label = N_ ("Position, y"), .quantity = GB_LENGTH,
    .help = N_ ("How far that point lies to port"), AT (point.y), .min = -1000, .max = 1000,
    .lo = -0.5, .hi = 0.5, .per = "beam", .scale = GB_AT_Y },
  { .name = "opening.z", .label = N_ ("Position, z"), .quantity = GB_LENGTH,
    .help = N_ ("Its height above the baseline"), AT (point.z), .min = -1000, .max = 1000,
    .lo = 0, .hi = 2.5, .per = "depth", .scale = GB_AT_Z },
  { .name = "opening.pair", .label = N_ ("Both sides"), .quantity = GB_FLAG,
    .help = N_ ("There is another at its mirror image"), AT (pair) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Opening"), .page = "loads", GB_PARAMS (params) };

static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox bounds = subject->hull->bounds;
  gb_values_set (values, "opening.x", GB_NUMBER (gb_box_centre (bounds).x));
  gb_values_set (values, "opening.y", GB_NUMBER (bounds.min.y / 2));
  gb_values_set (values, "opening.z", GB_NUMBER (bounds.max.z));
}

const GbKind gb_kind_opening = {
  .name = "opening",
  .label = N_ ("Opening"),
  .help = N_ ("A hatch, a door or a vent that cannot be closed, which sets the flooding angle"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .suit = suit,
};

GArray *
gb_openings_of (const GbSubject *subject)
{
  GArray *openings = g_array_new (FALSE, FALSE, sizeof (GbOpening));
  g_autoptr (GPtrArray) items = gb_subject_items (subject, &gb_kind_opening);
  for (guint i = 0; i < items->len; i++)
    {
      const GbItem *item = items->pdata[i];
      Settings s;
      gb_params_read (&group, item->values, &s);
      GbOpening both[] = { { item, s.point }, { item, gb_vec3_mirror (s.point) } };
      g_array_append_vals (openings, both, s.pair ? 2 : 1);
    }
  return openings;
}
