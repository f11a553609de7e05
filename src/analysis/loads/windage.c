#include "analysis/loads/windage.h"

#include "base/i18n.h"

#define AT(field) .offset = offsetof (GbSideArea, field)

/* clang-format off */
static const GbParam params[] = {
  { .name = "windage.area", .label = N_ ("Side area"), .quantity = GB_AREA,
    .help = N_ ("Seen from abeam, beyond the outline of the vessel’s own bodies"),
    AT (area), .min = 0, .max = 1e6, .lo = 0, .hi = 1, .per = "awp", .scale = { 1, 0, 1 } },
  { .name = "windage.x", .label = N_ ("Centre, x"), .quantity = GB_LENGTH,
    .help = N_ ("Of that area, forward"), AT (x), .min = -1e4, .max = 1e4, .lo = -0.6, .hi = 0.6,
    .per = "loa", .around = "lcb", .scale = GB_AT_X },
  { .name = "windage.z", .label = N_ ("Centre, z"), .quantity = GB_LENGTH,
    .help = N_ ("Of that area, above the baseline"), AT (z), .min = -1000, .max = 1000, .lo = 0.5,
    .hi = 4, .per = "depth", .scale = GB_AT_Z },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Windage"), .page = "loads", GB_PARAMS (params) };

static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox bounds = subject->hull->bounds;
  GbVec3 size = gb_box_size (bounds);
  gb_values_set (values, "windage.area", GB_NUMBER (gb_number_round_step (size.x * size.z / 20)));
  gb_values_set (values, "windage.x", GB_NUMBER (gb_box_centre (bounds).x));
  gb_values_set (values, "windage.z", GB_NUMBER (bounds.max.z + size.z / 4));
}

const GbKind gb_kind_windage = {
  .name = "windage",
  .label = N_ ("Windage"),
  .help = N_ ("A side area that is not drawn, such as deck cargo, for the weather criterion"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .suit = suit,
};

GArray *
gb_windages_of (const GbSubject *subject)
{
  GArray *windages = g_array_new (FALSE, FALSE, sizeof (GbWindage));
  g_autoptr (GPtrArray) items = gb_subject_items (subject, &gb_kind_windage);
  for (guint i = 0; i < items->len; i++)
    {
      GbWindage windage = { items->pdata[i] };
      gb_params_read (&group, windage.item->values, &windage.side);
      g_array_append_val (windages, windage);
    }
  return windages;
}
