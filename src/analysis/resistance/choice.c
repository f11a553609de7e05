#include "analysis/resistance/choice.h"

#include "analysis/resistance/mercier.h"

#define WET_TRANSOM 0.15      /* of the greatest section */
#define LARGEST_PLANING 200.0 /* m³ */
#define LARGEST_BOAT 100.0    /* m³: a stout hull that is larger is a working vessel */
#define SLIMMEST_YACHT 7.0    /* L/B */
#define FASTEST_YACHT 0.75    /* on the length: the end of the Delft series */

static gboolean
can_plane (const GbParticulars *p)
{
  return p->is_chined && gb_particulars_transom_share (p) > WET_TRANSOM
         && p->lcg < 3 * p->chine_beam && p->volume < LARGEST_PLANING;
}

/* A yacht's canoe body is slack-bilged and fine-ended, and either small or light. */
static gboolean
looks_like_a_yacht (const GbParticulars *p)
{
  return p->length < 40 && p->cm < 0.86 && p->cp < 0.65
         && gb_particulars_transom_share (p) < WET_TRANSOM
         && (p->volume < LARGEST_BOAT || cbrt (p->volume) < 0.21 * p->length);
}

GbVesselType
gb_vessel_type_of (const GbParticulars *p)
{
  gboolean stout = p->volume >= LARGEST_BOAT && p->length < 3.9 * p->beam;
  if (p->length < SLIMMEST_YACHT * p->beam && (p->is_rigged || looks_like_a_yacht (p)))
    return GB_VESSEL_YACHT;
  if (can_plane (p) && !p->is_rigged && !(stout && cbrt (p->volume) > 0.23 * p->length))
    return GB_VESSEL_PLANING;
  if (p->cb > 0.75 && (p->cp > 0.87 || p->is_square))
    return GB_VESSEL_BARGE;
  if (stout)
    return GB_VESSEL_TUG;
  return gb_particulars_transom_share (p) > WET_TRANSOM && p->cb < 0.75 ? GB_VESSEL_FAST
                                                                        : GB_VESSEL_SHIP;
}

/* The further forward G lies, the faster she must go before her bow is clear of the water. */
double
gb_planing_onset (const GbParticulars *p)
{
  return fmax (1.1 * sqrt (GB_GRAVITY * cbrt (p->volume)),
               0.6 * p->lcg * sqrt (GB_GRAVITY / p->chine_beam));
}

void
gb_method_shares (GbVesselType type, const GbParticulars *p, double speed,
                  double shares[GB_N_METHODS])
{
  double froude = gb_particulars_volume_froude (p, speed);
  double mercier = 0;
  double savitsky = 0;
  if (type == GB_VESSEL_PLANING || type == GB_VESSEL_FAST)
    mercier = gb_mercier_fitness (p) * gb_smoothstep (froude, 0.6, 1.1)
              * gb_smoothstep (froude, 2.5, 1.8);
  if (type == GB_VESSEL_PLANING)
    savitsky = (1 - mercier) * gb_smoothstep (speed / gb_planing_onset (p), 0.25, 0.75);

  for (guint method = 0; method < GB_N_METHODS; method++)
    shares[method] = 0;
  shares[GB_METHOD_MERCIER] = mercier;
  shares[GB_METHOD_SAVITSKY] = savitsky;
  shares[type == GB_VESSEL_YACHT ? GB_METHOD_DELFT : GB_METHOD_HOLTROP84] = 1 - mercier - savitsky;
}

gboolean
gb_method_applies (GbMethod method, GbVesselType type, const GbParticulars *p, double speed)
{
  double froude = gb_flow_froude ((GbFlow){ .speed = speed }, p->length);
  double volume_froude = gb_particulars_volume_froude (p, speed);
  gboolean transom = type == GB_VESSEL_PLANING || type == GB_VESSEL_FAST;
  if (method == GB_METHOD_HOLTROP82)
    return !transom && type != GB_VESSEL_YACHT && froude <= 0.45;
  if (method == GB_METHOD_HOLTROP84)
    return froude <= (type == GB_VESSEL_PLANING || type == GB_VESSEL_YACHT ? 0.5 : 0.82);
  if (method == GB_METHOD_DELFT)
    return type == GB_VESSEL_YACHT && froude <= FASTEST_YACHT;
  if (method == GB_METHOD_MERCIER)
    return transom && gb_mercier_fitness (p) > 0 && volume_froude >= GB_MERCIER_SLOWEST
           && volume_froude <= GB_MERCIER_FASTEST;
  return method == GB_METHOD_SAVITSKY && type == GB_VESSEL_PLANING && speed >= gb_planing_onset (p);
}

double
gb_allowance_share (double length)
{
  return gb_smoothstep (length, 18, 24);
}
