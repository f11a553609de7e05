/* The part of a panel that lies between two lines on it, as a skin of its own. */
#pragma once

#include "analysis/planking/field.h"

typedef struct
{
  GbSkin *skin;        /* it has one panel */
  GbSkinPlace *places; /* for each of its vertices, where that lies on the skin it came from */
} GbSkinBand;

/* A GbSkinBand for each separate piece of the panel in which the field is from 0 to 1. */
GPtrArray *gb_skin_bands_new (const GbSkin *skin, const GbSkinPanel *panel, const double *field);

/* A field of the skin that it came from, at its own vertices. */
double *gb_skin_band_dup_field (const GbSkinBand *band, const double *field);
