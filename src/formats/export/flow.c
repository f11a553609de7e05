/* The vessel for a flow solver: as she floats, with the water at z = 0, in named patches. */

#include "base/error.h"
#include "base/i18n.h"
#include "design/exchange-settings.h"
#include "formats/export/mesh.h"
#include "formats/file.h"
#include "geometry/clip.h"
#include "geometry/solid/clean.h"
#include "geometry/subdivide.h"

#define SYMMETRY (GB_MAX_BODIES - 1) /* the `body` of that patch */
#define N_HULL_PATCHES 3
#define MOST_FACETS 2e6

static guint
patch_of (const GbTriangle *face)
{
  return face->body > 0 ? N_HULL_PATCHES + face->body - 1U : g_bit_storage (face->role) - 1;
}

static const char *
name_patch (const GbVessel *vessel, guint patch)
{
  static const char *const names[N_HULL_PATCHES] = { "hull", "deck", "transom" };
  guint body = patch - N_HULL_PATCHES;
  return patch < N_HULL_PATCHES       ? names[patch]
         : body < vessel->bodies->len ? gb_vessel_body (vessel, body)->item->id
                                      : "symmetry";
}

/* She is trimmed about her waterline amidships, which keeps its x. */
static void
float_her (GbMesh *mesh, const GbSubject *subject, const GbExchangeSettings *settings)
{
  const GbHydrostatics *hydro = &subject->hydro;
  double trim = atan2 (hydro->draft_ap - hydro->draft_fp, hydro->lpp);
  double heel = gb_radians (settings->heel);
  GbVec3 pivot = { (hydro->datums.ap + hydro->datums.fp) / 2, 0,
                   (hydro->draft_ap + hydro->draft_fp) / 2 };
  for (GbVec3 *at = mesh->vertices; at < mesh->vertices + mesh->n_vertices; at++)
    {
      GbVec3 p = gb_vec3_sub (*at, pivot);
      p = gb_vec3 (p.x, p.y * cos (heel) - p.z * sin (heel), p.y * sin (heel) + p.z * cos (heel));
      p = gb_vec3 (pivot.x + p.x * cos (trim) - p.z * sin (trim), p.y,
                   p.x * sin (trim) + p.z * cos (trim));
      *at = gb_vec3_scale (p, 1 / settings->scale);
    }
}

static void
append_point (GString *text, const char *word, GbVec3 at)
{
  char digits[3][G_ASCII_DTOSTR_BUF_SIZE];
  g_string_append_printf (text, "%s %s %s %s\n", word,
                          g_ascii_formatd (digits[0], sizeof digits[0], "%.9g", at.x),
                          g_ascii_formatd (digits[1], sizeof digits[1], "%.9g", at.y),
                          g_ascii_formatd (digits[2], sizeof digits[2], "%.9g", at.z));
}

static void
append_face (GString *text, const GbMesh *mesh, const GbTriangle *face, gboolean obj)
{
  if (obj)
    {
      g_string_append_printf (text, "f %u %u %u\n", face->v[0] + 1, face->v[1] + 1, face->v[2] + 1);
      return;
    }
  append_point (text, "facet normal", gb_vec3_unit (gb_mesh_normal (mesh, face)));
  g_string_append (text, "outer loop\n");
  for (guint k = 0; k < 3; k++)
    append_point (text, "vertex", mesh->vertices[face->v[k]]);
  g_string_append (text, "endloop\nendfacet\n");
}

/* Only a text STL can name its patches, as one solid after another. */
static void
append_patches (GString *text, const GbMesh *mesh, const GbVessel *vessel, gboolean obj)
{
  gboolean present[N_HULL_PATCHES + GB_MAX_BODIES] = { FALSE };
  const GbTriangle *end = mesh->triangles + mesh->n_triangles;
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    present[patch_of (face)] = TRUE;
  for (guint i = 0; obj && i < mesh->n_vertices; i++)
    append_point (text, "v", mesh->vertices[i]);

  for (guint patch = 0; patch < G_N_ELEMENTS (present); patch++)
    {
      if (!present[patch])
        continue;
      g_string_append_printf (text, "%s %s\n", obj ? "g" : "solid", name_patch (vessel, patch));
      for (const GbTriangle *face = mesh->triangles; face < end; face++)
        if (patch_of (face) == patch)
          append_face (text, mesh, face, obj);
      if (!obj)
        g_string_append_printf (text, "endsolid %s\n", name_patch (vessel, patch));
    }
}

static gboolean
write_flow (const GbExportJob *job, const char *path, GError **error)
{
  const GbSubject *subject = &job->model->subject;
  GbExchangeSettings settings = gb_exchange_settings_read (subject->values);
  if (settings.half && settings.heel != 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "cfd.half cfd.heel",
                     _ ("A vessel that heels is not symmetric, so half of her will not do"));
  g_autoptr (GbMesh) vessel = gb_export_vessel (job, error);
  if (!vessel)
    return FALSE;

  double step = settings.edge / sqrt (3);
  if (6 * gb_mesh_area (vessel, GB_ROLE_ANY) / (step * step) > MOST_FACETS)
    return gb_blame (error, GB_ERROR_LIMIT, "cfd.edge", _ ("That would be more than %u facets"),
                     (guint) MOST_FACETS);
  g_autoptr (GbMesh) part =
      settings.half ? gb_mesh_new_clipped (vessel, (GbPlane){ { 0, -1, 0 }, 0 },
                                           &(GbTriangle){ .role = GB_ROLE_SHELL, .body = SYMMETRY })
                    : gb_mesh_copy (vessel);
  float_her (part, subject, &settings);

  /* Slivers go first, since absorbing them afterwards would lengthen edges again. */
  double unit = gb_file_unit_length (job->settings.unit);
  step /= settings.scale * unit;
  g_autoptr (GbMesh) sound = gb_mesh_new_cleaned (part, unit, TRUE);
  g_autoptr (GbMesh) mesh = gb_is_set (step)
                                ? gb_mesh_new_subdivided (sound, gb_vec3 (step, step, step))
                                : gb_mesh_ref (sound);
  g_autoptr (GString) text = g_string_new (NULL);
  append_patches (text, mesh, subject->vessel, gb_file_has_extension (path, ".obj"));
  return gb_file_write (path, text->str, text->len, error);
}

const GbExport gb_export_flow = {
  .name = "cfd",
  .label = N_ ("Mesh for a flow solver"),
  .help = N_ ("As she floats, with the water at z = 0, in named patches"),
  .extensions = GB_EXTENSIONS (".stl", ".obj"),
  .settings = "export.unit export.refine cfd.half cfd.scale cfd.heel cfd.edge",
  .write = write_flow,
};
