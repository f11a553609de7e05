#include "app/params/outline.h"

#include "app/params/grouping.h"
#include "app/params/item-edits.h"
#include "app/widgets/accessible.h"
#include "app/widgets/host.h"
#include "app/widgets/style.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/kinds.h"

#define ID_KEY "gb-id" /* of a row; the first row has none */

struct _GbOutline
{
  GtkBox parent_instance;
  GtkListBox *list;
  GtkViewport *viewport;
  GtkMenuButton *add;
  GtkWidget *more;

  GbDocument *document;
  char *page;
  char *listed; /* all that the rows say, to tell when they need making anew */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (GbOutline, gb_outline, GTK_TYPE_BOX)

static const GbItem *
item_named (GbOutline *self, const char *id)
{
  const GbItem *item =
      id ? gb_items_find (gb_document_get_design (self->document)->items, id) : NULL;
  return item && gb_kind_is_on_page (item->kind, self->page) ? item : NULL;
}

static const GbItem *
selected_item (GbOutline *self)
{
  return item_named (self, gb_document_get_selected (self->document));
}

static void
refuse (gpointer outline, const GError *error)
{
  if (error)
    gb_alert (outline, _ ("Cannot Make This Change"), error);
}

static void
on_switched (GtkCheckButton *check, GbOutline *self)
{
  GtkWidget *row = gtk_widget_get_ancestor (GTK_WIDGET (check), GTK_TYPE_LIST_BOX_ROW);
  const GbItem *item = item_named (self, g_object_get_data (G_OBJECT (row), ID_KEY));
  g_autoptr (GError) error = NULL;
  if (item && !self->updating)
    gb_item_edit_switch (self->document, item, gtk_check_button_get_active (check), &error);
  refuse (self, error);
}

static void
add_row (GbOutline *self, const GbItem *item, const char *name)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  gb_accessible_name (row, name);
  gtk_list_box_append (self->list, row);
  if (item)
    {
      g_autofree char *tip = g_strdup_printf (_ ("Use %s"), name);
      GtkWidget *check = gtk_check_button_new ();
      gb_accessible_tip (check, tip);
      g_signal_connect (check, "toggled", G_CALLBACK (on_switched), self);
      gtk_box_append (GTK_BOX (box), check);
      gb_style_set (row, "edit", item->kind->class == GB_ITEM_EDIT);
      g_object_set_data_full (G_OBJECT (row), ID_KEY, g_strdup (item->id), g_free);
      g_object_set_data (G_OBJECT (row), "check", check);
    }
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  if (item && !g_str_has_prefix (name, _ (item->kind->label)))
    gtk_box_append (GTK_BOX (box),
                    g_object_new (GTK_TYPE_LABEL, "label", _ (item->kind->label), "css-classes",
                                  (const char *[]){ "unit", NULL }, NULL));
}

/* The hull's edits, then each other item with its own. */
static GPtrArray *
items_in_order (GbOutline *self)
{
  const GbDesign *design = gb_document_get_design (self->document);
  GPtrArray *items = g_ptr_array_new ();
  for (guint i = 0; i <= design->items->len; i++)
    {
      const GbItem *head = i > 0 ? gb_design_item (design, i - 1) : NULL;
      if (head && (head->kind->class == GB_ITEM_EDIT || !item_named (self, head->id)))
        continue;
      if (head)
        g_ptr_array_add (items, (gpointer) head);
      for (guint k = 0; k < design->items->len; k++)
        {
          const GbItem *edit = gb_design_item (design, k);
          const GbItem *body = item_named (self, gb_item_edits (edit));
          if (edit->kind->class == GB_ITEM_EDIT && gb_kind_is_on_page (edit->kind, self->page)
              && (body && body->kind->class != GB_ITEM_EDIT ? body : NULL) == head)
            g_ptr_array_add (items, (gpointer) edit);
        }
    }
  return items;
}

/* Whether they were made anew. */
static gboolean
make_rows (GbOutline *self, const GPtrArray *items)
{
  g_autoptr (GString) listed = g_string_new (NULL);
  for (guint i = 0; i < items->len; i++)
    {
      g_autofree char *name = gb_item_name (items->pdata[i]);
      g_string_append_printf (listed, "%s %s\n", ((const GbItem *) items->pdata[i])->id, name);
    }
  if (g_strcmp0 (listed->str, self->listed) == 0)
    return FALSE;

  g_free (self->listed);
  self->listed = g_strdup (listed->str);
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->list, 0));)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  add_row (self, NULL, g_str_equal (self->page, "shape") ? _ ("Hull") : _ ("The whole vessel"));
  for (guint i = 0; i < items->len; i++)
    {
      g_autofree char *name = gb_item_name (items->pdata[i]);
      add_row (self, items->pdata[i], name);
    }
  return TRUE;
}

static gboolean
is_blamed (GbOutline *self, const GbItem *item)
{
  const GError *error = gb_document_get_error (self->document);
  for (const char *const *name = error ? gb_error_blamed (error) : NULL; name && *name; name++)
    if (gb_design_item_of (gb_document_get_design (self->document), *name, NULL) == item)
      return TRUE;
  return FALSE;
}

/* After the rows have been laid out. */
static gboolean
scroll_to_selection (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GbOutline *self = GB_OUTLINE (widget);
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);
  graphene_rect_t bounds;
  if (row && gtk_widget_get_height (GTK_WIDGET (row)) == 0)
    return G_SOURCE_CONTINUE;
  if (row && gtk_widget_compute_bounds (GTK_WIDGET (row), GTK_WIDGET (self->list), &bounds))
    gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->viewport)),
                               (double) bounds.origin.y,
                               (double) (bounds.origin.y + bounds.size.height));
  return G_SOURCE_REMOVE;
}

static void
update (GbOutline *self)
{
  static const char *const actions[] = { "item.rename", "item.duplicate", "item.move",
                                         "item.delete" };
  if (gb_document_in_gesture (self->document))
    return;

  g_autoptr (GPtrArray) items = items_in_order (self);
  const GbItem *selected = selected_item (self);
  gboolean focused = gtk_widget_get_focus_child (GTK_WIDGET (self->list)) != NULL;
  self->updating = TRUE;
  gboolean anew = make_rows (self, items);
  GtkListBoxRow *chosen = gtk_list_box_get_row_at_index (self->list, 0);
  for (guint i = 0; i < items->len; i++)
    {
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, (int) i + 1);
      gtk_check_button_set_active (g_object_get_data (G_OBJECT (row), "check"),
                                   gb_item_is_enabled (items->pdata[i]));
      gb_style_set (row, "off", !gb_item_is_enabled (items->pdata[i]));
      gb_style_set (row, "blamed", is_blamed (self, items->pdata[i]));
      chosen = items->pdata[i] == selected ? row : chosen;
    }
  if (chosen != gtk_list_box_get_selected_row (self->list))
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_selection, NULL, NULL);
  gtk_list_box_select_row (self->list, chosen);
  if (anew && focused)
    gtk_widget_grab_focus (GTK_WIDGET (chosen));
  self->updating = FALSE;

  gtk_widget_set_sensitive (self->more, selected != NULL);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), actions[i], selected != NULL);
}

static void
on_row_selected (GbOutline *self, GtkListBoxRow *row)
{
  if (row && !self->updating && self->document)
    gb_document_select (self->document, g_object_get_data (G_OBJECT (row), ID_KEY));
}

static void
on_renamed (GtkWidget *widget, const char *name)
{
  GbOutline *self = GB_OUTLINE (widget);
  g_autoptr (GError) error = NULL;
  if (selected_item (self))
    gb_item_edit_rename (self->document, selected_item (self), name, &error);
  refuse (self, error);
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *by)
{
  GbOutline *self = GB_OUTLINE (widget);
  const GbItem *item = selected_item (self);
  g_autofree char *name = item ? gb_item_name (item) : NULL;
  g_autoptr (GError) error = NULL;
  if (!item || gb_document_in_gesture (self->document))
    return;

  if (g_str_equal (action, "item.rename"))
    {
      g_autofree char *body =
          g_strdup_printf (_ ("Scripts and expressions still know it as “%s”."), item->id);
      gb_ask_name (widget, _ ("Rename"), body, name, _ ("_Rename"), on_renamed);
    }
  else if (g_str_equal (action, "item.duplicate"))
    gb_item_edit_duplicate (self->document, item, &error);
  else if (g_str_equal (action, "item.delete"))
    gb_item_edit_delete (self->document, item, &error);
  else if (!gb_item_edit_move (self->document, item, g_variant_get_int32 (by)))
    gtk_widget_error_bell (widget);
  refuse (self, error);
}

static void
on_row_activated (GbOutline *self)
{
  on_action (GTK_WIDGET (self), "item.rename", NULL);
}

static void
on_context_click (GbOutline *self, int n_press, double x, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (self->list, (int) y);
  if (row)
    gtk_list_box_select_row (self->list, row);
  if (row && selected_item (self))
    gtk_menu_button_popup (GTK_MENU_BUTTON (self->more));
}

/* The id of the body that a new edit would shape, or NULL for the hull. */
static const char *
edited_body (GbOutline *self)
{
  const GbItem *item = selected_item (self);
  if (item && item->kind->class == GB_ITEM_EDIT)
    return gb_item_edits (item);
  return item && item->kind->class == GB_ITEM_BODY ? item->id : NULL;
}

static void
on_kind_clicked (GtkButton *button, GbOutline *self)
{
  gtk_menu_button_popdown (self->add);
  gb_item_edit_add (self->document, g_object_get_data (G_OBJECT (button), "kind"),
                    edited_body (self), self, refuse);
}

static void
add_column (GbOutline *self, GtkBox *columns, GbItemClass class, const char *heading)
{
  GtkWidget *column = NULL;
  for (guint i = 0; i < gb_kind_count (); i++)
    {
      const GbKind *kind = gb_kind_at (i);
      if (kind->class != class || kind->standing || !gb_kind_is_on_page (kind, self->page))
        continue;
      if (!column)
        {
          column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
          gtk_box_append (GTK_BOX (column),
                          g_object_new (GTK_TYPE_LABEL, "label", heading, "xalign", 0.0, NULL));
          gtk_box_append (columns, column);
        }

      g_autofree char *name = g_strdup_printf (_ ("Add %s"), _ (kind->label));
      GtkWidget *button = g_object_new (
          GTK_TYPE_BUTTON, "has-frame", FALSE, "tooltip-text", _ (kind->help), "child",
          g_object_new (GTK_TYPE_LABEL, "label", _ (kind->label), "xalign", 0.0, NULL), NULL);
      gb_accessible_name (button, name);
      g_object_set_data (G_OBJECT (button), "kind", (gpointer) kind);
      g_signal_connect (button, "clicked", G_CALLBACK (on_kind_clicked), self);
      gtk_box_append (GTK_BOX (column), button);
    }
}

static void
offer_kinds (GtkMenuButton *button, gpointer data)
{
  GbOutline *self = data;
  const GbItem *body = item_named (self, edited_body (self));
  g_autofree char *name = body ? gb_item_name (body) : NULL;
  g_autofree char *edits =
      body ? g_strdup_printf (_ ("Edits of %s"), name) : g_strdup (_ ("Edits of the hull"));
  GtkBox *columns = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10));
  gtk_widget_add_css_class (GTK_WIDGET (columns), "kinds");
  add_column (self, columns, GB_ITEM_BODY, _ ("Bodies"));
  add_column (self, columns, GB_ITEM_EDIT, edits);
  add_column (self, columns, GB_ITEM_LOAD, _ ("Loads"));
  gtk_menu_button_set_popover (button, g_object_new (GTK_TYPE_POPOVER, "child", columns, NULL));
}

GtkWidget *
gb_outline_new (GbDocument *document, const char *page)
{
  static const char *const signals[] = { "changed", "built", "selected" };

  GbOutline *self = g_object_new (GB_TYPE_OUTLINE, NULL);
  self->document = g_object_ref (document);
  self->page = g_strdup (page);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (document, signals[i], G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}

static void
gb_outline_dispose (GObject *object)
{
  GbOutline *self = GB_OUTLINE (object);
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  g_clear_pointer (&self->page, g_free);
  g_clear_pointer (&self->listed, g_free);
  G_OBJECT_CLASS (gb_outline_parent_class)->dispose (object);
}

static void
gb_outline_class_init (GbOutlineClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_outline_dispose;
  gtk_widget_class_set_css_name (widget, "outline");

  gtk_widget_class_install_action (widget, "item.rename", NULL, on_action);
  gtk_widget_class_install_action (widget, "item.duplicate", NULL, on_action);
  gtk_widget_class_install_action (widget, "item.delete", NULL, on_action);
  gtk_widget_class_install_action (widget, "item.move", "i", on_action);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_Delete, 0, "item.delete", NULL);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_d, GDK_CONTROL_MASK, "item.duplicate", NULL);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_Up, GDK_ALT_MASK, "item.move", "i", -1);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_Down, GDK_ALT_MASK, "item.move", "i", 1);

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/outline.ui");
  gtk_widget_class_bind_template_child (widget, GbOutline, list);
  gtk_widget_class_bind_template_child (widget, GbOutline, viewport);
  gtk_widget_class_bind_template_child (widget, GbOutline, add);
  gtk_widget_class_bind_template_child (widget, GbOutline, more);
  gtk_widget_class_bind_template_callback (widget, on_row_selected);
  gtk_widget_class_bind_template_callback (widget, on_row_activated);
  gtk_widget_class_bind_template_callback (widget, on_context_click);
}

static void
gb_outline_init (GbOutline *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->add, offer_kinds, self, NULL);
}
