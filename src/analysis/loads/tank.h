/* A tank: the part of a box that lies within the vessel, and the liquid in it. */
#pragma once

#include "analysis/afloat/floating.h"
#include "analysis/analysis.h"

typedef struct
{
  const GbItem *item;
  GbBox box;
  double density, permeability;
  double fill;      /* as listed; a condition may give another */
  gboolean flooded; /* likewise */

  GbSolid *space;
  double capacity; /* m³ of liquid */
} GbTank;

/* What is in a tank, upright and level. */
typedef struct
{
  double fill;
  gboolean flooded; /* it is open to the sea, and then holds nothing of its own */
  double volume, mass;
  GbVec3 centre;   /* of the whole space if it is empty */
  double sounding; /* m, from the tank's lowest point to the surface */
  double fsm;      /* kg·m; zero unless it is slack */

  gboolean slack;
  GbPortion portion; /* of the space */
} GbContents;

/* The Intact Stability Code (B 3.1.2) counts a free surface below this fill. */
#define GB_TANK_PRESSED 0.98

extern const GbKind gb_kind_tank;

/* As it is listed, without its space or its capacity. */
GbTank gb_tank_read (const GbItem *item);

/* Each GbTank of the subject. It refuses tanks that overlap, or lie outside the vessel. */
GArray *gb_tanks_of (const GbSubject *subject, GError **error);

/* Whether a group of a design's schema is a tank's. */
gboolean gb_tank_owns_group (const GbParamGroup *shown);

/* Of the tank `id`; zero if it is switched off. */
gboolean gb_tank_capacity (const GbSubject *subject, const char *id, double *out, GError **error);

GbContents gb_tank_fill (const GbTank *tank, double fill);
GbContents gb_tank_sound (const GbTank *tank, double sounding);
