/* A vessel's machinery as the design gives it. What is GB_UNSET, or -1, is left to be chosen. */
#pragma once

#include "analysis/power/interaction.h"

typedef enum
{
  GB_DRIVE_PROPELLER,
  GB_DRIVE_OUTBOARD,
  GB_DRIVE_JET,
} GbDriveKind;

/* The tables in drive.c define each figure. */
typedef struct
{
  int kind; /* GbDriveKind */
  double efficiency;
  GbPropeller propeller;
  double largest, depth, rpm;
  GbInteraction interaction;
  double shaft_efficiency, gear_efficiency, margin;
  double engine, rating, rated_rpm;
  double consumption, fuel;
} GbDrive;

extern const GbParamGroup *const gb_drive_params[];

/* Fills in what is usual for this vessel, but leaves the propeller's diameter, area and pitch. */
GbDrive gb_drive_read (const GbValues *values, const GbResistanceCase *test);
