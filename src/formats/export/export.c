#include "formats/export/export.h"

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/metrics.h"
#include "formats/design-file.h"
#include "formats/export/mesh.h"
#include "formats/export/planking.h"
#include "formats/file.h"
#include "formats/sheet-file.h"

extern const GbExport gb_export_sheet;
extern const GbExport gb_export_picture;
extern const GbExport gb_export_offsets;
extern const GbExport gb_export_report;
extern const GbExport gb_export_comparison;
extern const GbExport gb_export_booklet;
extern const GbExport gb_export_templates;
extern const GbExport gb_export_lines2d;
extern const GbExport gb_export_lines3d;
extern const GbExport gb_export_panel_offsets;
extern const GbExport gb_export_moulds;
extern const GbExport gb_export_lining;
extern const GbExport gb_export_nest;
extern const GbExport gb_export_surface;
extern const GbExport gb_export_flow;
extern const GbExport gb_export_ghs;
extern const GbExport gb_export_stations;
extern const GbExport gb_export_chines;

static gboolean
write_design (const GbExportJob *job, const char *path, GError **error)
{
  return gb_design_save (job->model->design, path, error);
}

static const GbExport design = {
  .name = "design",
  .label = N_ ("Garboard design"),
  .help = N_ ("A copy of the design itself"),
  .extensions = GB_EXTENSIONS (".garboard"),
  .settings = "",
  .write = write_design,
};

static const GbExport *const exports[] = {
  &gb_export_sheet,          &gb_export_picture,     &gb_export_offsets,  &gb_export_report,
  &gb_export_comparison,     &gb_export_booklet,     &gb_export_lines2d,  &gb_export_lines3d,
  &gb_export_templates,      &gb_export_surface,     &gb_export_mesh,     &gb_export_model,
  &gb_export_flow,           &gb_export_ghs,         &gb_export_stations, &gb_export_chines,
  &gb_export_plank_schedule, &gb_export_plank_edges, &gb_export_panels,   &gb_export_panel_offsets,
  &gb_export_moulds,         &gb_export_lining,      &gb_export_nest,     &design,
};

guint
gb_export_count (void)
{
  return G_N_ELEMENTS (exports);
}

const GbExport *
gb_export_at (guint index)
{
  return exports[index];
}

static void
add_once (GPtrArray *words, const char *word)
{
  if (!g_ptr_array_find_with_equal_func (words, word, g_str_equal, NULL))
    g_ptr_array_add (words, (gpointer) word);
}

static char *
join (GPtrArray *words)
{
  g_ptr_array_add (words, NULL);
  return g_strjoinv (", ", (char **) words->pdata);
}

const GbExport *
gb_export_find (const char *name, const char *path, GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GPtrArray) extensions = g_ptr_array_new ();
  for (guint i = 0; i < G_N_ELEMENTS (exports); i++)
    {
      add_once (names, exports[i]->name);
      if (name && !g_str_equal (name, exports[i]->name))
        continue;
      for (const char *const *extension = exports[i]->extensions; *extension; extension++)
        {
          if (gb_file_has_extension (path, *extension))
            return exports[i];
          add_once (extensions, *extension);
        }
    }

  gboolean known = extensions->len > 0;
  g_autofree char *allowed = join (known ? extensions : names);
  g_autofree char *shown = known ? g_filename_display_name (path) : g_utf8_make_valid (name, -1);
  gb_error_set (error, GB_ERROR_USAGE, NULL,
                known ? _ ("Cannot write “%s”: its name must end in %s")
                      : _ ("There is no export “%s”; choose from %s"),
                shown, allowed);
  return NULL;
}

GbExportJob
gb_export_job (const GbModel *model, GbUnitSystem system, GPtrArray *warnings)
{
  GbExportSettings settings = gb_export_settings_read (
      model->subject.values, gb_units_for_length (system, model->subject.hydro.loa));
  const char *title = model->design->title;
  GbPoint paper;
  const char *paper_name = gb_export_paper (&settings, &paper.x, &paper.y);
  return (GbExportJob){ .model = model,
                        .paper = paper,
                        .paper_name = paper_name,
                        .hull = model->subject.hull,
                        .title = title && *title ? title : _ ("Untitled"),
                        .settings = settings,
                        .units = gb_file_unit_system (settings.unit, model->subject.hydro.loa),
                        .warnings = warnings };
}

void
gb_export_warn_of_idle (const GbExport *export, const char *name, GPtrArray *warnings)
{
  g_auto (GStrv) read = g_strsplit (export->settings, " ", -1);
  if (export != &design && !g_strv_contains ((const char *const *) read, name))
    gb_warn (warnings, _ ("%s has no effect on the export “%s”"), name, _ (export->label));
}

gboolean
gb_export_write (const GbExport *export, const GbExportJob *job, const char *path, GError **error)
{
  /* Of the settings that a design keeps for other exports, this one alone changes her size. */
  if (job->settings.skin > 0)
    gb_export_warn_of_idle (export, "export.skin", job->warnings);
  if (!export->sheets || !gb_sheets_know (path))
    return export->write (job, path, error);
  g_autoptr (GPtrArray) sheets = export->sheets (job, error);
  return sheets && gb_sheets_save (sheets, job->title, path, error);
}

char *
gb_export_title_line (const GbExportJob *job, gboolean ascii)
{
  char *line = ascii ? g_str_to_ascii (job->title, "C") : g_strdup (job->title);
  for (char *at = line; *at; at++)
    *at = g_ascii_iscntrl (*at) ? ' ' : *at;
  return line;
}

void
gb_export_style_sheets (const GbExportJob *job, GPtrArray *sheets)
{
  for (guint i = 0; i < sheets->len; i++)
    {
      GbSheet *sheet = sheets->pdata[i];
      sheet->palette = job->settings.colour ? GB_PALETTE_PAPER : GB_PALETTE_BLACK;
      sheet->pen_scale = gb_export_line_width (&job->settings) / GB_PAPER_PIXEL;
    }
}
