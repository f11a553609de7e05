/* The values in a workbook: XLSX, OpenDocument or the older XLS. Each reader gives its sheets
 * (GbCells) in order. A formula gives the value that was saved with it. */
#pragma once

#include "formats/import/sheet/cells.h"

#define GB_SHEET_LIMIT 1000

/* `members` are those of the unpacked file. Reading may take the sheets out of them. */
gboolean gb_xlsx_is_workbook (GHashTable *members);
GPtrArray *gb_xlsx_read (GHashTable *members, GPtrArray *warnings, GError **error);

gboolean gb_ods_is_workbook (GHashTable *members);
GPtrArray *gb_ods_read (GHashTable *members, GPtrArray *warnings, GError **error);

GPtrArray *gb_xls_read (GBytes *bytes, GPtrArray *warnings, GError **error);

/* For the readers. */

GPtrArray *gb_workbook_new (void);
gboolean gb_workbook_check (const GPtrArray *sheets, GError **error);

/* Whether one of Excel's built-in number formats, or the code of another, shows a date. */
gboolean gb_format_is_date (guint format);
gboolean gb_format_code_is_date (const char *code);

/* Names are taken without their namespace. An attribute that is absent is "". */
const char *gb_xml_local_name (const char *name);
const char *gb_xml_attribute (const char **names, const char **values, const char *wanted);

/* A part that is absent is empty. */
gboolean gb_xml_read_part (GHashTable *members, const char *path, const GMarkupParser *parser,
                           gpointer data, GError **error);
