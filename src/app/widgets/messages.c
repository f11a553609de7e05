#include "app/widgets/messages.h"

#include "app/widgets/host.h"
#include "base/error.h"

#define MOST_HEIGHT 260

struct _GbMessages
{
  AdwBin parent_instance;
  GtkScrolledWindow *scroller;
  char *shown; /* all the texts, to tell when nothing has changed */
};

G_DEFINE_FINAL_TYPE (GbMessages, gb_messages, ADW_TYPE_BIN)

static void
add_message (GbMessages *self, GtkWidget *list, const char *message, gboolean is_error)
{
  g_autofree char *text = gb_plain_words (GTK_WIDGET (self), message);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon =
      gtk_image_new_from_icon_name (is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_set_valign (icon, GTK_ALIGN_START);
  gtk_widget_add_css_class (icon, is_error ? "error" : "warning");
  gtk_widget_add_css_class (row, is_error ? "error-message" : "warning-message");
  gtk_box_append (GTK_BOX (row), icon);
  gtk_box_append (GTK_BOX (row), g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0,
                                               "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                                               PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL));
  gtk_box_append (GTK_BOX (list), row);
}

void
gb_messages_set (GbMessages *self, const GError *error, const GPtrArray *warnings)
{
  if (g_error_matches (error, GB_ERROR, GB_ERROR_CANCELLED))
    error = NULL;

  g_autoptr (GString) all = g_string_new (error ? error->message : "");
  for (guint i = 0; warnings && i < warnings->len; i++)
    g_string_append_printf (all, "\n%s", (const char *) warnings->pdata[i]);
  if (g_strcmp0 (all->str, self->shown) == 0)
    return;
  g_free (self->shown);
  self->shown = g_strdup (all->str);

  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
  if (error)
    add_message (self, list, error->message, TRUE);
  for (guint i = 0; warnings && i < warnings->len; i++)
    add_message (self, list, warnings->pdata[i], FALSE);
  gtk_scrolled_window_set_child (self->scroller, list);
  gtk_widget_set_visible (GTK_WIDGET (self->scroller), all->len > 0);
}

/* A scrolled window would give way to any neighbour that expands, so the room is asked for here. */
static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  GtkScrolledWindow *scroller = GB_MESSAGES (widget)->scroller;
  gtk_widget_measure (GTK_WIDGET (scroller), orientation, -1, minimum, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL || !gtk_widget_get_visible (GTK_WIDGET (scroller)))
    return;

  int wanted;
  gtk_widget_measure (gtk_scrolled_window_get_child (scroller), orientation, for_size, NULL,
                      &wanted, NULL, NULL);
  *natural = MAX (*minimum, MIN (wanted, MOST_HEIGHT));
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *scroller = GTK_WIDGET (GB_MESSAGES (widget)->scroller);
  if (gtk_widget_get_visible (scroller))
    gtk_widget_allocate (scroller, width, height, baseline, NULL);
}

static GtkSizeRequestMode
request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
gb_messages_finalize (GObject *object)
{
  g_free (GB_MESSAGES (object)->shown);
  G_OBJECT_CLASS (gb_messages_parent_class)->finalize (object);
}

static void
gb_messages_class_init (GbMessagesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_messages_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "messages");
}

static void
gb_messages_init (GbMessages *self)
{
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                 "visible", FALSE, "hexpand", FALSE, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->scroller));
  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (request_mode, measure, allocate));
}
