#include "drawing/plots/sac-plot.h"

#include "base/i18n.h"

/* The curve drops to the axis at each end, which shows a transom. */
#define N_POINTS (GB_SAC_POINTS + 2)

static void
trace (const GbSac *sac, GbPoint *points)
{
  points[0] = gb_point (sac->aft, 0);
  for (guint i = 0; i < GB_SAC_POINTS; i++)
    points[i + 1] = gb_point (gb_sac_x (sac, i), sac->area[i]);
  points[N_POINTS - 1] = gb_point (sac->forward, 0);
}

static void
mark_lcb (GbDrawing *plot, const GbHydrostatics *hydro, GbPen pen, guint side)
{
  const GbSac *sac = &hydro->sac;
  double along = (hydro->lcb - sac->aft) / (sac->forward - sac->aft) * (GB_SAC_POINTS - 1);
  guint i = (guint) CLAMP (along, 0, GB_SAC_POINTS - 2);
  GbPoint top = { hydro->lcb, gb_lerp (sac->area[i], sac->area[i + 1], along - i) };
  GbPoint middle = { hydro->lcb, 0.4 * sac->greatest };
  g_autofree char *text =
      g_strdup_printf (_ ("LCB %s"), gb_quantity_format (hydro->lcb, GB_LENGTH, plot->units).text);

  gb_drawing_add_line (plot, GB_PEN (pen.ink, .dash = pen.dash), gb_point (hydro->lcb, 0), top);
  gb_drawing_add_mark (plot, GB_PEN (pen.ink), GB_MARK_CENTROID, middle);
  gb_drawing_add_label (plot, GB_LETTERING (pen.ink, side | GB_PLACE_BELOW, .backed = TRUE), middle,
                        text);
}

GbDrawing *
gb_sac_plot_new (const GbHydrostatics *hydro, const GbHydrostatics *parent, GbUnits units)
{
  const GbSac *sac = &hydro->sac;
  const GbSac *other = parent ? &parent->sac : sac;
  double aft = fmin (sac->aft, other->aft);
  double forward = fmax (sac->forward, other->forward);
  double room = 0.02 * (forward - aft);
  GbDrawing *plot = gb_plot_new (
      _ ("Sectional area curve"), (GbAxis){ "x", GB_LENGTH, aft - room, forward + room },
      (GbAxis){ _ ("Area"), GB_AREA, 0, 1.08 * fmax (sac->greatest, other->greatest) }, units);

  GbPen pen = { GB_INK_WATER, GB_WEIGHT_MEDIUM };
  GbPoint rings[2 * N_POINTS + 1];
  trace (sac, rings);
  gboolean ahead = !parent || hydro->lcb >= parent->lcb;
  if (parent)
    {
      GbPen parent_pen = { GB_INK_PARENT, GB_WEIGHT_MEDIUM, GB_DASH_DASHED };
      rings[N_POINTS] = GB_GAP;
      trace (other, rings + N_POINTS + 1);
      gb_drawing_add_fill (plot, GB_PEN (GB_INK_PARENT, .fade = 0.7), rings, G_N_ELEMENTS (rings));
      gb_drawing_add_curve (plot, parent_pen, rings + N_POINTS + 1, N_POINTS);
      mark_lcb (plot, parent, parent_pen, ahead ? GB_PLACE_LEFT : GB_PLACE_RIGHT);
      gb_drawing_add_key (plot, (GbKey){ _ ("This hull"), GB_ITEM_CURVE, pen });
      gb_drawing_add_key (plot, (GbKey){ _ ("Parent"), GB_ITEM_CURVE, parent_pen });
    }
  else
    gb_drawing_add_fill (plot, GB_PEN (GB_INK_WATER, .fade = 0.9), rings, N_POINTS);

  gb_drawing_add_curve (plot, pen, rings, N_POINTS);
  mark_lcb (plot, hydro, pen, ahead ? GB_PLACE_RIGHT : GB_PLACE_LEFT);
  return plot;
}
