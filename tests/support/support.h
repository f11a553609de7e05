/* What the tests of the core share. */
#pragma once

#include "base/error.h"
#include "design/model.h"

/* Within an absolute `tolerance`, or within that share of `expected`. */
#define gb_assert_near(actual, expected, tolerance)                                                \
  gb_check_near (actual, expected, tolerance, #actual, G_STRLOC)
#define gb_assert_close(actual, expected, share)                                                   \
  gb_check_near (actual, expected, fabs ((double) (share) * (expected)), #actual, G_STRLOC)

void gb_check_near (double actual, double expected, double tolerance, const char *what,
                    const char *where);

/* That `error` has this code and blames the parameter `name`. */
void gb_assert_blames (const GError *error, GbErrorCode code, const char *name);

/* A box from x = 0 and z = 0, designed to float at half its depth. */
GbHull *gb_test_box (double length, double beam, double depth);

/* An example, or a file, with `settings` such as "draft=3 +fin:a a.span=2" (or NULL). A refusal
 * fails the test. */
GbDesign *gb_test_design (const char *input, const char *settings);
GbModel *gb_test_model (const char *input, const char *settings);

/* The path of a file in ../shared. If it is absent, the test is marked skipped and this is NULL. */
char *gb_test_shared (const char *name);

/* The rows (GStrv) below the heading of a plain CSV file in ../shared, or NULL likewise. */
GPtrArray *gb_test_shared_rows (const char *name);
