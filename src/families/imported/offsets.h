/* A table of offsets as it is kept in a design, and the family that lays a surface through it. */
#pragma once

#include "families/family.h"

#define GB_STATION_LIMIT 5000U
#define GB_LINE_LIMIT 1000U
#define GB_CHINE_LIMIT 100U
#define GB_OFFSET_LIMIT 500000U /* in one table */
#define GB_COORDINATE_LIMIT 1e5 /* m */

typedef enum
{
  GB_OFFSETS_GRID,     /* where each line crosses each station */
  GB_OFFSETS_SECTIONS, /* the points of each station, in order from the keel */
  GB_OFFSETS_CHINES,   /* each "station" is a chine, lowest first, with its points from aft */
} GbOffsetsForm;

/* What the values along one line of a grid are. */
typedef enum
{
  GB_ON_WATERLINE, /* half-breadths at the height `at` */
  GB_ON_BUTTOCK,   /* heights at the half-breadth `at` */
  GB_ON_KEEL,      /* these three have heights, half-breadths or both */
  GB_ON_CHINE,
  GB_ON_SHEER,
  GB_ON_STERN, /* the profile's ends: points on the centreplane that belong to no station */
  GB_ON_STEM,
  GB_ON_NO_LINE, /* the first line of a table that is not a grid */
} GbOffsetLineKind;

typedef enum
{
  GB_OFFSET_Y,
  GB_OFFSET_Z,
} GbOffsetAxis;

typedef struct
{
  char *label;
  double x;
} GbOffsetStation;

#define GB_IN_EIGHTHS 0.0 /* the `unit` of a line written in feet, inches and eighths */

typedef struct
{
  char *label;
  GbOffsetLineKind kind;
  double at;
  double unit; /* the metres that 1 stood for in the file, so that messages can quote it */
} GbOffsetLine;

/* The x of a point in a grid is its station's, and a waterline's z or a buttock's y is its line's:
 * read them with gb_offsets_point(). A line may cross a station more than once, or not at all. */
typedef struct
{
  guint station, line;
  GbVec3 at;         /* y or z is GB_UNSET where the table gives only the other */
  gboolean chine;    /* in a list of points, the file marks this one as a knuckle */
  gboolean deck;     /* in such a list, it follows the sheer and lies on the deck */
  char cells[2][12]; /* where the file had y and z: a cell such as "D13", a line number, or "" */
} GbOffset;

/* A part: it must not change once it is shared. */
typedef struct
{
  GbOffsetsForm form;
  gboolean straight;  /* joined by straight lines, as GHS defines it, and not by curves */
  gboolean contoured; /* its ends are lofted to their contours; those of version 1 are not */
  double draft;
  double heights_below; /* the z from which the file measured downwards, or GB_UNSET */
  GArray *stations;     /* GbOffsetStation, in any order of x */
  GArray *lines;        /* GbOffsetLine */
  GArray *offsets;      /* GbOffset */
} GbOffsets;

extern const GbPartType gb_part_offsets;
extern const GbFamily gb_family_offsets;

GbOffsets *gb_offsets_new (GbOffsetsForm form);
GbOffsets *gb_offsets_copy (const GbOffsets *table);
void gb_offsets_unref (GbOffsets *table);

/* Each returns the new index. A table that is not a grid is made with its one line. */
guint gb_offsets_add_station (GbOffsets *table, const char *label, double x);
guint gb_offsets_add_line (GbOffsets *table, const char *label, GbOffsetLineKind kind, double at);

/* The result lasts until the next is added. */
GbOffset *gb_offsets_add (GbOffsets *table, guint station, guint line, GbVec3 at);

/* Adds each of the `points` (GbVec3) to the stem or the stern, whichever is nearer. */
void gb_offsets_add_contours (GbOffsets *table, const GArray *points);

/* Every length in it. */
void gb_offsets_scale (GbOffsets *table, double factor);

static inline GbOffsetStation *
gb_offsets_station (const GbOffsets *table, guint index)
{
  return &g_array_index (table->stations, GbOffsetStation, index);
}

static inline GbOffsetLine *
gb_offsets_line (const GbOffsets *table, guint index)
{
  return &g_array_index (table->lines, GbOffsetLine, index);
}

static inline GbOffset *
gb_offsets_at (const GbOffsets *table, guint index)
{
  return &g_array_index (table->offsets, GbOffset, index);
}

static inline gboolean
gb_offset_line_is_end (GbOffsetLineKind kind)
{
  return kind == GB_ON_STERN || kind == GB_ON_STEM;
}

static inline double *
gb_offset_value (GbOffset *offset, GbOffsetAxis axis)
{
  return axis == GB_OFFSET_Y ? &offset->at.y : &offset->at.z;
}

/* As a message names it: "cell D2 (station 0, waterline 0.25)". */
char *gb_offsets_name_place (const GbOffsets *table, const GbOffset *offset, GbOffsetAxis axis);

GbVec3 gb_offsets_point (const GbOffsets *table, const GbOffset *offset);

/* The indices of the stations, from aft to forward. */
guint *gb_offsets_station_order (const GbOffsets *table);

/* Refuses a table beyond the limits, or with a value that no hull can have. */
gboolean gb_offsets_check (const GbOffsets *table, GError **error);
gboolean gb_offsets_check_size (guint n_stations, guint n_offsets, GError **error);

/* The surface through the table's points. It fails as gb_offsets_check() does, too. */
GbHull *gb_offsets_build (const GbOffsets *table, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbOffsets, gb_offsets_unref)
