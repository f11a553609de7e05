#include "analysis/resistance/interference.h"

#define ANGLES 96
#define SPANS (GB_PARTICULARS_SECTIONS - 1)

/* The boundary layer and the wake make the stern's waves weaker than the theory's, and start them
 * further aft. Both figures were chosen with Insel's Wigley catamaran in view. */
#define STERN_STRENGTH 0.6
#define RUN_STRETCH 1.1

/* |Σ ΔS exp (i k x)|², with the area straight between stations. A transom is left open, as it is
 * when it runs dry. */
static double
strength_along (const GbParticulars *p, double wavenumber)
{
  double step = wavenumber / SPANS;
  const double cosines[] = { cos (step), cos (RUN_STRETCH * step) };
  const double sines[] = { sin (step), sin (RUN_STRETCH * step) };
  double real = 0;
  double imaginary = 0;
  for (guint i = 0; i < SPANS; i++)
    {
      gboolean run = i <= SPANS / 2;
      double rise = p->sections[i] - p->sections[i + 1];
      double turned = real * cosines[run] - imaginary * sines[run];
      imaginary = real * sines[run] + imaginary * cosines[run];
      real = turned + (rise < 0 ? STERN_STRENGTH : 1) * rise;
    }
  return (real * real + imaginary * imaginary) * 2 * (1 - cosines[0]) / (step * step);
}

/* Michell's integral in t = tan θ, for sections that are as broad at every depth, with the length
 * as the unit. Waves that are too short for the steps in t are taken not to interfere, and nor are
 * any at low speed, where they are damped before they meet. */
GbInterference
gb_interference_of (const GbParticulars *p, GbFlow flow)
{
  double froude = gb_flow_froude (flow, p->length);
  double coherence = gb_smoothstep (froude, 0.15, 0.3);
  double k = 1 / (froude * froude);
  double step = (2 + 14 / k) / ANGLES;
  double spacing = p->spacing / p->length;
  double depth = 2 * p->buoyancy_depth / p->length;
  GbInterference sum = { 0 };

  for (guint i = 0; coherence > 0 && i < ANGLES; i++)
    {
      double t = (i + 0.5) * step;
      double secant = sqrt (1 + t * t);
      double decay = k * secant * secant * depth;
      double energy = strength_along (p, k * secant) * pow ((1 - exp (-decay)) / decay, 2) * secant;
      double stride = k * spacing * step * (secant + t * t / secant) / 2;
      sum.alone += energy;
      sum.adds += energy * cos (k * secant * t * spacing) * exp (-stride * stride);
    }

  double scale = 2 / G_PI * k * k * step * gb_flow_pressure (flow) / (p->length * p->length);
  return (GbInterference){ scale * sum.alone, scale * coherence * sum.adds };
}

double
gb_interference_factor (GbInterference interference, double residuary)
{
  return interference.alone > 0 ? 1 + interference.adds / fmax (interference.alone, residuary) : 1;
}
