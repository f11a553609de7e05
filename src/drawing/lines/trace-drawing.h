/* Drawings for tracing: a picture with its traces, and how far a hull lies from those. */
#pragma once

#include "drawing/lines/layout.h"
#include "study/extraction.h"

/* One view, in the axes of the traces: its picture, its datum lines and, unless they are NULL, the
 * `lines` of a hull whose origin is at `offset`. With a picture, the bounds are the picture's. */
GbDrawing *gb_trace_ground_new (const GbTracing *tracing, GbView view, const GbLines *lines,
                                GbVec3 offset, GbUnits units);

/* The curve through a trace's points, and the points: larger if it is the `current` one. */
void gb_trace_draw (GbDrawing *drawing, const GbTrace *trace, gboolean current);

/* One curve's cubics, with x* and z* counted from `origin`, and L drawn `length` long. */
void gb_trace_draw_cubics (GbDrawing *drawing, GbPen pen, const GbExtractedCurve *curve,
                           GbPoint origin, double length);

/* The cubics that were extracted in this view, over their traces. */
void gb_trace_draw_extraction (GbDrawing *drawing, const GbExtraction *extraction, GbView view);

/* The lines plan, with each traced point of the `matches` (GbMatch) coloured by its distance. */
GbDrawing *gb_trace_distances_new (const GbLines *lines, const GArray *matches, GbUnits units);
