#include "analysis/afloat/lateral.h"

#include "analysis/afloat/profile.h"
#include "base/i18n.h"

static const GbResult results[] = {
  { "lateral_area", N_ ("Lateral area"),
    N_ ("Area of the underwater profile, with keel and rudder; what is hidden counts once"),
    GB_AREA, offsetof (GbSideArea, area) },
  { "lateral_x", N_ ("Lateral centre, forward"), N_ ("The x of that area’s centroid"), GB_LENGTH,
    offsetof (GbSideArea, x) },
  { "lateral_z", N_ ("Lateral centre, up"),
    N_ ("Height of that area’s centroid above the baseline"), GB_LENGTH, offsetof (GbSideArea, z) },
};

static const GbResultGroup group = { N_ ("Lateral plane"), GB_RESULTS (results) };

static gboolean
run (const GbSubject *subject, const GbProgress *progress, GbReport *report, GError **error)
{
  g_autoptr (GbProfile) profile = gb_profile_new (gb_subject_mesh (subject));
  GbSideArea below = gb_profile_below (profile, subject->hydro.water);
  gb_report_add (report, &group, &below);
  return TRUE;
}

const GbAnalysis gb_analysis_lateral = {
  .name = "lateral",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &group, NULL },
  .run = run,
};
