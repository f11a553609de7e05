#include "app/planking/parts-views.h"

#include "app/planking/planking-views.h"
#include "app/scene/hull-scene.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/building/part-plan.h"
#include "formats/export/parts.h"
#include "formats/export/places.h"
#include "formats/findings.h"

static const GbSceneColour ruling_colour = { 0.08F, 0.09F, 0.12F, 0.5F };

void
gb_parts_views_free (GbPartsViews *views)
{
  g_clear_pointer (&views->drawing, gb_drawing_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->list, gb_table_free);
  g_clear_pointer (&views->details, g_ptr_array_unref);
  g_clear_pointer (&views->warnings, g_ptr_array_unref);
  g_free (views->summary);
  g_free (views);
}

static GbPartsViews *
views_new (GbExportTask *task, const GbProgress *progress)
{
  GbPartsViews *views = g_new0 (GbPartsViews, 1);
  task->job.progress = progress;
  views->units = task->job.units;
  views->units.local = TRUE;
  views->details = gb_tables_new ();
  views->warnings = g_ptr_array_ref (task->job.warnings);
  return views;
}

static GbScene *
panel_scene_new (const GbModel *model, const GbPanels *panels, const GbLines *lines)
{
  GbScene *scene = gb_scene_new (model->subject.hull->bounds);
  gb_scene_set_legend (
      scene, &(GbLegend){ GB_RAMP_LIMIT, 0, GB_OVERLOADED, _ ("Strain"), "0", "", _ ("Too much") });
  for (guint i = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *panel = gb_panels_at (panels, i);
      if (i == 0 || panel->skin != panel[-1].skin)
        gb_scene_add_loading (scene, panel->skin, panel->strain, panels->allowable_strain,
                              !panel->transom);
    }
  gb_scene_add_outlines (scene, lines);

  g_autoptr (GPtrArray) rulings = gb_model_rulings (model);
  gb_scene_add_lines (scene, rulings, ruling_colour, 1, TRUE);
  return scene;
}

gpointer
gb_parts_views_of_panels (gpointer input, const GbProgress *progress, GError **error)
{
  GbExportTask *task = input;
  const GbExportJob *job = &task->job;
  g_autoptr (GbPartsViews) views = views_new (task, progress);
  g_autoptr (GbPanels) panels =
      gb_panels_new (job->hull, task->model->subject.values, progress, error);
  if (panels)
    gb_warnings_merge (job->warnings, panels->warnings);
  g_autoptr (GPtrArray) parts = panels ? gb_export_panel_parts (job, panels, error) : NULL;
  if (!parts)
    return NULL;

  g_autoptr (GbLines) lines = gb_model_lines_in (task->model, job->units.system);
  views->drawing = gb_panel_plan_new (panels, lines->grid, views->units);
  views->scene = panel_scene_new (task->model, panels, lines);
  views->list = gb_panels_tabulate (panels);
  for (guint i = 0, k = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *panel = gb_panels_at (panels, i);
      const GbFlatPart *part = k < parts->len ? parts->pdata[k] : NULL;
      g_autoptr (GbTable) offsets =
          part && g_str_equal (part->name, panel->name)
              ? gb_flat_part_offsets (parts->pdata[k++], gb_export_pitch (job))
              : NULL;
      g_ptr_array_add (views->details, offsets ? gb_export_table_new (job, offsets) : NULL);
      views->undeveloped |= !panel->transom && panel->max_strain > panels->allowable_strain / 10;
    }
  views->undeveloped &= gb_hull_has_chines (job->hull) && !gb_model_find_develop (task->model);
  views->summary =
      g_strdup_printf (_ ("%s of sheet, strained by up to %s"),
                       gb_quantity_format (panels->panel_area, GB_AREA, views->units).text,
                       gb_quantity_format (panels->max_strain, GB_PERCENT, views->units).text);
  return g_steal_pointer (&views);
}

gpointer
gb_parts_views_of_moulds (gpointer input, const GbProgress *progress, GError **error)
{
  GbExportTask *task = input;
  g_autoptr (GbPartsViews) views = views_new (task, progress);
  g_autoptr (GbMoulds) moulds = gb_export_cut_moulds (&task->job, error);
  if (!moulds)
    return NULL;
  views->drawing = gb_part_plan_new (moulds->parts, views->units);
  views->list = gb_table_copy (moulds->places);
  g_ptr_array_add (views->details, gb_table_copy (moulds->bevels));
  views->summary = g_strdup_printf (
      _ ("%s inside the hull, on a strongback %s above the baseline"),
      gb_quantity_format (gb_export_mould_skin (&task->job), GB_THICKNESS, views->units).text,
      gb_quantity_format (moulds->datum, GB_LENGTH, views->units).text);
  return g_steal_pointer (&views);
}

gpointer
gb_parts_views_of_nest (gpointer input, const GbProgress *progress, GError **error)
{
  GbExportTask *task = input;
  g_autoptr (GbPartsViews) views = views_new (task, progress);
  g_autoptr (GbNest) nest = gb_export_nest_parts (&task->job, error);
  if (!nest)
    return NULL;
  views->drawing = gb_nest_plan_new (nest, 0, nest->sheets->len, views->units);
  views->list = gb_nest_tabulate (nest);
  views->summary = g_strdup_printf (
      _ ("Sheets: %u, of which %s %% is used. By area alone: %s"), nest->sheets->len,
      gb_number_fixed (100 * nest->used_share, 0).text, gb_number_exact (nest->least_sheets).text);
  return g_steal_pointer (&views);
}
