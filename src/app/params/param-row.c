#include "app/params/param-row.h"

#include "app/params/followed.h"
#include "app/params/name-entry.h"
#include "app/params/param-slider.h"
#include "app/params/param-text.h"
#include "app/params/ranges.h"
#include "app/widgets/accessible.h"
#include "app/widgets/host.h"
#include "app/widgets/style.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/open.h"

#define CHOICE_WIDTH 156
#define TEXT_CHARS 18

struct _GbParamRow
{
  GtkBox parent_instance;
  GtkBox *line, *below;
  GtkOverlay *plate; /* the label lies over the slider, or over nothing */
  GtkLabel *label, *problem, *note;
  GtkWidget *reset;

  /* Those that its kind of parameter needs. */
  GtkEditable *field;
  GbNameEntry *names; /* which then holds the field */
  GbNamesUse use;
  GtkLabel *unit;
  GbParamSlider *slider;
  GtkSwitch *flag;
  GtkDropDown *choice;

  GbDocument *document;
  GbSchema *schema;
  const GbParam *param;
  char *shown;    /* what the row last put in the field */
  gboolean typed; /* the user has changed that since */
  double number;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (GbParamRow, gb_param_row, GTK_TYPE_BOX)

static void
show_problem (GbParamRow *self, const GError *error)
{
  g_autofree char *cause = error ? gb_error_dup_cause (error) : NULL;
  if (cause)
    gtk_label_set_label (self->problem, cause);
  gtk_widget_set_visible (GTK_WIDGET (self->problem), error != NULL);
  if (self->field)
    gb_style_set (self->field, "error", error != NULL);
}

static void
set_value (GbParamRow *self, GbValue value)
{
  g_autoptr (GbParamRow) held = g_object_ref (self); /* the edit may remove the row */
  g_autoptr (GError) error = NULL;
  if (self->updating)
    return;
  gb_document_set (self->document, self->param->name, value, &error);
  show_problem (held, error);
}

static void
discard_typing (GbParamRow *self)
{
  if (self->shown && !g_str_equal (self->shown, gtk_editable_get_text (self->field)))
    {
      if (self->names)
        gb_name_entry_set_text (self->names, self->shown);
      else
        gtk_editable_set_text (self->field, self->shown);
      gtk_editable_set_position (self->field, -1);
    }
  self->typed = FALSE;
  show_problem (self, NULL);
}

static void
on_typing (GbParamRow *self)
{
  self->typed = TRUE;
}

/* A text may name a file, such as a second hull's, which is then read. */
static void
set_text (GbParamRow *self, const char *text)
{
  g_autoptr (GbParamRow) held = g_object_ref (self);
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (self->document));
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autoptr (GError) error = NULL;
  if (!gb_open_set_text (design, self->param->name, text, gb_document_get_units (self->document),
                         warnings, &error))
    {
      show_problem (self, error);
      return;
    }

  g_autofree char *label = gb_document_describe_change (self->document, design, self->param->name);
  if (warnings->len > 0)
    gb_toast (GTK_WIDGET (self), "%s", (const char *) warnings->pdata[0]);
  self->typed = FALSE;
  show_problem (self, NULL);
  gb_document_edit (held->document, label, design);
}

static void
on_typed (GbParamRow *self)
{
  g_autofree char *text = g_strdup (gtk_editable_get_text (self->field));
  g_autoptr (GError) error = NULL;
  GbValue value;
  if (!self->typed)
    return;
  if (self->param->quantity == GB_TEXT)
    set_text (self, text);
  else if (!gb_param_parse (self->param, text, gb_document_get_units (self->document), &value,
                            &error))
    show_problem (self, error);
  else
    {
      discard_typing (self);
      set_value (self, value);
    }
}

static void
count_on (GbParamRow *self, int steps)
{
  set_value (self, GB_NUMBER (gb_is_set (self->number) ? self->number + steps : self->param->min));
}

static gboolean
on_field_key (GbParamRow *self, guint key)
{
  int steps = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);
  if (key == GDK_KEY_Escape && self->typed)
    discard_typing (self);
  else if (steps && self->slider)
    gb_param_slider_nudge (self->slider, steps);
  else if (steps && self->param->quantity == GB_COUNT)
    count_on (self, steps);
  else
    return FALSE;
  return TRUE;
}

static void
on_count_clicked (GtkButton *button, GbParamRow *self)
{
  count_on (self, GPOINTER_TO_INT (g_object_get_data (G_OBJECT (button), "steps")));
}

static void
on_moved (GbParamRow *self, double value)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  g_autoptr (GError) error = NULL;
  discard_typing (self);
  if (gb_design_set (design, self->param->name, GB_NUMBER (value), &error))
    gb_document_preview (self->document, design);
  show_problem (self, error);
}

static void
on_released (GbParamRow *self)
{
  g_autofree char *label = gb_document_describe_change (
      self->document, gb_document_get_design (self->document), self->param->name);
  gb_document_commit (self->document, label);
}

static void
on_flag (GbParamRow *self)
{
  set_value (self, GB_NUMBER (gtk_switch_get_active (self->flag)));
}

/* An optional choice lists "Auto" first. */
static void
on_choice (GbParamRow *self)
{
  int index = (int) gtk_drop_down_get_selected (self->choice) - (self->param->optional ? 1 : 0);
  set_value (self, index < 0 ? GB_NO_VALUE : GB_WORD (self->param->choices[index].name));
}

static void
on_reset (GbParamRow *self)
{
  discard_typing (self);
  set_value (self, gb_param_home (self->param, self->document));
}

static void
on_enter (GbParamRow *self)
{
  if (!gb_document_in_gesture (self->document))
    gb_document_point_at (self->document, self->param->name);
}

static void
on_leave (GbParamRow *self)
{
  if (g_strcmp0 (gb_document_get_pointed (self->document), self->param->name) == 0
      && !(self->slider && gb_param_slider_is_held (self->slider)))
    gb_document_point_at (self->document, NULL);
}

static void
name_control (GbParamRow *self, gpointer control)
{
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (control, GTK_ACCESSIBLE_PROPERTY_LABEL, _ (self->param->label),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  self->param->help ? _ (self->param->help) : "", -1);
}

static void
add_field (GbParamRow *self, GtkBox *box, int width)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();
  self->field = g_object_new (GTK_TYPE_ENTRY, "width-chars", width, "max-width-chars", width,
                              "xalign", self->param->quantity == GB_TEXT ? 0.0 : 1.0, NULL);
  gb_style_set (self->field, "number", self->param->quantity != GB_TEXT);
  if (self->param->optional)
    g_object_set (self->field, "placeholder-text", _ ("Auto"), "tooltip-text",
                  _ ("It is automatic while it is grey. Empty the field to make it so again."),
                  NULL);
  name_control (self, self->field);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_field_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_typed), self);
  g_signal_connect_swapped (self->field, "changed", G_CALLBACK (on_typing), self);
  g_signal_connect_swapped (self->field, "activate", G_CALLBACK (on_typed), self);
  gtk_widget_add_controller (GTK_WIDGET (self->field), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->field), focus);
  gtk_box_append (box, GTK_WIDGET (self->field));
}

/* Texts that hold names get help with them. `name` is the kind's own, for an item's parameter. */
static void
add_text (GbParamRow *self, const char *name)
{
  static const struct
  {
    const char *name;
    GbNamesUse use;
  } uses[] = {
    { "optimise.objective", GB_NAMES_EXPRESSION },
    { "optimise.second", GB_NAMES_EXPRESSION },
    { "optimise.constraints", GB_NAMES_LIST },
    { "optimise.variables", GB_NAMES_PARAMS | GB_NAMES_LIST },
    { "fit.lock", GB_NAMES_PARAMS | GB_NAMES_LIST },
    { "criterion.test", GB_NAMES_EXPRESSION },
  };

  for (guint i = 0; i < G_N_ELEMENTS (uses); i++)
    if (g_str_equal (name, uses[i].name))
      {
        self->names = g_object_new (GB_TYPE_NAME_ENTRY, "label", _ (self->param->label), NULL);
        self->use = uses[i].use;
        self->field = gb_name_entry_get_field (self->names);
        g_signal_connect_swapped (self->field, "changed", G_CALLBACK (on_typing), self);
        g_signal_connect_swapped (self->names, "settled", G_CALLBACK (on_typed), self);
        gtk_box_append (self->below, GTK_WIDGET (self->names));
        return;
      }
  add_field (self, self->line, TEXT_CHARS);
}

static void
add_number (GbParamRow *self)
{
  add_field (self, self->line, 6);
  self->unit = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->unit), "unit");
  gtk_box_append (self->line, GTK_WIDGET (self->unit));

  self->slider = g_object_new (GB_TYPE_PARAM_SLIDER, NULL);
  name_control (self, self->slider);
  g_signal_connect_swapped (self->slider, "moved", G_CALLBACK (on_moved), self);
  g_signal_connect_swapped (self->slider, "released", G_CALLBACK (on_released), self);
  gtk_overlay_set_child (self->plate, GTK_WIDGET (self->slider));
  gtk_widget_set_can_target (GTK_WIDGET (self->label), FALSE);
}

static void
add_count (GbParamRow *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  gtk_widget_add_css_class (GTK_WIDGET (box), "linked");
  add_field (self, box, self->param->max > 9999 ? 6 : 4);
  for (int steps = -1; steps <= 1; steps += 2)
    {
      GtkWidget *button =
          gtk_button_new_from_icon_name (steps < 0 ? "list-remove-symbolic" : "list-add-symbolic");
      gb_accessible_name (button, steps < 0 ? _ ("Fewer") : _ ("More"));
      gtk_widget_set_focusable (button, FALSE);
      gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
      g_object_set_data (G_OBJECT (button), "steps", GINT_TO_POINTER (steps));
      g_signal_connect (button, "clicked", G_CALLBACK (on_count_clicked), self);
      gtk_box_append (box, button);
    }
  gtk_box_append (self->line, GTK_WIDGET (box));
}

static void
add_flag (GbParamRow *self)
{
  self->flag = GTK_SWITCH (gtk_switch_new ());
  name_control (self, self->flag);
  g_signal_connect_swapped (self->flag, "notify::active", G_CALLBACK (on_flag), self);
  gtk_box_append (self->line, GTK_WIDGET (self->flag));
}

/* The button shortens a long choice, so that it does not widen the panel. */
static void
bind_chosen (GtkListItemFactory *factory, GtkListItem *item)
{
  const char *text = gtk_string_object_get_string (gtk_list_item_get_item (item));
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0,
                                               "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                                               1, "hexpand", TRUE, "tooltip-text", text, NULL));
}

static void
add_choice (GbParamRow *self)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  GtkStringList *labels = gtk_string_list_new (NULL);
  if (self->param->optional)
    gtk_string_list_append (labels, _ ("Auto"));
  for (const GbChoice *choice = self->param->choices; choice->name; choice++)
    gtk_string_list_append (labels, _ (choice->label));

  self->choice = GTK_DROP_DOWN (gtk_drop_down_new (G_LIST_MODEL (labels), NULL));
  gtk_widget_set_size_request (GTK_WIDGET (self->choice), CHOICE_WIDTH, -1);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_chosen), NULL);
  gtk_drop_down_set_list_factory (self->choice, gtk_drop_down_get_factory (self->choice));
  gtk_drop_down_set_factory (self->choice, factory);
  gtk_widget_set_hexpand (GTK_WIDGET (self->choice), FALSE);
  name_control (self, self->choice);
  gb_accessible_name (gtk_widget_get_first_child (GTK_WIDGET (self->choice)),
                      _ (self->param->label));
  g_signal_connect_swapped (self->choice, "notify::selected", G_CALLBACK (on_choice), self);
  gtk_box_append (self->line, GTK_WIDGET (self->choice));
}

GbParamRow *
gb_param_row_new (GbDocument *document, GbSchema *schema, const GbParam *param)
{
  GbParamRow *self = g_object_new (GB_TYPE_PARAM_ROW, NULL);
  g_autofree char *reset = g_strdup_printf (_ ("Reset %s"), _ (param->label));
  self->document = g_object_ref (document);
  self->schema = gb_schema_ref (schema);
  self->param = param;

  /* An item's name heads its rows, and need not be in each. */
  const GbParam *own = param;
  gb_design_item_of (gb_document_get_design (document), param->name, &own);
  gtk_label_set_label (self->label, _ (own ? own->label : param->label));
  gb_accessible_tip (self->reset, reset);
  if (param->help)
    gtk_widget_set_tooltip_text (GTK_WIDGET (self->label), _ (param->help));

  if (param->quantity == GB_FLAG)
    add_flag (self);
  else if (param->quantity == GB_CHOICE)
    add_choice (self);
  else if (param->quantity == GB_TEXT)
    add_text (self, own ? own->name : param->name);
  else if (param->quantity == GB_COUNT)
    add_count (self);
  else
    add_number (self);
  gtk_box_reorder_child_after (self->line, self->reset,
                               gtk_widget_get_last_child (GTK_WIDGET (self->line)));
  return self;
}

/* What the user is typing stays until the value itself changes. */
static void
show_text (GbParamRow *self, const char *text)
{
  if (g_strcmp0 (text, self->shown) == 0)
    return;
  g_free (self->shown);
  self->shown = g_strdup (text);
  discard_typing (self);
}

static void
show_number (GbParamRow *self, GbValue value)
{
  const GbParam *param = self->param;
  GbUnits units = gb_document_get_units (self->document);
  GbUnit unit = gb_unit_of (param->quantity, units);

  self->number = value.number;
  if (!gb_is_set (value.number))
    self->number = gb_followed_get (gb_followed_of (self->document), param);
  show_text (self, gb_param_digits (param, self->number, units).text);
  if (!self->slider)
    return;

  gtk_label_set_label (self->unit, unit.symbol);
  gb_param_slider_show (self->slider, self->number,
                        gb_ranges_get (gb_ranges_of (self->document), param, self->number), unit,
                        param->bands, !gb_value_is_set (value));
}

static guint
choice_position (const GbParam *param, GbValue value)
{
  for (guint i = 0; param->choices[i].name; i++)
    if (g_strcmp0 (param->choices[i].name, value.text) == 0)
      return i + (param->optional ? 1 : 0);
  return 0;
}

void
gb_param_row_update (GbParamRow *self)
{
  GbValue value = gb_design_get (gb_document_get_design (self->document), self->param->name);
  gtk_widget_set_sensitive (self->reset,
                            gb_value_differs (value, gb_param_home (self->param, self->document)));
  gb_style_set (self, "auto", !gb_value_is_set (value));

  g_autofree char *override = gb_param_dup_override (self->param, self->document);
  if (override)
    gtk_label_set_label (self->note, override);
  gtk_widget_set_visible (GTK_WIDGET (self->note), override != NULL);

  if (self->names)
    gb_name_entry_set_schema (self->names, gb_document_get_design (self->document)->schema,
                              self->use);

  self->updating = TRUE;
  if (self->flag)
    gtk_switch_set_active (self->flag, value.number == 1);
  else if (self->choice)
    gtk_drop_down_set_selected (self->choice, choice_position (self->param, value));
  else if (self->param->quantity == GB_TEXT)
    show_text (self, value.text ? value.text : "");
  else
    show_number (self, value);
  self->updating = FALSE;
}

static void
gb_param_row_finalize (GObject *object)
{
  GbParamRow *self = GB_PARAM_ROW (object);
  g_object_unref (self->document);
  gb_schema_unref (self->schema);
  g_free (self->shown);
  G_OBJECT_CLASS (gb_param_row_parent_class)->finalize (object);
}

static void
gb_param_row_class_init (GbParamRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_param_row_finalize;
  gtk_widget_class_set_css_name (widget_class, "paramrow");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/param-row.ui");
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, line);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, below);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, plate);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, label);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, problem);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, note);
  gtk_widget_class_bind_template_child (widget_class, GbParamRow, reset);
  gtk_widget_class_bind_template_callback (widget_class, on_reset);
  gtk_widget_class_bind_template_callback (widget_class, on_enter);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
}

static void
gb_param_row_init (GbParamRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
