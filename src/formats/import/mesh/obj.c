#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/soup.h"

gboolean
gb_obj_is_text (const char *text)
{
  GbLines lines = { .next = text };
  double at[3];
  while (gb_lines_next_filled (&lines) && !g_ascii_isdigit (*lines.at))
    if (gb_lines_take_word (&lines, "v"))
      return gb_lines_take_numbers (&lines, at, 3) == 3;
  return FALSE;
}

/* A corner is "vertex/texture/normal", counted from 1, or backwards from the last if negative. */
static gboolean
read_face (GbLines *lines, const GArray *vertices, GArray *corners, GError **error)
{
  g_array_set_size (corners, 0);
  while (!gb_lines_at_end (lines) && *lines->at != '#')
    {
      if (gb_lines_take_word (lines, "\\"))
        {
          gb_lines_next (lines);
          continue;
        }

      char *end;
      gint64 index = g_ascii_strtoll (lines->at, &end, 10);
      gint64 count = vertices->len;
      if (index == 0 || index > count || index < -count || end > lines->end)
        return gb_lines_refuse (lines, _ ("A face names vertices that come before it"), error);

      g_array_append_val (corners,
                          g_array_index (vertices, guint32, index > 0 ? index - 1 : count + index));
      for (lines->at = end; !gb_lines_take_word (lines, "");)
        lines->at++;
    }
  return corners->len >= 3
         || gb_lines_refuse (lines, _ ("A face has three vertices or more"), error);
}

static gboolean
read_statements (const char *text, GbSoup *soup, GError **error)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (guint32));
  GbLines lines = { .next = text };

  while (gb_lines_next_filled (&lines))
    if (gb_lines_take_word (&lines, "v"))
      {
        double at[3];
        if (gb_lines_take_numbers (&lines, at, 3) < 3)
          return gb_lines_refuse (&lines, _ ("A vertex is three numbers"), error);
        guint32 vertex = gb_soup_add_point (soup, gb_vec3 (at[0], at[1], at[2]));
        g_array_append_val (vertices, vertex);
      }
    else if (gb_lines_take_word (&lines, "f"))
      {
        if (!read_face (&lines, vertices, corners, error)
            || !gb_soup_add_face (soup, (gconstpointer) corners->data, corners->len, error))
          return FALSE;
      }
    else if (gb_lines_take_word (&lines, "surf"))
      return gb_fail (error, GB_ERROR_FORMAT,
                      _ ("Line %u holds a NURBS surface. Save the OBJ file as a polygon mesh"),
                      lines.number);
  return TRUE;
}

GbMesh *
gb_obj_read_text (const char *text, GError **error)
{
  g_autoptr (GbSoup) soup = gb_soup_new (0);
  return read_statements (text, soup, error) ? gb_soup_finish (soup, error) : NULL;
}
