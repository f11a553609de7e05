#include "formats/export/planking.h"

#include "analysis/planking/planking.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/pad.h"
#include "formats/dxf.h"
#include "formats/table-file.h"

static GbPlanking *
lay_planks (const GbExportJob *job, GError **error)
{
  GbPlanking *planking = gb_planking_new (job->hull, job->model->subject.values, error);
  if (planking)
    gb_warnings_merge (job->warnings, planking->warnings);
  return planking;
}

/* The schedule comes first, so that a program finds it at the top of the file. */
static GPtrArray *
tabulate (const GbExportJob *job, GError **error)
{
  g_autoptr (GbPlanking) planking = lay_planks (job, error);
  if (!planking)
    return NULL;

  GbTable *section = gb_table_new (_ ("Plank"));
  g_autofree double *figures = g_new (double, gb_plank_results.n_results);
  for (guint i = 0; i < gb_plank_results.n_results; i++)
    {
      const GbResult *result = &gb_plank_results.results[i];
      figures[gb_table_add_column (section, result->name, _ (result->label), result->quantity)] =
          gb_result_get (result, &planking->section);
    }
  gb_table_add_numbers (section, figures);

  GPtrArray *tables = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_table_free);
  g_ptr_array_add (tables, gb_planking_tabulate (planking));
  g_ptr_array_add (tables, section);
  return tables;
}

static gboolean
write_schedule (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GPtrArray) tables = tabulate (job, error);
  return tables
         && gb_tables_save ((const GbTable *const *) tables->pdata, tables->len, job->units, path,
                            error);
}

static GPtrArray *
print_schedule (const GbExportJob *job, GError **error)
{
  g_autoptr (GPtrArray) tables = tabulate (job, error);
  return tables ? gb_table_sheets_new ((const GbTable *const *) tables->pdata, tables->len,
                                       job->units, job->title, job->paper)
                : NULL;
}

/* Each plank's farther edge is on a layer of its own. */
static gboolean
write_edges (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbPlanking) planking = lay_planks (job, error);
  if (!planking)
    return FALSE;

  guint n = planking->planks->len;
  g_autofree GbDxfLayer *layers = g_new (GbDxfLayer, n + 1);
  g_autofree GbText *names = g_new (GbText, n);
  layers[0] = (GbDxfLayer){ "OUTLINE", GB_PEN (.ink = GB_INK_TEXT), planking->rims };
  for (guint i = 0; i < n; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      GbInk ink = plank->max_stress > planking->section.allowable ? GB_INK_BAD : GB_INK_GOOD;
      g_snprintf (names[i].text, sizeof names[i].text, "PLANK_%03u", i + 1);
      layers[i + 1] = (GbDxfLayer){ names[i].text, GB_PEN (.ink = ink), plank->edge };
    }
  return gb_dxf_save_polylines (layers, n + 1, planking->skin->length, job->settings.unit, path,
                                error);
}

/* clang-format off */
const GbExport gb_export_plank_schedule = {
  .name = "planks",
  .label = N_("Plank schedule"),
  .help = N_("Each plank’s length, curvature, twist and forming stress"),
  .extensions = GB_EXTENSIONS (".csv", ".xlsx", ".pdf", ".tsv"),
  .settings = "export.unit export.paper",
  .write = write_schedule,
  .sheets = print_schedule,
};

const GbExport gb_export_plank_edges = {
  .name = "plank-edges",
  .label = N_("Plank edges"),
  .help = N_("The seams of the port side’s planks, in three dimensions"),
  .extensions = GB_EXTENSIONS (".dxf"),
  .settings = "export.unit",
  .write = write_edges,
};
/* clang-format on */
