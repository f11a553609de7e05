/* The export.* parameters, which a design keeps for its exports. */
#pragma once

#include "base/param.h"

typedef enum
{
  GB_FILE_METRES,
  GB_FILE_MILLIMETRES,
  GB_FILE_FEET,
  GB_FILE_INCHES,
  GB_FILE_EIGHTHS,  /* feet-inches-eighths in a table, and inches elsewhere */
  GB_FILE_AS_SHOWN, /* only as a setting: reading it gives one of the others */
} GbFileUnit;

typedef struct
{
  int unit;                                     /* GbFileUnit */
  double skin;                                  /* m */
  const char *stations, *waterlines, *buttocks; /* lists of places, or "" for the usual ones */

  int paper;
  double scale; /* 1 to this; GB_UNSET for the largest that fits */
  int line_weight;
  int colour;
  const char *designer, *number, *revision;

  int refine;
} GbExportSettings;

extern const GbParamGroup *const gb_export_settings[];

/* The texts are borrowed from `values`. `shown` settles a unit that was left open. */
GbExportSettings gb_export_settings_read (const GbValues *values, GbUnits shown);

/* Its length in metres, and its symbol, which is never translated. */
double gb_file_unit_length (GbFileUnit unit);
const char *gb_file_unit_symbol (GbFileUnit unit);

/* As a heading names it, which tells feet-inches-eighths from inches. */
const char *gb_file_unit_name (GbFileUnit unit);

/* A length in it, without its symbol and with it. */
GbText gb_file_unit_digits (GbFileUnit unit, double length);
GbText gb_file_unit_measure (GbFileUnit unit, double length);

/* How figures that go with it are shown, for a hull `length` metres long. */
GbUnits gb_file_unit_system (GbFileUnit unit, double length);

/* The paper's name, and its longer and shorter sides in metres. */
const char *gb_export_paper (const GbExportSettings *settings, double *longer, double *shorter);

/* Of an ordinary line on paper, in metres. */
double gb_export_line_width (const GbExportSettings *settings);
