/* The cases of a study: the value that each of its parameters takes in each row. */
#pragma once

#include "study/study.h"

typedef struct GbCases GbCases;

/* How many there are. It is a double, since a grid may have more than can be counted. */
double gb_cases_count (const GbStudy *study);

/* The `n` from `first` on. It fails for a name or a listed value that the schema cannot read, and
 * leaves hard limits to each case. It borrows the study and the schema. */
GbCases *gb_cases_new (const GbStudy *study, const GbSchema *schema, guint64 first, guint n,
                       GError **error);
void gb_cases_free (GbCases *cases);

/* What `row`, counted from `first`, gives parameter `index`. FALSE where its cell is empty. */
gboolean gb_cases_get (const GbCases *cases, guint row, guint index, GbValue *out);

/* Gives `design`, a copy that may be changed, the row's values. */
gboolean gb_cases_apply (const GbCases *cases, guint row, GbDesign *design, GError **error);

/* The name that the table of cases gives the row, or else its number, padded with zeros. */
char *gb_cases_name (const GbCases *cases, guint row);
