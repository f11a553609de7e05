/* The mass and its centre, which stability, resistance and the other analyses share. */
#pragma once

#include "analysis/analysis.h"

/* The table in loading.c defines each figure. */
typedef struct
{
  double mass;    /* kg */
  GbVec3 gravity; /* G, with the liquids upright */
  double draft;   /* amidships, where that mass floats upright and at her drawn trim */
  gboolean vcg_assumed;

  double weight_margin, ballast_ratio, tank_mass, tank_capacity;
} GbLoading;

/* What the design says outright, each GB_UNSET unless it is given. */
typedef struct
{
  double mass, lcg, tcg, vcg;
  double vcg_margin;
  const char *condition; /* an id, or empty */
} GbLoadSettings;

extern const GbAnalysis gb_analysis_loading;

/* Adds its figures: `all` of them, or those of the lists only if she has any. */
void gb_loading_report (const GbLoading *loading, gboolean all, GbReport *report);

GbLoadSettings gb_load_settings_read (const GbValues *values);

/* That of the chosen condition; see gb_condition_new(). */
gboolean gb_loading_of (const GbSubject *subject, GbLoading *out, GError **error);
