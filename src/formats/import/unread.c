#include "formats/import/unread.h"

#include "base/error.h"
#include "base/i18n.h"

#define LOOKED_AT 400 /* bytes */

/* Each is known by a pattern of its first bytes, in which a zero has become a space. */
static const struct
{
  const char *pattern, *name;
} formats[] = {
  { "^3D Geometry File", "Rhino 3DM" },
  { "^AC10[0-9][0-9]", "AutoCAD DWG" },
  { "^AutoCAD Binary DXF", "binary DXF" },
  { "^[\\s\\S]{0,8}(?i)delft!?ship(?! table)[^\\n,;]*[\\x01-\\x08]", "DELFTship" },
  { "^[\\s\\S]{0,12}(?i)maxsurf[^\\n]*[\\x01-\\x08]", "Maxsurf" },
  { "^\\*\\*ABCDEFGHIJ", "Parasolid" },
  { "^ACIS BinaryFile|^\\d{3,5} \\d+ \\d+ \\d+ *\\r?\\n.*ACIS", "ACIS" },
  { "^DBRep_DrawableShape|^\\s*CASCADE Topology", "OpenCASCADE BREP" },
  { "^glTF|\"asset\"\\s*:", "glTF" },
  { "^Kaydara FBX|^; FBX", "FBX" },
  { "^BLENDER", "Blender" },
  { "SketchUp Model|S k e t c h U p", "SketchUp" },
  { "<COLLADA", "COLLADA" },
  { "^#VRML|<X3D", "VRML / X3D" },
  { "^C?N?OFF\\s+(#|\\d)", "OFF" },
  { "^\\$MeshFormat|^\\$NOD\\b", "Gmsh" },
  { "^# vtk DataFile|<VTKFile", "VTK" },
  { "(?mi)^\\s*VARIABLES\\s*=[\\s\\S]*^\\s*ZONE\\b", "Tecplot" },
  { "(?m)^BEGIN BULK|^GRID\\*? {3,}\\d", "Nastran" },
  { "(?m)^NBBODY|^SYMMETRY_BODY", "HydroStar" },
  { "FoamFile", "OpenFOAM" },
};

static gboolean
refuse (const char *name, GError **error)
{
  return gb_fail (error, GB_ERROR_FORMAT,
                  _ ("Its format is %s, which Garboard does not read. Save the hull as IGES, STEP, "
                     "STL or OBJ"),
                  name);
}

gboolean
gb_check_readable (GBytes *bytes, GError **error)
{
  const char *data = g_bytes_get_data (bytes, NULL);
  if (g_str_has_prefix (data, "%PDF") || g_str_has_prefix (data, "\x89PNG")
      || g_str_has_prefix (data, "\xFF\xD8\xFF"))
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("It is a picture or a PDF document. Copy its table into a spreadsheet, or trace "
           "its lines"));

  char start[LOOKED_AT + 1] = "";
  for (gsize i = 0; i < MIN (g_bytes_get_size (bytes), LOOKED_AT); i++)
    start[i] = data[i] ? data[i] : ' ';
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_regex_match_simple (formats[i].pattern, start, G_REGEX_RAW, 0))
      return refuse (formats[i].name, error);
  return TRUE;
}

gboolean
gb_check_readable_archive (GHashTable *members, GError **error)
{
  if (g_hash_table_contains (members, "3D/3dmodel.model"))
    return refuse ("3MF", error);
  if (g_hash_table_contains (members, "Document.xml"))
    return refuse ("FreeCAD", error);
  return TRUE;
}
