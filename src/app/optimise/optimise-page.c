#include "app/optimise/optimise-page.h"

#include "app/findings.h"
#include "app/optimise/goals.h"
#include "app/optimise/standing.h"
#include "app/params/param-panel.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/invitation.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "drawing/plots/search-plots.h"
#include "formats/search-findings.h"
#include "study/search-tables.h"

struct _GbOptimisePage
{
  GbPage parent_instance;
  GtkStack *stack;
  AdwStatusPage *invitation;
  const GbGoal *likeliest; /* of those that it offers */
  GtkLabel *finding;
  GtkWidget *buttons, *start, *resume, *check, *keep, *adopt, *front_pane, *speeds_pane;
  GtkSpinButton *pick;
  GbDrawingView *history, *front, *hulls, *speeds;
  GbTableView *result;
  GbMessages *messages;
  GbJobBar *bar;

  GbJob *job;
  GbFeed *feed;         /* of the latest request */
  GbStanding *standing; /* NULL until a generation has been seen */
};

G_DEFINE_FINAL_TYPE (GbOptimisePage, gb_optimise_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_optimise = { "optimise", N_ ("Optimise"), gb_optimise_page_get_type };

static GbDocument *
document_of (GbOptimisePage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

/* The one on the page, else one that came with the file. */
static const GbSearch *
resumable (GbOptimisePage *self)
{
  const GbDesign *design = gb_document_get_design (document_of (self));
  const GbSearch *search =
      self->standing ? self->standing->search : gb_design_get_part (design, &gb_search_part);
  double wanted = gb_design_get (design, "optimise.generations").number;
  return search && (!self->standing || gb_evolution_generations (search->evolution) < wanted)
             ? search
             : NULL;
}

static void
update_buttons (GbOptimisePage *self)
{
  gboolean idle = !gb_job_is_busy (self->job);
  const GbVerdict *verdict = self->standing ? self->standing->verdict : NULL;
  const GbDesign *design = gb_document_get_design (document_of (self));
  gtk_widget_set_sensitive (self->start, idle);
  gtk_widget_set_sensitive (self->resume, idle && resumable (self));
  gtk_widget_set_visible (self->check, idle && verdict && !self->standing->checked);
  gtk_widget_set_sensitive (self->keep, idle && verdict);
  gtk_widget_set_sensitive (
      self->adopt, idle && verdict && !gb_design_same_inputs (design, verdict->winner->design));
}

/* Takes `drawing`, which may be NULL. */
static void
put_drawing (GbDrawingView *view, GbDrawing *drawing)
{
  g_autoptr (GbDrawing) taken = drawing;
  if (taken)
    taken->title = NULL;
  gb_drawing_view_set_drawing (view, taken);
}

static void on_pick (GbOptimisePage *self);

static void
show_standing (GbOptimisePage *self)
{
  const GbStanding *standing = self->standing;
  const GbProblem *problem = standing->problem;
  const GbVerdict *verdict = standing->verdict;
  GbUnits units = gb_document_get_units (document_of (self));
  gboolean two = problem->n_objectives > 1;
  gboolean compared = verdict && verdict->speeds->len > 0;

  put_drawing (self->history, gb_history_plot_new (problem, standing->search, units));
  put_drawing (self->front,
               two ? gb_front_plot_new (problem, standing->search, verdict, units) : NULL);
  put_drawing (self->hulls, verdict ? gb_winner_drawing_new (problem, verdict, units) : NULL);
  put_drawing (self->speeds, compared ? gb_gain_plot_new (problem, verdict, units) : NULL);
  gb_table_view_set_table (self->result,
                           verdict ? gb_tabulate_verdict (problem, verdict, units) : NULL, units);
  gtk_widget_set_visible (self->front_pane, two);
  gtk_widget_set_visible (self->speeds_pane, compared);

  g_signal_handlers_block_by_func (self->pick, on_pick, self);
  gtk_spin_button_set_range (self->pick, 1, standing->winners ? standing->winners->len : 1);
  gtk_spin_button_set_value (self->pick, standing->pick + 1);
  g_signal_handlers_unblock_by_func (self->pick, on_pick, self);

  g_autofree char *finding = verdict ? gb_verdict_describe (verdict, problem) : NULL;
  g_autofree char *progress = g_strdup_printf (
      _ ("Generation %u of %d. %s"), gb_evolution_generations (standing->search->evolution),
      problem->settings.generations, finding ? finding : "");
  const GbDesign *design = gb_document_get_design (document_of (self));
  gboolean current = gb_designs_make_one_hull (design, problem->parent->design)
                     || (verdict && gb_designs_make_one_hull (design, verdict->winner->design));
  g_autofree char *text = g_strconcat (progress, current ? NULL : "\n",
                                       _ ("The hull has changed since this search began. Resume "
                                          "and Adopt go back to the earlier one."),
                                       NULL);
  gtk_label_set_text (self->finding, text);
  gtk_stack_set_visible_child_name (self->stack, "search");
}

/* Takes `standing`. */
static void
set_standing (GbOptimisePage *self, GbStanding *standing)
{
  g_clear_pointer (&self->standing, gb_standing_unref);
  self->standing = standing;
  show_standing (self);
}

static void
show_messages (GbOptimisePage *self, const GError *error, const GPtrArray *warnings)
{
  gb_messages_set (self->messages, error, warnings);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (GB_PAGE (self))), error);
}

static void
on_job_changed (GbOptimisePage *self)
{
  GbStanding *standing = self->feed ? gb_feed_take (self->feed) : NULL;
  if (standing)
    set_standing (self, standing);
  update_buttons (self);
}

static void
on_done (gpointer owner, gpointer result, const GError *error)
{
  GbOptimisePage *self = owner;
  GbStanding *standing = result;
  g_clear_pointer (&self->feed, gb_feed_unref);
  if (standing)
    set_standing (self, standing);
  show_messages (self, standing ? standing->fault : error,
                 standing && standing->verdict ? standing->verdict->warnings : NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->pick), TRUE);
  update_buttons (self);
}

static const GbWork work = {
  gb_errand_run,
  on_done,
  (GDestroyNotify) gb_errand_free,
  (GDestroyNotify) gb_standing_unref,
};

/* A feed of its own keeps a request that is overtaken from showing itself. */
static GbFeed *
renew_feed (GbOptimisePage *self)
{
  g_clear_pointer (&self->feed, gb_feed_unref);
  self->feed = gb_feed_new ();
  show_messages (self, NULL, NULL);
  return self->feed;
}

static void
search (GbOptimisePage *self, const GbSearch *resume)
{
  GbDesign *design = gb_document_get_design (document_of (self));
  gtk_widget_set_sensitive (GTK_WIDGET (self->pick), FALSE);
  gb_job_start (self->job, gb_errand_new_search (design, resume, renew_feed (self)));
}

static void
pursue (GbOptimisePage *self, const GbGoal *goal)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document_of (self)));
  goal->set_up (design, gb_document_get_model (document_of (self)));
  gb_document_edit (document_of (self), _ ("Set Up a Search"), design);
  search (self, NULL);
}

/* The defaults reshape a ship's bow, so a boat that has no goal of her own gets one that suits. */
static void
on_start (GbOptimisePage *self)
{
  if (self->likeliest && !gb_goal_is_given (gb_document_get_design (document_of (self)))
      && !self->likeliest->suits)
    pursue (self, self->likeliest);
  else
    search (self, NULL);
}

static void
on_goal_clicked (GtkButton *button, GbOptimisePage *self)
{
  pursue (self, g_object_get_data (G_OBJECT (button), "goal"));
}

static void
invite (GbOptimisePage *self, const GbModel *model)
{
  const GbGoal *goal = gb_goal_for (model, 0);
  if (goal == self->likeliest)
    return;

  self->likeliest = goal;
  gb_invitation_clear (self->invitation);
  for (guint i = 0; (goal = gb_goal_for (model, i)); i++)
    {
      GtkWidget *button = gb_invitation_add (self->invitation, _ (goal->title), _ (goal->detail));
      g_object_set_data (G_OBJECT (button), "goal", (gpointer) goal);
      g_signal_connect (button, "clicked", G_CALLBACK (on_goal_clicked), self);
    }
}

static void
on_resume (GbOptimisePage *self)
{
  search (self, resumable (self));
}

static void
on_pick (GbOptimisePage *self)
{
  guint pick = (guint) gtk_spin_button_get_value_as_int (self->pick) - 1;
  if (self->standing && self->standing->winners)
    gb_job_start (self->job, gb_errand_new_check (self->standing, pick, renew_feed (self)));
}

static void
on_front_clicked (GbOptimisePage *self, double x, double y)
{
  const GArray *winners = self->standing ? self->standing->winners : NULL;
  if (!winners || !gtk_widget_get_sensitive (GTK_WIDGET (self->pick)))
    return;

  double least = HUGE_VAL;
  guint nearest = 0;
  for (guint i = 0; i < winners->len; i++)
    {
      const GbScore *score =
          gb_evolution_score (self->standing->search->evolution, g_array_index (winners, guint, i));
      double distance = gb_drawing_view_distance (
          self->front, gb_point (x, y), gb_point (score->objectives[0], score->objectives[1]));
      if (distance < least)
        {
          least = distance;
          nearest = i;
        }
    }
  gtk_spin_button_set_value (self->pick, nearest + 1);
}

static void
on_keep (GbOptimisePage *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) after =
      gb_design_with_variant (gb_document_get_design (document_of (self)),
                              self->standing->verdict->winner->design, _ ("Optimised"), &error);
  if (!after)
    {
      gb_alert (GTK_WIDGET (self), _ ("Cannot Make This Change"), error);
      return;
    }
  gb_document_edit (document_of (self), _ ("Keep the Optimised Hull"), after);
  gb_toast (GTK_WIDGET (self), _ ("The winner is kept as a variant"));
}

static void
on_adopt (GbOptimisePage *self)
{
  g_autoptr (GbDesign) after = gb_verdict_adopt (self->standing->verdict, self->standing->problem,
                                                 gb_document_get_design (document_of (self)));
  gb_document_edit (document_of (self), _ ("Adopt the Optimised Hull"), after);
  gb_toast (GTK_WIDGET (self), _ ("The winner is adopted, and its parent pinned"));
}

static void
on_export (GbOptimisePage *self)
{
  const GbStanding *standing = self->standing;
  GbUnits units = gb_document_get_units (document_of (self));
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  gb_search_collect (standing->problem, standing->search, standing->verdict, units, plots, tables);
  gb_findings_offer (GTK_WIDGET (self), NULL, _ ("Search"), plots, 2, tables, units);
}

static gboolean
gb_optimise_page_holds_work (GbPage *page)
{
  return GB_OPTIMISE_PAGE (page)->standing || gb_job_is_busy (GB_OPTIMISE_PAGE (page)->job);
}

static void
gb_optimise_page_refresh (GbPage *page)
{
  GbOptimisePage *self = GB_OPTIMISE_PAGE (page);
  if (self->standing && !gb_document_in_gesture (document_of (self)))
    show_standing (self);
  invite (self, gb_document_get_model (document_of (self)));
  update_buttons (self);
}

static void
gb_optimise_page_set_up (GbPage *page)
{
  gb_page_add_to_panel (page, GB_OPTIMISE_PAGE (page)->buttons, GB_PANEL_FOOT);
}

static void
gb_optimise_page_finalize (GObject *object)
{
  GbOptimisePage *self = GB_OPTIMISE_PAGE (object);
  g_clear_pointer (&self->feed, gb_feed_unref);
  g_clear_pointer (&self->standing, gb_standing_unref);
  G_OBJECT_CLASS (gb_optimise_page_parent_class)->finalize (object);
}

static void
gb_optimise_page_class_init (GbOptimisePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_optimise_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_optimise_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_optimise_page_refresh;
  GB_PAGE_CLASS (class)->holds_work = gb_optimise_page_holds_work;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/optimise-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, stack);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, invitation);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, finding);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, buttons);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, start);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, resume);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, check);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, adopt);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, keep);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, front_pane);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, speeds_pane);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, pick);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, history);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, front);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, hulls);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, speeds);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, result);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbOptimisePage, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_start);
  gtk_widget_class_bind_template_callback (widget_class, on_resume);
  gtk_widget_class_bind_template_callback (widget_class, on_pick);
  gtk_widget_class_bind_template_callback (widget_class, on_front_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_adopt);
  gtk_widget_class_bind_template_callback (widget_class, on_keep);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
}

static void
gb_optimise_page_init (GbOptimisePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->bar, self->job);
  g_signal_connect_object (self->job, "changed", G_CALLBACK (on_job_changed), self,
                           G_CONNECT_SWAPPED);
}
