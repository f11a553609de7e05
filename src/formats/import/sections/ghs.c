/* A GHS geometry file: shapes of sections, components that place them, and parts that are made of
 * those. Its axes are aft, to starboard and up, and its lengths are feet. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/mesh.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/shells.h"
#include "formats/import/sections/ghs-body.h"
#include "formats/import/sections/half-section.h"
#include "formats/import/tables.h"

#include <string.h>

#define MOST_POINTS 255 /* in a section */
#define MOST_BODIES 200
#define DISPLACER 1

typedef struct
{
  GbLines lines;
  double unit;
  GHashTable *shapes, *components; /* GbOffsets and GbGhsBody, by name */
  GArray *bodies;                  /* the components of the parts that displace water */
  GbOffsets *first_shape;
  guint n_offsets;
  GArray *openings;
  GStringChunk *names;
} Reader;

static guint
count_stars (const GbLines *lines)
{
  gsize stars = strspn (lines->at, "*");
  return lines->at + stars + strspn (lines->at + stars, " \t") == lines->end ? (guint) stars : 0;
}

/* Commas part the numbers here, and are never decimal marks. What follows them is not read. */
static gboolean
read_numbers (Reader *reader, double *out, guint n, const char *expected, GError **error)
{
  GbLines *lines = &reader->lines;
  gb_lines_next_filled (lines);
  g_autofree char *spaced = g_strdelimit (gb_lines_rest (lines), ",", ' ');
  GbLines own = { .next = spaced };
  memset (out, 0, n * sizeof *out);
  return (gb_lines_next (&own) && gb_lines_take_numbers (&own, out, n) == n)
         || gb_lines_refuse (lines, expected, error);
}

static char *
read_name (Reader *reader)
{
  gb_lines_next (&reader->lines);
  return gb_lines_rest (&reader->lines);
}

/* Names keep their case, but a program that writes them may not. */
static gpointer
look_up (GHashTable *table, const char *name)
{
  gpointer found = g_hash_table_lookup (table, name);
  GHashTableIter all;
  gpointer key;
  gpointer value;
  for (g_hash_table_iter_init (&all, table); !found && g_hash_table_iter_next (&all, &key, &value);)
    found = g_ascii_strcasecmp (key, name) == 0 ? value : NULL;
  return found;
}

gboolean
gb_ghs_is_text (const char *text)
{
  Reader reader = { { .next = text } };
  double count;
  while (reader.lines.number < 200 && gb_lines_next_filled (&reader.lines))
    if (count_stars (&reader.lines) == 1)
      return gb_lines_next_filled (&reader.lines) && read_numbers (&reader, &count, 1, "", NULL);
  return FALSE;
}

static gboolean
read_section (Reader *reader, GbOffsets *shape, GError **error)
{
  const char *expected =
      _ ("A section begins with its position and its count of points, up to 255");
  double heading[2];
  if (!read_numbers (reader, heading, 2, expected, error))
    return FALSE;
  if (heading[1] < 1 || heading[1] > MOST_POINTS || heading[1] != floor (heading[1]))
    return gb_lines_refuse (&reader->lines, expected, error);

  g_autofree char *label = g_strdup_printf ("%u", shape->stations->len + 1);
  double x = 0 - heading[0] * reader->unit;
  guint station = gb_offsets_add_station (shape, label, x);
  for (guint i = 0; i < (guint) heading[1]; i++)
    {
      double at[2];
      if (!read_numbers (reader, at, 2, _ ("A point is two numbers: across, and up"), error))
        return FALSE;
      GbOffset *offset = gb_offsets_add (
          shape, station, 0, gb_vec3 (x, 0 - at[0] * reader->unit, at[1] * reader->unit));
      g_autofree char *codes = gb_lines_rest (&reader->lines);
      offset->deck = strstr (codes, "DK") != NULL;
      for (guint axis = 0; axis < 2; axis++)
        g_snprintf (offset->cells[axis], sizeof offset->cells[axis], "%u", reader->lines.number);
      if (gb_vec3_length (offset->at) > GB_COORDINATE_LIMIT / 2)
        return gb_lines_refuse (&reader->lines, _ ("No hull is so large"), error);
    }
  reader->n_offsets += (guint) heading[1];
  return gb_offsets_check_size (shape->stations->len, reader->n_offsets, error);
}

static gboolean
read_shape (Reader *reader, GError **error)
{
  const char *expected = _ ("A shape has a count of two sections or more");
  g_autofree char *name = read_name (reader);
  g_autoptr (GbOffsets) shape = gb_offsets_new (GB_OFFSETS_SECTIONS);
  double count;
  if (!read_numbers (reader, &count, 1, expected, error))
    return FALSE;
  if (count < 2)
    return gb_lines_refuse (&reader->lines, expected, error);

  shape->straight = TRUE;
  gb_offsets_line (shape, 0)->unit = reader->unit;
  while (shape->stations->len < count)
    if (!read_section (reader, shape, error))
      return FALSE;
  if (g_hash_table_contains (reader->shapes, name))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("Two shapes are named “%s”"), name);

  reader->first_shape = reader->first_shape ? reader->first_shape : shape;
  g_hash_table_insert (reader->shapes, g_steal_pointer (&name), g_steal_pointer (&shape));
  return TRUE;
}

static gboolean
read_component (Reader *reader, GError **error)
{
  const char *expected =
      _ ("A component has its side, its effectiveness, its origin and its shape");
  g_autofree char *name = read_name (reader);
  double side;
  double shift[3];
  GbGhsBody body = { .name = g_string_chunk_insert (reader->names, name) };
  if (!read_numbers (reader, &side, 1, expected, error)
      || !read_numbers (reader, &body.effectiveness, 1, expected, error)
      || !read_numbers (reader, shift, 3, expected, error))
    return FALSE;

  g_autofree char *shape = read_name (reader);
  body.side = (side > 0) - (side < 0);
  body.shift = gb_vec3_scale (gb_vec3 (0 - shift[0], 0 - shift[1], shift[2]), reader->unit);
  body.shape = look_up (reader->shapes, shape);
  if (!body.shape || gb_vec3_length (body.shift) > GB_COORDINATE_LIMIT / 2)
    return gb_lines_refuse (&reader->lines, expected, error);
  g_hash_table_insert (reader->components, g_steal_pointer (&name), g_memdup2 (&body, sizeof body));
  return TRUE;
}

static gboolean
read_part (Reader *reader, GError **error)
{
  const char *expected = _ ("A part has its fluid, type, density, reference point and components");
  double numbers[3];
  double type;
  gb_lines_next (&reader->lines);
  gb_lines_next (&reader->lines);
  if (!read_numbers (reader, &type, 1, expected, error))
    return FALSE;
  if (type != DISPLACER)
    return TRUE;
  if (!read_numbers (reader, numbers, 1, expected, error)
      || !read_numbers (reader, numbers, 3, expected, error)
      || !read_numbers (reader, numbers, 1, expected, error))
    return FALSE;

  for (guint i = 0; i < numbers[0]; i++)
    {
      g_autofree char *name = read_name (reader);
      const GbGhsBody *body = look_up (reader->components, name);
      if (!body)
        return gb_lines_refuse (&reader->lines, _ ("No component has that name"), error);
      if (g_array_append_vals (reader->bodies, body, 1)->len > MOST_BODIES)
        return gb_fail (error, GB_ERROR_LIMIT,
                        _ ("Its hull has more than the limit of %d components"), MOST_BODIES);
    }
  return TRUE;
}

/* Critical points: their count, then for each a name, and a line that begins with its place. */
static gboolean
read_critical_points (Reader *reader, GError **error)
{
  const char *expected = _ ("A critical point has a name, and then its three coordinates");
  double count;
  if (!read_numbers (reader, &count, 1, expected, error))
    return FALSE;
  for (guint i = 0; i < count && reader->openings->len < MOST_BODIES; i++)
    {
      g_autofree char *name = read_name (reader);
      double at[3];
      if (!read_numbers (reader, at, 3, expected, error))
        return FALSE;
      GbNamedPoint point = { g_steal_pointer (&name),
                             gb_vec3_scale (gb_vec3 (0 - at[0], 0 - at[1], at[2]), reader->unit) };
      g_array_append_val (reader->openings, point);
    }
  return TRUE;
}

/* Garboard writes its draught in a comment. */
static gboolean
read_items (Reader *reader, double *draft, GPtrArray *warnings, GError **error)
{
  GbLines *lines = &reader->lines;
  while (gb_lines_next_filled (lines))
    {
      guint stars = count_stars (lines);
      if (stars == 4)
        return TRUE;
      if (gb_lines_take_word (lines, "\\design") && gb_lines_take_word (lines, "draught"))
        gb_lines_take_number (lines, draft);
      g_autoptr (GError) cause = NULL;
      GbLines before = *lines;
      if (gb_lines_take_word (lines, "*crt") && !read_critical_points (reader, &cause))
        {
          gb_warn (warnings, _ ("Critical points were left out. %s"), cause->message);
          *lines = before;
        }
      if ((stars == 1 && !read_shape (reader, error))
          || (stars == 2 && !read_component (reader, error))
          || (stars == 3 && !read_part (reader, error)))
        return FALSE;
    }
  return reader->bodies->len > 0
         || gb_fail (error, GB_ERROR_FORMAT,
                     _ ("It is cut short: it ends at line %u without “****”"), lines->number);
}

static gboolean
is_symmetric (const GbGhsBody *body)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < body->shape->offsets->len; i++)
    gb_box_include (&box, gb_offsets_at (body->shape, i)->at);
  return body->shift.y == 0 && body->effectiveness > 0
         && (body->side == 0 || fabs (gb_box_centre (box).y) < 0.002 * gb_box_size (box).y);
}

static GbOffsets *
make_table (const GbGhsBody *body)
{
  GbOffsets *table = gb_offsets_copy (body->shape);
  for (guint i = 0; i < table->stations->len; i++)
    gb_offsets_station (table, i)->x += body->shift.x;
  for (guint i = 0; i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at = gb_vec3_add (gb_offsets_at (table, i)->at, body->shift);
  gb_half_sections_arrange (table, body->side != 0);
  return table;
}

/* One symmetric body that is the hull keeps its sections. */
static gboolean
take_bodies (const GArray *bodies, GbImport *import, double draft, GError **error)
{
  const GbGhsBody *all = (gconstpointer) bodies->data;
  const GbGhsBody *main = bodies->len == 1 && is_symmetric (all) ? all : NULL;
  g_autoptr (GPtrArray) meshes = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_mesh_unref);
  for (guint i = 0; !main && i < bodies->len; i++)
    {
      GbShell shell = { g_strdup (all[i].name), gb_ghs_body_mesh (&all[i]),
                        all[i].effectiveness < 0 };
      g_ptr_array_add (meshes, gb_mesh_ref (shell.mesh));
      g_array_append_val (import->shells, shell);
    }

  g_autoptr (GbMesh) hull = main ? NULL : gb_shells_take_hull (import, error);
  guint index;
  if (hull && g_ptr_array_find (meshes, hull, &index) && is_symmetric (&all[index]))
    main = &all[index];
  if (main)
    {
      import->table = make_table (main);
      import->table->draft = draft;
    }
  else if (hull)
    {
      import->hull = gb_hull_new_recognised (hull, draft);
      gb_warn (import->warnings, _ ("The hull is not one symmetric body, so it is kept as a mesh"));
    }
  return main || hull;
}

static void
warn_of_reading (Reader *reader, GbImport *import)
{
  const GbGhsBody *bodies = (gconstpointer) reader->bodies->data;
  double lo = HUGE_VAL;
  double hi = -HUGE_VAL;
  for (guint i = 0; i < reader->bodies->len; i++)
    {
      for (guint k = 0; k < bodies[i].shape->stations->len; k++)
        {
          lo = fmin (lo, gb_offsets_station (bodies[i].shape, k)->x + bodies[i].shift.x);
          hi = fmax (hi, gb_offsets_station (bodies[i].shape, k)->x + bodies[i].shift.x);
        }
      if (fabs (bodies[i].effectiveness) != 1)
        gb_warn (import->warnings,
                 _ ("Components that are only partly effective were counted in full"));
    }
  import->settled = 0;
  if (import->guesses[GB_IMPORT_UNIT])
    gb_warn (
        import->warnings,
        _ ("GHS geometry is in feet, which makes this hull %s long. Some programs write metres "
           "instead (import.unit)"),
        gb_quantity_brief (hi - lo, GB_LENGTH).text);
}

gboolean
gb_ghs_read (GbImport *import, const char *text, GError **error)
{
  g_autoptr (GHashTable) shapes =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) gb_offsets_unref);
  g_autoptr (GHashTable) components =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GArray) bodies = g_array_new (FALSE, FALSE, sizeof (GbGhsBody));
  g_autoptr (GStringChunk) names = g_string_chunk_new (256);
  Reader reader = { { .next = text }, gb_import_unit (import, GB_FOOT, GB_FOOT),
                    shapes,           components,
                    bodies,           .openings = import->openings,
                    .names = names };
  double draft = GB_UNSET;
  if (!read_items (&reader, &draft, import->warnings, error))
    return FALSE;
  if (!reader.first_shape)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It holds no shape"));

  guint64 n_points = 0;
  for (guint i = 0; i < bodies->len; i++)
    n_points += g_array_index (bodies, GbGhsBody, i).shape->offsets->len;
  if (!gb_offsets_check_size (0, (guint) n_points, error))
    return FALSE;
  if (bodies->len == 0)
    g_array_append_vals (bodies, &(GbGhsBody){ reader.first_shape, 0, 1 }, 1);
  warn_of_reading (&reader, import);
  return take_bodies (bodies, import, draft, error);
}
