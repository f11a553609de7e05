#include "app/params/name-picker.h"

#include "analysis/analysis.h"
#include "base/i18n.h"

struct _GbNamePicker
{
  GtkPopover parent_instance;
  GtkEditable *search;
  GtkListView *list;

  GListStore *all; /* GtkStringObject: a label, with the data below */
  GtkFilter *filter;
  GtkSingleSelection *selection;
};

G_DEFINE_FINAL_TYPE (GbNamePicker, gb_name_picker, GTK_TYPE_POPOVER)

static guint picked_signal;

static void
add_name (GbNamePicker *self, const char *name, const char *label, const char *group,
          const char *help)
{
  g_autoptr (GObject) entry = G_OBJECT (gtk_string_object_new (label));
  g_object_set_data_full (entry, "name", g_strdup (name), g_free);
  g_object_set_data_full (entry, "group", g_strdup (group), g_free);
  g_object_set_data_full (entry, "help", g_strdup (help ? _ (help) : label), g_free);
  g_list_store_append (self->all, entry);
}

/* Details, such as a regression's coefficients, come last. */
static void
add_results (GbNamePicker *self, gboolean details)
{
  for (guint i = 0; i < gb_analysis_count (); i++)
    for (const GbResultGroup *const *group = gb_analysis_at (i)->results; *group; group++)
      for (guint k = 0; (*group)->details == details && k < (*group)->n_results; k++)
        {
          const GbResult *result = &(*group)->results[k];
          add_name (self, result->name, _ (result->label), _ ((*group)->label), result->help);
        }
}

static void
add_params (GbNamePicker *self, const GbSchema *schema, gboolean hidden_by_results)
{
  for (guint i = 0; i < gb_schema_n_groups (schema); i++)
    {
      const GbParamGroup *group = gb_schema_group (schema, i);
      for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
        if (param->quantity != GB_CHOICE && param->quantity != GB_TEXT
            && !(hidden_by_results && gb_analysis_find_result (param->name, NULL)))
          add_name (self, param->name, _ (param->label), group->item ? "" : _ (group->label),
                    param->help);
    }
}

static gboolean
matches (gpointer entry, gpointer search)
{
  g_autofree char *text =
      g_strjoin (" ", gtk_string_object_get_string (entry), g_object_get_data (entry, "group"),
                 g_object_get_data (entry, "name"), NULL);
  return g_str_match_string (gtk_editable_get_text (search), text, TRUE);
}

static void
select_at (GbNamePicker *self, guint position)
{
  if (position >= g_list_model_get_n_items (G_LIST_MODEL (self->selection)))
    return;
  gtk_single_selection_set_selected (self->selection, position);
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", position);
}

/* A label that is typed in full is what is meant, wherever it stands. */
static void
on_search_changed (GbNamePicker *self)
{
  g_autofree char *typed = g_utf8_casefold (gtk_editable_get_text (self->search), -1);
  guint position = 0;
  gtk_filter_changed (self->filter, GTK_FILTER_CHANGE_DIFFERENT);
  for (guint i = g_list_model_get_n_items (G_LIST_MODEL (self->selection)); i-- > 0;)
    {
      g_autoptr (GtkStringObject) entry = g_list_model_get_item (G_LIST_MODEL (self->selection), i);
      g_autofree char *label = g_utf8_casefold (gtk_string_object_get_string (entry), -1);
      position = g_str_equal (label, typed) ? i : position;
    }
  select_at (self, position);
}

static void
on_activated (GbNamePicker *self, guint position)
{
  g_autoptr (GObject) entry = g_list_model_get_item (G_LIST_MODEL (self->selection), position);
  g_autoptr (GbNamePicker) held = g_object_ref (self);
  if (!entry)
    return;
  gtk_popover_popdown (GTK_POPOVER (held));
  g_signal_emit (held, picked_signal, 0, g_object_get_data (entry, "name"));
}

static gboolean
on_key (GbNamePicker *self, guint key)
{
  guint position = gtk_single_selection_get_selected (self->selection);
  if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    select_at (self, key == GDK_KEY_Down ? position + 1 : position - 1);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    on_activated (self, position);
  else if (key == GDK_KEY_Escape)
    gtk_popover_popdown (GTK_POPOVER (self));
  else
    return FALSE;
  return TRUE;
}

static void
bind_row (GtkListItemFactory *factory, GtkListItem *item)
{
  GObject *entry = gtk_list_item_get_item (item);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  gtk_widget_set_tooltip_text (box, g_object_get_data (entry, "help"));
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label",
                                gtk_string_object_get_string (GTK_STRING_OBJECT (entry)), "xalign",
                                0.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", g_object_get_data (entry, "group"),
                                "ellipsize", PANGO_ELLIPSIZE_END, "css-classes",
                                (const char *[]){ "unit", NULL }, NULL));
  gtk_list_item_set_child (item, box);
}

GtkWidget *
gb_name_picker_new (const GbSchema *schema, gboolean only_params)
{
  GbNamePicker *self = g_object_new (GB_TYPE_NAME_PICKER, NULL);
  if (!only_params)
    add_results (self, FALSE);
  add_params (self, schema, !only_params);
  if (!only_params)
    add_results (self, TRUE);
  gtk_list_view_set_model (self->list, GTK_SELECTION_MODEL (self->selection));
  return GTK_WIDGET (self);
}

static void
gb_name_picker_finalize (GObject *object)
{
  g_object_unref (GB_NAME_PICKER (object)->selection);
  G_OBJECT_CLASS (gb_name_picker_parent_class)->finalize (object);
}

static void
gb_name_picker_class_init (GbNamePickerClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_name_picker_finalize;
  picked_signal = g_signal_new ("picked", GB_TYPE_NAME_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/name-picker.ui");
  gtk_widget_class_bind_template_child (widget, GbNamePicker, search);
  gtk_widget_class_bind_template_child (widget, GbNamePicker, list);
  gtk_widget_class_bind_template_callback (widget, on_search_changed);
  gtk_widget_class_bind_template_callback (widget, on_activated);
  gtk_widget_class_bind_template_callback (widget, on_key);
  gtk_widget_class_bind_template_callback (widget, bind_row);
}

/* The selection owns the models under it. */
static void
gb_name_picker_init (GbNamePicker *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->all = g_list_store_new (GTK_TYPE_STRING_OBJECT);
  self->filter = GTK_FILTER (gtk_custom_filter_new (matches, self->search, NULL));
  self->selection = gtk_single_selection_new (
      G_LIST_MODEL (gtk_filter_list_model_new (G_LIST_MODEL (self->all), self->filter)));
}
