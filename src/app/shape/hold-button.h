/* Holds the displacement, LCB or Cp where it is, by making it a target. The rest of the hull then
 * makes up for whatever is dragged. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

void gb_hold_button_set_up (GtkMenuButton *button, GbDocument *document);
