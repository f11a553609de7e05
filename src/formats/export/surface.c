/* The vessel's B-spline surfaces in IGES: both sides, with deck and transoms, facing outwards. STEP
 * is the same surfaces, sewn into solids and united by garboard-cad. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/place.h"
#include "design/exchange-settings.h"
#include "formats/export/export.h"
#include "formats/file.h"
#include "formats/iges.h"
#include "formats/import/cad/helper.h"
#include "geometry/chain.h"
#include "geometry/fit/compact.h"
#include "geometry/thin.h"

#define USUAL_TOLERANCE 4e-5   /* of the length */
#define WIDEST_TOLERANCE 0.002 /* m, unless it is given */
#define MOST_FACETS 2000       /* of a body that has no surfaces */
#define SAME_VOLUME 0.005 /* as a share: the solid and the mesh agree so far, or one is wrong */
#define SLIVER 1e-9       /* of the hull's area: a strake between chines that have merged */
#define FLATNESS 1e-6     /* of the hull's length */

enum
{
  SPLINE_CURVE = 126,
  SPLINE_SURFACE = 128,
  CURVE_ON_SURFACE = 142,
  TRIMMED_SURFACE = 144,
};

/* Where one copy of a body goes: as its shape says, then perhaps to its image in the centreplane of
 * the hull that it is on, and in the vessel's. */
typedef struct
{
  GbShape shape;
  double offset;
  gboolean inner, starboard;
} Placing;

static GbVec3
place (GbVec3 point, const Placing *placing)
{
  point = gb_shape_place_point (&placing->shape, placing->offset, point);
  point.y = placing->inner ? 2 * placing->offset - point.y : point.y;
  return placing->starboard ? gb_vec3_mirror (point) : point;
}

/* A flat end, with axes in its plane such that u × v points outwards. */
typedef struct
{
  GbIges *iges;
  const GbMesh *mesh;
  const GArray *edges;
  GbVec3 origin, u, v;
  double size;
} Flat;

static void
put_basis_knots (GbIges *iges, const GbBasis *basis)
{
  for (guint i = 0; i <= basis->n + basis->degree; i++)
    gb_iges_put_real (iges, basis->knots[i]);
}

/* IGES takes the normal as the first direction crossed with the second, so the port side is written
 * with v first, and its mirror image with u first. */
static guint
put_surface (GbIges *iges, const GbSurface *surface, const Placing *placing, gboolean mirrored,
             GbRole role, GbIgesStatus status)
{
  gboolean turned = mirrored != (placing->inner != placing->starboard);
  const GbBasis *first = turned ? &surface->u : &surface->v;
  const GbBasis *second = turned ? &surface->v : &surface->u;
  const guint header[] = {
    first->n - 1, second->n - 1, first->degree, second->degree, 0, 0, 1, 0, 0
  };
  for (guint i = 0; i < G_N_ELEMENTS (header); i++)
    gb_iges_put_int (iges, header[i]);
  put_basis_knots (iges, first);
  put_basis_knots (iges, second);
  for (guint i = 0; i < first->n * second->n; i++)
    gb_iges_put_real (iges, 1);
  for (guint j = 0; j < second->n; j++)
    for (guint i = 0; i < first->n; i++)
      {
        GbVec3 point = surface->net[turned ? i * second->n + j : j * first->n + i];
        gb_iges_put_point (iges, place (mirrored ? gb_vec3_mirror (point) : point, placing));
      }

  const double range[] = { first->knots[0], first->knots[first->n], second->knots[0],
                           second->knots[second->n] };
  for (guint i = 0; i < G_N_ELEMENTS (range); i++)
    gb_iges_put_real (iges, range[i]);
  return gb_iges_end (iges, SPLINE_SURFACE, status, g_bit_storage (role),
                      role == GB_ROLE_SHELL  ? "SHELL"
                      : role == GB_ROLE_DECK ? "DECK"
                                             : "TRANSOM");
}

static guint
put_ruled (GbIges *iges, GbVec3 corners[4], GbIgesStatus status)
{
  GbBasis basis = { 1, 2, (double[]){ 0, 0, 1, 1 } };
  return put_surface (iges, &(GbSurface){ basis, basis, corners }, &(Placing){ 0 }, FALSE,
                      GB_ROLE_TRANSOM, status);
}

/* The closed polygon in space or, if `parametric`, in the parameters of its plane. */
static guint
put_outline (const Flat *flat, const GbVec3 *points, guint n, gboolean parametric)
{
  const guint header[] = { n - 1, 1, 0, 1, 1, 0 };
  for (guint i = 0; i < G_N_ELEMENTS (header); i++)
    gb_iges_put_int (flat->iges, header[i]);
  for (guint i = 0; i < n + 2; i++)
    gb_iges_put_real (flat->iges, CLAMP (i, 1, n) - 1);
  for (guint i = 0; i < n; i++)
    gb_iges_put_real (flat->iges, 1);

  for (guint i = 0; i < n; i++)
    {
      GbVec3 reach = gb_vec3_sub (points[i], flat->origin);
      if (!parametric)
        {
          gb_iges_put_point (flat->iges, points[i]);
          continue;
        }
      gb_iges_put_real (flat->iges, 0.5 + gb_vec3_dot (reach, flat->u) / flat->size);
      gb_iges_put_real (flat->iges, 0.5 + gb_vec3_dot (reach, flat->v) / flat->size);
      gb_iges_put_real (flat->iges, 0);
    }
  const double tail[] = { 0, n - 1, 0, 0, 0 }; /* the range, and a normal that is not used */
  for (guint i = 0; i < G_N_ELEMENTS (tail); i++)
    gb_iges_put_real (flat->iges, tail[i]);
  return gb_iges_end (flat->iges, SPLINE_CURVE, parametric ? GB_IGES_PARAMETRIC : GB_IGES_PART, 0,
                      "");
}

static void
put_trimmed (const guint *chain, guint length, gpointer data)
{
  const Flat *flat = data;
  const GbLink *edges = (gconstpointer) flat->edges->data;
  g_autofree GbVec3 *points = g_new (GbVec3, length + 1);
  for (guint i = 0; i <= length; i++)
    points[i] = flat->mesh->vertices[edges[chain[i < length ? i : 0]].from];
  guint n = gb_points_thin (points, length + 1, FLATNESS * flat->size);
  if (n < 4)
    return;

  GbVec3 corners[4];
  for (guint i = 0; i < 4; i++)
    corners[i] = gb_vec3_add_scaled (
        gb_vec3_add_scaled (flat->origin, flat->u, (i & 1 ? 0.5 : -0.5) * flat->size), flat->v,
        (i & 2 ? 0.5 : -0.5) * flat->size);
  guint plane = put_ruled (flat->iges, corners, GB_IGES_PART);
  guint in_plane = put_outline (flat, points, n, TRUE);
  guint in_space = put_outline (flat, points, n, FALSE);

  const guint on_surface[] = { 0, plane, in_plane, in_space, 3 };
  for (guint i = 0; i < G_N_ELEMENTS (on_surface); i++)
    gb_iges_put_int (flat->iges, on_surface[i]);
  const guint trimmed[] = { plane, 1, 0,
                            gb_iges_end (flat->iges, CURVE_ON_SURFACE, GB_IGES_PART, 0, "") };
  for (guint i = 0; i < G_N_ELEMENTS (trimmed); i++)
    gb_iges_put_int (flat->iges, trimmed[i]);
  gb_iges_end (flat->iges, TRIMMED_SURFACE, GB_IGES_ALONE, g_bit_storage (GB_ROLE_TRANSOM),
               "TRANSOM");
}

/* The edges (GbLink) that only one of the `faces` has. */
static GArray *
find_outline (const GArray *faces)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (GbLink));
  for (guint i = 0; i < 3 * faces->len; i++)
    {
      const GbTriangle *face = &g_array_index (faces, GbTriangle, i / 3);
      GbLink edge = { face->v[i % 3], face->v[(i + 1) % 3] };
      guint k = edges->len;
      while (k > 0
             && (g_array_index (edges, GbLink, k - 1).from != edge.to
                 || g_array_index (edges, GbLink, k - 1).to != edge.from))
        k--;
      if (k > 0)
        g_array_remove_index_fast (edges, k - 1);
      else
        g_array_append_val (edges, edge);
    }
  return edges;
}

/* An end that has no strake is a trimmed plane or, should it be twisted, its own triangles. */
static void
put_end (GbIges *iges, const GbMesh *mesh, guint patch, double length)
{
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  GbVec3 normal = { 0 };
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < mesh->n_triangles; i++)
    if (mesh->triangles[i].patch == patch)
      {
        g_array_append_val (faces, mesh->triangles[i]);
        normal = gb_vec3_add (normal, gb_mesh_normal (mesh, &mesh->triangles[i]));
        for (guint k = 0; k < 3; k++)
          gb_box_include (&box, mesh->vertices[mesh->triangles[i].v[k]]);
      }
  g_autoptr (GArray) edges = find_outline (faces);
  if (edges->len == 0)
    return;

  normal = gb_vec3_unit (normal);
  GbPlane plane = { normal,
                    gb_vec3_dot (normal, mesh->vertices[g_array_index (edges, GbLink, 0).from]) };
  gboolean is_flat = gb_vec3_length (normal) > 0;
  for (guint i = 0; i < edges->len && is_flat; i++)
    is_flat = fabs (gb_plane_height (plane, mesh->vertices[g_array_index (edges, GbLink, i).from]))
              <= FLATNESS * length;

  GbVec3 middle = gb_box_centre (box);
  Flat flat = { iges,
                mesh,
                edges,
                gb_vec3_add_scaled (middle, normal, -gb_plane_height (plane, middle)),
                .u = gb_vec3_unit (gb_vec3_cross (
                    normal, fabs (normal.z) < 0.9 ? gb_vec3 (0, 0, 1) : gb_vec3 (1, 0, 0))),
                .size = 1.1 * gb_vec3_length (gb_box_size (box)) };
  flat.v = gb_vec3_cross (normal, flat.u);
  if (is_flat)
    gb_links_chain ((gconstpointer) edges->data, edges->len, put_trimmed, &flat);
  for (guint i = 0; i < faces->len && !is_flat; i++)
    {
      const GbTriangle *face = &g_array_index (faces, GbTriangle, i);
      const GbVec3 *at = mesh->vertices;
      if (gb_vec3_length (gb_mesh_normal (mesh, face)) > SLIVER * flat.size * flat.size)
        put_ruled (iges,
                   (GbVec3[]){ at[face->v[0]], at[face->v[1]], at[face->v[2]], at[face->v[2]] },
                   GB_IGES_ALONE);
    }
}

static void
put_copy (GbIges *iges, const GPtrArray *surfaces, const Placing *placing)
{
  const GbHull *hull = placing->shape.hull;
  g_autoptr (GbMesh) mesh = gb_mesh_copy (hull->mesh);
  g_autofree double *areas = g_new0 (double, G_MAXUINT16 + 1);
  guint n_patches = 0;
  for (guint i = 0; i < mesh->n_vertices; i++)
    mesh->vertices[i] = place (mesh->vertices[i], placing);
  for (GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      if (placing->inner != placing->starboard)
        *face = gb_triangle_like (*face, face->v[0], face->v[2], face->v[1]);
      areas[face->patch] += gb_vec3_length (gb_mesh_normal (mesh, face)) / 2;
      n_patches = MAX (n_patches, face->patch + 1U);
    }

  double least = SLIVER * gb_mesh_area (mesh, GB_ROLE_ANY);
  for (guint i = 0; i < n_patches; i++)
    if (areas[i] > least && i >= surfaces->len)
      put_end (iges, mesh, i, gb_box_size (hull->bounds).x);
    else if (areas[i] > least)
      for (gboolean mirrored = FALSE; mirrored <= TRUE; mirrored++)
        put_surface (iges, surfaces->pdata[i], placing, mirrored, gb_hull_strake (hull, i)->role,
                     GB_IGES_ALONE);
}

static double
find_tolerance (const GbExportJob *job)
{
  GbExchangeSettings settings = gb_exchange_settings_read (job->model->subject.values);
  return gb_is_set (settings.tolerance)
             ? settings.tolerance
             : fmin (USUAL_TOLERANCE * gb_box_size (job->hull->bounds).x, WIDEST_TOLERANCE);
}

/* With each of its copies, as gb_shape_place() makes them. A small body is fitted more closely. */
static void
put_shape (GbIges *iges, const GbShape *shape, double offset, double tolerance)
{
  GbVec3 size = gb_box_size (shape->hull->bounds);
  g_autoptr (GPtrArray) surfaces =
      shape->hull->strakes->len > 0
          ? gb_hull_compact_strakes (shape->hull, fmin (tolerance, 1e-3 * MIN (size.y, size.z)))
          : g_ptr_array_new ();
  gboolean pair =
      shape->pair && !(shape->y == 0 && shape->cant == 0 && shape->hull->mesh->n_port_triangles);
  for (gboolean inner = FALSE; inner <= (pair && offset != 0); inner++)
    for (gboolean starboard = FALSE; starboard <= (pair || offset != 0); starboard++)
      put_copy (iges, surfaces, &(Placing){ *shape, offset, inner, starboard });
}

static gboolean
is_edited (const GbDesign *design, const GbItem *body)
{
  for (guint i = 0; i < design->items->len; i++)
    if (g_strcmp0 (gb_item_edits (design->items->pdata[i]), body->id) == 0)
      return TRUE;
  return FALSE;
}

/* The vessel keeps only the triangles of a body that has been moved aside, so its surfaces are
 * built again. FALSE if it has none, and too many triangles to stand for them. */
static gboolean
put_body (GbIges *iges, const GbExportJob *job, guint index)
{
  const GbSubject *subject = &job->model->subject;
  const GbVesselBody *body = gb_vessel_body (subject->vessel, index);
  const GbBodyKind *kind = (const GbBodyKind *) body->item->kind;
  g_autoptr (GArray) earlier = g_array_new (FALSE, FALSE, sizeof (GbVesselBody));
  g_array_append_vals (earlier, subject->vessel->bodies->data, index);
  GbSite site = gb_site (subject->hull, subject->hydro.draft, earlier);

  GbShape shape = { 0 };
  gboolean rebuilt = body->hull->strakes->len == 0 && !is_edited (job->model->design, body->item)
                     && kind->build (body->item, &site, &shape, NULL);
  g_autoptr (GbHull) own = shape.hull;
  shape.pair |= gb_item_get (body->item, "body.pair").number != 0;
  if (!rebuilt)
    shape = (GbShape){ body->hull };
  if (shape.hull->strakes->len == 0 && shape.hull->mesh->n_triangles > MOST_FACETS)
    return FALSE;
  put_shape (iges, &shape, rebuilt && kind->on_each_hull ? site.offset : 0, find_tolerance (job));
  return TRUE;
}

/* Part 0 is the hull, and the others are her bodies. */
static gboolean
put_part (GbIges *iges, const GbExportJob *job, guint part, GError **error)
{
  if (part == 0)
    put_shape (iges, &(GbShape){ job->hull }, 0, find_tolerance (job));
  if (part == 0 || put_body (iges, job, part - 1))
    return TRUE;

  const GbItem *item = gb_vessel_body (job->model->subject.vessel, part - 1)->item;
  g_autofree char *name = gb_item_name (item);
  g_autofree char *shown = gb_item_param_name (item, "body.shown");
  return gb_blame (error, GB_ERROR_METHOD, shown,
                   _ ("%s is a mesh, and has no surfaces to write. Leave it out of the exports"),
                   name);
}

static gboolean
is_shown (const GbExportJob *job, guint part)
{
  return part == 0 || gb_vessel_body (job->model->subject.vessel, part - 1)->shown;
}

static gboolean
write_iges (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbIges) iges = gb_iges_new (job->settings.unit);
  for (guint part = 0; part <= job->model->subject.vessel->bodies->len; part++)
    if (is_shown (job, part) && !put_part (iges, job, part, error))
      return FALSE;
  if (gb_subject_shown (&job->model->subject) != job->hull->mesh)
    gb_warn (job->warnings,
             _ ("In IGES each body is whole, and passes through the hull. In STEP they "
                "are united"));

  g_autofree char *title = gb_export_title_line (job, TRUE);
  return gb_iges_save (iges, title, path, error);
}

/* Writes a file for each part, and adds its name to the helper's `arguments`. */
static gboolean
write_parts (const GbExportJob *job, const GbCadHelper *helper, GStrvBuilder *arguments,
             GError **error)
{
  const GbVessel *vessel = job->model->subject.vessel;
  for (guint part = 0; part <= vessel->bodies->len; part++)
    {
      if (!is_shown (job, part))
        continue;
      gboolean cuts = part > 0 && gb_vessel_body (vessel, part - 1)->cuts;
      g_autofree char *name = g_strdup_printf ("%cpart%u.igs", cuts ? '-' : '+', part);
      g_autofree char *path = gb_cad_helper_path (helper, name + 1);
      g_autoptr (GbIges) iges = gb_iges_new (GB_FILE_MILLIMETRES);
      if (!put_part (iges, job, part, error) || !gb_iges_save (iges, "", path, error))
        return FALSE;
      g_strv_builder_add (arguments, name);
    }
  return TRUE;
}

static gboolean
write_step (const GbExportJob *job, const char *path, GError **error)
{
  static const char *const units[] = { "M", "MM", "FT", "INCH", "INCH" };
  g_autoptr (GbCadHelper) helper = gb_cad_helper_new (error);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_strv_builder_add_many (builder, "solid", "out.step", units[job->settings.unit],
                           gb_number_exact (1000 * find_tolerance (job)).text, NULL);
  if (!helper || !write_parts (job, helper, builder, error))
    return FALSE;

  g_auto (GStrv) arguments = g_strv_builder_end (builder);
  g_autofree char *solid_path = gb_cad_helper_path (helper, "out.step");
  g_autofree char *volume_path = gb_cad_helper_path (helper, "out.step.txt");
  g_autoptr (GBytes) figure = NULL;
  g_autoptr (GBytes) solid = NULL;
  if (!gb_cad_helper_run (helper, (const char *const *) arguments, error)
      || !(figure = gb_file_read (volume_path, error))
      || !(solid = gb_file_read (solid_path, error)))
    return FALSE;

  double volume = 0;
  double meshed = gb_mesh_volume (gb_subject_shown (&job->model->subject));
  double n_solids = 0;
  const char *rest = gb_number_scan (g_bytes_get_data (figure, NULL), &n_solids);
  gb_number_parse (rest ? rest : "", &volume);
  if (!(fabs (volume - meshed) < SAME_VOLUME * meshed))
    return gb_fail (
        error, GB_ERROR_METHOD,
        _ ("The solid that OpenCASCADE made holds %s, but the vessel holds %s. IGES holds "
           "the surfaces as they are"),
        gb_quantity_brief (volume, GB_VOLUME).text, gb_quantity_brief (meshed, GB_VOLUME).text);
  if (n_solids > 1)
    gb_warn (job->warnings, _ ("The STEP file holds %s solids, since OpenCASCADE found them apart"),
             gb_number_exact (n_solids).text);
  return gb_file_write (path, g_bytes_get_data (solid, NULL), g_bytes_get_size (solid), error);
}

static gboolean
write_surfaces (const GbExportJob *job, const char *path, GError **error)
{
  if (job->hull->strakes->len == 0)
    return gb_fail (
        error, GB_ERROR_METHOD,
        _ ("This hull is a mesh, and has no surfaces to write as IGES or STEP. Export it "
           "as STL or OBJ, or fit a family to it first"));
  gboolean step = gb_file_has_extension (path, ".step") || gb_file_has_extension (path, ".stp");
  return (step ? write_step : write_iges) (job, path, error);
}

const GbExport gb_export_surface = {
  .name = "surface",
  .label = N_ ("IGES or STEP surfaces"),
  .help = N_ ("B-spline surfaces for Rhino and other CAD programs; in STEP, one solid"),
  .extensions = GB_EXTENSIONS (".igs", ".iges", ".step", ".stp"),
  .settings = "export.unit export.tolerance",
  .write = write_surfaces,
};
