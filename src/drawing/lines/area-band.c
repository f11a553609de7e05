/* The sectional area curve, over the stations of the profile. */

#include "base/i18n.h"
#include "drawing/axis.h"
#include "drawing/lines/lines-plan.h"

/* Of the hull's length. */
#define RISE 0.032
#define HEIGHT 0.075

static double
area_at (const GbSac *sac, double x)
{
  double along = (x - sac->aft) / (sac->forward - sac->aft) * (GB_SAC_POINTS - 1);
  guint i = (guint) CLAMP (along, 0, GB_SAC_POINTS - 2);
  return along < -1e-6 || along > GB_SAC_POINTS - 1 + 1e-6
             ? 0
             : gb_lerp (sac->area[i], sac->area[i + 1], along - i);
}

void
gb_area_band_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                   const GbHydrostatics *hydro)
{
  const GbSac *sac = &hydro->sac;
  GbRect profile = layout->area[GB_VIEW_PROFILE];
  double foot = profile.max.y + RISE * gb_rect_size (profile).x;
  double rise = HEIGHT * gb_rect_size (profile).x / sac->greatest;
  GbUnit unit = gb_unit_of (GB_AREA, drawing->units);
  int decimals = (int) CLAMP (3 - floor (log10 (gb_unit_from_si (unit, sac->greatest))), 0, 6);
  GbPoint curve[GB_SAC_POINTS + 2] = { { sac->aft, foot },
                                       [GB_SAC_POINTS + 1] = { sac->forward, foot } };
  for (guint i = 0; i < GB_SAC_POINTS; i++)
    curve[i + 1] = gb_point (gb_sac_x (sac, i), foot + rise * sac->area[i]);

  gb_drawing_set_layer (drawing, "AREAS");
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_DIM), gb_point (profile.min.x, foot),
                       gb_point (profile.max.x, foot));
  for (guint i = 0; i < lines->grid->stations->len; i++)
    {
      double x = g_array_index (lines->grid->stations, double, i);
      double area = area_at (sac, x);
      GbPoint top = { x, foot + rise * area };
      gb_drawing_add_line (drawing, GB_PEN (GB_INK_GRID, GB_WEIGHT_HAIR),
                           gb_point (x, profile.max.y), top);
      if (area > 0.005 * sac->greatest)
        gb_drawing_add_label (
            drawing,
            GB_LETTERING (GB_INK_WATER,
                          GB_PLACE_ABOVE
                              | (area > 0.9 * sac->greatest ? 0
                                 : x < sac->greatest_at     ? GB_PLACE_LEFT
                                                            : GB_PLACE_RIGHT),
                          GB_FONT_SMALL, .optional = TRUE),
            top,
            gb_axis_number (gb_unit_from_si (unit, area), decimals, drawing->units.local).text);
    }
  gb_drawing_add_curve (drawing, GB_PEN (GB_INK_WATER, GB_WEIGHT_MEDIUM), curve,
                        G_N_ELEMENTS (curve));

  GbPoint centre = { hydro->lcb, foot + 0.4 * rise * sac->greatest };
  g_autofree char *caption = g_strdup_printf (_ ("Sectional areas, %s"), unit.symbol);
  gb_drawing_add_mark (drawing, GB_PEN (GB_INK_WATER), GB_MARK_CENTROID, centre);
  gb_drawing_add_label (drawing,
                        GB_LETTERING (GB_INK_WATER, GB_PLACE_BELOW | GB_PLACE_RIGHT, GB_FONT_SMALL),
                        centre, _ ("LCB"));
  gb_drawing_add_label (
      drawing,
      GB_LETTERING (GB_INK_DIM, GB_PLACE_ABOVE | GB_PLACE_RIGHT | GB_PLACE_BEYOND, GB_FONT_BOLD),
      gb_point (profile.min.x, foot + rise * sac->greatest), caption);
}
