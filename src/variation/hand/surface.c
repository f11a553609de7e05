/* Turns a mesh into strakes, which have smooth lines, can be faired, and export as surfaces. */

#include "analysis/analysis.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/fit/resurface.h"
#include "variation/hand/hand.h"

#define HOPELESS 1e-3 /* of the length: an rms distance at which it is another hull */

/* clang-format off */
static const GbParam params[] = {
  { .name = "surface.tolerance", .label = N_("Tolerance"), .quantity = GB_THICKNESS,
    .help = N_("The rms distance from the mesh to aim for; a looser one gives a smoother surface"),
    .fallback = 0.005, .min = 1e-6, .max = 2, .per = "loa", .lo = 1e-5, .hi = 5e-4 },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Surface"), GB_PARAMS (params) };

static double
volume_below (const GbHull *hull, double z)
{
  GbImmersion immersion = { 0 };
  gb_immersion_compute (hull->mesh, gb_plane_level (z), &immersion, NULL);
  return immersion.volume;
}

static void
report (const GbAfloat *afloat, const GbHull *smooth, GbMisfit misfit, GPtrArray *warnings)
{
  double before = volume_below (afloat->hull, afloat->draft);
  double change = before > 0 ? volume_below (smooth, afloat->draft) / before - 1 : 0;
  gb_warn (warnings,
           _ ("The strakes lie %s rms from the mesh, and %s at most, near x = %s and z = %s. The "
              "displacement changes by %s %%"),
           gb_quantity_format (misfit.rms, GB_THICKNESS, (GbUnits){ 0 }).text,
           gb_quantity_format (misfit.greatest, GB_THICKNESS, (GbUnits){ 0 }).text,
           gb_quantity_brief (misfit.greatest_at.x, GB_LENGTH).text,
           gb_quantity_brief (misfit.greatest_at.z, GB_LENGTH).text,
           gb_number_fixed (100 * change, 3).text);

  change = gb_mesh_volume (smooth->mesh) / gb_mesh_volume (afloat->hull->mesh) - 1;
  if (fabs (change) > 0.005)
    gb_warn (
        warnings,
        _ ("The deck is now flat from sheer to sheer, which changes the enclosed volume by %s %%"),
        gb_number_fixed (100 * change, 1).text);
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  if (afloat->hull->strakes->len > 0)
    {
      gb_warn (warnings, _ ("The hull has strakes already, so this has no effect"));
      return TRUE;
    }

  GbMisfit misfit;
  double tolerance = gb_param_get (&params[0], edit->values).number;
  g_autoptr (GbHull) smooth = gb_hull_new_resurfaced (afloat->hull, tolerance, &misfit, error);
  if (!smooth)
    return FALSE;
  if (misfit.rms > fmax (tolerance, HOPELESS * gb_box_size (smooth->bounds).x))
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("Strakes come no nearer to this mesh than %s rms. Fins and rudders must be "
                       "bodies of their own"),
                    gb_quantity_format (misfit.rms, GB_THICKNESS, (GbUnits){ 0 }).text);

  report (afloat, smooth, misfit, warnings);
  if (misfit.rms > tolerance)
    gb_warn (warnings, _ ("The tolerance could not be met"));
  gb_hull_unref (afloat->hull);
  afloat->hull = g_steal_pointer (&smooth);
  return TRUE;
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  double length = gb_box_size (subject->hull->bounds).x;
  gb_values_set (values, params[0].name, GB_NUMBER (gb_number_round_step (2.5e-5 * length)));
}

const GbEditKind gb_edit_surface = {
  .kind = { .name = "surface",
            .label = N_ ("Surface"),
            .help = N_ ("Lays smooth strakes through an imported mesh, meeting at its chines"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .suit = suit },
  .apply = apply,
};
