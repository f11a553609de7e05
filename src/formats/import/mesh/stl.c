#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/soup.h"

#include <string.h>

#define TITLE_SIZE 80
#define HEADER_SIZE 84
#define FACET_SIZE 50
#define RECENT_BITS 14

static guint32
read_word (const guchar *at)
{
  guint32 word;
  memcpy (&word, at, sizeof word);
  return GUINT32_FROM_LE (word);
}

static double
read_float (const guchar *at)
{
  guint32 word = read_word (at);
  float value;
  memcpy (&value, &word, sizeof value);
  return (double) value;
}

gboolean
gb_stl_is_whole (GBytes *bytes)
{
  gsize size;
  const guchar *data = g_bytes_get_data (bytes, &size);
  return size >= HEADER_SIZE
         && size == HEADER_SIZE + FACET_SIZE * (guint64) read_word (data + TITLE_SIZE);
}

/* Some binary files begin with "solid" too, so the count decides: read from text, it would be
 * hundreds of millions. */
gboolean
gb_stl_is_binary (GBytes *bytes)
{
  gsize size;
  const guchar *data = g_bytes_get_data (bytes, &size);
  return size >= HEADER_SIZE && read_word (data + TITLE_SIZE) < 1U << 27;
}

GbMesh *
gb_stl_read_binary (GBytes *bytes, GError **error)
{
  gsize size;
  const guchar *data = g_bytes_get_data (bytes, &size);
  gsize held = (size - HEADER_SIZE) / FACET_SIZE;
  guint count = read_word (data + TITLE_SIZE);
  if (count == 0 && (size - HEADER_SIZE) % FACET_SIZE == 0)
    count = (guint) held; /* a writer that streamed it could not go back to the count */
  if (!gb_soup_check_count (count, error))
    return NULL;
  if (count > held)
    {
      gb_error_set (error, GB_ERROR_FORMAT, NULL,
                    _ ("It is not text, and as binary STL it is cut short: it has %u of its %u "
                       "triangles"),
                    (guint) held, count);
      return NULL;
    }

  g_autoptr (GbSoup) soup = gb_soup_new (count);
  for (gsize i = 0; i < count; i++)
    {
      guint32 corners[3];
      for (gsize k = 0; k < 3; k++)
        {
          const guchar *at = data + HEADER_SIZE + i * FACET_SIZE + 12 * (k + 1);
          GbVec3 point = gb_vec3 (read_float (at), read_float (at + 4), read_float (at + 8));
          if (!gb_vec3_is_finite (point))
            {
              gb_error_set (error, GB_ERROR_FORMAT, NULL,
                            _ ("A corner of triangle %u is not a number"), (guint) i + 1);
              return NULL;
            }
          corners[k] = gb_soup_add_point (soup, point);
        }
      gb_soup_add_face (soup, corners, 3, NULL);
    }
  return gb_soup_finish (soup, error);
}

gboolean
gb_stl_is_text (const char *text)
{
  GbLines lines = { .next = text };
  for (guint i = 0; i < 5 && gb_lines_next_filled (&lines); i++)
    if (gb_lines_take_word (&lines, "facet") || gb_lines_take_word (&lines, "endsolid"))
      return TRUE;
  return FALSE;
}

/* A vertex is written out for each of its six or so facets, nearly always in the same words. */
typedef struct
{
  const char *text;
  guint32 length, vertex;
} Recent;

static gboolean
read_vertex (GbLines *lines, GbSoup *soup, Recent *recent, guint32 *vertex, GError **error)
{
  const char *text = lines->at;
  guint32 length = (guint32) (lines->end - text);
  guint64 hash = 0;
  for (guint32 i = 0; i + 8 <= length; i += 8)
    {
      guint64 word;
      memcpy (&word, text + i, sizeof word);
      hash = (hash ^ word ^ hash >> 32) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
    }

  Recent *slot = &recent[hash >> (64 - RECENT_BITS)];
  if (!slot->text || slot->length != length || memcmp (slot->text, text, length) != 0)
    {
      double at[3];
      if (gb_lines_take_numbers (lines, at, 3) < 3)
        return gb_lines_refuse (lines, _ ("A vertex is three numbers"), error);
      *slot = (Recent){ text, length, gb_soup_add_point (soup, gb_vec3 (at[0], at[1], at[2])) };
    }
  *vertex = slot->vertex;
  return TRUE;
}

static gboolean
read_facets (const char *text, GbSoup *soup, GError **error)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (guint32));
  GbLines lines = { .next = text };
  gboolean ended = FALSE;
  g_autofree Recent *recent = g_new0 (Recent, 1 << RECENT_BITS);

  while (gb_lines_next_filled (&lines))
    {
      char first = g_ascii_tolower (*lines.at);
      ended =
          first == 'e' ? g_ascii_strncasecmp (lines.at, "endsolid", 8) == 0 : ended && first < ' ';
      if (gb_lines_take_word (&lines, "vertex"))
        {
          guint32 vertex = 0;
          if (!read_vertex (&lines, soup, recent, &vertex, error))
            return FALSE;
          g_array_append_val (corners, vertex);
        }
      else if (gb_lines_take_word (&lines, "endloop"))
        {
          if (corners->len < 3)
            return gb_lines_refuse (&lines, _ ("A facet has three vertices"), error);
          if (!gb_soup_add_face (soup, (gconstpointer) corners->data, corners->len, error))
            return FALSE;
          g_array_set_size (corners, 0);
        }
    }
  return ended
         || gb_fail (error, GB_ERROR_FORMAT,
                     _ ("It is cut short: it ends at line %u without “endsolid”"), lines.number);
}

GbMesh *
gb_stl_read_text (const char *text, GError **error)
{
  g_autoptr (GbSoup) soup = gb_soup_new (0);
  return read_facets (text, soup, error) ? gb_soup_finish (soup, error) : NULL;
}
