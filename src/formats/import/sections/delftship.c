/* DELFTship's table of offsets. Ten lines of heading are followed by the waterlines' heights, the
 * aft contour, a row for each station, and the forward contour. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/tables.h"

#include <string.h>

enum
{
  N_WATERLINES,
  N_STATIONS,
  HAS_DECK,
  HAS_KEEL,
  HAS_STERN,
  HAS_STEM,
  HAS_FLAT,
  LENGTH,
  BEAM,
  DRAFT,
  N_HEADINGS
};

typedef struct
{
  GbLines lines;
  double heading[N_HEADINGS];
  double unit;
  guint n; /* waterlines, which are the table's first lines */
  guint sheer, keel;
  GbOffsets *table;
  double row[GB_LINE_LIMIT + 8];
  guint n_read;
} Reader;

static gboolean
read_heading (GbLines *lines, double *heading)
{
  for (guint i = 0; i < N_HEADINGS; i++)
    {
      const char *end =
          gb_lines_next_filled (lines) ? gb_number_scan (lines->at, &heading[i]) : NULL;
      if (!end)
        return FALSE;
      end += strspn (end, " \t");
      if (end != lines->end && *end != '/')
        return FALSE;
      if (i >= HAS_DECK && i <= HAS_FLAT && heading[i] != 0 && heading[i] != 1)
        return FALSE;
    }
  return TRUE;
}

gboolean
gb_delftship_is_text (const char *text)
{
  double heading[N_HEADINGS];
  const char *remark = g_strstr_len (text, 100, "// Number of waterlines");
  return remark || read_heading (&(GbLines){ .next = text }, heading);
}

/* At the end of the file the row is empty. */
static gboolean
read_row (Reader *reader, GError **error)
{
  reader->n_read = 0;
  if (!gb_lines_next_filled (&reader->lines) || gb_lines_take_word (&reader->lines, "eof"))
    return TRUE;

  reader->n_read = gb_lines_take_numbers (&reader->lines, reader->row, G_N_ELEMENTS (reader->row));
  for (guint i = 0; i < reader->n_read; i++)
    reader->row[i] *= reader->unit;
  return gb_lines_at_end (&reader->lines) || *reader->lines.at == '/'
         || gb_lines_refuse (&reader->lines, _ ("A row of the table is all numbers"), error);
}

static gboolean
check_row (const Reader *reader, guint least, guint most, GError **error)
{
  return (reader->n_read >= least && reader->n_read <= most)
         || gb_fail (error, GB_ERROR_FORMAT, _ ("Line %u has %u numbers, where %u were expected"),
                     reader->lines.number, reader->n_read, least);
}

static guint
add_line (Reader *reader, const char *label, GbOffsetLineKind kind, double at)
{
  guint index = gb_offsets_add_line (reader->table, label, kind, at);
  gb_offsets_line (reader->table, index)->unit = reader->unit;
  return index;
}

static void
add_offset (Reader *reader, guint line, GbVec3 at)
{
  GbOffset *offset =
      gb_offsets_add (reader->table, MAX (reader->table->stations->len, 1) - 1, line, at);
  for (guint axis = 0; axis < 2; axis++)
    g_snprintf (offset->cells[axis], sizeof offset->cells[axis], "%u", reader->lines.number);
}

static gboolean
read_contour (Reader *reader, GbOffsetLineKind kind, GError **error)
{
  if (!check_row (reader, reader->n, reader->n, error))
    return FALSE;
  guint line = add_line (reader, kind == GB_ON_STEM ? _ ("Stem") : _ ("Stern"), kind, 0);
  for (guint k = 0; k < reader->n; k++)
    add_offset (reader, line, gb_vec3 (reader->row[k], 0, gb_offsets_line (reader->table, k)->at));
  return read_row (reader, error);
}

/* The heading's count of stations is not to be trusted, so they are known by their length. */
static gboolean
read_stations (Reader *reader, GError **error)
{
  gboolean deck = reader->heading[HAS_DECK] > 0;
  gboolean keel = reader->heading[HAS_KEEL] > 0;
  guint least = 1 + reader->n + 2 * deck + keel;
  while (reader->n_read > 0 && reader->n_read != reader->n)
    {
      const double *rest = reader->row + 1 + reader->n;
      if (!check_row (reader, least, least + 2, error)
          || !gb_offsets_check_size (reader->table->stations->len + 1, reader->table->offsets->len,
                                     error))
        return FALSE;

      g_autofree char *label = g_strdup_printf ("%u", reader->table->stations->len);
      gb_offsets_add_station (reader->table, label, reader->row[0]);
      for (guint k = 0; k < reader->n; k++)
        add_offset (reader, k, gb_vec3 (GB_UNSET, reader->row[1 + k], GB_UNSET));
      add_offset (reader, reader->sheer,
                  gb_vec3 (GB_UNSET, deck ? rest[1] : GB_UNSET, deck ? rest[0] : GB_UNSET));
      if (keel)
        add_offset (reader, reader->keel, gb_vec3 (GB_UNSET, GB_UNSET, rest[2 * deck]));
      if (!read_row (reader, error))
        return FALSE;
    }
  return reader->table->stations->len >= 2
         || gb_fail (error, GB_ERROR_FORMAT,
                     _ ("It is cut short: it ends at line %u without two stations"),
                     reader->lines.number);
}

/* The deck at the broadest station is about as broad as the hull, and above the draught. */
static gboolean
is_deck_sound (const Reader *reader)
{
  const GbOffsets *table = reader->table;
  const GbOffset *broadest = gb_offsets_at (table, 0);
  for (guint i = 0; i < table->offsets->len; i++)
    if (gb_offsets_at (table, i)->line < reader->n
        && !(gb_offsets_at (table, i)->at.y <= broadest->at.y))
      broadest = gb_offsets_at (table, i);

  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      if (offset->line == reader->sheer && offset->station == broadest->station)
        return offset->at.y > 0.7 * broadest->at.y && offset->at.z > table->draft;
    }
  return FALSE;
}

/* Carries the stem and the stern on up to the deck at their ends: straight on, but at no more than
 * 45°, since a flat counter would run far beyond any transom. */
static void
extend_contours (GbOffsets *table, guint sheer, GPtrArray *warnings)
{
  double heights[2] = { GB_UNSET, GB_UNSET };
  for (guint i = 0; i < table->offsets->len; i++)
    if (gb_offsets_at (table, i)->line == sheer)
      heights[gb_offsets_at (table, i)->station > 0] = gb_offsets_at (table, i)->at.z;

  for (guint i = 1, n = table->offsets->len; i < n; i++)
    {
      GbOffset top = *gb_offsets_at (table, i);
      GbVec3 under = gb_offsets_at (table, i - 1)->at;
      GbOffsetLineKind kind = gb_offsets_line (table, top.line)->kind;
      double height = heights[kind == GB_ON_STEM];
      if (kind < GB_ON_STERN || (i + 1 < n && gb_offsets_at (table, i + 1)->line == top.line)
          || !(height > top.at.z && top.at.z > under.z))
        continue;
      double rake = CLAMP ((top.at.x - under.x) / (top.at.z - under.z), -1, 1);
      gb_offsets_add (table, top.station, top.line,
                      gb_vec3 (top.at.x + rake * (height - top.at.z), 0, height));
      gb_warn (warnings,
               _ ("The stem and stern were carried on from the top waterline to the deck"));
    }
}

/* Without a deck the hull ends at its top waterline, or one step above the draught if that is
 * higher. */
static void
finish_top (Reader *reader, GPtrArray *warnings)
{
  GbOffsets *table = reader->table;
  double top = gb_offsets_line (table, reader->n - 1)->at;
  double step = top - gb_offsets_line (table, reader->n - 2)->at;
  double height = top > table->draft ? top : table->draft + step;
  gboolean sound = is_deck_sound (reader);

  for (guint i = 0; !sound && i < table->offsets->len; i++)
    if (gb_offsets_at (table, i)->line == reader->sheer)
      *gb_offsets_at (table, i) = (GbOffset){ gb_offsets_at (table, i)->station,
                                              reader->sheer,
                                              { GB_UNSET, GB_UNSET, height } };
  if (!sound && reader->heading[HAS_DECK] > 0)
    gb_warn (warnings, _ ("The table’s deck line does not fit its waterlines, and was left out"));
  if (!sound && height > top)
    gb_warn (
        warnings,
        _ ("The top waterline is not above the draught, so the sides were carried on up to %s"),
        gb_quantity_brief (height, GB_LENGTH).text);
  extend_contours (table, reader->sheer, warnings);
}

gboolean
gb_delftship_read (GbImport *import, const char *text, GError **error)
{
  g_autoptr (GbOffsets) table = gb_offsets_new (GB_OFFSETS_GRID);
  Reader reader = { { .next = text },
                    .table = table,
                    .unit = gb_import_unit (import, GB_UNSET, 1) };
  if (!read_heading (&reader.lines, reader.heading))
    return gb_lines_refuse (&reader.lines,
                            _ ("A DELFTship table begins with two counts, five flags of 0 or 1, "
                               "and the length, beam and draught, each on a line"),
                            error);
  if (reader.heading[N_WATERLINES] < 2 || reader.heading[N_WATERLINES] > GB_LINE_LIMIT)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("Its first line must count from 2 to %u waterlines"),
                    GB_LINE_LIMIT);

  reader.n = (guint) reader.heading[N_WATERLINES];
  table->draft = reader.heading[DRAFT] * reader.unit;
  if (!read_row (&reader, error) || !check_row (&reader, reader.n, reader.n, error))
    return FALSE;
  for (guint k = 0; k < reader.n; k++)
    add_line (&reader, gb_quantity_brief (reader.row[k] / reader.unit, GB_RATIO).text,
              GB_ON_WATERLINE, reader.row[k]);
  reader.sheer = add_line (&reader, _ ("Deck"), GB_ON_SHEER, 0);
  reader.keel = add_line (&reader, _ ("Keel"), GB_ON_KEEL, 0);

  if (!read_row (&reader, error)
      || (reader.heading[HAS_STERN] > 0 && !read_contour (&reader, GB_ON_STERN, error))
      || !read_stations (&reader, error)
      || (reader.heading[HAS_STEM] > 0 && !read_contour (&reader, GB_ON_STEM, error))
      || !check_row (&reader, 0, 0, error))
    return FALSE;

  if (table->stations->len != reader.heading[N_STATIONS])
    gb_warn (import->warnings, _ ("The heading counts %s stations, but the table holds %u"),
             gb_quantity_brief (reader.heading[N_STATIONS], GB_RATIO).text, table->stations->len);
  finish_top (&reader, import->warnings);
  import->table = g_steal_pointer (&table);
  return TRUE;
}
