#include "app/trace/curve-list.h"

#include "app/widgets/accessible.h"
#include "app/widgets/host.h"
#include "base/i18n.h"

#define MOST_CHINES 50

struct _GbCurveList
{
  GtkBox parent_instance;
  GtkWidget *keel, *chine, *sheer, *waterline, *section;
  GtkListBox *list;
  GtkWidget *details, *remove_button;
  GtkLabel *place_label;
  GtkEditable *place;

  GbTraceCanvas *canvas; /* weak */
  gboolean showing;      /* the controls are being set, not used */
};

G_DEFINE_FINAL_TYPE (GbCurveList, gb_curve_list, GTK_TYPE_BOX)

static GtkWidget *
button_for (GbCurveList *self, GbTraceKind kind)
{
  return (GtkWidget *[]){ self->keel, self->chine, self->sheer, self->waterline,
                          self->section }[kind];
}

static GbUnits
units_of (GbCurveList *self)
{
  return gb_document_get_units (gb_trace_canvas_get_document (self->canvas));
}

/* NULL if there is none. */
static GbTrace *
current_of (GbCurveList *self, const GbTracing *tracing)
{
  int current = gb_trace_canvas_get_current (self->canvas);
  return current >= 0 ? gb_tracing_trace (tracing, (guint) current) : NULL;
}

static GbText
place_text (GbCurveList *self, const GbTrace *trace)
{
  return trace->kind == GB_TRACE_CHINE ? gb_number_fixed (trace->at, 0)
                                       : gb_quantity_format (trace->at, GB_LENGTH, units_of (self));
}

/* Rows are kept, so that the keyboard's place among them is too. */
static void
show_rows (GbCurveList *self, const GbTracing *tracing)
{
  int n = (int) gb_tracing_count (tracing);
  while (gtk_list_box_get_row_at_index (self->list, n))
    gtk_list_box_remove (self->list, GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, n)));

  for (int i = 0; i < n; i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, (guint) i);
      g_autofree char *name = gb_trace_describe (trace, units_of (self));
      g_autofree char *text = g_strdup_printf (
          ngettext ("%s, %u point", "%s, %u points", trace->points->len), name, trace->points->len);
      if (!gtk_list_box_get_row_at_index (self->list, i))
        gtk_list_box_append (self->list,
                             g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "margin-start", 8,
                                           "margin-top", 2, "margin-bottom", 2, "ellipsize",
                                           PANGO_ELLIPSIZE_END, NULL));
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, i);
      gtk_label_set_text (GTK_LABEL (gtk_list_box_row_get_child (row)), text);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->list), n > 0);
}

static void
show (GbCurveList *self)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self->canvas);
  const GbTrace *trace = current_of (self, tracing);
  for (GbTraceKind kind = 0; kind < GB_N_TRACE_KINDS; kind++)
    gtk_widget_set_visible (button_for (self, kind),
                            gb_trace_kind_suits (kind, gb_trace_canvas_get_view (self->canvas)));

  self->showing = TRUE;
  show_rows (self, tracing);
  gtk_list_box_select_row (self->list, trace ? gtk_list_box_get_row_at_index (
                                           self->list, gb_trace_canvas_get_current (self->canvas))
                                             : NULL);
  self->showing = FALSE;

  const char *label = !trace                              ? NULL
                      : trace->kind == GB_TRACE_CHINE     ? _ ("Number from the keel")
                      : trace->kind == GB_TRACE_WATERLINE ? _ ("Its height")
                      : trace->kind == GB_TRACE_SECTION   ? _ ("Its x")
                                                          : NULL;
  gtk_widget_set_sensitive (self->remove_button, trace != NULL);
  gtk_widget_set_visible (self->details, label != NULL);
  if (!label)
    return;
  gtk_label_set_text (self->place_label, label);
  gb_accessible_name (self->place, label);
  gtk_editable_set_text (self->place, place_text (self, trace).text);
}

static void
on_row_selected (GbCurveList *self, GtkListBoxRow *row)
{
  if (row && self->canvas && !self->showing)
    gb_trace_canvas_set_current (self->canvas, gtk_list_box_row_get_index (row));
}

/* The next chine up; else a step on from the last two of its kind, or where the hull suggests. */
static double
next_place (GbCurveList *self, const GbTracing *tracing, GbTraceKind kind, GbView view)
{
  const GbModel *model = gb_document_get_model (gb_trace_canvas_get_document (self->canvas));
  const GbHydrostatics *hydro = &model->subject.hydro;
  double last = GB_UNSET;
  double step = kind == GB_TRACE_CHINE     ? 1
                : kind == GB_TRACE_SECTION ? hydro->loa / 10
                                           : hydro->depth / 5;
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, i);
      if (trace->kind != kind || trace->view != view)
        continue;
      if (gb_is_set (last) && kind != GB_TRACE_CHINE)
        step = trace->at - last;
      last = trace->at;
    }
  if (gb_is_set (last))
    return last + step;
  return kind == GB_TRACE_CHINE ? 1 : kind == GB_TRACE_WATERLINE ? hydro->draft : 0;
}

/* A view has one keel and one sheer, so asking again chooses it. */
static void
on_add (GbCurveList *self, GtkWidget *button)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self->canvas);
  GbView view = gb_trace_canvas_get_view (self->canvas);
  guint n = gb_tracing_count (tracing);
  GbTraceKind kind = 0;
  while (button_for (self, kind) != button)
    kind++;

  guint index = kind == GB_TRACE_KEEL || kind == GB_TRACE_SHEER ? 0 : n;
  while (index < n
         && (gb_tracing_trace (tracing, index)->kind != kind
             || gb_tracing_trace (tracing, index)->view != view))
    index++;
  if (index == GB_TRACING_MAX_TRACES)
    {
      gb_toast (GTK_WIDGET (self), _ ("A design holds at most %d curves"), GB_TRACING_MAX_TRACES);
      return;
    }
  if (index == n)
    {
      GbTracing *copy = gb_tracing_copy (tracing);
      gb_tracing_add (copy, kind, view, next_place (self, tracing, kind, view));
      gb_trace_canvas_edit (self->canvas, _ ("Add Curve"), copy);
    }
  gb_trace_canvas_set_current (self->canvas, (int) index);
}

static void
on_remove (GbCurveList *self)
{
  GbTracing *tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  g_array_remove_index (tracing->traces, (guint) gb_trace_canvas_get_current (self->canvas));
  gb_trace_canvas_set_current (self->canvas, -1);
  gb_trace_canvas_edit (self->canvas, _ ("Remove Curve"), tracing);
}

static void
on_place (GbCurveList *self)
{
  if (!self->canvas)
    return;

  g_autoptr (GbTracing) tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  GbTrace *trace = current_of (self, tracing);
  const char *text = gtk_editable_get_text (self->place);
  if (!trace || !gtk_widget_get_visible (self->details)
      || g_str_equal (text, place_text (self, trace).text))
    return;

  gboolean counted = trace->kind == GB_TRACE_CHINE;
  GbParam limits = { .name = gtk_label_get_text (self->place_label),
                     .label = gtk_label_get_text (self->place_label),
                     .quantity = counted ? GB_COUNT : GB_LENGTH,
                     .min = counted ? 1 : -1e4,
                     .max = counted ? MOST_CHINES : 1e4 };
  g_autoptr (GError) error = NULL;
  GbValue value;
  if (!gb_param_parse (&limits, text, units_of (self), &value, &error))
    {
      gb_toast (GTK_WIDGET (self), "%s", error->message);
      return;
    }
  trace->at = value.number;
  gb_trace_canvas_edit (self->canvas, _ ("Place Curve"), g_steal_pointer (&tracing));
}

GtkWidget *
gb_curve_list_new (GbTraceCanvas *canvas)
{
  GbCurveList *self = g_object_new (GB_TYPE_CURVE_LIST, NULL);
  g_set_weak_pointer (&self->canvas, canvas);
  g_signal_connect_object (canvas, "changed", G_CALLBACK (show), self, G_CONNECT_SWAPPED);
  show (self);
  return GTK_WIDGET (self);
}

static void
gb_curve_list_dispose (GObject *object)
{
  g_clear_weak_pointer (&GB_CURVE_LIST (object)->canvas);
  G_OBJECT_CLASS (gb_curve_list_parent_class)->dispose (object);
}

static void
gb_curve_list_class_init (GbCurveListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_curve_list_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/curve-list.ui");
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, keel);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, chine);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, sheer);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, waterline);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, section);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, list);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, details);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, remove_button);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, place_label);
  gtk_widget_class_bind_template_child (widget_class, GbCurveList, place);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
  gtk_widget_class_bind_template_callback (widget_class, on_place);
}

static void
gb_curve_list_init (GbCurveList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
