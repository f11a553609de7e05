/* One group of parameters under a heading that folds it. A row is made when it is first seen. */
#pragma once

#include "app/document.h"
#include "app/params/grouping.h"
#include "app/widgets/fold.h"

#define GB_TYPE_PARAM_SECTION (gb_param_section_get_type ())
G_DECLARE_FINAL_TYPE (GbParamSection, gb_param_section, GB, PARAM_SECTION, GtkBox)

/* What all the sections of a panel are asked to show. */
typedef struct
{
  GHashTable *found;            /* the names to show, from any section; NULL when not searching */
  const char *const *blamed[2]; /* lists of names, or NULL */
} GbParamFilter;

/* The grouping's parameters belong to `schema`, to which the section refers. */
GbParamSection *gb_param_section_new (GbDocument *document, GbSchema *schema,
                                      const GbGrouping *grouping, gboolean open);

/* Whether it can stand for `grouping`, of a later schema. */
gboolean gb_param_section_fits (GbParamSection *self, const GbGrouping *grouping);

const char *gb_param_section_get_label (GbParamSection *self);

/* Update the section when this is toggled. */
GbFold *gb_param_section_get_heading (GbParamSection *self);

void gb_param_section_update (GbParamSection *self, const GbParamFilter *filter);

/* Whether any of the grouping's parameters applies to the design, and passes the filter. */
gboolean gb_param_filter_passes (const GbParamFilter *filter, const GbDesign *design,
                                 const GbGrouping *grouping);
