#include "design/lines-settings.h"

#include "analysis/body-lines.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/export-settings.h"

#define USUAL_FRAMES 45 /* in a drawing */

typedef struct
{
  int by_frames, frame_step;
  const char *frames;
  const char *lists[GB_LINE_DIAGONAL + 1];
} Choices;

static const GbChoice numberings[] = {
  { "stations", N_ ("Stations") },
  { "frames", N_ ("Frames") },
  { 0 },
};

static const GbChoice spans[] = {
  { "perpendiculars", N_ ("Length between perpendiculars") },
  { "waterline", N_ ("Waterline length") },
  { "overall", N_ ("Overall length") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "lines.stations", .label = N_ ("Station intervals"), .quantity = GB_COUNT,
    .help = N_ ("Station 0 is aft, and the same spacing carries on into the overhangs"),
    .offset = offsetof (GbGridSettings, stations), .fallback = 20, .min = 1, .max = 120, .lo = 2,
    .hi = 40 },
  { .name = "lines.half_stations", .label = N_ ("Half stations"), .quantity = GB_FLAG,
    .help = N_ ("Near the ends, where the shape changes fastest"),
    .offset = offsetof (GbGridSettings, half_stations), .fallback = 1, .max = 1 },
  { .name = "lines.span", .label = N_ ("Stations divide"), .quantity = GB_CHOICE,
    .help = N_ ("The length that the stations are numbered along"),
    .offset = offsetof (GbGridSettings, span), .choices = spans },
  { .name = "lines.waterlines", .label = N_ ("Waterlines drawn"), .quantity = GB_COUNT,
    .help = N_ ("From keel to deck, counting the DWL; unless it is given, about as many at round heights"),
    .offset = offsetof (GbGridSettings, waterlines), .fallback = 9, .min = 1, .max = 200, .lo = 1,
    .hi = 30 },
  { .name = "lines.buttocks", .label = N_ ("Buttocks drawn"), .quantity = GB_COUNT,
    .help = N_ ("Evenly spaced out to the greatest half-breadth; unless it is given, about as many at a round spacing"),
    .offset = offsetof (GbGridSettings, buttocks), .fallback = 4, .min = 0, .max = 200, .lo = 0,
    .hi = 20 },
  { .name = "lines.diagonals", .label = N_ ("Diagonals drawn"), .quantity = GB_COUNT,
    .help = N_ ("They leave the centreline at even heights, the highest near the top of the hull"),
    .offset = offsetof (GbGridSettings, diagonals), .fallback = 3, .min = 0, .max = 26, .lo = 0,
    .hi = 8 },
  { .name = "lines.diagonal_angle", .label = N_ ("Slope of the diagonals"), .quantity = GB_ANGLE,
    .help = N_ ("Below the horizontal"),
    .offset = offsetof (GbGridSettings, diagonal_angle), .fallback = 40, .min = 5, .max = 85 },
  { .name = "lines.station_spacing", .label = N_ ("Stations drawn every"), .quantity = GB_LENGTH,
    .help = N_ ("A set spacing from station 0, instead of a number of intervals"),
    .offset = offsetof (GbGridSettings, station_spacing), .optional = TRUE, .min = 0.001,
    .max = 1000, .lo = 0.02, .hi = 0.2, .per = "loa" },
  { .name = "lines.waterline_spacing", .label = N_ ("Waterlines drawn every"),
    .quantity = GB_LENGTH,
    .help = N_ ("A set spacing from the baseline, instead of a number of waterlines"),
    .offset = offsetof (GbGridSettings, waterline_spacing), .optional = TRUE, .min = 0.001,
    .max = 1000, .lo = 0.03, .hi = 0.3, .per = "depth" },
  { .name = "lines.buttock_spacing", .label = N_ ("Buttocks drawn every"), .quantity = GB_LENGTH,
    .help = N_ ("A set spacing from the centreline, instead of a number of buttocks"),
    .offset = offsetof (GbGridSettings, buttock_spacing), .optional = TRUE, .min = 0.001,
    .max = 1000, .lo = 0.02, .hi = 0.25, .per = "beam" },
};

static const GbParam choice_params[] = {
  { .name = "lines.sections", .label = N_ ("Sections are"), .quantity = GB_CHOICE, .choices = numberings,
    .help = N_ ("Frames need a frame spacing among the datums"),
    .offset = offsetof (Choices, by_frames) },
  { .name = "lines.frame_step", .label = N_ ("One frame in"), .quantity = GB_COUNT, .when = "lines.sections=frames",
    .help = N_ ("Unless it is given, tables have every frame, and drawings up to 45 of them"),
    .offset = offsetof (Choices, frame_step), .optional = TRUE, .min = 1, .max = 100, .lo = 1, .hi = 20 },
  { .name = "lines.frames_at", .label = N_ ("List of frames"), .quantity = GB_TEXT, .when = "lines.sections=frames",
    .help = N_ ("Their numbers, with spaces between, such as 0 4 8 20:100:9"),
    .offset = offsetof (Choices, frames) },
  { .name = "lines.stations_at", .label = N_ ("List of stations"), .quantity = GB_TEXT, .when = "lines.sections=stations",
    .help = N_ ("The x of each, with spaces between, such as 0 1.5 6ft; 2:8:4 is four from 2 m to 8 m"),
    .offset = offsetof (Choices, lists[GB_LINE_STATION]) },
  { .name = "lines.waterlines_at", .label = N_ ("List of waterlines"), .quantity = GB_TEXT,
    .help = N_ ("The z of each; the DWL is always drawn"),
    .offset = offsetof (Choices, lists[GB_LINE_WATERLINE]) },
  { .name = "lines.buttocks_at", .label = N_ ("List of buttocks"), .quantity = GB_TEXT,
    .help = N_ ("The distance of each from the centreline"),
    .offset = offsetof (Choices, lists[GB_LINE_BUTTOCK]) },
  { .name = "lines.diagonals_at", .label = N_ ("List of diagonals"), .quantity = GB_TEXT,
    .help = N_ ("The z at which each leaves the centreline; at most 26"),
    .offset = offsetof (Choices, lists[GB_LINE_DIAGONAL]) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Lines"),
                                    .page = "shape offsets",
                                    GB_PARAMS (params) };

static const GbParamGroup choice_group = { .label = N_ ("Chosen lines"),
                                           .page = "shape offsets",
                                           GB_PARAMS (choice_params) };

const GbParamGroup *const gb_lines_settings[] = { &group, &choice_group, NULL };

const char *
gb_lines_list_name (GbLineKind kind)
{
  static const char *const names[] = { [GB_LINE_STATION] = "lines.stations_at",
                                       [GB_LINE_WATERLINE] = "lines.waterlines_at",
                                       [GB_LINE_BUTTOCK] = "lines.buttocks_at",
                                       [GB_LINE_DIAGONAL] = "lines.diagonals_at" };
  return names[kind];
}

/* Replaces `places` by those of `chosen` from `lo` to `hi`, if it has any at all. */
static void
keep_within (const GArray *chosen, double lo, double hi, GArray *places, GPtrArray *warnings)
{
  g_array_set_size (places, chosen->len > 0 ? 0 : places->len);
  for (guint i = 0; i < chosen->len; i++)
    {
      double place = g_array_index (chosen, double, i);
      if (place > lo - 1e-4 && place < hi + 1e-4)
        gb_places_insert (places, CLAMP (place, lo, hi), 0);
      else
        gb_warn (warnings, _ ("The line at %s misses the hull, and is left out"),
                 gb_quantity_brief (place, GB_LENGTH).text);
    }
}

static gboolean
choose_lists (GbGrid *grid, GbBox box, const Choices *choices, GPtrArray *warnings, GError **error)
{
  GArray *places[] = { grid->stations, grid->waterlines, grid->buttocks, grid->diagonals };
  const double ranges[][2] = { { box.min.x, box.max.x },
                               { fmin (box.min.z, grid->base), box.max.z },
                               { 0, box.max.y },
                               { box.min.z, box.max.z + 20 * box.max.y } };
  for (GbLineKind kind = choices->by_frames ? GB_LINE_WATERLINE : 0; kind <= GB_LINE_DIAGONAL;
       kind++)
    {
      const char *name = gb_lines_list_name (kind);
      g_autoptr (GArray) chosen = gb_places_parse (choices->lists[kind], GB_LENGTH, name, error);
      if (!chosen)
        return FALSE;
      if (kind == GB_LINE_DIAGONAL && chosen->len > 26)
        return gb_blame (error, GB_ERROR_LIMIT, name, _ ("The limit is %d places"), 26);
      keep_within (chosen, ranges[kind][0], ranges[kind][1], places[kind], warnings);
      grid->listed |= kind == GB_LINE_STATION && chosen->len > 0;
    }

  for (guint i = grid->waterlines->len; i-- > 0;)
    if (fabs (g_array_index (grid->waterlines, double, i) - grid->draft) < 1e-4)
      g_array_remove_index (grid->waterlines, i);
  if (grid->draft < box.max.z)
    gb_places_insert (grid->waterlines, grid->draft, 0);
  return TRUE;
}

static gboolean
choose_frames (GbGrid *grid, GbBox box, const Choices *choices, GbGridUse use, GPtrArray *warnings,
               GError **error)
{
  if (grid->framing.n_zones == 0)
    return gb_blame (error, GB_ERROR_QUESTION, "datum.frame_spacing lines.sections",
                     _ ("Sections at frames need a frame spacing"));
  g_autoptr (GArray) chosen = gb_places_parse (choices->frames, GB_RATIO, "lines.frames_at", error);
  if (!chosen)
    return FALSE;

  double count =
      gb_framing_number (&grid->framing, box.max.x) - gb_framing_number (&grid->framing, box.min.x);
  double usual = use.lofting ? 1 : fmax (gb_number_round_step (count / USUAL_FRAMES), 1);
  gb_grid_use_frames (grid, box,
                      choices->frame_step > 0 ? (guint) choices->frame_step : (guint) usual,
                      chosen->len > 0 ? NULL : warnings);
  for (guint i = 0; i < chosen->len; i++)
    g_array_index (chosen, double, i) =
        gb_framing_x (&grid->framing, g_array_index (chosen, double, i));
  keep_within (chosen, box.min.x, box.max.x, grid->stations, warnings);
  grid->listed = TRUE;
  return TRUE;
}

static gboolean
is_given (const GbModel *model, const char *name)
{
  return gb_value_is_set (gb_values_get (model->subject.values, name));
}

GbGrid *
gb_model_grid_for (const GbModel *model, GbGridUse use, GPtrArray *warnings, GError **error)
{
  const GbSubject *subject = &model->subject;
  GbFileUnit unit = gb_export_settings_read (subject->values, (GbUnits){ use.system }).unit;
  GbGridSettings settings = { .round_waterlines = !is_given (model, "lines.waterlines"),
                              .round_buttocks = !is_given (model, "lines.buttocks"),
                              .round_diagonals = TRUE,
                              .designed = is_given (model, "datum.draft"),
                              .system = gb_file_unit_system (unit, 1).system };
  Choices choices;
  gb_params_read (&group, subject->values, &settings);
  gb_params_read (&choice_group, subject->values, &choices);
  if (!is_given (model, "lines.stations") && settings.span == GB_SPAN_PERPENDICULARS
      && gb_datums_own_intervals (subject->hull) > 0)
    settings.stations = gb_datums_own_intervals (subject->hull);

  g_autoptr (GbGrid) grid = gb_grid_new (subject->hull, &subject->hydro, &settings, warnings);
  g_autoptr (GError) fault = NULL;
  GbBox box = subject->hull->bounds;
  if (!gb_framing_read (subject->values, &subject->hydro.datums, &grid->framing, &fault))
    grid->framing.n_zones = 0;
  else if (choose_lists (grid, box, &choices, warnings, &fault) && choices.by_frames)
    choose_frames (grid, box, &choices, use, warnings, &fault);

  if (fault && error)
    {
      g_propagate_error (error, g_steal_pointer (&fault));
      return NULL;
    }
  if (fault)
    gb_warn (warnings, "%s", fault->message);
  return g_steal_pointer (&grid);
}

GbGrid *
gb_model_grid (const GbModel *model, GPtrArray *warnings)
{
  return gb_model_grid_for (model, (GbGridUse){ GB_UNITS_METRIC }, warnings, NULL);
}

GbLines *
gb_model_lines_in (const GbModel *model, GbUnitSystem system)
{
  g_autoptr (GbGrid) grid = gb_model_grid_for (model, (GbGridUse){ system }, NULL, NULL);
  GbLines *lines = gb_lines_new (model->subject.hull, grid);
  if (gb_subject_shown (&model->subject) != model->subject.hull->mesh)
    gb_lines_add_bodies (lines, gb_subject_shown (&model->subject));
  return lines;
}

GbLines *
gb_model_lines (const GbModel *model)
{
  return gb_model_lines_in (model, GB_UNITS_METRIC);
}
