/* The named variants of a design. The design itself is the one that is open, and the others are a
 * part of it, so that saving and undoing take them all. What belongs to the project (the title, the
 * pin, studies, traces, and the settings of drawings) stays as it is when another is opened. */
#pragma once

#include "design/design.h"

#define GB_MAX_VARIANTS 1000
#define GB_MAX_VARIANT_NAME 80 /* characters */

typedef struct
{
  char *name;
  GbDesign *design;  /* NULL for the open one */
  gboolean compared; /* it is laid over the open one */
} GbVariant;

typedef struct
{
  GArray *variants; /* GbVariant; one of them is open */
} GbVariants;

extern const GbPartType gb_part_variants;

/* A new part that holds none yet. Adding copies the name and refers to the design, and refuses a
 * name that is empty, too long or taken. */
GbVariants *gb_variants_new (void);
gboolean gb_variants_add (GbVariants *part, const char *name, GbDesign *design, gboolean compared,
                          GError **error);
void gb_variants_unref (GbVariants *part);

/* Whether it is a setting of the project's, and so no input of any variant. */
gboolean gb_param_is_of_project (const GbParam *param);

/* A design that was never duplicated has one, which is open and has her title for its name. */
guint gb_design_n_variants (const GbDesign *design);
GbVariant gb_design_variant (const GbDesign *design, guint index);
guint gb_design_open_index (const GbDesign *design);

/* It fails with the names that there are. */
gboolean gb_design_find_variant (const GbDesign *design, const char *name, guint *index,
                                 GError **error);

/* One variant as a design by itself, with its name for a title. */
GbDesign *gb_design_dup_variant (const GbDesign *design, guint index);

/* Whether the pin is that variant. Then it follows the variant whenever that is closed. */
gboolean gb_design_variant_is_parent (const GbDesign *design, guint index);

/* Each of these returns a changed copy, or NULL with the cause. */

/* With `variant` as the last, and the same one open. If `name` is taken, it is given a number. */
GbDesign *gb_design_with_variant (const GbDesign *design, const GbDesign *variant, const char *name,
                                  GError **error);
GbDesign *gb_design_with_new_variant_open (const GbDesign *design, const GbDesign *variant,
                                           const char *name, GError **error);
GbDesign *gb_design_with_variant_open (const GbDesign *design, guint index);
GbDesign *gb_design_with_variant_named (const GbDesign *design, guint index, const char *name,
                                        GError **error);
GbDesign *gb_design_with_variant_compared (const GbDesign *design, guint index, gboolean compared);
GbDesign *gb_design_with_variant_pinned (const GbDesign *design, guint index);

/* If it is open, its neighbour is opened. The only one cannot go. */
GbDesign *gb_design_without_variant (const GbDesign *design, guint index, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbVariants, gb_variants_unref)
