#include "app/widgets/dividers.h"

#include "app/preferences.h"
#include "base/number.h"

#define KEY "dividers" /* a{sd}: shares of each paned's size */
#define DIVIDER_KEY "gb-divider"
#define SAVE_MS 400

typedef struct
{
  GtkPaned *paned;
  double chosen, suggested; /* shares, or GB_UNSET */
  int size;                 /* of the paned, when its divider was last placed */
  gboolean placing;
  guint save_source, place_source;
} Divider;

static int
size_of (GtkPaned *paned)
{
  return gtk_widget_get_size (GTK_WIDGET (paned),
                              gtk_orientable_get_orientation (GTK_ORIENTABLE (paned)));
}

static void
place (Divider *divider)
{
  double share = gb_is_set (divider->chosen) ? divider->chosen : divider->suggested;
  divider->size = size_of (divider->paned);
  divider->placing = TRUE;
  if (!gb_is_set (share))
    gtk_paned_set_position (divider->paned, -1);
  else if (divider->size > 0)
    gtk_paned_set_position (divider->paned, (int) round (share * divider->size));
  divider->placing = FALSE;
}

static void
save (gpointer data)
{
  Divider *divider = data;
  const char *own = gtk_widget_get_name (GTK_WIDGET (divider->paned));
  g_autoptr (GVariant) old = g_settings_get_value (gb_settings (), KEY);
  GVariantBuilder shares = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{sd}"));
  GVariantIter iter;
  const char *name;
  double share;

  divider->save_source = 0;
  for (g_variant_iter_init (&iter, old); g_variant_iter_next (&iter, "{&sd}", &name, &share);)
    if (!g_str_equal (name, own))
      g_variant_builder_add (&shares, "{sd}", name, share);
  g_variant_builder_add (&shares, "{sd}", own, divider->chosen);
  g_settings_set_value (gb_settings (), KEY, g_variant_builder_end (&shares));
}

static void
place_later (gpointer data)
{
  Divider *divider = data;
  divider->place_source = 0;
  place (divider);
}

/* GtkPaned also moves its divider while it is laid out, and tells of that in the same way. */
static gboolean
is_in_hand (GtkPaned *paned)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (paned));
  gboolean held = gtk_widget_is_focus (GTK_WIDGET (paned));
  for (guint i = 0; !held && i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);
      held = GTK_IS_GESTURE (controller) && gtk_gesture_is_active (GTK_GESTURE (controller));
    }
  return held;
}

static void
on_moved (GtkPaned *paned, GParamSpec *pspec, Divider *divider)
{
  if (divider->placing)
    return;
  if (size_of (paned) != divider->size)
    {
      if (!divider->place_source)
        divider->place_source = g_timeout_add_once (0, place_later, divider);
    }
  else if (divider->size > 0 && is_in_hand (paned))
    {
      divider->chosen = (double) gtk_paned_get_position (paned) / divider->size;
      g_clear_handle_id (&divider->save_source, g_source_remove);
      divider->save_source = g_timeout_add_once (SAVE_MS, save, divider);
    }
}

static void
load (GtkPaned *paned)
{
  Divider *divider = g_object_get_data (G_OBJECT (paned), DIVIDER_KEY);
  g_autoptr (GVariant) shares = g_settings_get_value (gb_settings (), KEY);
  if (!divider || divider->save_source)
    return;
  if (!g_variant_lookup (shares, gtk_widget_get_name (GTK_WIDGET (paned)), "d", &divider->chosen)
      || !(divider->chosen >= 0 && divider->chosen <= 1))
    divider->chosen = GB_UNSET;
  place (divider);
}

static void
on_destroy (GtkPaned *paned, Divider *divider)
{
  guint unsaved = divider->save_source;
  g_object_steal_data (G_OBJECT (paned), DIVIDER_KEY);
  g_signal_handlers_disconnect_by_data (paned, divider);
  g_clear_handle_id (&divider->place_source, g_source_remove);
  g_clear_handle_id (&divider->save_source, g_source_remove);
  if (unsaved)
    save (divider);
  g_free (divider);
}

static Divider *
divider_of (GtkPaned *paned)
{
  Divider *divider = g_object_get_data (G_OBJECT (paned), DIVIDER_KEY);
  if (divider)
    return divider;

  divider = g_memdup2 (&(Divider){ paned, GB_UNSET, GB_UNSET }, sizeof *divider);
  g_object_set_data (G_OBJECT (paned), DIVIDER_KEY, divider);
  g_signal_connect (paned, "destroy", G_CALLBACK (on_destroy), divider);
  g_signal_connect (paned, "notify::position", G_CALLBACK (on_moved), divider);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (on_moved), divider);
  g_signal_connect_object (gb_settings (), "changed::" KEY, G_CALLBACK (load), paned,
                           G_CONNECT_SWAPPED);
  load (paned);
  return divider;
}

void
gb_dividers_remember (GtkWidget *widget)
{
  if (GTK_IS_PANED (widget) && gtk_widget_has_css_class (widget, "remembered"))
    divider_of (GTK_PANED (widget));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    gb_dividers_remember (child);
}

void
gb_divider_suggest (GtkPaned *paned, double share)
{
  Divider *divider = divider_of (paned);
  divider->suggested = share;
  place (divider);
}

void
gb_dividers_forget (void)
{
  g_settings_reset (gb_settings (), KEY);
}
