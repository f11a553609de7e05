/* A model for printing, as 3MF or STL. */

#include "analysis/building/print-model.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/export/mesh.h"
#include "formats/file.h"
#include "geometry/solid/clean.h"

#include <archive.h>
#include <archive_entry.h>

#define XML "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
#define MODEL_PATH "3D/3dmodel.model"

static const char content_types[] =
    XML "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
        "<Default Extension=\"rels\" "
        "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        "<Default Extension=\"model\" "
        "ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/></Types>\n";

static const char relationships[] =
    XML "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        "<Relationship Id=\"model\" Target=\"/" MODEL_PATH "\" "
        "Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/></Relationships>\n";

static void
append_object (GString *xml, guint number, const GbMesh *piece)
{
  g_autoptr (GbMesh) mesh = gb_mesh_new_cleaned (piece, GB_MM, TRUE);
  g_string_append_printf (xml, "<object id=\"%u\" type=\"model\" name=\"%u\"><mesh><vertices>\n",
                          number, number);
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      const double values[] = { mesh->vertices[i].x, mesh->vertices[i].y, mesh->vertices[i].z };
      char digits[3][G_ASCII_DTOSTR_BUF_SIZE];
      for (guint k = 0; k < 3; k++)
        g_ascii_formatd (digits[k], sizeof digits[k], "%.9g", values[k]);
      g_string_append_printf (xml, "<vertex x=\"%s\" y=\"%s\" z=\"%s\"/>\n", digits[0], digits[1],
                              digits[2]);
    }
  g_string_append (xml, "</vertices><triangles>\n");
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      g_string_append_printf (xml, "<triangle v1=\"%u\" v2=\"%u\" v3=\"%u\"/>\n", v[0], v[1], v[2]);
    }
  g_string_append (xml, "</triangles></mesh></object>\n");
}

/* The build moves the pieces to where every coordinate is positive, as the format asks. */
static char *
describe_model (const GbExportJob *job, const GPtrArray *pieces)
{
  g_autofree char *title = gb_export_title_line (job, FALSE);
  g_autofree char *escaped = g_markup_escape_text (title, -1);
  GString *xml = g_string_new (XML);
  GbBox box = gb_box_empty ();
  g_string_append_printf (xml,
                          "<model unit=\"millimeter\" "
                          "xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n"
                          "<metadata name=\"Title\">%s</metadata>\n<resources>\n",
                          escaped);
  for (guint i = 0; i < pieces->len; i++)
    {
      append_object (xml, i + 1, pieces->pdata[i]);
      gb_box_include (&box, gb_mesh_bounds (pieces->pdata[i]).min);
    }
  g_string_append (xml, "</resources>\n<build>\n");
  for (guint i = 0; i < pieces->len; i++)
    g_string_append_printf (
        xml, "<item objectid=\"%u\" transform=\"1 0 0 0 1 0 0 0 1 %s %s %s\"/>\n", i + 1,
        gb_number_fixed (-box.min.x / GB_MM, 4).text, gb_number_fixed (-box.min.y / GB_MM, 4).text,
        gb_number_fixed (-box.min.z / GB_MM, 4).text);
  return g_string_free (g_string_append (xml, "</build>\n</model>\n"), FALSE);
}

static la_ssize_t
collect (struct archive *zip, void *bytes, const void *data, size_t size)
{
  g_string_append_len (bytes, data, (gssize) size);
  return (la_ssize_t) size;
}

static gboolean
add_entry (struct archive *zip, const char *name, const char *text)
{
  struct archive_entry *entry = archive_entry_new ();
  size_t size = strlen (text);
  archive_entry_set_pathname (entry, name);
  archive_entry_set_mode (entry, AE_IFREG | 0644);
  archive_entry_set_size (entry, (la_int64_t) size);
  gboolean written = archive_write_header (zip, entry) == ARCHIVE_OK
                     && archive_write_data (zip, text, size) == (la_ssize_t) size;
  archive_entry_free (entry);
  return written;
}

static gboolean
write_3mf (const GbExportJob *job, const GPtrArray *pieces, const char *path, GError **error)
{
  g_autofree char *model = describe_model (job, pieces);
  g_autoptr (GString) bytes = g_string_new (NULL);
  struct archive *zip = archive_write_new ();
  archive_write_set_format_zip (zip);
  archive_write_set_options (zip, "zip:compression-level=3");
  archive_write_set_bytes_in_last_block (zip, 1);
  gboolean packed = archive_write_open (zip, bytes, NULL, collect, NULL) == ARCHIVE_OK
                    && add_entry (zip, "[Content_Types].xml", content_types)
                    && add_entry (zip, "_rels/.rels", relationships)
                    && add_entry (zip, MODEL_PATH, model)
                    && archive_write_close (zip) == ARCHIVE_OK;
  if (!packed)
    {
      g_autofree char *name = g_filename_display_name (path);
      gb_error_set (error, GB_ERROR_FILE, NULL, _ ("Cannot write “%s”: %s"), name,
                    archive_error_string (zip));
    }
  archive_write_free (zip);
  return packed && gb_file_write (path, bytes->str, bytes->len, error);
}

static GbPrintSettings
read_settings (const GbValues *values)
{
  GbPrintSettings settings;
  gb_params_read (&gb_print_params, values, &settings);
  return settings;
}

gboolean
gb_export_wants_model (const GbValues *values)
{
  GbPrintSettings settings = read_settings (values);
  return settings.wall > 0 || settings.half || settings.open || gb_is_set (settings.scale)
         || gb_is_set (fmax (settings.bed_length, fmax (settings.bed_width, settings.bed_height)));
}

static gboolean
write_model (const GbExportJob *job, const char *path, GError **error)
{
  GbPrintSettings settings = read_settings (job->model->subject.values);
  settings.scale = gb_is_set (settings.scale) ? settings.scale : job->settings.scale;
  g_autoptr (GbMesh) vessel = gb_export_vessel (job, error);
  g_autoptr (GPtrArray) pieces =
      vessel ? gb_print_model_new (vessel, &settings, job->progress, error) : NULL;
  if (!pieces)
    return FALSE;
  if (gb_is_set (job->settings.scale) && settings.scale == job->settings.scale)
    gb_warn (job->warnings, _ ("The model is at the scale of the drawings, 1:%s."),
             gb_number_exact (settings.scale).text);
  if (pieces->len > 1)
    gb_warn (job->warnings, _ ("The model is split into %u pieces to fit the bed."), pieces->len);
  if (gb_file_has_extension (path, ".3mf"))
    return write_3mf (job, pieces, path, error);

  if (job->settings.unit != GB_FILE_MILLIMETRES)
    gb_warn (job->warnings,
             _ ("Slicers take an STL to be in millimetres, and this one is in %s. Set "
                "the unit of the export, or write a 3MF."),
             gb_file_unit_symbol (job->settings.unit));
  return gb_export_save_stl (job, pieces, gb_is_set (settings.scale) ? settings.scale : 1, path,
                             error);
}

const GbExport gb_export_model = {
  .name = "model",
  .label = N_ ("Model to print"),
  .help = N_ ("To a scale, solid or with a wall, whole or half, and split to fit a bed"),
  .extensions = GB_EXTENSIONS (".3mf", ".stl"),
  .settings = "print.scale export.shell print.open print.half print.bed_length print.bed_width "
              "print.bed_height export.scale export.unit export.refine",
  .write = write_model,
};
