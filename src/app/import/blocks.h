/* The blocks of a sheet's cells, each with a list that shows what it was taken for.
 *
 * Signal: "assigned" (const char *assignment), as import.roles spells it, when the user picks
 * another role. */
#pragma once

#include <gtk/gtk.h>

#define GB_TYPE_BLOCKS (gb_blocks_get_type ())
G_DECLARE_FINAL_TYPE (GbBlocks, gb_blocks, GB, BLOCKS, GtkBox)

/* `blocks` holds GbCellBlock. */
void gb_blocks_show (GbBlocks *self, const GArray *blocks);
