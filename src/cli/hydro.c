#include "base/i18n.h"
#include "cli/command.h"

static GbTable *
tabulate_sac (const GbSac *sac)
{
  GbTable *table = gb_table_new (_ ("Sectional areas"));
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "area", _ ("Area"), GB_AREA);
  for (guint i = 0; i < GB_SAC_POINTS; i += (GB_SAC_POINTS - 1) / 20)
    gb_table_add_numbers (table, (double[]){ gb_sac_x (sac, i), sac->area[i] });
  return table;
}

static gboolean
hydro (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build_trimmed (run, error);
  if (!model)
    return FALSE;

  g_autoptr (GbReport) report = gb_report_new ();
  gb_report_add_upright (report, &model->subject);
  gb_run_add_report (run, report);

  if (model->subject.vessel->bodies->len > 0)
    {
      g_autoptr (GbTable) bodies = gb_vessel_tabulate (model->subject.vessel);
      gb_run_add_table (run, "bodies", bodies);
    }

  if (gb_run_option (run, "sac"))
    {
      g_autoptr (GbTable) sac = tabulate_sac (&model->subject.hydro.sac);
      gb_run_add_table (run, "sac", sac);
    }
  return TRUE;
}

const GbCommand gb_command_hydro = {
  .name = "hydro",
  .summary = N_ ("Give the upright hydrostatics"),
  .options = (const GbOption[]){ { "sac", NULL, N_ ("Add the sectional area curve") },
                                 GB_OPTION_TRIM,
                                 { 0 } },
  .run = hydro,
};
