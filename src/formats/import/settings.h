/* The import.* settings, which answer what a file leaves open. */
#pragma once

#include "base/param.h"

/* In the order of `gb_import_params`. */
typedef enum
{
  GB_IMPORT_UNIT,
  GB_IMPORT_LENGTH,
  GB_IMPORT_BEAM,
  GB_IMPORT_STATION_SPACING,
  GB_IMPORT_WATERLINE_SPACING,
  GB_IMPORT_BUTTOCK_SPACING,
  GB_IMPORT_BOW,
  GB_IMPORT_UP,
  GB_IMPORT_SHEET,
  GB_IMPORT_OUTLIERS,
  GB_IMPORT_LAYOUT,
  GB_IMPORT_ROLES,
  GB_IMPORT_STATIONS,
  GB_IMPORT_WATERLINES,
  GB_IMPORT_HEIGHTS,
  GB_IMPORT_JOIN,
  GB_IMPORT_ENDS,
  GB_IMPORT_ALONG,
  GB_IMPORT_WELLS,
  GB_IMPORT_HULL,
  GB_IMPORT_N_SETTINGS,
} GbImportSetting;

extern const GbParamGroup gb_import_params;

/* The metres in the unit that is this choice of import.unit, and the name of such a length. */
double gb_import_unit_length (const char *choice);
const char *gb_import_unit_choice (double length);
