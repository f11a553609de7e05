/* The program: its command line, settings, shortcuts and style. */
#pragma once

#include <adwaita.h>

#define GB_TYPE_APPLICATION (gb_application_get_type ())
G_DECLARE_FINAL_TYPE (GbApplication, gb_application, GB, APPLICATION, AdwApplication)

GbApplication *gb_application_new (void);
