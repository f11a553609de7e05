/* The stations or the chines, as text for FREE!ship and DELFTship. Those lay curves through the
 * points, so straight runs have points along them too. */

#include "analysis/offsets.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "formats/export/places.h"
#include "formats/file.h"

#define STATIONS 41
#define TOLERANCE 3e-4      /* of the half-breadth or the depth, whichever is less */
#define STATION_STRIDE 0.04 /* of their sum */
#define CHINE_STRIDE 0.05   /* of the length */

static gboolean
write_freeship (const GbExportJob *job, const GPtrArray *curves, const char *path, GError **error)
{
  gboolean feet = job->units.system == GB_UNITS_IMPERIAL;
  g_autoptr (GString) text = g_string_new (feet ? "1\r\n" : "0\r\n");
  for (guint i = 0; i < curves->len; i++)
    {
      const GbPolyline *curve = curves->pdata[i];
      for (guint k = 0; k < curve->n_points; k++)
        {
          GbVec3 p = gb_vec3_scale (curve->points[k], feet ? 1 / GB_FOOT : 1);
          g_string_append_printf (text, "%s %s %s\r\n", gb_number_fixed (p.x, 5).text,
                                  gb_number_fixed (p.y, 5).text, gb_number_fixed (p.z, 5).text);
        }
      g_string_append (text, "\r\n");
    }
  g_string_append (text, "EOF\r\n");
  return gb_file_write (path, text->str, text->len, error);
}

/* Its pieces are joined into one curve, and a single point is given twice. */
static void
add_curve (GPtrArray *curves, const GbLines *lines, const GbLine *line)
{
  GbVec3 size = gb_box_size (lines->bounds);
  gboolean across = line->kind == GB_LINE_STATION || line->kind == GB_LINE_END;
  g_autoptr (GArray) points =
      gb_offsets_section (lines, line, TOLERANCE * fmin (size.y / 2, size.z),
                          across ? STATION_STRIDE * (size.y / 2 + size.z) : CHINE_STRIDE * size.x);
  if (points->len == 0)
    return;

  GbPolyline *curve = gb_polyline_new (NULL, MAX (points->len, 2));
  for (guint i = 0; i < curve->n_points; i++)
    curve->points[i] = g_array_index (points, GbSectionPoint, MIN (i, points->len - 1)).point;
  g_ptr_array_add (curves, curve);
}

/* The pieces of a catamaran's sheer are its inner and its outer side, which must not be joined. */
static void
add_seam (GPtrArray *curves, const GbLines *lines, const GbLine *seam)
{
  if (seam->kind != GB_LINE_SHEER || lines->grid->centre == 0)
    {
      add_curve (curves, lines, seam);
      return;
    }

  for (guint i = 0; i < seam->pieces->len; i++)
    {
      g_autoptr (GPtrArray) piece = g_ptr_array_new ();
      GbLine side = *seam;
      side.pieces = piece;
      g_ptr_array_add (piece, seam->pieces->pdata[i]);
      add_curve (curves, lines, &side);
    }
}

static GbLines *
cut_lines (const GbExportJob *job)
{
  g_autoptr (GbHull) hull = gb_hull_new_true (job->hull);
  g_autoptr (GbGrid) grid = gb_model_grid (job->model, NULL);
  g_array_unref (grid->stations);
  grid->stations = gb_export_place_sections (hull->bounds, STATIONS, 0);
  grid->spacing = gb_box_size (hull->bounds).x / (STATIONS / 2.0);
  return gb_offsets_cut (hull, grid, 0);
}

static gboolean
write_stations (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbLines) lines = cut_lines (job);
  g_autoptr (GPtrArray) frames = gb_offsets_frames (lines);
  g_autoptr (GPtrArray) curves = gb_polylines_new ();
  for (guint i = 0; i < frames->len; i++)
    add_curve (curves, lines, frames->pdata[i]);
  return write_freeship (job, curves, path, error);
}

static gboolean
write_chines (const GbExportJob *job, const char *path, GError **error)
{
  static const GbLineKind kinds[] = { GB_LINE_KEEL, GB_LINE_CHINE, GB_LINE_SHEER };
  g_autoptr (GbLines) lines = cut_lines (job);
  g_autoptr (GPtrArray) chines = gb_lines_collect (lines, GB_LINE_CHINE);
  if (chines->len == 0)
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("This hull has no chines; export its stations instead"));

  g_autoptr (GPtrArray) curves = gb_polylines_new ();
  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    for (guint i = 0; i < lines->lines->len; i++)
      if (gb_lines_at (lines, i)->kind == kinds[k])
        add_seam (curves, lines, gb_lines_at (lines, i));
  return write_freeship (job, curves, path, error);
}

const GbExport gb_export_stations = {
  .name = "stations",
  .label = N_ ("FREE!ship stations"),
  .help = N_ ("For the surface import of FREE!ship and DELFTship, in metres or feet"),
  .extensions = GB_EXTENSIONS (".txt"),
  .settings = "export.unit",
  .write = write_stations,
};

const GbExport gb_export_chines = {
  .name = "chines",
  .label = N_ ("FREE!ship chines"),
  .help = N_ ("Keel, chines and sheer, for their import of chines"),
  .extensions = GB_EXTENSIONS (".txt"),
  .settings = "export.unit",
  .write = write_chines,
};
