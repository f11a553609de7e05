/* The Power page: her propeller, and power, revolutions and fuel against speed. The parent has the
 * same machinery, with whatever is left open chosen to suit her. */

#include "analysis/speed.h"
#include "app/speed/speed-page.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/plots/power-plots.h"

G_DECLARE_FINAL_TYPE (GbPowerPage, gb_power_page, GB, POWER_PAGE, GbSpeedPage)

struct _GbPowerPage
{
  GbSpeedPage parent_instance;
};

G_DEFINE_FINAL_TYPE (GbPowerPage, gb_power_page, GB_TYPE_SPEED_PAGE);

const GbPageInfo gb_page_power = { "power", N_ ("Power"), gb_power_page_get_type };

static GbTable *
compute_parent (GbSpeedFindings *findings, const GbPower *like, const GbProgress *progress)
{
  g_autoptr (GError) refusal = NULL;
  GbResistanceCase test;
  GbPower power;
  if (!gb_resistance_case_like (&findings->parent->subject, &like->test, &test, &refusal)
      || !gb_power_compute (&test, findings->model->subject.values, like->resistance.speed,
                            progress, NULL, &power, &refusal))
    {
      gb_speed_findings_lack_parent (findings, refusal);
      return NULL;
    }
  findings->parent_report = gb_report_new ();
  gb_power_report (&power, findings->parent_report);
  return gb_power_curve (&power, gb_power_speeds (like), progress, NULL);
}

static gboolean
compute (GbSpeedFindings *findings, const GbProgress *progress, GError **error)
{
  const GbSubject *subject = &findings->model->subject;
  GbResistanceCase test;
  GbSpeed speed;
  GbPower power;
  if (!gb_resistance_case_of (subject, &test, error) || !gb_speed_of (subject, &speed, error)
      || !gb_power_compute (&test, subject->values, speed.speed, progress,
                            findings->report->warnings, &power, error))
    return FALSE;
  GbTable *curve = gb_power_curve (&power, gb_power_speeds (&power), progress, error);
  if (!curve)
    return FALSE;

  g_ptr_array_add (findings->tables, curve);
  gb_power_report (&power, findings->report);
  gb_resistance_warn (&test, &power.resistance, findings->report->warnings);
  findings->caption = gb_resistance_describe (&test, &power.resistance);

  g_autoptr (GbTable) parent =
      findings->parent ? compute_parent (findings, &power, progress) : NULL;
  g_autoptr (GPtrArray) plots = gb_power_plots_new (&power, curve, parent, findings->units);
  for (guint i = 0; i < plots->len; i++)
    gb_speed_findings_add_plot (findings,
                                i == 0               ? _ ("Power Curve")
                                : i + 1 < plots->len ? _ ("Propeller Speed")
                                                     : _ ("Fuel"),
                                gb_drawing_ref (plots->pdata[i]));
  return TRUE;
}

static void
gb_power_page_class_init (GbPowerPageClass *class)
{
  GB_SPEED_PAGE_CLASS (class)->subject = N_ ("Power");
  GB_SPEED_PAGE_CLASS (class)->compute = compute;
}

static void
gb_power_page_init (GbPowerPage *self)
{
}
