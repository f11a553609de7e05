#include "app/widgets/table-view.h"

#include "app/widgets/accessible.h"
#include "app/widgets/host.h"
#include "app/widgets/readout.h"
#include "base/i18n.h"

/* The list's items stand only for row numbers. Cells on the screen are refilled in place, which
 * keeps the selection and the focus, and is quick enough for a drag. */
struct _GbTableView
{
  AdwBin parent_instance;
  GtkColumnView *view;
  GtkPopover *menu;
  GtkStringList *items;
  GtkSelectionModel *selection;
  GPtrArray *bound; /* GtkListItem: the cells that have a row */

  GbTable *table;
  GbUnits units;
  guint first_editable;
  gboolean quiet;
};

G_DEFINE_FINAL_TYPE (GbTableView, gb_table_view, ADW_TYPE_BIN)

enum
{
  ROW_SELECTED,
  ROW_ACTIVATED,
  EDITED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* Factories and their cells carry their column's number. */
static guint
column_of (gpointer object)
{
  return GPOINTER_TO_UINT (g_object_get_data (object, "column"));
}

static char *
cell_text (GbTableView *self, GtkListItem *item)
{
  guint row = gtk_list_item_get_position (item);
  if (!self->table || row >= gb_table_n_rows (self->table))
    return NULL;
  return gb_table_format (self->table, row, column_of (item), self->units);
}

static void
fill_cell (GbTableView *self, GtkListItem *item)
{
  GtkWidget *cell = gtk_list_item_get_child (item);
  g_autofree char *text = cell_text (self, item);
  if (!text)
    return;

  if (!GTK_IS_EDITABLE (cell))
    {
      if (gb_readout_set (cell, text))
        gb_accessible_name (cell, text);
      return;
    }

  g_autofree char *name =
      g_strdup_printf (_ ("%s, row %u"), gb_table_column (self->table, column_of (item))->label,
                       gtk_list_item_get_position (item) + 1);
  gb_accessible_name (cell, name);
  if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (cell)), text))
    gtk_editable_set_text (GTK_EDITABLE (cell), text);
}

static void
on_cell_edited (GtkListItem *item)
{
  GtkWidget *cell = gtk_list_item_get_child (item);
  GbTableView *self = (GbTableView *) gtk_widget_get_ancestor (cell, GB_TYPE_TABLE_VIEW);
  g_autofree char *shown = self && !self->quiet ? cell_text (self, item) : NULL;
  g_autofree char *typed = g_strdup (gtk_editable_get_text (GTK_EDITABLE (cell)));
  if (!shown || g_str_equal (shown, typed))
    return;

  fill_cell (self, item);
  g_signal_emit (self, signals[EDITED], 0, gtk_list_item_get_position (item), column_of (item),
                 typed);
}

static GtkWidget *
new_editable_cell (GtkListItem *item, float xalign)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6, "xalign",
                                   (double) xalign, "has-frame", FALSE, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  g_signal_connect_object (entry, "activate", G_CALLBACK (on_cell_edited), item, G_CONNECT_SWAPPED);
  g_signal_connect_object (focus, "leave", G_CALLBACK (on_cell_edited), item, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (entry, focus);
  return entry;
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, GbTableView *self)
{
  guint column = column_of (factory);
  float xalign = gb_table_column (self->table, column)->quantity == GB_TEXT ? 0 : 1;
  g_object_set_data (G_OBJECT (item), "column", GUINT_TO_POINTER (column));
  gtk_list_item_set_child (item, column >= self->first_editable ? new_editable_cell (item, xalign)
                                                                : gb_readout_new (xalign));
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item, GbTableView *self)
{
  g_ptr_array_add (self->bound, item);
  fill_cell (self, item);
}

static void
on_unbind (GtkListItemFactory *factory, GtkListItem *item, GbTableView *self)
{
  g_ptr_array_remove_fast (self->bound, item);
}

static void
add_column (GbTableView *self, guint index)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_object_set_data (G_OBJECT (factory), "column", GUINT_TO_POINTER (index));
  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), self);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), self);
  g_signal_connect (factory, "unbind", G_CALLBACK (on_unbind), self);

  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (NULL, factory);
  gtk_column_view_column_set_expand (column, TRUE);
  gtk_column_view_append_column (self->view, column);
}

/* The unit goes under the label, which keeps the columns narrow. */
static void
set_headings (GbTableView *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);
  GtkWidget *title =
      gtk_widget_get_first_child (gtk_widget_get_first_child (GTK_WIDGET (self->view)));
  for (guint i = 0; i < g_list_model_get_n_items (columns); i++)
    {
      const GbColumn *column = gb_table_column (self->table, i);
      const char *symbol = gb_unit_of (column->quantity, self->units).symbol;
      g_autofree char *heading = g_strjoin (*symbol ? "\n" : "", column->label, symbol, NULL);
      g_autoptr (GtkColumnViewColumn) shown = g_list_model_get_item (columns, i);
      char *own_unit =
          !*symbol && g_str_has_suffix (heading, ")") ? g_strrstr (heading, " (") : NULL;
      if (own_unit)
        *own_unit = '\n';
      gtk_column_view_column_set_title (shown, heading);

      /* GTK has no call to set a heading over its figures. */
      GtkWidget *box = title ? gtk_widget_get_first_child (title) : NULL;
      GtkWidget *label = box ? gtk_widget_get_first_child (box) : NULL;
      if (GTK_IS_LABEL (label) && column->quantity != GB_TEXT)
        {
          gtk_widget_set_halign (box, GTK_ALIGN_END);
          gtk_label_set_justify (GTK_LABEL (label), GTK_JUSTIFY_RIGHT);
        }
      title = title ? gtk_widget_get_next_sibling (title) : NULL;
    }
}

static gboolean
same_columns (const GbTable *a, const GbTable *b)
{
  gboolean same = a && b && gb_table_n_columns (a) == gb_table_n_columns (b);
  for (guint i = 0; same && i < gb_table_n_columns (a); i++)
    same = gb_table_column (a, i)->quantity == gb_table_column (b, i)->quantity;
  return same;
}

static void
set_n_rows (GbTableView *self, guint n)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (self->items));
  g_autofree const char **added = g_new0 (const char *, n + 1);
  for (guint i = old; i < n; i++)
    added[i - old] = "";
  if (n != old)
    gtk_string_list_splice (self->items, MIN (n, old), old - MIN (n, old), added);
}

static void
remove_columns (GbTableView *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);
  set_n_rows (self, 0);
  while (g_list_model_get_n_items (columns) > 0)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, 0);
      gtk_column_view_remove_column (self->view, column);
    }
}

void
gb_table_view_set_table (GbTableView *self, GbTable *table, GbUnits units)
{
  gboolean same = same_columns (self->table, table);
  self->quiet = TRUE;
  if (!same)
    remove_columns (self);

  g_clear_pointer (&self->table, gb_table_free);
  self->table = table;
  self->units = units;
  for (guint i = 0; table && !same && i < gb_table_n_columns (table); i++)
    add_column (self, i);
  if (table)
    {
      set_headings (self);
      set_n_rows (self, gb_table_n_rows (table));
      const char *name = table->title ? table->title : _ ("Table");
      gb_accessible_name (self->view, name);
      gb_accessible_name (gtk_widget_get_last_child (GTK_WIDGET (self->view)), name);
    }
  for (guint i = 0; i < self->bound->len; i++)
    fill_cell (self, self->bound->pdata[i]);
  self->quiet = FALSE;
}

const GbTable *
gb_table_view_get_table (GbTableView *self)
{
  return self->table;
}

void
gb_table_view_set_editable (GbTableView *self, guint first)
{
  self->first_editable = first;
  gtk_widget_add_css_class (GTK_WIDGET (self), "editable");
}

void
gb_table_view_select (GbTableView *self, guint row)
{
  self->quiet = TRUE;
  gtk_selection_model_select_item (self->selection, row, TRUE);
  self->quiet = FALSE;
}

/* A tab or a new line inside a cell would shift the cells after it. */
static void
append_cell (GString *text, char *cell, gboolean last)
{
  g_string_append (text, g_strdelimit (cell, "\t\r\n", ' '));
  g_string_append_c (text, last ? '\n' : '\t');
  g_free (cell);
}

/* All the rows if `rows` is NULL. */
static void
copy_rows (GbTableView *self, const GtkBitset *rows)
{
  if (!self->table)
    return;

  g_autoptr (GString) text = g_string_new (NULL);
  guint n_columns = gb_table_n_columns (self->table);
  guint n = 0;
  for (guint column = 0; column < n_columns; column++)
    append_cell (text, gb_table_heading (self->table, column, self->units),
                 column + 1 == n_columns);
  for (guint row = 0; row < gb_table_n_rows (self->table); row++)
    if (!rows || gtk_bitset_contains (rows, row))
      {
        for (guint column = 0; column < n_columns; column++)
          append_cell (text, gb_table_format (self->table, row, column, self->units),
                       column + 1 == n_columns);
        n++;
      }

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text->str);
  gb_toast (GTK_WIDGET (self), ngettext ("Copied %u row", "Copied %u rows", n), n);
}

void
gb_table_view_copy (GbTableView *self)
{
  copy_rows (self, NULL);
}

static void
copy_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GbTableView *self = GB_TABLE_VIEW (widget);
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  copy_rows (self,
             g_str_equal (name, "table.copy") && gtk_bitset_get_size (rows) > 1 ? rows : NULL);
}

static void
on_selection_changed (GbTableView *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  if (!self->quiet && gtk_bitset_get_size (rows) == 1)
    g_signal_emit (self, signals[ROW_SELECTED], 0, gtk_bitset_get_minimum (rows));
}

static void
on_activate (GbTableView *self, guint row)
{
  g_signal_emit (self, signals[ROW_ACTIVATED], 0, row);
}

static void
on_menu_pressed (GbTableView *self, int n_press, double x, double y)
{
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static void
gb_table_view_dispose (GObject *object)
{
  GbTableView *self = GB_TABLE_VIEW (object);
  self->quiet = TRUE;
  if (self->menu)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->menu)));
  G_OBJECT_CLASS (gb_table_view_parent_class)->dispose (object);
}

static void
gb_table_view_finalize (GObject *object)
{
  GbTableView *self = GB_TABLE_VIEW (object);
  g_clear_pointer (&self->table, gb_table_free);
  g_ptr_array_unref (self->bound);
  G_OBJECT_CLASS (gb_table_view_parent_class)->finalize (object);
}

static void
gb_table_view_class_init (GbTableViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_table_view_dispose;
  G_OBJECT_CLASS (class)->finalize = gb_table_view_finalize;

  signals[ROW_SELECTED] = g_signal_new ("row-selected", GB_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[ROW_ACTIVATED] = g_signal_new ("row-activated", GB_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[EDITED] = g_signal_new ("edited", GB_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_STRING);

  gtk_widget_class_install_action (widget_class, "table.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "table.copy-all", NULL, copy_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy",
                                       NULL);

  gtk_widget_class_set_css_name (widget_class, "tableview");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/table-view.ui");
  gtk_widget_class_bind_template_child (widget_class, GbTableView, view);
  gtk_widget_class_bind_template_child (widget_class, GbTableView, menu);
  gtk_widget_class_bind_template_child (widget_class, GbTableView, items);
  gtk_widget_class_bind_template_child (widget_class, GbTableView, selection);
  gtk_widget_class_bind_template_callback (widget_class, on_selection_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_menu_pressed);
}

static void
gb_table_view_init (GbTableView *self)
{
  self->bound = g_ptr_array_new ();
  self->first_editable = G_MAXUINT;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->menu), GTK_WIDGET (self));
}
