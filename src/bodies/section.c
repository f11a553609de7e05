#include "bodies/section.h"

#include "base/i18n.h"

const GbChoice gb_foil_sections[] = {
  [GB_SECTION_NACA_00] = { "naca00", N_ ("NACA four-digit") },
  [GB_SECTION_NACA_63] = { "naca63", N_ ("Like NACA 63") },
  [GB_SECTION_NACA_65] = { "naca65", N_ ("Like NACA 65") },
  [GB_SECTION_PLATE] = { "plate", N_ ("Plate") },
  { 0 },
};

/* The NACA formula, with the last coefficient that closes the tail. */
static double
four_digit (double x)
{
  return 10 * (0.2969 * sqrt (x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - x * 0.1036))));
}

/* The 6-series has no formula. This is the modified four-digit form: a
 * root and a cubic ahead of the `thickest` place, and a cubic abaft it, which meet with one
 * curvature. `nose` gives the series' radius there, and `tail` its slope without the cusp. */
static double
modified (double x, double thickest, double nose, double tail)
{
  double run = 1 - thickest;
  double square = (3 - 2 * tail * run) / (run * run);
  double cube = (tail * run - 2) / (run * run * run);
  if (x >= thickest)
    return (1 - x) * (tail + (1 - x) * (square + (1 - x) * cube));

  double root = sqrt (thickest);
  double value = 1 - nose * root;
  double slope = -nose / (2 * root);
  double bend = square + 3 * cube * run + nose / (8 * root * thickest);
  double third = (value - thickest * (slope - thickest * bend)) / pow (thickest, 3);
  double d = x - thickest;
  return nose * sqrt (x) + value + d * (slope + d * (bend + d * third));
}

/* Flat, with an elliptic nose and a parabolic tail. */
static double
plate (double x)
{
  double ahead = fmax (1 - x / 0.1, 0);
  double abaft = fmax ((x - 0.8) / 0.2, 0);
  return sqrt (1 - ahead * ahead) * (1 - abaft * abaft);
}

double
gb_foil_section_thickness (GbFoilSection section, double along)
{
  if (along <= 0 || along >= 1)
    return 0;
  switch (section)
    {
    case GB_SECTION_NACA_63:
      return modified (along, 0.35, 2.457, 1);
    case GB_SECTION_NACA_65:
      return modified (along, 0.4, 2.206, 1.3);
    case GB_SECTION_PLATE:
      return plate (along);
    default:
      return four_digit (along);
    }
}

double
gb_foil_section_row (guint row, guint n)
{
  return row == n - 1 ? 0 : (1 + cos (G_PI * row / (n - 1))) / 2;
}
