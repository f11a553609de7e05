#include "formats/import/settings.h"

#include "base/i18n.h"

static const GbChoice units[] = {
  { "m", N_ ("Metres") }, { "mm", N_ ("Millimetres") }, { "cm", N_ ("Centimetres") },
  { "ft", N_ ("Feet") },  { "in", N_ ("Inches") },      { NULL },
};
static const double unit_lengths[] = { 1, 0.001, 0.01, GB_FOOT, GB_INCH };

static const GbChoice ends[] = { { "first", N_ ("First") }, { "last", N_ ("Last") }, { NULL } };
static const GbChoice axes[] = { { "z", "z" },   { "y", "y" },   { "x", "x" }, { "-z", "−z" },
                                 { "-y", "−y" }, { "-x", "−x" }, { NULL } };
static const GbChoice lengthwise[] = { { "x", "x" }, { "y", "y" }, { "z", "z" }, { NULL } };
static const GbChoice layouts[] = { { "rows", N_ ("A row for each station") },
                                    { "columns", N_ ("A column for each station") },
                                    { "list", N_ ("A list of points") },
                                    { NULL } };
static const GbChoice ways[] = { { "up", N_ ("Upwards") }, { "down", N_ ("Downwards") }, { NULL } };
static const GbChoice joins[] = { { "curves", N_ ("Fair curves") },
                                  { "straight", N_ ("Straight lines") },
                                  { NULL } };
static const GbChoice endings[] = { { "contours", N_ ("Stem and stern contours") },
                                    { "stations", N_ ("The end stations") },
                                    { NULL } };
static const GbChoice wells[] = { { "dry", N_ ("Dry") }, { "flooded", N_ ("Flooded") }, { NULL } };
static const GbChoice remedies[] = { { "keep", N_ ("Keep as written") },
                                     { "mend", N_ ("Use the suggestions") },
                                     { NULL } };

#define CHOICE(list) .quantity = GB_CHOICE, .choices = (list), .optional = TRUE
#define LENGTH .quantity = GB_LENGTH, .min = 0.0001, .max = 2000, .optional = TRUE

/* clang-format off */
static const GbParam params[GB_IMPORT_N_SETTINGS] = {
  { .name = "import.unit", .label = N_ ("Unit of the file"),
    .help = N_ ("What the file’s plain numbers are in"),
    CHOICE (units) },
  { .name = "import.length", .label = N_ ("Length over the stations"),
    .help = N_ ("From the first numbered station to the last; a hull that has a size is scaled to it"),
    LENGTH },
  { .name = "import.beam", .label = N_ ("Beam of the table"),
    .help = N_ ("The full beam, where half-breadths are given as fractions"),
    LENGTH },
  { .name = "import.station_spacing", .label = N_ ("Spacing of stations"),
    .help = N_ ("From one whole station number to the next"),
    LENGTH },
  { .name = "import.waterline_spacing", .label = N_ ("Spacing of waterlines"),
    .help = N_ ("From one whole waterline number to the next; the draught, if they are fractions "
                "of it"),
    LENGTH },
  { .name = "import.buttock_spacing", .label = N_ ("Spacing of buttocks"),
    .help = N_ ("From one whole buttock number to the next; without it they are left out"),
    LENGTH },
  { .name = "import.bow", .label = N_ ("The bow comes"),
    .help = N_ ("Whether the bow is the file’s first station or its last; in a mesh, the first is "
                "the least x"),
    CHOICE (ends) },
  { .name = "import.up", .label = N_ ("Upward axis"),
    .help = N_ ("The axis of a mesh that points up"),
    CHOICE (axes) },
  { .name = "import.sheet", .label = N_ ("Sheet of the workbook"),
    .help = N_ ("The sheet that holds the offsets, counted from 1"),
    .quantity = GB_COUNT, .min = 1, .max = 1000, .optional = TRUE },
  { .name = "import.outliers", .label = N_ ("Offsets out of line"),
    .help = N_ ("What to do with offsets that are far out of line with their neighbours"),
    CHOICE (remedies) },
  { .name = "import.layout", .label = N_ ("Layout of the table"),
    .help = N_ ("Whether the stations are in rows or in columns, or their points are listed"),
    CHOICE (layouts) },
  { .name = "import.roles", .label = N_ ("Roles of cells"),
    .help = N_ ("What blocks of cells hold, whatever their headings say: B3:H14=waterlines "
                "K3:K14=unused"),
    .quantity = GB_TEXT, .optional = TRUE },
  { .name = "import.stations", .label = N_ ("Positions of stations"),
    .help = N_ ("The x of each, in the table’s order, such as 0 1.5 6ft; 2:8:4 is four from 2 m to "
                "8 m"),
    .quantity = GB_TEXT, .optional = TRUE },
  { .name = "import.waterlines", .label = N_ ("Heights of waterlines"),
    .help = N_ ("The z of each, in the table’s order, such as 0 250mm 0.5:3:6"),
    .quantity = GB_TEXT, .optional = TRUE },
  { .name = "import.heights", .label = N_ ("Heights run"),
    .help = N_ ("Whether a table has heights above a baseline, or depths below a line over the hull"),
    CHOICE (ways) },
  { .name = "import.join", .label = N_ ("Join the points by"),
    .help = N_ ("Straight lines suit a barge or a pontoon that is given by its corners"),
    CHOICE (joins) },
  { .name = "import.ends", .label = N_ ("The hull ends at"),
    .help = N_ ("Contours give a bulb and a propeller aperture their shape; they are inferred where "
                "the file has none"),
    CHOICE (endings) },
  { .name = "import.along", .label = N_ ("Lengthwise axis"),
    .help = N_ ("The axis of a mesh that runs from end to end"),
    CHOICE (lengthwise) },
  { .name = "import.wells", .label = N_ ("Deep wells are"),
    .help = N_ ("A cockpit or hold whose floor is under the waterline is dry if it is covered at its "
                "rim"),
    CHOICE (wells) },
  { .name = "import.hull", .label = N_ ("Shells that are the hull"),
    .help = N_ ("Their numbers, counted from the largest, or “all”; the other shells become bodies"),
    .quantity = GB_TEXT, .optional = TRUE },
};
/* clang-format on */

const GbParamGroup gb_import_params = { .label = N_ ("Import"),
                                        .page = "import",
                                        GB_PARAMS (params) };

double
gb_import_unit_length (const char *choice)
{
  for (guint i = 0; units[i].name; i++)
    if (g_strcmp0 (units[i].name, choice) == 0)
      return unit_lengths[i];
  return GB_UNSET;
}

const char *
gb_import_unit_choice (double length)
{
  for (guint i = 0; units[i].name; i++)
    if (unit_lengths[i] == length)
      return units[i].name;
  return NULL;
}
