#include "formats/import/decode.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/sheet/words.h"

#include <string.h>

#define SAMPLE 4096 /* bytes that an encoding is judged by */

/* In order of preference. The last takes any bytes. */
static const char *const code_pages[] = { "WINDOWS-1252", "WINDOWS-1251", "GB18030",   "BIG5",
                                          "CP932",        "CP949",        "MACINTOSH", "CP850" };

static const char *
find_wide_encoding (const guchar *data, gsize size)
{
  if (size >= 4 && memcmp (data, "\xFF\xFE\0\0", 4) == 0)
    return "UTF-32LE";
  if (size >= 4 && memcmp (data, "\0\0\xFE\xFF", 4) == 0)
    return "UTF-32BE";
  if (size >= 2 && (memcmp (data, "\xFF\xFE", 2) == 0 || memcmp (data, "\xFE\xFF", 2) == 0))
    return data[0] == 0xFF ? "UTF-16LE" : "UTF-16BE";

  gsize n = MIN (size, SAMPLE) / 2;
  gsize narrow[2] = { 0, 0 };
  for (gsize i = 0; i < 2 * n; i++)
    narrow[i % 2] += data[i] != 0 && data[i ^ 1] == 0;
  if (3 * MAX (narrow[0], narrow[1]) <= 2 * n)
    return NULL;
  return narrow[0] > narrow[1] ? "UTF-16LE" : "UTF-16BE";
}

gboolean
gb_decode_is_wide (GBytes *bytes)
{
  return find_wide_encoding (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)) != NULL;
}

static int
count_meanings (const char *text)
{
  g_autofree char *start = g_utf8_make_valid (text, (gssize) MIN (strlen (text), SAMPLE));
  g_auto (GStrv) pieces = g_strsplit_set (start, ",;\t\r\n", -1);
  int count = 0;
  for (char **piece = pieces; *piece; piece++)
    if (!g_str_is_ascii (*piece))
      count += __builtin_popcount (gb_label_read (*piece).terms) + (strstr (*piece, "——") != NULL);
  return count;
}

static char *
convert_legacy (const char *data, gsize size, GPtrArray *warnings)
{
  char *best = NULL;
  const char *name = NULL;
  int most = -1;
  for (guint i = 0; i < G_N_ELEMENTS (code_pages); i++)
    {
      g_autofree char *text =
          g_convert (data, (gssize) size, "UTF-8", code_pages[i], NULL, NULL, NULL);
      int count = text ? count_meanings (text) : -1;
      if (count > most)
        {
          g_free (best);
          best = g_steal_pointer (&text);
          name = code_pages[i];
          most = count;
        }
    }
  if (best)
    gb_warn (warnings, _ ("The text is not Unicode, and was read as %s"), name);
  return best;
}

static gboolean
is_text (const char *text, gsize size)
{
  gsize controls = 0;
  for (gsize i = 0; i < MIN (size, SAMPLE); i++)
    controls += (guchar) text[i] < ' ' && !g_ascii_isspace (text[i]);
  return controls <= 1 + MIN (size, SAMPLE) / 50 && !memchr (text, '\0', size);
}

static GBytes *
to_utf8 (GBytes *bytes, GPtrArray *warnings)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *wide = find_wide_encoding ((const guchar *) data, size);
  if (wide)
    {
      char *text = g_convert (data, (gssize) size, "UTF-8", wide, NULL, &size, NULL);
      g_autoptr (GBytes) converted = text ? g_bytes_new_take (text, size) : NULL;
      return text && is_text (text, size) ? g_steal_pointer (&converted) : NULL;
    }

  while (size > 0 && data[size - 1] == '\0')
    size--;
  if (!is_text (data, size))
    return NULL;
  if (g_utf8_validate_len (data, size, NULL))
    return g_bytes_ref (bytes);

  char *text = convert_legacy (data, size, warnings);
  return text ? g_bytes_new_take (text, strlen (text)) : NULL;
}

static void
refuse (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gsize length = strnlen (data, size);
  guint line = 1;
  for (gsize i = 0; i < length; i++)
    line += data[i] == '\n';

  if (line > 1 && length < size && is_text (data, length))
    gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("It is damaged: line %u holds a zero byte"),
                  line);
  else
    gb_error_set (error, GB_ERROR_FORMAT, NULL,
                  _ ("It is not text, a workbook or a mesh, or it is damaged"));
}

GBytes *
gb_decode_text (GBytes *bytes, GPtrArray *warnings, GError **error)
{
  g_autoptr (GBytes) text = to_utf8 (bytes, warnings);
  if (!text)
    {
      refuse (bytes, error);
      return NULL;
    }

  const char *start = g_bytes_get_data (text, NULL);
  const char *first = start;
  while (g_str_has_prefix (first, "\uFEFF"))
    first += strlen ("\uFEFF");
  if (!*first)
    return g_bytes_new_static ("\n", 1);
  return g_bytes_new_from_bytes (text, (gsize) (first - start),
                                 g_bytes_get_size (text) - (gsize) (first - start));
}
