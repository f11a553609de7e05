#include "app/shape/station-editor.h"

#include "app/widgets/drawing-view.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "families/chined/edit.h"
#include "families/chined/input-table.h"

struct _GbStationEditor
{
  AdwWindow parent_instance;

  GbDocument *document;
  guint row; /* that is selected */

  GtkEditable *position;
  GtkDropDown *panel_choice, *chine_choice;
  GtkStringList *panels, *chines;
  GbTableView *table;
  GbDrawingView *view;
  GbMessages *messages;
};

G_DEFINE_FINAL_TYPE (GbStationEditor, gb_station_editor, ADW_TYPE_WINDOW)

gboolean
gb_station_editor_applies (const GbDesign *design)
{
  return design->family == &gb_family_stations;
}

static const GbValues *
present_values (GbStationEditor *self)
{
  return gb_document_get_design (self->document)->values;
}

static guint
selected_slot (GbStationEditor *self, const GbStationPlan *plan)
{
  guint slots[GB_SLOTS_MAX];
  guint n = gb_station_plan_order (plan, slots);
  self->row = MIN (self->row, n - 1);
  return slots[self->row];
}

static void
draw_section (GbDrawing *drawing, const GbStationPlan *plan, guint slot, gboolean selected)
{
  guint n = (guint) plan->n_chines + 2;
  GbPen pen = selected ? GB_PEN (.ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_BOLD)
                       : GB_PEN (.ink = GB_INK_DIM);
  GbPoint points[GB_CHINED_LINES_MAX] = { 0 };
  for (guint line = 0; line < n; line++)
    {
      GbVec3 corner = gb_station_plan_corner (plan, slot, line);
      points[line] = gb_point (corner.y, corner.z);
    }
  gb_drawing_add_curve (drawing, pen, points, n);

  for (guint line = 1; selected && line + 1 < n; line++)
    {
      gb_drawing_add_mark (drawing, pen, GB_MARK_DOT, points[line]);
      gb_drawing_add_label (
          drawing, GB_LETTERING (.place = GB_PLACE_RIGHT | GB_PLACE_BELOW, .optional = TRUE),
          points[line], gb_number_fixed (line, 0).text);
    }
}

/* The stations are drawn from their values, so that they show even when they make no hull. */
static void
show_selection (GbStationEditor *self)
{
  g_autoptr (GbStationPlan) plan = gb_stations_settled (present_values (self));
  g_autofree char *title = gb_station_slot_title (selected_slot (self, plan));
  g_autoptr (GbDrawing) drawing = gb_drawing_new (title, gb_document_get_units (self->document));
  guint slots[GB_SLOTS_MAX];

  gb_drawing_add_rule (drawing, GB_PEN (.ink = GB_INK_GRID), gb_point (0, GB_UNSET), NULL);
  gb_drawing_add_rule (drawing, GB_PEN (.ink = GB_INK_WATER), gb_point (GB_UNSET, plan->draft),
                       NULL);
  for (guint i = gb_station_plan_order (plan, slots); i-- > 0;)
    draw_section (drawing, plan, slots[i], FALSE);
  draw_section (drawing, plan, slots[self->row], TRUE);
  gb_drawing_view_set_drawing (self->view, drawing);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.remove-station",
                                 slots[self->row] >= GB_SLOT_EXTRA);
}

static void
list_chines (GbStationEditor *self, guint n)
{
  guint listed = g_list_model_get_n_items (G_LIST_MODEL (self->chines));
  if (listed == n)
    return;

  gtk_string_list_splice (self->chines, 0, listed, NULL);
  gtk_string_list_splice (self->panels, 0, listed + (listed > 0), NULL);
  gtk_string_list_append (self->panels, _ ("Above the keel"));
  for (guint chine = 1; chine <= n; chine++)
    {
      gtk_string_list_take (self->chines, g_strdup_printf ("%u", chine));
      gtk_string_list_take (self->panels, g_strdup_printf (_ ("Above chine %u"), chine));
    }
  gtk_drop_down_set_selected (self->panel_choice, n);
  gtk_drop_down_set_selected (self->chine_choice, n - 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.remove-chine", n > 1);
}

static void
refresh (GbStationEditor *self)
{
  GbDesign *design = gb_document_get_design (self->document);
  if (!gb_station_editor_applies (design))
    gtk_widget_hide (GTK_WIDGET (self));
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  const GbHistory *history = gb_document_get_history (self->document);
  guint done = gb_history_position (history);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.undo", done > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.redo",
                                 done < gb_history_length (history));

  gb_table_view_set_table (self->table, gb_stations_tabulate (design->values, design->schema),
                           gb_document_get_units (self->document));
  list_chines (self, (guint) gb_design_get (design, "chines.count").number);
  show_selection (self);
  gb_table_view_select (self->table, self->row);
  gb_messages_set (self->messages, gb_document_get_error (self->document), NULL);
}

static void
suggest_position (GbStationEditor *self)
{
  double position = gb_stations_suggest_position (present_values (self));
  gtk_editable_set_text (self->position, gb_quantity_brief (position, GB_RATIO).text);
}

/* Records the edited `values` as one step or, if `refusal` is set, shows that. It takes the latter.
 */
static gboolean
record (GbStationEditor *self, const char *label, const GbValues *values, GError *refusal)
{
  g_autoptr (GError) error = refusal;
  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (self->document));
  if (error || !gb_design_set_values (after, values, &error))
    {
      gb_messages_set (self->messages, error, NULL);
      return FALSE;
    }
  gb_document_edit (self->document, label, after);
  suggest_position (self);
  return TRUE;
}

static void
add_station (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GbStationEditor *self = GB_STATION_EDITOR (widget);
  g_autoptr (GbValues) values = gb_values_copy (present_values (self));
  GError *error = NULL;
  double position = 0;
  if (gb_quantity_parse (gtk_editable_get_text (self->position), GB_RATIO, (GbUnits){ 0 },
                         &position, &error))
    gb_stations_add_station (values, position, &error);
  if (!record (self, _ ("Add Station"), values, error))
    return;

  g_autoptr (GbStationPlan) plan = gb_station_plan_read (values);
  for (self->row = 0; plan->stations[selected_slot (self, plan)].position < position;)
    self->row++;
  refresh (self);
}

static void
remove_station (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GbStationEditor *self = GB_STATION_EDITOR (widget);
  g_autoptr (GbValues) values = gb_values_copy (present_values (self));
  g_autoptr (GbStationPlan) plan = gb_station_plan_read (values);
  GError *error = NULL;
  gb_stations_remove_station (values, selected_slot (self, plan), &error);
  record (self, _ ("Remove Station"), values, error);
}

static void
change_chines (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GbStationEditor *self = GB_STATION_EDITOR (widget);
  g_autoptr (GbValues) values = gb_values_copy (present_values (self));
  gboolean adding = g_str_equal (action, "editor.add-chine");
  GError *error = NULL;
  if (adding)
    gb_stations_add_chine (values, gtk_drop_down_get_selected (self->panel_choice), &error);
  else
    gb_stations_remove_chine (values, gtk_drop_down_get_selected (self->chine_choice), &error);
  record (self, adding ? _ ("Add Chine") : _ ("Remove Chine"), values, error);
}

static void
step_history (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GbDocument *document = GB_STATION_EDITOR (widget)->document;
  guint done = gb_history_position (gb_document_get_history (document));
  gb_document_go_to (document, g_str_equal (action, "editor.undo") ? done - 1 : done + 1);
}

static void
position_entered (GbStationEditor *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "editor.add-station", NULL);
}

static void
row_selected (GbStationEditor *self, guint row)
{
  self->row = row;
  show_selection (self);
}

static void
cell_edited (GbStationEditor *self, guint row, guint column, const char *text)
{
  const GbDesign *design = gb_document_get_design (self->document);
  g_autoptr (GError) error = NULL;
  GbText name;
  GbValue value;

  if (!gb_stations_cell_param (design->values, gb_table_view_get_table (self->table), row, column,
                               &name))
    gb_error_set (&error, GB_ERROR_VALUE, NULL,
                  _ ("At this station that value is fixed, or follows from the others"));
  else if (gb_param_parse (gb_schema_find (design->schema, name.text, NULL), text,
                           gb_document_get_units (self->document), &value, &error))
    gb_document_set (self->document, name.text, value, &error);

  self->row = row;
  refresh (self);
  if (error)
    gb_messages_set (self->messages, error, NULL);
}

static void
gb_station_editor_dispose (GObject *object)
{
  GbStationEditor *self = GB_STATION_EDITOR (object);
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gb_station_editor_parent_class)->dispose (object);
}

static void
gb_station_editor_class_init (GbStationEditorClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_station_editor_dispose;

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/station-editor.ui");
  gtk_widget_class_bind_template_child (widget, GbStationEditor, position);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, panel_choice);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, chine_choice);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, panels);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, chines);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, table);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, view);
  gtk_widget_class_bind_template_child (widget, GbStationEditor, messages);
  gtk_widget_class_bind_template_callback (widget, position_entered);
  gtk_widget_class_bind_template_callback (widget, row_selected);
  gtk_widget_class_bind_template_callback (widget, cell_edited);

  gtk_widget_class_install_action (widget, "editor.add-station", NULL, add_station);
  gtk_widget_class_install_action (widget, "editor.remove-station", NULL, remove_station);
  gtk_widget_class_install_action (widget, "editor.add-chine", NULL, change_chines);
  gtk_widget_class_install_action (widget, "editor.remove-chine", NULL, change_chines);
  gtk_widget_class_install_action (widget, "editor.undo", NULL, step_history);
  gtk_widget_class_install_action (widget, "editor.redo", NULL, step_history);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_z, GDK_CONTROL_MASK, "editor.undo", NULL);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "editor.redo", NULL);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gb_station_editor_init (GbStationEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gb_table_view_set_editable (self->table, 1);
}

/* The button keeps its editor, which goes with it when the main window takes another document. */
static void
open_editor (GtkWidget *button, GbDocument *document)
{
  GbStationEditor *self = g_object_get_data (G_OBJECT (button), "editor");
  if (!self)
    {
      self = g_object_new (GB_TYPE_STATION_EDITOR, "transient-for", gtk_widget_get_root (button),
                           NULL);
      self->document = g_object_ref (document);
      g_signal_connect_swapped (document, "built", G_CALLBACK (refresh), self);
      g_signal_connect_swapped (document, "changed", G_CALLBACK (refresh), self);
      g_object_set_data_full (G_OBJECT (button), "editor", self,
                              (GDestroyNotify) gtk_window_destroy);
    }
  gtk_window_present (GTK_WINDOW (self));
  suggest_position (self);
  refresh (self);
}

static void
drop_editor (GtkWidget *button)
{
  g_object_set_data (G_OBJECT (button), "editor", NULL);
}

GtkWidget *
gb_station_editor_new (GbDocument *document)
{
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Edit Stations and Chines…"), "margin-start", 12,
                    "margin-end", 12, "margin-top", 6, "margin-bottom", 6, NULL);
  g_signal_connect (button, "unrealize", G_CALLBACK (drop_editor), NULL);
  g_signal_connect_object (button, "clicked", G_CALLBACK (open_editor), document, 0);
  return button;
}
