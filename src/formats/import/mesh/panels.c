/* The panels of the seakeeping programs WAMIT (.gdf) and Nemoh (.dat). Both have z up from the
 * waterline, and usually only the wetted surface. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/soup.h"

typedef struct
{
  double unit;
  double symmetric[2]; /* about x = 0 and about y = 0 */
  double n_panels;
} Heading;

/* A title, then a length and gravity, the two symmetries, and the count of panels. */
static gboolean
read_heading (GbLines *lines, Heading *heading)
{
  double scales[3];
  gb_lines_next (lines);
  if (!gb_lines_next (lines) || gb_lines_take_numbers (lines, scales, 3) != 2
      || !gb_lines_next (lines) || gb_lines_take_numbers (lines, heading->symmetric, 2) < 2
      || gb_lines_take_number (lines, scales) || !gb_lines_next (lines)
      || !gb_lines_take_number (lines, &heading->n_panels))
    return FALSE;

  heading->unit = fabs (scales[1] - 9.8) < 0.1 ? 1 : fabs (scales[1] - 32.2) < 0.2 ? GB_FOOT : 0;
  for (guint k = 0; k < 2; k++)
    if (heading->symmetric[k] != 0 && heading->symmetric[k] != 1)
      return FALSE;
  return heading->unit > 0 && heading->n_panels >= 1;
}

gboolean
gb_wamit_is_text (const char *text)
{
  Heading heading;
  return read_heading (&(GbLines){ .next = text }, &heading);
}

static gboolean
finish (GbImport *import, GbSoup *soup, double unit, GError **error)
{
  GbMesh *mesh = gb_soup_finish (soup, error);
  GbBox box = mesh ? gb_mesh_bounds (mesh) : gb_box_empty ();
  if (mesh && box.max.z < 1e-4 * gb_box_size (box).z)
    gb_warn (import->warnings, _ ("The panels stop at the waterline, so she has no freeboard, and "
                                  "her stability when heeled means nothing"));
  return gb_import_triangles (import, mesh, unit, fmin (0, box.max.z * unit), error);
}

gboolean
gb_wamit_read (GbImport *import, const char *text, GError **error)
{
  GbLines lines = { .next = text };
  Heading heading = { 0 };
  read_heading (&lines, &heading);
  double order;
  if (gb_lines_take_number (&lines, &order))
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("It is a WAMIT file of higher-order patches. Garboard reads only flat panels"));

  g_autoptr (GbSoup) soup = gb_soup_new (0);
  lines.at = lines.end;
  for (guint i = 0; i < heading.n_panels; i++)
    {
      double at[12];
      for (guint k = 0; k < 12; k++)
        if ((gb_lines_at_end (&lines) && !gb_lines_next_filled (&lines))
            || !gb_lines_take_number (&lines, &at[k]))
          return gb_lines_refuse (&lines, _ ("A WAMIT panel is four points of x, y and z"), error);

      for (gsize end = 0; end <= (heading.symmetric[0] > 0); end++)
        {
          GbVec3 panel[4];
          for (gsize k = 0; k < 4; k++)
            panel[end ? 3 - k : k] =
                gb_vec3 (end ? -at[3 * k] : at[3 * k], at[3 * k + 1], at[3 * k + 2]);
          if (!gb_soup_add_panel (soup, panel, heading.symmetric[1] > 0, error))
            return FALSE;
        }
    }
  return finish (import, soup, heading.unit, error);
}

/* "2" and the symmetry, then numbered nodes, and panels of four such numbers. Each list ends with a
 * row of zeros. */
gboolean
gb_nemoh_is_text (const char *text)
{
  GbLines lines = { .next = text };
  double row[5];
  if (!gb_lines_next_filled (&lines) || gb_lines_take_numbers (&lines, row, 5) != 2 || row[0] != 2
      || (row[1] != 0 && row[1] != 1))
    return FALSE;
  for (guint node = 1; node <= 3; node++)
    if (!gb_lines_next_filled (&lines) || gb_lines_take_numbers (&lines, row, 5) != 4
        || row[0] != node)
      return FALSE;
  return TRUE;
}

gboolean
gb_nemoh_read (GbImport *import, const char *text, GError **error)
{
  GbLines lines = { .next = text };
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GbSoup) soup = gb_soup_new (0);
  double heading[2] = { 0, 0 };
  gb_lines_next_filled (&lines);
  gb_lines_take_numbers (&lines, heading, 2);
  const char *expected = _ ("A Nemoh mesh lists its nodes in order, then its panels, and ends each "
                            "list with a row of zeros");

  for (guint list = 0; list < 2;)
    {
      double row[4];
      if (!gb_lines_next_filled (&lines) || gb_lines_take_numbers (&lines, row, 4) < 4
          || (list == 0 && row[0] != 0 && row[0] != nodes->len + 1))
        return gb_lines_refuse (&lines, expected, error);
      if (row[0] == 0)
        list++;
      else if (list == 0)
        g_array_append_vals (nodes, &(GbVec3){ row[1], row[2], row[3] }, 1);
      else
        {
          GbVec3 panel[4];
          for (guint k = 0; k < 4; k++)
            {
              if (row[k] < 1 || row[k] > nodes->len)
                return gb_lines_refuse (&lines, expected, error);
              panel[k] = g_array_index (nodes, GbVec3, (guint) row[k] - 1);
            }
          if (!gb_soup_add_panel (soup, panel, heading[1] > 0, error))
            return FALSE;
        }
    }
  return finish (import, soup, 1, error);
}
