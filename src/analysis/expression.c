/* The names are found here, so that a fault can be placed and the analyses chosen; the arithmetic
 * is muparser's. A parser is neither safe to share nor dear to make, so each evaluation has one. */

#include "analysis/expression.h"

#include "analysis/loads/tank.h"
#include "analysis/names.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"

#include <muParserDLL.h>
#include <string.h>

#define MAX_LENGTH 2000 /* bytes */

/* Of muparser's EErrorCodes, which its C header leaves out. */
enum
{
  PARSER_UNEXPECTED_END = 2,
  PARSER_MISSING_BRACKET = 11,
  PARSER_TOO_MANY_ARGUMENTS = 14,
  PARSER_TOO_FEW_ARGUMENTS = 15,
};

struct GbExpression
{
  char *text;
  char *difference;       /* of the sides of a single inequality, else NULL */
  const char *inequality; /* its sign, in `text` */
  GbSchema *schema;
  GArray *inputs; /* GbName, but no functions */
  gboolean is_test, is_lone;
};

G_GNUC_PRINTF (5, 6)
static gboolean
fail_at (GError **error, GbErrorCode code, const char *text, const char *at, const char *format,
         ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *fault = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return gb_fail (error, code, _ ("At position %ld of “%s”: %s"),
                  g_utf8_pointer_to_offset (text, at) + 1, text, fault);
}

static gboolean
add_input (GbExpression *self, const GArray *names, const char *at, const char *end, GError **error)
{
  g_autofree char *word = g_strndup (at, end - at);
  gboolean called = end[strspn (end, " ")] == '(';
  GbSpelling spelling = { .typed = word };

  for (guint i = 0; i < names->len; i++)
    {
      const GbName *name = &g_array_index (names, GbName, i);
      if ((name->kind == GB_NAME_FUNCTION) != called)
        continue;
      if (g_str_equal (name->name, word))
        {
          g_array_append_vals (self->inputs, name, !called);
          return TRUE;
        }
      gb_spelling_offer (&spelling, name->name);
    }

  if (called)
    return fail_at (error, GB_ERROR_NAME, self->text, at,
                    _ ("there is no function “%s”; the nearest is “%s”"), word, spelling.nearest);
  if (gb_schema_find (self->schema, word, NULL))
    return fail_at (error, GB_ERROR_NAME, self->text, at, _ ("“%s” is not a number"), word);
  return fail_at (error, GB_ERROR_NAME, self->text, at,
                  _ ("there is no result or parameter “%s”; the nearest is “%s”"), word,
                  spelling.nearest);
}

static const char *
skip_number (const char *at)
{
  at += strspn (at, "0123456789.");
  if (g_ascii_tolower (*at) != 'e')
    return at;
  const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
  return g_ascii_isdigit (*digits) ? digits + strspn (digits, "0123456789") : at;
}

static gboolean
find_inputs (GbExpression *self, GError **error)
{
  g_autoptr (GArray) names = gb_names_list (self->schema);
  for (const char *at = self->text, *end; *at; at = end)
    {
      end = at + 1;
      if (g_ascii_isdigit (*at) || *at == '.')
        {
          end = skip_number (at);
          if (gb_name_holds (*end))
            return fail_at (error, GB_ERROR_VALUE, self->text, end,
                            _ ("a number is in SI units, and an operator must follow it"));
        }
      else if (gb_name_holds (*at))
        {
          while (gb_name_holds (*end))
            end++;
          if (!add_input (self, names, at, end, error))
            return FALSE;
        }
      else if (!strchr (" \t+-*/^(),<>=!&|?:", *at))
        return fail_at (error, GB_ERROR_VALUE, self->text, at, _ ("“%.*s” has no meaning here"),
                        (int) (g_utf8_next_char (at) - at), at);
    }
  return TRUE;
}

/* muparser would read "3 < x < 5" as "(3 < x) < 5", which always holds. */
static gboolean
refuse_chains (const char *text, GError **error)
{
  g_autofree gboolean *compared = g_new0 (gboolean, strlen (text) + 1); /* by depth */
  gsize depth = 0;
  for (const char *at = text; *at; at++)
    if (*at == '(')
      compared[++depth] = FALSE;
    else if (*at == ')')
      depth -= depth > 0;
    else if (strchr ("&|?:,", *at))
      compared[depth] = FALSE;
    else if (strchr ("<>=!", *at))
      {
        if (compared[depth])
          return fail_at (error, GB_ERROR_VALUE, text, at,
                          _ ("join two comparisons with “&&”, as in 3 < x && x < 5"));
        compared[depth] = TRUE;
        at += at[1] == '=';
      }
  return TRUE;
}

/* Also refuses two things that muparser would take without a word: an assignment, and a list. */
static gboolean
find_comparisons (GbExpression *self, GError **error)
{
  const char *inequality = NULL;
  guint n_joints = 0;
  int depth = 0;
  for (const char *at = self->text; *at; at++)
    {
      depth += (*at == '(') - (*at == ')');
      if (*at == ',' && depth == 0)
        return fail_at (error, GB_ERROR_VALUE, self->text, at,
                        _ ("a comma parts the numbers of a function; the decimal mark is a point"));
      if (*at == '=' && at[1] != '=')
        return fail_at (error, GB_ERROR_VALUE, self->text, at, _ ("write “==” to test equality"));
      if (!strchr ("<>=!&|?", *at))
        continue;

      self->is_test = TRUE;
      n_joints += depth == 0;
      if (depth == 0 && strchr ("<>", *at))
        inequality = at;
      at += at[1] == '=';
    }

  self->inequality = n_joints == 1 ? inequality : NULL;
  if (self->inequality)
    self->difference = g_strdup_printf ("(%.*s)-(%s)", (int) (inequality - self->text), self->text,
                                        inequality + 1 + (inequality[1] == '='));
  return TRUE;
}

/* muparser wants a function's bracket straight after its name. The spaces go inside instead, which
 * keeps every position. */
static char *
close_up_brackets (const char *text)
{
  char *copy = g_strdup (text);
  for (gsize i = strlen (copy); i-- > 1;)
    if (copy[i] == '(' && copy[i - 1] == ' ')
      {
        copy[i - 1] = '(';
        copy[i] = ' ';
      }
  return copy;
}

static double
degrees_to_radians (double degrees)
{
  return gb_radians (degrees);
}

static double
radians_to_degrees (double radians)
{
  return gb_degrees (radians);
}

static gboolean
refuse_syntax (const char *text, int code, int position, GError **error)
{
  const char *at = text + CLAMP (position, 0, (int) strlen (text));
  const char *fault = code == PARSER_UNEXPECTED_END       ? _ ("it ends too soon")
                      : code == PARSER_MISSING_BRACKET    ? _ ("a bracket is not closed")
                      : code == PARSER_TOO_MANY_ARGUMENTS ? _ ("a function has too many numbers")
                      : code == PARSER_TOO_FEW_ARGUMENTS
                          ? _ ("a function has too few numbers")
                          : _ ("something is missing or out of place");
  return fail_at (error, GB_ERROR_VALUE, text, at, "%s", fault);
}

/* `values` has one for each input. */
static gboolean
calculate (const GbExpression *self, const char *text, double *values, double *out, GError **error)
{
  muParserHandle_t parser = mupCreate (muBASETYPE_FLOAT);
  mupDefineNameChars (parser, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.");
  mupDefineFun1 (parser, "cbrt", cbrt, TRUE);
  mupDefineFun1 (parser, "round", round, TRUE);
  mupDefineFun1 (parser, "floor", floor, TRUE);
  mupDefineFun1 (parser, "ceil", ceil, TRUE);
  mupDefineFun1 (parser, "rad", degrees_to_radians, TRUE);
  mupDefineFun1 (parser, "deg", radians_to_degrees, TRUE);
  mupDefineFun2 (parser, "pow", pow, TRUE);
  mupDefineFun2 (parser, "hypot", hypot, TRUE);
  for (guint i = 0; i < self->inputs->len; i++)
    mupDefineVar (parser, g_array_index (self->inputs, GbName, i).name, &values[i]);

  g_autofree char *closed_up = close_up_brackets (text);
  mupSetExpr (parser, closed_up);
  *out = mupEval (parser);
  gboolean sound =
      !mupError (parser)
      || refuse_syntax (text, mupGetErrorCode (parser), mupGetErrorPos (parser), error);
  mupRelease (parser);
  return sound;
}

static gboolean
compile (GbExpression *self, GError **error)
{
  g_autofree char *bare = g_strstrip (g_strdup (self->text));
  if (!*bare)
    return gb_fail (error, GB_ERROR_VALUE, _ ("An expression is empty"));
  if (strlen (self->text) > MAX_LENGTH)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("An expression is longer than %d letters"),
                    MAX_LENGTH);
  if (!find_inputs (self, error) || !find_comparisons (self, error)
      || !refuse_chains (self->text, error))
    return FALSE;

  self->is_lone =
      self->inputs->len == 1 && g_str_equal (g_array_index (self->inputs, GbName, 0).name, bare);
  g_autofree double *values = g_new0 (double, self->inputs->len + 1);
  double answer;
  return calculate (self, self->text, values, &answer, error);
}

GbExpression *
gb_expression_new (const char *text, GbSchema *schema, GError **error)
{
  g_autoptr (GbExpression) self = g_new0 (GbExpression, 1);
  self->text = g_utf8_make_valid (text, -1);
  self->schema = gb_schema_ref (schema);
  self->inputs = g_array_new (FALSE, FALSE, sizeof (GbName));
  return compile (self, error) ? g_steal_pointer (&self) : NULL;
}

void
gb_expression_free (GbExpression *expression)
{
  if (!expression)
    return;
  g_free (expression->text);
  g_free (expression->difference);
  gb_schema_unref (expression->schema);
  g_array_unref (expression->inputs);
  g_free (expression);
}

const char *
gb_expression_text (const GbExpression *expression)
{
  return expression->text;
}

const char *
gb_expression_label (const GbExpression *expression)
{
  return expression->is_lone ? g_array_index (expression->inputs, GbName, 0).label
                             : expression->text;
}

GbQuantity
gb_expression_quantity (const GbExpression *expression)
{
  return expression->is_lone ? g_array_index (expression->inputs, GbName, 0).quantity : GB_RATIO;
}

gboolean
gb_expression_is_test (const GbExpression *expression)
{
  return expression->is_test;
}

/* The result that gives an input its value, or may do; else NULL. */
static const char *
result_behind (const GbName *input)
{
  return input->kind == GB_NAME_RESULT ? input->name : input->param ? input->param->follows : NULL;
}

gboolean
gb_expression_needs (const GbExpression *expression, const GbAnalysis *analysis)
{
  for (guint i = 0; i < expression->inputs->len; i++)
    {
      const char *result = result_behind (&g_array_index (expression->inputs, GbName, i));
      const GbAnalysis *giver;
      if (result && gb_analysis_find_result (result, &giver) && giver == analysis)
        return TRUE;
    }
  return FALSE;
}

static gboolean
read_input (const GbName *input, const GbSubject *subject, const GbProgress *progress,
            GbReport *report, double *out, GError **error)
{
  if (input->tank)
    return gb_tank_capacity (subject, input->tank, out, error);

  const char *result = result_behind (input);
  const GbAnalysis *analysis;
  *out = input->kind == GB_NAME_CONSTANT ? input->value
         : input->param                  ? gb_param_get (input->param, subject->values).number
                                         : GB_UNSET;
  if (!gb_is_set (*out) && result)
    {
      if (!gb_report_find (report, result) && gb_analysis_find_result (result, &analysis)
          && !analysis->run (subject, progress, report, error))
        return FALSE;
      *out = gb_report_get (report, result);
    }
  return gb_is_set (*out)
         || gb_fail (error, GB_ERROR_METHOD, _ ("“%s” has no value for this hull"), input->name);
}

static gboolean
evaluate (const GbExpression *self, const char *text, const GbSubject *subject,
          const GbProgress *progress, GbReport *report, double *out, GError **error)
{
  g_autofree double *values = g_new0 (double, self->inputs->len + 1);
  for (guint i = 0; i < self->inputs->len; i++)
    if (!read_input (&g_array_index (self->inputs, GbName, i), subject, progress, report,
                     &values[i], error))
      return FALSE;

  double answer = values[0];
  if (!self->is_lone && !calculate (self, text, values, &answer, error))
    return FALSE;
  if (!isfinite (answer))
    return gb_fail (error, GB_ERROR_METHOD, _ ("“%s” is not a finite number for this hull"),
                    self->text);
  *out = answer;
  return TRUE;
}

gboolean
gb_expression_evaluate (const GbExpression *expression, const GbSubject *subject,
                        const GbProgress *progress, GbReport *report, double *out, GError **error)
{
  return evaluate (expression, expression->text, subject, progress, report, out, error);
}

gboolean
gb_expression_margin (const GbExpression *expression, const GbSubject *subject,
                      const GbProgress *progress, GbReport *report, double *out, GError **error)
{
  double passed;
  double difference = 1;
  if (!evaluate (expression, expression->text, subject, progress, report, &passed, error)
      || (expression->difference
          && !evaluate (expression, expression->difference, subject, progress, report, &difference,
                        error)))
    return FALSE;
  *out = passed != 0 ? fmax (fabs (difference), G_MINDOUBLE) : -fabs (difference);
  return TRUE;
}

GbInequality
gb_expression_compare (const GbExpression *test, const GbSubject *subject, GbReport *report)
{
  GbInequality sides = { GB_UNSET, 1, GB_RATIO };
  const char *sign = test->inequality;
  sides.holds =
      evaluate (test, test->text, subject, NULL, report, &sides.left, NULL) && sides.left != 0;
  if (!sign)
    return sides;

  g_autofree char *left = g_strstrip (g_strndup (test->text, sign - test->text));
  sides.left = sides.right = GB_UNSET;
  sides.at_most = *sign == '<';
  evaluate (test, left, subject, NULL, report, &sides.left, NULL);
  evaluate (test, sign + 1 + (sign[1] == '='), subject, NULL, report, &sides.right, NULL);
  if (test->inputs->len && g_str_equal (g_array_index (test->inputs, GbName, 0).name, left))
    sides.quantity = g_array_index (test->inputs, GbName, 0).quantity;
  return sides;
}

/* A comma between two digits stays, so that a decimal comma is refused and not taken for a list. */
char **
gb_expressions_split (const char *list)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  int depth = 0;
  for (const char *start = list, *at = list;; at++)
    {
      depth += (*at == '(') - (*at == ')');
      const char *word = at;
      while (*at == ',' && word > start && gb_name_holds (word[-1]))
        word--;
      gboolean decimal = *at == ',' && g_ascii_isdigit (*word) && g_ascii_isdigit (at[1]);
      if (*at && (*at != ',' || depth != 0 || decimal))
        continue;

      g_autofree char *item = g_strstrip (g_strndup (start, at - start));
      if (*item)
        g_strv_builder_add (builder, item);
      if (!*at)
        return g_strv_builder_end (builder);
      start = at + 1;
    }
}
