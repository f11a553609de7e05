/* The exports of a design. To add one, write its file and name it in the list in export.c. */
#pragma once

#include "design/export-settings.h"
#include "design/model.h"
#include "drawing/sheet.h"

/* What an export is given. */
typedef struct
{
  const GbModel *model;
  GbHull *hull;
  const char *title;
  GbExportSettings settings;
  GbUnits units; /* for figures in words and tables */
  GbPoint paper; /* m, with its longer side across; a printer may put its own here */
  const char *paper_name;
  GPtrArray *warnings;
  GbReport *report;           /* for any figures that it finds; or NULL */
  const GbProgress *progress; /* or NULL */
} GbExportJob;

typedef struct
{
  const char *name;  /* as `export --as` spells it */
  const char *label; /* marked with N_(), like the help */
  const char *help;
  const char *const *extensions; /* ends with NULL */
  const char *settings;          /* the parameters that it reads, parted by spaces */

  gboolean (*write) (const GbExportJob *job, const char *path, GError **error);

  /* For one that can be printed: its list of GbSheet, which also makes its PDF, SVG and PNG. */
  GPtrArray *(*sheets) (const GbExportJob *job, GError **error);
} GbExport;

#define GB_EXTENSIONS(...) ((const char *const[]){ __VA_ARGS__, NULL })

guint gb_export_count (void);
const GbExport *gb_export_at (guint index);

/* The one called `name` or, if that is NULL, the first that writes files like `path`. It fails with
 * GB_ERROR_USAGE if there is none, or if it does not write such files. */
const GbExport *gb_export_find (const char *name, const char *path, GError **error);

/* The job borrows the model. `system` is that of the display, and `warnings` may be NULL. */
GbExportJob gb_export_job (const GbModel *model, GbUnitSystem system, GPtrArray *warnings);

/* Warns if the export does not read the setting called `name`. */
void gb_export_warn_of_idle (const GbExport *export, const char *name, GPtrArray *warnings);

/* It is safe in any thread. A failure leaves an old file as it was. */
gboolean gb_export_write (const GbExport *export, const GbExportJob *job, const char *path,
                          GError **error);

/* The design's title on one line, in ASCII if asked, for formats that hold no more. */
char *gb_export_title_line (const GbExportJob *job, gboolean ascii);

/* Gives each of the `sheets` (GbSheet) the chosen line weight and colour. */
void gb_export_style_sheets (const GbExportJob *job, GPtrArray *sheets);
