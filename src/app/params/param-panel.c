#include "app/params/param-panel.h"

#include "app/params/followed.h"
#include "app/params/outline.h"
#include "app/params/param-section.h"
#include "app/params/param-slider.h"
#include "app/params/ranges.h"
#include "app/params/search.h"
#include "base/error.h"
#include "base/i18n.h"

struct _GbParamPanel
{
  GtkBox parent_instance;
  GtkWidget *search, *nothing;
  GtkBox *top, *groups, *bottom, *foot;
  GtkInscription *help;

  GbDocument *document;
  char *page;
  GbSchema *schema;
  GPtrArray *groupings;
  GPtrArray *sections; /* one for each of those, or NULL until it is needed */
  GHashTable *turned;  /* by label, whether each group that the user has folded or opened is open */
  gboolean outlined;
  char *query, *helped;
  GHashTable *found; /* by it, in the schema */
  char **blamed;
  guint tick;
};

G_DEFINE_FINAL_TYPE (GbParamPanel, gb_param_panel, GTK_TYPE_BOX)

static void queue_update (GbParamPanel *self);

/* Sections that still fit are kept, with their focus. */
static void
adopt_schema (GbParamPanel *self, const GbDesign *design)
{
  g_autoptr (GPtrArray) old = self->sections;
  g_autoptr (GPtrArray) old_groupings = self->groupings;
  g_autoptr (GbSchema) old_schema = self->schema;
  self->schema = gb_schema_ref (design->schema);
  self->groupings = gb_groupings_new (design, self->page);
  self->sections = g_ptr_array_new ();
  g_ptr_array_set_size (self->sections, (int) self->groupings->len);
  g_clear_pointer (&self->query, g_free);

  guint next = 0;
  for (guint k = 0; old && k < old->len; k++)
    {
      GbParamSection *section = old->pdata[k];
      guint i = next;
      if (!section)
        continue;
      while (i < self->sections->len && !gb_param_section_fits (section, self->groupings->pdata[i]))
        i++;
      if (i < self->sections->len)
        {
          self->sections->pdata[i] = section;
          next = i + 1;
        }
      else
        gtk_box_remove (self->groups, GTK_WIDGET (section));
    }
}

static void
on_heading_toggled (GbFold *heading, GbParamPanel *self)
{
  const char *label =
      gb_param_section_get_label (GB_PARAM_SECTION (gtk_widget_get_parent (GTK_WIDGET (heading))));
  g_hash_table_insert (self->turned, g_strdup (label), GINT_TO_POINTER (gb_fold_is_open (heading)));
  queue_update (self);
}

static GbParamSection *
add_section (GbParamPanel *self, const GbGrouping *grouping, GtkWidget *above)
{
  gboolean open = g_hash_table_contains (self->turned, grouping->label)
                      ? g_hash_table_lookup (self->turned, grouping->label) != NULL
                      : grouping->open;
  GbParamSection *section = gb_param_section_new (self->document, self->schema, grouping, open);
  g_signal_connect (gb_param_section_get_heading (section), "toggled",
                    G_CALLBACK (on_heading_toggled), self);
  gtk_box_insert_child_after (self->groups, GTK_WIDGET (section), above);
  return section;
}

/* The id of the selected item, if the outline lists it. */
static const char *
selected_item (GbParamPanel *self)
{
  const char *id = self->outlined ? gb_document_get_selected (self->document) : NULL;
  const GbItem *item =
      id ? gb_items_find (gb_document_get_design (self->document)->items, id) : NULL;
  return item && gb_kind_is_on_page (item->kind, self->page) ? id : NULL;
}

static gboolean
is_listed (GbParamPanel *self, const GbGrouping *grouping, const char *selected)
{
  if (self->found)
    return !grouping->repeats;
  if (selected)
    return g_strcmp0 (grouping->item, selected) == 0;
  return grouping->on_page && !(grouping->item && self->outlined);
}

/* Whether any is shown. */
static gboolean
update_sections (GbParamPanel *self, const GbParamFilter *filter)
{
  const GbDesign *design = gb_document_get_design (self->document);
  const char *selected = selected_item (self);
  GtkWidget *above = NULL;
  gboolean any = FALSE;
  for (guint i = 0; i < self->groupings->len; i++)
    {
      const GbGrouping *grouping = self->groupings->pdata[i];
      gboolean shown =
          is_listed (self, grouping, selected) && gb_param_filter_passes (filter, design, grouping);
      if (shown && !self->sections->pdata[i])
        self->sections->pdata[i] = add_section (self, grouping, above);
      if (!self->sections->pdata[i])
        continue;

      above = self->sections->pdata[i];
      any |= shown;
      gtk_widget_set_visible (above, shown);
      if (shown)
        gb_param_section_update (GB_PARAM_SECTION (above), filter);
    }
  return any;
}

static void
update_help (GbParamPanel *self)
{
  const char *name = gb_document_get_pointed (self->document);
  const GbParam *param = name ? gb_schema_find (self->schema, name, NULL) : NULL;
  const char *id = selected_item (self);
  const GbItem *item =
      id ? gb_items_find (gb_document_get_design (self->document)->items, id) : NULL;
  const char *help = param ? param->help : item ? item->kind->help : NULL;
  g_autofree char *text = g_markup_escape_text (
      help ? _ (help) : _ ("Drag anywhere on a row to change it, with Shift for fine steps."), -1);
  g_autofree char *bands = param && param->bands
                               ? gb_bands_describe (param->bands, param->quantity,
                                                    gb_document_get_units (self->document))
                               : NULL;
  g_autofree char *markup = g_strjoin ("  ", text, bands, NULL);
  if (g_strcmp0 (markup, self->helped) == 0)
    return;
  g_free (self->helped);
  self->helped = g_steal_pointer (&markup);
  gtk_inscription_set_markup (self->help, self->helped);
}

static void
update_search (GbParamPanel *self)
{
  const char *query = gtk_editable_get_text (GTK_EDITABLE (self->search));
  if (g_strcmp0 (query, self->query) == 0)
    return;
  g_free (self->query);
  g_clear_pointer (&self->found, g_hash_table_unref);
  self->query = g_strdup (query);
  self->found = gb_search_params (self->schema, query);
}

static void
update (GbParamPanel *self)
{
  const GbDesign *design = gb_document_get_design (self->document);
  const GError *error = gb_document_get_error (self->document);
  if (design->schema != self->schema)
    adopt_schema (self, design);
  update_search (self);

  GbParamFilter filter = {
    self->found,
    { error ? gb_error_blamed (error) : NULL, (const char *const *) self->blamed },
  };
  gboolean any = update_sections (self, &filter);
  update_help (self);
  gtk_widget_set_visible (self->nothing, self->found && !any);
  gtk_widget_set_visible (GTK_WIDGET (self->top), !self->found);
  gtk_widget_set_visible (GTK_WIDGET (self->bottom), !self->found && !selected_item (self));
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GB_PARAM_PANEL (widget)->tick = 0;
  update (GB_PARAM_PANEL (widget));
  return G_SOURCE_REMOVE;
}

/* Once a frame at most, and never from inside a row's own handler, whose row it might remove. */
static void
queue_update (GbParamPanel *self)
{
  if (!self->tick && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

static void
on_stop_search (GbParamPanel *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
}

static void
on_search_activated (GbParamPanel *self)
{
  update (self);
  gtk_widget_child_focus (GTK_WIDGET (self->groups), GTK_DIR_TAB_FORWARD);
}

GtkWidget *
gb_param_panel_new (GbDocument *document, const char *page)
{
  static const char *const signals[] = { "changed", "built", "pointed", "selected" };

  GbParamPanel *self = g_object_new (GB_TYPE_PARAM_PANEL, NULL);
  self->document = g_object_ref (document);
  self->page = g_strdup (page);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (document, signals[i], G_CALLBACK (queue_update), self,
                             G_CONNECT_SWAPPED);
  g_signal_connect_object (gb_followed_of (document), "changed", G_CALLBACK (queue_update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gb_ranges_of (document), "changed", G_CALLBACK (queue_update), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}

void
gb_param_panel_set_page (GbParamPanel *self, const char *page)
{
  g_free (self->page);
  self->page = g_strdup (page);
  for (guint i = 0; i < self->sections->len; i++)
    if (self->sections->pdata[i])
      gtk_box_remove (self->groups, g_steal_pointer (&self->sections->pdata[i]));
  adopt_schema (self, gb_document_get_design (self->document));
  queue_update (self);
}

void
gb_param_panel_add (GbParamPanel *self, GtkWidget *widget, GbPanelPlace place)
{
  GtkBox *boxes[] = { self->top, self->bottom, self->foot };
  gtk_box_append (boxes[place], widget);
}

void
gb_param_panel_enable_search (GbParamPanel *self)
{
  gtk_widget_show (self->search);
  gtk_widget_show (GTK_WIDGET (self->help));
}

/* A search would hide the rows of what has just been selected. */
void
gb_param_panel_enable_outline (GbParamPanel *self)
{
  self->outlined = TRUE;
  gtk_box_prepend (GTK_BOX (self), gb_outline_new (self->document, self->page));
  g_signal_connect_object (self->document, "selected", G_CALLBACK (on_stop_search), self,
                           G_CONNECT_SWAPPED);
  update (self);
}

void
gb_param_panel_start_search (GbParamPanel *self)
{
  gtk_widget_grab_focus (self->search);
  gtk_editable_select_region (GTK_EDITABLE (self->search), 0, -1);
}

void
gb_param_panel_blame (GbParamPanel *self, const GError *error)
{
  g_strfreev (self->blamed);
  self->blamed = g_strdupv (error ? (char **) gb_error_blamed (error) : NULL);
  queue_update (self);
}

static void
gb_param_panel_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gb_param_panel_parent_class)->map (widget);
  queue_update (GB_PARAM_PANEL (widget));
}

static void
gb_param_panel_finalize (GObject *object)
{
  GbParamPanel *self = GB_PARAM_PANEL (object);
  g_object_unref (self->document);
  gb_schema_unref (self->schema);
  g_ptr_array_unref (self->sections);
  g_ptr_array_unref (self->groupings);
  g_hash_table_unref (self->turned);
  g_strfreev (self->blamed);
  g_clear_pointer (&self->found, g_hash_table_unref);
  g_free (self->query);
  g_free (self->helped);
  g_free (self->page);
  G_OBJECT_CLASS (gb_param_panel_parent_class)->finalize (object);
}

static void
gb_param_panel_class_init (GbParamPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_param_panel_finalize;
  widget_class->map = gb_param_panel_map;
  gtk_widget_class_set_css_name (widget_class, "parampanel");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/param-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, search);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, nothing);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, top);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, groups);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, bottom);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, foot);
  gtk_widget_class_bind_template_child (widget_class, GbParamPanel, help);
  gtk_widget_class_bind_template_callback (widget_class, queue_update);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
}

static void
gb_param_panel_init (GbParamPanel *self)
{
  self->turned = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
}
