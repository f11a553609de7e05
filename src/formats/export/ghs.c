/* A GHS geometry file. Its sections are joined by straight lines, so there are many. */

#include "analysis/loads/tank.h"
#include "base/error.h"
#include "base/i18n.h"
#include "bodies/place.h"
#include "formats/export/places.h"
#include "formats/file.h"
#include "geometry/cut.h"
#include "geometry/refine.h"
#include "geometry/sets.h"
#include "geometry/solid/combine.h"
#include "geometry/thin.h"

#define HULL_SECTIONS 121
#define BODY_SECTIONS 41
#define GHS_POINTS 255
#define GHS_LEAST_GAP (0.0101 * GB_FOOT)
#define TOLERANCE 1e-4 /* of the half-breadth or the depth, whichever is less */
#define CRUMB 1e-6     /* of a body's volume */

typedef struct
{
  GString *text;
  GString *components; /* the names of those of the part in hand, each on a line */
  guint n_components, n_shapes;
} Writer;

static int
compare_starts (gconstpointer a, gconstpointer b)
{
  double above = (*(GbPolyline *const *) a)->points[0].z - (*(GbPolyline *const *) b)->points[0].z;
  return (above > 0) - (above < 0);
}

/* A repaired mesh has slivers, whose sections are loops round next to nothing. */
static gboolean
is_scrap (const GbPolyline *piece, double tolerance)
{
  const GbVec3 *at = piece->points;
  double area = 0;
  for (guint i = 1; i < piece->n_points; i++)
    area += (at[i].y + at[i - 1].y) * (at[i].z - at[i - 1].z) / 2;
  return fabs (area) <= tolerance * gb_polyline_length (piece);
}

/* The pieces of a section as one run from the bottom up. Where there are several, a piece that is
 * clear of the line y = `spine` is reached from it and left to it by the same way, which encloses
 * nothing. */
static GbPolyline *
join_pieces (GPtrArray *pieces, double spine, double tolerance)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_ptr_array_sort (pieces, compare_starts);
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *whole = pieces->pdata[i];
      if (pieces->len > 1 && is_scrap (whole, tolerance))
        continue;
      g_autoptr (GbPolyline) piece = gb_polyline_new (whole->points, whole->n_points);
      GbVec3 inboard = gb_vec3 (piece->points[0].x, spine, piece->points[0].z);
      guint links = pieces->len > 1 && fabs (piece->points[0].y - spine) > tolerance ? 1 : 0;
      guint n = gb_points_thin (piece->points, piece->n_points, tolerance);
      if (n == 2 && gb_vec3_distance (piece->points[0], piece->points[1]) < tolerance)
        n = 1;
      g_array_append_vals (points, &inboard, links);
      g_array_append_vals (points, piece->points, n);
      g_array_append_vals (points, &inboard, links);
    }
  return gb_polyline_new ((gconstpointer) points->data, points->len);
}

/* Moves the nearest of the `places` to `x`, unless that is an end or has too little room. */
static void
move_place (GArray *places, double x)
{
  double *at = (gpointer) places->data;
  for (guint i = 1; i + 1 < places->len; i++)
    if (x >= (at[i - 1] + at[i]) / 2 && x < (at[i] + at[i + 1]) / 2 && x - at[i - 1] > GHS_LEAST_GAP
        && at[i + 1] - x > GHS_LEAST_GAP)
      at[i] = x;
}

/* A list of polylines, one for each of the `places` that meets the mesh, from aft. */
static GPtrArray *
cut_sections (const GbMesh *mesh, const GArray *places, gboolean half)
{
  GbBox box = gb_mesh_bounds (mesh);
  double tolerance = TOLERANCE * fmin (gb_box_size (box).y / 2, gb_box_size (box).z);
  g_autoptr (GPtrArray) cuts = gb_cut_many (mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_ANY, half },
                                            (gconstpointer) places->data, places->len);
  GPtrArray *sections = gb_polylines_new ();
  for (guint i = 0; i < cuts->len; i++)
    {
      g_autoptr (GbPolyline) section = NULL;
      for (guint coarser = 0; coarser < 16 && (!section || section->n_points > GHS_POINTS);
           coarser++)
        {
          gb_polyline_free (section);
          section = join_pieces (cuts->pdata[i], half ? 0 : gb_box_centre (box).y,
                                 ldexp (tolerance, (int) coarser));
        }
      if (section->n_points > 0)
        g_ptr_array_add (sections, g_steal_pointer (&section));
    }
  return sections;
}

static GbText
in_feet (double metres)
{
  return gb_number_fixed (metres / GB_FOOT, 5);
}

/* A mesh from a file is not marked, and is told by its bounds and its centroid. */
static gboolean
is_symmetric (const GbMesh *mesh)
{
  GbBox box = gb_mesh_bounds (mesh);
  double moment = 0;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 at[3];
      gb_mesh_corners (mesh, face, at);
      moment +=
          gb_vec3_dot (at[0], gb_vec3_cross (at[1], at[2])) * (at[0].y + at[1].y + at[2].y) / 24;
    }
  return mesh->n_port_triangles > 0
         || fmax (fabs (gb_box_centre (box).y), fabs (moment / gb_mesh_volume (mesh)))
                < 1e-3 * gb_box_size (box).y;
}

/* A shape and the component that places it. GHS has x aft and y to starboard. A half section is
 * mirrored by side 0, and a whole one is written the other way round, so that it turns as that
 * does. */
static gboolean
put_component (Writer *writer, const GbMesh *mesh, const GArray *places, const char *name,
               double effectiveness, GError **error)
{
  gboolean half = is_symmetric (mesh);
  g_autoptr (GPtrArray) sections = cut_sections (mesh, places, half);
  if (sections->len < 2)
    return TRUE;

  g_autofree char *shape =
      writer->n_shapes++ > 0 ? g_strdup_printf ("%.4s%u", name, writer->n_shapes) : g_strdup (name);
  g_string_append_printf (writer->text, "*\r\n%s\r\n%u\r\n", shape, sections->len);
  for (guint i = sections->len; i-- > 0;)
    {
      const GbPolyline *section = sections->pdata[i];
      if (section->n_points > GHS_POINTS)
        return gb_fail (
            error, GB_ERROR_LIMIT,
            _ ("The section at x = %s has too many pieces for the %d points of a GHS section"),
            gb_quantity_brief (section->points[0].x, GB_LENGTH).text, GHS_POINTS);
      g_string_append_printf (writer->text, "%s,%u\r\n", in_feet (-section->points[0].x).text,
                              section->n_points);
      for (guint k = 0; k < section->n_points; k++)
        {
          GbVec3 at = section->points[half ? k : section->n_points - 1 - k];
          g_string_append_printf (writer->text, "%s,%s\r\n", in_feet (half ? at.y : -at.y).text,
                                  in_feet (at.z).text);
        }
    }
  const char *suffix = half ? "C" : gb_box_centre (gb_mesh_bounds (mesh)).y > 0 ? "P" : "S";
  g_string_append_printf (writer->text, "0.,0.,0.\r\n**\r\n%s.%s\r\n%d\r\n%s\r\n0.,0.,0.\r\n%s\r\n",
                          shape, suffix, !half, gb_number_fixed (effectiveness, 4).text, shape);
  g_string_append_printf (writer->components, "%s.%s\r\n", shape, suffix);
  writer->n_components++;
  return TRUE;
}

/* Each separate shell is a component, since sections cannot leap from one to the next. */
static gboolean
put_shells (Writer *writer, const GbMesh *mesh, const char *name, double effectiveness,
            GError **error)
{
  g_autofree guint32 *sets = gb_sets_new (mesh->n_vertices);
  const GbTriangle *end = mesh->triangles + mesh->n_triangles;
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    for (guint k = 1; k < 3; k++)
      gb_sets_join (sets, face->v[0], face->v[k]);

  for (guint32 root = 0; root < mesh->n_vertices; root++)
    {
      if (sets[root] != root)
        continue;
      g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
      for (const GbTriangle *face = mesh->triangles; face < end; face++)
        if (gb_sets_find (sets, face->v[0]) == root)
          g_array_append_vals (faces, face, 1);
      g_autoptr (GbMesh) shell = gb_mesh_new_from (mesh->vertices, mesh->n_vertices,
                                                   (gconstpointer) faces->data, faces->len);
      if (!(gb_mesh_volume (shell) > CRUMB * gb_mesh_volume (mesh)))
        continue;
      g_autoptr (GArray) places =
          gb_export_place_sections (gb_mesh_bounds (shell), BODY_SECTIONS, GHS_LEAST_GAP);
      if (!put_component (writer, shell, places, name, effectiveness, error))
        return FALSE;
    }
  return TRUE;
}

/* Type 1 displaces water, and type 4 is a tank. */
static void
put_part (Writer *writer, const char *name, const char *fluid, int type, double density)
{
  g_string_append_printf (writer->text, "***\r\n%.14s\r\n%s\r\n%d\r\n%s\r\n0.,0.,0.\r\n%u\r\n%s",
                          name, fluid, type, gb_number_fixed (density / 1000, 4).text,
                          writer->n_components, writer->components->str);
  g_string_truncate (writer->components, 0);
  writer->n_components = 0;
}

static gboolean
put_hull (Writer *writer, const GbSubject *subject, GError **error)
{
  g_autoptr (GbHull) fine = gb_hull_new_refined (subject->hull, 2);
  g_autoptr (GArray) places = gb_export_place_sections (fine->bounds, HULL_SECTIONS, GHS_LEAST_GAP);
  move_place (places, subject->canoe.lwl_aft);
  move_place (places, subject->canoe.lwl_aft + subject->canoe.lwl);
  return put_component (writer, fine->mesh, places, "HULL", 1, error);
}

/* GHS sums its components, so each is only what its body adds to the vessel or takes from her. */
static gboolean
put_bodies (Writer *writer, const GbSubject *subject, GError **error)
{
  g_autoptr (GbMesh) so_far = gb_mesh_ref (subject->hull->mesh);
  for (guint i = 0; i < subject->vessel->bodies->len; i++)
    {
      const GbVesselBody *body = gb_vessel_body (subject->vessel, i);
      if (!body->shown)
        continue;
      GbOperand own[2] = { { body->hull->mesh },
                           { so_far, body->cuts ? GB_COMBINE_INTERSECT : GB_COMBINE_CUT } };
      GbOperand whole[2] = { { so_far },
                             { body->hull->mesh, body->cuts ? GB_COMBINE_CUT : GB_COMBINE_ADD } };
      g_autoptr (GbMesh) part = gb_mesh_combine (own, 2, NULL, error);
      GbMesh *next = part ? gb_mesh_combine (whole, 2, NULL, error) : NULL;
      if (!next)
        return FALSE;
      gb_mesh_unref (so_far);
      so_far = next;
      if (!put_shells (writer, part, body->item->id, body->cuts ? -1 : 1, error))
        return FALSE;
    }
  return TRUE;
}

static GbMesh *
cut_tank (const GbMesh *vessel, GbBox box, GError **error)
{
  g_autoptr (GbLoft) loft = gb_loft_new (2, 2);
  for (guint i = 0; i < 4; i++)
    loft->points[i] = gb_vec3 (i < 2 ? box.min.x : box.max.x, gb_box_size (box).y / 2,
                               i % 2 ? box.max.z : box.min.z);
  g_autoptr (GbHull) centred = gb_loft_finish (loft, 0, error);
  g_autoptr (GPtrArray) placed = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_mesh_unref);
  if (!centred)
    return NULL;
  gb_shape_place (&(GbShape){ centred, gb_box_centre (box).y }, 0, placed);
  return gb_mesh_combine ((GbOperand[]){ { vessel }, { placed->pdata[0], GB_COMBINE_INTERSECT } },
                          2, NULL, error);
}

static gboolean
put_tanks (Writer *writer, const GbSubject *subject, GError **error)
{
  g_autoptr (GArray) tanks = gb_tanks_of (subject, error);
  for (guint i = 0; tanks && i < tanks->len; i++)
    {
      const GbTank *tank = &g_array_index (tanks, GbTank, i);
      g_autoptr (GbMesh) space = cut_tank (gb_subject_mesh (subject), tank->box, error);
      if (!space || !put_shells (writer, space, tank->item->id, tank->permeability, error))
        return FALSE;
      put_part (writer, tank->item->id, "LIQUID", 4, tank->density);
    }
  return tanks != NULL;
}

/* Lengths are feet, whatever the unit shown. */
static gboolean
write_ghs (const GbExportJob *job, const char *path, GError **error)
{
  const GbSubject *subject = &job->model->subject;
  g_autofree char *title = gb_export_title_line (job, TRUE);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) components = g_string_new (NULL);
  Writer writer = { text, components };

  /* A title that began with a star would be taken for the first shape. */
  g_string_printf (text, "%.58s\r\n\\Design draught %s m\r\nP:%c\r\nN:1\r\n",
                   g_strdelimit (title, "*", '+'), gb_number_fixed (subject->hydro.draft, 6).text,
                   job->units.system == GB_UNITS_IMPERIAL ? 'F' : 'M');
  if (!put_hull (&writer, subject, error) || !put_bodies (&writer, subject, error))
    return FALSE;
  put_part (&writer, "HULL", "WATER", 1, subject->water.density);
  if (!put_tanks (&writer, subject, error))
    return FALSE;
  g_string_append (text, "****\r\n");
  return gb_file_write (path, text->str, text->len, error);
}

const GbExport gb_export_ghs = {
  .name = "ghs",
  .label = N_ ("GHS geometry"),
  .help = N_ ("Sections for stability programs, always in feet"),
  .extensions = GB_EXTENSIONS (".gf"),
  .settings = "",
  .write = write_ghs,
};
