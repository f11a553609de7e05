/* A design is inputs only. It is what is saved, undone and sent to a worker thread. To edit one,
 * copy it (which is cheap) and change the copy: once shared it must not change. */
#pragma once

#include "analysis/item.h"
#include "families/family.h"

#define GB_MAX_ITEMS 1000

typedef struct GbDesign GbDesign;

/* Read the fields freely, and change them through the functions. */
struct GbDesign
{
  char *title;
  const GbFamily *family;
  GbSchema *schema;      /* the family's groups, then those that every hull has, then the items' */
  guint n_family_params; /* the leading parameters of the schema */
  GbValues *values;      /* all of the family's, and those others that were given, but no item's */
  GPtrArray *items;      /* GbItem: bodies, edits and loads, in the order that they apply */
  GHashTable *parts;     /* by GbPartType */
  GbDesign *pinned;      /* the parent to compare with, or NULL; it has no pin of its own */
};

/* With the family's defaults. A family that has a `part_type` needs that part set next. */
GbDesign *gb_design_new (const GbFamily *family, const char *title);
GbDesign *gb_design_copy (const GbDesign *design);
GbDesign *gb_design_ref (GbDesign *design);
void gb_design_unref (GbDesign *design);

/* Parts are equal only when they are the same part. */
gboolean gb_design_equal (const GbDesign *a, const GbDesign *b);

/* Whether they differ at most in title, pin, and the parts that no analysis reads. */
gboolean gb_design_same_inputs (const GbDesign *a, const GbDesign *b);

/* Whether their families are given the same. */
gboolean gb_design_same_source (const GbDesign *a, const GbDesign *b);

static inline const GbItem *
gb_design_item (const GbDesign *design, guint index)
{
  return design->items->pdata[index];
}

/* The item that has the parameter `name`, or NULL. `own` (or NULL) gets the kind's declaration. */
const GbItem *gb_design_item_of (const GbDesign *design, const char *name, const GbParam **own);

/* The value given, else the default; GB_NO_VALUE for an optional one, or an unknown name. */
GbValue gb_design_get (const GbDesign *design, const char *name);

/* Whether the `when` of a parameter of its schema holds. */
gboolean gb_design_applies (const GbDesign *design, const GbParam *param);

/* Whether a parameter of its schema is one of the family's. */
gboolean gb_design_is_source_param (const GbDesign *design, const GbParam *param);

/* Checks the value against its hard limits and stores it; a refusal changes nothing. GB_NO_VALUE
 * restores the default. Setting main.length, main.beam or main.depth scales the details, so a drag
 * starts each step from the design as it was before the drag. */
gboolean gb_design_set (GbDesign *design, const char *name, GbValue value, GError **error);

/* The same from typed text, whose bare numbers are in `units`. */
gboolean gb_design_set_text (GbDesign *design, const char *name, const char *text, GbUnits units,
                             GError **error);

/* Replaces all of `values` at once, with each checked and none scaled: for files, the fitter and
 * the station editor. Where main.* follow from the details, they are measured anew. */
gboolean gb_design_set_values (GbDesign *design, const GbValues *values, GError **error);

/* Replaces the list of items, with each checked. design/items.h has the usual changes to it. */
gboolean gb_design_set_items (GbDesign *design, const GPtrArray *items, GError **error);

/* Takes `item`, and puts it in place of the one that has its id. */
gboolean gb_design_replace_item (GbDesign *design, GbItem *item, GError **error);

/* Whether each of the `values` is a parameter of the schema, and within its limits. */
gboolean gb_design_check_values (const GbSchema *schema, const GbValues *values, GError **error);

void gb_design_set_title (GbDesign *design, const char *title);

/* Pins a copy of `parent` without its own pin; NULL removes the pin. */
void gb_design_pin (GbDesign *design, const GbDesign *parent);

/* Setting takes over the caller's reference to `part`; NULL removes it. */
gconstpointer gb_design_get_part (const GbDesign *design, const GbPartType *type);
void gb_design_set_part (GbDesign *design, const GbPartType *type, gpointer part);

GbSource gb_design_source (const GbDesign *design);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbDesign, gb_design_unref)
