/* What a chined boat has besides her outline. Shares are in per cent, as typed. */
#pragma once

#include "families/boat/boat.h"

#define GB_RAILS_MAX 3
#define GB_STEPS_MAX 2

typedef struct
{
  struct
  {
    double deadrise, flare;
  } sections[3];
  double chine_height;
  double forefoot, forefoot_fullness;
  double bottom_round, topside_round;

  int doubled;
  double bilge_breadth, bilge_height;
  double flat, flat_angle, pad;

  int n_rails;
  double rail_width, rail_start;

  int n_steps;
  double step_position, step_height;
} GbChinedSpec;

void gb_chined_describe (const GbValues *values, GbSchema *schema);
GbChinedSpec gb_chined_read (const GbValues *values);
