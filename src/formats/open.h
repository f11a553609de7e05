/* Opens whatever a user names: a design, `example:NAME`, or any file that can be imported. */
#pragma once

#include "design/design.h"

/* `settings` holds the import.* values, or is NULL. An import that needs one fails with
 * GB_ERROR_QUESTION, and states its guesses and repairs in `warnings`. Errors name the file. */
GbDesign *gb_open (const char *input, const GbValues *settings, GPtrArray *warnings,
                   GError **error);

/* Whether `input` names a .garboard file, which Save may write over. */
gboolean gb_open_is_design (const char *input);

/* Reads and checks the typed value of the import.* setting `name`, and stores it. */
gboolean gb_open_parse_setting (GbValues *settings, const char *name, const char *text,
                                GError **error);

/* gb_design_set_text(), for text that a user typed: the source of a second hull is also read. */
gboolean gb_open_set_text (GbDesign *design, const char *name, const char *text, GbUnits units,
                           GPtrArray *warnings, GError **error);
