/* A hull among its waves, in 3D. */
#pragma once

#include "analysis/waves/waves.h"
#include "app/scene/scene.h"

/* Hull and water are coloured on one scale, since the dynamic pressure at the surface is the weight
 * of the wave. With `bare` the water is left out, to show the bottom. It is safe in any thread. */
GbScene *gb_wave_scene_new (const GbHull *hull, const GbWaves *waves, gboolean bare, GbUnits units);
