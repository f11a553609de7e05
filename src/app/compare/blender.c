#include "app/compare/blender.h"

#include "app/widgets/messages.h"
#include "base/i18n.h"
#include "design/blend.h"
#include "design/variants.h"

#define PAUSE 400 /* ms without a move, after which it is a step of the history */

struct _GbBlender
{
  GtkBox parent_instance;
  GtkStringList *names;
  GtkDropDown *from, *to;
  GtkRange *share;
  GbMessages *messages;

  GbDocument *document;
  GbJob *job;
  GbModel *ends[2]; /* as they were last built */
  guint timer;
};

G_DEFINE_FINAL_TYPE (GbBlender, gb_blender, GTK_TYPE_BOX)

typedef struct
{
  GbDesign *design; /* as it was committed */
  GbDesign *ends[2];
  GbModel *models[2];
  double share;
  GbDesign *blended;
} Blending;

static void
blending_clear (gpointer data)
{
  Blending *blending = data;
  gb_design_unref (blending->design);
  g_clear_pointer (&blending->blended, gb_design_unref);
  for (guint i = 0; i < 2; i++)
    {
      gb_design_unref (blending->ends[i]);
      g_clear_pointer (&blending->models[i], gb_model_unref);
    }
}

static void
blending_unref (gpointer blending)
{
  g_atomic_rc_box_release_full (blending, blending_clear);
}

static gpointer
blend (gpointer input, const GbProgress *progress, GError **error)
{
  Blending *blending = input;
  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (GbModel) previous = blending->models[i];
      blending->models[i] = gb_model_build (blending->ends[i], previous, error);
      if (!blending->models[i])
        return NULL;
    }

  g_autoptr (GbDesign) between =
      gb_design_new_blended (blending->models[0], blending->models[1], blending->share, error);
  if (!between)
    return NULL;

  guint index;
  g_autoptr (GbDesign) others = gb_design_find_variant (blending->design, _ ("Blend"), &index, NULL)
                                    ? gb_design_without_variant (blending->design, index, error)
                                    : gb_design_ref (blending->design);
  blending->blended =
      others ? gb_design_with_new_variant_open (others, between, _ ("Blend"), error) : NULL;
  return blending->blended ? g_atomic_rc_box_acquire (blending) : NULL;
}

static void
commit (GbBlender *self)
{
  if (self->timer == 0)
    return;
  g_clear_handle_id (&self->timer, g_source_remove);
  if (gb_document_in_gesture (self->document))
    gb_document_commit (self->document, _ ("Blend Two Variants"));
}

static gboolean
on_paused (gpointer self)
{
  commit (self);
  return G_SOURCE_REMOVE;
}

static void on_moved (GbBlender *self);

static void
show_blend (gpointer owner, gpointer result, const GError *error)
{
  GbBlender *self = owner;
  Blending *blending = result;
  gb_messages_set (self->messages, error, NULL);
  if (!blending)
    return;

  for (guint i = 0; i < 2; i++)
    {
      g_clear_pointer (&self->ends[i], gb_model_unref);
      self->ends[i] = gb_model_ref (blending->models[i]);
    }
  if (blending->design == gb_document_get_committed (self->document))
    {
      g_clear_handle_id (&self->timer, g_source_remove);
      self->timer = g_timeout_add (PAUSE, on_paused, self);
      gb_document_preview (self->document, blending->blended);
    }
  else
    on_moved (self); /* a pause has made a step since, and this move must not be lost */
  blending_unref (blending);
}

static const GbWork blending_work = { blend, show_blend, blending_unref, blending_unref };

static void
on_moved (GbBlender *self)
{
  GbDesign *design = gb_document_get_committed (self->document);
  guint ends[2];
  for (guint i = 0; i < 2; i++)
    {
      const char *name = gtk_string_list_get_string (
          self->names, gtk_drop_down_get_selected (i ? self->to : self->from));
      if (!name || !gb_design_find_variant (design, name, &ends[i], NULL))
        return;
    }

  Blending *blending = g_atomic_rc_box_new0 (Blending);
  blending->design = gb_design_ref (design);
  blending->share = gtk_range_get_value (self->share) / 100;
  for (guint i = 0; i < 2; i++)
    {
      blending->ends[i] = gb_design_dup_variant (design, ends[i]);
      blending->models[i] = self->ends[i] ? gb_model_ref (self->ends[i]) : NULL;
    }
  gb_job_start (self->job, blending);
}

/* The blend itself cannot be an end, since it is replaced. */
static void
update (GbBlender *self)
{
  const GbDesign *design = gb_document_get_design (self->document);
  guint n_listed = g_list_model_get_n_items (G_LIST_MODEL (self->names));
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  gboolean same = TRUE;
  for (guint i = 0; i < gb_design_n_variants (design); i++)
    {
      char *name = gb_design_variant (design, i).name;
      if (g_str_equal (name, _ ("Blend")))
        continue;
      same = same && !g_strcmp0 (name, gtk_string_list_get_string (self->names, names->len));
      g_ptr_array_add (names, name);
    }

  gtk_widget_set_visible (GTK_WIDGET (self), names->len > 1);
  if (same && names->len == n_listed)
    return;
  gtk_string_list_splice (self->names, 0, n_listed, (const char *const *) names->pdata);
  gtk_drop_down_set_selected (self->from, 0);
  gtk_drop_down_set_selected (self->to, names->len - 1);
}

GtkWidget *
gb_blender_new (GbDocument *document)
{
  GbBlender *self = g_object_new (GB_TYPE_BLENDER, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->share, "value-changed", G_CALLBACK (on_moved), self);
  g_signal_connect (self, "unmap", G_CALLBACK (commit), NULL);
  update (self);
  return GTK_WIDGET (self);
}

static void
gb_blender_finalize (GObject *object)
{
  GbBlender *self = GB_BLENDER (object);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->document);
  for (guint i = 0; i < 2; i++)
    g_clear_pointer (&self->ends[i], gb_model_unref);
  G_OBJECT_CLASS (gb_blender_parent_class)->finalize (object);
}

static void
gb_blender_class_init (GbBlenderClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_blender_finalize;
  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/blender.ui");
  gtk_widget_class_bind_template_child (widget, GbBlender, names);
  gtk_widget_class_bind_template_child (widget, GbBlender, from);
  gtk_widget_class_bind_template_child (widget, GbBlender, to);
  gtk_widget_class_bind_template_child (widget, GbBlender, share);
  gtk_widget_class_bind_template_child (widget, GbBlender, messages);
}

static void
gb_blender_init (GbBlender *self)
{
  g_type_ensure (GB_TYPE_MESSAGES);
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &blending_work);
}
