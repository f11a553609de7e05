#include "families/size.h"

#include "base/i18n.h"

const char *const gb_size_names[3] = { "main.length", "main.beam", "main.depth" };

void
gb_size_describe (GbSchema *schema, GbVec3 size)
{
  /* clang-format off */
  const GbParam params[] = {
    { .name = gb_size_names[0], .label = N_ ("Length"), .quantity = GB_LENGTH,
      .help = N_ ("Sets the size lengthwise; the details scale with it"),
      .fallback = size.x, .min = 0.1, .max = 1000, .lo = 0.4 * size.x, .hi = 2.5 * size.x },
    { .name = gb_size_names[1], .label = N_ ("Beam"), .quantity = GB_LENGTH,
      .help = N_ ("Sets the size athwartships; the details scale with it"),
      .fallback = size.y, .min = 0.02, .max = 200, .lo = 0.4 * size.y, .hi = 2 * size.y },
    { .name = gb_size_names[2], .label = N_ ("Depth"), .quantity = GB_LENGTH,
      .help = N_ ("Sets the size upwards from the baseline; the details scale with it"),
      .fallback = size.z, .min = 0.01, .max = 100, .lo = 0.4 * size.z, .hi = 2 * size.z },
  };
  /* clang-format on */
  gb_schema_add_copy (schema, &(GbParamGroup){ .label = N_ ("Main dimensions"),
                                               .page = "shape stability loads conditions curves",
                                               GB_PARAMS (params) });
}

GbVec3
gb_size_read (const GbValues *values, GbVec3 fallback)
{
  double size[3] = { fallback.x, fallback.y, fallback.z };
  for (guint i = 0; i < 3; i++)
    {
      double given = gb_values_get (values, gb_size_names[i]).number;
      if (gb_is_set (given))
        size[i] = given;
    }
  return gb_vec3 (size[0], size[1], size[2]);
}
