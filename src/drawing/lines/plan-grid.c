#include "drawing/lines/plan-grid.h"

#include "base/i18n.h"

#define RANKS 4
#define MOST_FRAMES 400 /* ticks of the frame scale */

typedef struct
{
  GbDrawing *drawing;
  const GbLines *lines;
  const GbGrid *grid;
  GbPlanStyle style;
  GbView view;
  GbRect area;
  GbPoint origin;
} Board;

static const GbPen grid_pen = { GB_INK_GRID, GB_WEIGHT_HAIR };
static const GbPen base_pen = { GB_INK_DIM, GB_WEIGHT_THIN };
static const GbPen centre_pen = { GB_INK_DIM, GB_WEIGHT_THIN, GB_DASH_CENTRE };

static void
letter (const Board *board, GbInk ink, guint place, GbPoint at, const char *text)
{
  gb_drawing_set_layer (board->drawing, "TEXT");
  gb_drawing_add_label (
      board->drawing,
      GB_LETTERING (ink, place, GB_FONT_SMALL, .optional = TRUE, .backed = board->style.drafted),
      at, text);
}

static void
rule (const Board *board, GbPen pen, GbPoint from, GbPoint to)
{
  gb_drawing_set_layer (board->drawing, "GRID");
  gb_drawing_add_line (board->drawing, pen, from, to);
}

/* Each is lettered at its left or lower end, unless `text` is NULL. */
static void
rule_level (const Board *board, GbPen pen, double at, GbInk ink, const char *text)
{
  GbPoint from = { board->area.min.x, board->origin.y + at };
  rule (board, pen, from, gb_point (board->area.max.x, from.y));
  letter (board, ink, GB_PLACE_LEFT, from, text);
}

static void
rule_upright (const Board *board, GbPen pen, double at, GbInk ink, const char *text)
{
  GbPoint from = { board->origin.x + at, board->area.min.y };
  rule (board, pen, from, gb_point (from.x, board->area.max.y));
  letter (board, ink, GB_PLACE_BELOW, from, text);
}

static GbText
measure (const Board *board, double length)
{
  return gb_plan_measure (board->lines, board->style, length);
}

static void
draw_waterlines (const Board *board)
{
  const GbGrid *grid = board->grid;
  if (grid->draft < board->area.max.y - board->origin.y)
    {
      g_autofree char *text = g_strdup_printf (_ ("DWL %s"), measure (board, grid->draft).text);
      rule_level (board, GB_PEN (GB_INK_WATER), grid->draft, GB_INK_WATER,
                  board->view == GB_VIEW_BODY ? _ ("DWL") : text);
    }
  rule_level (board, base_pen, grid->base, GB_INK_DIM,
              grid->base == 0 ? _ ("Base") : measure (board, grid->base).text);
  for (guint i = 0; i < grid->waterlines->len; i++)
    {
      double z = g_array_index (grid->waterlines, double, i);
      if (z != grid->draft)
        rule_level (board, grid_pen, z, GB_INK_WATERLINE, measure (board, z).text);
    }
}

/* Tens are lettered first, then even numbers, so that those survive where there is little room. */
static guint
station_rank (const GbGrid *grid, double x)
{
  double number = gb_grid_station_number (grid, x);
  static const double periods[RANKS - 1] = { 10, 2, 1 };
  guint rank = 0;
  while (rank + 1 < RANKS && fabs (remainder (number, periods[rank])) > 0.01)
    rank++;
  return rank;
}

static void
draw_stations (const Board *board)
{
  const GbGrid *grid = board->grid;
  for (guint rank = 0; rank < RANKS; rank++)
    for (guint i = 0; i < grid->stations->len; i++)
      {
        double x = g_array_index (grid->stations, double, i);
        if (station_rank (grid, x) == rank)
          rule_upright (board, grid_pen, x, GB_INK_DIM, gb_grid_station_name (grid, x).text);
      }
}

/* Under the stations' numbers. Amidships has its crossed circle. */
static void
draw_perpendiculars (const Board *board)
{
  const GbGrid *grid = board->grid;
  const double places[] = { grid->ap, (grid->ap + grid->fp) / 2, grid->fp };
  const char *names[] = { _ ("AP"), "⊗", _ ("FP") };
  for (guint i = 0; i < G_N_ELEMENTS (places) && grid->fp > grid->ap; i++)
    {
      GbPoint foot = { board->origin.x + places[i], board->area.min.y };
      gb_drawing_set_layer (board->drawing, "DATUMS");
      gb_drawing_add_line (board->drawing, centre_pen, foot, gb_point (foot.x, board->area.max.y));
      gb_drawing_set_layer (board->drawing, "TEXT");
      if (board->view == GB_VIEW_PROFILE)
        gb_drawing_add_label (board->drawing,
                              GB_LETTERING (GB_INK_TEXT, GB_PLACE_BELOW | GB_PLACE_BEYOND,
                                            GB_FONT_BOLD, .optional = !board->style.drafted),
                              foot, names[i]);
    }
}

/* Along the foot of the half-breadth plan, with a longer tick at every fifth frame. */
static void
draw_frame_scale (const Board *board)
{
  const GbFraming *framing = &board->grid->framing;
  GbBox box = board->lines->bounds;
  double first = ceil (gb_framing_number (framing, box.min.x));
  double last = gb_framing_number (framing, box.max.x);
  double step = fmax (gb_number_round_step ((last - first) / MOST_FRAMES), 1);
  double tick = 0.003 * gb_box_size (box).x;
  double level = board->area.min.y - 19 * tick;
  gb_drawing_set_layer (board->drawing, "FRAMES");
  gb_drawing_add_line (board->drawing, base_pen, gb_point (board->origin.x + box.min.x, level),
                       gb_point (board->origin.x + box.max.x, level));
  gb_drawing_add_label (board->drawing, GB_LETTERING (GB_INK_DIM, GB_PLACE_LEFT, GB_FONT_SMALL),
                        gb_point (board->origin.x + box.min.x, level), _ ("Frames"));
  for (guint pass = 0; pass < 2; pass++)
    for (int k = (int) ceil (first / step); k * step <= last; k++)
      {
        GbPoint foot = { board->origin.x + gb_framing_x (framing, k * step), level };
        if ((k % 10 == 0) != (pass == 0))
          continue;
        gb_drawing_set_layer (board->drawing, "FRAMES");
        gb_drawing_add_line (board->drawing, GB_PEN (GB_INK_DIM, GB_WEIGHT_HAIR), foot,
                             gb_point (foot.x, level + (k % 5 == 0 ? 2 : 1) * tick));
        if (k % 5 == 0)
          letter (board, GB_INK_DIM, GB_PLACE_BELOW, foot, gb_number_exact (k * step).text);
      }
}

static void
draw_buttocks (const Board *board)
{
  const GbGrid *grid = board->grid;
  void (*draw) (const Board *, GbPen, double, GbInk, const char *) =
      board->view == GB_VIEW_PLAN ? rule_level : rule_upright;
  draw (board, centre_pen, 0, GB_INK_DIM, _ ("CL"));

  for (int side = 1; side >= (board->view == GB_VIEW_BODY ? -1 : 1); side -= 2)
    {
      for (guint i = grid->buttocks->len; i-- > 0;)
        {
          double y = g_array_index (grid->buttocks, double, i);
          draw (board, grid_pen, side * y, GB_INK_BUTTOCK, measure (board, y).text);
        }
      if (grid->centre > 0)
        draw (board, GB_PEN (GB_INK_DIM, GB_WEIGHT_HAIR, GB_DASH_CENTRE), side * grid->centre,
              GB_INK_DIM, NULL);
    }
}

static void
draw_diagonals (const Board *board)
{
  const GbGrid *grid = board->grid;
  double bottom =
      fmax (board->origin.y + fmin (board->lines->bounds.min.z, grid->base), board->area.min.y);
  double slope = tan (gb_radians (grid->diagonal_angle));
  for (guint i = 0; i < grid->diagonals->len; i++)
    for (int side = -1; side <= 1; side += 2)
      {
        GbPoint from = { board->origin.x + side * grid->centre,
                         board->origin.y + g_array_index (grid->diagonals, double, i) };
        double run =
            fmin (board->area.max.x - board->origin.x - grid->centre, (from.y - bottom) / slope);
        GbPoint to = { from.x + side * run, from.y - run * slope };
        rule (board, GB_PEN (GB_INK_DIAGONAL, GB_WEIGHT_HAIR, .fade = 0.45), from, to);
        if (side > 0)
          letter (board, GB_INK_DIAGONAL, GB_PLACE_LEFT, from,
                  gb_grid_diagonal_name (grid, i).text);
      }
}

/* Whether another station runs up past this head, so that a number there would lie on it. */
static gboolean
is_overtopped (const GArray *heads, GbVec3 head, GbPoint size)
{
  for (guint i = 0; i < heads->len; i++)
    {
      GbVec3 other = g_array_index (heads, GbVec3, i);
      if (fabs (other.y - head.y) < 0.008 * size.x && other.z - head.z > 0.012 * size.y)
        return TRUE;
    }
  return FALSE;
}

static void
number_heads (const Board *board, const GbLayout *layout)
{
  /* Each is a station's x, with the place of its head in the drawing. */
  g_autoptr (GArray) heads = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < board->lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (board->lines, i);
      GbVec3 head;
      if (line->kind != GB_LINE_STATION || !gb_line_furthest (line, gb_vec3 (0, 0.01, 1), &head))
        continue;
      head.x = board->style.split && board->style.parent ? HUGE_VAL : line->at;
      GbPoint at = gb_layout_to_drawing (layout, GB_VIEW_BODY, head);
      g_array_append_vals (heads, &(GbVec3){ line->at, at.x, at.y }, 1);
    }

  for (guint rank = 0; rank < RANKS; rank++)
    for (guint i = 0; i < heads->len; i++)
      {
        GbVec3 head = g_array_index (heads, GbVec3, i);
        if (station_rank (board->grid, head.x) == rank
            && !is_overtopped (heads, head, gb_rect_size (board->area)))
          letter (board, GB_INK_DIM, GB_PLACE_ABOVE, gb_point (head.y, head.z),
                  gb_grid_station_name (board->grid, head.x).text);
      }
}

/* Where they are widest. */
static void
name_diagonals (const Board *board)
{
  for (guint i = 0, index = 0; i < board->lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (board->lines, i);
      GbVec3 point;
      if (line->kind != GB_LINE_DIAGONAL)
        continue;
      GbText name = gb_grid_diagonal_name (board->grid, index++);
      if (gb_line_furthest (line, gb_vec3 (-1e-4, 1, 0), &point))
        letter (board, GB_INK_DIAGONAL, GB_PLACE_ABOVE,
                gb_point (board->origin.x + point.x,
                          board->origin.y - gb_grid_along_diagonal (board->grid, point)),
                name.text);
    }
}

/* It keeps clear of the stations' numbers. The plan's goes below, since the profile's numbers are
 * above. */
static void
draw_caption (const Board *board)
{
  static const char *const captions[] = { [GB_VIEW_PROFILE] = N_ ("Profile"),
                                          [GB_VIEW_PLAN] = N_ ("Half-breadth plan"),
                                          [GB_VIEW_BODY] = N_ ("Body plan") };
  gboolean below = board->view == GB_VIEW_PLAN;
  guint place = (below ? GB_PLACE_BELOW : GB_PLACE_ABOVE) | GB_PLACE_RIGHT
                | (below || board->view == GB_VIEW_BODY ? GB_PLACE_BEYOND : 0);
  gb_drawing_set_layer (board->drawing, "TEXT");
  gb_drawing_add_label (board->drawing, GB_LETTERING (GB_INK_DIM, place, GB_FONT_BOLD),
                        gb_point (board->area.min.x, below ? board->area.min.y : board->area.max.y),
                        _ (captions[board->view]));
}

void
gb_plan_grid_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                   GbPlanStyle style)
{
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    {
      Board board = {
        drawing, lines, lines->grid, style, view, layout->area[view], layout->origin[view]
      };
      if (!gb_layout_shows (layout, view))
        continue;
      if (view != GB_VIEW_BODY)
        {
          draw_stations (&board);
          draw_perpendiculars (&board);
        }
      if (view == GB_VIEW_PLAN && style.drafted && lines->grid->framing.n_zones > 0)
        draw_frame_scale (&board);
      if (view != GB_VIEW_PROFILE)
        draw_buttocks (&board);
      if (view != GB_VIEW_PLAN)
        draw_waterlines (&board);
      if (view == GB_VIEW_PLAN)
        name_diagonals (&board);
      if (view == GB_VIEW_BODY)
        {
          number_heads (&board, layout);
          draw_diagonals (&board);
        }
      if (layout->views != GB_VIEWS (view))
        draw_caption (&board);
    }
}
