/* Tables of cases in, and a file for each case out. */
#pragma once

#include "formats/export/export.h"
#include "study/sweep.h"

/* Makes the empty `study` run the cases of a CSV file: a heading of parameters’ names, then a row
 * for each case. A column headed "case" names them. */
gboolean gb_cases_load (const char *path, GbStudy *study, GError **error);

/* Whether every row of the sweep can have a file of its own from each of the `patterns`, in which
 * "{}" stands for the case's name. It makes their folders. */
gboolean gb_case_files_prepare (const GbSweep *sweep, const char *const *patterns, GError **error);

/* A GbSweepVisit that writes them; its `data` is the patterns. */
gboolean gb_case_files_write (const GbSweep *sweep, guint row, const GbModel *model,
                              GPtrArray *warnings, gconstpointer data, GError **error);

/* Saves the sweep's table, with the names of each case's files, beside those of the first pattern.
 * Returns the path that it wrote. */
char *gb_case_files_list (const GbSweep *sweep, const char *const *patterns, GError **error);
