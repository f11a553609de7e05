/* The lines or the faces in a DXF file. It is pairs of lines: a group code, and its value. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/cad/cad.h"
#include "formats/import/lines.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/sections/curves.h"
#include "formats/import/soup.h"

#include <string.h>

#define MOST_DEGREE 11
#define STEPS 8 /* of a spline, for each control point */

/* Bits of group 70. */
enum
{
  CLOSED = 1,
  IN_SPACE = 8,
  GRID = 16,
  FACES = 64,
  SPLINE_FRAME = 16, /* of a vertex */
};

typedef struct
{
  char type[16];
  gboolean chine, hidden;
  double values[80]; /* the last of each group code below that */
  GbVec3 extrusion;
  GArray *points, *fit_points; /* GbVec3: groups 10 and 11 */
  GArray *knots, *weights;     /* double */
} Entity;

typedef struct
{
  Entity entity;
  Entity polyline; /* that is taking vertices, if its type is set; it has only `points` */
  GbCurves *curves;
  GbSoup *soup;
  gboolean faced, inserts, in_entities;
} Reader;

gboolean
gb_dxf_is_text (const char *text)
{
  GbLines lines = { .next = text };
  while (gb_lines_next_filled (&lines) && gb_lines_take_word (&lines, "999"))
    gb_lines_next (&lines);
  return gb_lines_take_word (&lines, "0") && gb_lines_next (&lines)
         && gb_lines_take_word (&lines, "section");
}

/* A plane entity has its own axes, which follow from its normal by the "arbitrary axis" rule. */
static void
bring_to_world (GArray *points, GbVec3 extrusion, double elevation)
{
  GbVec3 z = gb_vec3_unit (extrusion);
  gboolean upright = fabs (z.x) < 1.0 / 64 && fabs (z.y) < 1.0 / 64;
  GbVec3 x = gb_vec3_unit (gb_vec3_cross (gb_vec3 (0, upright, !upright), z));
  GbVec3 y = gb_vec3_cross (z, x);
  for (guint i = 0; i < points->len; i++)
    {
      GbVec3 *at = &g_array_index (points, GbVec3, i);
      *at = gb_vec3_add_scaled (gb_vec3_add_scaled (gb_vec3_scale (x, at->x), y, at->y), z,
                                elevation);
    }
}

/* de Boor's rule, on the points times their weights. */
static GbVec3
spline_point (const Entity *spline, guint degree, double t)
{
  const double *knots = (gconstpointer) spline->knots->data;
  guint span = degree;
  for (guint step = spline->points->len; step > 0; step /= 2)
    while (span + step < spline->points->len && knots[span + step] <= t)
      span += step;

  GbVec3 points[MOST_DEGREE + 1];
  double weights[MOST_DEGREE + 1];
  for (guint k = 0, i = span - degree; k <= degree; k++, i++)
    {
      weights[k] = i < spline->weights->len ? g_array_index (spline->weights, double, i) : 1;
      points[k] = gb_vec3_scale (g_array_index (spline->points, GbVec3, i), weights[k]);
    }
  for (guint r = 1; r <= degree; r++)
    for (guint k = degree; k >= r; k--)
      {
        const double *from = knots + span - degree + k;
        double width = from[degree + 1 - r] - *from;
        double share = width > 0 ? (t - *from) / width : 0;
        points[k] = gb_vec3_lerp (points[k - 1], points[k], share);
        weights[k] = gb_lerp (weights[k - 1], weights[k], share);
      }
  return gb_vec3_scale (points[degree], 1 / weights[degree]);
}

/* One without control points has only the points that it was drawn through. */
static gboolean
add_spline (Reader *reader, const Entity *spline, GError **error)
{
  guint n = spline->points->len;
  guint degree = (guint) CLAMP (spline->values[71], 1, MOST_DEGREE);
  if (n > degree && spline->knots->len == n + degree + 1 && n < GB_OFFSET_LIMIT / STEPS)
    {
      const double *knots = (gconstpointer) spline->knots->data;
      g_array_set_size (spline->fit_points, STEPS * n + 1);
      for (guint i = 0; i <= STEPS * n; i++)
        g_array_index (spline->fit_points, GbVec3, i) = spline_point (
            spline, degree, gb_lerp (knots[degree], knots[n], (double) i / (STEPS * n)));
    }
  return gb_curves_add (reader->curves, spline->fit_points, spline->chine, error);
}

static gboolean
add_line (Reader *reader, Entity *line, GError **error)
{
  guint flags = (guint) CLAMP (line->values[70], 0, G_MAXUINT16);
  gboolean light = g_str_equal (line->type, "LWPOLYLINE");
  const GbVec3 *points = (gconstpointer) line->points->data;
  guint columns = (guint) CLAMP (line->values[72], 2, G_MAXUINT16);
  for (guint i = 0; !light && flags & GRID && i + columns + 1 < line->points->len; i++)
    {
      GbVec3 panel[4] = { points[i], points[i + 1], points[i + columns + 1], points[i + columns] };
      reader->faced = TRUE;
      if ((i + 1) % columns != 0 && !gb_soup_add_panel (reader->soup, panel, FALSE, error))
        return FALSE;
    }
  if (!light && flags & (GRID | FACES))
    g_array_set_size (line->points, 0);
  if (light || !(flags & IN_SPACE))
    bring_to_world (line->points, line->extrusion, line->values[light ? 38 : 30]);
  if (flags & CLOSED && line->points->len > 0)
    g_array_append_vals (line->points, (GbVec3[]){ points[0] }, 1);
  return gb_curves_add (reader->curves, line->points, line->chine, error);
}

/* A vertex of a mesh of faces that has corners of its own is one of its faces. */
static gboolean
add_vertex (Reader *reader, const Entity *vertex, GError **error)
{
  GArray *points = reader->polyline.points;
  const double *values = vertex->values;
  if (values[71] == 0)
    {
      if (!((guint) CLAMP (values[70], 0, G_MAXUINT16) & SPLINE_FRAME))
        g_array_append_vals (points, &(GbVec3){ values[10], values[20], values[30] }, 1);
      return TRUE;
    }

  GbVec3 panel[4];
  for (guint k = 0; k < 4; k++)
    {
      double index = fabs (values[values[71 + k] != 0 ? 71 + k : 71]);
      if (!(index >= 1 && index <= points->len))
        return gb_fail (error, GB_ERROR_FORMAT, _ ("A face names vertices that come before it"));
      panel[k] = g_array_index (points, GbVec3, (guint) index - 1);
    }
  reader->faced = TRUE;
  return gb_soup_add_panel (reader->soup, panel, FALSE, error);
}

static gboolean
end_entity (Reader *reader, GError **error)
{
  Entity *entity = &reader->entity;
  const double *v = entity->values;
  GbVec3 corners[4] = { { v[10], v[20], v[30] },
                        { v[11], v[21], v[31] },
                        { v[12], v[22], v[32] },
                        { v[13], v[23], v[33] } };
  if (!reader->in_entities || (entity->hidden && !*reader->polyline.type))
    return TRUE;

  reader->inserts |= g_str_equal (entity->type, "INSERT");
  if (g_str_equal (entity->type, "3DFACE"))
    {
      reader->faced = TRUE;
      return gb_soup_add_panel (reader->soup, corners, FALSE, error);
    }
  if (g_str_equal (entity->type, "LINE"))
    return gb_curves_add (reader->curves,
                          g_array_append_vals (g_array_set_size (entity->points, 0), corners, 2),
                          entity->chine, error);
  if (g_str_equal (entity->type, "SPLINE"))
    return add_spline (reader, entity, error);
  if (g_str_equal (entity->type, "LWPOLYLINE"))
    return add_line (reader, entity, error);
  if (g_str_equal (entity->type, "POLYLINE"))
    {
      GArray *points = g_array_set_size (reader->polyline.points, 0);
      reader->polyline = *entity;
      reader->polyline.points = points;
    }
  if (!*reader->polyline.type)
    return TRUE;
  if (g_str_equal (entity->type, "VERTEX"))
    return add_vertex (reader, entity, error);
  if (!g_str_equal (entity->type, "SEQEND"))
    return TRUE;
  gboolean added = add_line (reader, &reader->polyline, error);
  *reader->polyline.type = '\0';
  return added;
}

static void
start_entity (Reader *reader, const GbLines *lines)
{
  Entity *entity = &reader->entity;
  g_autofree char *type = gb_lines_rest (lines);
  *entity = (Entity){ .extrusion = { 0, 0, 1 },
                      .points = g_array_set_size (entity->points, 0),
                      .fit_points = g_array_set_size (entity->fit_points, 0),
                      .knots = g_array_set_size (entity->knots, 0),
                      .weights = g_array_set_size (entity->weights, 0) };
  g_strlcpy (entity->type, type, sizeof entity->type);
}

static void
take_value (Entity *entity, guint code, double value)
{
  GArray *points = code % 10 == 0 ? entity->points : entity->fit_points;
  if (code < G_N_ELEMENTS (entity->values))
    entity->values[code] = value;
  entity->hidden |= code == 67 && value == 1; /* on paper, not in the model */
  if (code == 10 || code == 11)
    g_array_append_vals (points, &(GbVec3){ value }, 1);
  else if (code >= 20 && code < 40 && code % 10 < 2 && points->len > 0)
    {
      GbVec3 *last = &g_array_index (points, GbVec3, points->len - 1);
      *(code < 30 ? &last->y : &last->z) = value;
    }
  else if (code == 40 || code == 41)
    g_array_append_val (code == 40 ? entity->knots : entity->weights, value);
  else if (code == 210 || code == 220 || code == 230)
    *(code == 210   ? &entity->extrusion.x
      : code == 220 ? &entity->extrusion.y
                    : &entity->extrusion.z) = value;
}

/* Sets `unit` to the code of $INSUNITS, if the header has it. */
static gboolean
read_groups (Reader *reader, const char *text, double *unit, GError **error)
{
  gboolean of_unit = FALSE;
  for (GbLines lines = { .next = text }; gb_lines_next_filled (&lines);)
    {
      double code;
      double value;
      if (!gb_lines_take_number (&lines, &code) || code < 0 || code > 2000
          || !gb_lines_next (&lines))
        return gb_lines_refuse (&lines, _ ("A DXF file has a group code and a value by turns"),
                                error);
      if (code == 0 && !end_entity (reader, error))
        return FALSE;

      g_autofree char *name = code == 2 || code == 8 ? gb_lines_rest (&lines) : NULL;
      if (code == 0 && gb_lines_take_word (&lines, "eof"))
        return TRUE;
      if (code == 0)
        start_entity (reader, &lines);
      else if (code == 2 && g_str_equal (reader->entity.type, "SECTION"))
        reader->in_entities = g_strcmp0 (name, "ENTITIES") == 0;
      else if (code == 8 && name)
        reader->entity.chine = g_ascii_strncasecmp (name, "chine", 5) == 0
                               || g_ascii_strncasecmp (name, "knuckle", 7) == 0;
      else if (code == 9)
        of_unit = gb_lines_take_word (&lines, "$INSUNITS");
      else if (gb_lines_take_number (&lines, &value) && reader->in_entities)
        take_value (&reader->entity, (guint) code, value);
      else if (of_unit && code == 70)
        *unit = value;
    }
  return gb_fail (error, GB_ERROR_FORMAT, _ ("It is cut short: it lacks its closing record"));
}

gboolean
gb_dxf_read (GbImport *import, const char *text, GError **error)
{
  g_autoptr (GbCurves) curves = gb_curves_new ();
  g_autoptr (GbSoup) soup = gb_soup_new (0);
  g_autoptr (GPtrArray) arrays = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint i = 0; i < 5; i++)
    g_ptr_array_add (arrays, g_array_new (FALSE, FALSE, i < 3 ? sizeof (GbVec3) : sizeof (double)));
  Reader reader = { { .points = arrays->pdata[0],
                      .fit_points = arrays->pdata[1],
                      .knots = arrays->pdata[3],
                      .weights = arrays->pdata[4] },
                    { .points = arrays->pdata[2] },
                    curves,
                    soup };
  double code = 0;
  if (!read_groups (&reader, text, &code, error))
    return FALSE;
  if (reader.inserts)
    gb_warn (import->warnings, _ ("Blocks were left out. Explode them if they are of the hull"));

  const double units[] = { GB_UNSET, GB_INCH, GB_FOOT, GB_UNSET, 0.001, 0.01, 1 };
  double unit = code >= 0 && code <= 6 ? units[(guint) code] : GB_UNSET;
  if (reader.faced)
    return gb_import_triangles (import, gb_soup_finish (soup, error), unit, GB_UNSET, error);
  gb_curves_scale (curves, import, unit);
  return gb_curves_import (import, curves, error);
}
