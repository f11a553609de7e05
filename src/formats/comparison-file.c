#include "formats/comparison-file.h"

#include "drawing/lines/overlay.h"
#include "formats/findings.h"

gboolean
gb_comparison_save (const GbComparison *comparison, GbUnits units, const char *path, GError **error)
{
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (plots, gb_overlay_draw_lines (&overlay, GB_VIEWS_ALL, units));
  g_ptr_array_add (plots, gb_overlay_draw_areas (&overlay, units));
  g_ptr_array_add (tables, gb_comparison_tabulate (comparison, units, FALSE));
  return gb_findings_save (plots, 1, tables, units, path, error);
}
