/* The power that drives a vessel at one speed, and the choice of her propeller. */
#pragma once

#include "analysis/power/drive.h"

/* The table in power.c defines each figure. Without a propeller, most are GB_UNSET. */
typedef struct
{
  double pb, ps, pd, rpm, torque, thrust;
  double wake, thrust_deduction, j, kt, kq;
  double eta_0, eta_h, eta_r, eta_overall;
  double keller_ear, depth;
  double fuel_rate, endurance, range;
} GbPropulsion;

/* Gives the drive's propeller whatever it lacks of a diameter, an area and a pitch, so that it
 * takes the least power against this `resistance`. It fails if the series has none that will do. */
gboolean gb_propulsion_design (const GbResistanceCase *test, const GbResistance *resistance,
                               GbDrive *drive, GError **error);

/* The drive's propeller, if it has one, must be complete. */
gboolean gb_propulsion_at (const GbResistanceCase *test, const GbResistance *resistance,
                           const GbDrive *drive, GbPropulsion *out, GError **error);

/* The pull, in N, of her propellers when she is held still and each has this `torque`, unless they
 * would then turn faster than `most_rpm`. */
double gb_bollard_pull (const GbPropeller *propeller, double torque, double most_rpm,
                        double density);
