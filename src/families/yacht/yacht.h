/* The parameters of Romanelli's (2021) three families. Each is declared once, in yacht.c; a family
 * lists those that it has, with its own defaults and slider ranges. */
#pragma once

#include "families/family.h"

/* Metres and degrees. A `position` is forward of the deck's aft end, a `setback` abaft the stem
 * head, and a height above the baseline. What a family lacks is GB_UNSET. */
typedef struct
{
  struct
  {
    double aft, middle, forward, middle_position;
  } sheer;
  struct
  {
    double length, half_beam, beam_position, entrance, run, camber;
  } deck;
  struct
  {
    double half_beam, height, reach, round, deadrise, flare, fullness;
  } transom;
  struct
  {
    double rake, foot_rake, foot_setback, foot_height, knuckle;
  } stem;
  struct
  {
    double setback, height, rise, knuckle;
  } forefoot;
  struct
  {
    double deepest, run_start, run_height, run_end, run_angle;
    double rise_transom, rise_aft, rise_forward;
  } keel;
  struct
  {
    double draft, half_beam, beam_position, entrance, run, cwp;
  } waterline;
  struct
  {
    double half_beam, beam_position, transom_half_beam, entrance, run;
    double height_aft, height, height_forward, area, centroid;
    double flat, flat_angle, fade;
  } chine;
  struct
  {
    double knuckle, aft, forward;
  } upper_chine;
  struct
  {
    double position, deadrise, flare, fullness, chine_deadrise, chine_flare;
    double bottom_fullness, topside_fullness;
  } section;
  struct
  {
    double fullness, bottom_round, topside_round;
  } bow;
} GbYacht;

typedef struct
{
  size_t offset;   /* in a GbYacht */
  double fallback; /* GB_UNSET makes the parameter optional */
  double lo, hi;
} GbYachtSlider;

#define GB_YACHT(field) offsetof (GbYacht, field)

typedef struct
{
  GbVec3 size; /* overall, with the defaults */
  const GbYachtSlider *sliders;
  guint n_sliders;
} GbYachtKind;

void gb_yacht_describe (const GbYachtKind *kind, GbSchema *schema);
GbYacht gb_yacht_read (const GbYachtKind *kind, const GbValues *values);

/* The slope of an angle in degrees; GB_UNSET stays so. */
static inline double
gb_yacht_slope (double degrees)
{
  return tan (gb_radians (degrees));
}
