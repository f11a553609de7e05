#include "app/study/study-page.h"

#include "analysis/expression.h"
#include "app/study/over-row.h"
#include "app/study/study-form.h"
#include "app/study/study-preview.h"
#include "app/study/sweep-plots.h"
#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "app/widgets/invitation.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "drawing/plots/sweep-plot.h"
#include "formats/study-file.h"

#define REDRAW_INTERVAL (250 * G_TIME_SPAN_MILLISECOND) /* while a study fills in */

struct _GbStudyPage
{
  GbPage parent_instance;
  GtkStack *stack;
  AdwStatusPage *invitation;
  GbSweepPlots *plots;
  GbTableView *table;
  GbStudyPreview *preview;
  GbMessages *messages;
  GbJobBar *job_bar;
  GtkWidget *actions, *export; /* these go to the left panel */
  GtkCheckButton *keeping;
  GbStudyForm *form;

  GbSweep *sweep;    /* the last that was started, or NULL */
  GbDesign *adopted; /* the design that its last adopted point gave, or NULL */
  guint pointed;     /* a row, or GB_NO_ROW */
  gint64 drawn_at;
  GbJob *running, *drawing;
};

G_DEFINE_FINAL_TYPE (GbStudyPage, gb_study_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_study = { "study", N_ ("Study"), gb_study_page_get_type };

static GbDocument *
document_of (GbStudyPage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

/* A request has only the first two. */
typedef struct
{
  GbSweep *sweep;
  GbUnits units;
  GPtrArray *plots;
  GbTable *table;
} Results;

static Results *
results_new (GbSweep *sweep, GbUnits units)
{
  Results *results = g_new (Results, 1);
  *results = (Results){ gb_sweep_ref (sweep), units };
  return results;
}

static void
results_free (gpointer data)
{
  Results *results = data;
  gb_sweep_unref (results->sweep);
  g_clear_pointer (&results->plots, g_ptr_array_unref);
  gb_table_free (results->table);
  g_free (results);
}

static gpointer
make_results (gpointer input, const GbProgress *progress, GError **error)
{
  const Results *request = input;
  Results *results = results_new (request->sweep, request->units);
  results->plots = gb_sweep_plots_new (request->sweep, request->units);
  results->table = gb_sweep_tabulate (request->sweep);
  return results;
}

static void
show_results (gpointer owner, gpointer result, const GError *error)
{
  GbStudyPage *self = owner;
  Results *results = result;
  if (results->sweep == self->sweep)
    {
      gb_sweep_plots_set (self->plots, results->sweep, results->plots);
      gb_table_view_set_table (self->table, g_steal_pointer (&results->table), results->units);
      gtk_stack_set_visible_child_name (self->stack, "results");
    }
  results_free (results);
}

static const GbWork drawing_work = { make_results, show_results, results_free, results_free };

static gboolean
same_inputs (const GbDesign *a, const GbDesign *b)
{
  return b && gb_design_same_inputs (a, b);
}

static void
show_messages (GbStudyPage *self)
{
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  const GbDesign *design = gb_document_get_design (document_of (self));
  const GbSweep *sweep = self->sweep;
  gboolean ended = sweep && !gb_job_is_busy (self->running);

  if (sweep && !same_inputs (design, sweep->design) && !same_inputs (design, self->adopted))
    gb_warn (warnings, _ ("The design has changed since this study was run"));
  if (ended && gb_sweep_n_finished (sweep) < sweep->n_rows)
    gb_warn (warnings, _ ("The study was stopped after %u of its %u points"),
             gb_sweep_n_finished (sweep), sweep->n_rows);
  if (ended)
    gb_sweep_warn (sweep, warnings);
  gb_messages_set (self->messages, NULL, warnings);
  gtk_widget_set_sensitive (self->export, ended);
}

static void
redraw (GbStudyPage *self)
{
  self->drawn_at = g_get_monotonic_time ();
  if (self->sweep)
    gb_job_start (self->drawing,
                  results_new (self->sweep, gb_document_get_units (document_of (self))));
  show_messages (self);
}

static void
on_pointed (GbStudyPage *self, guint row)
{
  GbDocument *document = document_of (self);
  self->pointed = self->sweep && row < self->sweep->n_rows ? row : GB_NO_ROW;
  gb_sweep_plots_ring (self->plots, self->pointed);
  gb_study_preview_show (self->preview, gb_document_get_model (document),
                         self->pointed == GB_NO_ROW ? NULL : self->sweep, row,
                         gb_document_get_units (document));
}

/* Its hull is the study's, whatever has become of the design since. */
static gboolean
keep_variant (GbStudyPage *self, guint row, GError **error)
{
  GbDocument *document = document_of (self);
  g_autoptr (GbDesign) variant = gb_design_copy (self->sweep->design);
  g_autofree char *name = self->sweep->study->names ? gb_sweep_name (self->sweep, row)
                                                    : g_strdup_printf (_ ("Row %u"), row + 1);
  g_autoptr (GbDesign) design =
      gb_sweep_apply (self->sweep, row, variant, error)
          ? gb_design_with_variant (gb_document_get_committed (document), variant, name, error)
          : NULL;
  if (!design)
    return FALSE;
  gb_document_edit (document, _ ("Keep a Point of the Study"), design);
  gb_toast (GTK_WIDGET (self), _ ("The hull of row %u is kept as a variant"), row + 1);
  return TRUE;
}

static void
on_picked (GbStudyPage *self, guint row)
{
  GbDocument *document = document_of (self);
  if (!self->sweep || row >= self->sweep->n_rows)
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (document));
  gboolean current =
      same_inputs (design, self->sweep->design) || same_inputs (design, self->adopted);
  if (gb_sweep_error (self->sweep, row))
    gb_error_set (&error, GB_ERROR_CONFLICT, NULL, "%s", gb_sweep_error (self->sweep, row));
  else if (gtk_check_button_get_active (self->keeping) && keep_variant (self, row, &error))
    return;
  if (error || !gb_sweep_apply (self->sweep, row, design, &error))
    {
      gb_alert (GTK_WIDGET (self), _ ("This Point Has No Answer"), error);
      return;
    }

  g_clear_pointer (&self->adopted, gb_design_unref);
  self->adopted = current ? gb_design_ref (design) : NULL;
  gb_document_edit (document, _ ("Adopt a Point of the Study"), design);
  gb_table_view_select (self->table, row);
  gb_toast (GTK_WIDGET (self), _ ("The hull of row %u is adopted"), row + 1);
}

static gpointer
run_sweep (gpointer sweep, const GbProgress *progress, GError **error)
{
  return gb_sweep_run (sweep, progress, error) ? gb_sweep_ref (sweep) : NULL;
}

static void
end_sweep (gpointer owner, gpointer sweep, const GError *error)
{
  if (sweep)
    gb_sweep_unref (sweep);
  redraw (owner);
}

static const GbWork running_work = { run_sweep, end_sweep, (GDestroyNotify) gb_sweep_unref,
                                     (GDestroyNotify) gb_sweep_unref };

static void
on_progress (GbStudyPage *self)
{
  if (!gb_job_is_busy (self->running))
    show_messages (self);
  else if (!gb_job_is_busy (self->drawing)
           && g_get_monotonic_time () - self->drawn_at > REDRAW_INTERVAL)
    redraw (self);
}

/* Takes `sweep`, which may be NULL. */
static void
start_sweep (GbStudyPage *self, GbSweep *sweep)
{
  g_clear_pointer (&self->sweep, gb_sweep_unref);
  g_clear_pointer (&self->adopted, gb_design_unref);
  gb_job_cancel (self->running);
  self->sweep = sweep;
  if (sweep)
    gb_job_start (self->running, gb_sweep_ref (sweep));
  else
    gtk_stack_set_visible_child_name (self->stack, "empty");
  on_pointed (self, GB_NO_ROW);
  redraw (self);
}

static void
on_switched (GbStudyPage *self)
{
  start_sweep (self, NULL);
}

static void
on_run (GbStudyPage *self)
{
  GbSweep *sweep = gb_study_form_submit (self->form);
  if (sweep)
    start_sweep (self, sweep);
}

static const struct
{
  const char *title, *detail;
  const char *over[2], *show;
} firsts[] = {
  { N_ ("What does beam cost in resistance?"),
    N_ ("Her resistance and its two parts, as the waterline beam changes."),
    { "vary.bwl" },
    "rt, rv, rr" },
  { N_ ("What does beam buy in stability?"),
    N_ ("Her metacentric height and her wetted surface, as the waterline beam changes."),
    { "vary.bwl" },
    "gm, wsa" },
  { N_ ("Longer, or wider?"),
    N_ ("A map of her resistance and her displacement over length and beam."),
    { "vary.lwl", "vary.bwl" },
    "rt, displacement" },
};

static void
on_first_clicked (GtkButton *button, GbStudyPage *self)
{
  guint index = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "index"));
  const GbSchema *schema = gb_document_get_design (document_of (self))->schema;
  g_autoptr (GbStudy) study = gb_study_new ();
  for (guint i = 0; i < 2 && firsts[index].over[i]; i++)
    gb_study_add_over (
        study, firsts[index].over[i],
        gb_over_propose (document_of (self), gb_schema_find (schema, firsts[index].over[i], NULL)));
  g_strfreev (study->show);
  study->show = gb_expressions_split (firsts[index].show);
  gb_study_form_add (self->form, study);
  on_run (self);
}

static void
invite (GbStudyPage *self)
{
  gb_invitation_clear (self->invitation);
  for (guint i = 0; i < G_N_ELEMENTS (firsts); i++)
    {
      GtkWidget *button =
          gb_invitation_add (self->invitation, _ (firsts[i].title), _ (firsts[i].detail));
      g_object_set_data (G_OBJECT (button), "index", GUINT_TO_POINTER (i));
      g_signal_connect (button, "clicked", G_CALLBACK (on_first_clicked), self);
    }
}

static void
on_export_chosen (gpointer widget, const char *path)
{
  GbStudyPage *self = widget;
  g_autoptr (GError) error = NULL;
  GbUnits units = gb_document_get_units (document_of (self));
  units.local = FALSE;
  if (!self->sweep)
    return;
  if (gb_sweep_save (self->sweep, units, path, &error))
    gb_toast (widget, _ ("The study is exported"));
  else
    gb_alert (widget, _ ("Could Not Export the Study"), error);
}

static void
on_export (GbStudyPage *self)
{
  static const GbFileKind kinds[] = { { N_ ("Plots"), ".pdf .svg .png" },
                                      { N_ ("Table"), ".csv .xlsx" },
                                      { 0 } };
  g_autofree char *stem = gb_document_dup_name (document_of (self));
  g_autofree char *name = g_strdup_printf (_ ("%s study.pdf"), stem);
  gb_choose_save (self, _ ("Export the Study"), name, kinds, on_export_chosen);
}

/* The form needs a hull, and a design may open without one. */
static void
set_form_usable (GbStudyPage *self, gboolean usable)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->form), usable);
  gtk_widget_set_sensitive (self->actions, usable);
  gtk_widget_set_sensitive (GTK_WIDGET (self->invitation), usable);
}

static void
gb_study_page_refresh (GbPage *page)
{
  GbStudyPage *self = GB_STUDY_PAGE (page);
  gb_study_form_refresh (self->form);
  set_form_usable (self, TRUE);
  on_pointed (self, self->pointed);
  redraw (self);
}

static void
gb_study_page_set_up (GbPage *page)
{
  GbStudyPage *self = GB_STUDY_PAGE (page);
  self->form = GB_STUDY_FORM (gb_study_form_new (document_of (self)));
  g_signal_connect_object (self->form, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->running, "changed", G_CALLBACK (on_progress), self,
                           G_CONNECT_SWAPPED);
  gb_page_add_to_panel (page, GTK_WIDGET (self->form), GB_PANEL_TOP);
  gb_page_add_to_panel (page, GTK_WIDGET (self->keeping), GB_PANEL_FOOT);
  gb_page_add_to_panel (page, self->actions, GB_PANEL_FOOT);
  invite (self);
  set_form_usable (self, FALSE);
}

static void
gb_study_page_finalize (GObject *object)
{
  GbStudyPage *self = GB_STUDY_PAGE (object);
  g_clear_pointer (&self->sweep, gb_sweep_unref);
  g_clear_pointer (&self->adopted, gb_design_unref);
  G_OBJECT_CLASS (gb_study_page_parent_class)->finalize (object);
}

static void
gb_study_page_class_init (GbStudyPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_study_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_study_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_study_page_refresh;

  g_type_ensure (GB_TYPE_SWEEP_PLOTS);
  g_type_ensure (GB_TYPE_STUDY_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/study-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, stack);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, invitation);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, plots);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, table);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, preview);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, job_bar);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, actions);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, export);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPage, keeping);
  gtk_widget_class_bind_template_callback (widget_class, on_pointed);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
}

static void
gb_study_page_init (GbStudyPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->pointed = GB_NO_ROW;
  self->running = gb_job_new (self, &running_work);
  self->drawing = gb_job_new (self, &drawing_work);
  gb_job_bar_set_job (self->job_bar, self->running);
}
