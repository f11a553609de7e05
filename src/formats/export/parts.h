/* The parts that a design is built from, as its settings ask for them. */
#pragma once

#include "analysis/building/lining.h"
#include "analysis/building/moulds.h"
#include "analysis/building/nest.h"
#include "analysis/planking/panels.h"
#include "formats/export/export.h"

/* Of the job's own `panels`. */
GPtrArray *gb_export_panel_parts (const GbExportJob *job, const GbPanels *panels, GError **error);

/* The same, unrolling them first and passing on their warnings. */
GPtrArray *gb_export_unroll (const GbExportJob *job, GError **error);

GbMoulds *gb_export_cut_moulds (const GbExportJob *job, GError **error);
GbLining *gb_export_line_off (const GbExportJob *job, GError **error);
GbNest *gb_export_nest_parts (const GbExportJob *job, GError **error);

gboolean gb_hull_has_chines (const GbHull *hull);

/* The design's last develop edit that is switched on, or NULL. */
const GbItem *gb_model_find_develop (const GbModel *model);

/* Some rulings (GbPolyline) of each strake that it develops; none if there is no such
 * edit. */
GPtrArray *gb_model_rulings (const GbModel *model);

/* What comes off the moulds: export.skin or, failing that, the thickness that was given for the
 * panels or the tapered planks. */
double gb_export_mould_skin (const GbExportJob *job);

/* The distance between the offsets of a flat part. */
double gb_export_pitch (const GbExportJob *job);
