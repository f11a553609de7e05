/* The files that hold triangles or panels. */
#pragma once

#include "formats/import/import.h"

/* Whether it is just as long as its count of triangles says, whatever its title may be. */
gboolean gb_stl_is_whole (GBytes *bytes);
gboolean gb_stl_is_binary (GBytes *bytes);
GbMesh *gb_stl_read_binary (GBytes *bytes, GError **error);

gboolean gb_stl_is_text (const char *text);
GbMesh *gb_stl_read_text (const char *text, GError **error);

gboolean gb_obj_is_text (const char *text);
GbMesh *gb_obj_read_text (const char *text, GError **error);

gboolean gb_ply_is_file (GBytes *bytes);
GbMesh *gb_ply_read (GBytes *bytes, GError **error);

gboolean gb_wamit_is_text (const char *text);
gboolean gb_wamit_read (GbImport *import, const char *text, GError **error);

gboolean gb_nemoh_is_text (const char *text);
gboolean gb_nemoh_read (GbImport *import, const char *text, GError **error);

/* Makes `import->hull` of the `triangles`, which it takes, and which are NULL if they could not be
 * read. `unit` and `draft` are in metres, or GB_UNSET where the file does not state them. */
gboolean gb_import_triangles (GbImport *import, GbMesh *triangles, double unit, double draft,
                              GError **error);

/* The same for a file that begins at `start`, where Garboard's own state those two. */
gboolean gb_import_titled_triangles (GbImport *import, GbMesh *triangles, const char *start,
                                     GError **error);
