/* The files of CAD programs and of other hull modellers. */
#pragma once

#include "formats/import/import.h"

/* IGES and STEP, by way of garboard-cad. */
gboolean gb_exchange_is_file (GBytes *bytes);
gboolean gb_exchange_read (GbImport *import, GBytes *bytes, GError **error);

gboolean gb_dxf_is_text (const char *text);
gboolean gb_dxf_read (GbImport *import, const char *text, GError **error);

/* FREE!ship's own models, binary (.fbm) and text (.ftm). */
gboolean gb_freeship_model_is_file (GBytes *bytes);
gboolean gb_freeship_model_read (GbImport *import, GBytes *bytes, GError **error);

/* Gregg Carlson's Hulls (.hul). */
gboolean gb_carlson_is_text (const char *text);
gboolean gb_carlson_read (GbImport *import, const char *text, GError **error);
