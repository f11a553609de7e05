#include "app/shape/sheets.h"

#include "app/shape/picking.h"
#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"

/* Pixels. */
#define LABELS_BESIDE 76 /* with the margins */
#define LABELS_BELOW 34
#define LABELS_ABOVE 22
#define GAP 26 /* between two views, for the stations' numbers */
#define LEAST_SAC 36
#define MOST_SAC 110

#define SQUEEZE 0.04 /* the share by which the hull may shrink to give the curve its own place */

#define HOUSE_SHARE 0.25 /* of the hull's depth: so much of a house is always in the profile */
#define SAC_SHARE 0.75   /* of the hull's depth, where it has none */

#define N_SAC_POINTS (GB_SAC_POINTS + 2)

/* The curve drops to its base at each end, which shows a transom. */
static void
trace_sac (const GbSac *sac, double base, double scale, GbPoint *points)
{
  points[0] = gb_point (sac->aft, base);
  for (guint i = 0; i < GB_SAC_POINTS; i++)
    points[i + 1] = gb_point (gb_sac_x (sac, i), base + scale * sac->area[i]);
  points[N_SAC_POINTS - 1] = gb_point (sac->forward, base);
}

static void
draw_sac (GbDrawing *drawing, const GbHydrostatics *hydro, const GbHydrostatics *parent,
          const GbGrid *grid, GbRect band)
{
  const GbSac *sac = &hydro->sac;
  double base = band.min.y;
  double scale = gb_rect_size (band).y / fmax (sac->greatest, parent ? parent->sac.greatest : 0);
  GbPoint rings[2 * N_SAC_POINTS + 1];
  if (!isfinite (scale))
    return;

  trace_sac (sac, base, scale, rings);
  gb_drawing_add_fill (drawing, GB_PEN (GB_INK_WATER, .fade = 0.9), rings, N_SAC_POINTS);
  for (guint i = 0; i < grid->stations->len; i++)
    {
      double x = g_array_index (grid->stations, double, i);
      double along = (x - sac->aft) / (sac->forward - sac->aft) * (GB_SAC_POINTS - 1);
      guint k = (guint) CLAMP (along, 0, GB_SAC_POINTS - 2);
      if (x > sac->aft && x < sac->forward)
        gb_drawing_add_line (drawing, GB_PEN (GB_INK_WATER, GB_WEIGHT_HAIR, .fade = 0.7),
                             gb_point (x, base),
                             gb_point (x, gb_lerp (rings[k + 1].y, rings[k + 2].y, along - k)));
    }
  if (parent)
    {
      rings[N_SAC_POINTS] = GB_GAP;
      trace_sac (&parent->sac, base, scale, rings + N_SAC_POINTS + 1);
      gb_drawing_add_fill (drawing, GB_PEN (GB_INK_PARENT, .fade = 0.75), rings,
                           G_N_ELEMENTS (rings));
      gb_drawing_add_curve (drawing, GB_PEN (GB_INK_PARENT, .dash = GB_DASH_DASHED),
                            rings + N_SAC_POINTS + 1, N_SAC_POINTS);
    }
  gb_drawing_add_curve (drawing, GB_PEN (GB_INK_WATER, GB_WEIGHT_MEDIUM), rings, N_SAC_POINTS);
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_DIM, GB_WEIGHT_HAIR), band.min,
                       gb_point (band.max.x, base));

  GbPoint centre = { hydro->lcb, base + 0.6 * scale * sac->greatest };
  GbLettering small = GB_LETTERING (GB_INK_WATER, GB_PLACE_RIGHT, GB_FONT_SMALL, .optional = TRUE);
  g_autofree char *text =
      g_strdup_printf ("   %s · %s %s", _ ("LCB"), _ ("Greatest section"),
                       gb_quantity_format (sac->greatest, GB_AREA, drawing->units).text);
  gb_drawing_add_mark (drawing, GB_PEN (GB_INK_WATER), GB_MARK_CENTROID, centre);
  gb_drawing_add_label (drawing, small, centre, text);
}

static void
draw_view (GbDrawing *drawing, const GbLines *lines, const GbLines *ghost, GbLayout layout,
           GbView view)
{
  layout.views = GB_VIEWS (view); /* a view by itself takes no room for a caption */
  gb_lines_plan_draw (drawing, lines, &layout,
                      (GbPlanStyle){ .parent = ghost, .units = drawing->units });
}

/* A copy that borrows all but its list, which the caller frees. */
static GbLines
without_diagonals (const GbLines *lines)
{
  GbLines fewer = *lines;
  fewer.lines = g_array_new (FALSE, FALSE, sizeof (GbLine));
  for (guint i = 0; i < lines->lines->len; i++)
    if (gb_lines_at (lines, i)->kind != GB_LINE_DIAGONAL)
      g_array_append_vals (fewer.lines, gb_lines_at (lines, i), 1);
  return fewer;
}

static void
draw_plan (GbDrawing *drawing, const GbLines *lines, const GbLines *ghost, const GbLayout *layout,
           gboolean diagonals)
{
  if (diagonals)
    {
      draw_view (drawing, lines, ghost, *layout, GB_VIEW_PLAN);
      return;
    }

  GbLines own = without_diagonals (lines);
  GbLines other = without_diagonals (ghost ? ghost : lines);
  draw_view (drawing, &own, ghost ? &other : NULL, *layout, GB_VIEW_PLAN);
  g_array_unref (own.lines);
  g_array_unref (other.lines);
}

/* The numbers under the profile serve the plan too. */
static void
drop_labels_below (GbDrawing *drawing)
{
  for (guint i = drawing->items->len; i-- > 0;)
    if (gb_drawing_item (drawing, i)->kind == GB_ITEM_LABEL
        && gb_drawing_item (drawing, i)->lettering.place & GB_PLACE_BELOW)
      g_array_remove_index (drawing->items, i);
}

static void
shade_appendages (GbDrawing *drawing, const GbLayout *layout, const GbVessel *vessel)
{
  for (guint i = 0; i < vessel->bodies->len; i++)
    {
      const GbVesselBody *body = gb_vessel_body (vessel, i);
      if (body->shown && !body->cuts && body->appendage.type != GB_APPENDAGE_NONE
          && body->appendage.type != GB_APPENDAGE_HULL)
        gb_shade_body (drawing, layout, body);
    }
}

/* Room that is left over goes first to a tall house, then to the sectional areas, which otherwise
 * lie on the profile; then to a keel, which otherwise hangs over the plan as on a drawing board,
 * and last to the diagonals. */
static GbLinesSheet
make_lines (const GbModel *model, const GbLines *lines, const GbModel *parent, const GbLines *ghost,
            GbSheetStyle style)
{
  GbLayout layout =
      gb_layout_new (lines, ghost, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN));
  GbRect *profile = &layout.area[GB_VIEW_PROFILE];
  GbRect *plan = &layout.area[GB_VIEW_PLAN];
  GbPoint room = style.room[GB_SHEET_LINES];
  double half = plan->max.y - layout.origin[GB_VIEW_PLAN].y;
  double reach = layout.origin[GB_VIEW_PLAN].y - plan->min.y;
  double keel =
      fmax (fmin (model->subject.hull->bounds.min.z, lines->grid->base) - profile->min.y, 0);
  profile->min.y += keel;

  GbBox hull = model->subject.hull->bounds;
  double least = fmax (hull.max.z + HOUSE_SHARE * gb_box_size (hull).z, style.top);
  double houses = style.whole ? 0 : fmax (profile->max.y - least, 0);
  double height = gb_rect_size (*profile).y - houses + half + (style.diagonals ? reach : 0)
                  + (style.whole ? keel : 0);
  double across = gb_rect_size (*profile).x / fmax (room.x - LABELS_BESIDE, 100);
  double pixel = fmax (across, height / fmax (room.y - GAP - LABELS_ABOVE, 50));
  double spare = (room.y - GAP - LABELS_ABOVE) * pixel - height;
  double cropped = fmax (houses - spare, 0);
  profile->max.y -= cropped;
  spare -= houses - cropped;

  gboolean banded = style.sac && cropped == 0 && spare >= (LEAST_SAC - SQUEEZE * room.y) * pixel;
  double band = banded ? CLAMP (spare - keel, LEAST_SAC * pixel, MOST_SAC * pixel) : 0;
  double drop = style.whole ? keel : CLAMP (spare - band, 0, keel);
  gboolean diagonals = style.diagonals || spare - band - keel >= reach;

  double centreline = profile->min.y - drop - GAP * pixel - half;
  layout.origin[GB_VIEW_PLAN].y = centreline;
  plan->min.y = centreline - (diagonals ? reach : 0);
  plan->max.y = centreline + half;

  GbDrawing *drawing = gb_drawing_new (NULL, style.units);
  draw_plan (drawing, lines, ghost, &layout, diagonals);
  drop_labels_below (drawing);
  shade_appendages (drawing, &layout, model->subject.vessel);
  if (style.sac)
    {
      double base = banded ? profile->max.y + 0.1 * band : profile->min.y;
      double top = banded ? profile->max.y + band
                          : gb_lerp (base, model->subject.hull->bounds.max.z, SAC_SHARE);
      draw_sac (drawing, &model->subject.canoe, parent ? &parent->subject.canoe : NULL, lines->grid,
                (GbRect){ { profile->min.x, base }, { profile->max.x, top } });
    }
  draw_view (drawing, lines, ghost, layout, GB_VIEW_PROFILE);
  if (cropped > 0)
    drawing->bounds.max.y = profile->max.y;

  double wanted = (height + houses + (style.whole ? 0 : keel)) / across + GAP + LABELS_ABOVE
                  + (style.sac ? 1.5 * LEAST_SAC : 0);
  return (GbLinesSheet){ layout, drawing, wanted / fmax (room.x, 1) };
}

/* The sections get the pane, and a deep keel or a tall house runs out of it. */
static GbLinesSheet
make_body (const GbModel *model, const GbLines *lines, const GbLines *ghost, GbSheetStyle style)
{
  GbLayout layout = gb_layout_new (lines, ghost, GB_VIEWS (GB_VIEW_BODY));
  GbRect *area = &layout.area[GB_VIEW_BODY];
  GbPoint room = style.room[GB_SHEET_BODY];
  double width = gb_rect_size (*area).x;
  double pixel = width / fmax (room.x - LABELS_BESIDE, 50);
  double bottom = fmin (model->subject.hull->bounds.min.z, lines->grid->base);
  double top = fmin (model->subject.hull->bounds.max.z, area->max.y);
  double wanted = (top - fmax (bottom, area->min.y)) / width;
  double spare = fmax ((room.y - LABELS_BELOW - GAP / 2.0) * pixel - wanted * width, 0);
  if (!style.whole)
    {
      area->max.y = fmin (area->max.y, top + spare);
      area->min.y = fmax (area->min.y, bottom - (top + spare - area->max.y));
    }

  GbDrawing *drawing = gb_drawing_new (NULL, style.units);
  draw_view (drawing, lines, ghost, layout, GB_VIEW_BODY);
  drawing->bounds.min.y = fmax (drawing->bounds.min.y, area->min.y);
  drawing->bounds.max.y = fmin (drawing->bounds.max.y, area->max.y);
  return (GbLinesSheet){ layout, drawing, wanted };
}

GbLinesSheet
gb_lines_sheet_make (GbShapeSheet sheet, const GbModel *model, const GbLines *lines,
                     const GbModel *parent, const GbLines *ghost, GbSheetStyle style)
{
  return sheet == GB_SHEET_LINES ? make_lines (model, lines, parent, ghost, style)
                                 : make_body (model, lines, ghost, style);
}
