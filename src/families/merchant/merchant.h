/* The ship as built. Each column of her surface is a waterline, which takes a share of the midship
 * section's breadth at its level. x is zero at the aft perpendicular. */
#pragma once

#include "families/family.h"
#include "geometry/loft.h"

/* Every fourth row and every other column make the solver's coarse grid. */
#define GB_MERCHANT_END_ROWS 60
#define GB_MERCHANT_ROWS (2 * GB_MERCHANT_END_ROWS + 1)
#define GB_MERCHANT_COLUMNS 83

/* How the waterlines of the entrance or the run change from keel to deck. */
typedef struct
{
  double fullness, slope, round;
  double vee, bilge, side;
  double flare, deck;
  double sheer;
} GbMerchantEnd;

/* As typed. */
typedef struct
{
  GbVec3 size;
  double draft, cb, cm, lcb, widest;
  double radius, deadrise, side_flare, camber;
  GbMerchantEnd bow, stern;

  double stem_rake, stem_reach, forefoot;
  double deck_round, knuckle, knuckle_height;

  int bulb;
  double bulb_area, bulb_length, bulb_height, bulb_top;
  double bulb_nose, bulb_neck, bulb_drop, bulb_tail, bulb_fillet;

  double overhang, transom_height, transom_breadth, transom_rake;
  double rise, hook;

  int skeg;
  double skeg_fullness, skeg_slope, skeg_bulb, skeg_waist, skeg_fillet, skeg_fairing;
  double boss, boss_depth, aperture, heel;
  double shaft_height, shaft_position, shaft_offset, disc;
} GbMerchantSpec;

/* A column, where it crosses the midship section. */
typedef struct
{
  double y, z;
  double lift; /* its share of the sheer */
} GbMerchantLevel;

typedef struct
{
  GbMerchantSpec spec; /* with `radius` met, if Cm was given */
  GbMerchantLevel levels[GB_MERCHANT_COLUMNS];
  guint bilge_column, foot_column, knuckle_column; /* the last is zero if there is no knuckle */
  double knuckle_level;

  /* What the solver moves, for the run and the entrance: more is longer and finer. */
  double fineness[2];

  double transom_breadth; /* that the run came to have, as a share */
} GbMerchant;

/* merchant-tables.c */
void gb_merchant_describe (const GbValues *values, GbSchema *schema);
GbMerchantSpec gb_merchant_read (const GbValues *values);

/* levels.c: draws the midship section, and chooses the waterlines. */
gboolean gb_merchant_lay_levels (GbMerchant *ship, GError **error);
void gb_merchant_space_columns (const GbMerchant *ship, GbSamples *columns);

/* waterlines.c: the shortest that the run (0) or the entrance (1) can be, and the longest. */
double gb_merchant_least_end (const GbMerchantSpec *spec, guint end);
double gb_merchant_greatest_end (const GbMerchantSpec *spec, guint end);

/* Draws every `row_stride`th row and `column_stride`th column, for the present fineness. */
void gb_merchant_draw (GbMerchant *ship, guint row_stride, guint column_stride, GbLoft *loft);

/* aperture.c: warns where the propeller's disc comes too near the hull, the base or the surface. */
void gb_merchant_check_aperture (const GbMerchantSpec *spec, const GbLoft *loft,
                                 GPtrArray *warnings);

/* merchant-guides.c */
void gb_merchant_guide (const GbSource *source, const GbHull *hull, GArray *guides);
