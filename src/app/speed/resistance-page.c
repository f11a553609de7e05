/* The Resistance page: resistance and effective power against speed, and every figure behind them.
 * The parent has her own particulars, but the same speed, water and method. */

#include "analysis/speed.h"
#include "app/speed/speed-page.h"
#include "base/i18n.h"
#include "drawing/plots/resistance-plots.h"

G_DECLARE_FINAL_TYPE (GbResistancePage, gb_resistance_page, GB, RESISTANCE_PAGE, GbSpeedPage)

struct _GbResistancePage
{
  GbSpeedPage parent_instance;
};

G_DEFINE_FINAL_TYPE (GbResistancePage, gb_resistance_page, GB_TYPE_SPEED_PAGE);

const GbPageInfo gb_page_resistance = { "resistance", N_ ("Resistance"),
                                        gb_resistance_page_get_type };

static void
report_at (const GbResistanceCase *test, double speed, const GbProgress *progress, GbReport *report,
           char **method, GError **error)
{
  GbResistance resistance;
  if (gb_resistance_at (test, speed, progress, report->warnings, &resistance, error))
    {
      gb_resistance_report (test, &resistance, report);
      if (method)
        *method = gb_resistance_describe (test, &resistance);
    }
  gb_report_add (report, &gb_particulars_results, &test->particulars);
}

static GbTable *
compute_parent (GbSpeedFindings *findings, const GbResistanceCase *like, double speed,
                const GbProgress *progress)
{
  g_autoptr (GError) refusal = NULL;
  GbResistanceCase test;
  if (!gb_resistance_case_like (&findings->parent->subject, like, &test, &refusal))
    {
      gb_speed_findings_lack_parent (findings, refusal);
      return NULL;
    }
  findings->parent_report = gb_report_new ();
  report_at (&test, speed, progress, findings->parent_report, NULL, NULL);
  return gb_resistance_curve (&test, gb_resistance_speeds (like, speed), progress, NULL);
}

static gboolean
compute (GbSpeedFindings *findings, const GbProgress *progress, GError **error)
{
  const GbSubject *subject = &findings->model->subject;
  GbResistanceCase test;
  GbSpeed speed;
  if (!gb_resistance_case_of (subject, &test, error) || !gb_speed_of (subject, &speed, error))
    return FALSE;

  report_at (&test, speed.speed, progress, findings->report, &findings->caption, &findings->error);
  GbTable *curve =
      gb_resistance_curve (&test, gb_resistance_speeds (&test, speed.speed), progress, error);
  if (!curve)
    return FALSE;
  g_ptr_array_add (findings->tables, curve);

  const char *titles[] = { _ ("Resistance Curve"), _ ("Effective Power"), _ ("Running Trim") };
  g_autoptr (GbTable) parent =
      findings->parent ? compute_parent (findings, &test, speed.speed, progress) : NULL;
  for (GbResistanceShow show = GB_SHOW_RESISTANCE; show <= GB_SHOW_TRIM; show++)
    gb_speed_findings_add_plot (
        findings, titles[show],
        gb_resistance_plot_new (show, curve, parent, speed.speed, findings->units));
  return TRUE;
}

static void
gb_resistance_page_class_init (GbResistancePageClass *class)
{
  GB_SPEED_PAGE_CLASS (class)->subject = N_ ("Resistance");
  GB_SPEED_PAGE_CLASS (class)->compute = compute;
}

static void
gb_resistance_page_init (GbResistancePage *self)
{
}
