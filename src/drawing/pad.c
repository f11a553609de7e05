#include "drawing/pad.h"

#include "base/i18n.h"
#include "drawing/metrics.h"

#define MARGIN (14 * GB_MM)
#define ROW (4.6 * GB_MM)
#define PADDING (3.2 * GB_MM)
#define TITLE_ROOM (2.5 * ROW)
#define RULED_EVERY 5 /* rows, to lead the eye across */

struct GbPad
{
  GPtrArray *sheets;
  GbPoint paper;
  GbUnits units;
  GbDrawing *notes; /* of the last sheet */
  double top;       /* of what is still free on it */
};

/* The first column, and those from `first` up to `end`. */
typedef struct
{
  const GbTable *table;
  const double *widths;
  guint first, end;
  double width;
} Band;

static void
turn_page (GbPad *pad)
{
  GbSheet *sheet = gb_sheet_new (pad->paper);
  g_ptr_array_add (pad->sheets, sheet);
  pad->notes = sheet->notes;
  pad->top = pad->paper.y - MARGIN - ROW;
}

static void
make_room (GbPad *pad, double height)
{
  if (pad->top - height < MARGIN)
    turn_page (pad);
}

static char *
cell_text (const GbTable *table, guint row, guint column, GbUnits units)
{
  return g_strdelimit (gb_table_format (table, row, column, units), "\r\n\t", ' ');
}

/* The unit goes on a row of its own, which keeps the columns narrow. */
static GStrv
heading_rows (const GbTable *table, guint column, GbUnits units)
{
  g_autofree char *heading = g_strdelimit (gb_table_heading (table, column, units), "\r\n\t", ' ');
  char *unit = g_str_has_suffix (heading, ")") ? g_strrstr (heading, " (") : NULL;
  if (unit)
    *unit = '\n';
  return g_strsplit (heading, "\n", 2);
}

static double
column_width (const GbTable *table, guint column, GbUnits units)
{
  g_auto (GStrv) heading = heading_rows (table, column, units);
  double widest = 0;
  for (guint i = 0; heading[i]; i++)
    widest = fmax (widest, gb_text_size (heading[i], i == 0 ? GB_FONT_BOLD : GB_FONT_SMALL).x);
  for (guint row = 0; row < gb_table_n_rows (table); row++)
    {
      g_autofree char *text = cell_text (table, row, column, units);
      widest = fmax (widest, gb_text_size (text, GB_FONT_NORMAL).x);
    }
  return widest * GB_PAPER_PIXEL + PADDING;
}

static void
rule (const GbPad *pad, const Band *band, GbPen pen)
{
  gb_drawing_add_line (pad->notes, pen, gb_point (MARGIN, pad->top),
                       gb_point (MARGIN + band->width, pad->top));
}

/* Row `row` of the cells, or of the headings. */
static void
write_row (GbPad *pad, const Band *band, guint row, gboolean heading)
{
  double left = MARGIN;
  for (guint column = 0; column < band->end; column = MAX (column + 1, band->first))
    {
      g_auto (GStrv) rows = heading ? heading_rows (band->table, column, pad->units) : NULL;
      g_autofree char *cell = heading ? NULL : cell_text (band->table, row, column, pad->units);
      gboolean words = gb_table_column (band->table, column)->quantity >= GB_CHOICE;
      GbFont font = !heading ? GB_FONT_NORMAL : row == 0 ? GB_FONT_BOLD : GB_FONT_SMALL;
      gb_drawing_add_label (
          pad->notes, GB_LETTERING (.place = words ? GB_PLACE_RIGHT : GB_PLACE_LEFT, .font = font),
          gb_point (words ? left : left + band->widths[column], pad->top - ROW / 2),
          !heading  ? cell
          : rows[0] ? rows[row]
                    : NULL);
      left += band->widths[column];
    }
  pad->top -= ROW;
}

static void
write_head (GbPad *pad, const Band *band, gboolean continued)
{
  const char *title = band->table->title;
  g_autofree char *text =
      title && continued ? g_strdup_printf (_ ("%s, continued"), title) : g_strdup (title);
  pad->top -= TITLE_ROOM;
  gb_drawing_add_label (
      pad->notes, GB_LETTERING (.place = GB_PLACE_ABOVE | GB_PLACE_RIGHT, .font = GB_FONT_BOLD),
      gb_point (MARGIN, pad->top + ROW / 6), text);
  rule (pad, band, GB_PEN (.weight = GB_WEIGHT_MEDIUM));
  if (!*gb_table_column (band->table, 0)->label)
    return;
  write_row (pad, band, 0, TRUE);
  write_row (pad, band, 1, TRUE);
  rule (pad, band, GB_PEN (GB_INK_TEXT));
}

static void
write_band (GbPad *pad, const Band *band)
{
  /* It starts a new sheet rather than be broken, unless no sheet would hold it. */
  guint n_rows = gb_table_n_rows (band->table);
  double needed = TITLE_ROOM + (n_rows + 2) * ROW;
  if (needed > pad->paper.y - 2 * MARGIN - ROW)
    needed = TITLE_ROOM + 10 * ROW;
  make_room (pad, needed);

  write_head (pad, band, band->first > 1);
  for (guint row = 0; row < n_rows; row++)
    {
      if (pad->top - ROW < MARGIN)
        {
          turn_page (pad);
          write_head (pad, band, TRUE);
        }
      else if (row > 0 && row % RULED_EVERY == 0)
        rule (pad, band, GB_PEN (GB_INK_GRID, GB_WEIGHT_HAIR));
      write_row (pad, band, row, FALSE);
    }
  rule (pad, band, GB_PEN (.weight = GB_WEIGHT_MEDIUM));
}

void
gb_pad_add_table (GbPad *pad, const GbTable *table)
{
  guint n = gb_table_n_columns (table);
  g_autofree double *widths = g_new (double, n);
  for (guint column = 0; column < n; column++)
    widths[column] = column_width (table, column, pad->units);

  for (Band band = { table, widths, 1, 0, 0 }; band.end < n; band.first = band.end)
    {
      band.end = band.first;
      band.width = widths[0];
      while (
          band.end < n
          && (band.end == band.first || band.width + widths[band.end] <= pad->paper.x - 2 * MARGIN))
        band.width += widths[band.end++];
      write_band (pad, &band);
    }
}

GbPad *
gb_pad_new (GbPoint paper, GbUnits units)
{
  GbPad *pad = g_new (GbPad, 1);
  *pad = (GbPad){ .sheets = gb_sheets_new (), .paper = paper, .units = units };
  turn_page (pad);
  return pad;
}

static void
write_line (GbPad *pad, GbInk ink, GbFont font, const char *text)
{
  make_room (pad, ROW);
  gb_drawing_add_label (pad->notes, GB_LETTERING (ink, GB_PLACE_RIGHT, font),
                        gb_point (MARGIN, pad->top - ROW / 2), text);
  pad->top -= ROW;
}

void
gb_pad_add_chapter (GbPad *pad, const char *heading)
{
  if (pad->top < pad->paper.y - MARGIN - ROW)
    turn_page (pad);
  pad->top -= ROW / 2;
  write_line (pad, GB_INK_WATER, GB_FONT_TITLE, heading);
}

void
gb_pad_add_text (GbPad *pad, GbInk ink, const char *text)
{
  g_auto (GStrv) words = g_strsplit_set (text, " \t\r\n", -1);
  g_autoptr (GString) line = g_string_new (NULL);
  double width = (pad->paper.x - 2 * MARGIN) / GB_PAPER_PIXEL;
  pad->top -= ROW / 3;
  for (char **word = words; *word; word++)
    {
      if (line->len > 0
          && gb_text_size (line->str, GB_FONT_NORMAL).x + gb_text_size (*word, GB_FONT_NORMAL).x
                 > width)
        {
          write_line (pad, ink, GB_FONT_NORMAL, line->str);
          g_string_truncate (line, 0);
        }
      g_string_append_printf (line, "%s ", *word);
    }
  write_line (pad, ink, GB_FONT_NORMAL, line->str);
}

void
gb_pad_keep_together (GbPad *pad, double height, const GbTable *table)
{
  double needed = height + TITLE_ROOM + (gb_table_n_rows (table) + 3) * ROW;
  if (pad->top < pad->paper.y - MARGIN - ROW)
    make_room (pad, needed);
}

void
gb_pad_add_drawings (GbPad *pad, const GPtrArray *drawings, guint columns, double height)
{
  double width = (pad->paper.x - 2 * MARGIN) / columns;
  for (guint i = 0; i < drawings->len; i++)
    {
      if (i % columns == 0)
        {
          make_room (pad, height + ROW / 2);
          pad->top -= height + ROW / 2;
        }
      double left = MARGIN + i % columns * width;
      gb_sheet_add_fitted (pad->sheets->pdata[pad->sheets->len - 1], drawings->pdata[i],
                           (GbRect){ { left, pad->top }, { left + width, pad->top + height } });
    }
}

GPtrArray *
gb_pad_finish (GbPad *pad, const char *title)
{
  GPtrArray *sheets = pad->sheets;
  g_autofree char *one_row = title ? g_strdelimit (g_strdup (title), "\r\n\t", ' ') : NULL;
  for (guint i = 0; i < sheets->len; i++)
    {
      GbDrawing *notes = ((GbSheet *) sheets->pdata[i])->notes;
      g_autofree char *number = g_strdup_printf (_ ("Sheet %u of %u"), i + 1, sheets->len);
      gb_drawing_add_label (notes, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = GB_FONT_TITLE),
                            gb_point (MARGIN, pad->paper.y - MARGIN), one_row);
      gb_drawing_add_label (notes, GB_LETTERING (GB_INK_DIM, GB_PLACE_LEFT | GB_PLACE_BELOW),
                            gb_point (pad->paper.x - MARGIN, MARGIN), number);
    }
  g_free (pad);
  return sheets;
}

GPtrArray *
gb_table_sheets_new (const GbTable *const *tables, guint n, GbUnits units, const char *title,
                     GbPoint paper)
{
  GbPad *pad = gb_pad_new (paper, units);
  for (guint i = 0; i < n; i++)
    gb_pad_add_table (pad, tables[i]);
  return gb_pad_finish (pad, title);
}
