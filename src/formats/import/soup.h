/* Gathers the triangles of a file into a mesh, in which equal points are one vertex. */
#pragma once

#include "geometry/mesh.h"

typedef struct GbSoup GbSoup;

/* `expected` triangles are made room for. */
GbSoup *gb_soup_new (guint expected);
void gb_soup_free (GbSoup *soup);

/* The vertex at `point`. */
guint32 gb_soup_add_point (GbSoup *soup, GbVec3 point);

/* A face of three or more vertices; what has no area is left out. Fails beyond GB_MESH_LIMIT. */
gboolean gb_soup_add_face (GbSoup *soup, const guint32 *vertices, guint n, GError **error);

/* A face of four points, of which two may be the same; `mirrored`, its image in y = 0 as well. */
gboolean gb_soup_add_panel (GbSoup *soup, const GbVec3 points[4], gboolean mirrored,
                            GError **error);

/* Hands over the mesh. Fails if there is no face, or a point is not finite. */
GbMesh *gb_soup_finish (GbSoup *soup, GError **error);

/* Fails with GB_ERROR_LIMIT if there are more triangles than may be read. */
gboolean gb_soup_check_count (guint64 n_triangles, GError **error);

/* Removes the triangles whose role is zero or that repeat a vertex, and vertices without a face. */
void gb_soup_compact (GbMesh *mesh);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSoup, gb_soup_free)
