#include "app/study/over-row.h"

#include "app/params/name-entry.h"
#include "app/widgets/accessible.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/slider.h"

#define PROPOSED_COUNT 9

struct _GbOverRow
{
  GtkBox parent_instance;
  GbNameEntry *name;
  GtkWidget *range;
  GtkEditable *from, *to, *count;

  GbDocument *document;
  char *shown_name;
  GbSteps steps; /* exactly; an end whose text is as it was shown keeps every digit */
  GbText shown_from, shown_to;
};

G_DEFINE_FINAL_TYPE (GbOverRow, gb_over_row, GTK_TYPE_BOX)

static guint settled_signal;

static const GbParam *
find_param (GbOverRow *self, const char *name, GError **error)
{
  return gb_schema_find (gb_document_get_design (self->document)->schema, name, error);
}

static double
round_as_shown (const GbParam *param, GbUnit unit, double value)
{
  double scale = pow (10, unit.decimals);
  value = gb_unit_to_si (unit, round (gb_unit_from_si (unit, value) * scale) / scale);
  return CLAMP (value, param->min, param->max);
}

/* A fifth of the value each way, but no further than its slider goes. */
GbSteps
gb_over_propose (GbDocument *document, const GbParam *param)
{
  const GbModel *model = gb_document_get_model (document);
  const GbSchema *schema = model->design->schema;
  GbRange range = { param->min, param->max };
  for (guint i = 0; i < gb_schema_n_params (schema); i++)
    if (g_str_equal (gb_schema_param (schema, i)->name, param->name))
      range = g_array_index (gb_document_get_ranges (document), GbRange, i);

  g_autoptr (GbReport) report = gb_report_new ();
  double value = gb_slider_value (model, param, report).number;
  if (!gb_param_is_real (param))
    return (GbSteps){ range.lo, range.hi,
                      (guint) fmin (range.hi - range.lo + 1, GB_STUDY_MAX_COUNT) };
  if (fabs (value) > 0.02 * (range.hi - range.lo))
    range = (GbRange){ fmax (range.lo, value - 0.2 * fabs (value)),
                       fmin (range.hi, value + 0.2 * fabs (value)) };

  GbUnit unit = gb_unit_of (param->quantity, gb_document_get_units (document));
  return (GbSteps){ round_as_shown (param, unit, range.lo), round_as_shown (param, unit, range.hi),
                    PROPOSED_COUNT };
}

void
gb_over_row_show (GbOverRow *self, const GbOver *over)
{
  const GbParam *param = over ? find_param (self, over->name, NULL) : NULL;
  GbQuantity quantity = param && gb_param_is_real (param) ? param->quantity : GB_RATIO;
  GbUnits units = gb_document_get_units (self->document);
  char *name = g_strdup (over ? over->name : "");
  g_free (self->shown_name);
  self->shown_name = name;

  gb_name_entry_set_schema (self->name, gb_document_get_design (self->document)->schema,
                            GB_NAMES_PARAMS);
  gb_name_entry_set_text (self->name, name);
  gtk_widget_set_visible (self->range, over != NULL);
  if (!over)
    return;

  self->steps = over->steps;
  self->shown_from = gb_quantity_format (over->steps.from, quantity, units);
  self->shown_to = gb_quantity_format (over->steps.to, quantity, units);
  gtk_editable_set_text (self->from, self->shown_from.text);
  gtk_editable_set_text (self->to, self->shown_to.text);
  gtk_editable_set_text (self->count, gb_number_exact (over->steps.count).text);
}

static gboolean
read_end (GbOverRow *self, const GbParam *param, GtkEditable *field, const GbText *shown,
          double *end, GError **error)
{
  const char *text = gtk_editable_get_text (field);
  return g_str_equal (text, shown->text)
         || gb_quantity_parse (text, gb_param_is_real (param) ? param->quantity : GB_RATIO,
                               gb_document_get_units (self->document), end, error);
}

gboolean
gb_over_row_read (GbOverRow *self, GbStudy *study, GError **error)
{
  g_autofree char *name = g_strstrip (g_strdup (gb_name_entry_get_text (self->name)));
  if (!*name)
    return TRUE;

  const GbParam *param = find_param (self, name, error);
  GbSteps steps = self->steps;
  if (!param || !read_end (self, param, self->from, &self->shown_from, &steps.from, error)
      || !read_end (self, param, self->to, &self->shown_to, &steps.to, error))
    return FALSE;

  double count;
  if (!gb_number_parse (gtk_editable_get_text (self->count), &count) || count != floor (count)
      || count < (steps.from == steps.to ? 1 : 2) || count > GB_STUDY_MAX_COUNT)
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("The count of %s must be a whole number from 2 to %d"), name,
                    GB_STUDY_MAX_COUNT);
  steps.count = (guint) count;
  gb_study_add_over (study, name, steps);
  return TRUE;
}

static void
on_settled (GbOverRow *self)
{
  g_signal_emit (self, settled_signal, 0);
}

static void
on_name_settled (GbOverRow *self)
{
  g_autofree char *name = g_strstrip (g_strdup (gb_name_entry_get_text (self->name)));
  const GbParam *param = find_param (self, name, NULL);
  if (param && g_strcmp0 (name, self->shown_name) != 0)
    gb_over_row_show (self, &(GbOver){ name, gb_over_propose (self->document, param) });
  else if (!*name)
    gb_over_row_show (self, NULL);
  on_settled (self);
}

void
gb_over_row_set_up (GbOverRow *self, GbDocument *document, guint index)
{
  static const char *const labels[GB_STUDY_MAX_OVER][5] = {
    { N_ ("First parameter"), N_ ("First from"), N_ ("First to"), N_ ("First count"),
      N_ ("A parameter") },
    { N_ ("Second parameter"), N_ ("Second from"), N_ ("Second to"), N_ ("Second count"),
      N_ ("A second, for contours") },
  };
  self->document = document;
  g_object_set (self->name, "label", _ (labels[index][0]), "placeholder-text", _ (labels[index][4]),
                NULL);
  gb_accessible_tip (self->from, _ (labels[index][1]));
  gb_accessible_tip (self->to, _ (labels[index][2]));
  gb_accessible_tip (self->count, _ (labels[index][3]));
}

static void
gb_over_row_finalize (GObject *object)
{
  g_free (GB_OVER_ROW (object)->shown_name);
  G_OBJECT_CLASS (gb_over_row_parent_class)->finalize (object);
}

static void
gb_over_row_class_init (GbOverRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_over_row_finalize;
  settled_signal = g_signal_new ("settled", GB_TYPE_OVER_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);

  g_type_ensure (GB_TYPE_NAME_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/over-row.ui");
  gtk_widget_class_bind_template_child (widget_class, GbOverRow, name);
  gtk_widget_class_bind_template_child (widget_class, GbOverRow, range);
  gtk_widget_class_bind_template_child (widget_class, GbOverRow, from);
  gtk_widget_class_bind_template_child (widget_class, GbOverRow, to);
  gtk_widget_class_bind_template_child (widget_class, GbOverRow, count);
  gtk_widget_class_bind_template_callback (widget_class, on_settled);
  gtk_widget_class_bind_template_callback (widget_class, on_name_settled);
}

static void
gb_over_row_init (GbOverRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
