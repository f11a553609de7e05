/* The lines plan: profile with buttocks, half-breadth plan with waterlines and, below its
 * centreline, diagonals, and body plan, each on a labelled grid. */
#pragma once

#include "design/export-settings.h"
#include "drawing/lines/layout.h"
#include "geometry/guide.h"

/* All zero is the full plan of one hull. */
typedef struct
{
  const GbLines *parent; /* drawn behind in another colour, and dashed; or NULL */
  gboolean split; /* the body plan has all of the parent on the left, and the hull on the right */
  gboolean bare;  /* no grid or labels: for small pictures */
  gboolean faint; /* as a ground for something else, such as planks */
  GbUnits units;

  /* For paper: each curve is named, and heights and breadths are in the `unit`. */
  gboolean drafted;
  GbFileUnit unit;
} GbPlanStyle;

GbDrawing *gb_lines_plan_new (const GbLines *lines, const GbLayout *layout, GbPlanStyle style);

/* For a caller that draws nothing over it, and so needs no layout. */
GbDrawing *gb_lines_plan_of_views (const GbLines *lines, guint views, GbUnits units);

/* The first, added in front of what `drawing` holds, such as a picture to trace. */
void gb_lines_plan_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                         GbPlanStyle style);

/* One of the `lines` again, with another pen. */
void gb_lines_plan_draw_line (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                              GbPen pen, const GbLine *line);

/* Adds the sectional area curve above the profile, over its stations. */
void gb_area_band_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                        const GbHydrostatics *hydro);

/* A height or a breadth, as the plan letters it. */
GbText gb_plan_measure (const GbLines *lines, GbPlanStyle style, double length);

/* The views that a kind of line is drawn in, its pen, and the name of its DXF layer. */
guint gb_line_views (GbLineKind kind);
GbPen gb_line_pen (GbLineKind kind);
const char *gb_line_layer (GbLineKind kind);

/* Highlights those of the `guides` (GbGuide) that belong to the parameter `name`. Dimensions and
 * angles are lettered with `text`, unless that is NULL. */
void gb_guides_draw (GbDrawing *drawing, const GbLayout *layout, const GArray *guides,
                     const char *name, const char *text);
