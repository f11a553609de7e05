/* Reads another program's file, of whatever kind its contents show it to be. */
#pragma once

#include "base/table.h"
#include "design/design.h"
#include "families/imported/offsets.h"
#include "formats/import/settings.h"

typedef struct
{
  char *name; /* or NULL */
  GbMesh *mesh;
  gboolean cuts;
} GbShell;

typedef struct
{
  char *name;
  GbVec3 at;
} GbNamedPoint;

/* One reading of a file. Even one that stops at a question holds the table as far as it is
 * understood, with likely values in place of the answers, so that it can be shown. */
typedef struct
{
  GbValues *settings;
  GPtrArray *warnings; /* guesses, repairs and what was left out */

  /* Bits by GbImportSetting: those that bear on this file, those of them that need not be asked,
   * and those that it cannot do without. */
  guint relevant, settled, missing;
  const char *guesses[GB_IMPORT_N_SETTINGS]; /* the choice that was taken where none was given */

  gboolean in_ship_axes; /* its format says so, and nothing need be judged from the shape */
  char *doubt;           /* why the likeliest reading is no hull, if that is the question */

  gboolean keeps_sheet; /* set it before reading, to be given the next */
  GbTable *sheet;       /* the cells that the table was read from, or NULL */
  GArray *blocks;       /* GbCellBlock: what they were taken for */

  GbOffsets *table; /* NULL for a mesh */
  GbHull *hull;     /* NULL until it is read in full */
  double spacing;   /* between the two of them that make a catamaran; else GB_UNSET */

  GArray *shells;   /* GbShell: the file's other bodies */
  GArray *openings; /* GbNamedPoint */
  GbHull *whole;    /* the hull with her shells, if she has any */
} GbImport;

/* Copies `settings`, which may be NULL. A `draft` among them is for a file that states none. */
GbImport *gb_import_new (const GbValues *settings);
void gb_import_free (GbImport *import);

/* The `bytes` are followed by a NUL that is not counted. It fails with GB_ERROR_QUESTION if
 * settings are missing. Errors name the line or cell, and leave the file's name to the caller. */
gboolean gb_import_read (GbImport *import, GBytes *bytes, GError **error);

/* The file's name without its folder and extensions. */
char *gb_import_title (const char *path);

/* The design that holds what was read. */
GbDesign *gb_import_to_design (const GbImport *import, const char *title);

/* For readers. The value that was given, if any; the setting is noted as relevant. */
GbValue gb_import_ask (GbImport *import, GbImportSetting setting);

/* The metres in one of the file's plain numbers: import.unit, else the unit that the file `states`,
 * else (if that is GB_UNSET) the `likely` one, with a warning. */
double gb_import_unit (GbImport *import, double states, double likely);

/* Whether a hull in a file's own axes is to be turned end for end: as import.bow says, else if she
 * `seems_reversed`. What is taken is stated. */
gboolean gb_import_choose_bow (GbImport *import, gboolean seems_reversed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbImport, gb_import_free)
