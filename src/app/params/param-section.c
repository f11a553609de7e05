#include "app/params/param-section.h"

#include "app/params/param-row.h"
#include "app/widgets/style.h"
#include "base/i18n.h"

struct _GbParamSection
{
  GtkBox parent_instance;
  GbFold *heading;
  GtkBox *list;

  GbDocument *document;
  GbSchema *schema;
  const char *label;
  GPtrArray *params;
  GbParamRow **rows; /* one for each parameter, or NULL */
};

G_DEFINE_FINAL_TYPE (GbParamSection, gb_param_section, GTK_TYPE_BOX)

static gboolean
passes (const GbParamFilter *filter, const GbDesign *design, const GbParam *param)
{
  return (!filter->found || g_hash_table_contains (filter->found, param->name))
         && gb_design_applies (design, param);
}

gboolean
gb_param_filter_passes (const GbParamFilter *filter, const GbDesign *design,
                        const GbGrouping *grouping)
{
  for (guint i = 0; i < grouping->params->len; i++)
    if (passes (filter, design, grouping->params->pdata[i]))
      return TRUE;
  return FALSE;
}

static gboolean
is_blamed (const GbParamFilter *filter, const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (filter->blamed); i++)
    if (filter->blamed[i] && g_strv_contains (filter->blamed[i], name))
      return TRUE;
  return FALSE;
}

void
gb_param_section_update (GbParamSection *self, const GbParamFilter *filter)
{
  const GbDesign *design = gb_document_get_design (self->document);
  gboolean open = filter->found || gb_fold_is_open (self->heading);
  gboolean alarm = FALSE;
  GtkWidget *above = NULL;

  for (guint i = 0; i < self->params->len; i++)
    {
      const GbParam *param = self->params->pdata[i];
      gboolean shown = open && passes (filter, design, param);
      alarm |= is_blamed (filter, param->name);
      if (shown && !self->rows[i])
        {
          self->rows[i] = gb_param_row_new (self->document, self->schema, param);
          gtk_box_insert_child_after (self->list, GTK_WIDGET (self->rows[i]), above);
        }
      if (!self->rows[i])
        continue;

      above = GTK_WIDGET (self->rows[i]);
      gtk_widget_set_visible (above, shown);
      gb_style_set (above, "blamed", is_blamed (filter, param->name));
      gb_style_set (above, "pointed",
                    g_strcmp0 (gb_document_get_pointed (self->document), param->name) == 0);
      if (shown)
        gb_param_row_update (self->rows[i]);
    }

  gb_fold_set_alarm (self->heading, alarm);
  gtk_widget_set_visible (GTK_WIDGET (self->list), open);
  gtk_widget_set_sensitive (GTK_WIDGET (self->heading), !filter->found);
}

GbParamSection *
gb_param_section_new (GbDocument *document, GbSchema *schema, const GbGrouping *grouping,
                      gboolean open)
{
  GbParamSection *self =
      g_object_new (GB_TYPE_PARAM_SECTION, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->document = g_object_ref (document);
  self->schema = gb_schema_ref (schema);
  self->label = grouping->label;
  self->params = g_ptr_array_ref (grouping->params);
  self->rows = g_new0 (GbParamRow *, self->params->len);
  self->heading = gb_fold_new (grouping->item ? self->label : _ (self->label), open);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->heading));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
  return self;
}

/* A static table is the same in every schema; a copy is the same if it reads the same. */
gboolean
gb_param_section_fits (GbParamSection *self, const GbGrouping *grouping)
{
  gboolean same =
      g_str_equal (grouping->label, self->label) && grouping->params->len == self->params->len;
  for (guint i = 0; same && i < self->params->len; i++)
    {
      const GbParam *a = grouping->params->pdata[i];
      const GbParam *b = self->params->pdata[i];
      same = g_str_equal (a->name, b->name) && g_str_equal (a->label, b->label) && a->min == b->min
             && a->max == b->max && g_strcmp0 (a->when, b->when) == 0 && a->choices == b->choices
             && (a->fallback == b->fallback || !g_str_has_prefix (a->name, "main."));
    }
  return same;
}

const char *
gb_param_section_get_label (GbParamSection *self)
{
  return self->label;
}

GbFold *
gb_param_section_get_heading (GbParamSection *self)
{
  return self->heading;
}

static void
gb_param_section_finalize (GObject *object)
{
  GbParamSection *self = GB_PARAM_SECTION (object);
  g_object_unref (self->document);
  gb_schema_unref (self->schema);
  g_ptr_array_unref (self->params);
  g_free (self->rows);
  G_OBJECT_CLASS (gb_param_section_parent_class)->finalize (object);
}

static void
gb_param_section_class_init (GbParamSectionClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_param_section_finalize;
  gtk_widget_class_set_css_name (widget_class, "paramsection");
}

static void
gb_param_section_init (GbParamSection *self)
{
  self->list = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
}
