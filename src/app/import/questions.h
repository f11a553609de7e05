/* The import.* settings that bear on a file, as fields and lists. Those that the file settles
 * itself are folded away.
 *
 * Signal: "changed", when the user has given another answer. */
#pragma once

#include "formats/import/import.h"

#include <gtk/gtk.h>

#define GB_TYPE_QUESTIONS (gb_questions_get_type ())
G_DECLARE_FINAL_TYPE (GbQuestions, gb_questions, GB, QUESTIONS, GtkBox)

/* A length that is typed without a unit is in these. */
void gb_questions_set_units (GbQuestions *self, GbUnits units);

/* Shows the rows for this reading, with its guesses, and marks those that it lacks. */
void gb_questions_show (GbQuestions *self, const GbImport *import);

/* Types more at the end of a field of text, as the user might. */
void gb_questions_add_to_answer (GbQuestions *self, GbImportSetting setting, const char *words);

/* The answers; NULL if a field cannot be read. */
GbValues *gb_questions_dup_answers (GbQuestions *self, GError **error);
