/* A transom-sterned hull below planing speeds: Mercier and Savitsky's (1973) regression over seven
 * series of models, at Froude numbers on the volume from 1 to 2. */
#pragma once

#include "analysis/resistance/flow.h"

#define GB_MERCIER_SLOWEST 1.0
#define GB_MERCIER_FASTEST 2.0

/* Total resistance over weight, for the regression's boat of 100,000 lb. */
double gb_mercier_total (const GbParticulars *p, double volume_froude);

/* The same without that boat's friction. Beyond the table it stays as it is at the last row, and
 * below the table it falls as the speed squared. */
double gb_mercier_residuary (const GbParticulars *p, double volume_froude);

/* 1 for a hull within the range of the models, falling to 0 just outside it. It falls too for a
 * very narrow hull, or one whose greatest section is nearly all transom: there the regression
 * swings from row to row by more than any hull's resistance does. */
double gb_mercier_fitness (const GbParticulars *p);

void gb_mercier_check (const GbParticulars *p, double volume_froude, GbExcursions *excursions);
