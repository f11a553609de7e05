#include "app/offsets/offsets-page.h"

#include "app/export/export-dialog.h"
#include "app/export/export-task.h"
#include "app/import/offsets-editor.h"
#include "app/offsets/line-drag.h"
#include "app/params/param-panel.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "formats/export/offsets.h"
#include "formats/table-file.h"

struct _GbOffsetsPage
{
  GbPage parent_instance;
  GtkBox *tabs;
  GtkToggleButton *imported;
  GtkStack *stack;
  GbTableView *table;
  GbDrawingView *plan;
  GbMessages *messages;
  GtkLabel *note;
  GbJobBar *bar;

  GtkToggleButton *buttons[GB_N_OFFSET_TABLES];
  GbOffsetTable part;
  GbOffsetTables *offsets; /* NULL before the first, and after a refusal */
  GbLayout layout;
  GbLineDrag drag;
  GbLines *dragged; /* the lines that it began on, or NULL */
  gboolean moved;
  GbJob *job;
};

G_DEFINE_FINAL_TYPE (GbOffsetsPage, gb_offsets_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_offsets = { "offsets", N_ ("Offsets"), gb_offsets_page_get_type };

static const struct
{
  const char *tab, *note;
} parts[GB_N_OFFSET_TABLES] = {
  [GB_TABLE_PARTICULARS] = { N_ ("Particulars"),
                             N_ ("What the tables are measured in, from and to") },
  [GB_TABLE_HALF_BREADTHS] = { N_ ("Half-breadths"), N_ ("Out from the centreline") },
  [GB_TABLE_HEIGHTS] = { N_ ("Heights"), N_ ("Up from the baseline") },
  [GB_TABLE_CROSSINGS] = { N_ ("Crossings"), N_ ("Where a buttock meets a station again, above its "
                                                 "lowest crossing") },
  [GB_TABLE_CONTOURS] = { N_ ("Contours"), N_ ("The stem and the stern, on the centreline") },
  [GB_TABLE_FLATS] = { N_ ("Flats"), N_ ("The edges of the flats of bottom and side") },
  [GB_TABLE_INNER] = { N_ ("Inner"), N_ ("Out from the centreline, to the tunnel side") },
  [GB_TABLE_DIAGONALS] = { N_ ("Diagonals"), N_ ("Along each diagonal from its upper end") },
  [GB_TABLE_PROFILE] = { N_ ("Profile"), N_ ("Where each line ends, aft and forward") },
  [GB_TABLE_CHINES] = { N_ ("Chines"), N_ ("Keel, each chine and the edge of the deck") },
  [GB_TABLE_DEADRISE] = { N_ ("Deadrise"), N_ ("Of the bottom, from the horizontal") },
  [GB_TABLE_SECTIONS] = { N_ ("Sections"), N_ ("Points round each station, from the keel up") },
};

static void
show_table (GbOffsetsPage *self)
{
  GbUnits units = self->offsets ? self->offsets->units : (GbUnits){ 0 };
  const GbTable *table = self->offsets ? self->offsets->tables[self->part] : NULL;
  units.local = TRUE;
  gb_table_view_set_table (self->table, table ? gb_table_copy (table) : NULL, units);
  gtk_label_set_text (self->note, _ (parts[self->part].note));
  gb_drawing_view_set_overlay (self->plan, NULL);
}

static void
on_tab_toggled (GbOffsetsPage *self)
{
  gboolean editing = gtk_toggle_button_get_active (self->imported);
  gtk_stack_set_visible_child_name (self->stack, editing ? "editor" : "tables");
  for (GbOffsetTable part = 0; part < GB_N_OFFSET_TABLES; part++)
    if (self->buttons[part] && gtk_toggle_button_get_active (self->buttons[part])
        && part != self->part)
      {
        self->part = part;
        show_table (self);
      }
}

/* A tab that has gone gives way to the half-breadths. */
static void
leave_hidden_tab (GbOffsetsPage *self)
{
  gboolean editing = gtk_toggle_button_get_active (self->imported);
  if (!gtk_widget_get_visible (GTK_WIDGET (editing ? self->imported : self->buttons[self->part])))
    gtk_toggle_button_set_active (self->buttons[GB_TABLE_HALF_BREADTHS], TRUE);
}

static void
on_row_selected (GbOffsetsPage *self, guint row)
{
  const GbTable *table = gb_table_view_get_table (self->table);
  if (!self->offsets || !g_str_equal (gb_table_column (table, 0)->name, "station"))
    return;

  const GbLines *lines = self->offsets->lines;
  g_autoptr (GbDrawing) overlay = gb_drawing_new (NULL, self->offsets->units);
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      if (line->kind != GB_LINE_STATION
          || g_strcmp0 (gb_grid_station_name (lines->grid, line->at).text,
                        gb_table_cell (table, row, 0)->text)
                 != 0)
        continue;
      gb_lines_plan_draw_line (overlay, lines, &self->layout,
                               GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD), line);
      for (guint k = 0; k < line->pieces->len; k++)
        gb_layout_add_line (&self->layout, overlay, GB_VIEWS (GB_VIEW_PROFILE),
                            GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD), line->pieces->pdata[k]);
    }
  gb_drawing_view_set_overlay (self->plan, overlay);
}

static gboolean
on_drag_begin (GbOffsetsPage *self, double x, double y)
{
  if (!self->offsets
      || !gb_line_drag_begin (&self->drag, self->offsets->lines, &self->layout, self->plan,
                              gb_point (x, y)))
    return FALSE;
  self->dragged = gb_lines_ref (self->offsets->lines);
  self->moved = FALSE;
  return TRUE;
}

static void
on_drag_update (GbOffsetsPage *self, double x, double y)
{
  g_autoptr (GbDrawing) overlay =
      gb_line_drag_move (&self->drag, self->dragged, &self->layout, gb_point (x, y),
                         gb_document_get_units (gb_page_get_document (GB_PAGE (self))));
  gb_drawing_view_set_overlay (self->plan, overlay);
  self->moved = TRUE;
}

/* The list that is changed is the one that the tables follow: the export's, if it has one. */
static void
on_drag_end (GbOffsetsPage *self, gboolean kept)
{
  static const char *const own_lists[] = { "export.stations", "export.waterlines",
                                           "export.buttocks", NULL };
  GbDocument *document = gb_page_get_document (GB_PAGE (self));
  g_autoptr (GbLines) lines = g_steal_pointer (&self->dragged);
  g_autofree char *list = gb_line_drag_list (&self->drag, lines->grid);
  g_autoptr (GError) error = NULL;
  const char *own = own_lists[self->drag.kind];
  GbValue given = own ? gb_design_get (gb_document_get_design (document), own) : GB_NO_VALUE;
  gb_drawing_view_set_overlay (self->plan, NULL);
  if (kept && self->moved
      && !gb_document_set (document,
                           given.text && *given.text ? own : gb_lines_list_name (self->drag.kind),
                           GB_WORD (list), &error))
    gb_alert (GTK_WIDGET (self), _ ("Could Not Move the Line"), error);
}

static void
on_copy (GbOffsetsPage *self)
{
  gb_table_view_copy (self->table);
}

static void
on_copy_all (GbOffsetsPage *self)
{
  const GbTable *tables[GB_N_OFFSET_TABLES];
  if (!self->offsets)
    return;
  GbUnits units = self->offsets->units;
  units.local = TRUE;
  g_autofree char *text = gb_tables_to_tsv (
      tables, gb_offset_tables_list (self->offsets, GB_N_OFFSET_TABLES, tables), units);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  gb_toast (GTK_WIDGET (self), _ ("All the tables were copied"));
}

static void
on_export (GbOffsetsPage *self)
{
  gb_export_dialog_show (gb_main_window_of (GTK_WIDGET (self)),
                         gb_page_get_document (GB_PAGE (self)), "offsets");
}

static gpointer
measure (gpointer input, const GbProgress *progress, GError **error)
{
  const GbExportTask *task = input;
  GbExportJob job = gb_offset_tables_job (&task->job);
  return gb_offset_tables_new (&job, error);
}

static void
show_offsets (gpointer owner, gpointer result, const GError *error)
{
  GbOffsetsPage *self = owner;
  GbOffsetTables *offsets = result;
  g_autoptr (GbDrawing) plan = NULL;
  gb_offset_tables_free (self->offsets);
  self->offsets = offsets;
  gb_messages_set (self->messages, error, offsets ? offsets->warnings : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);

  if (offsets)
    {
      self->layout = gb_layout_new (offsets->lines, NULL,
                                    GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_BODY));
      plan = gb_lines_plan_new (offsets->lines, &self->layout,
                                (GbPlanStyle){ .units = offsets->units });
      for (GbOffsetTable part = 0; part < GB_N_OFFSET_TABLES; part++)
        gtk_widget_set_visible (GTK_WIDGET (self->buttons[part]), offsets->tables[part] != NULL);
      leave_hidden_tab (self);
    }
  gb_drawing_view_set_drawing (self->plan, plan);
  show_table (self);
}

static const GbWork offsets_work = {
  measure,
  show_offsets,
  (GDestroyNotify) gb_export_task_free,
  (GDestroyNotify) gb_offset_tables_free,
};

static void
gb_offsets_page_refresh (GbPage *page)
{
  GbDocument *document = gb_page_get_document (page);
  gb_page_start_job (page, GB_OFFSETS_PAGE (page)->job,
                     gb_export_task_new (document, gb_document_get_model (document), NULL, NULL));
}

static void
gb_offsets_page_set_up (GbPage *page)
{
  GbOffsetsPage *self = GB_OFFSETS_PAGE (page);
  GtkWidget *editor = gb_offsets_editor_new (gb_page_get_document (page));
  gtk_stack_add_named (self->stack, editor, "editor");
  g_object_bind_property (editor, "visible", self->imported, "visible", G_BINDING_SYNC_CREATE);
  g_signal_connect_object (self->imported, "hide", G_CALLBACK (leave_hidden_tab), self,
                           G_CONNECT_SWAPPED);
}

static void
gb_offsets_page_finalize (GObject *object)
{
  gb_offset_tables_free (GB_OFFSETS_PAGE (object)->offsets);
  g_clear_pointer (&GB_OFFSETS_PAGE (object)->dragged, gb_lines_unref);
  G_OBJECT_CLASS (gb_offsets_page_parent_class)->finalize (object);
}

static void
gb_offsets_page_class_init (GbOffsetsPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_offsets_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_offsets_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_offsets_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/offsets-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, tabs);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, imported);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, stack);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, table);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, plan);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, note);
  gtk_widget_class_bind_template_child (widget_class, GbOffsetsPage, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_tab_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_copy);
  gtk_widget_class_bind_template_callback (widget_class, on_copy_all);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
}

static void
gb_offsets_page_init (GbOffsetsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &offsets_work);
  self->part = GB_TABLE_HALF_BREADTHS;
  gb_job_bar_set_job (self->bar, self->job);

  /* The particulars, which head a file, come last here. */
  for (guint i = 1; i <= GB_N_OFFSET_TABLES; i++)
    {
      GbOffsetTable part = i % GB_N_OFFSET_TABLES;
      GtkWidget *button = gtk_toggle_button_new_with_label (_ (parts[part].tab));
      self->buttons[part] = GTK_TOGGLE_BUTTON (button);

      gtk_widget_set_visible (button, part == self->part);
      gtk_toggle_button_set_group (self->buttons[part], self->imported);
      gtk_toggle_button_set_active (self->buttons[part], part == self->part);
      g_signal_connect_swapped (button, "toggled", G_CALLBACK (on_tab_toggled), self);
      gtk_box_append (self->tabs, button);
    }
}
