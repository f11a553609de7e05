#include "formats/export/parts.h"

#include "analysis/building/panel-parts.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/export/places.h"
#include "variation/develop.h"

#define USUAL_MOULDS 10
#define STEM_MOULD 0.05   /* of the length: the least that is left for it */
#define PANEL_STRAIN 1.0  /* per cent */
#define MOST_OFFSETS 2000 /* along the hull */

static GbCutSettings
read_cutting (const GbExportJob *job)
{
  GbCutSettings settings;
  gb_params_read (&gb_cut_params, job->model->subject.values, &settings);
  return settings;
}

double
gb_export_pitch (const GbExportJob *job)
{
  double length = gb_box_size (job->hull->bounds).x;
  double pitch = read_cutting (job).pitch;
  if (gb_is_set (pitch) && length / pitch > MOST_OFFSETS)
    {
      pitch *= ceil (length / pitch / MOST_OFFSETS);
      gb_warn (job->warnings, _ ("There would be more than %d offsets, so they are %s apart"),
               MOST_OFFSETS, gb_quantity_brief (pitch, GB_LENGTH).text);
    }
  if (gb_is_set (pitch))
    return pitch;
  double unit = job->units.system == GB_UNITS_IMPERIAL ? GB_FOOT : 0.25;
  return unit
         * exp2 (length < 10 * unit ? floor (log2 (length / 10 / unit))
                                    : fmax (ceil (log2 (length / 48 / unit)), 0));
}

GPtrArray *
gb_export_panel_parts (const GbExportJob *job, const GbPanels *panels, GError **error)
{
  GbCutSettings settings = read_cutting (job);
  g_autoptr (GbGrid) grid = gb_export_grid (job, FALSE, error);
  return grid ? gb_panel_parts_new (panels, &settings, grid, job->warnings, error) : NULL;
}

GPtrArray *
gb_export_unroll (const GbExportJob *job, GError **error)
{
  g_autoptr (GbPanels) panels =
      gb_panels_new (job->hull, job->model->subject.values, job->progress, error);
  if (!panels)
    return NULL;
  gb_warnings_merge (job->warnings, panels->warnings);
  return gb_export_panel_parts (job, panels, error);
}

/* Unless stations are listed: at the spacing given, or on every so many stations. */
static GbGrid *
mould_grid (const GbExportJob *job, GError **error)
{
  GbMouldSettings settings;
  gb_params_read (&gb_mould_params, job->model->subject.values, &settings);
  g_autoptr (GbGrid) grid = gb_export_grid (job, FALSE, error);
  if (!grid || (grid->listed && !gb_is_set (settings.spacing)))
    return g_steal_pointer (&grid);

  GbBox box = job->hull->bounds;
  double spacing = settings.spacing;
  if (!gb_is_set (spacing))
    spacing =
        grid->spacing * fmax (floor (gb_box_size (box).x / grid->spacing / USUAL_MOULDS + 0.01), 1);
  else
    grid->spacing = spacing;
  if (gb_box_size (box).x / spacing > GB_GRID_LIMIT)
    {
      gb_error_set (error, GB_ERROR_LIMIT, "mould.spacing", _ ("The limit is %d moulds"),
                    GB_GRID_LIMIT);
      return NULL;
    }
  grid->by_frames = FALSE;
  g_array_set_size (grid->stations, 0);
  for (int k = (int) ceil ((box.min.x - grid->origin) / spacing);
       grid->origin + k * spacing < gb_lerp (box.max.x, box.min.x, STEM_MOULD); k++)
    g_array_append_vals (grid->stations, &(double){ grid->origin + k * spacing }, 1);
  return g_steal_pointer (&grid);
}

double
gb_export_mould_skin (const GbExportJob *job)
{
  static const char *const names[] = { "export.skin", "panel.thickness", "lining.thickness" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (gb_value_is_set (gb_values_get (job->model->subject.values, names[i])))
      return gb_values_get (job->model->subject.values, names[i]).number;
  return 0;
}

GbMoulds *
gb_export_cut_moulds (const GbExportJob *job, GError **error)
{
  GbMouldSettings settings;
  gb_params_read (&gb_mould_params, job->model->subject.values, &settings);
  GbExportJob own = *job;
  own.settings.skin = gb_export_mould_skin (job);
  g_autoptr (GbGrid) grid = gb_export_check_skin (&own, error) ? mould_grid (job, error) : NULL;
  if (!grid)
    return NULL;
  if (own.settings.skin == 0)
    gb_warn (job->warnings, _ ("No skin is taken off, so the moulds are to the outside of the "
                               "hull. Give the thickness of her planking as the skin."));
  return gb_moulds_new (job->hull, grid, own.settings.skin, &settings, job->warnings, error);
}

GbLining *
gb_export_line_off (const GbExportJob *job, GError **error)
{
  GbLiningSettings settings;
  gb_params_read (&gb_lining_params, job->model->subject.values, &settings);
  g_autoptr (GbGrid) grid = mould_grid (job, error);
  return grid ? gb_lining_new (job->hull, grid, &settings, read_cutting (job).margin, job->warnings,
                               error)
              : NULL;
}

const GbItem *
gb_model_find_develop (const GbModel *model)
{
  for (guint i = model->design->items->len; i-- > 0;)
    {
      const GbItem *item = model->design->items->pdata[i];
      if (item->kind == &gb_edit_develop.kind && gb_item_is_enabled (item))
        return item;
    }
  return NULL;
}

GPtrArray *
gb_model_rulings (const GbModel *model)
{
  const GbItem *item = gb_model_find_develop (model);
  return item ? gb_develop_rulings (item, model->subject.hull) : gb_polylines_new ();
}

gboolean
gb_hull_has_chines (const GbHull *hull)
{
  for (guint i = 0; i < hull->seams->len; i++)
    if (gb_hull_seam (hull, i)->kind == GB_SEAM_CHINE)
      return TRUE;
  return FALSE;
}

/* A round bilge with a knuckle has chines too, but its strakes are nothing like flat. */
static gboolean
suits_panels (const GbExportJob *job)
{
  g_autoptr (GbPanels) panels =
      gb_hull_has_chines (job->hull)
          ? gb_panels_new (job->hull, job->model->subject.values, job->progress, NULL)
          : NULL;
  return panels && panels->max_strain < PANEL_STRAIN;
}

/* With the panels, which have a transom of their own, that of the moulds is left out. */
static GPtrArray *
gather_parts (const GbExportJob *job, GbNestParts which, GError **error)
{
  if (which == GB_NEST_PLANKS)
    {
      g_autoptr (GbLining) lining = gb_export_line_off (job, error);
      return lining ? g_ptr_array_ref (lining->parts) : NULL;
    }
  if (which == GB_NEST_AUTO)
    which = suits_panels (job) ? GB_NEST_PANELS : GB_NEST_MOULDS;

  g_autoptr (GPtrArray) parts =
      which == GB_NEST_MOULDS ? gb_flat_parts_new () : gb_export_unroll (job, error);
  if (!parts || which == GB_NEST_PANELS)
    return g_steal_pointer (&parts);
  g_autoptr (GbMoulds) moulds = gb_export_cut_moulds (job, error);
  if (!moulds)
    return NULL;
  for (guint n = moulds->parts->len - (which == GB_NEST_BOTH ? moulds->n_transoms : 0); n > 0; n--)
    g_ptr_array_add (parts, g_ptr_array_steal_index (moulds->parts, 0));
  return g_steal_pointer (&parts);
}

GbNest *
gb_export_nest_parts (const GbExportJob *job, GError **error)
{
  GbNestSettings settings;
  gb_params_read (&gb_nest_params, job->model->subject.values, &settings);
  g_autoptr (GPtrArray) parts = gather_parts (job, settings.parts, error);
  GbNest *nest = parts ? gb_nest_new (parts, &settings, job->progress, error) : NULL;
  if (nest && job->report)
    gb_report_add (job->report, &gb_nest_results, nest);
  return nest;
}
