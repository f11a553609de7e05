#include "app/params/name-entry.h"

#include "analysis/names.h"
#include "app/params/name-picker.h"
#include "app/widgets/accessible.h"
#include "base/i18n.h"

#include <string.h>

#define MAX_OFFERS 9

struct _GbNameEntry
{
  AdwBin parent_instance;
  GtkEditable *entry;
  GtkWidget *popover;
  GtkListBox *list;
  GtkMenuButton *pick;
  GtkLabel *meaning;

  GbSchema *schema;
  GArray *names, *offers; /* GbName */
  GbNamesUse use;
  gboolean quiet; /* the text is being changed from here */
  guint pending;  /* an idle source: the cursor moves only after the text has changed */
};

G_DEFINE_FINAL_TYPE (GbNameEntry, gb_name_entry, ADW_TYPE_BIN)

enum
{
  PROP_LABEL = 1,
  PROP_PLACEHOLDER_TEXT,
};

static guint settled_signal;

/* The word that ends at the cursor, and the position where it starts. */
static char *
typed_word (GbNameEntry *self, int *start)
{
  const char *text = gtk_editable_get_text (self->entry);
  const char *end = g_utf8_offset_to_pointer (text, gtk_editable_get_position (self->entry));
  const char *word = end;
  while (word > text && (self->use == GB_NAMES_PARAMS || gb_name_holds (word[-1])))
    word--;
  *start = (int) g_utf8_pointer_to_offset (text, word);
  return g_strndup (word, end - word);
}

static void
withdraw_offers (GbNameEntry *self)
{
  g_clear_handle_id (&self->pending, g_source_remove);
  gtk_widget_set_visible (self->popover, FALSE);
}

static GtkWidget *
new_offer_row (const GbName *name)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", name->label, "hexpand", TRUE, "xalign", 1.0,
                    "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 28, NULL);
  gtk_widget_add_css_class (label, "dim-label");
  gtk_box_append (GTK_BOX (box), gtk_label_new (name->name));
  gtk_box_append (GTK_BOX (box), label);
  return g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "focusable", FALSE, NULL);
}

static void
offer (GbNameEntry *self, gboolean asked)
{
  int start;
  g_autofree char *word = typed_word (self, &start);
  if (!self->names || (!*word && !asked) || g_ascii_isdigit (*word))
    {
      withdraw_offers (self);
      return;
    }

  g_clear_pointer (&self->offers, g_array_unref);
  self->offers = gb_names_complete (self->names, word, MAX_OFFERS);
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->list, 0));)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  for (guint i = 0; i < self->offers->len; i++)
    gtk_list_box_append (self->list, new_offer_row (&g_array_index (self->offers, GbName, i)));

  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, 0));
  gtk_widget_set_visible (self->popover, self->offers->len > 0);
}

static gboolean
offer_when_idle (gpointer data)
{
  GbNameEntry *self = data;
  self->pending = 0;
  offer (self, FALSE);
  return G_SOURCE_REMOVE;
}

static const char *
label_of (GbNameEntry *self, const char *word, gsize length)
{
  for (guint i = 0; self->names && i < self->names->len; i++)
    {
      const GbName *name = &g_array_index (self->names, GbName, i);
      if (name->kind <= GB_NAME_PARAM && strlen (name->name) == length
          && strncmp (name->name, word, length) == 0)
        return name->label;
    }
  return NULL;
}

/* The text again, with labels in place of names. */
static void
explain (GbNameEntry *self)
{
  g_autoptr (GString) meaning = g_string_new (NULL);
  gboolean any = FALSE;
  for (const char *word = gtk_editable_get_text (self->entry); *word;)
    {
      gsize length = 1;
      while (gb_name_holds (word[0]) && gb_name_holds (word[length]))
        length++;
      const char *label = label_of (self, word, length);
      any |= label != NULL;
      g_string_append_len (meaning, label ? label : word, label ? -1 : (gssize) length);
      word += length;
    }
  gtk_label_set_label (self->meaning, meaning->str);
  gtk_widget_set_visible (GTK_WIDGET (self->meaning), any);
}

static void
on_changed (GbNameEntry *self)
{
  explain (self);
  if (!self->quiet && !self->pending
      && gtk_widget_get_state_flags (GTK_WIDGET (self->entry)) & GTK_STATE_FLAG_FOCUS_WITHIN)
    self->pending = g_idle_add (offer_when_idle, self);
}

static void
on_settled (GbNameEntry *self)
{
  withdraw_offers (self);
  g_signal_emit (self, settled_signal, 0);
}

/* After an operator the name carries the expression on. Otherwise it joins a list, or stands alone.
 */
static void
on_picked (GbNameEntry *self, const char *name)
{
  g_autofree char *old = g_strchomp (g_strdup (gtk_editable_get_text (self->entry)));
  gboolean open = *old && strchr ("+-*/^(,<>=", old[strlen (old) - 1]);
  g_autofree char *text = open                                ? g_strconcat (old, " ", name, NULL)
                          : *old && self->use & GB_NAMES_LIST ? g_strconcat (old, ", ", name, NULL)
                                                              : g_strdup (name);
  gb_name_entry_set_text (self, text);
  on_settled (self);
}

static void
make_picker (GtkMenuButton *button, gpointer data)
{
  GbNameEntry *self = data;
  GtkWidget *picker =
      self->schema ? gb_name_picker_new (self->schema, self->use & GB_NAMES_PARAMS) : NULL;
  if (picker)
    g_signal_connect_object (picker, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  gtk_menu_button_set_popover (button, picker);
}

/* Returns whether the text changed. */
static gboolean
take_offer (GbNameEntry *self, GtkListBoxRow *row)
{
  const GbName *name = &g_array_index (self->offers, GbName, gtk_list_box_row_get_index (row));
  int position;
  g_autofree char *word = typed_word (self, &position);
  g_autofree char *whole =
      g_strconcat (name->name, name->kind == GB_NAME_FUNCTION ? "(" : "", NULL);
  withdraw_offers (self);
  if (g_str_equal (word, whole))
    return FALSE;

  g_autofree char *rest = gtk_editable_get_chars (self->entry, position, -1);
  int length = 0;
  while (gb_name_holds (rest[length]))
    length++;

  self->quiet = TRUE;
  gtk_editable_delete_text (self->entry, position,
                            self->use == GB_NAMES_PARAMS ? -1 : position + length);
  gtk_editable_insert_text (self->entry, whole, -1, &position);
  gtk_editable_set_position (self->entry, position);
  self->quiet = FALSE;
  if (self->use == GB_NAMES_PARAMS)
    on_settled (self);
  return TRUE;
}

static void
on_row_activated (GbNameEntry *self, GtkListBoxRow *row)
{
  take_offer (self, row);
}

static gboolean
on_key (GbNameEntry *self, guint key)
{
  gboolean takes = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Tab;
  int step = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  if (self->pending && (takes || step))
    {
      g_clear_handle_id (&self->pending, g_source_remove);
      offer (self, FALSE);
    }

  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);
  if (!gtk_widget_get_visible (self->popover) || !row)
    {
      if (step > 0)
        offer (self, TRUE);
      return step > 0;
    }
  if (takes)
    return take_offer (self, row);

  int n = (int) self->offers->len;
  if (step)
    gtk_list_box_select_row (self->list,
                             gtk_list_box_get_row_at_index (
                                 self->list, (gtk_list_box_row_get_index (row) + n + step) % n));
  else if (key == GDK_KEY_Escape || key == GDK_KEY_Left || key == GDK_KEY_Right
           || key == GDK_KEY_Home || key == GDK_KEY_End)
    withdraw_offers (self);
  return step || key == GDK_KEY_Escape;
}

void
gb_name_entry_set_schema (GbNameEntry *self, GbSchema *schema, GbNamesUse use)
{
  if (schema == self->schema)
    return;
  withdraw_offers (self);
  g_clear_pointer (&self->names, g_array_unref);
  g_clear_pointer (&self->schema, gb_schema_unref);
  self->schema = gb_schema_ref (schema);
  self->use = use;
  self->names = use & GB_NAMES_PARAMS ? gb_names_list_params (schema) : gb_names_list (schema);
  explain (self);
}

GtkEditable *
gb_name_entry_get_field (GbNameEntry *self)
{
  return self->entry;
}

const char *
gb_name_entry_get_text (GbNameEntry *self)
{
  return gtk_editable_get_text (self->entry);
}

void
gb_name_entry_set_text (GbNameEntry *self, const char *text)
{
  self->quiet = TRUE;
  if (!g_str_equal (gb_name_entry_get_text (self), text ? text : ""))
    gtk_editable_set_text (self->entry, text ? text : "");
  self->quiet = FALSE;
}

static void
gb_name_entry_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  GbNameEntry *self = GB_NAME_ENTRY (object);
  if (id == PROP_LABEL)
    {
      g_autofree char *pick =
          g_strdup_printf (_ ("Pick from a list: %s"), g_value_get_string (value));
      gb_accessible_name (self->entry, g_value_get_string (value));
      gb_accessible_tip (self->pick, pick);
    }
  else
    g_object_set_property (G_OBJECT (self->entry), spec->name, value);
}

static void
gb_name_entry_dispose (GObject *object)
{
  GbNameEntry *self = GB_NAME_ENTRY (object);
  g_clear_handle_id (&self->pending, g_source_remove);
  adw_bin_set_child (ADW_BIN (self), NULL);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_pointer (&self->offers, g_array_unref);
  g_clear_pointer (&self->names, g_array_unref);
  g_clear_pointer (&self->schema, gb_schema_unref);
  G_OBJECT_CLASS (gb_name_entry_parent_class)->dispose (object);
}

static void
gb_name_entry_class_init (GbNameEntryClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  object_class->set_property = gb_name_entry_set_property;
  object_class->dispose = gb_name_entry_dispose;

  GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
  g_object_class_install_property (object_class, PROP_LABEL,
                                   g_param_spec_string ("label", NULL, NULL, NULL, flags));
  g_object_class_install_property (
      object_class, PROP_PLACEHOLDER_TEXT,
      g_param_spec_string ("placeholder-text", NULL, NULL, NULL, flags));
  settled_signal = g_signal_new ("settled", GB_TYPE_NAME_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/name-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, GbNameEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, GbNameEntry, popover);
  gtk_widget_class_bind_template_child (widget_class, GbNameEntry, list);
  gtk_widget_class_bind_template_child (widget_class, GbNameEntry, pick);
  gtk_widget_class_bind_template_child (widget_class, GbNameEntry, meaning);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_settled);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
gb_name_entry_init (GbNameEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->pick, make_picker, self, NULL);
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
}
