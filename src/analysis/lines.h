/* The lines of a hull's port side, cut once for the drawings, the offsets and the 3D view. */
#pragma once

#include "analysis/grid.h"

typedef enum
{
  GB_LINE_STATION,
  GB_LINE_WATERLINE,
  GB_LINE_BUTTOCK,
  GB_LINE_DIAGONAL,
  GB_LINE_DESIGN_WATERLINE,
  GB_LINE_CHINE, /* from the keel up */
  GB_LINE_END,   /* the edge of a transom, or the stem; on a mesh, every sharp edge */
  GB_LINE_KEEL,  /* the shell's lower edge */
  GB_LINE_SHEER,
  GB_LINE_PROFILE, /* the cut on the centreline, with the deck; then on a multihull's own */
  GB_LINE_FLAT_OF_SIDE,
  GB_LINE_FLAT_OF_BOTTOM,

  /* Of the other bodies: their edges, and in each view their cuts and then their outline. */
  GB_LINE_BODY_EDGE,
  GB_LINE_BODY_IN_PROFILE,
  GB_LINE_BODY_IN_PLAN,
  GB_LINE_BODY_IN_SECTION,
  GB_N_LINE_KINDS,
} GbLineKind;

typedef struct
{
  GbLineKind kind;
  double at;         /* a cut's place in the grid; GB_UNSET for a seam */
  GPtrArray *pieces; /* GbPolyline; none where the plane misses the hull */
} GbLine;

/* Counted references; it never changes, and is safe in any thread. */
typedef struct
{
  GbGrid *grid;
  GbBox bounds;  /* of the canoe body */
  GbBox whole;   /* with the other bodies */
  GArray *lines; /* GbLine */
} GbLines;

/* Refers to `grid`, which may be another hull's. Cuts end at the shell's edges. */
GbLines *gb_lines_new (const GbHull *hull, GbGrid *grid);

/* The same, with the stations cut through the faces that have one of the `station_roles`. */
GbLines *gb_lines_cut (const GbHull *hull, GbGrid *grid, GbRole station_roles);

GbLines *gb_lines_ref (GbLines *lines);
void gb_lines_unref (GbLines *lines);

static inline const GbLine *
gb_lines_at (const GbLines *lines, guint index)
{
  return &g_array_index (lines->lines, GbLine, index);
}

/* A new list that borrows the polylines of every line of one kind. */
GPtrArray *gb_lines_collect (const GbLines *lines, GbLineKind kind);

/* The point of the line that lies furthest along `direction`; FALSE if it has none. */
gboolean gb_line_furthest (const GbLine *line, GbVec3 direction, GbVec3 *furthest);

/* Whether all of one of its polylines lies in the centreplane, and so has no mirror image. */
gboolean gb_lines_on_centreline (const GbLines *lines, const GbPolyline *piece);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbLines, gb_lines_unref)
