#include "design/exchange-settings.h"

#include "base/i18n.h"

#define AT(field) .offset = offsetof (GbExchangeSettings, field)

/* clang-format off */
static const GbParam params[] = {
  { .name = "export.tolerance", .label = N_ ("Tolerance of the surfaces"), .quantity = GB_THICKNESS,
    .help = N_ ("How far IGES and STEP may lie from the hull; a wider one gives fewer control points"),
    AT (tolerance), .optional = TRUE, .min = 1e-6, .max = 0.1, .lo = 1e-5, .hi = 0.005 },
  { .name = "cfd.half", .label = N_ ("Port half only"), .quantity = GB_FLAG,
    .help = N_ ("It is closed by a patch named “symmetry”"), AT (half), .max = 1 },
  { .name = "cfd.scale", .label = N_ ("Scale for the solver, 1 to"), .quantity = GB_RATIO,
    .help = N_ ("To match a model that was towed"), AT (scale), .fallback = 1, .min = 0.001,
    .max = 10000, .lo = 1, .hi = 100 },
  { .name = "cfd.heel", .label = N_ ("Heel for the solver"), .quantity = GB_ANGLE,
    .help = N_ ("To starboard, about the centreline of her waterplane; her draught and trim are her "
                "own"),
    AT (heel), .min = -90, .max = 90, .lo = -40, .hi = 40 },
  { .name = "cfd.edge", .label = N_ ("Longest edge of a facet"), .quantity = GB_LENGTH,
    .help = N_ ("At full size. Longer edges are halved until none is left"), AT (edge),
    .optional = TRUE, .min = 0.0005, .max = 100, .per = "loa", .lo = 0.003, .hi = 0.05 },
};
/* clang-format on */

const GbParamGroup gb_exchange_params = { .label = N_ ("CAD and flow solvers"),
                                          .page = "export",
                                          GB_PARAMS (params) };

GbExchangeSettings
gb_exchange_settings_read (const GbValues *values)
{
  GbExchangeSettings settings;
  gb_params_read (&gb_exchange_params, values, &settings);
  return settings;
}
