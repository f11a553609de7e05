/* Wageningen B-series propellers in open water, by Oosterveld and van Oossanen's (1975)
 * polynomials. */
#pragma once

#include <glib.h>

#define GB_LEAST_EAR 0.30
#define GB_MOST_EAR 1.05
#define GB_LEAST_PITCH 0.5
#define GB_MOST_PITCH 1.4

typedef struct
{
  int count, blades;
  double diameter, ear, pitch_ratio;
  gboolean scale_effect; /* correct the model's blade friction to full size */
} GbPropeller;

/* KT and KQ as cubics in J, from the constant term up. */
typedef struct
{
  double kt[4], kq[4];
} GbOpenWater;

/* Refuses a propeller outside the series. A figure that is GB_UNSET passes. */
gboolean gb_propeller_check (const GbPropeller *propeller, GError **error);

GbOpenWater gb_open_water_of (const GbPropeller *propeller);
double gb_open_water_kt (const GbOpenWater *curves, double j);
double gb_open_water_kq (const GbOpenWater *curves, double j);

/* The J at which KT / J² equals `loading`, which is T / (ρ D² VA²); GB_UNSET if there is none. */
double gb_open_water_advance (const GbOpenWater *curves, double loading);

/* Keller's least blade area ratio against cavitation, for the `thrust` of one propeller whose shaft
 * lies at `depth`. */
double gb_keller_ear (const GbPropeller *propeller, double thrust, double depth, double density);
