/* Wigley's parabolic hull, y = B/2 (1 - ξ²)(1 - ζ²), wall-sided above its design waterline. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/family.h"
#include "families/size.h"
#include "geometry/loft.h"

/* Finer than the usual grid, since this is the hull that other figures are checked against. */
#define ROWS 161
#define WET_COLUMNS 64
#define DRY_COLUMNS 6

static const GbVec3 default_size = { 100, 10, 10 };

/* clang-format off */
static const GbParam params[] = {
  { .name = "form.draft", .label = N_ ("Design draught"), .quantity = GB_LENGTH,
    .help = N_ ("Height at which the parabolic sections become upright (T)"),
    .fallback = 6.25, .min = 0.001, .max = 100, .lo = 1, .hi = 9.5, .scale = GB_UP },
  { .name = "deck.camber", .label = N_ ("Deck camber"), .quantity = GB_LENGTH,
    .help = N_ ("Height of the deck’s crown above its edge, amidships"),
    .max = 20, .lo = 0, .hi = 0.6, .scale = GB_UP },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Form"), GB_PARAMS (params) };

static void
describe (const GbValues *values, GbSchema *schema)
{
  gb_size_describe (schema, default_size);
  gb_schema_add (schema, &group);
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  GbVec3 size = gb_size_read (source->values, default_size);
  double draft = gb_param_get (&params[0], source->values).number;
  if (draft >= size.z)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "form.draft main.depth",
                    _ ("The design waterline must lie below the deck"));
      return NULL;
    }

  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, WET_COLUMNS + DRY_COLUMNS + 1);
  for (guint j = 0; j < loft->v.n; j++)
    {
      /* Above the waterline the columns spread out gradually, which keeps the surface flat there.
       */
      double dry = j > WET_COLUMNS ? (double) (j - WET_COLUMNS) / DRY_COLUMNS : 0;
      double wet = fmin ((double) j / WET_COLUMNS, 1);
      double z = draft * wet + (size.z - draft) * dry * dry;
      loft->v.at[j] = z / size.z;

      for (guint i = 0; i < ROWS; i++)
        {
          double u = loft->u.at[i];
          gb_loft_row (loft, i)[j] =
              gb_vec3 (size.x * u, size.y / 2 * 4 * u * (1 - u) * wet * (2 - wet), z);
        }
    }
  loft->deck_round = gb_param_get (&params[1], source->values).number / pow (size.y / 2, 2);
  return gb_loft_finish (loft, draft, error);
}

static void
guide (const GbSource *source, const GbHull *hull, GArray *guides)
{
  double middle = gb_box_centre (hull->bounds).x;
  gb_guides_add_dimension (guides, "form.draft", GB_VIEW_PROFILE, gb_vec3 (middle, 0, 0),
                           gb_vec3 (middle, 0, hull->draft), gb_vec3 (0, 0, 1), 1);
}

const GbFamily gb_family_wigley = {
  .name = "wigley",
  .label = N_ ("Wigley hull"),
  .describe = describe,
  .build = build,
  .guide = guide,
};
