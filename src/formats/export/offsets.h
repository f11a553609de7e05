/* The offsets of a design, as tables. */
#pragma once

#include "analysis/lines.h"
#include "base/table.h"
#include "formats/export/export.h"

typedef enum
{
  GB_TABLE_PARTICULARS,
  GB_TABLE_HALF_BREADTHS,
  GB_TABLE_HEIGHTS,
  GB_TABLE_CROSSINGS, /* of a buttock, above its lowest */
  GB_TABLE_INNER,     /* the tunnel side of a multihull */
  GB_TABLE_DIAGONALS,
  GB_TABLE_PROFILE,
  GB_TABLE_CONTOURS, /* of the stem and the stern */
  GB_TABLE_FLATS,
  GB_TABLE_CHINES, /* keel, each chine and deck by station, after Calkins (2001) */
  GB_TABLE_DEADRISE,
  GB_TABLE_SECTIONS,
  GB_N_OFFSET_TABLES,
} GbOffsetTable;

typedef struct
{
  GbTable *tables[GB_N_OFFSET_TABLES]; /* NULL where the hull has nothing for one */
  GbUnits units;                       /* to show them in */
  GbLines *lines;                      /* that they measure */
  GPtrArray *warnings;                 /* the job's, or NULL */
} GbOffsetTables;

/* The job for tables that a person reads: a metric ship's are in millimetres, unless export.unit
 * is given. */
GbExportJob gb_offset_tables_job (const GbExportJob *job);

/* It takes up to a second or two, and fails if the export.* settings do not suit the hull. */
GbOffsetTables *gb_offset_tables_new (const GbExportJob *job, GError **error);
void gb_offset_tables_free (GbOffsetTables *offsets);

/* Sets `list` to the tables that there are before `end`, and returns their count. */
guint gb_offset_tables_list (const GbOffsetTables *offsets, GbOffsetTable end,
                             const GbTable **list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbOffsetTables, gb_offset_tables_free)
