/* What an empty page offers: first runs that start with one click. */
#pragma once

#include <adwaita.h>

/* Takes the last offers off `page`. */
void gb_invitation_clear (AdwStatusPage *page);

/* Adds a button, whose "clicked" the caller connects to. */
GtkWidget *gb_invitation_add (AdwStatusPage *page, const char *title, const char *detail);
