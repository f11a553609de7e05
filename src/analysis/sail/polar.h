/* The velocity prediction: a boat's speed in each wind and on each point of sail, her best angles
 * up and down wind, and her time round a course. docs/sail.md has the method. */
#pragma once

#include "analysis/sail/balance.h"
#include "base/steps.h"
#include "base/table.h"

/* In one wind. */
typedef struct
{
  GbBalance beat, run; /* that make good the most to windward and to leeward */
  double run_vmg;      /* to leeward */
  double course_time;  /* s; GB_UNSET if she cannot sail a leg */
} GbBestAngles;

typedef struct
{
  GbSteps winds, angles;
  GbBalance *points;  /* all the angles of one wind, then of the next */
  GbBestAngles *best; /* for each wind */
  double fastest_in_range;
} GbPolar;

extern const GbAnalysis gb_analysis_sail;

/* Those that a polar has unless others are asked for. */
#define GB_POLAR_WINDS ((GbSteps){ 6 * GB_KNOT, 20 * GB_KNOT, 8 })
#define GB_POLAR_ANGLES ((GbSteps){ 40, 180, 15 })

GbBestAngles gb_best_angles (const GbSailBoat *boat, double wind);

/* It fails if cancelled, or for a wind or an angle that makes no sense. */
GbPolar *gb_polar_new (const GbSailBoat *boat, GbSteps winds, GbSteps angles,
                       const GbProgress *progress, GError **error);
void gb_polar_free (GbPolar *polar);

static inline const GbBalance *
gb_polar_point (const GbPolar *polar, guint wind, guint angle)
{
  return &polar->points[(gsize) wind * polar->angles.count + angle];
}

/* A row for each point, and a row for each wind. The `parent`, or NULL, has the same winds. */
GbTable *gb_polar_table (const GbPolar *polar);
GbTable *gb_polar_best_table (const GbPolar *polar, const GbPolar *parent);

/* Adds her figures in her own wind, and the reason for any that are missing. */
void gb_sail_report (const GbSailBoat *boat, GbReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPolar, gb_polar_free)
