/* Follows the values that --set gives, to say which of them the design did not keep. */
#pragma once

#include "design/design.h"

typedef struct GbTyped GbTyped;

GbTyped *gb_typed_new (void);
void gb_typed_free (GbTyped *typed);

/* Call it each time that `name` has been set in the design. */
void gb_typed_note (GbTyped *typed, const GbDesign *design, const char *name);

/* Warns of each value that a later one overrode. */
void gb_typed_warn (const GbTyped *typed, const GbDesign *design, GPtrArray *warnings);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbTyped, gb_typed_free)
