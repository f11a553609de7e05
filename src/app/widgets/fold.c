#include "app/widgets/fold.h"

#include "app/widgets/accessible.h"

struct _GbFold
{
  AdwBin parent_instance;
  GtkToggleButton *button;
  GtkLabel *label;
  GtkImage *arrow;
  GtkWidget *alarm;
};

G_DEFINE_FINAL_TYPE (GbFold, gb_fold, ADW_TYPE_BIN)

static guint toggled_signal;

static void
on_toggled (GbFold *self)
{
  gtk_image_set_from_icon_name (self->arrow,
                                gb_fold_is_open (self) ? "pan-down-symbolic" : "pan-end-symbolic");
  g_signal_emit (self, toggled_signal, 0);
}

GbFold *
gb_fold_new (const char *title, gboolean open)
{
  GbFold *self = g_object_new (GB_TYPE_FOLD, NULL);
  gtk_label_set_label (self->label, title);
  gb_accessible_name (self->button, title);
  gtk_toggle_button_set_active (self->button, open);
  return self;
}

gboolean
gb_fold_is_open (GbFold *self)
{
  return gtk_toggle_button_get_active (self->button);
}

void
gb_fold_set_alarm (GbFold *self, gboolean alarm)
{
  gtk_widget_set_visible (self->alarm, alarm);
}

static void
gb_fold_class_init (GbFoldClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  toggled_signal = g_signal_new ("toggled", GB_TYPE_FOLD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/fold.ui");
  gtk_widget_class_bind_template_child (widget_class, GbFold, button);
  gtk_widget_class_bind_template_child (widget_class, GbFold, label);
  gtk_widget_class_bind_template_child (widget_class, GbFold, arrow);
  gtk_widget_class_bind_template_child (widget_class, GbFold, alarm);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
}

static void
gb_fold_init (GbFold *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
