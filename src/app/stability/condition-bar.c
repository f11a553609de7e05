#include "app/stability/condition-bar.h"

#include "analysis/loads/contents.h"
#include "app/widgets/accessible.h"
#include "base/i18n.h"

#define PARAM "load.condition"

struct _GbConditionBar
{
  GtkBox parent_instance;
  GtkDropDown *choice;
  GtkLabel *verdict, *rules;

  GbDocument *document;
  GStrv ids, names; /* of the choices; the first id is empty */
  gboolean following;
};

G_DEFINE_FINAL_TYPE (GbConditionBar, gb_condition_bar, GTK_TYPE_BOX)

/* One that is chosen but gone stays in the list, so that another can be chosen in its place. */
static void
follow (GbConditionBar *self)
{
  const GbDesign *design = gb_document_get_design (self->document);
  const char *chosen = gb_design_get (design, PARAM).text;
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  guint selected = 0;
  guint n = 1;
  g_strv_builder_add (ids, "");
  g_strv_builder_add (names, _ ("As listed"));

  for (guint i = 0; i < design->items->len; i++)
    {
      const GbItem *item = gb_design_item (design, i);
      if (item->kind != &gb_kind_condition || !gb_item_is_enabled (item))
        continue;
      g_autofree char *name = gb_item_name (item);
      g_strv_builder_add (ids, item->id);
      g_strv_builder_add (names, name);
      selected = g_str_equal (item->id, chosen) ? n : selected;
      n++;
    }
  if (*chosen && selected == 0)
    {
      g_strv_builder_add (ids, chosen);
      g_strv_builder_add (names, chosen);
      selected = n++;
    }

  g_auto (GStrv) shown = self->names;
  g_strfreev (self->ids);
  self->ids = g_strv_builder_end (ids);
  self->names = g_strv_builder_end (names);
  self->following = TRUE;
  if (!shown || !g_strv_equal ((const char *const *) shown, (const char *const *) self->names))
    {
      g_autoptr (GtkStringList) list = gtk_string_list_new ((const char *const *) self->names);
      gtk_drop_down_set_model (self->choice, G_LIST_MODEL (list));
    }
  gtk_drop_down_set_selected (self->choice, selected);
  gtk_widget_set_visible (GTK_WIDGET (self->choice), n > 1);
  self->following = FALSE;
}

static void
on_chosen (GbConditionBar *self)
{
  guint index = gtk_drop_down_get_selected (self->choice);
  if (self->following || index >= g_strv_length (self->ids))
    return;

  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (self->document));
  g_autofree char *label = g_strdup_printf (_ ("Condition to %s"), self->names[index]);
  if (gb_design_set (after, PARAM, index ? GB_WORD (self->ids[index]) : GB_NO_VALUE, NULL))
    gb_document_edit (self->document, label, after);
}

void
gb_condition_bar_set_document (GbConditionBar *self, GbDocument *document)
{
  self->document = g_object_ref (document);
  follow (self);
  g_signal_connect_object (document, "changed", G_CALLBACK (follow), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->choice, "notify::selected", G_CALLBACK (on_chosen), self,
                           G_CONNECT_SWAPPED);
}

void
gb_condition_bar_show_verdict (GbConditionBar *self, const GbStability *stability)
{
  g_autofree char *verdict = stability ? gb_stability_verdict (stability) : NULL;
  const char *tone = !stability || !stability->passed            ? "error"
                     : stability->condition->loading.vcg_assumed ? "warning"
                                                                 : "success";
  gtk_label_set_text (self->verdict, verdict);
  gtk_label_set_text (self->rules,
                      stability ? _ (gb_rules_choice (stability->basis->rules)->label) : NULL);
  gtk_widget_set_css_classes (GTK_WIDGET (self->verdict),
                              (const char *[]){ "heading", tone, NULL });
}

static void
gb_condition_bar_finalize (GObject *object)
{
  GbConditionBar *self = GB_CONDITION_BAR (object);
  g_clear_object (&self->document);
  g_strfreev (self->ids);
  g_strfreev (self->names);
  G_OBJECT_CLASS (gb_condition_bar_parent_class)->finalize (object);
}

static void
gb_condition_bar_class_init (GbConditionBarClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_condition_bar_finalize;
}

static void
gb_condition_bar_init (GbConditionBar *self)
{
  self->choice = GTK_DROP_DOWN (gtk_drop_down_new (NULL, NULL));
  self->verdict =
      g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "margin-start", 4, NULL);
  self->rules = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE,
                              "xalign", 0.0, NULL);
  gb_accessible_name (GTK_WIDGET (self->choice), _ ("Loading condition"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->choice),
                               _ ("The loading condition that every analysis takes"));
  gtk_widget_add_css_class (GTK_WIDGET (self->rules), "dim-label");
  gtk_widget_add_css_class (GTK_WIDGET (self), "page-bar");
  gtk_box_set_spacing (GTK_BOX (self), 8);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->choice));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->verdict));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->rules));
}
