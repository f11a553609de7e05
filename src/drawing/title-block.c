#include "drawing/title-block.h"

#include "drawing/axis.h"
#include "drawing/metrics.h"

#define FIELD_HEIGHT (8 * GB_MM)
#define FIELDS_ACROSS 4
#define PADDING (1.5 * GB_MM)
#define BAR_LENGTH (46 * GB_MM)

static const GbPen thin = { GB_INK_TEXT };

void
gb_notes_write_within (GbDrawing *notes, GbLettering lettering, GbPoint at, const char *text,
                       double room)
{
  g_autoptr (GString) shown = g_string_new (text);
  glong letters = MIN (g_utf8_strlen (text, -1), 200);
  while (letters > 0 && gb_text_size (shown->str, lettering.font).x * GB_PAPER_PIXEL > room)
    g_string_append (g_string_truncate (shown, g_utf8_offset_to_pointer (text, --letters) - text),
                     "…");
  gb_drawing_add_label (notes, lettering, at, shown->str);
}

static void
draw_fields (GbDrawing *notes, const GbTitleBlock *block, GbRect area)
{
  /* The first of each row has twice the room of the others. */
  double unit = gb_rect_size (area).x / (FIELDS_ACROSS + 1);
  for (guint i = 0; i < block->n_fields; i++)
    {
      guint column = i % FIELDS_ACROSS;
      GbRect box = { { area.min.x + (column > 0 ? column + 1 : 0) * unit,
                       area.min.y + (i < FIELDS_ACROSS ? FIELD_HEIGHT : 0) } };
      box.max = gb_point (box.min.x + (column > 0 ? 1 : 2) * unit, box.min.y + FIELD_HEIGHT);
      double room = gb_rect_size (box).x - PADDING;
      gb_drawing_add_frame (notes, thin, box);
      gb_notes_write_within (notes, GB_LETTERING (GB_INK_DIM, GB_PLACE_RIGHT, GB_FONT_SMALL),
                             gb_point (box.min.x + PADDING / 2, box.max.y - 2 * GB_MM),
                             block->fields[i].label, room);
      gb_notes_write_within (notes, GB_LETTERING (GB_INK_TEXT, GB_PLACE_RIGHT),
                             gb_point (box.min.x + PADDING / 2, box.min.y + 2.4 * GB_MM),
                             block->fields[i].value, room);
    }
}

static void
draw_particulars (GbDrawing *notes, const GbTitleBlock *block, GbRect area)
{
  guint rows = (block->n_particulars + 1) / 2;
  GbPoint cell = { gb_rect_size (area).x / 2, (gb_rect_size (area).y - 2 * PADDING) / rows };
  gb_drawing_add_line (notes, thin, gb_point (area.min.x + cell.x, area.min.y),
                       gb_point (area.min.x + cell.x, area.max.y));
  for (guint i = 0; i < block->n_particulars; i++)
    {
      GbPoint at = { area.min.x + (i < rows ? 0 : cell.x),
                     area.max.y - PADDING - ((i < rows ? i : i - rows) + 0.5) * cell.y };
      gb_notes_write_within (notes, GB_LETTERING (.place = GB_PLACE_RIGHT),
                             gb_point (at.x + PADDING, at.y), block->particulars[i].label,
                             0.6 * cell.x);
      gb_drawing_add_label (notes, GB_LETTERING (.place = GB_PLACE_LEFT),
                            gb_point (at.x + cell.x - PADDING, at.y), block->particulars[i].value);
    }
}

/* It stays true when the sheet is copied at another size. */
static void
draw_scale_bar (GbDrawing *notes, const GbTitleBlock *block, GbPoint end)
{
  GbTicks ticks = gb_ticks_new (0, BAR_LENGTH * block->scale, 5, GB_LENGTH, block->units);
  double step = gb_ticks_value (&ticks, 1) / block->scale;
  GbRect bar = { { end.x - (ticks.n - 1) * step, end.y }, { end.x, end.y + 1.2 * GB_MM } };
  gb_drawing_add_frame (notes, thin, bar);
  gb_drawing_add_label (notes, GB_LETTERING (GB_INK_TEXT, GB_PLACE_RIGHT, GB_FONT_SMALL),
                        gb_point (end.x, gb_rect_centre (bar).y), ticks.unit.symbol);
  for (guint i = 0; i < ticks.n; i++)
    {
      double x = bar.min.x + i * step;
      GbPoint block_corners[] = {
        { x, bar.min.y }, { x + step, bar.min.y }, { x + step, bar.max.y }, { x, bar.max.y }
      };
      if (i % 2 == 0 && i + 1 < ticks.n)
        gb_drawing_add_fill (notes, thin, block_corners, G_N_ELEMENTS (block_corners));
      gb_drawing_add_label (notes, GB_LETTERING (GB_INK_TEXT, GB_PLACE_ABOVE, GB_FONT_SMALL),
                            gb_point (x, bar.max.y), gb_ticks_text (&ticks, i).text);
    }
}

void
gb_sheet_add_title_block (GbSheet *sheet, const GbTitleBlock *block)
{
  GbDrawing *notes = sheet->notes;
  GbRect border = { { GB_SHEET_BORDER, GB_SHEET_BORDER },
                    { sheet->size.x - GB_SHEET_BORDER, sheet->size.y - GB_SHEET_BORDER } };
  GbRect all = { { border.max.x - GB_TITLE_BLOCK.x, border.min.y },
                 { border.max.x,
                   border.min.y
                       + (block->n_particulars > 0 ? GB_TITLE_BLOCK.y : GB_TITLE_BLOCK_BARE) } };
  GbRect middle = { { all.min.x, all.min.y + 2 * FIELD_HEIGHT },
                    { all.max.x, all.min.y + GB_TITLE_BLOCK_BARE } };
  gb_drawing_add_frame (notes, GB_PEN (.weight = GB_WEIGHT_BOLD), border);
  gb_drawing_add_frame (notes, GB_PEN (.weight = GB_WEIGHT_BOLD), all);
  gb_drawing_add_frame (notes, thin, middle);

  double room = GB_TITLE_BLOCK.x - 3 * PADDING;
  gboolean fits = gb_text_size (block->title, GB_FONT_TITLE).x * GB_PAPER_PIXEL <= room;
  gb_notes_write_within (
      notes, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = fits ? GB_FONT_TITLE : GB_FONT_BOLD),
      gb_point (middle.min.x + PADDING, middle.max.y - 4.5 * GB_MM), block->title, room);
  gb_notes_write_within (notes, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = GB_FONT_BOLD),
                         gb_point (middle.min.x + PADDING, middle.min.y + 4 * GB_MM),
                         block->subtitle, room - BAR_LENGTH - 8 * GB_MM);
  draw_scale_bar (notes, block, gb_point (middle.max.x - 7 * GB_MM, middle.min.y + 2.5 * GB_MM));
  draw_fields (notes, block, (GbRect){ all.min, { all.max.x, middle.min.y } });
  if (block->n_particulars > 0)
    draw_particulars (notes, block, (GbRect){ { all.min.x, middle.max.y }, all.max });
}
