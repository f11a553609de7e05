/* A parameter's slider: a bar that its label can lie on. A drag from anywhere on it moves it from
 * where it stands, so a click changes nothing. It moves in round steps of the unit shown, marks the
 * parameter's bands, and ignores the scroll wheel. A drag, or a key held down, is one gesture.
 *
 * Signals: "moved" (double value, in SI), then "released" when the gesture ends. */
#pragma once

#include "design/slider.h"

#include <gtk/gtk.h>

#define GB_TYPE_PARAM_SLIDER (gb_param_slider_get_type ())
G_DECLARE_FINAL_TYPE (GbParamSlider, gb_param_slider, GB, PARAM_SLIDER, GtkScale)

/* In SI. It is ignored during a gesture, so that the range holds still under the hand. */
void gb_param_slider_show (GbParamSlider *self, double value, GbRange range, GbUnit unit,
                           const GbBand *bands, gboolean automatic);

gboolean gb_param_slider_is_held (GbParamSlider *self);

/* Moves it as that many presses of an arrow key would. */
void gb_param_slider_nudge (GbParamSlider *self, int steps);

/* The names and limits of the bands in their colours, as Pango markup. */
char *gb_bands_describe (const GbBand *bands, GbQuantity quantity, GbUnits units);
