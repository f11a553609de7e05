/* The closed mesh of both sides, as binary STL or as OBJ. Neither format has a place for the unit
 * or the draught, so a comment states them. */

#include "formats/export/mesh.h"

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/assemble.h"
#include "formats/file.h"
#include "geometry/refine.h"
#include "geometry/solid/clean.h"

#include <string.h>

#define STL_HEADER 80

static char *
comment (const GbExportJob *job, double scale)
{
  double draft = job->model->subject.hydro.draft / scale / gb_file_unit_length (job->settings.unit);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *title = gb_export_title_line (job, TRUE);
  return g_strdup_printf ("Garboard unit=%s draft=%s %s", gb_file_unit_symbol (job->settings.unit),
                          g_ascii_formatd (digits, sizeof digits, "%.9g", draft), title);
}

static void
append_word (GString *bytes, guint32 word)
{
  word = GUINT32_TO_LE (word);
  g_string_append_len (bytes, (const char *) &word, sizeof word);
}

static void
append_floats (GString *bytes, GbVec3 vector)
{
  const float floats[] = { (float) vector.x, (float) vector.y, (float) vector.z };
  guint32 words[3];
  memcpy (words, floats, sizeof words);
  for (guint i = 0; i < 3; i++)
    append_word (bytes, words[i]);
}

gboolean
gb_export_save_stl (const GbExportJob *job, const GPtrArray *pieces, double scale, const char *path,
                    GError **error)
{
  g_autoptr (GString) faces = g_string_new (NULL);
  guint32 count = 0;
  for (guint i = 0; i < pieces->len; i++)
    {
      g_autoptr (GbMesh) mesh =
          gb_mesh_new_cleaned (pieces->pdata[i], gb_file_unit_length (job->settings.unit), TRUE);
      count += mesh->n_triangles;
      for (guint t = 0; t < mesh->n_triangles; t++)
        {
          append_floats (faces, gb_vec3_unit (gb_mesh_normal (mesh, &mesh->triangles[t])));
          for (guint k = 0; k < 3; k++)
            append_floats (faces, mesh->vertices[mesh->triangles[t].v[k]]);
          g_string_append_len (faces, "\0", 2);
        }
    }

  g_autoptr (GString) head = g_string_new (NULL);
  g_autofree char *note = comment (job, scale);
  g_string_printf (head, "%-*.*s", STL_HEADER, STL_HEADER, note);
  append_word (head, count);
  g_string_prepend_len (faces, head->str, (gssize) head->len);
  return gb_file_write (path, faces->str, faces->len, error);
}

static guint
smoothing_group (const GbMesh *mesh, const GbTriangle *face)
{
  const GbVec3 *at = mesh->vertices;
  gboolean port = at[face->v[0]].y + at[face->v[1]].y + at[face->v[2]].y >= 0;
  return 2 * ((guint) face->body << 16 | face->patch) + (port ? 1 : 2);
}

/* Each patch is a smoothing group, so that chines stay sharp. */
static void
write_obj (GString *text, const GbMesh *mesh, const char *note)
{
  g_string_printf (text, "# %s.\no hull\n", note);
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      GbVec3 p = mesh->vertices[i];
      g_string_append_printf (text, "v %s %s %s\n", gb_number_fixed (p.x, 8).text,
                              gb_number_fixed (p.y, 8).text, gb_number_fixed (p.z, 8).text);
    }

  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const GbTriangle *face = &mesh->triangles[i];
      if (i == 0 || face->role != face[-1].role)
        g_string_append_printf (text, "g %s\n",
                                face->role == GB_ROLE_DECK      ? "deck"
                                : face->role == GB_ROLE_TRANSOM ? "transom"
                                                                : "shell");
      if (i == 0 || smoothing_group (mesh, face) != smoothing_group (mesh, face - 1))
        g_string_append_printf (text, "s %u\n", smoothing_group (mesh, face));
      g_string_append_printf (text, "f %u %u %u\n", face->v[0] + 1, face->v[1] + 1, face->v[2] + 1);
    }
}

/* Her other bodies are joined anew to the finer hull. */
GbMesh *
gb_export_vessel (const GbExportJob *job, GError **error)
{
  const GbSubject *subject = &job->model->subject;
  g_autoptr (GbHull) hull = gb_hull_new_refined (job->hull, (guint) job->settings.refine);
  if (hull == job->hull)
    return gb_mesh_ref (gb_subject_shown (subject));

  g_autoptr (GPtrArray) bodies = g_ptr_array_new ();
  for (guint i = 0; i < subject->items->len; i++)
    if (((const GbItem *) subject->items->pdata[i])->kind->class != GB_ITEM_LOAD)
      g_ptr_array_add (bodies, subject->items->pdata[i]);
  g_autoptr (GbVessel) vessel =
      gb_assemble (&(GbAfloat){ hull, subject->hydro.datums.draft }, bodies, NULL, error);
  return vessel ? gb_mesh_ref (vessel->shown) : NULL;
}

static gboolean
write_mesh (const GbExportJob *job, const char *path, GError **error)
{
  gboolean obj = gb_file_has_extension (path, ".obj");
  if (!obj && gb_export_wants_model (job->model->subject.values))
    return gb_export_model.write (job, path, error);
  g_autoptr (GbMesh) vessel = gb_export_vessel (job, error);
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();
  g_ptr_array_add (pieces, vessel);
  if (!vessel || !obj)
    return vessel && gb_export_save_stl (job, pieces, 1, path, error);

  if (gb_export_wants_model (job->model->subject.values))
    gb_warn (job->warnings, _ ("An OBJ is solid and at full size. A model to print is written as "
                               "STL or 3MF."));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *note = comment (job, 1);
  g_autoptr (GbMesh) mesh =
      gb_mesh_new_cleaned (vessel, gb_file_unit_length (job->settings.unit), FALSE);
  write_obj (text, mesh, note);
  return gb_file_write (path, text->str, text->len, error);
}

const GbExport gb_export_mesh = {
  .name = "mesh",
  .label = N_ ("STL or OBJ mesh"),
  .help = N_ ("Closed triangles, for rendering and flow solvers"),
  .extensions = GB_EXTENSIONS (".stl", ".obj"),
  .settings = "export.unit export.refine",
  .write = write_mesh,
};
