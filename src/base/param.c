#include "base/param.h"

#include "base/error.h"
#include "base/i18n.h"

gboolean
gb_param_is_real (const GbParam *param)
{
  return param->quantity < GB_COUNT;
}

GbValue
gb_param_get (const GbParam *param, const GbValues *values)
{
  GbValue value = gb_values_get (values, param->name);
  if (gb_value_is_set (value) || param->optional)
    return value;
  if (param->quantity == GB_CHOICE)
    return GB_WORD (param->choices[(int) param->fallback].name);
  if (param->quantity == GB_TEXT)
    return GB_WORD (param->fallback_text ? param->fallback_text : "");
  return GB_NUMBER (param->fallback);
}

static int
find_choice (const GbParam *param, const char *name)
{
  for (int i = 0; name && param->choices[i].name; i++)
    if (g_str_equal (param->choices[i].name, name))
      return i;
  return -1;
}

void
gb_params_read (const GbParamGroup *group, const GbValues *values, gpointer out)
{
  for (guint i = 0; i < group->n_params; i++)
    {
      const GbParam *param = &group->params[i];
      GbValue value = gb_param_get (param, values);
      gpointer field = G_STRUCT_MEMBER_P (out, param->offset);

      if (gb_param_is_real (param))
        *(double *) field = value.number;
      else if (param->quantity == GB_TEXT)
        *(const char **) field = value.text;
      else if (param->quantity == GB_CHOICE)
        *(int *) field = find_choice (param, value.text);
      else
        *(int *) field = gb_is_set (value.number) ? (int) value.number : -1;
    }
}

void
gb_params_copy (const GbParamGroup *const *groups, const GbValues *from, GbValues *to)
{
  for (const GbParamGroup *const *group = groups; *group; group++)
    for (guint i = 0; i < (*group)->n_params; i++)
      gb_values_set (to, (*group)->params[i].name, gb_values_get (from, (*group)->params[i].name));
}

static gboolean
refuse_choice (const GbParam *param, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (const GbChoice *choice = param->choices; choice->name; choice++)
    g_string_append_printf (names, "%s%s", names->len ? ", " : "", choice->name);
  return gb_blame (error, GB_ERROR_VALUE, param->name, _ ("%s must be one of: %s"),
                   _ (param->label), names->str);
}

gboolean
gb_param_check (const GbParam *param, GbValue value, GError **error)
{
  const char *name = param->name;
  if (param->optional && !gb_value_is_set (value))
    return TRUE;

  if (param->quantity == GB_CHOICE)
    return find_choice (param, value.text) >= 0 || refuse_choice (param, error);
  if (param->quantity == GB_TEXT)
    return (value.text && g_utf8_validate (value.text, -1, NULL))
           || gb_blame (error, GB_ERROR_VALUE, name, _ ("%s must be text"), _ (param->label));
  if (param->quantity == GB_FLAG)
    return value.number == 0 || value.number == 1
           || gb_blame (error, GB_ERROR_VALUE, name, _ ("%s must be yes or no"), _ (param->label));

  if (!isfinite (value.number))
    return gb_blame (error, GB_ERROR_VALUE, name, _ ("%s must be a number"), _ (param->label));
  if (param->quantity == GB_COUNT && value.number != floor (value.number))
    return gb_blame (error, GB_ERROR_VALUE, name, _ ("%s must be a whole number"),
                     _ (param->label));
  if (value.number < param->min || value.number > param->max)
    return gb_blame (error, GB_ERROR_VALUE, name, _ ("%s must lie between %s and %s, not at %s"),
                     _ (param->label), gb_quantity_brief (param->min, param->quantity).text,
                     gb_quantity_brief (param->max, param->quantity).text,
                     gb_quantity_brief (value.number, param->quantity).text);
  return TRUE;
}

static double
parse_flag (const char *text)
{
  static const char *const words[] = { "no", "yes", "false", "true", "off", "on", "0", "1" };
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_ascii_strcasecmp (text, words[i]) == 0)
      return i % 2;
  return -1;
}

gboolean
gb_param_parse (const GbParam *param, const char *text, GbUnits units, GbValue *out, GError **error)
{
  GbValue value = GB_NO_VALUE;
  g_autoptr (GError) unread = NULL;

  if (param->optional && (!*text || g_ascii_strcasecmp (text, "auto") == 0))
    value = GB_NO_VALUE;
  else if (param->quantity == GB_CHOICE || param->quantity == GB_TEXT)
    value = GB_WORD (text);
  else if (param->quantity == GB_FLAG)
    value.number = parse_flag (text);
  else if (!gb_quantity_parse (text, param->quantity, units, &value.number, &unread))
    return gb_blame (error, GB_ERROR_VALUE, param->name, "%s", unread->message);

  if (!gb_param_check (param, value, error))
    return FALSE;
  *out = value;
  return TRUE;
}

double
gb_param_scale (const GbParam *param, double value, const double factors[3])
{
  double factor = pow (factors[0], param->scale.x) * pow (factors[1], param->scale.y)
                  * pow (factors[2], param->scale.z);
  if (param->quantity != GB_ANGLE)
    return value * factor;
  if (factor == 1 || fmod (value, 90) == 0)
    return value;

  double angle = gb_radians (value);
  return gb_degrees (atan2 (factor * sin (angle), cos (angle)));
}
