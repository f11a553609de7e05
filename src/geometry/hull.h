/* The one hull type, whatever its source. Analyses see only this, and never ask who made it. */
#pragma once

#include "geometry/mesh.h"
#include "geometry/polyline.h"
#include "geometry/surface.h"

/* A smooth piece of the port side: the B-spline surface through a grid of the mesh's vertices.
 * On the shell, u runs forward and v from the keel towards the sheer. On every strake, `dv × du`
 * points out of the hull. */
typedef struct
{
  GbRole role;
  GbSamples u, v;
  guint32 *grid; /* vertex (i, j) is grid[i * v.n + j] */
  const GbMesh *mesh;
  GbSurface *fitted; /* for gb_strake_surface() alone */
} GbStrake;

/* It is fitted when it is first asked for, since most hulls of a drag or a sweep never need it. */
const GbSurface *gb_strake_surface (const GbStrake *strake);

typedef enum
{
  GB_SEAM_KEEL, /* the shell's lower edge, through the stem where that is on it */
  GB_SEAM_CHINE,
  GB_SEAM_SHEER,
  GB_SEAM_END, /* the transom's edge, the shell's forward one, or on the upper side a knuckle */
} GbSeamKind;

typedef enum
{
  GB_SIDE_LOWER, /* first v */
  GB_SIDE_UPPER,
  GB_SIDE_AFT, /* first u */
  GB_SIDE_FORWARD,
} GbSide;

/* A sharp edge on the port side, as vertices of the mesh: aft to forward, or bottom to top. */
typedef struct
{
  GbSeamKind kind;
  guint n_vertices;
  guint32 *vertices;

  /* It is this side of a run of strakes; `n_strakes` is zero on a hull that has none. */
  GbSide side;
  guint first_strake, n_strakes;
} GbSeam;

/* A station as the hull's own designer numbered it. */
typedef struct
{
  double number;
  double share; /* of the overall length, from the aftmost point */
} GbStationMark;

/* Counted references; it must not change once it is shared, and is then safe in any thread. */
typedef struct
{
  GbMesh *mesh;
  GbBox bounds;
  double draft; /* the waterline that it was designed for */

  /* GbStrake: the shell's from the keel up, then the rest. The index is the triangles' `patch`. A
   * hull imported as a mesh has none, and a flat end that is not convex has none of its own. */
  GArray *strakes;
  GArray *seams;    /* GbSeam; chines in order from the keel */
  GArray *stations; /* GbStationMark, aft to forward; empty unless the source has its own */
} GbHull;

/* A hull without strakes or seams, which refers to the closed `mesh`. */
GbHull *gb_hull_new (GbMesh *mesh, double draft);
GbHull *gb_hull_ref (GbHull *hull);
void gb_hull_unref (GbHull *hull);

/* Both copy their arrays. A strake's surface is laid through the mesh's vertices. */
void gb_hull_add_strake (GbHull *hull, GbRole role, const GbSamples *u, const GbSamples *v,
                         const guint32 *grid);
void gb_hull_add_seam (GbHull *hull, const GbSeam *seam);

/* The hull that has the strakes and seams of `hull` on `moved`: its mesh with vertices moved. */
GbHull *gb_hull_new_moved (const GbHull *hull, GbMesh *moved, double draft);

/* The same, through gb_mesh_map(). */
GbHull *gb_hull_new_mapped (const GbHull *hull, GbPointMap map, gconstpointer data, double draft);

static inline const GbStrake *
gb_hull_strake (const GbHull *hull, guint index)
{
  return &g_array_index (hull->strakes, GbStrake, index);
}

static inline const GbSeam *
gb_hull_seam (const GbHull *hull, guint index)
{
  return &g_array_index (hull->seams, GbSeam, index);
}

GbPolyline *gb_hull_seam_line (const GbHull *hull, const GbSeam *seam);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbHull, gb_hull_unref)
