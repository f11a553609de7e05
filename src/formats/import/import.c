#include "formats/import/import.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/mesh.h"
#include "formats/file.h"
#include "formats/import/cad/cad.h"
#include "formats/import/decode.h"
#include "formats/import/draft.h"
#include "formats/import/items.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/sheet/compound.h"
#include "formats/import/sheet/delimited.h"
#include "formats/import/sheet/roles.h"
#include "formats/import/sheet/workbook.h"
#include "formats/import/tables.h"
#include "formats/import/unpack.h"
#include "formats/import/unread.h"
#include "variation/edit.h"

#include <string.h>

static void
shell_clear (gpointer data)
{
  g_free (((GbShell *) data)->name);
  gb_mesh_unref (((GbShell *) data)->mesh);
}

static void
named_point_clear (gpointer data)
{
  g_free (((GbNamedPoint *) data)->name);
}

GbImport *
gb_import_new (const GbValues *settings)
{
  GbImport *import = g_new0 (GbImport, 1);
  import->settings = settings ? gb_values_copy (settings) : gb_values_new ();
  import->warnings = gb_warnings_new ();
  import->spacing = GB_UNSET;
  import->blocks = g_array_new (FALSE, FALSE, sizeof (GbCellBlock));
  import->shells = g_array_new (FALSE, FALSE, sizeof (GbShell));
  import->openings = g_array_new (FALSE, FALSE, sizeof (GbNamedPoint));
  g_array_set_clear_func (import->shells, shell_clear);
  g_array_set_clear_func (import->openings, named_point_clear);
  return import;
}

void
gb_import_free (GbImport *import)
{
  gb_values_free (import->settings);
  g_ptr_array_unref (import->warnings);
  g_clear_pointer (&import->hull, gb_hull_unref);
  g_clear_pointer (&import->table, gb_offsets_unref);
  g_clear_pointer (&import->sheet, gb_table_free);
  g_array_unref (import->blocks);
  g_array_unref (import->shells);
  g_array_unref (import->openings);
  g_clear_pointer (&import->whole, gb_hull_unref);
  g_free (import->doubt);
  g_free (import);
}

GbValue
gb_import_ask (GbImport *import, GbImportSetting setting)
{
  import->relevant |= 1U << setting;
  return gb_values_get (import->settings, gb_import_params.params[setting].name);
}

double
gb_import_unit (GbImport *import, double states, double likely)
{
  const char *given = gb_import_ask (import, GB_IMPORT_UNIT).text;
  if (given)
    return gb_import_unit_length (given);

  double unit = gb_is_set (states) ? states : likely;
  import->guesses[GB_IMPORT_UNIT] = gb_import_unit_choice (unit);
  if (gb_is_set (states))
    import->settled |= 1U << GB_IMPORT_UNIT;
  else
    gb_warn (import->warnings, _ ("The file names no unit, so “%s” was taken (import.unit)"),
             gb_import_unit_choice (unit));
  return unit;
}

gboolean
gb_import_choose_bow (GbImport *import, gboolean seems_reversed)
{
  const char *given = gb_import_ask (import, GB_IMPORT_BOW).text;
  if (given)
    return g_str_equal (given, "first");

  import->guesses[GB_IMPORT_BOW] = seems_reversed ? "first" : "last";
  gb_warn (import->warnings,
           seems_reversed
               ? _ ("The bow was taken to be at the least x, so she was turned round (import.bow)")
               : _ ("The bow was taken to be at the greatest x (import.bow)"));
  return seems_reversed;
}

static gboolean
read_stl (GbImport *import, const char *text, GError **error)
{
  return gb_import_titled_triangles (import, gb_stl_read_text (text, error), text, error);
}

static gboolean
read_obj (GbImport *import, const char *text, GError **error)
{
  return gb_import_titled_triangles (import, gb_obj_read_text (text, error), text, error);
}

/* The formats of text, in the order in which they are tried. Any other is somebody's table. */
static const struct
{
  gboolean (*is) (const char *text);
  gboolean (*read) (GbImport *import, const char *text, GError **error);
} text_formats[] = {
  { gb_stl_is_text, read_stl },
  { gb_obj_is_text, read_obj },
  { gb_dxf_is_text, gb_dxf_read },
  { gb_ghs_is_text, gb_ghs_read },
  { gb_wamit_is_text, gb_wamit_read },
  { gb_nemoh_is_text, gb_nemoh_read },
  { gb_carlson_is_text, gb_carlson_read },
  { gb_freeship_offsets_is_text, gb_freeship_offsets_read },
  { gb_delftship_is_text, gb_delftship_read },
  { gb_freeship_is_text, gb_freeship_read },
};

/* Takes `sheets`, which is NULL if they could not be read. */
static gboolean
read_sheets (GbImport *import, GPtrArray *sheets, GError **error)
{
  g_autoptr (GPtrArray) taken = sheets;
  return taken && gb_table_import (import, taken, error);
}

static gboolean
read_text (GbImport *import, const char *text, GError **error)
{
  if (!text[strspn (text, " \t\r\n")])
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It is empty"));
  for (guint i = 0; i < G_N_ELEMENTS (text_formats); i++)
    if (text_formats[i].is (text))
      return text_formats[i].read (import, text, error);

  GbCells *sheet = gb_delimited_read (text, import->warnings, error);
  GPtrArray *sheets = sheet ? gb_workbook_new () : NULL;
  if (sheet)
    g_ptr_array_add (sheets, sheet);
  return read_sheets (import, sheets, error);
}

static gboolean
read_plain (GbImport *import, GBytes *bytes, GError **error)
{
  if (g_bytes_get_size (bytes) == 0)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It is empty"));
  if (gb_compound_is_file (bytes))
    return read_sheets (import, gb_xls_read (bytes, import->warnings, error), error);
  if (gb_exchange_is_file (bytes))
    return gb_exchange_read (import, bytes, error);
  if (gb_freeship_model_is_file (bytes))
    return gb_freeship_model_read (import, bytes, error);
  if (gb_ply_is_file (bytes))
    return gb_import_triangles (import, gb_ply_read (bytes, error), GB_UNSET, GB_UNSET, error);
  if (!gb_stl_is_whole (bytes) && !gb_check_readable (bytes, error))
    return FALSE;
  if (gb_stl_is_binary (bytes) && !gb_decode_is_wide (bytes))
    return gb_import_titled_triangles (import, gb_stl_read_binary (bytes, error),
                                       g_bytes_get_data (bytes, NULL), error);

  g_autoptr (GBytes) text = gb_decode_text (bytes, import->warnings, error);
  if (!text)
    return FALSE;

  /* Text that was copied from a web page is spaced with no-break spaces. */
  const char *decoded = g_bytes_get_data (text, NULL);
  if (!strstr (decoded, "\u00A0"))
    return read_text (import, decoded, error);
  g_auto (GStrv) pieces = g_strsplit (decoded, "\u00A0", -1);
  g_autofree char *spaced = g_strjoinv (" ", pieces);
  return read_text (import, spaced, error);
}

static gboolean
read_packed (GbImport *import, GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) members = gb_unpack (bytes, error);
  if (!members)
    return FALSE;
  if (gb_xlsx_is_workbook (members))
    return read_sheets (import, gb_xlsx_read (members, import->warnings, error), error);
  if (gb_ods_is_workbook (members))
    return read_sheets (import, gb_ods_read (members, import->warnings, error), error);
  if (!gb_check_readable_archive (members, error))
    return FALSE;

  g_autoptr (GList) all = g_hash_table_get_values (members);
  if (!all)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It is empty"));
  if (all->next || gb_unpack_is_packed (all->data))
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("It is an archive, but not a workbook. Unpack it, or save it as XLSX or CSV"));
  return read_plain (import, all->data, error);
}

static const GbParam *
spacing_param (void)
{
  return gb_edit_catamaran.kind.params[0]->params;
}

gboolean
gb_import_read (GbImport *import, GBytes *bytes, GError **error)
{
  if (!(gb_unpack_is_packed (bytes) ? read_packed : read_plain) (import, bytes, error))
    {
      g_clear_pointer (&import->table, gb_offsets_unref);
      return FALSE;
    }
  if ((import->table && !gb_import_finish_table (import, error))
      || !gb_param_check (spacing_param (), GB_NUMBER (import->spacing), error))
    return FALSE;

  GbHull *hull = import->hull;
  if (!gb_is_set (hull->draft))
    hull->draft = gb_values_get (import->settings, "draft").number;
  if (!(hull->draft > hull->bounds.min.z && hull->draft <= hull->bounds.max.z))
    hull->draft = gb_import_guess_draft (hull, import->warnings);
  if (import->table)
    import->table->draft = hull->draft;
  return gb_import_join_shells (import, error);
}

char *
gb_import_title (const char *path)
{
  char *title = gb_file_stem (path);
  char *dot = strrchr (title, '.');
  if (dot && dot != title && gb_file_has_extension (path, ".gz"))
    *dot = '\0';
  return title;
}

GbDesign *
gb_import_to_design (const GbImport *import, const char *title)
{
  GbDesign *design = gb_design_new (import->table ? &gb_family_offsets : &gb_family_mesh, title);
  if (import->table)
    gb_design_set_part (design, &gb_part_offsets, g_atomic_rc_box_acquire (import->table));
  else
    gb_design_set_part (design, &gb_part_mesh, gb_mesh_part_new (import->hull));
  if (gb_is_set (import->spacing))
    gb_design_set (design, spacing_param ()->name, GB_NUMBER (import->spacing), NULL);
  gb_import_add_items (import, design);
  return design;
}
