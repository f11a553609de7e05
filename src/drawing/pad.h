/* Tables, text and drawings that flow down as many sheets of paper as they need. */
#pragma once

#include "base/table.h"
#include "drawing/sheet.h"

typedef struct GbPad GbPad;

GbPad *gb_pad_new (GbPoint paper, GbUnits units);

/* It starts a sheet. */
void gb_pad_add_chapter (GbPad *pad, const char *heading);

void gb_pad_add_text (GbPad *pad, GbInk ink, const char *text);

/* One that is too wide or too long carries on with its first column and its headings repeated.
 * If the first column has no label, it has no headings. */
void gb_pad_add_table (GbPad *pad, const GbTable *table);

/* Starts a new sheet if `height` metres of drawings and then `table` would otherwise be parted. */
void gb_pad_keep_together (GbPad *pad, double height, const GbTable *table);

/* The `drawings` (GbDrawing) in rows of `columns`, each `height` metres high. */
void gb_pad_add_drawings (GbPad *pad, const GPtrArray *drawings, guint columns, double height);

/* Frees the pad. Its list of GbSheet, each headed by `title` (or NULL) and numbered. */
GPtrArray *gb_pad_finish (GbPad *pad, const char *title);

/* The same for a pad of tables alone. */
GPtrArray *gb_table_sheets_new (const GbTable *const *tables, guint n, GbUnits units,
                                const char *title, GbPoint paper);
