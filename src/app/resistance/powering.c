#include "app/resistance/powering.h"

#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"

GbPowering *
gb_powering_new (GbModel *model, GbModel *parent, GbUnits units)
{
  GbPowering *powering = g_new0 (GbPowering, 1);
  powering->model = gb_model_ref (model);
  powering->parent = parent ? gb_model_ref (parent) : NULL;
  powering->units = units;
  return powering;
}

void
gb_powering_free (GbPowering *powering)
{
  gb_model_unref (powering->model);
  g_clear_pointer (&powering->parent, gb_model_unref);
  gb_report_free (powering->report);
  gb_report_free (powering->parent_report);
  g_clear_error (&powering->error);
  g_free (powering->method);
  gb_table_free (powering->curve);
  for (guint i = 0; i < G_N_ELEMENTS (powering->plots); i++)
    g_clear_pointer (&powering->plots[i], gb_drawing_unref);
  g_free (powering);
}

static GbReport *
report_at (const GbResistanceCase *test, double speed, const GbProgress *progress, char **method,
           GError **error)
{
  GbReport *report = gb_report_new ();
  GbResistance resistance;
  if (gb_resistance_at (test, speed, progress, report->warnings, &resistance, error))
    {
      gb_resistance_report (test, &resistance, report);
      if (method)
        *method = gb_resistance_describe (test, &resistance);
    }
  gb_report_add (report, &gb_particulars_results, &test->particulars);
  return report;
}

static GbTable *
compute_parent (GbPowering *powering, const GbResistanceCase *like, double speed,
                const GbProgress *progress)
{
  GbSteps speeds = gb_resistance_speeds (like, speed);
  g_autoptr (GError) refusal = NULL;
  GbResistanceCase test;
  if (!gb_resistance_case_like (&powering->parent->subject, like, &test, &refusal))
    {
      gb_warn (powering->report->warnings, _ ("The parent is not shown. %s"), refusal->message);
      return NULL;
    }
  powering->parent_report = report_at (&test, speed, progress, NULL, NULL);
  return gb_resistance_curve (&test, speeds, progress, NULL);
}

GbPowering *
gb_powering_compute (const GbPowering *request, const GbProgress *progress, GError **error)
{
  const GbSubject *subject = &request->model->subject;
  GbResistanceCase test;
  GbSpeed speed;
  if (!gb_resistance_case_of (subject, &test, error) || !gb_speed_of (subject, &speed, error))
    return NULL;

  g_autoptr (GbPowering) powering =
      gb_powering_new (request->model, request->parent, request->units);
  powering->report = report_at (&test, speed.speed, progress, &powering->method, &powering->error);
  powering->curve =
      gb_resistance_curve (&test, gb_resistance_speeds (&test, speed.speed), progress, error);
  if (!powering->curve)
    return NULL;

  g_autoptr (GbTable) parent =
      request->parent ? compute_parent (powering, &test, speed.speed, progress) : NULL;
  for (GbResistanceShow show = GB_SHOW_RESISTANCE; show <= GB_SHOW_TRIM; show++)
    powering->plots[show] =
        gb_resistance_plot_new (show, powering->curve, parent, speed.speed, request->units);
  return g_steal_pointer (&powering);
}
