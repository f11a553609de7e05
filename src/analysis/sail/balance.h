/* One point of sail: the speed, heel and leeway at which drive, side force and heeling moment all
 * balance, with the sails and their trim chosen for the greatest speed. */
#pragma once

#include "analysis/sail/aero.h"
#include "analysis/sail/boat.h"

typedef enum
{
  GB_BALANCE_FOUND,
  GB_BALANCE_NO_DRIVE,
  GB_BALANCE_STALLED,
  GB_BALANCE_OVERPOWERED,
  GB_BALANCE_TOO_FAST,
} GbBalanceOutcome;

/* Speeds are in m/s and angles in degrees. Unless a balance is found, all after `angle` are
 * GB_UNSET. */
typedef struct
{
  GbBalanceOutcome outcome;
  GbSailSet sails;
  double wind, angle; /* true, and from her track */
  double speed, heel, leeway;
  double vmg; /* made good to windward; negative down wind */
  double flat, reef, apparent_wind, apparent_angle, drive, heeling_force;
} GbBalance;

GbBalance gb_balance_find (const GbSailBoat *boat, double wind, double angle);

/* Why there is no balance, translated; NULL if there is one. */
const char *gb_balance_reason (const GbBalance *balance);
