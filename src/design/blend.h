/* A design between two others. */
#pragma once

#include "design/model.h"

/* Fails with GB_ERROR_CONFLICT unless both come from one family, or one import, and have the same
 * parameters there. */
gboolean gb_models_can_blend (const GbModel *from, const GbModel *to, GError **error);

/* Every number lies `share` of the way from `a` to `b`. A target that only one of them has starts
 * from the other's figure. What cannot be blended, such as a choice or a body that one lacks, is as
 * in the nearer. */
GbDesign *gb_design_new_blended (const GbModel *a, const GbModel *b, double share, GError **error);
