#include "app/widgets/invitation.h"

#include "app/widgets/accessible.h"

void
gb_invitation_clear (AdwStatusPage *page)
{
  adw_status_page_set_child (page,
                             g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                           "spacing", 8, "halign", GTK_ALIGN_CENTER, NULL));
}

static GtkWidget *
new_line (const char *text, const char *css_class)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                       "max-width-chars", 60, "css-classes", (const char *[]){ css_class, NULL },
                       NULL);
}

GtkWidget *
gb_invitation_add (AdwStatusPage *page, const char *title, const char *detail)
{
  GtkWidget *lines = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", lines, NULL);
  gtk_box_append (GTK_BOX (lines), new_line (title, "accent"));
  gtk_box_append (GTK_BOX (lines), new_line (detail, "detail"));
  gtk_widget_add_css_class (button, "offer");
  gb_accessible_name (button, title);
  gtk_box_append (GTK_BOX (adw_status_page_get_child (page)), button);
  return button;
}
