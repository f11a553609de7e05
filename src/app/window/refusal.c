#include "app/window/refusal.h"

#include "app/params/param-text.h"
#include "app/window/remedy.h"
#include "base/error.h"
#include "base/i18n.h"

struct _GbRefusal
{
  GtkBox parent_instance;
  GtkLabel *heading, *text;
  GtkBox *offers;

  GbDocument *document;
  GbJob *job;
  GbDesign *refused; /* that the remedies are sought for, or NULL */
  GArray *remedies;
};

G_DEFINE_FINAL_TYPE (GbRefusal, gb_refusal, GTK_TYPE_BOX)

typedef struct
{
  GbDesign *refused;
  GError *refusal;
  GbModel *good;
  GbUnits units;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_design_unref (request->refused);
  g_error_free (request->refusal);
  g_clear_pointer (&request->good, gb_model_unref);
  g_free (request);
}

static gpointer
find_remedies (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  return gb_remedies_find (request->refused, request->refusal, request->good, request->units,
                           progress);
}

static void
on_offer_taken (GtkButton *button, GbRefusal *self)
{
  g_autoptr (GArray) remedies = g_array_ref (self->remedies);
  const GbRemedy *remedy = g_object_get_data (G_OBJECT (button), "remedy");
  g_autofree char *label =
      gb_document_describe_change (self->document, remedy->design, remedy->name);
  gb_document_edit (self->document, label, remedy->design);
}

static void
add_offer (GbRefusal *self, GbRemedy *remedy)
{
  const GbParam *param = gb_schema_find (remedy->design->schema, remedy->name, NULL);
  GbText value =
      gb_quantity_format (remedy->value, param->quantity, gb_document_get_units (self->document));
  g_autofree char *label = gb_is_set (remedy->value)
                               ? g_strdup_printf (_ ("Take %s"), value.text)
                               : g_strdup_printf (_ ("Free “%s”"), _ (param->label));
  g_autofree char *tip =
      g_strdup_printf (gb_is_set (remedy->value) ? _ ("The nearest value of “%s” that makes a hull")
                                                 : _ ("Keep your change, and let “%s” follow it"),
                       _ (param->label));

  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", label, "tooltip-text", tip, NULL);
  if (!gtk_widget_get_first_child (GTK_WIDGET (self->offers)))
    gtk_widget_add_css_class (button, "suggested-action");
  g_object_set_data (G_OBJECT (button), "remedy", remedy);
  g_signal_connect (button, "clicked", G_CALLBACK (on_offer_taken), self);
  gtk_box_append (self->offers, button);
}

static void
show_remedies (gpointer owner, gpointer result, const GError *error)
{
  GbRefusal *self = owner;
  self->remedies = result;
  for (guint i = 0; i < self->remedies->len; i++)
    add_offer (self, &g_array_index (self->remedies, GbRemedy, i));
}

static const GbWork remedy_work = { find_remedies, show_remedies, request_free,
                                    (GDestroyNotify) g_array_unref };

/* Offers stand only for the very design that is refused, and not while a drag is still changing it.
 */
static void
seek_remedies (GbRefusal *self)
{
  const GError *error = gb_document_get_error (self->document);
  gboolean settled = error && !g_error_matches (error, GB_ERROR, GB_ERROR_CANCELLED)
                     && !gb_document_in_gesture (self->document)
                     && !gb_document_is_building (self->document);
  GbDesign *refused = settled ? gb_document_get_design (self->document) : NULL;
  if (refused == self->refused)
    return;

  gb_job_cancel (self->job);
  for (GtkWidget *offer; (offer = gtk_widget_get_first_child (GTK_WIDGET (self->offers)));)
    gtk_box_remove (self->offers, offer);
  g_clear_pointer (&self->remedies, g_array_unref);
  g_clear_pointer (&self->refused, gb_design_unref);
  if (!refused)
    return;

  GbModel *good = gb_document_get_model (self->document);
  Request request = { gb_design_ref (refused), g_error_copy (error),
                      good ? gb_model_ref (good) : NULL, gb_document_get_units (self->document) };
  self->refused = gb_design_ref (refused);
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
on_built (GbRefusal *self)
{
  const GError *error = gb_document_get_error (self->document);
  if (error)
    {
      gboolean cancelled = g_error_matches (error, GB_ERROR, GB_ERROR_CANCELLED);
      g_autofree char *cause = gb_error_dup_cause (error);
      g_autofree char *labels =
          gb_error_dup_labels (error, gb_document_get_design (self->document)->schema);
      g_autofree char *text = g_strjoin (*labels ? "\n" : "", cause, labels, NULL);
      gtk_label_set_label (self->heading, cancelled ? _ ("The build was cancelled")
                                                    : _ ("These values make no hull"));
      gtk_label_set_label (self->text,
                           cancelled ? _ ("The views show the last hull that was built.") : text);
    }
  gtk_widget_set_visible (GTK_WIDGET (self), error != NULL);
  seek_remedies (self);
}

GtkWidget *
gb_refusal_new (GbDocument *document)
{
  GbRefusal *self = g_object_new (GB_TYPE_REFUSAL, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "built", G_CALLBACK (on_built), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (seek_remedies), self,
                           G_CONNECT_SWAPPED);
  on_built (self);
  return GTK_WIDGET (self);
}

static void
gb_refusal_finalize (GObject *object)
{
  GbRefusal *self = GB_REFUSAL (object);
  g_object_unref (self->document);
  g_clear_pointer (&self->refused, gb_design_unref);
  g_clear_pointer (&self->remedies, g_array_unref);
  G_OBJECT_CLASS (gb_refusal_parent_class)->finalize (object);
}

static void
gb_refusal_class_init (GbRefusalClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_refusal_finalize;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/refusal.ui");
  gtk_widget_class_bind_template_child (widget_class, GbRefusal, heading);
  gtk_widget_class_bind_template_child (widget_class, GbRefusal, text);
  gtk_widget_class_bind_template_child (widget_class, GbRefusal, offers);
}

static void
gb_refusal_init (GbRefusal *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &remedy_work);
}
