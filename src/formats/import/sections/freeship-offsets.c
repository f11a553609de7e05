/* The offsets that FREE!ship and DELFTship export: each line under its name, such as "Station
 * 2.500", as rows of x y z with "KNUCKLE" after a corner. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/sections/curves.h"
#include "formats/import/tables.h"

gboolean
gb_freeship_offsets_is_text (const char *text)
{
  GbLines lines = { .next = text };
  double position;
  double at[4];
  return gb_lines_next_filled (&lines) && gb_lines_take_word (&lines, "station")
         && gb_lines_take_number (&lines, &position) && gb_lines_at_end (&lines)
         && gb_lines_next_filled (&lines) && gb_lines_take_numbers (&lines, at, 4) == 3
         && fabs (at[0] - position) < 1e-3;
}

gboolean
gb_freeship_offsets_read (GbImport *import, const char *text, GError **error)
{
  g_autoptr (GbCurves) curves = gb_curves_new ();
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (GbLines lines = { .next = text }; gb_lines_next (&lines);)
    {
      double at[3];
      guint n = gb_lines_take_numbers (&lines, at, 3);
      if (n == 0 && !gb_lines_at_end (&lines) && !gb_curves_add (curves, points, FALSE, error))
        return FALSE;
      if (n == 0)
        continue;
      if (n < 3)
        return gb_lines_refuse (&lines, _ ("A point is three numbers: x, y and z"), error);

      GbVec3 point = { at[0], at[1], at[2] };
      g_array_append_val (points, point);
      if (gb_lines_take_word (&lines, "knuckle"))
        g_array_append_val (curves->knuckles, point);
    }
  if (!gb_curves_add (curves, points, FALSE, error))
    return FALSE;
  gb_curves_scale (curves, import, GB_UNSET);
  return gb_curves_import (import, curves, error);
}
