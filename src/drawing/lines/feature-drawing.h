/* Calkins' "graphic comparison" of extracted features. */
#pragma once

#include "drawing/drawing.h"
#include "study/extraction.h"

/* The profile over the plan, in shares of L: the traced points, their cubics, and each error. */
GbDrawing *gb_feature_curves_new (const GbExtraction *extraction, GbUnits units);

/* A row for each feature, which shows where it lies in the sportboat and cruiser ranges. */
GbDrawing *gb_feature_ranges_new (const GbExtraction *extraction, GbUnits units);
