#include "app/widgets/figures-view.h"

#include "app/widgets/accessible.h"
#include "app/widgets/figure.h"
#include "app/widgets/fold.h"
#include "app/widgets/readout.h"
#include "base/i18n.h"

#define LABEL_CHARS 16 /* beside a drawing, a longer label takes two lines */

typedef enum
{
  COLUMN_LABEL,
  COLUMN_PARENT,
  COLUMN_NOW,
  COLUMN_UNIT,
  COLUMN_CHANGE,
  N_COLUMNS
} Column;

/* The first row of a group is its heading, and has no result. */
typedef struct
{
  GbFigureCells figure;
  GbFold *fold; /* that hides it, if it is a detail */
  GtkWidget *cells[N_COLUMNS];
} Row;

struct _GbFiguresView
{
  AdwBin parent_instance;
  GtkScrolledWindow *scroller;
  GArray *rows;
  gboolean show_parent, compared;
};

G_DEFINE_FINAL_TYPE (GbFiguresView, gb_figures_view, ADW_TYPE_BIN)

enum
{
  PROP_SHOW_PARENT = 1
};

static gboolean
has_rows_of (GbFiguresView *self, const GbReport *report)
{
  guint n = 0;
  for (guint i = 0; i < self->rows->len; i++)
    {
      const GbResult *result = g_array_index (self->rows, Row, i).figure.result;
      if (result
          && (n >= report->figures->len
              || g_array_index (report->figures, GbFigure, n++).result != result))
        return FALSE;
    }
  return n == report->figures->len;
}

static void
show_cells (GbFiguresView *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    {
      const Row *row = &g_array_index (self->rows, Row, i);
      gboolean shown = !row->fold || gb_fold_is_open (row->fold);
      for (Column column = 0; column < N_COLUMNS; column++)
        if (row->cells[column])
          gtk_widget_set_visible (
              row->cells[column],
              shown && (column != COLUMN_CHANGE || self->compared)
                  && (column != COLUMN_PARENT || (self->compared && self->show_parent)));
    }
}

static GtkWidget *
attach_label (GtkGrid *grid, const char *text, Column column, int line, int span)
{
  GtkWidget *label = gtk_label_new (text);
  gtk_label_set_xalign (GTK_LABEL (label), column == COLUMN_LABEL ? 0 : 1);
  if (column == COLUMN_LABEL)
    {
      gtk_label_set_wrap (GTK_LABEL (label), TRUE);
      gtk_widget_set_hexpand (label, TRUE);
    }
  gtk_grid_attach (grid, label, column, line, span, 1);
  return label;
}

/* The fold of a group of details, else NULL. */
static GbFold *
add_heading (GbFiguresView *self, GtkGrid *grid, const GbResultGroup *group)
{
  int line = (int) self->rows->len;
  Row row = { 0 };
  if (group->details)
    {
      GbFold *fold = gb_fold_new (_ (group->label), FALSE);
      g_signal_connect_swapped (fold, "toggled", G_CALLBACK (show_cells), self);
      gtk_grid_attach (grid, GTK_WIDGET (fold), 0, line, N_COLUMNS, 1);
      g_array_append_val (self->rows, row);
      return fold;
    }

  row.cells[COLUMN_LABEL] =
      attach_label (grid, _ (group->label), COLUMN_LABEL, line, self->show_parent ? 1 : 4);
  row.cells[COLUMN_CHANGE] = attach_label (grid, _ ("Change"), COLUMN_CHANGE, line, 1);
  if (self->show_parent)
    {
      row.cells[COLUMN_PARENT] = attach_label (grid, _ ("Parent"), COLUMN_PARENT, line, 1);
      row.cells[COLUMN_NOW] = attach_label (grid, _ ("Now"), COLUMN_NOW, line, 1);
    }
  for (Column column = 0; column < N_COLUMNS; column++)
    if (row.cells[column])
      {
        gtk_widget_add_css_class (row.cells[column], "figures-heading");
        gtk_widget_set_margin_top (row.cells[column], line > 0 ? 10 : 0);
      }
  g_array_append_val (self->rows, row);
  return NULL;
}

static void
add_figure (GbFiguresView *self, GtkGrid *grid, const GbResult *result, GbFold *fold)
{
  int line = (int) self->rows->len;
  Row row = { gb_figure_cells_new (result, 1), fold };
  row.cells[COLUMN_LABEL] = attach_label (grid, _ (result->label), COLUMN_LABEL, line, 1);
  row.cells[COLUMN_PARENT] = gb_readout_new (1);
  row.cells[COLUMN_NOW] = row.figure.value;
  row.cells[COLUMN_UNIT] = row.figure.unit;
  row.cells[COLUMN_CHANGE] = row.figure.change;
  for (Column column = COLUMN_PARENT; column < N_COLUMNS; column++)
    gtk_grid_attach (grid, row.cells[column], column, line, 1, 1);

  g_autofree char *tip = gb_result_dup_tip (result);
  if (!self->show_parent)
    gtk_label_set_max_width_chars (GTK_LABEL (row.cells[COLUMN_LABEL]), LABEL_CHARS);
  gtk_widget_set_tooltip_text (row.cells[COLUMN_LABEL], tip);
  g_array_append_val (self->rows, row);
}

static void
make_rows (GbFiguresView *self, const GbReport *report)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 5, "row-spacing", 3, "valign",
                                GTK_ALIGN_START, NULL);
  const GbResultGroup *group = NULL;
  GbFold *fold = NULL;
  g_array_set_size (self->rows, 0);
  for (guint i = 0; i < report->figures->len; i++)
    {
      const GbFigure *figure = &g_array_index (report->figures, GbFigure, i);
      if (figure->group != group)
        fold = add_heading (self, grid, figure->group);
      group = figure->group;
      add_figure (self, grid, figure->result, fold);
    }
  gtk_scrolled_window_set_child (self->scroller, GTK_WIDGET (grid));
}

void
gb_figures_view_set (GbFiguresView *self, const GbReport *now, const GbReport *parent,
                     GbUnits units)
{
  if (now && !has_rows_of (self, now))
    make_rows (self, now);

  self->compared = parent != NULL;
  show_cells (self);
  for (guint i = 0; i < self->rows->len; i++)
    {
      const Row *row = &g_array_index (self->rows, Row, i);
      const GbResult *result = row->figure.result;
      if (!result)
        continue;
      double before = parent ? gb_report_get (parent, result->name) : GB_UNSET;
      gb_figure_cells_show (&row->figure, now ? gb_report_get (now, result->name) : GB_UNSET,
                            before, units);
      gb_readout_set (row->cells[COLUMN_PARENT],
                      gb_quantity_digits (before, result->quantity, units).text);
    }
}

static void
gb_figures_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  GbFiguresView *self = GB_FIGURES_VIEW (object);
  self->show_parent = g_value_get_boolean (value);
  g_array_set_size (self->rows, 0);
}

static void
gb_figures_view_finalize (GObject *object)
{
  g_array_unref (GB_FIGURES_VIEW (object)->rows);
  G_OBJECT_CLASS (gb_figures_view_parent_class)->finalize (object);
}

static void
gb_figures_view_class_init (GbFiguresViewClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  object_class->finalize = gb_figures_view_finalize;
  object_class->set_property = gb_figures_view_set_property;
  g_object_class_install_property (
      object_class, PROP_SHOW_PARENT,
      g_param_spec_boolean ("show-parent", NULL, NULL, FALSE,
                            G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "figures");
}

static void
gb_figures_view_init (GbFiguresView *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                 "vexpand", TRUE, "propagate-natural-width", TRUE, NULL);
  gb_accessible_name (self->scroller, _ ("Figures"));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->scroller));
  gtk_widget_set_hexpand (GTK_WIDGET (self->scroller), FALSE);
}
