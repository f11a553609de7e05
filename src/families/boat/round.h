/* What a round-bilge boat has besides her outline. Shares are in per cent, as typed. */
#pragma once

#include "families/boat/boat.h"

typedef struct
{
  double deadrise, bilge, flare, garboard;
} GbRoundSection;

typedef struct
{
  GbRoundSection sections[3];
  struct
  {
    double cutaway, curve;
  } feet[2];
  double counter, hollow;
  double siding, fillet;
  double chine, chine_position, chine_end;
} GbRoundSpec;

void gb_round_describe (const GbValues *values, GbSchema *schema);
GbRoundSpec gb_round_read (const GbValues *values);
