/* A table of offsets inside a design file. Each line holds its own points, as parallel arrays. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/offsets.h"
#include "formats/design-file.h"

static const char *const form_names[] = { "grid", "sections", "chines", NULL };
static const char *const kind_names[] = { "waterline", "buttock", "keel",   "chine", "sheer",
                                          "stern",     "stem",    "points", NULL };

/* The arrays of a line. One that would be all null is left out. */
enum
{
  STATION,
  X,
  Y,
  Z,
  CHINE,
  DECK,
  N_ARRAYS
};
static const char *const array_names[N_ARRAYS] = { "station", "x", "y", "z", "chine", "deck" };
static const char *const cell_names[] = { "y_cells", "z_cells" };

static double
array_value (const GbOffset *offset, guint array)
{
  const double values[N_ARRAYS] = { offset->station,
                                    offset->at.x,
                                    offset->at.y,
                                    offset->at.z,
                                    offset->chine ? 1 : GB_UNSET,
                                    offset->deck ? 1 : GB_UNSET };
  return values[array];
}

static void
write_points (const GPtrArray *offsets, JsonObject *object)
{
  g_autofree double *numbers = g_new (double, offsets->len + 1);
  for (guint array = 0; array < N_ARRAYS; array++)
    {
      gboolean needed = array == STATION;
      for (guint i = 0; i < offsets->len; i++)
        needed |= gb_is_set (numbers[i] = array_value (offsets->pdata[i], array));
      if (needed)
        json_object_set_array_member (object, array_names[array],
                                      gb_json_numbers (numbers, offsets->len));
    }

  for (guint axis = 0; axis < 2; axis++)
    {
      g_autoptr (GString) cells = g_string_new (NULL);
      for (guint i = 0; i < offsets->len; i++)
        g_string_append_printf (cells, "%s%s", i > 0 ? " " : "",
                                ((const GbOffset *) offsets->pdata[i])->cells[axis]);
      if (cells->len >= MAX (offsets->len, 1))
        json_object_set_string_member (object, cell_names[axis], cells->str);
    }
}

static JsonObject *
write_line (const GbOffsets *table, guint index)
{
  const GbOffsetLine *line = gb_offsets_line (table, index);
  JsonObject *object = json_object_new ();
  json_object_set_string_member (object, "label", line->label);
  json_object_set_string_member (object, "kind", kind_names[line->kind]);
  json_object_set_double_member (object, "at", line->at);
  json_object_set_double_member (object, "unit", line->unit);

  g_autoptr (GPtrArray) offsets = g_ptr_array_new ();
  for (guint i = 0; i < table->offsets->len; i++)
    if (gb_offsets_at (table, i)->line == index)
      g_ptr_array_add (offsets, gb_offsets_at (table, i));
  write_points (offsets, object);
  return object;
}

static JsonNode *
write_table (gconstpointer part)
{
  const GbOffsets *table = part;
  g_autoptr (JsonObject) object = json_object_new ();
  json_object_set_string_member (object, "form", form_names[table->form]);
  json_object_set_boolean_member (object, "straight", table->straight);
  if (table->contoured)
    json_object_set_boolean_member (object, "contoured", TRUE);
  json_object_set_double_member (object, "draft", table->draft);
  if (gb_is_set (table->heights_below))
    json_object_set_double_member (object, "heights_below", table->heights_below);

  JsonArray *stations = json_array_new ();
  for (guint i = 0; i < table->stations->len; i++)
    {
      JsonObject *station = json_object_new ();
      json_object_set_string_member (station, "label", gb_offsets_station (table, i)->label);
      json_object_set_double_member (station, "x", gb_offsets_station (table, i)->x);
      json_array_add_object_element (stations, station);
    }
  json_object_set_array_member (object, "stations", stations);

  JsonArray *lines = json_array_new ();
  for (guint i = 0; i < table->lines->len; i++)
    json_array_add_object_element (lines, write_line (table, i));
  json_object_set_array_member (object, "lines", lines);
  return json_node_init_object (json_node_alloc (), object);
}

static gboolean
fail_member (const char *member, GError **error)
{
  return gb_fail (error, GB_ERROR_FORMAT, _ ("In its table of offsets, “%s” has a wrong value"),
                  member);
}

static gboolean
read_name (JsonNode *node, const char *member, const char *const *names, guint *out, GError **error)
{
  const char *name = gb_json_get_string (node, member, error);
  for (*out = 0; name && names[*out]; ++*out)
    if (g_str_equal (name, names[*out]))
      return TRUE;
  return name && fail_member (member, error);
}

static gboolean
read_stations (JsonNode *node, GbOffsets *table, GError **error)
{
  JsonArray *stations = gb_json_get_array (node, "stations", error);
  for (guint i = 0; stations && i < json_array_get_length (stations); i++)
    {
      JsonNode *station = json_array_get_element (stations, i);
      const char *label = gb_json_get_string (station, "label", error);
      double x;
      if (!label || !gb_json_get_number (station, "x", &x, error))
        return FALSE;
      gb_offsets_add_station (table, label, x);
    }
  return stations != NULL;
}

static gboolean
read_array (JsonNode *node, guint array, GbOffsets *table, guint first, GError **error)
{
  if (array != STATION && !json_object_has_member (json_node_get_object (node), array_names[array]))
    return TRUE;
  g_autoptr (GArray) numbers = gb_json_get_numbers (node, array_names[array], error);
  if (!numbers)
    return FALSE;
  if (array != STATION && numbers->len != table->offsets->len - first)
    return fail_member (array_names[array], error);

  for (guint i = 0; i < numbers->len; i++)
    {
      double value = g_array_index (numbers, double, i);
      if (array == STATION
          && !(value >= 0 && value < table->stations->len && value == floor (value)))
        return fail_member (array_names[array], error);
      if (array == STATION)
        gb_offsets_add (table, (guint) value, table->lines->len - 1,
                        gb_vec3 (GB_UNSET, GB_UNSET, GB_UNSET));

      GbOffset *offset = gb_offsets_at (table, first + i);
      if (array >= CHINE)
        *(array == CHINE ? &offset->chine : &offset->deck) = value > 0;
      else if (array != STATION)
        *(array == X ? &offset->at.x : gb_offset_value (offset, array == Z)) = value;
    }
  return TRUE;
}

static void
read_cells (JsonNode *node, GbOffsets *table, guint first)
{
  for (guint axis = 0; axis < 2; axis++)
    {
      const char *text = gb_json_get_string (node, cell_names[axis], NULL);
      g_auto (GStrv) cells = g_strsplit (text && g_str_is_ascii (text) ? text : "", " ", -1);
      for (guint i = 0; cells[i] && first + i < table->offsets->len; i++)
        g_strlcpy (gb_offsets_at (table, first + i)->cells[axis], cells[i],
                   sizeof gb_offsets_at (table, 0)->cells[axis]);
    }
}

static gboolean
read_line (JsonNode *node, GbOffsets *table, GError **error)
{
  const char *label = gb_json_get_string (node, "label", error);
  guint kind;
  double at;
  double unit;
  if (!label || !read_name (node, "kind", kind_names, &kind, error)
      || !gb_json_get_number (node, "at", &at, error)
      || !gb_json_get_number (node, "unit", &unit, error))
    return FALSE;
  if (!(table->form == GB_OFFSETS_SECTIONS && gb_offset_line_is_end (kind))
      && (kind == GB_ON_NO_LINE) == (table->form == GB_OFFSETS_GRID))
    return fail_member ("kind", error);
  if (unit < 0)
    return fail_member ("unit", error);

  guint first = table->offsets->len;
  guint line = gb_offsets_add_line (table, label, kind, at);
  gb_offsets_line (table, line)->unit = unit;
  for (guint array = 0; array < N_ARRAYS; array++)
    if (!read_array (node, array, table, first, error))
      return FALSE;
  read_cells (node, table, first);
  return TRUE;
}

static gpointer
read_table (JsonNode *node, GError **error)
{
  g_autoptr (GbOffsets) table = gb_offsets_new (GB_OFFSETS_GRID);
  guint form;
  if (!read_name (node, "form", form_names, &form, error)
      || !gb_json_get_flag (node, "straight", &table->straight, error)
      || !gb_json_get_number (node, "draft", &table->draft, error)
      || (json_object_has_member (json_node_get_object (node), "heights_below")
          && !gb_json_get_number (node, "heights_below", &table->heights_below, error))
      || (json_object_has_member (json_node_get_object (node), "contoured")
          && !gb_json_get_flag (node, "contoured", &table->contoured, error))
      || !read_stations (node, table, error))
    return NULL;

  table->form = form;
  JsonArray *lines = gb_json_get_array (node, "lines", error);
  for (guint i = 0; lines && i < json_array_get_length (lines); i++)
    if (!read_line (json_array_get_element (lines, i), table, error))
      return NULL;
  return lines && gb_offsets_check (table, error) ? g_steal_pointer (&table) : NULL;
}

const GbPartCodec gb_codec_offsets = { &gb_part_offsets, write_table, read_table };
