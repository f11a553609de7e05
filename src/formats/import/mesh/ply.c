/* Stanford's PLY: a header that lists elements and their properties, then those in text or binary.
 */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/soup.h"

#include <string.h>

#define MOST_PROPERTIES 200
#define MOST_CORNERS 1000

typedef struct
{
  const char *name, *other_name;
  guint size;
  char kind; /* signed, unsigned or float */
} Type;

static const Type types[] = {
  { "char", "int8", 1, 's' },     { "uchar", "uint8", 1, 'u' },    { "short", "int16", 2, 's' },
  { "ushort", "uint16", 2, 'u' }, { "int", "int32", 4, 's' },      { "uint", "uint32", 4, 'u' },
  { "float", "float32", 4, 'f' }, { "double", "float64", 8, 'f' },
};

typedef struct
{
  guint element;
  double n_rows;            /* of that element */
  const Type *count, *type; /* `count` is NULL unless it is a list */
  int use; /* 0, 1 or 2 for a vertex's x, y or z; 3 for a face's corners; else -1 */
} Property;

typedef struct
{
  Property properties[MOST_PROPERTIES];
  guint n_properties;
  char format; /* ascii, little-endian or big-endian */
  const char *at, *end;
  GArray *vertices;
  GbSoup *soup;
} Reader;

gboolean
gb_ply_is_file (GBytes *bytes)
{
  const char *data = g_bytes_get_data (bytes, NULL);
  return g_str_has_prefix (data, "ply\n") || g_str_has_prefix (data, "ply\r");
}

static const Type *
take_type (GbLines *lines)
{
  for (guint i = 0; i < G_N_ELEMENTS (types); i++)
    if (gb_lines_take_word (lines, types[i].name)
        || gb_lines_take_word (lines, types[i].other_name))
      return &types[i];
  return NULL;
}

static gboolean
read_property (GbLines *lines, Property *property, gboolean vertex, gboolean face)
{
  const char *const axes[] = { "x", "y", "z" };
  gboolean list = gb_lines_take_word (lines, "list");
  property->count = list ? take_type (lines) : NULL;
  property->type = take_type (lines);
  property->use = -1;
  for (int k = 0; vertex && !list && k < 3; k++)
    property->use = gb_lines_take_word (lines, axes[k]) ? k : property->use;
  if (face && list && g_str_has_prefix (lines->at, "vertex_ind"))
    property->use = 3;
  return property->type && (!list || property->count);
}

static gboolean
read_header (Reader *reader, GError **error)
{
  GbLines lines = { .next = reader->at };
  Property property = { 0 };
  gboolean vertex = FALSE;
  gboolean face = FALSE;
  gboolean sound = TRUE;
  while (sound && gb_lines_next (&lines))
    if (gb_lines_take_word (&lines, "end_header"))
      {
        reader->at = lines.next;
        return TRUE;
      }
    else if (gb_lines_take_word (&lines, "format"))
      reader->format = gb_lines_take_word (&lines, "ascii")               ? 'a'
                       : gb_lines_take_word (&lines, "binary_big_endian") ? 'b'
                                                                          : 'l';
    else if (gb_lines_take_word (&lines, "element"))
      {
        vertex = gb_lines_take_word (&lines, "vertex");
        face = gb_lines_take_word (&lines, "face");
        lines.at += vertex || face ? 0 : strcspn (lines.at, " \r\n");
        gb_lines_take_word (&lines, "");
        property.element++;
        sound = gb_lines_take_number (&lines, &property.n_rows);
      }
    else if (gb_lines_take_word (&lines, "property"))
      {
        sound = reader->n_properties < MOST_PROPERTIES
                && read_property (&lines, &property, vertex, face);
        if (sound)
          reader->properties[reader->n_properties++] = property;
      }
  return gb_lines_refuse (&lines, _ ("A PLY header lists elements and their properties"), error);
}

static gboolean
take_value (Reader *reader, const Type *type, double *out)
{
  if (reader->format == 'a')
    {
      reader->at = gb_number_scan (reader->at + strspn (reader->at, " \t\r\n"), out);
      return reader->at != NULL;
    }
  if ((gsize) (reader->end - reader->at) < type->size)
    return FALSE;

  guint64 word = 0;
  for (guint i = 0; i < type->size; i++)
    word = word << 8 | (guchar) reader->at[reader->format == 'b' ? i : type->size - 1 - i];
  reader->at += type->size;

  float single;
  memcpy (&single, &(guint32){ (guint32) word }, sizeof single);
  memcpy (out, &word, sizeof *out);
  if (type->size < 8)
    *out = type->kind == 'f' ? (double) single : (double) word;
  if (type->kind == 's' && *out >= ldexp (1, 8 * (int) type->size - 1))
    *out -= ldexp (1, 8 * (int) type->size);
  return TRUE;
}

static gboolean
fail_damaged (GError **error)
{
  return gb_fail (error, GB_ERROR_FORMAT, _ ("It is a PLY file that is damaged or cut short"));
}

static gboolean
read_row (Reader *reader, const Property *properties, guint n, GError **error)
{
  double at[3] = { 0, 0, 0 };
  gboolean vertex = FALSE;
  for (const Property *property = properties; property < properties + n; property++)
    {
      guint32 corners[MOST_CORNERS];
      double count = 1;
      if (property->count
          && !(take_value (reader, property->count, &count) && count >= 0 && count <= MOST_CORNERS))
        return fail_damaged (error);
      for (guint k = 0; k < (guint) count; k++)
        {
          double value;
          if (!take_value (reader, property->type, &value)
              || (property->use == 3 && !(value >= 0 && value < reader->vertices->len)))
            return fail_damaged (error);
          if (property->use == 3)
            corners[k] = g_array_index (reader->vertices, guint32, (guint) value);
          else if (property->use >= 0)
            at[property->use] = value;
        }
      vertex |= property->use == 0;
      if (property->use == 3 && !gb_soup_add_face (reader->soup, corners, (guint) count, error))
        return FALSE;
    }
  if (vertex)
    g_array_append_vals (
        reader->vertices,
        &(guint32){ gb_soup_add_point (reader->soup, gb_vec3 (at[0], at[1], at[2])) }, 1);
  return gb_soup_check_count (reader->vertices->len / 3, error);
}

GbMesh *
gb_ply_read (GBytes *bytes, GError **error)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GbSoup) soup = gb_soup_new (0);
  const char *data = g_bytes_get_data (bytes, NULL);
  Reader reader = {
    .at = data, .end = data + g_bytes_get_size (bytes), .vertices = vertices, .soup = soup
  };
  if (!read_header (&reader, error))
    return NULL;

  for (guint first = 0, end = 0; first < reader.n_properties; first = end)
    {
      const Property *properties = reader.properties + first;
      while (end < reader.n_properties && reader.properties[end].element == properties->element)
        end++;
      for (guint row = 0; row < properties->n_rows; row++)
        if (!read_row (&reader, properties, end - first, error))
          return NULL;
    }
  return gb_soup_finish (soup, error);
}
