/* FREE!ship's surface and chines text: a line for the unit, then curves of x y z between blank
 * lines. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/sections/demihull.h"
#include "formats/import/sections/half-section.h"
#include "formats/import/tables.h"

static gboolean
read_unit_line (GbLines *lines, double *unit)
{
  double flag;
  if (!gb_lines_next_filled (lines) || !gb_lines_take_number (lines, &flag))
    return FALSE;
  *unit = flag == 1 ? GB_FOOT : 1;
  return (flag == 0 || flag == 1) && gb_lines_at_end (lines);
}

gboolean
gb_freeship_is_text (const char *text)
{
  GbLines lines = { .next = text };
  double numbers[4];
  return read_unit_line (&lines, numbers) && gb_lines_next_filled (&lines)
         && gb_lines_take_numbers (&lines, numbers, 4) == 3;
}

/* Stations stand across the hull, so most steps from point to point are more sideways than along.
 */
static gboolean
are_chines (const GbOffsets *table)
{
  int votes = 0;
  for (guint i = 1; i < table->offsets->len; i++)
    {
      GbVec3 step = gb_vec3_sub (gb_offsets_at (table, i)->at, gb_offsets_at (table, i - 1)->at);
      if (gb_offsets_at (table, i)->station == gb_offsets_at (table, i - 1)->station)
        votes += fabs (step.x) > hypot (step.y, step.z) ? 1 : -1;
    }
  return votes > 0;
}

/* The blank lines are only believed where the points bear them out, since editors add and lose
 * them: a chine ends where x turns back, and a station where x moves on. */
static void
part_curves (GbOffsets *table)
{
  GbOffset last = { 0 };
  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbOffset *offset = gb_offsets_at (table, i);
      GbVec3 step = gb_vec3_sub (offset->at, last.at);
      gboolean parted = offset->station != last.station;
      gboolean starts =
          table->form == GB_OFFSETS_CHINES
              ? step.x < 0 && (parted || -step.x > hypot (step.y, step.z))
              : step.x != 0 && (parted || (step.z < 0 && offset->at.y < last.at.y / 2));
      last = *offset;
      if (i == 0 || starts)
        {
          g_autofree char *label = g_strdup_printf ("%u", table->stations->len + 1);
          gb_offsets_add_station (table, label, offset->at.x);
        }
      offset->station = table->stations->len - 1;
    }
}

gboolean
gb_freeship_read (GbImport *import, const char *text, GError **error)
{
  GbLines lines = { .next = text };
  double unit = 1;
  read_unit_line (&lines, &unit);
  unit = gb_import_unit (import, unit, 1);

  g_autoptr (GbOffsets) table = gb_offsets_new (GB_OFFSETS_SECTIONS);
  gb_offsets_line (table, 0)->unit = unit;
  gboolean ended = FALSE;
  for (guint curve = 0; !ended && gb_lines_next (&lines);)
    {
      double at[3];
      curve += gb_lines_at_end (&lines);
      if (gb_lines_at_end (&lines) || (ended = gb_lines_take_word (&lines, "eof")))
        continue;
      if (gb_lines_take_numbers (&lines, at, 3) < 3)
        return gb_lines_refuse (&lines, _ ("A point is three numbers: x, y and z"), error);
      if (!gb_offsets_check_size (0, table->offsets->len + 1, error))
        return FALSE;

      GbOffset *offset =
          gb_offsets_add (table, curve, 0, gb_vec3_scale (gb_vec3 (at[0], at[1], at[2]), unit));
      for (guint axis = 0; axis < 2; axis++)
        g_snprintf (offset->cells[axis], sizeof offset->cells[axis], "%u", lines.number);
    }
  if (!ended)
    gb_warn (import->warnings, _ ("The file does not end with “EOF”, and may be cut short"));

  table->form = are_chines (table) ? GB_OFFSETS_CHINES : GB_OFFSETS_SECTIONS;
  part_curves (table);
  if (table->form == GB_OFFSETS_SECTIONS)
    {
      gb_demihull_fold (table, import);
      gb_half_sections_arrange (table, FALSE);
    }
  import->table = g_steal_pointer (&table);
  return TRUE;
}
