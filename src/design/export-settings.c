#include "design/export-settings.h"

#include "analysis/building/lining.h"
#include "analysis/building/moulds.h"
#include "analysis/building/nest.h"
#include "analysis/building/panel-parts.h"
#include "analysis/building/print-model.h"
#include "base/i18n.h"
#include "design/exchange-settings.h"

static const GbChoice units[] = {
  [GB_FILE_METRES] = { "m", N_ ("Metres") },
  [GB_FILE_MILLIMETRES] = { "mm", N_ ("Millimetres") },
  [GB_FILE_FEET] = { "ft", N_ ("Feet") },
  [GB_FILE_INCHES] = { "in", N_ ("Inches") },
  [GB_FILE_EIGHTHS] = { "eighths", N_ ("Feet-inches-eighths") },
  [GB_FILE_AS_SHOWN] = { "shown", N_ ("As displayed") },
  { 0 },
};

static const GbChoice papers[] = {
  { "a4", N_ ("A4") },
  { "a3", N_ ("A3") },
  { "a2", N_ ("A2") },
  { "a1", N_ ("A1") },
  { "a0", N_ ("A0") },
  { "letter", N_ ("Letter") },
  { "tabloid", N_ ("Tabloid") },
  { "arch-c", N_ ("Arch C") },
  { "arch-d", N_ ("Arch D") },
  { "arch-e", N_ ("Arch E") },
  { 0 },
};

/* In mm, in the same order. */
static const double paper_sizes[][2] = {
  { 297, 210 },     { 420, 297 },     { 594, 420 },     { 841, 594 },     { 1189, 841 },
  { 279.4, 215.9 }, { 431.8, 279.4 }, { 609.6, 457.2 }, { 914.4, 609.6 }, { 1219.2, 914.4 },
};

G_STATIC_ASSERT (G_N_ELEMENTS (papers) == G_N_ELEMENTS (paper_sizes) + 1);

static const GbChoice line_weights[] = {
  { "fine", N_ ("Fine, 0.18 mm") },
  { "normal", N_ ("Normal, 0.25 mm") },
  { "bold", N_ ("Bold, 0.35 mm") },
  { "heavy", N_ ("Heavy, 0.5 mm") },
  { 0 },
};

/* clang-format off */
static const GbParam measure_params[] = {
  { .name = "export.unit", .label = N_ ("Unit of the export"), .quantity = GB_CHOICE,
    .help = N_ ("As displayed is metres on the command line; only tables take eighths, others "
                "inches"),
    .offset = offsetof (GbExportSettings, unit), .fallback = GB_FILE_AS_SHOWN, .choices = units },
  { .name = "export.skin", .label = N_ ("Skin to take off"), .quantity = GB_THICKNESS,
    .help = N_ ("Offsets, templates and moulds lie this far inside the surface, measured square to it"),
    .offset = offsetof (GbExportSettings, skin), .min = 0, .max = 1, .lo = 0, .hi = 0.06 },
  { .name = "export.stations", .label = N_ ("Stations at"), .quantity = GB_TEXT,
    .help = N_ ("The x of each, with spaces between, such as 0 1.5 6ft; 2:8:4 is four from 2 m to "
                "8 m"),
    .offset = offsetof (GbExportSettings, stations) },
  { .name = "export.waterlines", .label = N_ ("Waterlines at"), .quantity = GB_TEXT,
    .help = N_ ("The height of each above the baseline, such as 0.1 250mm 1-6-0, or 0.1:1:10"),
    .offset = offsetof (GbExportSettings, waterlines) },
  { .name = "export.buttocks", .label = N_ ("Buttocks at"), .quantity = GB_TEXT,
    .help = N_ ("The distance of each from the centreline, such as 0.25 0.5 3ft, or 0.2:1:5"),
    .offset = offsetof (GbExportSettings, buttocks) },
};

static const GbParam file_params[] = {
  { .name = "export.paper", .label = N_ ("Paper"), .quantity = GB_CHOICE,
    .help = N_ ("For the drawing sheet, the table of offsets and each tile of the templates"),
    .offset = offsetof (GbExportSettings, paper), .fallback = 1, .choices = papers },
  { .name = "export.scale", .label = N_ ("Scale, 1 to"), .quantity = GB_RATIO,
    .help = N_ ("Unless it is given, the largest usual scale that fits; at 1, moulds and planks are tiled"),
    .offset = offsetof (GbExportSettings, scale), .optional = TRUE, .min = 0.1, .max = 100000,
    .lo = 1, .hi = 100 },
  { .name = "export.line_weight", .label = N_ ("Line weight"), .quantity = GB_CHOICE,
    .help = N_ ("Of stations, waterlines and buttocks on paper; the grid and outlines follow it"),
    .offset = offsetof (GbExportSettings, line_weight), .fallback = 1, .choices = line_weights },
  { .name = "export.colour", .label = N_ ("Draw in colour"), .quantity = GB_FLAG,
    .help = N_ ("Otherwise every line on paper is black or grey"),
    .offset = offsetof (GbExportSettings, colour), .fallback = 1, .max = 1 },
  { .name = "export.designer", .label = N_ ("Designer"), .quantity = GB_TEXT,
    .help = N_ ("Named in the title block"),
    .offset = offsetof (GbExportSettings, designer) },
  { .name = "export.number", .label = N_ ("Drawing number"), .quantity = GB_TEXT,
    .help = N_ ("Given in the title block"),
    .offset = offsetof (GbExportSettings, number) },
  { .name = "export.revision", .label = N_ ("Revision"), .quantity = GB_TEXT,
    .help = N_ ("Given in the title block"),
    .offset = offsetof (GbExportSettings, revision), .fallback_text = "A" },
  { .name = "export.refine", .label = N_ ("Fineness of the mesh"), .quantity = GB_COUNT,
    .help = N_ ("Divides each facet of an STL or OBJ this many times both ways"),
    .offset = offsetof (GbExportSettings, refine), .fallback = 1, .min = 1, .max = 8 },
};
/* clang-format on */

static const GbParamGroup measure_group = { .label = N_ ("Skin and places"),
                                            .page = "offsets moulds export",
                                            GB_PARAMS (measure_params) };
static const GbParamGroup file_group = { .label = N_ ("Paper and files"),
                                         .page = "export",
                                         GB_PARAMS (file_params) };

const GbParamGroup *const gb_export_settings[] = {
  &measure_group,   &file_group,         &gb_cut_params,
  &gb_mould_params, &gb_lining_params,   &gb_nest_params,
  &gb_print_params, &gb_exchange_params, NULL
};

GbExportSettings
gb_export_settings_read (const GbValues *values, GbUnits shown)
{
  GbExportSettings settings;
  gb_params_read (&measure_group, values, &settings);
  gb_params_read (&file_group, values, &settings);
  if (settings.unit == GB_FILE_AS_SHOWN)
    settings.unit = shown.system != GB_UNITS_IMPERIAL ? GB_FILE_METRES
                    : shown.large                     ? GB_FILE_FEET
                                                      : GB_FILE_EIGHTHS;
  return settings;
}

double
gb_file_unit_length (GbFileUnit unit)
{
  static const double lengths[] = { 1, 0.001, GB_FOOT, GB_INCH, GB_INCH };
  return lengths[unit];
}

const char *
gb_file_unit_symbol (GbFileUnit unit)
{
  return units[MIN (unit, GB_FILE_INCHES)].name;
}

const char *
gb_file_unit_name (GbFileUnit unit)
{
  return unit == GB_FILE_EIGHTHS ? "ft-in-8ths" : gb_file_unit_symbol (unit);
}

GbText
gb_file_unit_digits (GbFileUnit unit, double length)
{
  if (unit == GB_FILE_EIGHTHS)
    return gb_number_eighths (length);

  /* One more decimal than is usual, where the length has it. */
  int decimals = unit == GB_FILE_MILLIMETRES ? 0 : 3;
  double shown = length / gb_file_unit_length (unit);
  GbText finer = gb_number_fixed (shown, decimals + 1);
  return g_str_has_suffix (finer.text, "0") ? gb_number_fixed (shown, decimals) : finer;
}

GbText
gb_file_unit_measure (GbFileUnit unit, double length)
{
  static const int decimals[] = { 3, 0, 2, 2 };
  if (unit == GB_FILE_EIGHTHS)
    return gb_number_eighths (length);
  GbText text = gb_number_fixed (length / gb_file_unit_length (unit), decimals[unit]);
  g_strlcat (text.text, " ", sizeof text.text);
  g_strlcat (text.text, gb_file_unit_symbol (unit), sizeof text.text);
  return text;
}

GbUnits
gb_file_unit_system (GbFileUnit unit, double length)
{
  return gb_units_for_length (unit >= GB_FILE_FEET ? GB_UNITS_IMPERIAL : GB_UNITS_METRIC, length);
}

const char *
gb_export_paper (const GbExportSettings *settings, double *longer, double *shorter)
{
  *longer = paper_sizes[settings->paper][0] / 1000;
  *shorter = paper_sizes[settings->paper][1] / 1000;
  return _ (papers[settings->paper].label);
}

double
gb_export_line_width (const GbExportSettings *settings)
{
  static const double widths[] = { 0.18e-3, 0.25e-3, 0.35e-3, 0.5e-3 };
  return widths[settings->line_weight];
}
