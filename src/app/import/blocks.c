#include "app/import/blocks.h"

#include "app/widgets/accessible.h"
#include "base/i18n.h"
#include "formats/import/sheet/roles.h"

#define MOST_ROWS 40

typedef struct
{
  GtkWidget *row, *label, *list;
  GbText range;
} Row;

/* Rows are used again, so that the one under the user's hand keeps the keyboard. */
struct _GbBlocks
{
  GtkBox parent_instance;
  Row rows[MOST_ROWS];
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (GbBlocks, gb_blocks, GTK_TYPE_BOX)

static guint assigned_signal;

static void
on_selected (GtkDropDown *list, GParamSpec *property, GbBlocks *self)
{
  for (const Row *row = self->rows; !self->updating && row < self->rows + MOST_ROWS; row++)
    if (row->list == GTK_WIDGET (list))
      {
        g_autofree char *assignment = g_strconcat (
            row->range.text, "=", gb_cell_roles[gtk_drop_down_get_selected (list)].name, NULL);
        g_signal_emit (self, assigned_signal, 0, assignment);
      }
}

static void
add_row (GbBlocks *self, Row *row)
{
  GtkStringList *labels = gtk_string_list_new (NULL);
  for (const GbChoice *role = gb_cell_roles; role->name; role++)
    gtk_string_list_append (labels, _ (role->label));
  row->row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  row->label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL);
  row->list = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
  gtk_widget_set_size_request (row->list, 220, -1);
  g_signal_connect (row->list, "notify::selected", G_CALLBACK (on_selected), self);
  gtk_box_append (GTK_BOX (row->row), row->label);
  gtk_box_append (GTK_BOX (row->row), row->list);
  gtk_box_append (GTK_BOX (self), row->row);
}

static int
compare_blocks (gconstpointer a, gconstpointer b)
{
  const GbCellBlock *first = a;
  const GbCellBlock *second = b;
  gboolean beside = first->top <= second->bottom && second->top <= first->bottom;
  return beside ? (int) first->left - (int) second->left : (int) first->top - (int) second->top;
}

void
gb_blocks_show (GbBlocks *self, const GArray *blocks)
{
  g_autoptr (GArray) sorted = g_array_copy ((GArray *) blocks);
  g_array_sort (sorted, compare_blocks);
  self->updating = TRUE;
  for (guint i = 0; i < MOST_ROWS; i++)
    {
      Row *row = &self->rows[i];
      if (!row->row && i < sorted->len)
        add_row (self, row);
      if (row->row)
        gtk_widget_set_visible (row->row, i < sorted->len);
      if (i >= sorted->len)
        continue;

      const GbCellBlock *block = &g_array_index (sorted, GbCellBlock, i);
      row->range = gb_cell_block_name (block);
      g_autofree char *name = g_strdup_printf (_ ("Cells %s"), row->range.text);
      gtk_label_set_text (GTK_LABEL (row->label), name);
      gb_accessible_name (row->list, name);
      gtk_drop_down_set_selected (GTK_DROP_DOWN (row->list), block->role);
    }
  self->updating = FALSE;
}

static void
gb_blocks_class_init (GbBlocksClass *class)
{
  assigned_signal = g_signal_new ("assigned", GB_TYPE_BLOCKS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
gb_blocks_init (GbBlocks *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, "margin-start", 12,
                "margin-end", 12, "margin-top", 6, "margin-bottom", 6, NULL);
}
