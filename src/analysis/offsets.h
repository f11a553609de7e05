/* Offsets: the lines of the true surface, and where they cross. */
#pragma once

#include "analysis/lines.h"

/* The hull on a mesh so fine that its chords stay within about 0.1 mm of the surface. */
GbHull *gb_hull_new_true (GbHull *hull);

/* The lines of such a hull, `skin` metres inside its shell. Stations carry on across a transom. */
GbLines *gb_offsets_cut (const GbHull *hull, GbGrid *grid, double skin);

/* Each measures where a line meets a station, in metres, or is GB_UNSET if it does not reach it. */
typedef double (*GbOffsetMeasure) (const GbGrid *grid, const GbLine *station, const GbLine *line);

/* The keel carries on where the section starts, up a stem or a transom; for a mesh, which has no
 * such seam, give NULL. */
double gb_offset_seam_breadth (const GbGrid *grid, const GbLine *station, const GbLine *seam);
double gb_offset_seam_height (const GbGrid *grid, const GbLine *station, const GbLine *seam);

/* The outermost crossing of a waterline, the next one in, and the lowest of a buttock. */
double gb_offset_half_breadth (const GbGrid *grid, const GbLine *station, const GbLine *waterline);
double gb_offset_inner_breadth (const GbGrid *grid, const GbLine *station, const GbLine *waterline);
double gb_offset_buttock_height (const GbGrid *grid, const GbLine *station, const GbLine *buttock);

/* The coordinate along `axis`, rising, of each place (double) where the line meets the plane. */
GArray *gb_offset_crossings (const GbLine *line, GbPlane plane, GbVec3 axis);

/* Along the diagonal, from where it starts. */
double gb_offset_diagonal (const GbGrid *grid, const GbLine *station, const GbLine *diagonal);

/* A new list of the lines (GbLine) to lay a surface through, from aft: the stations, except that
 * the edge of a raked or rounded transom stands instead of those that would only nick it. */
GPtrArray *gb_offsets_frames (const GbLines *lines);

typedef struct
{
  GbVec3 point;
  gboolean starts; /* a piece of the section */
  gboolean chine;
} GbSectionPoint;

/* As few points (GbSectionPoint) of a station, or of a seam, as hold its shape within `tolerance`,
 * with the chines among them and none further than `stride` from the next. Its pieces come from the
 * lowest up. */
GArray *gb_offsets_section (const GbLines *lines, const GbLine *station, double tolerance,
                            double stride);
