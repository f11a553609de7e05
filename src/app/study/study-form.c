#include "app/study/study-form.h"

#include "app/params/name-entry.h"
#include "app/study/over-row.h"
#include "app/widgets/messages.h"
#include "base/i18n.h"

struct _GbStudyForm
{
  GtkBox parent_instance;
  GtkDropDown *chooser;
  GtkStringList *titles;
  GtkWidget *remove;
  GbOverRow *first, *second;
  GbNameEntry *show, *require, *x, *y;
  GtkEditable *title, *x_label, *y_label;
  GbMessages *messages;

  GbDocument *document;
  guint index; /* of the design's studies; a design that has none shows a proposal as the first */
  GbStudy *shown; /* what the fields last held that could be read */
  gboolean saved; /* whether the design held that */
  GbUnits units;
  gboolean quiet; /* the fields are being changed from here */
};

G_DEFINE_FINAL_TYPE (GbStudyForm, gb_study_form, GTK_TYPE_BOX)

static guint switched_signal;

static GbStudy *
propose_study (GbStudyForm *self)
{
  const GbParam *param =
      gb_schema_find (gb_document_get_design (self->document)->schema, "vary.bwl", NULL);
  GbStudy *study = gb_study_new ();
  gb_study_add_over (study, param->name, gb_over_propose (self->document, param));
  g_strfreev (study->show);
  study->show = gb_expressions_split ("rt, rv, rr");
  return study;
}

static void
show_list (GbNameEntry *entry, char **list)
{
  g_autofree char *text = g_strjoinv (", ", list);
  gb_name_entry_set_text (entry, text);
}

/* The cases of a table or a hypercube have no fields here, and stay as they are. */
static gboolean
has_ranges (const GbStudy *study)
{
  return study->n_over == 0 || gb_study_is_ranges (study);
}

/* Takes `study`. */
static void
show_study (GbStudyForm *self, GbStudy *study)
{
  gb_study_free (self->shown);
  self->shown = study;
  self->units = gb_document_get_units (self->document);
  gboolean ranges = has_ranges (study);
  gtk_widget_set_visible (GTK_WIDGET (self->first), ranges);
  gtk_widget_set_visible (GTK_WIDGET (self->second), ranges);
  gb_over_row_show (self->first, ranges && study->n_over > 0 ? &study->over[0] : NULL);
  gb_over_row_show (self->second, ranges && study->n_over > 1 ? &study->over[1] : NULL);
  show_list (self->show, study->show);
  show_list (self->require, study->require);
  gb_name_entry_set_text (self->x, study->x);
  gb_name_entry_set_text (self->y, study->y);
  gtk_editable_set_text (self->title, study->title ? study->title : "");
  gtk_editable_set_text (self->x_label, study->x_label ? study->x_label : "");
  gtk_editable_set_text (self->y_label, study->y_label ? study->y_label : "");
  gb_messages_set (self->messages, NULL, NULL);
}

static void
show_titles (GbStudyForm *self, const GbDesign *design)
{
  guint n = gb_design_n_studies (design);
  guint n_listed = g_list_model_get_n_items (G_LIST_MODEL (self->titles));
  g_auto (GStrv) titles = g_new0 (char *, n + 2);
  gboolean same = n_listed == MAX (n, 1);
  for (guint i = 0; i < MAX (n, 1); i++)
    {
      titles[i] =
          n > 0 ? gb_study_describe (gb_design_study (design, i)) : g_strdup (_ ("New study"));
      same = same && g_str_equal (titles[i], gtk_string_list_get_string (self->titles, i));
    }
  if (!same)
    gtk_string_list_splice (self->titles, 0, n_listed, (const char *const *) titles);
  gtk_drop_down_set_selected (self->chooser, self->index);
  gtk_widget_set_sensitive (self->remove, n > 0);
}

void
gb_study_form_refresh (GbStudyForm *self)
{
  GbDesign *design = gb_document_get_design (self->document);
  GbUnits units = gb_document_get_units (self->document);
  guint n = gb_design_n_studies (design);
  GbNameEntry *entries[] = { self->show, self->require, self->x, self->y };
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    gb_name_entry_set_schema (entries[i], design->schema,
                              i < 2 ? GB_NAMES_LIST : GB_NAMES_EXPRESSION);

  self->quiet = TRUE;
  self->index = MIN (self->index, MAX (n, 1) - 1);
  const GbStudy *study = n > 0 ? gb_design_study (design, self->index) : NULL;
  if (!self->shown || (study ? !gb_study_equal (study, self->shown) : self->saved))
    show_study (self, study ? gb_study_copy (study) : propose_study (self));
  else if (units.system != self->units.system || units.large != self->units.large)
    show_study (self, gb_study_copy (self->shown));
  self->saved = study != NULL;
  show_titles (self, design);
  self->quiet = FALSE;
}

static char *
dup_if_any (const char *text)
{
  g_autofree char *bare = g_strstrip (g_strdup (text));
  return *bare ? g_steal_pointer (&bare) : NULL;
}

static GbStudy *
read_study (GbStudyForm *self, GError **error)
{
  g_autoptr (GbStudy) study = g_new (GbStudy, 1);
  *study = (GbStudy){ .show = gb_expressions_split (gb_name_entry_get_text (self->show)),
                      .require = gb_expressions_split (gb_name_entry_get_text (self->require)),
                      .title = dup_if_any (gtk_editable_get_text (self->title)),
                      .x = dup_if_any (gb_name_entry_get_text (self->x)),
                      .y = dup_if_any (gb_name_entry_get_text (self->y)),
                      .x_label = dup_if_any (gtk_editable_get_text (self->x_label)),
                      .y_label = dup_if_any (gtk_editable_get_text (self->y_label)) };
  if (!has_ranges (self->shown))
    gb_study_copy_cases (study, self->shown);
  else if (!gb_over_row_read (self->first, study, error)
           || !gb_over_row_read (self->second, study, error))
    return NULL;
  return g_steal_pointer (&study);
}

static void
store (GbStudyForm *self, guint index, const GbStudy *study, const char *label)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  gb_design_set_study (design, index, study);
  gb_document_edit (self->document, label, design);
  self->index = index;
  gb_study_form_refresh (self);
}

/* A proposal that is only looked at is not `wanted` in the design. */
static GbSweep *
take_fields (GbStudyForm *self, gboolean wanted)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbStudy) study = read_study (self, &error);
  if (study && (!gb_study_equal (study, self->shown) || (wanted && !self->saved)))
    {
      gb_study_free (self->shown);
      self->shown = gb_study_copy (study);
      store (self, self->index, study, _ ("Edit Study"));
    }

  GbSweep *sweep =
      study ? gb_sweep_new (gb_document_get_design (self->document), study, (GbShard){ 0 }, &error)
            : NULL;
  gb_messages_set (self->messages, error, NULL);
  return sweep;
}

GbSweep *
gb_study_form_submit (GbStudyForm *self)
{
  return take_fields (self, TRUE);
}

static void
on_settled (GbStudyForm *self)
{
  if (self->quiet || !self->shown || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  GbSweep *sweep = take_fields (self, FALSE);
  if (sweep)
    gb_sweep_unref (sweep);
}

static void
on_chosen (GbStudyForm *self)
{
  if (self->quiet || !self->shown)
    return;
  self->index = gtk_drop_down_get_selected (self->chooser);
  gb_study_form_refresh (self);
  g_signal_emit (self, switched_signal, 0);
}

void
gb_study_form_add (GbStudyForm *self, const GbStudy *study)
{
  store (self, gb_design_n_studies (gb_document_get_design (self->document)), study,
         _ ("Add Study"));
}

static void
on_add (GbStudyForm *self)
{
  g_autoptr (GbStudy) study = gb_study_copy (self->shown);
  g_clear_pointer (&study->title, g_free);
  gb_study_form_add (self, study);
  g_signal_emit (self, switched_signal, 0);
}

static void
on_remove (GbStudyForm *self)
{
  store (self, self->index, NULL, _ ("Remove Study"));
  g_signal_emit (self, switched_signal, 0);
}

GtkWidget *
gb_study_form_new (GbDocument *document)
{
  GbStudyForm *self = g_object_new (GB_TYPE_STUDY_FORM, NULL);
  self->document = g_object_ref (document);
  gb_over_row_set_up (self->first, document, 0);
  gb_over_row_set_up (self->second, document, 1);
  return GTK_WIDGET (self);
}

static void
gb_study_form_finalize (GObject *object)
{
  GbStudyForm *self = GB_STUDY_FORM (object);
  gb_study_free (self->shown);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gb_study_form_parent_class)->finalize (object);
}

static void
gb_study_form_class_init (GbStudyFormClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_study_form_finalize;
  switched_signal = g_signal_new ("switched", GB_TYPE_STUDY_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);

  g_type_ensure (GB_TYPE_NAME_ENTRY);
  g_type_ensure (GB_TYPE_OVER_ROW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/study-form.ui");
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, chooser);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, titles);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, remove);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, first);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, second);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, show);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, require);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, x);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, y);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, title);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, x_label);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, y_label);
  gtk_widget_class_bind_template_child (widget_class, GbStudyForm, messages);
  gtk_widget_class_bind_template_callback (widget_class, on_settled);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
}

static void
gb_study_form_init (GbStudyForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
