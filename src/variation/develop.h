/* The edit that makes each strake developable between its edges, so that it can be bent from a flat
 * sheet. */
#pragma once

#include "variation/edit.h"

extern const GbEditKind gb_edit_develop;

/* Some rulings (GbPolyline) of each strake that the `item` develops. Later edits may have
 * moved the surface, so they are found again on the finished `hull`. */
GPtrArray *gb_develop_rulings (const GbItem *item, GbHull *hull);
