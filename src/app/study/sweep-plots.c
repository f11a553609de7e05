#include "app/study/sweep-plots.h"

#include "app/widgets/accessible.h"
#include "app/widgets/drawing-view.h"
#include "base/i18n.h"
#include "drawing/plots/sweep-plot.h"

#define REACH 60 /* pixels, within which a point is taken */

struct _GbSweepPlots
{
  GtkGrid parent_instance;
  GPtrArray *views; /* GbDrawingView */
  GbSweep *sweep;
  guint ringed;
};

G_DEFINE_FINAL_TYPE (GbSweepPlots, gb_sweep_plots, GTK_TYPE_GRID)

static guint pointed_signal, picked_signal;

/* On curves a row has only an x. */
static GbPoint
place_of (const GbSweep *sweep, guint row, double y)
{
  GbPoint place = gb_sweep_place (sweep, row);
  return gb_point (place.x, sweep->scattered || sweep->study->n_over == 1 ? y : place.y);
}

static guint
row_at (GbSweepPlots *self, GbDrawingView *view, double x, double y)
{
  guint nearest = GB_NO_ROW;
  double least = REACH;
  for (guint row = 0; self->sweep && gb_is_set (x) && row < self->sweep->n_rows; row++)
    {
      double distance =
          gb_drawing_view_distance (view, place_of (self->sweep, row, y), gb_point (x, y));
      if (distance < least && gb_sweep_is_finished (self->sweep, row))
        {
          least = distance;
          nearest = row;
        }
    }
  return nearest;
}

void
gb_sweep_plots_ring (GbSweepPlots *self, guint row)
{
  g_autoptr (GbDrawing) ring = NULL;
  self->ringed = row;
  if (self->sweep && row < self->sweep->n_rows)
    {
      GbPen pen = { .ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_HEAVY };
      GbPoint place = place_of (self->sweep, row, GB_UNSET);
      ring = gb_drawing_new (NULL, (GbUnits){ 0 });
      if (!gb_point_is_gap (place))
        gb_drawing_add_mark (ring, pen, GB_MARK_RING, place);
      else if ((self->sweep->scattered || self->sweep->study->n_over == 1) && gb_is_set (place.x))
        gb_drawing_add_rule (ring, GB_PEN (.ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_MEDIUM),
                             place, NULL);
    }
  for (guint i = 0; i < self->views->len; i++)
    gb_drawing_view_set_overlay (self->views->pdata[i], ring);
}

static void
on_pointer (GbDrawingView *view, double x, double y, GbSweepPlots *self)
{
  guint row = row_at (self, view, x, y);
  if (row == self->ringed)
    return;
  gb_sweep_plots_ring (self, row);
  g_signal_emit (self, pointed_signal, 0, row);
}

static void
on_clicked (GbDrawingView *view, double x, double y, GbSweepPlots *self)
{
  guint row = row_at (self, view, x, y);
  if (row != GB_NO_ROW)
    g_signal_emit (self, picked_signal, 0, row);
}

static void
make_views (GbSweepPlots *self, guint n)
{
  for (guint i = 0; i < self->views->len; i++)
    gtk_grid_remove (GTK_GRID (self), self->views->pdata[i]);
  g_ptr_array_set_size (self->views, 0);

  guint across = gb_sweep_plots_across (n);
  for (guint i = 0; i < n; i++)
    {
      GtkWidget *view = gb_drawing_view_new ();
      g_autofree char *name = g_strdup_printf (_ ("Study plot %u"), i + 1);
      gb_accessible_name (view, name);
      g_object_set (view, "hexpand", TRUE, "vexpand", TRUE, NULL);
      g_signal_connect (view, "pointer", G_CALLBACK (on_pointer), self);
      g_signal_connect (view, "clicked", G_CALLBACK (on_clicked), self);
      gtk_grid_attach (GTK_GRID (self), view, (int) (i % across), (int) (i / across), 1, 1);
      g_ptr_array_add (self->views, view);
    }
}

void
gb_sweep_plots_set (GbSweepPlots *self, GbSweep *sweep, const GPtrArray *plots)
{
  gboolean another = sweep != self->sweep;
  guint n = plots ? plots->len : 0;
  if (another)
    {
      g_clear_pointer (&self->sweep, gb_sweep_unref);
      self->sweep = sweep ? gb_sweep_ref (sweep) : NULL;
    }
  if (n != self->views->len)
    make_views (self, n);

  for (guint i = 0; i < n; i++)
    {
      gb_drawing_view_set_drawing (self->views->pdata[i], plots->pdata[i]);
      if (another)
        gb_drawing_view_fit (self->views->pdata[i]);
    }
  gb_sweep_plots_ring (self, another ? GB_NO_ROW : self->ringed);
}

static void
gb_sweep_plots_finalize (GObject *object)
{
  GbSweepPlots *self = GB_SWEEP_PLOTS (object);
  g_clear_pointer (&self->sweep, gb_sweep_unref);
  g_ptr_array_unref (self->views);
  G_OBJECT_CLASS (gb_sweep_plots_parent_class)->finalize (object);
}

static void
gb_sweep_plots_class_init (GbSweepPlotsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_sweep_plots_finalize;
  pointed_signal = g_signal_new ("pointed", GB_TYPE_SWEEP_PLOTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  picked_signal = g_signal_new ("picked", GB_TYPE_SWEEP_PLOTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
gb_sweep_plots_init (GbSweepPlots *self)
{
  self->views = g_ptr_array_new ();
  self->ringed = GB_NO_ROW;
  g_object_set (self, "row-homogeneous", TRUE, "column-homogeneous", TRUE, NULL);
}
