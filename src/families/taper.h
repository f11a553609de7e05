/* The curve by which a line leaves its straight or widest part: from 0, level, to 1. It is convex
 * whatever its fullness, so the lines that are made of it have no hooks. */
#pragma once

#include "base/number.h"

typedef struct
{
  double hardness; /* -1 is a straight ramp, 0 a parabola, and more keeps the turn for the end */
  double bend;     /* the share of its natural curvature with which it sets out */
} GbTaper;

/* It sets out with no curvature. A `fullness` of 0 is a straight ramp from a knuckle, and one half
 * is near a parabola. It must be below 1. */
GbTaper gb_taper_new (double fullness);

/* The taper whose slope at 1 is about `slope`, as far as a fair one can have it. */
GbTaper gb_taper_new_sloped (double slope);
double gb_taper_fullness (GbTaper taper);

/* Zero up to t = 0. */
double gb_taper_value (GbTaper taper, double t);
double gb_taper_end_slope (GbTaper taper);

/* Two tapers back to back, with a level stretch between them, on the interval from 0 to 1. */
typedef struct
{
  double shoulders[2]; /* where the level stretch ends, aft and forward */
  GbTaper tapers[2];
} GbArch;

/* The level stretch takes the share `level` of the interval. Of the rest, `aft` lies abaft it. */
GbArch gb_arch_new (double aft, double level, double aft_fullness, double fore_fullness);

/* Gives both halves one curvature where they meet, when they are multiplied by these factors. */
void gb_arch_match (GbArch *arch, double aft_factor, double fore_factor);

/* The value of the aft (0) or forward (1) taper at `u`. At most one of them is not zero. */
double gb_arch_value (const GbArch *arch, guint end, double u);

/* From `middle`, towards `aft` or `fore` by the tapers. */
double gb_arch_blend (const GbArch *arch, double u, double aft, double middle, double fore);

/* The same, but passing through `middle` at a slope if the values rise or fall throughout. It
 * stays between them. */
double gb_arch_pass (const GbArch *arch, double u, double aft, double middle, double fore);

/* From 0 at t = 0 to 1 at t = 1, with neither slope nor curvature at either. */
static inline double
gb_ease (double t)
{
  t = CLAMP (t, 0, 1);
  return t * t * t * (10 + t * (6 * t - 15));
}

/* Maps 0…1 onto itself, with the slope `gain` at 0 and its inverse at 1. */
static inline double
gb_bias (double t, double gain)
{
  return gain * t / (1 + (gain - 1) * t);
}
