#include "drawing/lines/lines-plan.h"

#include "drawing/axis.h"
#include "drawing/lines/curve-names.h"
#include "drawing/lines/plan-grid.h"

#define FAINT 0.7

#define PROFILE GB_VIEWS (GB_VIEW_PROFILE)
#define PLAN GB_VIEWS (GB_VIEW_PLAN)
#define BODY GB_VIEWS (GB_VIEW_BODY)

/* A cut is drawn in the view that shows its true shape; in the others it is a line of the grid. */
static const struct
{
  const char *layer;
  guint views;
  GbPen pen;
} kinds[GB_N_LINE_KINDS] = {
  [GB_LINE_STATION] = { "STATIONS", BODY, { GB_INK_STATION } },
  [GB_LINE_WATERLINE] = { "WATERLINES", PLAN, { GB_INK_WATERLINE } },
  [GB_LINE_BUTTOCK] = { "BUTTOCKS", PROFILE, { GB_INK_BUTTOCK } },
  [GB_LINE_DIAGONAL] = { "DIAGONALS", PLAN, { GB_INK_DIAGONAL } },
  [GB_LINE_DESIGN_WATERLINE] = { "DWL", PLAN, { GB_INK_WATER, GB_WEIGHT_MEDIUM } },
  [GB_LINE_CHINE] = { "CHINES", GB_VIEWS_ALL, { GB_INK_CHINE, GB_WEIGHT_MEDIUM } },
  [GB_LINE_END] = { "ENDS", GB_VIEWS_ALL, { GB_INK_TEXT, GB_WEIGHT_MEDIUM } },
  [GB_LINE_KEEL] = { "KEEL", GB_VIEWS_ALL, { GB_INK_TEXT, GB_WEIGHT_MEDIUM } },
  [GB_LINE_SHEER] = { "SHEER", GB_VIEWS_ALL, { GB_INK_TEXT, GB_WEIGHT_MEDIUM } },
  [GB_LINE_PROFILE] = { "PROFILE", PROFILE, { GB_INK_TEXT, GB_WEIGHT_MEDIUM } },
  [GB_LINE_FLAT_OF_SIDE] = { "FLATS", PROFILE, { GB_INK_CHINE, .dash = GB_DASH_CENTRE } },
  [GB_LINE_FLAT_OF_BOTTOM] = { "FLATS", PLAN, { GB_INK_CHINE, .dash = GB_DASH_CENTRE } },
  [GB_LINE_BODY_EDGE] = { "BODIES", GB_VIEWS_ALL, { GB_INK_TEXT } },
  [GB_LINE_BODY_IN_PROFILE] = { "BODIES", PROFILE, { GB_INK_BUTTOCK } },
  [GB_LINE_BODY_IN_PLAN] = { "BODIES", PLAN, { GB_INK_WATERLINE } },
  [GB_LINE_BODY_IN_SECTION] = { "BODIES", BODY, { GB_INK_STATION } },
};

GbText
gb_plan_measure (const GbLines *lines, GbPlanStyle style, double length)
{
  if (style.drafted)
    return gb_file_unit_digits (
        style.unit, style.unit <= GB_FILE_MILLIMETRES ? round (1000 * length) / 1000 : length);
  GbUnit unit = gb_unit_of (GB_LENGTH, style.units);
  double depth = gb_unit_from_si (unit, gb_box_size (lines->bounds).z);
  return gb_axis_number (gb_unit_from_si (unit, length), depth < 4 ? 3 : 2, style.units.local);
}

guint
gb_line_views (GbLineKind kind)
{
  return kinds[kind].views;
}

GbPen
gb_line_pen (GbLineKind kind)
{
  return kinds[kind].pen;
}

const char *
gb_line_layer (GbLineKind kind)
{
  return kinds[kind].layer;
}

/* Diagonals are laid out in their own planes, below the plan's centreline. */
static void
draw_diagonal (GbDrawing *drawing, const GbGrid *grid, const GbLayout *layout, GbPen pen,
               const GbPolyline *piece)
{
  g_autoptr (GbPolyline) flat = gb_polyline_new (piece->points, piece->n_points);
  for (guint i = 0; i < flat->n_points; i++)
    flat->points[i].y = -gb_grid_along_diagonal (grid, piece->points[i]);
  gb_layout_add_line (layout, drawing, PLAN, pen, flat);
}

/* The layout that puts all of the body plan on one side. */
static GbLayout
one_sided (const GbLayout *layout, gboolean left)
{
  GbLayout sided = *layout;
  sided.middle = left ? HUGE_VAL : -HUGE_VAL;
  return sided;
}

static void
draw_station (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout, GbPen pen, double x,
              const GbPolyline *piece)
{
  gboolean amidships = fabs (x - layout->middle) < 1e-6 * lines->grid->spacing;
  for (gboolean left = FALSE; left <= TRUE; left++)
    if (amidships || left == (x < layout->middle))
      {
        GbLayout sided = one_sided (layout, left);
        gb_layout_add_line (&sided, drawing, BODY, pen, piece);
      }
}

/* A seam in the centreplane is on the profile already, and is the centreline in the other views. */
void
gb_lines_plan_draw_line (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                         GbPen pen, const GbLine *line)
{
  for (guint i = 0; i < line->pieces->len; i++)
    {
      const GbPolyline *piece = line->pieces->pdata[i];
      if (line->kind == GB_LINE_DIAGONAL)
        draw_diagonal (drawing, lines->grid, layout, pen, piece);
      else if (line->kind == GB_LINE_STATION)
        draw_station (drawing, lines, layout, pen, line->at, piece);
      else if (gb_is_set (line->at) || !gb_lines_on_centreline (lines, piece))
        gb_layout_add_line (layout, drawing, kinds[line->kind].views, pen, piece);
      else if (line->kind >= GB_LINE_BODY_EDGE)
        gb_layout_add_line (layout, drawing, kinds[line->kind].views & PROFILE, pen, piece);
    }
}

static void
draw_hull (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout, GbPlanStyle style,
           gboolean is_parent)
{
  GbLayout own = *layout;
  if (style.split && style.parent)
    own = one_sided (layout, is_parent);
  else if (is_parent && isfinite (layout->middle))
    own.middle = lines->grid->middle;

  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      GbPen pen = kinds[line->kind].pen;
      if (!(kinds[line->kind].views & layout->views)
          || (style.bare && line->kind == GB_LINE_DIAGONAL))
        continue;
      if (line->kind >= GB_LINE_BODY_EDGE && !gb_is_set (line->at))
        pen = kinds[GB_LINE_BODY_EDGE].pen;
      if (is_parent)
        pen = GB_PEN (GB_INK_PARENT, .dash = GB_DASH_DASHED);
      if (style.faint && (line->kind < GB_LINE_CHINE || line->kind > GB_LINE_PROFILE))
        pen.fade = FAINT;
      if (style.bare)
        pen.weight = pen.weight == GB_WEIGHT_THIN ? GB_WEIGHT_HAIR : GB_WEIGHT_THIN;
      gb_drawing_set_layer (drawing, is_parent ? "PARENT" : kinds[line->kind].layer);
      gb_lines_plan_draw_line (drawing, lines, &own, pen, line);
    }
}

void
gb_lines_plan_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                    GbPlanStyle style)
{
  if (!style.bare)
    gb_plan_grid_draw (drawing, lines, layout, style);
  if (style.parent)
    draw_hull (drawing, style.parent, layout, style, TRUE);
  draw_hull (drawing, lines, layout, style, FALSE);
  if (style.drafted)
    gb_curve_names_draw (drawing, lines, layout, style);
  gb_drawing_set_layer (drawing, "0");
}

GbDrawing *
gb_lines_plan_new (const GbLines *lines, const GbLayout *layout, GbPlanStyle style)
{
  GbDrawing *drawing = gb_drawing_new (NULL, style.units);
  gb_lines_plan_draw (drawing, lines, layout, style);
  return drawing;
}

GbDrawing *
gb_lines_plan_of_views (const GbLines *lines, guint views, GbUnits units)
{
  GbLayout layout = gb_layout_new (lines, NULL, views);
  return gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .units = units });
}
