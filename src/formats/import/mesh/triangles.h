/* The files that hold triangles: STL, binary and text, and Wavefront OBJ. */
#pragma once

#include "geometry/mesh.h"

gboolean gb_stl_is_binary (GBytes *bytes);
GbMesh *gb_stl_read_binary (GBytes *bytes, GError **error);

gboolean gb_stl_is_text (const char *text);
GbMesh *gb_stl_read_text (const char *text, GError **error);

gboolean gb_obj_is_text (const char *text);
GbMesh *gb_obj_read_text (const char *text, GError **error);
