#include "families/taper.h"

/* The share of a taper over which its curvature builds up. */
#define ONSET 0.6

/* A level stretch of this length parts two tapers enough for each to set out straight. */
#define PARTED 0.02

/* The slope, in chords, with which a taper can be approached without overshooting its end. */
#define STEEPEST 1.6

GbTaper
gb_taper_new (double fullness)
{
  double odds = fullness / (1 - fullness);
  return (GbTaper){ odds * odds - 1, 0 };
}

GbTaper
gb_taper_new_sloped (double slope)
{
  return (GbTaper){ CLAMP (slope - 2 - ONSET / (1 + ONSET), -0.3, 8), 0 };
}

double
gb_taper_fullness (GbTaper taper)
{
  double odds = sqrt (1 + taper.hardness);
  return odds / (1 + odds);
}

static double
onset (GbTaper taper)
{
  return ONSET * MIN (1, 1 + taper.hardness);
}

/* A conic, times a factor that rises from `bend` to 1. */
double
gb_taper_value (GbTaper taper, double t)
{
  if (t <= 0)
    return 0;
  if (t >= 1)
    return 1;
  double near = onset (taper);
  return t * t / (1 + taper.hardness * (1 - t))
         * gb_lerp (t * (1 + near) / (t + near), 1, taper.bend);
}

double
gb_taper_end_slope (GbTaper taper)
{
  return 2 + taper.hardness + (1 - taper.bend) * onset (taper) / (1 + onset (taper));
}

GbArch
gb_arch_new (double aft, double level, double aft_fullness, double fore_fullness)
{
  double shoulder = aft * (1 - level);
  return (GbArch){ { shoulder, shoulder + level },
                   { gb_taper_new (aft_fullness), gb_taper_new (fore_fullness) } };
}

/* The half that would bend harder sets out as gently as the other. */
void
gb_arch_match (GbArch *arch, double aft_factor, double fore_factor)
{
  const double lengths[2] = { arch->shoulders[0], 1 - arch->shoulders[1] };
  const double factors[2] = { aft_factor, fore_factor };
  double joined = 1 - (arch->shoulders[1] - arch->shoulders[0]) / PARTED;
  double radii[2];

  if (joined <= 0 || aft_factor * fore_factor <= 0)
    return;
  for (guint end = 0; end < 2; end++)
    radii[end] =
        lengths[end] * lengths[end] * (1 + arch->tapers[end].hardness) / fabs (factors[end]);
  for (guint end = 0; end < 2 && radii[0] * radii[1] > 0; end++)
    arch->tapers[end].bend = joined * radii[end] / MAX (radii[0], radii[1]);
}

double
gb_arch_value (const GbArch *arch, guint end, double u)
{
  double beyond = end ? u - arch->shoulders[1] : arch->shoulders[0] - u;
  double length = end ? 1 - arch->shoulders[1] : arch->shoulders[0];
  return beyond > 0 ? gb_taper_value (arch->tapers[end], beyond / length) : 0;
}

double
gb_arch_blend (const GbArch *arch, double u, double aft, double middle, double fore)
{
  guint end = u > arch->shoulders[0];
  return gb_lerp (middle, end ? fore : aft, gb_arch_value (arch, end, u));
}

/* The slope in the middle is the harmonic mean of the two chords', which cannot overshoot (Fritsch
 * and Butland 1984). What each end has beyond that slope is tapered in. */
double
gb_arch_pass (const GbArch *arch, double u, double aft, double middle, double fore)
{
  double from = arch->shoulders[0];
  double to = arch->shoulders[1];
  double behind = (middle - aft) / from;
  double ahead = (fore - middle) / (1 - to);
  double slope = behind * ahead > 0 ? 2 * behind * ahead / (behind + ahead) : 0;
  double limit = STEEPEST * MIN (fabs (behind), fabs (ahead));
  slope = CLAMP (slope, -limit, limit) * MAX (0, 1 - (to - from) / PARTED);

  GbArch matched = *arch;
  double line = middle - slope * from;
  gb_arch_match (&matched, aft - line, fore - slope - line);
  return slope * u + gb_arch_blend (&matched, u, aft, line, fore - slope);
}
