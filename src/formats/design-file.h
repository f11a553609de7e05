/* The .garboard file. docs/formats.md describes it. */
#pragma once

#include "design/design.h"
#include "formats/json.h"

/* Raise it when a release would misread what the next one writes, and migrate in the reader. */
#define GB_DESIGN_FILE_VERSION 2

/* Writes and reads one type of part; design-file.c lists them. `read` checks everything. */
typedef struct
{
  const GbPartType *type;
  JsonNode *(*write) (gconstpointer part);
  gpointer (*read) (JsonNode *node, GError **error);
} GbPartCodec;

/* A design within the file, such as the parent: its members, with no format, version or pin. */
JsonNode *gb_design_to_json (const GbDesign *design);
GbDesign *gb_design_from_json (JsonNode *node, GError **error);

/* The same for one that has the imported hull of `sharer`, if that is not NULL. */
GbDesign *gb_design_from_json_sharing (JsonNode *node, const GbDesign *sharer, GError **error);

char *gb_design_to_text (const GbDesign *design);
GbDesign *gb_design_from_text (const char *text, gsize length, GError **error);

gboolean gb_design_save (const GbDesign *design, const char *path, GError **error);
