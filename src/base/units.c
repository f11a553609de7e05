#include "base/units.h"

#include "base/error.h"
#include "base/i18n.h"

#include <locale.h>
#include <string.h>

#define SHIP_LENGTH 24 /* m: where the Load Line Convention parts ships from boats */

#define POUND 0.45359237 /* kg */
#define LONG_TON (2240 * POUND)
#define POUND_FORCE (POUND * GB_GRAVITY)
#define FOOT2 (GB_FOOT * GB_FOOT)
#define FOOT3 (FOOT2 * GB_FOOT)
#define FOOT4 (FOOT2 * FOOT2)
#define POUND_FOOT (POUND_FORCE * GB_FOOT)
#define RADIAN (180 / G_PI)
#define PSI (POUND_FORCE / (GB_INCH * GB_INCH))

/* The occasions on which a unit is the one shown. A unit with none can only be typed. */
enum
{
  SI = 1 << 0,
  METRIC_BOAT = 1 << 1,
  METRIC_SHIP = 1 << 2,
  IMPERIAL_BOAT = 1 << 3,
  IMPERIAL_SHIP = 1 << 4,
  METRIC = METRIC_BOAT | METRIC_SHIP,
  IMPERIAL = IMPERIAL_BOAT | IMPERIAL_SHIP,
  ALWAYS = SI | METRIC | IMPERIAL,
};

static const struct
{
  GbQuantity quantity;
  guint shown;
  GbUnit unit;
} known_units[] = {
  { GB_RATIO, ALWAYS, { "", 1, 0, 4 } },
  { GB_RATIO, 0, { "%", 0.01, 0, 2 } },
  { GB_PERCENT, ALWAYS, { "%", 1, 0, 2 } },
  { GB_LENGTH, SI | METRIC, { "m", 1, 0, 3 } },
  { GB_LENGTH, IMPERIAL, { "ft", GB_FOOT, 0, 3 } },
  { GB_LENGTH, 0, { "cm", 0.01, 0, 1 } },
  { GB_LENGTH, 0, { "'", GB_FOOT, 0, 3 } },
  { GB_LENGTH, 0, { "\"", GB_INCH, 0, 3 } },
  { GB_THICKNESS, SI, { "m", 1, 0, 4 } },
  { GB_THICKNESS, METRIC, { "mm", 0.001, 0, 1 } },
  { GB_THICKNESS, IMPERIAL, { "in", GB_INCH, 0, 3 } },
  { GB_AREA, SI | METRIC, { "m²", 1, 0, 3 } },
  { GB_AREA, IMPERIAL, { "ft²", FOOT2, 0, 2 } },
  { GB_VOLUME, SI | METRIC, { "m³", 1, 0, 3 } },
  { GB_VOLUME, IMPERIAL, { "ft³", FOOT3, 0, 2 } },
  { GB_VOLUME, 0, { "l", 0.001, 0, 0 } },
  { GB_INERTIA, SI | METRIC, { "m⁴", 1, 0, 3 } },
  { GB_INERTIA, IMPERIAL, { "ft⁴", FOOT4, 0, 1 } },
  { GB_ANGLE, ALWAYS, { "°", 1, 0, 2 } },
  { GB_ANGLE, 0, { "deg", 1, 0, 2 } },
  { GB_ANGLE, 0, { "rad", RADIAN, 0, 4 } },
  { GB_CURVATURE, SI | METRIC, { "1/m", 1, 0, 6 } },
  { GB_CURVATURE, IMPERIAL, { "1/ft", 1 / GB_FOOT, 0, 6 } },
  { GB_LEVER_AREA, SI | METRIC, { "m·rad", 1, 0, 4 } },
  { GB_LEVER_AREA, IMPERIAL, { "ft·°", GB_FOOT / RADIAN, 0, 2 } },
  { GB_MASS, SI | METRIC_BOAT, { "kg", 1, 0, 1 } },
  { GB_MASS, METRIC_SHIP, { "t", 1000, 0, 2 } },
  { GB_MASS, IMPERIAL_BOAT, { "lb", POUND, 0, 1 } },
  { GB_MASS, IMPERIAL_SHIP, { "LT", LONG_TON, 0, 2 } },
  { GB_MASS_PER_LENGTH, SI, { "kg/m", 1, 0, 1 } },
  { GB_MASS_PER_LENGTH, METRIC_BOAT, { "kg/cm", 100, 0, 1 } },
  { GB_MASS_PER_LENGTH, METRIC_SHIP, { "t/cm", 1e5, 0, 2 } },
  { GB_MASS_PER_LENGTH, IMPERIAL_BOAT, { "lb/in", POUND / GB_INCH, 0, 1 } },
  { GB_MASS_PER_LENGTH, IMPERIAL_SHIP, { "LT/in", LONG_TON / GB_INCH, 0, 2 } },
  { GB_TRIM_MOMENT, SI, { "kg·m/m", 1, 0, 1 } },
  { GB_TRIM_MOMENT, METRIC_BOAT, { "kg·m/cm", 100, 0, 1 } },
  { GB_TRIM_MOMENT, METRIC_SHIP, { "t·m/cm", 1e5, 0, 2 } },
  { GB_TRIM_MOMENT, IMPERIAL_BOAT, { "lb·ft/in", 12 * POUND, 0, 1 } },
  { GB_TRIM_MOMENT, IMPERIAL_SHIP, { "LT·ft/in", 12 * LONG_TON, 0, 2 } },
  { GB_MASS_MOMENT, SI | METRIC_BOAT, { "kg·m", 1, 0, 1 } },
  { GB_MASS_MOMENT, METRIC_SHIP, { "t·m", 1000, 0, 1 } },
  { GB_MASS_MOMENT, IMPERIAL_BOAT, { "lb·ft", (POUND * GB_FOOT), 0, 1 } },
  { GB_MASS_MOMENT, IMPERIAL_SHIP, { "LT·ft", (LONG_TON * GB_FOOT), 0, 1 } },
  { GB_AREAL_DENSITY, SI | METRIC, { "kg/m²", 1, 0, 1 } },
  { GB_AREAL_DENSITY, IMPERIAL, { "lb/ft²", POUND / FOOT2, 0, 2 } },
  { GB_DENSITY, SI | METRIC, { "kg/m³", 1, 0, 1 } },
  { GB_DENSITY, IMPERIAL, { "lb/ft³", POUND / FOOT3, 0, 2 } },
  { GB_DENSITY, 0, { "t/m³", 1000, 0, 4 } },
  { GB_TEMPERATURE, SI | METRIC, { "°C", 1, 0, 1 } },
  { GB_TEMPERATURE, IMPERIAL, { "°F", 5.0 / 9, -160.0 / 9, 1 } },
  { GB_TEMPERATURE, 0, { "C", 1, 0, 1 } },
  { GB_TEMPERATURE, 0, { "F", 5.0 / 9, -160.0 / 9, 1 } },
  { GB_VISCOSITY, SI, { "m²/s", 1, 0, 10 } },
  { GB_VISCOSITY, METRIC | IMPERIAL, { "cSt", 1e-6, 0, 4 } },
  { GB_SPEED, SI, { "m/s", 1, 0, 3 } },
  { GB_SPEED, METRIC | IMPERIAL, { "kn", GB_KNOT, 0, 2 } },
  { GB_SPEED, 0, { "kt", GB_KNOT, 0, 2 } },
  { GB_SPEED, 0, { "km/h", 1 / 3.6, 0, 2 } },
  { GB_SPEED, 0, { "mph", 0.44704, 0, 2 } },
  { GB_SPEED, 0, { "ft/s", GB_FOOT, 0, 2 } },
  { GB_FORCE, SI | METRIC_BOAT, { "N", 1, 0, 1 } },
  { GB_FORCE, METRIC_SHIP, { "kN", 1000, 0, 2 } },
  { GB_FORCE, IMPERIAL, { "lbf", POUND_FORCE, 0, 1 } },
  { GB_MOMENT, SI | METRIC_BOAT, { "N·m", 1, 0, 1 } },
  { GB_MOMENT, METRIC_SHIP, { "kN·m", 1000, 0, 1 } },
  { GB_MOMENT, IMPERIAL, { "lbf·ft", POUND_FOOT, 0, 1 } },
  { GB_POWER, SI, { "W", 1, 0, 1 } },
  { GB_POWER, METRIC, { "kW", 1000, 0, 2 } },
  { GB_POWER, IMPERIAL, { "hp", 550 * POUND_FOOT, 0, 2 } },
  { GB_POWER, 0, { "MW", 1e6, 0, 3 } },
  { GB_STRESS, SI, { "Pa", 1, 0, 0 } },
  { GB_STRESS, METRIC, { "MPa", 1e6, 0, 2 } },
  { GB_STRESS, IMPERIAL, { "psi", PSI, 0, 0 } },
  { GB_STRESS, 0, { "GPa", 1e9, 0, 2 } },
  { GB_STRESS, 0, { "kPa", 1e3, 0, 2 } },
  { GB_STRESS, 0, { "ksi", 1000 * PSI, 0, 2 } },
  { GB_PRESSURE, SI, { "Pa", 1, 0, 1 } },
  { GB_PRESSURE, METRIC, { "kPa", 1e3, 0, 3 } },
  { GB_PRESSURE, IMPERIAL, { "psi", PSI, 0, 3 } },
  { GB_TIME, ALWAYS, { "s", 1, 0, 2 } },
  { GB_DURATION, SI, { "s", 1, 0, 0 } },
  { GB_DURATION, METRIC | IMPERIAL, { "h", 3600, 0, 3 } },
  { GB_DURATION, 0, { "min", 60, 0, 1 } },
  { GB_DISTANCE, SI, { "m", 1, 0, 0 } },
  { GB_DISTANCE, METRIC | IMPERIAL, { "nmi", GB_MILE, 0, 1 } },
  { GB_DISTANCE, 0, { "km", 1000, 0, 1 } },
  { GB_MASS_FLOW, SI, { "kg/s", 1, 0, 6 } },
  { GB_MASS_FLOW, METRIC, { "kg/h", 1 / 3600.0, 0, 1 } },
  { GB_MASS_FLOW, IMPERIAL, { "lb/h", POUND / 3600, 0, 1 } },
  { GB_REVOLUTIONS, ALWAYS, { "rpm", 1, 0, 1 } },
};

GbUnits
gb_units_for_length (GbUnitSystem system, double length)
{
  return (GbUnits){ .system = system, .large = length >= SHIP_LENGTH };
}

GbUnit
gb_unit_of (GbQuantity quantity, GbUnits units)
{
  guint occasion = SI;
  if (units.system == GB_UNITS_METRIC)
    occasion = units.large ? METRIC_SHIP : METRIC_BOAT;
  else if (units.system == GB_UNITS_IMPERIAL)
    occasion = units.large ? IMPERIAL_SHIP : IMPERIAL_BOAT;

  for (guint i = 0; i < G_N_ELEMENTS (known_units); i++)
    if (known_units[i].quantity == quantity && known_units[i].shown & occasion)
      return known_units[i].unit;
  return (GbUnit){ "", 1, 0, 0 };
}

double
gb_unit_from_si (GbUnit unit, double value)
{
  return (value - unit.zero) / unit.factor;
}

double
gb_unit_to_si (GbUnit unit, double shown)
{
  return shown * unit.factor + unit.zero;
}

static gboolean
is_length (GbQuantity quantity)
{
  return quantity == GB_LENGTH || quantity == GB_THICKNESS;
}

static gboolean
unit_measures (guint index, GbQuantity quantity)
{
  GbQuantity own = known_units[index].quantity;
  return own == quantity || (is_length (own) && is_length (quantity));
}

/* Compatibility normalisation makes "m2" of "m²", which few keyboards have. */
static const GbUnit *
find_unit (const char *symbol, GbQuantity quantity)
{
  g_autofree char *typed = g_utf8_normalize (symbol, -1, G_NORMALIZE_NFKC);
  for (guint i = 0; typed && i < G_N_ELEMENTS (known_units); i++)
    if (unit_measures (i, quantity))
      {
        g_autofree char *own = g_utf8_normalize (known_units[i].unit.symbol, -1, G_NORMALIZE_NFKC);
        if (g_ascii_strcasecmp (typed, own) == 0)
          return &known_units[i].unit;
      }
  return NULL;
}

/* Reads the rest of `6' 3"` or `6ft 3in`, which follows the `feet`. */
static gboolean
parse_inches (double feet, const char *rest, double *out)
{
  gsize mark = g_str_has_prefix (rest, "ft") ? 2 : *rest == '\'' ? 1 : 0;
  double inches;
  const char *end = mark ? gb_number_scan (rest + mark, &inches) : NULL;
  if (!end || inches < 0)
    return FALSE;

  end += strspn (end, " ");
  if (!g_str_equal (end, "\"") && !g_str_equal (end, "in") && *end)
    return FALSE;
  *out = feet * GB_FOOT + copysign (inches * GB_INCH, feet);
  return TRUE;
}

static gboolean
refuse_unit (const char *symbol, GbQuantity quantity, GError **error)
{
  g_autoptr (GString) allowed = g_string_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (known_units); i++)
    if (unit_measures (i, quantity) && *known_units[i].unit.symbol
        && !(known_units[i].quantity == GB_THICKNESS && known_units[i].shown == SI))
      g_string_append_printf (allowed, " %s", known_units[i].unit.symbol);

  if (allowed->len == 0 || quantity == GB_RATIO)
    return gb_fail (error, GB_ERROR_VALUE, _ ("This number takes no unit, but “%s” follows it"),
                    symbol);
  return gb_fail (error, GB_ERROR_VALUE, _ ("“%s” is not a unit for this value; use one of:%s"),
                  symbol, allowed->str);
}

gboolean
gb_quantity_parse (const char *text, GbQuantity quantity, GbUnits units, double *out,
                   GError **error)
{
  if (is_length (quantity) && gb_number_parse_eighths (text, out))
    return TRUE;

  double number;
  const char *end = gb_number_scan (text, &number);
  if (!end)
    return gb_fail (error, GB_ERROR_VALUE, _ ("“%s” is not a number"), text);

  g_autofree char *symbol = g_strstrip (g_strdup (end));
  if (*symbol == '.' || *symbol == ',' || (g_ascii_isdigit (*symbol) && symbol[1] != '/'))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("“%s” is not a number: write one decimal mark, and no thousands separator"),
                    text);
  if (*symbol == '-' && is_length (quantity))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("“%s” is not feet-inches-eighths: write three whole numbers, with inches "
                       "below 12 and eighths below 8"),
                    text);
  if (is_length (quantity) && parse_inches (number, symbol, out))
    return TRUE;

  GbUnit shown = gb_unit_of (quantity, units);
  const GbUnit *unit = *symbol ? find_unit (symbol, quantity) : &shown;
  if (!unit)
    return refuse_unit (symbol, quantity, error);

  double value = gb_unit_to_si (*unit, number);
  if (!isfinite (value))
    return gb_fail (error, GB_ERROR_VALUE, _ ("“%s” is too large a number"), text);
  *out = value;
  return TRUE;
}

/* These keep three figures, however small. */
static gboolean
shrinks_with_a_model (GbQuantity quantity)
{
  return quantity == GB_AREA || quantity == GB_VOLUME || quantity == GB_INERTIA
         || quantity == GB_MASS || quantity == GB_FORCE || quantity == GB_POWER;
}

GbText
gb_quantity_digits (double value, GbQuantity quantity, GbUnits units)
{
  if (!gb_is_set (value))
    return (GbText){ "–" };

  GbUnit unit = gb_unit_of (quantity, units);
  double shown = gb_unit_from_si (unit, value);
  int decimals = unit.decimals;
  if (shown != 0 && quantity != GB_LENGTH)
    {
      /* Six figures are enough for a large value. A small coefficient, such as Cf, needs four. */
      int whole = (int) floor (log10 (fabs (shown))) + 1;
      decimals = CLAMP (6 - whole, 0, decimals);
      if (quantity == GB_RATIO && whole < -1 && whole > -6)
        decimals = 4 - whole;
      else if (shrinks_with_a_model (quantity) && whole > -7)
        decimals = MAX (decimals, 3 - whole);
    }

  GbText out = gb_number_fixed (shown, decimals);
  char *mark = strchr (out.text, '.');
  if (units.local && mark && *localeconv ()->decimal_point == ',')
    *mark = ',';
  return out;
}

static GbText
with_symbol (GbText number, const char *symbol)
{
  if (*symbol && !g_str_equal (symbol, "°"))
    g_strlcat (number.text, " ", sizeof number.text);
  g_strlcat (number.text, symbol, sizeof number.text);
  return number;
}

GbText
gb_quantity_format (double value, GbQuantity quantity, GbUnits units)
{
  GbText digits = gb_quantity_digits (value, quantity, units);
  return gb_is_set (value) ? with_symbol (digits, gb_unit_of (quantity, units).symbol) : digits;
}

GbText
gb_quantity_brief (double value, GbQuantity quantity)
{
  if (!gb_is_set (value))
    return (GbText){ "–" };

  GbText out;
  gboolean whole = fabs (value) >= 1e5 && fabs (value) < 1e13;
  g_ascii_formatd (out.text, sizeof out.text, whole ? "%.0f" : "%.5g", value == 0 ? 0 : value);
  return with_symbol (out, gb_unit_of (quantity, (GbUnits){ 0 }).symbol);
}
