#include "app/compare/variant-list.h"

#include "app/widgets/accessible.h"
#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "app/widgets/thumbnail.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "formats/open.h"

#define PICTURE_WIDTH 84
#define PICTURE_HEIGHT 40

struct _GbVariantList
{
  GtkBox parent_instance;
  GtkListBox *list;
  GMenuModel *menu;

  GbDocument *document;
  GArray *rows; /* Row */
  guint chosen; /* the row whose menu was last opened */
  gboolean updating;
  GbJob *painting, *opening;
};

G_DEFINE_FINAL_TYPE (GbVariantList, gb_variant_list, GTK_TYPE_BOX)

typedef struct
{
  GtkWidget *row, *check, *picture, *name, *note, *more;
  GbDesign *painted; /* what the picture shows, or NULL */
} Row;

static void
row_clear (gpointer data)
{
  g_clear_pointer (&((Row *) data)->painted, gb_design_unref);
}

static Row *
row_at (GbVariantList *self, guint index)
{
  return &g_array_index (self->rows, Row, index);
}

static guint
index_of (gpointer widget)
{
  return (guint) gtk_list_box_row_get_index (
      GTK_LIST_BOX_ROW (gtk_widget_get_ancestor (widget, GTK_TYPE_LIST_BOX_ROW)));
}

static GbDesign *
design_of (GbVariantList *self)
{
  return gb_document_get_design (self->document);
}

/* Takes `changed`, which is NULL if there is an `error`. */
static void
edit (GbVariantList *self, const char *label, GbDesign *changed, const GError *error)
{
  g_autoptr (GbDesign) design = changed;
  if (design)
    gb_document_edit (self->document, label, design);
  else
    gb_alert (GTK_WIDGET (self), _ ("Cannot Make This Change"), error);
}

typedef struct
{
  guint index;
  GbDesign *design;
  GbModel *model; /* or NULL, if it is yet to be built */
  int density;
  GdkTexture *texture; /* NULL if she makes no hull */
} Painting;

static void
painting_clear (gpointer data)
{
  Painting *painting = data;
  gb_design_unref (painting->design);
  g_clear_pointer (&painting->model, gb_model_unref);
  g_clear_object (&painting->texture);
}

static void
painting_unref (gpointer painting)
{
  g_atomic_rc_box_release_full (painting, painting_clear);
}

static gpointer
paint (gpointer input, const GbProgress *progress, GError **error)
{
  Painting *painting = input;
  if (!painting->model)
    painting->model = gb_model_build (painting->design, NULL, NULL);
  if (painting->model)
    painting->texture = gb_thumbnail_to_texture (gb_thumbnail_draw (
        painting->model, PICTURE_WIDTH * painting->density, PICTURE_HEIGHT * painting->density));
  return g_atomic_rc_box_acquire (painting);
}

static void
paint_next (GbVariantList *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || gb_job_is_busy (self->painting)
      || self->rows->len != gb_design_n_variants (design_of (self)))
    return;

  for (guint i = 0; i < self->rows->len; i++)
    {
      GbDesign *design = gb_design_variant (design_of (self), i).design;
      GbModel *model = design ? NULL : gb_document_get_model (self->document);
      if (!design && (!model || model->design != design_of (self)))
        continue;
      design = design ? design : model->design;
      if (design == row_at (self, i)->painted)
        continue;

      Painting *painting = g_atomic_rc_box_new (Painting);
      *painting = (Painting){ i, gb_design_ref (design), model ? gb_model_ref (model) : NULL,
                              gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
      gb_job_start (self->painting, painting);
      return;
    }
}

static void
show_painting (gpointer owner, gpointer result, const GError *error)
{
  GbVariantList *self = owner;
  Painting *painting = result;
  if (painting->index < self->rows->len)
    {
      Row *row = row_at (self, painting->index);
      row_clear (row);
      row->painted = gb_design_ref (painting->design);
      gtk_picture_set_paintable (GTK_PICTURE (row->picture), GDK_PAINTABLE (painting->texture));
    }
  painting_unref (painting);
}

static const GbWork painting_work = { paint, show_painting, painting_unref, painting_unref };

static void
on_ticked (GtkCheckButton *check, GbVariantList *self)
{
  if (!self->updating)
    edit (self, _ ("Choose What to Compare"),
          gb_design_with_variant_compared (design_of (self), index_of (check),
                                           gtk_check_button_get_active (check)),
          NULL);
}

static void
on_menu_opened (GtkMenuButton *button, gpointer data)
{
  GbVariantList *self = data;
  self->chosen = index_of (button);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "variant.delete", self->rows->len > 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "variant.pin", self->rows->len > 1);
  if (!gtk_menu_button_get_popover (button))
    gtk_menu_button_set_popover (button, gtk_popover_menu_new_from_model (self->menu));
}

static GtkWidget *
new_label (const char *style)
{
  return g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                       "max-width-chars", 1, "hexpand", TRUE, "css-classes",
                       (const char *[]){ style, NULL }, NULL);
}

static void
add_row (GbVariantList *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  GtkBox *words = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                GTK_ALIGN_CENTER, NULL);
  Row row = { .row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL),
              .check = gtk_check_button_new (),
              .picture = gtk_picture_new (),
              .name = new_label (NULL),
              .note = new_label ("unit"),
              .more = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic",
                                    "has-frame", FALSE, "valign", GTK_ALIGN_CENTER, NULL) };

  /* As an overlay, the picture does not ask for the size of its dots. */
  GtkWidget *frame = g_object_new (GTK_TYPE_OVERLAY, "width-request", PICTURE_WIDTH,
                                   "height-request", PICTURE_HEIGHT, NULL);
  gtk_overlay_add_overlay (GTK_OVERLAY (frame), row.picture);
  gtk_box_append (words, row.name);
  gtk_box_append (words, row.note);
  gtk_box_append (box, row.check);
  gtk_box_append (box, frame);
  gtk_box_append (box, GTK_WIDGET (words));
  gtk_box_append (box, row.more);
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (row.more), on_menu_opened, self, NULL);
  g_signal_connect (row.check, "toggled", G_CALLBACK (on_ticked), self);
  gtk_list_box_append (self->list, row.row);
  g_array_append_val (self->rows, row);
}

static void
show_row (GbVariantList *self, guint index)
{
  const Row *row = row_at (self, index);
  GbVariant variant = gb_design_variant (design_of (self), index);
  gboolean parent = gb_design_variant_is_parent (design_of (self), index);
  g_autofree char *tick = g_strdup_printf (_ ("Compare with %s"), variant.name);
  g_autofree char *more = g_strdup_printf (_ ("More for %s"), variant.name);
  gtk_label_set_text (GTK_LABEL (row->name), variant.name);
  gtk_label_set_text (GTK_LABEL (row->note), _ ("Parent"));
  gtk_widget_set_visible (row->note, parent);
  gtk_check_button_set_active (GTK_CHECK_BUTTON (row->check),
                               variant.compared || parent || !variant.design);
  gtk_widget_set_sensitive (row->check, variant.design && !parent);
  gb_accessible_tip (row->row, variant.name);
  gb_accessible_tip (row->check, tick);
  gb_accessible_tip (row->more, more);
  if (!variant.design)
    gtk_list_box_select_row (self->list, GTK_LIST_BOX_ROW (row->row));
}

static void
update (GbVariantList *self)
{
  guint n = gb_design_n_variants (design_of (self));
  self->updating = TRUE;
  while (self->rows->len > n)
    {
      gtk_list_box_remove (self->list, row_at (self, self->rows->len - 1)->row);
      g_array_set_size (self->rows, self->rows->len - 1);
    }
  while (self->rows->len < n)
    add_row (self);
  for (guint i = 0; i < n; i++)
    show_row (self, i);
  self->updating = FALSE;
  paint_next (self);
}

static void
on_row_activated (GbVariantList *self, GtkListBoxRow *row)
{
  guint index = index_of (row);
  if (index != gb_design_open_index (design_of (self)))
    edit (self, _ ("Open a Variant"), gb_design_with_variant_open (design_of (self), index), NULL);
}

static void
duplicate (GbVariantList *self, guint index)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) variant = gb_design_dup_variant (design_of (self), index);
  GbDesign *changed =
      gb_design_with_new_variant_open (design_of (self), variant, variant->title, &error);
  edit (self, _ ("Duplicate a Variant"), changed, error);
}

static void
on_duplicate (GbVariantList *self)
{
  duplicate (self, gb_design_open_index (design_of (self)));
}

static void
on_renamed (GtkWidget *widget, const char *name)
{
  GbVariantList *self = GB_VARIANT_LIST (widget);
  g_autoptr (GError) error = NULL;
  if (self->chosen >= self->rows->len)
    return;
  GbDesign *changed = gb_design_with_variant_named (design_of (self), self->chosen, name, &error);
  edit (self, _ ("Rename a Variant"), changed, error);
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *unused)
{
  GbVariantList *self = GB_VARIANT_LIST (widget);
  const GbDesign *design = design_of (self);
  g_autoptr (GError) error = NULL;
  if (self->chosen >= self->rows->len)
    return;

  if (g_str_equal (action, "variant.rename"))
    gb_ask_name (widget, _ ("Rename"), NULL, gb_design_variant (design, self->chosen).name,
                 _ ("_Rename"), on_renamed);
  else if (g_str_equal (action, "variant.duplicate"))
    duplicate (self, self->chosen);
  else if (g_str_equal (action, "variant.pin"))
    edit (self, _ ("Make a Variant the Parent"),
          gb_design_with_variant_pinned (design, self->chosen), NULL);
  else
    {
      GbDesign *changed = gb_design_without_variant (design, self->chosen, &error);
      edit (self, _ ("Delete a Variant"), changed, error);
    }
}

static gpointer
open_file (gpointer path, const GbProgress *progress, GError **error)
{
  g_autoptr (GbDesign) design = gb_open (path, NULL, NULL, error);
  g_autoptr (GbModel) model = design ? gb_model_build (design, NULL, error) : NULL;
  if (g_error_matches (*error, GB_ERROR, GB_ERROR_QUESTION))
    g_prefix_error (error, "%s", _ ("Import this file and save it as a design first. "));
  return model ? g_steal_pointer (&design) : NULL;
}

static void
add_opened (gpointer owner, gpointer result, const GError *error)
{
  g_autoptr (GbDesign) opened = result;
  g_autoptr (GError) refusal = NULL;
  GbDesign *changed =
      opened ? gb_design_with_variant (design_of (owner), opened, opened->title, &refusal) : NULL;
  edit (owner, _ ("Add a File as a Variant"), changed, opened ? refusal : error);
}

static const GbWork opening_work = { open_file, add_opened, g_free,
                                     (GDestroyNotify) gb_design_unref };

static void
on_file_chosen (gpointer widget, const char *path)
{
  gb_job_start (GB_VARIANT_LIST (widget)->opening, g_strdup (path));
}

static void
on_add_file (GbVariantList *self)
{
  static const GbFileKind kinds[] = { { N_ ("All files"), NULL },
                                      { N_ ("Garboard designs"), ".garboard" },
                                      { 0 } };
  gb_choose_open (self, _ ("Add a File as a Variant"), kinds, on_file_chosen);
}

GtkWidget *
gb_variant_list_new (GbDocument *document)
{
  GbVariantList *self = g_object_new (GB_TYPE_VARIANT_LIST, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "built", G_CALLBACK (paint_next), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->painting, "changed", G_CALLBACK (paint_next), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (paint_next), NULL);
  update (self);
  return GTK_WIDGET (self);
}

static void
gb_variant_list_finalize (GObject *object)
{
  GbVariantList *self = GB_VARIANT_LIST (object);
  g_array_unref (self->rows);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gb_variant_list_parent_class)->finalize (object);
}

static void
gb_variant_list_class_init (GbVariantListClass *class)
{
  static const char *const actions[] = { "variant.rename", "variant.duplicate", "variant.pin",
                                         "variant.delete" };
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_variant_list_finalize;
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_class_install_action (widget, actions[i], NULL, on_action);

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/variant-list.ui");
  gtk_widget_class_bind_template_child (widget, GbVariantList, list);
  gtk_widget_class_bind_template_child (widget, GbVariantList, menu);
  gtk_widget_class_bind_template_callback (widget, on_row_activated);
  gtk_widget_class_bind_template_callback (widget, on_duplicate);
  gtk_widget_class_bind_template_callback (widget, on_add_file);
}

static void
gb_variant_list_init (GbVariantList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_array_set_clear_func (self->rows, row_clear);
  self->painting = gb_job_new (self, &painting_work);
  self->opening = gb_job_new (self, &opening_work);
}
