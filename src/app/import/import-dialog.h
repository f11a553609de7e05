/* Shows a file as it is understood, and asks what it leaves open. */
#pragma once

#include "app/widgets/host.h"

#include <adwaita.h>

#define GB_TYPE_IMPORT_DIALOG (gb_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (GbImportDialog, gb_import_dialog, GB, IMPORT_DIALOG, AdwWindow)

/* For a file that is not a design, or else (`path` is NULL) for pasted `text`. When the user
 * accepts, it calls `adopt`. */
void gb_import_dialog_show (GtkWindow *parent, const char *path, const char *text, GbAdopt adopt);
