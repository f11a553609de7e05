#include "app/window/history-list.h"

#include "base/i18n.h"

struct _GbHistoryList
{
  GtkPopover parent_instance;
  GtkListView *view;
  GtkStringList *steps;
  GtkSingleSelection *selection;
  GbDocument *document;
};

G_DEFINE_FINAL_TYPE (GbHistoryList, gb_history_list, GTK_TYPE_POPOVER)

/* Rows count from the newest step, and positions from the oldest. */
static guint
reverse (GbHistoryList *self, guint index)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->steps)) - 1 - index;
}

static void
on_selected (GbHistoryList *self)
{
  if (self->document)
    gb_document_go_to (self->document,
                       reverse (self, gtk_single_selection_get_selected (self->selection)));
}

static void
on_bind (GbHistoryList *self, GtkListItem *item)
{
  const char *text = gtk_string_object_get_string (gtk_list_item_get_item (item));
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0,
                                               "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL));
}

GtkWidget *
gb_history_list_new (GbDocument *document)
{
  GbHistoryList *self = g_object_new (GB_TYPE_HISTORY_LIST, NULL);
  const GbHistory *history = gb_document_get_history (document);
  for (guint i = gb_history_length (history); i-- > 0;)
    gtk_string_list_append (self->steps, gb_history_label (history, i));
  gtk_string_list_append (self->steps, _ ("As Opened"));

  gtk_single_selection_set_selected (self->selection,
                                     reverse (self, gb_history_position (history)));
  g_set_weak_pointer (&self->document, document);
  return GTK_WIDGET (self);
}

/* The arrow keys then start from the present step. */
static void
gb_history_list_show (GtkWidget *widget)
{
  GbHistoryList *self = GB_HISTORY_LIST (widget);
  GTK_WIDGET_CLASS (gb_history_list_parent_class)->show (widget);

  guint row = gtk_single_selection_get_selected (self->selection);
  gtk_widget_activate_action (GTK_WIDGET (self->view), "list.scroll-to-item", "u", row);
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->view)); child;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_state_flags (child) & GTK_STATE_FLAG_SELECTED)
      gtk_widget_grab_focus (child);
}

static void
gb_history_list_dispose (GObject *object)
{
  g_clear_weak_pointer (&GB_HISTORY_LIST (object)->document);
  G_OBJECT_CLASS (gb_history_list_parent_class)->dispose (object);
}

static void
gb_history_list_class_init (GbHistoryListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_history_list_dispose;
  widget_class->show = gb_history_list_show;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/history-list.ui");
  gtk_widget_class_bind_template_child (widget_class, GbHistoryList, view);
  gtk_widget_class_bind_template_child (widget_class, GbHistoryList, steps);
  gtk_widget_class_bind_template_child (widget_class, GbHistoryList, selection);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
gb_history_list_init (GbHistoryList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
