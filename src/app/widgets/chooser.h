/* Asks for a file, in the desktop's own chooser. */
#pragma once

#include <gtk/gtk.h>

/* A list of kinds is static, and ends with a NULL label. */
typedef struct
{
  const char *label;      /* marked with N_() */
  const char *extensions; /* space-separated, such as ".png .jpg"; NULL for any file */
} GbFileKind;

/* Given the widget that asked. It is not called if the user cancels, or the widget is gone. */
typedef void (*GbChosen) (gpointer widget, const char *path);

/* `name` is the suggested name, with its extension. A name that is typed without an extension of
 * any of the `kinds` gets that of the chosen kind; in a sandbox the user is asked to confirm that.
 */
void gb_choose_save (gpointer widget, const char *title, const char *name, const GbFileKind *kinds,
                     GbChosen chosen);
void gb_choose_open (gpointer widget, const char *title, const GbFileKind *kinds, GbChosen chosen);
