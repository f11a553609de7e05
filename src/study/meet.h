/* Meets a design's targets with the parameters of her family, so that no edit is left on her, as
 * Hollister (1996) proposes. */
#pragma once

#include "base/progress.h"
#include "design/design.h"

/* A copy of `design` without its targets, in which the parameters that vary.free names have changed
 * as little as will meet them. Figures that have no target are free. It fails with
 * GB_ERROR_UNREACHABLE, blaming the target that it came least near. */
GbDesign *gb_design_new_meeting (const GbDesign *design, const GbProgress *progress,
                                 GError **error);
