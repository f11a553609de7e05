/* A part that is cut from sheet: a panel, a plank, a mould, or a piece of one. */
#pragma once

#include "analysis/building/region.h"
#include "base/table.h"

typedef enum
{
  GB_SCRIBE_STATION,
  GB_SCRIBE_WATERLINE,
  GB_SCRIBE_CENTRELINE,
  GB_SCRIBE_SHEER,
  GB_SCRIBE_DATUM, /* the strongback */
  GB_SCRIBE_EDGE,  /* the finished edge, inside a margin */
  GB_SCRIBE_LAND,  /* where the plank above laps to */
  GB_SCRIBE_SCARF, /* where its slope starts */
  GB_SCRIBE_BEVEL,
  GB_N_SCRIBE_KINDS,
} GbScribeKind;

/* A line that is marked on a part, and not cut. */
typedef struct
{
  GbScribeKind kind;
  GbPolyline *line;
  char *text; /* or NULL */
} GbScribe;

typedef struct
{
  GbVec3 centre;
  double diameter;
} GbHole;

typedef struct
{
  char *name;
  gboolean paired; /* it is the starboard one, and its mirror image is cut too */
  double thickness;
  GbRegion *outline;  /* as it is cut */
  GbRegion *finished; /* without its margin; NULL if it has none */
  GArray *scribes;    /* GbScribe */
  GArray *holes;      /* GbHole */
} GbFlatPart;

/* Takes `outline`. */
GbFlatPart *gb_flat_part_new (const char *name, GbRegion *outline, double thickness);
void gb_flat_part_free (GbFlatPart *part);

/* An empty list that owns its parts. */
GPtrArray *gb_flat_parts_new (void);

/* A copy that is not paired. */
GbFlatPart *gb_flat_part_new_posed (const GbFlatPart *part, const char *name, GbPose pose);

/* The piece `outline` of it, with the marks and holes that lie there. Takes `outline`. */
GbFlatPart *gb_flat_part_new_piece (const GbFlatPart *part, const char *name, GbRegion *outline);

/* Marks as much of the line as lies on the part. `text` may be NULL. */
void gb_flat_part_scribe (GbFlatPart *part, GbScribeKind kind, const GbVec3 *points, guint n,
                          const char *text);

/* Leaves `margin` of waste all round, and marks the finished edge. */
void gb_flat_part_add_margin (GbFlatPart *part, double margin);

/* The list of parts to cut, with their sizes. */
GbTable *gb_flat_parts_tabulate (const GPtrArray *parts);

/* The points to draw the finished part through with a batten: its lower and upper edges at each
 * `pitch` along it, and its corners. They are measured from the lower left corner of its box. */
GbTable *gb_flat_part_offsets (const GbFlatPart *part, double pitch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbFlatPart, gb_flat_part_free)
