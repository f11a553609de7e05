#include "drawing/tiles.h"

#include "base/error.h"
#include "base/i18n.h"

#define MARGIN (7 * GB_MM) /* that printers cannot reach */
#define FOOTER (7 * GB_MM)
#define OVERLAP (7 * GB_MM) /* how far a tile shows past its marks */
#define BORDER (12 * GB_MM) /* round the drawing, for its labels */
#define MARK (4 * GB_MM)
#define CIRCLE_POINTS 25

typedef struct
{
  const GbDrawing *drawing;
  const char *title;
  GbPoint paper;
  GbPoint origin, pitch; /* of the marks, in the drawing */
  GHashTable *used;      /* by index + 1 */
  guint columns, rows;
} Tiling;

static GbRect
tile_area (const Tiling *tiling, guint column, guint row)
{
  GbPoint min = { tiling->origin.x + column * tiling->pitch.x,
                  tiling->origin.y + (tiling->rows - 1 - row) * tiling->pitch.y };
  return (GbRect){ min, { min.x + tiling->pitch.x, min.y + tiling->pitch.y } };
}

static gpointer
tile_key (const Tiling *tiling, guint column, guint row)
{
  return GSIZE_TO_POINTER ((gsize) row * tiling->columns + column + 1);
}

static gboolean
is_used (const Tiling *tiling, guint column, guint row)
{
  return column < tiling->columns && row < tiling->rows
         && g_hash_table_contains (tiling->used, tile_key (tiling, column, row));
}

/* Rows are lettered from the top, as a spreadsheet letters its columns. */
static char *
tile_name (guint column, guint row)
{
  GString *name = g_string_new (NULL);
  for (guint left = row + 1; left > 0; left = (left - 1) / 26)
    g_string_prepend_c (name, (char) ('A' + (left - 1) % 26));
  g_string_append_printf (name, "%u", column + 1);
  return g_string_free (name, FALSE);
}

/* It steps by less than the overlap, so a corner that it misses shows on a neighbour. */
static void
use_segment (Tiling *tiling, GbPoint from, GbPoint to)
{
  double steps = ceil (hypot (to.x - from.x, to.y - from.y) / (OVERLAP / 2)) + 1;
  for (guint i = 0; i <= steps && g_hash_table_size (tiling->used) <= GB_TILE_LIMIT; i++)
    {
      double column = (gb_lerp (from.x, to.x, i / steps) - tiling->origin.x) / tiling->pitch.x;
      double above = (gb_lerp (from.y, to.y, i / steps) - tiling->origin.y) / tiling->pitch.y;
      g_hash_table_add (tiling->used,
                        tile_key (tiling, (guint) column, tiling->rows - 1 - (guint) above));
    }
}

static void
find_used (Tiling *tiling)
{
  for (guint i = 0; i < tiling->drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (tiling->drawing, i);
      const GbPoint *points = gb_drawing_points (tiling->drawing, item);
      if (g_str_equal (item->layer, "GRID") || g_str_equal (item->layer, "TEXT"))
        continue;
      for (guint k = 0; k < item->n_points; k++)
        if (!gb_point_is_gap (points[k]))
          use_segment (tiling, points[k > 0 && !gb_point_is_gap (points[k - 1]) ? k - 1 : k],
                       points[k]);
    }
}

static void
add_registration_mark (GbDrawing *notes, GbPoint at)
{
  GbPen pen = { GB_INK_TEXT, GB_WEIGHT_HAIR };
  GbPoint circle[CIRCLE_POINTS];
  for (guint i = 0; i < CIRCLE_POINTS; i++)
    {
      double angle = 2 * G_PI * i / (CIRCLE_POINTS - 1);
      circle[i] = gb_point (at.x + 0.6 * MARK * cos (angle), at.y + 0.6 * MARK * sin (angle));
    }
  gb_drawing_add_curve (notes, pen, circle, CIRCLE_POINTS);
  gb_drawing_add_line (notes, pen, gb_point (at.x - MARK, at.y), gb_point (at.x + MARK, at.y));
  gb_drawing_add_line (notes, pen, gb_point (at.x, at.y - MARK), gb_point (at.x, at.y + MARK));
}

/* A length to measure, which shows whether the printer kept the scale. */
static void
add_check (const Tiling *tiling, GbDrawing *notes)
{
  gboolean inches = tiling->drawing->units.system == GB_UNITS_IMPERIAL;
  GbPoint to = { tiling->paper.x - MARGIN - OVERLAP, MARGIN + 1.5 * GB_MM };
  GbPoint from = { to.x - (inches ? 4 * GB_INCH : 100 * GB_MM), to.y };
  GbPoint bar[] = { { from.x, to.y + 2 * GB_MM }, from, to, { to.x, to.y + 2 * GB_MM } };
  gb_drawing_add_curve (notes, GB_PEN (GB_INK_TEXT), bar, G_N_ELEMENTS (bar));
  gb_drawing_add_label (notes, GB_LETTERING (GB_INK_TEXT, GB_PLACE_ABOVE, GB_FONT_SMALL),
                        gb_rect_centre ((GbRect){ from, to }),
                        inches ? _ ("4 in at full size") : _ ("100 mm at full size"));
}

/* Each side has a mark in its middle, and names the tile beyond it. */
static void
add_sides (const Tiling *tiling, GbDrawing *notes, GbRect marks, guint column, guint row)
{
  GbPoint middle = gb_rect_centre (marks);
  const struct
  {
    guint column, row;
    GbPoint at, corner;
  } sides[] = {
    { column - 1, row, { marks.min.x, middle.y }, marks.min },
    { column, row - 1, { middle.x, marks.max.y }, { marks.min.x, marks.max.y } },
    { column + 1, row, { marks.max.x, middle.y }, marks.max },
    { column, row + 1, { middle.x, marks.min.y }, { marks.max.x, marks.min.y } },
  };

  gb_drawing_add_frame (notes, GB_PEN (GB_INK_GRID, GB_WEIGHT_HAIR, GB_DASH_DOTTED), marks);
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      add_registration_mark (notes, sides[i].at);
      add_registration_mark (notes, sides[i].corner);
      if (!is_used (tiling, sides[i].column, sides[i].row))
        continue;
      g_autofree char *name = tile_name (sides[i].column, sides[i].row);
      GbPoint at = { sides[i].at.x + (i == 0 ? -MARK : MARK),
                     sides[i].at.y + (i == 3 ? -MARK : MARK) };
      gb_drawing_add_label (notes, GB_LETTERING (GB_INK_DIM, 0, GB_FONT_SMALL), at, name);
    }
}

static GbSheet *
tile_new (const Tiling *tiling, guint column, guint row)
{
  GbSheet *sheet = gb_sheet_new (tiling->paper);
  GbRect window = { { MARGIN, MARGIN + FOOTER },
                    { tiling->paper.x - MARGIN, tiling->paper.y - MARGIN } };
  GbRect marks = { { window.min.x + OVERLAP, window.min.y + OVERLAP },
                   { window.max.x - OVERLAP, window.max.y - OVERLAP } };
  gb_sheet_add_scaled (sheet, tiling->drawing, window,
                       gb_rect_centre (tile_area (tiling, column, row)), 1);
  add_sides (tiling, sheet->notes, marks, column, row);
  add_check (tiling, sheet->notes);

  g_autofree char *name = tile_name (column, row);
  GbPoint at = { marks.min.x, MARGIN + FOOTER / 2 };
  gb_drawing_add_label (sheet->notes, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = GB_FONT_TITLE),
                        at, name);
  gb_drawing_add_label (sheet->notes, GB_LETTERING (.place = GB_PLACE_RIGHT),
                        gb_point (at.x + 16 * GB_MM, at.y), tiling->title);
  return sheet;
}

static GbSheet *
key_new (const Tiling *tiling)
{
  g_autoptr (GbDrawing) key = gb_drawing_new (NULL, tiling->drawing->units);
  for (guint i = 0; i < tiling->drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (tiling->drawing, i);
      if (item->kind == GB_ITEM_CURVE && !g_str_equal (item->layer, "GRID"))
        gb_drawing_add_curve (key, item->pen, gb_drawing_points (tiling->drawing, item),
                              item->n_points);
    }
  for (guint row = 0; row < tiling->rows; row++)
    for (guint column = 0; column < tiling->columns; column++)
      if (is_used (tiling, column, row))
        {
          GbRect area = tile_area (tiling, column, row);
          g_autofree char *name = tile_name (column, row);
          gb_drawing_add_frame (key, GB_PEN (GB_INK_PARENT, GB_WEIGHT_HAIR), area);
          gb_drawing_add_label (key, GB_LETTERING (GB_INK_PARENT, .optional = TRUE, .backed = TRUE),
                                gb_rect_centre (area), name);
        }

  GbSheet *sheet = gb_sheet_new (tiling->paper);
  GbPoint head = { 2 * MARGIN, tiling->paper.y - 2 * MARGIN };
  gb_sheet_add_fitted (
      sheet, key,
      (GbRect){ { head.x, head.x }, { tiling->paper.x - head.x, head.y - 14 * GB_MM } });
  gb_drawing_add_label (sheet->notes, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = GB_FONT_TITLE),
                        head, tiling->title);
  gb_drawing_add_label (
      sheet->notes, GB_LETTERING (.place = GB_PLACE_RIGHT), gb_point (head.x, head.y - 8 * GB_MM),
      _ ("This key is not to scale. Print the tiles at 100 %, measure the bar at the "
         "foot of one, and lay each mark on its neighbour’s."));
  return sheet;
}

GPtrArray *
gb_tiles_new (const GbDrawing *drawing, const char *title, GbPoint paper, GError **error)
{
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);
  GbPoint pitch = { paper.x - 2 * (MARGIN + OVERLAP), paper.y - 2 * (MARGIN + OVERLAP) - FOOTER };
  GbPoint size = gb_rect_size (drawing->bounds);
  GbPoint count = { ceil ((size.x + 2 * BORDER) / pitch.x),
                    ceil ((size.y + 2 * BORDER) / pitch.y) };
  GbPoint middle = gb_rect_centre (drawing->bounds);
  Tiling tiling = { .drawing = drawing,
                    .title = title,
                    .paper = paper,
                    .pitch = pitch,
                    .used = used,
                    .origin = { middle.x - count.x * pitch.x / 2,
                                middle.y - count.y * pitch.y / 2 } };

  gboolean too_large = count.x > GB_TILE_LIMIT || count.y > GB_TILE_LIMIT;
  if (!too_large && count.x > 0 && count.y > 0)
    {
      tiling.columns = (guint) count.x;
      tiling.rows = (guint) count.y;
      find_used (&tiling);
    }
  if (too_large || g_hash_table_size (used) > GB_TILE_LIMIT)
    {
      gb_error_set (
          error, GB_ERROR_LIMIT, NULL,
          _ ("At full size, %s by %s takes more than %d sheets of this paper. Choose larger "
             "paper or fewer lines, or export a DXF"),
          gb_quantity_brief (size.x, GB_LENGTH).text, gb_quantity_brief (size.y, GB_LENGTH).text,
          GB_TILE_LIMIT);
      return NULL;
    }

  GPtrArray *sheets = gb_sheets_new ();
  g_ptr_array_add (sheets, key_new (&tiling));
  for (guint row = 0; row < tiling.rows; row++)
    for (guint column = 0; column < tiling.columns; column++)
      if (is_used (&tiling, column, row))
        g_ptr_array_add (sheets, tile_new (&tiling, column, row));
  return sheets;
}
