/* Runs garboard-cad, which holds OpenCASCADE, on files in a folder of its own. */
#pragma once

#include <glib.h>

typedef struct GbCadHelper GbCadHelper;

/* Fails, saying what to install, if the program is absent. */
GbCadHelper *gb_cad_helper_new (GError **error);

/* Removes the folder, and all that is in it. */
void gb_cad_helper_free (GbCadHelper *helper);

char *gb_cad_helper_path (const GbCadHelper *helper, const char *name);

/* Files are named in the `arguments` without their folder. A crash is an error, and so is a run
 * that outlasts its time, which is stopped. */
gboolean gb_cad_helper_run (const GbCadHelper *helper, const char *const *arguments,
                            GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCadHelper, gb_cad_helper_free)
