#include "app/import/questions.h"

#include "app/widgets/accessible.h"
#include "app/widgets/style.h"
#include "base/i18n.h"

typedef struct
{
  GtkWidget *row, *control, *unit;
  gboolean chosen; /* by the user, where a list otherwise shows the guess */
} Question;

struct _GbQuestions
{
  GtkBox parent_instance;
  Question questions[GB_IMPORT_N_SETTINGS];
  GtkWidget *more;
  guint shown, settled; /* bits by setting */
  GbUnits units;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (GbQuestions, gb_questions, GTK_TYPE_BOX)

static guint changed_signal;

static void
on_answer (GtkWidget *control, GParamSpec *property, GbQuestions *self)
{
  if (self->updating)
    return;
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    self->questions[i].chosen |= self->questions[i].control == control;
  g_signal_emit (self, changed_signal, 0);
}

static void
show_rows (GbQuestions *self)
{
  gboolean unfolded = gtk_check_button_get_active (GTK_CHECK_BUTTON (self->more));
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    gtk_widget_set_visible (self->questions[i].row,
                            (self->shown | (unfolded ? self->settled : 0)) >> i & 1);
  gtk_widget_set_visible (self->more, (self->settled & ~self->shown) != 0);
}

static GtkWidget *
make_control (GbQuestions *self, const GbParam *param)
{
  if (!param->choices)
    {
      GtkWidget *entry =
          g_object_new (GTK_TYPE_ENTRY, "width-chars", 8, "max-width-chars", 8, "xalign",
                        param->quantity == GB_TEXT ? 0.0 : 1.0, "activates-default", TRUE, NULL);
      g_signal_connect (entry, "notify::text", G_CALLBACK (on_answer), self);
      return entry;
    }

  GtkStringList *labels = gtk_string_list_new (NULL);
  for (const GbChoice *choice = param->choices; choice->name; choice++)
    gtk_string_list_append (labels, _ (choice->label));
  GtkWidget *list = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
  g_signal_connect (list, "notify::selected", G_CALLBACK (on_answer), self);
  return list;
}

static void
add_question (GbQuestions *self, Question *question, const GbParam *param)
{
  question->row = g_object_new (GTK_TYPE_BOX, "spacing", 6, "visible", FALSE, "tooltip-text",
                                _ (param->help), NULL);
  question->control = make_control (self, param);
  gb_accessible_name (question->control, _ (param->label));
  gtk_box_append (GTK_BOX (question->row),
                  g_object_new (GTK_TYPE_LABEL, "label", _ (param->label), "xalign", 0.0, "hexpand",
                                TRUE, "wrap", TRUE, NULL));
  gtk_box_append (GTK_BOX (question->row), question->control);
  gtk_box_append (GTK_BOX (self), question->row);
  if (param->quantity != GB_LENGTH)
    return;

  question->unit = gtk_label_new (NULL);
  gtk_widget_add_css_class (question->unit, "unit");
  gtk_box_append (GTK_BOX (question->row), question->unit);
}

void
gb_questions_set_units (GbQuestions *self, GbUnits units)
{
  self->units = units;
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    if (self->questions[i].unit)
      gtk_label_set_text (GTK_LABEL (self->questions[i].unit),
                          gb_unit_of (GB_LENGTH, units).symbol);
}

static void
show_guess (Question *question, const GbParam *param, const char *guess)
{
  for (guint k = 0; !question->chosen && param->choices && param->choices[k].name; k++)
    if (g_strcmp0 (param->choices[k].name, guess) == 0)
      gtk_drop_down_set_selected (GTK_DROP_DOWN (question->control), k);
}

/* A row that has been shown stays, so that nothing moves under the user's hand. */
void
gb_questions_show (GbQuestions *self, const GbImport *import)
{
  gboolean first = self->shown == 0;
  self->settled |= import->relevant & import->settled;
  self->shown |= (import->relevant & ~self->settled) | import->missing;
  show_rows (self);

  self->updating = TRUE;
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    {
      Question *question = &self->questions[i];
      gboolean missing = import->missing >> i & 1;
      show_guess (question, &gb_import_params.params[i], import->guesses[i]);
      if (!GTK_IS_ENTRY (question->control))
        continue;

      gtk_entry_set_placeholder_text (GTK_ENTRY (question->control),
                                      missing ? _ ("needed") : _ ("optional"));
      gb_style_set (question->control, "warning", missing);
      if (missing && first)
        first = !gtk_widget_grab_focus (question->control);
    }
  self->updating = FALSE;
}

void
gb_questions_add_to_answer (GbQuestions *self, GbImportSetting setting, const char *words)
{
  GtkEditable *entry = GTK_EDITABLE (self->questions[setting].control);
  g_autofree char *text = g_strconcat (gtk_editable_get_text (entry), " ", words, NULL);
  gtk_editable_set_text (entry, g_strchug (text));
}

GbValues *
gb_questions_dup_answers (GbQuestions *self, GError **error)
{
  g_autoptr (GbValues) answers = gb_values_new ();
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    {
      const GbParam *param = &gb_import_params.params[i];
      GtkWidget *control = self->questions[i].control;
      GbValue value;
      if (!self->questions[i].chosen)
        continue;

      const char *text =
          param->choices ? param->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (control))].name
                         : gtk_editable_get_text (GTK_EDITABLE (control));
      gboolean read = gb_param_parse (param, text, self->units, &value, error);
      gb_style_set (control, "error", !read);
      if (!read)
        return NULL;
      gb_values_set (answers, param->name, value);
    }
  return g_steal_pointer (&answers);
}

static void
gb_questions_class_init (GbQuestionsClass *class)
{
  changed_signal = g_signal_new ("changed", GB_TYPE_QUESTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
gb_questions_init (GbQuestions *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    add_question (self, &self->questions[i], &gb_import_params.params[i]);

  self->more =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("More settings"), "visible", FALSE, NULL);
  g_signal_connect_swapped (self->more, "toggled", G_CALLBACK (show_rows), self);
  gtk_box_append (GTK_BOX (self), self->more);
}
