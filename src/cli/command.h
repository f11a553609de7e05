/* A command of garboard-cli. To add one, write its file and name it in the list in main.c. */
#pragma once

#include "base/steps.h"
#include "base/table.h"
#include "design/model.h"
#include "formats/json.h"

typedef struct
{
  const char *name;     /* without the dashes */
  const char *argument; /* as the help shows it; NULL for a switch */
  const char *help;
} GbOption;

/* One run of a command: what was asked, and what it answers. main.c prints either `json` or `text`,
 * and the warnings, when the command has succeeded. */
typedef struct
{
  const char *input;
  const char *other;  /* the second operand, or NULL */
  const char *output; /* -o, or NULL */
  GbDesign *design;   /* INPUT, with every --set, --add and --remove applied */
  GbValues *import;   /* the import.* settings, for opening another file */
  GHashTable *options;
  GbProgress progress; /* on standard error; an interrupt cancels */

  JsonObject *json;
  GString *text;
  GPtrArray *warnings;
  GbUnits units; /* of the text: those that suit the vessel, once she is built */
} GbRun;

typedef struct
{
  const char *name;
  const char *summary;
  gboolean no_input;
  const char *other;       /* what an optional second operand is called, if it takes one */
  const char *output;      /* what -o does; NULL if it has none */
  const char *rest;        /* an option that takes further operands as more values, or NULL */
  const GbOption *options; /* ends with a NULL name; may be NULL */

  /* GB_ERROR_USAGE exits with 2, and any other error with 1. */
  gboolean (*run) (GbRun *run, GError **error);
} GbCommand;

/* Every value given for an option, or its last one; NULL if it was not given. A switch is "". */
const char *const *gb_run_options (const GbRun *run, const char *name);
const char *gb_run_option (const GbRun *run, const char *name);

/* Takes `design` in place of the one that it has. FALSE, and nothing changes, if that is NULL. */
gboolean gb_run_adopt (GbRun *run, GbDesign *design);

/* Builds the design, and passes on its warnings. */
GbModel *gb_run_build (GbRun *run, GError **error);

/* The same, for a command that has this option. */
#define GB_OPTION_TRIM                                                                             \
  {                                                                                                \
    "trim", "LENGTH", N_ ("Her trim by the stern, as --set trim gives it")                         \
  }
GbModel *gb_run_build_trimmed (GbRun *run, GError **error);

/* Each answers both ways. A report's figures become members of the JSON object; a table becomes a
 * list called `key`, of one object for each row, in which an empty cell is null. */
void gb_run_add_report (GbRun *run, const GbReport *report);
void gb_run_add_table (GbRun *run, const char *key, const GbTable *table);

/* Adds the figures that `hydro` gives. */
void gb_report_add_upright (GbReport *report, const GbSubject *subject);

/* Sets a member of `object` for each figure. */
void gb_report_to_json (const GbReport *report, JsonObject *object);

/* Adds a table to the readable answer alone. */
void gb_run_print_table (GbRun *run, const GbTable *table);

/* Reads the range FROM:TO:COUNT of an option into `steps`, which stays if it was not given. */
gboolean gb_run_steps (const GbRun *run, const char *name, GbQuantity quantity, GbSteps *steps,
                       GError **error);
