#include "formats/export/places.h"

#include "analysis/body-lines.h"
#include "analysis/offsets.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"

#define SAME 1e-6 /* m */

/* Replaces `places` by those in `text`, if it has any. They must lie between `lo` and `hi`. */
static gboolean
read_places (const char *text, const char *name, double lo, double hi, GArray *places,
             GError **error)
{
  g_autoptr (GArray) chosen = gb_places_parse (text, GB_LENGTH, name, error);
  if (!chosen)
    return FALSE;

  for (guint i = 0; i < chosen->len; i++)
    {
      double place = g_array_index (chosen, double, i);
      if (place < lo - SAME || place > hi + SAME)
        return gb_blame (
            error, GB_ERROR_VALUE, name, _ ("%s misses the hull, which reaches from %s to %s"),
            gb_quantity_brief (place, GB_LENGTH).text, gb_quantity_brief (lo, GB_LENGTH).text,
            gb_quantity_brief (hi, GB_LENGTH).text);
    }
  if (chosen->len > 0)
    g_array_append_vals (g_array_set_size (places, 0), chosen->data, chosen->len);
  return TRUE;
}

/* A hull that was designed by stations has its own at the places that matter. Any other gets half
 * stations near its ends, and a ship quarters too. */
static void
add_end_stations (GbGrid *grid, const GbHull *hull, gboolean ship)
{
  GbBox box = hull->bounds;
  gb_places_insert (grid->stations, box.min.x, 1e-3 * grid->spacing);
  gb_places_insert (grid->stations, box.max.x, 1e-3 * grid->spacing);
  for (guint i = 0; i < hull->stations->len; i++)
    {
      GbStationMark mark = g_array_index (hull->stations, GbStationMark, i);
      if (fabs (remainder (mark.number, 1)) > SAME)
        gb_places_insert (grid->stations, gb_lerp (box.min.x, box.max.x, mark.share),
                          1e-3 * grid->spacing);
    }
  for (guint quarter = 1; quarter < 4 && hull->stations->len == 0; quarter++)
    if (ship || quarter == 2)
      gb_grid_add_part_stations (grid, box, quarter / 4.0, quarter == 2 ? 0.8 : 0.9);
}

/* To the millimetre or the eighth, unless they are so close that this would disorder them. */
static void
round_places (GArray *places, GbFileUnit unit, double extent, double exact)
{
  double step = unit >= GB_FILE_INCHES ? GB_INCH / 8 : unit == GB_FILE_FEET ? GB_FOOT / 100 : GB_MM;
  double *at = (gpointer) places->data;
  for (guint i = 0; i < places->len; i++)
    if (extent < 50 * step || (i > 0 && at[i] - at[i - 1] < 4 * step))
      return;
  for (guint i = 0; i < places->len; i++)
    at[i] = at[i] == exact ? exact : step * round (at[i] / step);
}

static gboolean
is_given (const GbExportJob *job, const char *name)
{
  return gb_value_is_set (gb_values_get (job->model->subject.values, name));
}

GbGrid *
gb_export_grid (const GbExportJob *job, gboolean for_lofting, GError **error)
{
  const GbExportSettings *settings = &job->settings;
  GbBox box = job->hull->bounds;
  g_autoptr (GError) fault = NULL;
  g_autoptr (GbGrid) grid = gb_model_grid_for (
      job->model, (GbGridUse){ job->units.system, for_lofting }, job->warnings, &fault);
  if (!grid)
    {
      g_propagate_error (error, g_steal_pointer (&fault));
      return NULL;
    }
  if (for_lofting && !grid->listed)
    add_end_stations (grid, job->hull, job->units.large);

  /* Those that divide the hull evenly are moved to figures that a rule shows. */
  if (for_lofting && is_given (job, "lines.waterlines")
      && !is_given (job, "lines.waterline_spacing") && !is_given (job, "lines.waterlines_at"))
    round_places (grid->waterlines, settings->unit, gb_box_size (box).z, grid->draft);
  if (for_lofting && is_given (job, "lines.buttocks") && !is_given (job, "lines.buttock_spacing")
      && !is_given (job, "lines.buttocks_at"))
    round_places (grid->buttocks, settings->unit, box.max.y, GB_UNSET);

  if (!read_places (settings->stations, "export.stations", box.min.x, box.max.x, grid->stations,
                    error)
      || !read_places (settings->waterlines, "export.waterlines", fmin (box.min.z, grid->base),
                       box.max.z, grid->waterlines, error)
      || !read_places (settings->buttocks, "export.buttocks", 0, box.max.y, grid->buttocks, error))
    return NULL;
  grid->listed |= *settings->stations != 0;
  return g_steal_pointer (&grid);
}

GbLines *
gb_export_lines (const GbExportJob *job, GError **error)
{
  g_autoptr (GbGrid) grid = gb_export_grid (job, FALSE, error);
  g_autoptr (GbHull) hull = grid ? gb_hull_new_true (job->hull) : NULL;
  GbLines *lines = hull ? gb_lines_new (hull, grid) : NULL;
  if (lines)
    gb_lines_add_bodies (lines, gb_subject_shown (&job->model->subject));
  return lines;
}

GbDrawing *
gb_export_draft_lines (const GbExportJob *job, const GbLines *lines, guint views)
{
  GbLayout layout = gb_layout_new (lines, NULL, views);
  GbDrawing *drawing = gb_lines_plan_new (
      lines, &layout,
      (GbPlanStyle){ .units = job->units, .drafted = TRUE, .unit = job->settings.unit });
  if (gb_layout_shows (&layout, GB_VIEW_PROFILE))
    gb_area_band_draw (drawing, lines, &layout, &job->model->subject.canoe);
  return drawing;
}

char *
gb_export_lines_subject (const GbExportJob *job, const GbGrid *grid)
{
  if (grid->listed || grid->by_frames)
    return g_strdup (grid->by_frames ? _ ("Outside lines, at frames") : _ ("Outside lines"));
  return g_strdup_printf (_ ("Outside lines; stations at %s"),
                          gb_file_unit_measure (job->settings.unit, grid->spacing).text);
}

gboolean
gb_export_check_skin (const GbExportJob *job, GError **error)
{
  GbVec3 size = gb_box_size (job->hull->bounds);
  double thickest = 0.1 * fmin (size.y, size.z);
  if (job->settings.skin > thickest)
    return gb_blame (error, GB_ERROR_VALUE, "export.skin",
                     _ ("A skin of %s is too thick for this hull, which allows %s"),
                     gb_quantity_brief (job->settings.skin, GB_LENGTH).text,
                     gb_quantity_brief (thickest, GB_LENGTH).text);
  return TRUE;
}

GbLines *
gb_export_loft_lines (const GbExportJob *job, GError **error)
{
  g_autoptr (GbGrid) grid =
      gb_export_check_skin (job, error) ? gb_export_grid (job, TRUE, error) : NULL;
  g_autoptr (GbHull) hull = grid ? gb_hull_new_true (job->hull) : NULL;
  return hull ? gb_offsets_cut (hull, grid, job->settings.skin) : NULL;
}

GbText
gb_export_length (const GbExportJob *job, double length)
{
  gboolean whole = job->units.large && job->settings.unit == GB_FILE_MILLIMETRES;
  return gb_file_unit_digits (job->settings.unit, whole ? round (length / GB_MM) * GB_MM : length);
}

GbTable *
gb_export_table_new (const GbExportJob *job, const GbTable *table)
{
  GbTable *copy = gb_table_new (table->title);
  gboolean eighths = job->settings.unit == GB_FILE_EIGHTHS;
  guint n = gb_table_n_columns (table);
  for (guint k = 0; k < n; k++)
    {
      const GbColumn *column = gb_table_column (table, k);
      g_autofree char *with_unit =
          g_strdup_printf ("%s (%s)", column->label, gb_file_unit_name (job->settings.unit));
      gboolean as_text = eighths && column->quantity == GB_THICKNESS;
      gb_table_add_column (copy, column->name, as_text ? with_unit : column->label,
                           as_text ? GB_RATIO : column->quantity);
    }
  for (guint row = 0; row < gb_table_n_rows (table); row++)
    for (guint k = 0, own = gb_table_add_row (copy); k < n; k++)
      {
        const GbCell *cell = gb_table_cell (table, row, k);
        gboolean length = gb_table_column (table, k)->quantity == GB_THICKNESS;
        if (cell->text)
          gb_table_set_text (copy, own, k, cell->text);
        else if (length && eighths && gb_is_set (cell->number))
          gb_table_set_text (copy, own, k, gb_number_eighths (cell->number).text);
        else
          gb_table_set_number (copy, own, k,
                               length ? round (1e4 * cell->number) / 1e4 : cell->number);
      }
  return copy;
}

GArray *
gb_export_place_sections (GbBox box, guint count, double gap)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (double));
  double last = -HUGE_VAL;
  for (guint i = 0; i < count; i++)
    {
      double t = (double) i / (count - 1);
      double x = gb_lerp (box.min.x, box.max.x, 0.3 * t + 0.7 * (1 - cos (G_PI * t)) / 2);
      if (i + 1 < count && (x - last < gap || box.max.x - x < gap))
        continue;
      g_array_append_val (places, x);
      last = x;
    }
  return places;
}
