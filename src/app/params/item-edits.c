#include "app/params/item-edits.h"

#include "base/i18n.h"
#include "design/items.h"

#define ADDER_KEY "gb-adder"

/* `format` takes the item's name. */
static void
record (GbDocument *document, const char *format, const GbItem *item, GbDesign *design)
{
  g_autofree char *name = gb_item_name (item);
  g_autofree char *label = g_strdup_printf (format, name);
  gb_document_edit (document, label, design);
}

static gboolean
set_own (GbDesign *design, const GbItem *item, const char *name, GbValue value, GError **error)
{
  g_autofree char *public = gb_item_param_name (item, name);
  return gb_design_set (design, public, value, error);
}

typedef struct
{
  GbDocument *document; /* for the main thread */
  GbItemRefused failed;
  const GbKind *kind;
  char *on;
  GbDesign *before, *after;
  char *id;
  GError *error;
} Addition;

static void
addition_free (gpointer data)
{
  Addition *addition = data;
  g_clear_pointer (&addition->before, gb_design_unref);
  g_clear_pointer (&addition->after, gb_design_unref);
  g_clear_error (&addition->error);
  g_free (addition->on);
  g_free (addition->id);
  g_free (addition);
}

static gpointer
add (gpointer input, const GbProgress *progress, GError **error)
{
  const Addition *request = input;
  Addition made = { request->document,
                    request->failed,
                    request->kind,
                    g_strdup (request->on),
                    gb_design_ref (request->before),
                    gb_design_copy (request->before) };
  const GbItem *item = gb_design_add_item (made.after, made.kind, NULL, &made.error);
  made.id = item ? g_strdup (item->id) : NULL;
  if (item && made.on && made.kind->class == GB_ITEM_EDIT)
    set_own (made.after, item, "item.on", GB_WORD (made.on), &made.error);
  return g_memdup2 (&made, sizeof made);
}

/* If the design was edited meanwhile, it starts again from that. */
static void
on_added (gpointer owner, gpointer result, const GError *error)
{
  Addition *made = result;
  if (made->error)
    made->failed (owner, made->error);
  else if (gb_document_get_design (made->document) != made->before)
    gb_item_edit_add (made->document, made->kind, made->on, owner, made->failed);
  else
    {
      record (made->document, _ ("Add %s"), gb_items_find (made->after->items, made->id),
              made->after);
      gb_document_select (made->document, made->id);
    }
  addition_free (made);
}

void
gb_item_edit_add (GbDocument *document, const GbKind *kind, const char *on, gpointer owner,
                  GbItemRefused failed)
{
  static const GbWork work = { add, on_added, addition_free, addition_free };

  if (!g_object_get_data (owner, ADDER_KEY))
    g_object_set_data (owner, ADDER_KEY, gb_job_new (owner, &work));
  Addition request = { document, failed, kind, g_strdup (on),
                       gb_design_ref (gb_document_get_design (document)) };
  gb_job_start (g_object_get_data (owner, ADDER_KEY), g_memdup2 (&request, sizeof request));
}

static gboolean
edit_own (GbDocument *document, const GbItem *item, const char *name, GbValue value,
          const char *format, GError **error)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  if (!set_own (design, item, name, value, error))
    return FALSE;
  record (document, format, item, design);
  return TRUE;
}

gboolean
gb_item_edit_rename (GbDocument *document, const GbItem *item, const char *name, GError **error)
{
  return edit_own (document, item, "item.name", *name ? GB_WORD (name) : GB_NO_VALUE,
                   _ ("Rename %s"), error);
}

gboolean
gb_item_edit_switch (GbDocument *document, const GbItem *item, gboolean on, GError **error)
{
  return edit_own (document, item, "item.enabled", GB_NUMBER (on),
                   on ? _ ("Switch On %s") : _ ("Switch Off %s"), error);
}

gboolean
gb_item_edit_duplicate (GbDocument *document, const GbItem *item, GError **error)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  const GbItem *twin = gb_design_duplicate_item (design, item->id, error);
  if (!twin)
    return FALSE;
  record (document, _ ("Duplicate %s"), item, design);
  gb_document_select (document, twin->id);
  return TRUE;
}

gboolean
gb_item_edit_delete (GbDocument *document, const GbItem *item, GError **error)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  if (!gb_design_remove_item (design, item->id, error))
    return FALSE;
  record (document, _ ("Delete %s"), item, design);
  return TRUE;
}

gboolean
gb_item_edit_move (GbDocument *document, const GbItem *item, int by)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  if (!gb_design_move_item (design, item->id, by))
    return FALSE;
  record (document, by < 0 ? _ ("Move %s Up") : _ ("Move %s Down"), item, design);
  return TRUE;
}
