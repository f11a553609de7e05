/* An item is one thing in a design's list: a body, an edit or a load. Its kind declares its
 * parameters once, which gives it its rows in the window, its `--add`, its place in the file and
 * its names in studies. To add a kind, write its file and name it in design/kinds.c. */
#pragma once

#include "base/param.h"
#include "base/part.h"

typedef struct GbItem GbItem;
typedef struct GbSubject GbSubject;

typedef enum
{
  GB_ITEM_BODY, /* its kind is a GbBodyKind */
  GB_ITEM_EDIT, /* its kind is a GbEditKind */
  GB_ITEM_LOAD,
} GbItemClass;

typedef struct
{
  const char *name;  /* in `--add` and in the file */
  const char *label; /* marked with N_(), like the help */
  const char *help;
  GbItemClass class;

  /* Ends with NULL. A parameter "fin.span" is "ID.span" to the user. */
  const GbParamGroup *const *params;
  const GbPartType *part_type; /* of any data that is not a number */

  /* Every design has one of these on top of its stack, whose parameters are the design's own. */
  gboolean standing;

  /* Optional: gives a new item starting values that suit the vessel. */
  void (*suit) (const GbSubject *subject, GbValues *values);

  /* Optional: adds its guides (GbGuide), under the kind's names. */
  void (*guide) (const GbItem *item, const GbSubject *subject, GArray *guides);

  /* Optional: the value that an optional parameter takes while it is not given, or GB_UNSET. */
  double (*follow) (const GbItem *item, const GbSubject *subject, const GbParam *param);
} GbKind;

/* Counted references; it never changes once it is shared. */
struct GbItem
{
  const GbKind *kind;
  char *id;         /* NULL for a standing edit, whose parameters keep the kind's names */
  GbValues *values; /* those that were given, under the kind's names */
  gconstpointer part;
};

/* The kind's own groups, and then those that its class has; NULL after the last. */
const GbParamGroup *gb_kind_group (const GbKind *kind, guint index);

/* The parameter that the user calls "ID.`word`", or NULL. */
const GbParam *gb_kind_find_param (const GbKind *kind, const char *word);

/* What follows the kind's name in one of its parameters' names: "span". */
const char *gb_kind_word (const char *name);

/* Copies `values`, and refers to `part`. Either may be NULL. */
GbItem *gb_item_new (const GbKind *kind, const char *id, const GbValues *values,
                     gconstpointer part);
GbItem *gb_item_copy (const GbItem *item);
GbItem *gb_item_ref (const GbItem *item);
void gb_item_unref (GbItem *item);

/* Parts are equal only when they are the same part. */
gboolean gb_item_equal (const GbItem *a, const GbItem *b);

/* The value given for one of the kind's parameters, else its default. */
GbValue gb_item_get (const GbItem *item, const char *name);

gboolean gb_item_is_enabled (const GbItem *item);

/* The id of the body that an edit shapes, or NULL for the hull and for other items. */
const char *gb_item_edits (const GbItem *item);

/* The name that it was given, else one made from its id. */
char *gb_item_name (const GbItem *item);

/* The user's name for the kind's parameter `name`. Any other name comes back as it is. */
char *gb_item_param_name (const GbItem *item, const char *name);

/* Makes an error that blames the kind's parameters name the item and blame its own. It is FALSE. */
gboolean gb_item_blame (const GbItem *item, GError **error);

/* An empty list that owns its items, a copy of one, and whether two hold equal items. */
GPtrArray *gb_items_new (void);
GPtrArray *gb_items_copy (const GPtrArray *items);
gboolean gb_items_equal (const GPtrArray *a, const GPtrArray *b);

/* NULL if there is none, or if `items` is NULL. */
const GbItem *gb_items_find (const GPtrArray *items, const char *id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbItem, gb_item_unref)
