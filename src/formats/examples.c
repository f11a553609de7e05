#include "formats/examples.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"
#include "formats/design-file.h"

#include <gio/gio.h>

static const char *const shelves[] = {
  [GB_SHELF_SAIL] = N_ ("Sailing boats"),
  [GB_SHELF_SMALL] = N_ ("Small craft"),
  [GB_SHELF_WORK] = N_ ("Workboats and ships"),
  [GB_SHELF_PAPERS] = N_ ("From the papers"),
};

static const struct
{
  GbShelf shelf;
  const char *name, *title;
} examples[] = {
  { GB_SHELF_SAIL, "cruiser-racer", N_ ("Cruiser-racer, 10 m") },
  { GB_SHELF_SAIL, "long-keeler", N_ ("Long-keeled cutter, 10.6 m") },
  { GB_SHELF_SAIL, "double-ender", N_ ("Double-ender, 9.8 m") },
  { GB_SHELF_SAIL, "scow", N_ ("Ocean racing scow, 6.5 m") },
  { GB_SHELF_SAIL, "cruising-cat", N_ ("Cruising catamaran, 12 m") },
  { GB_SHELF_SMALL, "kayak", N_ ("Sea kayak, 5.2 m") },
  { GB_SHELF_SMALL, "skiff", N_ ("Plywood skiff, 4.5 m") },
  { GB_SHELF_SMALL, "runabout", N_ ("Stepped runabout, 9 m") },
  { GB_SHELF_WORK, "tug", N_ ("Harbour tug, 28 m") },
  { GB_SHELF_WORK, "ferry", N_ ("Catamaran ferry, 40 m") },
  { GB_SHELF_WORK, "barge", N_ ("Deck barge, 60 m") },
  { GB_SHELF_WORK, "feeder", N_ ("Container feeder, 140 m") },
  { GB_SHELF_PAPERS, "figaro", N_ ("Figaro Solo, a sailing yacht") },
  { GB_SHELF_PAPERS, "espoir", N_ ("Espoir, a motor yacht") },
  { GB_SHELF_PAPERS, "sitka", N_ ("Sitka Spruce, a planing boat") },
  { GB_SHELF_PAPERS, "sportboat", N_ ("Sportboat, by features") },
  { GB_SHELF_PAPERS, "cruiser", N_ ("Cruiser, by features") },
  { GB_SHELF_PAPERS, "rocker", N_ ("Single chine with rocker") },
  { GB_SHELF_PAPERS, "falling-chine", N_ ("Falling chines") },
  { GB_SHELF_PAPERS, "anti-slam", N_ ("Deep vee with an anti-slam bow") },
  { GB_SHELF_PAPERS, "falling-keel", N_ ("Falling keel") },
  { GB_SHELF_PAPERS, "inverted-vee", N_ ("Inverted vee") },
  { GB_SHELF_PAPERS, "double-deadrise", N_ ("Double deadrise") },
  { GB_SHELF_PAPERS, "catamaran", N_ ("Catamaran with an anti-slam bow") },
  { GB_SHELF_PAPERS, "tanker", N_ ("Tanker with a bulb") },
  { GB_SHELF_PAPERS, "series-60", N_ ("Series 60, Cb 0.60") },
  { GB_SHELF_PAPERS, "round-bilge", N_ ("Round-bilge demihull") },
  { GB_SHELF_PAPERS, "plankable", N_ ("Plankable demihull") },
  { GB_SHELF_PAPERS, "wigley", N_ ("Wigley hull") },
};

guint
gb_example_count (void)
{
  return G_N_ELEMENTS (examples);
}

const char *
gb_example_name (guint index)
{
  return examples[index].name;
}

GbShelf
gb_example_shelf (guint index)
{
  return examples[index].shelf;
}

const char *
gb_shelf_title (GbShelf shelf)
{
  return _ (shelves[shelf]);
}

static GbDesign *
load (guint index, GError **error)
{
  g_autofree char *path =
      g_strdup_printf ("/org/garboard/Garboard/examples/%s.garboard", examples[index].name);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
  GbDesign *design =
      bytes ? gb_design_from_text (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error)
            : NULL;
  if (design)
    gb_design_set_title (design, _ (examples[index].title));
  return design;
}

GbDesign *
gb_example_load (const char *name, GError **error)
{
  GbSpelling spelling = { .typed = name };
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      if (g_str_equal (name, examples[i].name))
        return load (i, error);
      gb_spelling_offer (&spelling, examples[i].name);
    }

  gb_error_set (error, GB_ERROR_NAME, NULL, _ ("There is no example “%s”; the nearest is “%s”"),
                name, spelling.nearest);
  return NULL;
}
