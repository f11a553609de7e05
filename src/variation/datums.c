/* The standing edit at the foot of the stack. It leaves the surface alone, and lays the datums on
 * the source, from where the edits above carry them. */

#include "base/error.h"
#include "base/i18n.h"
#include "variation/edit.h"

#define DATUM(field)                                                                               \
  .name = "datum." #field, .quantity = GB_LENGTH, .offset = offsetof (GbDatums, field)

/* clang-format off */
static const GbParam params[] = {
  { DATUM (draft), .label = N_ ("Design waterline"), .optional = TRUE, .replaces = "datum.vary_afloat",
    .help = N_ ("The design draught: the waterline that her datums, edits and targets are taken at, before any edit"),
    .follows = "draft_design", .min = -1000, .max = 1000, .per = "depth", .lo = 0.03, .hi = 0.8,
    .scale = GB_UP },
  { DATUM (trim), .label = N_ ("Design trim"),
    .help = N_ ("How much deeper that waterline is at the aft perpendicular than at the forward one"),
    .min = -100, .max = 100, .per = "lwl", .lo = -0.03, .hi = 0.05, .scale = GB_UP },
  { DATUM (ap), .label = N_ ("Aft perpendicular"), .optional = TRUE, .follows = "ap",
    .help = N_ ("Its x before any edit; unless given, her own station 0 or the design waterline’s end"),
    .min = -5000, .max = 5000, .around = "lwl_aft", .per = "lwl", .lo = -0.1, .hi = 0.15,
    .scale = GB_ALONG },
  { DATUM (fp), .label = N_ ("Forward perpendicular"), .optional = TRUE, .follows = "fp",
    .help = N_ ("Its x before any edit; unless given, her own last station or the design waterline’s end"),
    .min = -5000, .max = 5000, .around = "lwl_aft", .per = "lwl", .lo = 0.85, .hi = 1.1,
    .scale = GB_ALONG },
  { DATUM (baseline), .label = N_ ("Baseline"), .optional = TRUE,
    .help = N_ ("The z from which the moulded depth, the draughts at her ends and Cb on Lpp are counted"),
    .min = -1000, .max = 1000, .per = "depth", .lo = -0.2, .hi = 0.2, .scale = GB_UP },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Datums"), GB_PARAMS (params) };

static gboolean
check (const GbDatums *datums, const GbHull *hull, GError **error)
{
  GbDatums settled = *datums;
  settled.trim = 0;
  if (gb_is_set (datums->ap) || gb_is_set (datums->fp))
    gb_datums_settle (&settled, hull->mesh);

  double middle = (settled.ap + settled.fp) / 2;
  if (settled.ap >= settled.fp)
    return gb_blame (error, GB_ERROR_CONFLICT, "datum.ap datum.fp",
                     _ ("The aft perpendicular, at %s, must lie abaft the forward one, at %s"),
                     gb_quantity_brief (settled.ap, GB_LENGTH).text,
                     gb_quantity_brief (settled.fp, GB_LENGTH).text);
  if (middle <= hull->bounds.min.x || middle >= hull->bounds.max.x)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "datum.ap datum.fp",
        _ ("These perpendiculars put amidships outside the hull, which runs from %s to %s"),
        gb_quantity_brief (hull->bounds.min.x, GB_LENGTH).text,
        gb_quantity_brief (hull->bounds.max.x, GB_LENGTH).text);
  if (datums->baseline >= datums->draft)
    return gb_blame (error, GB_ERROR_CONFLICT, "datum.baseline datum.draft",
                     _ ("The baseline must lie below the design waterline, which is at %s"),
                     gb_quantity_brief (datums->draft, GB_LENGTH).text);
  return TRUE;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  GbDatums given;
  GbDatums datums = gb_datums_of (afloat->hull);
  gb_params_read (&group, edit->values, &given);
  if (given.draft <= afloat->hull->bounds.min.z)
    return gb_blame (error, GB_ERROR_DRY, "datum.draft",
                     _ ("The design waterline must lie above her lowest point, which is at %s"),
                     gb_quantity_brief (afloat->hull->bounds.min.z, GB_LENGTH).text);

  datums = (GbDatums){ gb_is_set (given.ap) ? given.ap : datums.ap,
                       gb_is_set (given.fp) ? given.fp : datums.fp, given.baseline,
                       gb_is_set (given.draft) ? given.draft : datums.draft, given.trim };
  if (!check (&datums, afloat->hull, error))
    return FALSE;

  /* A trim is stated between the perpendiculars, which must then stay with their stations. */
  if (datums.trim != 0)
    gb_datums_settle (&datums, afloat->hull->mesh);
  *afloat = gb_afloat_on_datums (afloat->hull, &datums);
  return TRUE;
}

const GbEditKind gb_edit_datums = {
  .kind = { .name = "datum",
            .label = N_ ("Datums"),
            .help = N_ ("Her perpendiculars, baseline and design waterline"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .standing = TRUE },
  .apply = apply,
};
