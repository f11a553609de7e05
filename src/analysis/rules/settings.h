/* What the rules need to be told: which of them apply, and what the hull cannot show. */
#pragma once

#include "base/param.h"

typedef enum
{
  GB_RULES_AUTO,
  GB_RULES_IMO,
  GB_RULES_WEATHER,
  GB_RULES_PASSENGER,
  GB_RULES_WIDE,
  GB_RULES_MULTIHULL,
  GB_RULES_MULTIHULL_PASSENGER,
  GB_RULES_YACHT,
  GB_RULES_OWN,
} GbRulesKind;

typedef enum
{
  GB_BILGE_AUTO,
  GB_BILGE_ROUND,
  GB_BILGE_SHARP,
} GbBilge;

/* The tables in settings.c define each field. */
typedef struct
{
  int rules;      /* GbRulesKind */
  gboolean given; /* the rules were named, if only as `auto` */
  double flooding;

  int bilge; /* GbBilge */
  double pressure, keel_area;

  int passengers;
  double passenger_mass, crowd, service_speed;

  int category; /* 0 for A */
  double sail_area, sail_height;
} GbRuleSettings;

extern const GbParamGroup *const gb_rule_params[]; /* ends with NULL */

GbRuleSettings gb_rule_settings_read (const GbValues *values);

/* Its name in `stability.rules`, and its label. */
const GbChoice *gb_rules_choice (GbRulesKind kind);
