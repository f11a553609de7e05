/* The set-up of a study: what to sweep, and what to show. It holds no results. */
#pragma once

#include "base/steps.h"
#include "design/design.h"

#define GB_STUDY_MAX_OVER 64
#define GB_STUDY_MAX_COUNT 10000   /* values of one parameter in a grid */
#define GB_STUDY_MAX_CASES 1000000 /* in a table or a hypercube */

/* How the values of the parameters are put together. */
typedef enum
{
  GB_PLAN_GRID,  /* each with each, and the first parameter changing slowest */
  GB_PLAN_TABLE, /* row by row, from lists of one length */
  GB_PLAN_LATIN, /* a Latin hypercube over the ranges and lists */
} GbPlan;

typedef struct
{
  char *name; /* of a parameter */
  GbSteps steps;
  char **list; /* or NULL: `steps.count` values as typed; an empty one leaves the design's own */
} GbOver;

/* It owns its strings, and any of the last five may be NULL. */
typedef struct
{
  GbOver over[GB_STUDY_MAX_OVER];
  guint n_over;
  GbPlan plan;
  guint n_latin, seed;
  char **names; /* of a table's cases, or NULL */

  char **show;    /* expressions */
  char **require; /* constraints */

  char *title;
  char *x, *y; /* expressions for the axes, in place of the parameters; `y` needs two of those */
  char *x_label, *y_label;
} GbStudy;

/* With nothing to sweep or show. */
GbStudy *gb_study_new (void);
GbStudy *gb_study_copy (const GbStudy *study);
void gb_study_free (GbStudy *study);
gboolean gb_study_equal (const GbStudy *a, const GbStudy *b);

/* There must be room for it. */
void gb_study_add_over (GbStudy *study, const char *name, GbSteps steps);
void gb_study_add_list (GbStudy *study, const char *name, const char *const *list);

/* Is FALSE, with an error that says that there is no room. */
gboolean gb_study_refuse_count (GError **error);

/* Gives `study`, which sweeps nothing yet, the parameters and the plan of `other`. */
void gb_study_copy_cases (GbStudy *study, const GbStudy *other);

/* Whether it is a grid of one or two ranges. */
gboolean gb_study_is_ranges (const GbStudy *study);

/* Its title, or else words that say what it sweeps and shows. */
char *gb_study_describe (const GbStudy *study);

/* The part of a design that keeps its studies. */
typedef struct
{
  GPtrArray *studies; /* GbStudy */
} GbStudies;

extern const GbPartType gb_part_studies;

/* A new part, for gb_design_set_part(), that holds none yet. */
GbStudies *gb_studies_new (void);

guint gb_design_n_studies (const GbDesign *design);
const GbStudy *gb_design_study (const GbDesign *design, guint index);

/* Puts a copy of `study` at `index`, which may be one past the last. NULL removes that study. */
void gb_design_set_study (GbDesign *design, guint index, const GbStudy *study);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbStudy, gb_study_free)
