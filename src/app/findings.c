#include "app/findings.h"

#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "base/i18n.h"
#include "formats/table-file.h"

#define OFFER_KEY "gb-findings-offer"

typedef struct
{
  GPtrArray *plots, *tables;
  guint columns;
  GbUnits units;
} Offer;

static const GbFileKind kinds[] = {
  { N_ ("Plots as PDF"), ".pdf" },          { N_ ("Plots as SVG"), ".svg" },
  { N_ ("Plots as PNG"), ".png" },          { N_ ("Tables as CSV"), ".csv" },
  { N_ ("Tables as a workbook"), ".xlsx" }, { 0 },
};

static void
offer_free (gpointer data)
{
  Offer *offer = data;
  g_ptr_array_unref (offer->plots);
  g_ptr_array_unref (offer->tables);
  g_free (offer);
}

static void
save (gpointer widget, const char *path)
{
  const Offer *offer = g_object_get_data (widget, OFFER_KEY);
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GError) error = NULL;
  if (gb_findings_save (offer->plots, offer->columns, offer->tables, offer->units, path, &error)
      && gb_tables_mark_encoding (path, &error))
    gb_toast (widget, _ ("Exported “%s”"), name);
  else
    gb_alert (widget, _ ("Could Not Export"), error);
}

void
gb_findings_offer (GtkWidget *widget, GbJob *job, const char *what, GPtrArray *plots, guint columns,
                   GPtrArray *tables, GbUnits units)
{
  GbDocument *document = gb_document_of (widget);
  if (job && gb_document_get_error (document))
    {
      gb_alert (widget, _ ("Could Not Export"), gb_document_get_error (document));
      return;
    }
  if (job && (gb_job_is_busy (job) || gb_document_is_building (document)))
    {
      gb_toast (widget, _ ("These figures are still being worked out"));
      return;
    }

  units.local = FALSE;
  Offer offer = { g_ptr_array_ref (plots), g_ptr_array_ref (tables), columns, units };
  g_object_set_data_full (G_OBJECT (widget), OFFER_KEY, g_memdup2 (&offer, sizeof offer),
                          offer_free);

  g_autofree char *stem = gb_document_dup_name (document);
  g_autofree char *name = g_strdup_printf ("%s – %s.pdf", stem, what);
  gb_choose_save (widget, _ ("Export"), name, kinds, save);
}
