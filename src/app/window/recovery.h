/* Offers the autosaves that a program left when it died. */
#pragma once

#include "app/window/window.h"

/* Does nothing if there are none. */
void gb_recovery_offer (GbWindow *window);
