/* Numbers as text, the same in every locale. */
#pragma once

#include <glib.h>
#include <math.h>

/* An optional parameter that was not given, or a result that has no meaning for this hull. It is
 * shown as a dash and written as JSON null, never as "nan". */
#define GB_UNSET ((double) NAN)

static inline gboolean
gb_is_set (double value)
{
  return !isnan (value);
}

static inline double
gb_radians (double degrees)
{
  return degrees * (G_PI / 180);
}

static inline double
gb_degrees (double radians)
{
  return radians * (180 / G_PI);
}

static inline double
gb_lerp (double from, double to, double t)
{
  return from + t * (to - from);
}

/* Rises from 0 at `from` to 1 at `to`, with no corner at either. */
static inline double
gb_smoothstep (double value, double from, double to)
{
  double t = CLAMP ((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

/* Returned by value, so that `gb_number_exact (x).text` can be an argument and needs no freeing. */
typedef struct
{
  char text[64];
} GbText;

/* Reads a finite decimal number at the start of `text`, with a point or a comma as its decimal
 * mark. Returns where it ends, or NULL if there is none. */
const char *gb_number_scan (const char *text, double *out);

/* Whether all of `text`, less surrounding space, is one such number. */
gboolean gb_number_parse (const char *text, double *out);

/* Whether all of `text` is feet-inches-eighths, such as `2-3-4` or `0-11-7+`, where a trailing
 * sign adds or takes away a sixteenth. Inches must be below 12 and eighths below 8. */
gboolean gb_number_parse_eighths (const char *text, double *metres);

/* The shortest text that reads back as exactly `value`. */
GbText gb_number_exact (double value);

/* With `decimals` places, and never "-0.0". */
GbText gb_number_fixed (double value, int decimals);

/* Feet-inches-eighths, to the nearest sixteenth. */
GbText gb_number_eighths (double metres);

/* The step of 1, 2 or 5 times a power of ten that is nearest above `step`: for grids and axes. */
double gb_number_round_step (double step);
