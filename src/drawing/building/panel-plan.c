/* Flat panels, with the strain that each needs. */

#include "base/i18n.h"
#include "drawing/building/planking.h"

#define GAP 0.056 /* between panels, as a share of the longest */

typedef struct
{
  GbDrawing *drawing;
  const GbFlatPanel *panel;
  const GbGrid *grid;
  double rise; /* of the panel in the drawing */

  GbPen pen;
  const double *stations; /* if the lines being marked are those; else NULL */
} Sheet;

static GbPoint
on_sheet (const Sheet *sheet, GbVec3 flat)
{
  return gb_point (flat.x, flat.y + sheet->rise);
}

static void
mark_line (guint level, const GbSkinPlace *places, guint n, gpointer data)
{
  const Sheet *sheet = data;
  g_autofree GbPoint *points = g_new (GbPoint, n);
  for (guint i = 0; i < n; i++)
    points[i] = on_sheet (sheet, gb_flat_panel_place (sheet->panel, places[i]));
  gb_drawing_add_curve (sheet->drawing, sheet->pen, points, n);

  if (sheet->stations)
    gb_drawing_add_label (sheet->drawing,
                          GB_LETTERING (.ink = GB_INK_DIM, .place = GB_PLACE_BELOW,
                                        .font = GB_FONT_SMALL, .optional = TRUE),
                          points[points[0].y < points[n - 1].y ? 0 : n - 1],
                          gb_grid_station_name (sheet->grid, sheet->stations[level]).text);
}

static void
mark_planes (Sheet *sheet, const char *layer, GbPen pen, GbVec3 axis, const double *offsets,
             guint n)
{
  const GbFlatPanel *panel = sheet->panel;
  g_autofree double *field = gb_field_new_along (panel->skin, axis);
  sheet->pen = pen;
  sheet->stations = axis.x != 0 ? offsets : NULL;
  gb_drawing_set_layer (sheet->drawing, layer);
  gb_field_trace (panel->skin, panel->panel, field, offsets, n, mark_line, sheet);
}

static void
draw_outline (const Sheet *sheet)
{
  const GbFlatPanel *panel = sheet->panel;
  g_autoptr (GPtrArray) loops = gb_skin_loops (panel->skin, panel->panel);
  gb_drawing_set_layer (sheet->drawing, "CUT");
  for (guint i = 0; i < loops->len; i++)
    {
      const GArray *loop = loops->pdata[i];
      g_autofree GbPoint *points = g_new (GbPoint, loop->len + 1);
      for (guint k = 0; k <= loop->len; k++)
        points[k] = on_sheet (sheet, panel->flat[g_array_index (loop, guint32, k % loop->len)]);
      gb_drawing_add_curve (sheet->drawing, GB_PEN (.weight = GB_WEIGHT_MEDIUM), points,
                            loop->len + 1);
    }
}

/* All the triangles of one shade are one fill, so that no seams show between them. */
static void
shade (const Sheet *sheet, double allowable)
{
  const GbFlatPanel *p = sheet->panel;
  g_autofree double *shades = g_new (double, p->panel->n_triangles);
  const GbTriangle *faces = p->skin->mesh->triangles + p->panel->first_triangle;
  for (guint f = 0; f < p->panel->n_triangles; f++)
    {
      const guint32 *v = faces[f].v;
      shades[f] = gb_loading_shade (
          (fabs (p->strain[v[0]]) + fabs (p->strain[v[1]]) + fabs (p->strain[v[2]]))
          / (3 * allowable));
    }

  for (guint first = 0; first < p->panel->n_triangles; first++)
    {
      double value = shades[first];
      if (!gb_is_set (value))
        continue;
      g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbPoint));
      for (guint f = first; f < p->panel->n_triangles; f++)
        if (shades[f] == value)
          {
            const guint32 *v = faces[f].v;
            const GbPoint ring[] = { on_sheet (sheet, p->flat[v[0]]),
                                     on_sheet (sheet, p->flat[v[1]]),
                                     on_sheet (sheet, p->flat[v[2]]), GB_GAP };
            g_array_append_vals (points, ring, 4);
            shades[f] = GB_UNSET;
          }
      gb_drawing_add_fill (sheet->drawing,
                           GB_PEN (.ink = GB_INK_VALUE, .value = value, .fade = 0.25),
                           (gconstpointer) points->data, points->len);
    }
}

static void
draw_panel (Sheet *sheet, GbUnits units)
{
  const GbFlatPanel *panel = sheet->panel;
  const GbGrid *grid = sheet->grid;
  if (panel->transom)
    mark_planes (sheet, "CENTRELINE", GB_PEN (.ink = GB_INK_DIM, .dash = GB_DASH_CENTRE),
                 gb_vec3 (0, 1, 0), &(double){ 0 }, 1);
  else
    mark_planes (sheet, "STATIONS", GB_PEN (.ink = GB_INK_STATION, .weight = GB_WEIGHT_HAIR),
                 gb_vec3 (1, 0, 0), (gconstpointer) grid->stations->data, grid->stations->len);
  mark_planes (sheet, "DWL", GB_PEN (.ink = GB_INK_WATER, .dash = GB_DASH_DASHED),
               gb_vec3 (0, 0, 1), &grid->draft, 1);
  draw_outline (sheet);

  g_autofree char *caption =
      g_strdup_printf (panel->transom ? _ ("%s: %s × %s, strain %s")
                       : panel->whole ? _ ("%s, half of it: %s × %s, strain %s")
                                      : _ ("%s, starboard from outside, cut 2: %s × %s, strain %s"),
                       panel->name, gb_quantity_digits (panel->length, GB_LENGTH, units).text,
                       gb_quantity_format (panel->width, GB_LENGTH, units).text,
                       gb_quantity_format (100 * panel->max_strain, GB_PERCENT, units).text);
  gb_drawing_set_layer (sheet->drawing, "TEXT");
  gb_drawing_add_label (
      sheet->drawing,
      GB_LETTERING (.ink = panel->stretches || panel->overbends ? GB_INK_BAD : GB_INK_TEXT,
                    .place = GB_PLACE_ABOVE | GB_PLACE_RIGHT, .font = GB_FONT_SMALL),
      gb_point (0, sheet->rise + panel->width), caption);
}

GbDrawing *
gb_panel_plan_new (const GbPanels *panels, const GbGrid *grid, GbUnits units)
{
  Sheet sheet = { .drawing = gb_drawing_new (NULL, units), .grid = grid };
  double longest = 0;
  for (guint i = 0; i < panels->panels->len; i++)
    longest = fmax (longest, gb_panels_at (panels, i)->length);
  gb_drawing_set_scale (
      sheet.drawing, GB_RAMP_LIMIT,
      (GbAxis){ _ ("Strain over allowable; red is above 1"), GB_RATIO, 0, GB_OVERLOADED, FALSE });

  for (guint i = 0; i < panels->panels->len; i++)
    {
      sheet.panel = gb_panels_at (panels, i);
      shade (&sheet, panels->allowable_strain);
      draw_panel (&sheet, units);
      sheet.rise += sheet.panel->width + GAP * longest;
    }
  return sheet.drawing;
}
