/* The chapters of the stability booklet, which the design report borrows from. */
#pragma once

#include "analysis/stability/stability.h"
#include "drawing/pad.h"
#include "formats/export/export.h"

/* For a document to read: A4 or Letter, whichever goes with the job's paper. */
GbPoint gb_booklet_paper (const GbExportJob *job);

/* The designer, today's date and the program's version, on one line. */
char *gb_booklet_origin (const GbExportJob *job);

/* The figures that have a value, down two columns. */
void gb_booklet_add_figures (GbPad *pad, const char *title, const GbReport *report, GbUnits units);

void gb_booklet_add_warnings (GbPad *pad, const GPtrArray *warnings);

/* The verdict on one condition, with its warnings, its curves, its criteria and its figures. */
void gb_booklet_add_stability (GbPad *pad, const GbStability *stability, GbUnits units);
