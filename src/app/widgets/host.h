/* What a widget may ask of the main window that it is in, or whose dialog it is in. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* Hands a main window the design that one of its dialogs has made; it refers to the design. */
typedef void (*GbAdopt) (GtkWindow *window, GbDesign *design);

/* Each is borrowed, and NULL if the widget is in no main window. */
GtkWindow *gb_main_window_of (GtkWidget *widget);
GbDocument *gb_document_of (GtkWidget *widget);

/* A message of the core for the screen: names of parameters in brackets become their labels. */
char *gb_plain_words (GtkWidget *widget, const char *message);

/* A passing note. */
void gb_toast (GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* A failure that the user must see, in a dialog. */
void gb_alert (GtkWidget *widget, const char *heading, const GError *error);

/* Asks for a name in a dialog whose button says `verb`. `named` is not called if the user cancels,
 * or the widget is gone. */
typedef void (*GbNamed) (GtkWidget *widget, const char *name);
void gb_ask_name (GtkWidget *widget, const char *heading, const char *body, const char *name,
                  const char *verb, GbNamed named);
