/* A polar as routing programs read it: a table parted by tabs, with the true winds in knots across
 * the top, the angles down the side, and her speeds in knots. Where she cannot sail it has zero. */
#pragma once

#include "analysis/sail/polar.h"

#define GB_POLAR_EXTENSION ".pol"

gboolean gb_polar_save (const GbPolar *polar, const char *path, GError **error);
