/* What a block of a sheet's cells holds, as it was understood or as the user says in import.roles.
 */
#pragma once

#include "base/param.h"
#include "formats/import/sheet/cells.h"

/* A rectangle of a sheet, in the file's own rows and columns, counted from 0. */
typedef struct
{
  guint sheet; /* from 1; 0 is any */
  guint top, left, bottom, right;
  GbCellRole role;
} GbCellBlock;

/* By GbCellRole, up to a NULL name. */
extern const GbChoice gb_cell_roles[];

/* "B3:H14", or "2!B3:H14" on one sheet of several. */
GbText gb_cell_block_name (const GbCellBlock *block);

static inline gboolean
gb_cell_block_holds (const GbCellBlock *block, const GbInputCell *cell)
{
  return cell->row >= block->top && cell->row <= block->bottom && cell->column >= block->left
         && cell->column <= block->right;
}

static inline gboolean
gb_cell_blocks_match (const GbCellBlock *a, const GbCellBlock *b)
{
  return a->sheet == b->sheet && a->top == b->top && a->left == b->left && a->bottom == b->bottom
         && a->right == b->right;
}

/* The blocks (GbCellBlock) of a text such as "B3:H14=waterlines K3:K14=unused". */
GArray *gb_cell_blocks_parse (const char *text, GError **error);

/* Gives the cells of a finished sheet their roles, and empties those that are to be unused. */
void gb_cells_assign_roles (GbCells *sheet, const GArray *blocks);

/* What a heading would say of a column in this role. */
GbTerms gb_cell_role_terms (GbCellRole role);
