/* The changes that the Float pages make to a design. Each is one step of the history. */
#pragma once

#include "app/document.h"

/* Sets the parameter `word` of the item `id` from typed text. `shown` is the value that the table
 * had, which for a coordinate differs from the parameter once an edit of the hull has carried it.
 */
gboolean gb_load_edit_cell (GbDocument *document, const char *id, const char *word, double shown,
                            const char *text, GError **error);

/* Sets what the condition `id` says of the tank or weight `name`; empty text leaves it as listed.
 */
gboolean gb_load_edit_contents (GbDocument *document, const char *id, const char *name,
                                const char *text, GError **error);

/* Adds the weights in `text`, and returns how many there were. */
guint gb_load_edit_paste (GbDocument *document, const char *text, GPtrArray *warnings,
                          GError **error);

/* Adds an item of `kind`, and selects it. */
gboolean gb_load_edit_add (GbDocument *document, const GbKind *kind, GError **error);
