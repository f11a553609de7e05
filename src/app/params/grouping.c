#include "app/params/grouping.h"

#include "analysis/speed.h"
#include "base/i18n.h"

/* The first groups are open, until there are this many rows. An analysis has its general settings
 * first, and then those for particular kinds of vessel. */
#define OPEN_SHAPE_ROWS 16
#define OPEN_ROWS 10

#define LEAST_KEYS 8

/* The first that a design has is her draught, which goes with the main dimensions. */
static const char *const draughts[] = { "waterline.draft", "form.draft", "draft" };

/* What most makes a boat's character, which is scattered over the groups of her curves. A ship has
 * her form coefficients for that. */
static const char *const keys[] = {
  "waterline.half_beam", "waterline.entrance", "waterline.cwp",    "deck.widest",
  "bow.fullness",        "stern.fullness",     "stern.breadth",    "transom.half_beam",
  "transom.height",      "chine.half_beam",    "chine.height",     "section.deadrise",
  "section.fullness",    "section.flare",      "midship.deadrise", "midship.bilge",
  "midship.flare",       "stern.deadrise",     "keel.deepest",     "stem.rake",
  "stern.rake",          "sheer.forward",
};

static gboolean
names_page (const GbParamGroup *group, const char *page)
{
  g_auto (GStrv) pages = g_strsplit (group->page ? group->page : "shape", " ", -1);
  return g_strv_contains ((const char *const *) pages, page);
}

gboolean
gb_kind_is_on_page (const GbKind *kind, const char *page)
{
  return g_str_equal (page, "shape") ? kind->class != GB_ITEM_LOAD
                                     : names_page (gb_kind_group (kind, 0), page);
}

/* The page's own groups come first, and those that it shares with the Lines page last. The speed
 * belongs to every page that shows it. */
static guint
rank_of (const GbParamGroup *group, const char *page)
{
  if (g_str_has_prefix (group->page ? group->page : "shape", page)
      || (group == &gb_speed_params && names_page (group, page)))
    return 0;
  return names_page (group, "shape") ? 2 : 1;
}

static void
grouping_free (gpointer data)
{
  g_ptr_array_unref (((GbGrouping *) data)->params);
  g_free (data);
}

static GbGrouping *
insert (GPtrArray *groupings, int index, GbGrouping grouping)
{
  GbGrouping *own = g_memdup2 (&grouping, sizeof grouping);
  own->params = g_ptr_array_new ();
  g_ptr_array_insert (groupings, index, own);
  return own;
}

static gboolean
has_param (const GbGrouping *grouping, const char *name)
{
  for (guint i = 0; i < grouping->params->len; i++)
    if (g_str_equal (((const GbParam *) grouping->params->pdata[i])->name, name))
      return TRUE;
  return FALSE;
}

static void
bring_forward (GPtrArray *groupings, const GbSchema *schema)
{
  GbGrouping *first = groupings->pdata[0];
  const GbParam *draught = NULL;
  for (guint i = 0; !draught && i < G_N_ELEMENTS (draughts); i++)
    draught = gb_schema_find (schema, draughts[i], NULL);
  if (!has_param (first, "main.length"))
    return;

  for (guint i = 0; i < groupings->len; i++)
    g_ptr_array_remove (((GbGrouping *) groupings->pdata[i])->params, (gpointer) draught);
  g_ptr_array_add (first->params, (gpointer) draught);

  GbGrouping *character =
      insert (groupings, 1, (GbGrouping){ N_ ("Character"), .on_page = TRUE, .repeats = TRUE });
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      const GbParam *param = gb_schema_find (schema, keys[i], NULL);
      if (param)
        g_ptr_array_add (character->params, (gpointer) param);
    }
  if (character->params->len < LEAST_KEYS || gb_schema_find (schema, "form.cb", NULL))
    g_ptr_array_remove_index (groupings, 1);
}

/* No second draught is opened. */
static void
open_first (GPtrArray *groupings, const GbDesign *design, guint enough)
{
  guint rows = 0;
  gboolean draught = FALSE;
  for (guint i = 0; i < groupings->len; i++)
    {
      GbGrouping *grouping = groupings->pdata[i];
      gboolean has_draught = FALSE;
      for (guint k = 0; k < G_N_ELEMENTS (draughts); k++)
        has_draught |= has_param (grouping, draughts[k]);

      grouping->open =
          grouping->item || (grouping->on_page && rows < enough && !(draught && has_draught));
      if (grouping->item || !grouping->open)
        continue;
      draught |= has_draught;
      for (guint k = 0; k < grouping->params->len; k++)
        rows += gb_design_applies (design, grouping->params->pdata[k]);
    }
}

GPtrArray *
gb_groupings_new (const GbDesign *design, const char *page)
{
  GPtrArray *groupings = g_ptr_array_new_with_free_func (grouping_free);
  for (guint rank = 0; rank <= 2; rank++)
    for (guint i = 0; i < gb_schema_n_groups (design->schema); i++)
      {
        const GbParamGroup *group = gb_schema_group (design->schema, i);
        if ((group->item ? 2 : rank_of (group, page)) != rank || names_page (group, "outline"))
          continue;

        GbGrouping *grouping =
            insert (groupings, -1,
                    (GbGrouping){ group->label, group->item, NULL, names_page (group, page) });
        for (guint k = 0; k < group->n_params; k++)
          g_ptr_array_add (grouping->params, (gpointer) &group->params[k]);
      }

  if (g_str_equal (page, "shape"))
    bring_forward (groupings, design->schema);
  open_first (groupings, design, g_str_equal (page, "shape") ? OPEN_SHAPE_ROWS : OPEN_ROWS);
  return groupings;
}
