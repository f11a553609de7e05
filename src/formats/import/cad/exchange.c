#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"
#include "formats/import/cad/cad.h"
#include "formats/import/cad/helper.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/sections/curves.h"

#include <string.h>

/* Without the mark and the blank lines that an editor may have put before it. */
static const char *
find_start (GBytes *bytes)
{
  const char *text = g_bytes_get_data (bytes, NULL);
  text += g_str_has_prefix (text, "\uFEFF") ? strlen ("\uFEFF") : 0;
  return text + strspn (text, "\r\n");
}

static gboolean
is_step (const char *text)
{
  return g_str_has_prefix (text + strspn (text, " \t"), "ISO-10303-21");
}

/* Column 73 of an IGES record names its section. */
static gboolean
is_record (const char *line, char section)
{
  return strcspn (line, "\r\n") >= 80 && line[72] == section && strspn (line + 73, " 0") == 6
         && line[79] == '1';
}

gboolean
gb_exchange_is_file (GBytes *bytes)
{
  return is_step (find_start (bytes)) || is_record (find_start (bytes), 'S');
}

/* OpenCASCADE reads as much as there is of a file that is cut short, or crashes. */
static gboolean
is_whole (const char *text)
{
  if (is_step (text))
    return strstr (text, "END-ISO-10303-21") != NULL;
  gsize length = strlen (text);
  for (const char *at = text + (length > 1000 ? length - 1000 : 0); *at; at++)
    if (*at == 'S' && is_record (at, 'T'))
      return TRUE;
  return FALSE;
}

static gboolean
read_curves (GbImport *import, const char *text, double unit, GError **error)
{
  g_autoptr (GbCurves) curves = gb_curves_new ();
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (GbLines lines = { .next = text }; gb_lines_next (&lines);)
    {
      double at[3];
      if (gb_lines_take_word (&lines, "v") && gb_lines_take_numbers (&lines, at, 3) == 3)
        g_array_append_vals (points, &(GbVec3){ at[0], at[1], at[2] }, 1);
      else if (!gb_curves_add (curves, points, FALSE, error))
        return FALSE;
    }
  gb_curves_scale (curves, import, unit);
  return gb_curves_import (import, curves, error);
}

gboolean
gb_exchange_read (GbImport *import, GBytes *bytes, GError **error)
{
  const char *start = find_start (bytes);
  if (!is_whole (start))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It is cut short: it lacks its closing record"));
  g_autoptr (GbCadHelper) helper = gb_cad_helper_new (error);
  if (!helper)
    return FALSE;

  const char *const arguments[] = { "read", "out.obj", is_step (start) ? "in.stp" : "in.igs",
                                    NULL };
  g_autofree char *input = gb_cad_helper_path (helper, arguments[2]);
  g_autofree char *output = gb_cad_helper_path (helper, arguments[1]);
  g_autoptr (GBytes) answer = NULL;
  if (!gb_file_write (input, start, strlen (start), error)
      || !gb_cad_helper_run (helper, arguments, error) || !(answer = gb_file_read (output, error)))
    return FALSE;

  const char *text = g_bytes_get_data (answer, NULL);
  const char *lost = g_strrstr (text, "# lost ");
  double unit = GB_UNSET;
  double n_lost = 0;
  if (g_str_has_prefix (text, "# unit "))
    gb_number_scan (text + strlen ("# unit "), &unit);
  if (!lost)
    return read_curves (import, text, unit, error);

  if (gb_number_scan (lost + strlen ("# lost "), &n_lost) && n_lost > 0)
    gb_warn (import->warnings,
             _ ("OpenCASCADE could not mesh some faces (%s), and they were left out"),
             gb_number_exact (n_lost).text);
  return gb_import_triangles (import, gb_obj_read_text (text, error), unit, GB_UNSET, error);
}
