#include "drawing/lines/overlay.h"

#include "design/lines-settings.h"
#include "drawing/plots/sac-plot.h"

GbOverlay
gb_overlay_cut (const GbComparison *comparison)
{
  GbOverlay overlay = { comparison, NULL, gb_model_lines (comparison->derivative) };
  if (comparison->parent != comparison->derivative)
    overlay.parent = gb_lines_new (comparison->placed, overlay.derivative->grid);
  return overlay;
}

void
gb_overlay_clear (GbOverlay *overlay)
{
  g_clear_pointer (&overlay->parent, gb_lines_unref);
  g_clear_pointer (&overlay->derivative, gb_lines_unref);
}

GbDrawing *
gb_overlay_draw_lines (const GbOverlay *overlay, guint views, GbUnits units)
{
  GbLayout layout = gb_layout_new (overlay->derivative, overlay->parent, views);
  GbPlanStyle style = { .parent = overlay->parent,
                        .split = overlay->parent && overlay->comparison->settings.split,
                        .units = units };
  return gb_lines_plan_new (overlay->derivative, &layout, style);
}

GbDrawing *
gb_overlay_draw_areas (const GbOverlay *overlay, GbUnits units)
{
  const GbComparison *comparison = overlay->comparison;
  return gb_sac_plot_new (&comparison->derivative->subject.hydro,
                          overlay->parent ? &comparison->placed_hydro : NULL, units);
}
