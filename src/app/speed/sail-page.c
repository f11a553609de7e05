/* The Sail page: her polar diagram and her sail plan. The parent has her own rig and crew, in the
 * same winds and on the same course. */

#include "app/speed/speed-page.h"
#include "base/i18n.h"
#include "drawing/plots/sail-plots.h"

#define ANGLES ((GbSteps){ 30, 180, 31 })

G_DECLARE_FINAL_TYPE (GbSailPage, gb_sail_page, GB, SAIL_PAGE, GbSpeedPage)

struct _GbSailPage
{
  GbSpeedPage parent_instance;
};

G_DEFINE_FINAL_TYPE (GbSailPage, gb_sail_page, GB_TYPE_SPEED_PAGE);

const GbPageInfo gb_page_sail = { "sail", N_ ("Sail"), gb_sail_page_get_type };

static void
report_boat (const GbSailBoat *boat, GbReport *report)
{
  gb_sail_report (boat, report);
  gb_report_add (report, &gb_rig_results, &boat->rig);
}

static GbPolar *
compute_parent (GbSpeedFindings *findings, const GbSailBoat *like, const GbProgress *progress)
{
  g_autoptr (GError) refusal = NULL;
  GbSailBoat boat;
  if (!gb_sail_boat_like (&findings->parent->subject, like, &boat, &refusal))
    {
      gb_speed_findings_lack_parent (findings, refusal);
      return NULL;
    }
  findings->parent_report = gb_report_new ();
  report_boat (&boat, findings->parent_report);
  return gb_polar_new (&boat, GB_POLAR_WINDS, ANGLES, progress, NULL);
}

static gboolean
compute (GbSpeedFindings *findings, const GbProgress *progress, GError **error)
{
  const GbSubject *subject = &findings->model->subject;
  GbSailBoat boat;
  if (!gb_sail_boat_of (subject, &boat, findings->report->warnings, error))
    return FALSE;
  findings->polar = gb_polar_new (&boat, GB_POLAR_WINDS, ANGLES, progress, error);
  if (!findings->polar)
    return FALSE;

  report_boat (&boat, findings->report);
  g_autoptr (GbPolar) parent = findings->parent ? compute_parent (findings, &boat, progress) : NULL;
  gb_speed_findings_add_plot (findings, _ ("Polar Diagram"),
                              gb_polar_diagram_new (findings->polar, parent, findings->units));
  gb_speed_findings_add_plot (findings, _ ("Sail Plan"),
                              gb_sail_plan_new (subject, &boat.rig, findings->units));
  g_ptr_array_add (findings->tables, gb_polar_best_table (findings->polar, parent));
  g_ptr_array_add (findings->tables, gb_polar_table (findings->polar));
  return TRUE;
}

static void
gb_sail_page_class_init (GbSailPageClass *class)
{
  GB_SPEED_PAGE_CLASS (class)->subject = N_ ("Sail");
  GB_SPEED_PAGE_CLASS (class)->compute = compute;
  GB_SPEED_PAGE_CLASS (class)->abreast = TRUE;
}

static void
gb_sail_page_init (GbSailPage *self)
{
}
