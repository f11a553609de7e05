#include "app/shape/hold-button.h"

#include "app/widgets/host.h"
#include "base/i18n.h"

static const struct
{
  const char *label, *target;
  gsize offset;
} holds[] = {
  { N_ ("Hold Displacement"), "vary.displacement", offsetof (GbHydrostatics, displacement) },
  { N_ ("Hold LCB"), "vary.lcb", offsetof (GbHydrostatics, lcb) },
  { N_ ("Hold Cp"), "vary.cp", offsetof (GbHydrostatics, cp) },
};

static guint
index_of (gpointer check)
{
  return GPOINTER_TO_UINT (g_object_get_data (check, "gb-hold"));
}

static gboolean
is_held (GbDocument *document, guint index)
{
  return gb_value_is_set (gb_design_get (gb_document_get_design (document), holds[index].target));
}

static void
on_changed (GbDocument *document, GtkCheckButton *check)
{
  gtk_check_button_set_active (check, is_held (document, index_of (check)));
}

static void
on_toggled (GtkCheckButton *check, GbDocument *document)
{
  guint index = index_of (check);
  gboolean wanted = gtk_check_button_get_active (check);
  const GbModel *model = gb_document_get_model (document);
  g_autoptr (GError) error = NULL;
  if (wanted == is_held (document, index) || !model)
    return;

  double now = G_STRUCT_MEMBER (double, &model->subject.hydro, holds[index].offset);
  if (!gb_document_set (document, holds[index].target, wanted ? GB_NUMBER (now) : GB_NO_VALUE,
                        &error))
    gb_toast (GTK_WIDGET (check), "%s", error->message);
  on_changed (document, check);
}

void
gb_hold_button_set_up (GtkMenuButton *button, GbDocument *document)
{
  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  for (guint i = 0; i < G_N_ELEMENTS (holds); i++)
    {
      GtkWidget *check = gtk_check_button_new_with_label (_ (holds[i].label));
      g_object_set_data (G_OBJECT (check), "gb-hold", GUINT_TO_POINTER (i));
      on_changed (document, GTK_CHECK_BUTTON (check));
      g_signal_connect_object (check, "toggled", G_CALLBACK (on_toggled), document, 0);
      g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), check, 0);
      gtk_box_append (GTK_BOX (list), check);
    }
  gtk_menu_button_set_popover (button, g_object_new (GTK_TYPE_POPOVER, "child", list, NULL));
}
