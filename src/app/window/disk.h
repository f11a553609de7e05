/* A document against its file, which another program may change at any time. */
#pragma once

#include "app/document.h"

/* Stands for what the file holds now; NULL if it cannot be read. Take it before reading the file,
 * so that a change in between counts as one. */
char *gb_disk_fingerprint (const char *path);

/* Whether the two paths name one file. Either may be NULL. */
gboolean gb_disk_same_file (const char *a, const char *b);

/* Whether the file holds something other than what the document last read or wrote. A file that has
 * gone has nothing to lose, and has not changed. */
gboolean gb_disk_has_changed (GbDocument *document);

/* Whether the document has, or had, a file that no longer holds what it saved there. */
gboolean gb_disk_has_lost (GbDocument *document);

/* Takes in what the file holds, as one step that can be undone. */
gboolean gb_disk_reload (GbDocument *document, GError **error);
