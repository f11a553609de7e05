#include "design/compare-settings.h"

#include "base/i18n.h"

static const GbChoice alignments[] = {
  [GB_ALIGN_ORIGIN] = { "origin", N_ ("At x = 0") },
  [GB_ALIGN_STERN] = { "stern", N_ ("At the stern") },
  [GB_ALIGN_AMIDSHIPS] = { "amidships", N_ ("Amidships") },
  [GB_ALIGN_BOW] = { "bow", N_ ("At the bow") },
  [GB_ALIGN_LENGTH] = { "length", N_ ("Scaled to one length") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "compare.align", .label = N_ ("Align"), .quantity = GB_CHOICE,
    .help = N_ ("Where the parent’s waterline is laid on this hull’s; the baselines always agree"),
    .offset = offsetof (GbCompareSettings, align), .choices = alignments },
  { .name = "compare.split", .label = N_ ("Split body plan"), .quantity = GB_FLAG,
    .help = N_ ("The parent on the left and this hull on the right, instead of one over the other"),
    .offset = offsetof (GbCompareSettings, split), .max = 1 },
  { .name = "compare.show", .label = N_ ("Also compare"), .quantity = GB_TEXT,
    .help = N_ ("Any results or expressions to add to the table, such as gm, rt/displacement"),
    .offset = offsetof (GbCompareSettings, show) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Overlay"),
                                    .page = "compare differences",
                                    GB_PARAMS (params) };

const GbParamGroup *const gb_compare_settings[] = { &group, NULL };

GbCompareSettings
gb_compare_settings_read (const GbValues *values)
{
  GbCompareSettings settings;
  gb_params_read (&group, values, &settings);
  return settings;
}
