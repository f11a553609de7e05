/* The many ways in which people write a length in a cell. */

#include "base/i18n.h"
#include "base/units.h"
#include "formats/import/sheet/cells.h"

#include <string.h>

#define LONGEST_NUMBER 100 /* bytes */

static const char *const dash_words[] = { "x",    "n/a", "na",   "n.a.", "nan", "null",
                                          "none", "nil", "#n/a", "\\n",  NULL };

static void
append_plain (GString *out, gunichar letter)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  GUnicodeType type = g_unichar_type (letter);
  if (type == G_UNICODE_DASH_PUNCTUATION || letter == 0x2212 || letter == 0x2500)
    g_string_append_c (out, '-');
  else if (letter == 0x2032 || letter == 0x2019 || letter == 0x2018)
    g_string_append_c (out, '\'');
  else if (letter == 0x2033 || letter == 0x201D || letter == 0x201C)
    g_string_append_c (out, '"');
  else if (letter == 0x2044)
    g_string_append_c (out, '/');
  else if (g_unichar_isspace (letter) || type == G_UNICODE_CONTROL)
    g_string_append (out, out->len > 0 && out->str[out->len - 1] == ' ' ? "" : " ");
  else if (g_unichar_isdigit (letter))
    g_string_append_c (out, (char) ('0' + g_unichar_digit_value (letter)));
  else if (letter > 0xFF00 && letter < 0xFF5F)
    g_string_append_c (out, (char) (letter - 0xFEE0));
  else if (type == G_UNICODE_OTHER_NUMBER
           && g_unichar_fully_decompose (letter, TRUE, parts, G_N_ELEMENTS (parts)) == 3
           && parts[1] == 0x2044)
    {
      append_plain (out, ' ');
      g_string_append_printf (out, "%c/%c", (char) parts[0], (char) parts[2]);
    }
  else if (type != G_UNICODE_FORMAT)
    g_string_append_unichar (out, letter);
}

char *
gb_cell_tidy (const char *text)
{
  GString *out = g_string_sized_new (strlen (text));
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    if (g_ascii_isgraph (*at))
      g_string_append_c (out, *at);
    else
      append_plain (out, g_utf8_get_char (at));
  return g_strstrip (g_string_free (out, FALSE));
}

static gboolean
is_group (const char *at)
{
  return strspn (at, "0123456789") == 3;
}

/* A mark groups digits if the sheet's does, if another follows it, or if it is a space. */
static void
drop_grouping (char *text, char thousands)
{
  char *first = text + (*text == '-');
  gsize leading = strspn (first, "0123456789");
  char *at = first + leading;
  char mark = *at;
  if (leading == 0 || leading > 3 || *first == '0' || !mark || !strchr (",.' ", mark)
      || !is_group (at + 1))
    return;
  if (mark != thousands && mark != ' ' && mark != '\'' && at[4] != ',' && at[4] != '.')
    return;
  while (*at == mark && is_group (at + 1))
    {
      memmove (at, at + 1, strlen (at));
      at += 3;
    }
}

/* Also written 2.3.4, 2,3,4, 2 3 4 and 2 - 3 - 4. */
static gboolean
read_eighths (const char *text, double *metres)
{
  char plain[LONGEST_NUMBER];
  gsize length = 0;
  for (const char *at = text; *at && length + 1 < sizeof plain; at++)
    if (*at != ' ' || at == text || !(at[-1] == '-' || at[1] == '-' || at[1] == '+'))
      plain[length++] = *at;
  plain[length] = '\0';
  char *mark = plain + (*plain == '-');
  mark += strspn (mark, "0123456789");
  char *second = *mark && strchr (".,: ", *mark) ? strchr (mark + 1, *mark) : NULL;
  if (second && second - mark <= 3)
    *mark = *second = '-';
  return gb_number_parse_eighths (plain, metres);
}

/* 6'3", 6' 3 1/2", 6'-3" and 14½". */
static gboolean
read_feet_and_inches (double feet, const char *rest, GbLabel *out)
{
  double inches = 0;
  if (*rest != '\'' && !g_str_has_prefix (rest, "ft"))
    return FALSE;

  rest += *rest == '\'' ? 1 : 2;
  rest += strspn (rest, " -");
  rest = g_ascii_isdigit (*rest) ? gb_mixed_number_scan (rest, &inches) : NULL;
  if (!rest || inches >= 12 || rest[strspn (rest, " \"'in")])
    return FALSE;
  out->number = feet * 12 + copysign (inches, feet);
  out->number_unit = GB_INCH;
  return TRUE;
}

static gboolean
read_length (const char *text, char thousands, GbLabel *out)
{
  static const GbUnit units[] = { { "m", 1 },        { "mm", 0.001 },  { "cm", 0.01 },
                                  { "ft", GB_FOOT }, { "'", GB_FOOT }, { "in", GB_INCH },
                                  { "\"", GB_INCH }, { "''", GB_INCH } };
  char plain[LONGEST_NUMBER];
  g_strlcpy (plain, text + (*text == '\''), sizeof plain); /* a spreadsheet's mark of text */
  drop_grouping (plain, thousands);

  const char *rest = gb_mixed_number_scan (plain, &out->number);
  if (!rest)
    return FALSE;
  rest += strspn (rest, " *");
  for (guint i = 0; *rest && i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (rest, units[i].symbol) == 0)
      {
        out->number_unit = units[i].factor;
        return TRUE;
      }
  return !*rest || read_feet_and_inches (out->number, rest, out);
}

static gboolean
is_list (const char *text)
{
  return strpbrk (text, "/;&") || strstr (text, " and ");
}

/* If they are in `eighths`, the numbers are in metres. */
static guint
read_list (const char *text, char thousands, double out[GB_CELL_VALUES], gboolean *eighths)
{
  if (!is_list (text))
    return 0;

  g_autoptr (GString) list = g_string_new (text);
  g_string_replace (list, " and ", "&", 0);
  g_auto (GStrv) parts = g_strsplit_set (list->str, "/;&", GB_CELL_VALUES);
  guint n = 0;
  *eighths = read_eighths (g_strstrip (parts[0]), out);
  for (; parts[n]; n++)
    {
      drop_grouping (g_strstrip (parts[n]), thousands);
      if (!(*eighths ? read_eighths : gb_number_parse) (parts[n], &out[n]))
        return 0;
    }
  return n;
}

static gboolean
is_dash (const char *text)
{
  for (const char *const *word = dash_words; *word; word++)
    if (g_ascii_strcasecmp (text, *word) == 0)
      return TRUE;
  return !text[strspn (text, "-_.*/ ")] || g_str_equal (text, "…") || g_str_equal (text, "×");
}

/* 1/4/2001, 1/4/01, 01.04.2001, 2001-01-04 or 4-Jan-01: what a spreadsheet makes of 1-4-1. */
static gboolean
is_date (const char *text)
{
  gsize lengths[3];
  const char *at = text;
  char mark = text[strspn (text, "0123456789")];
  for (guint k = 0; k < 3; k++)
    {
      lengths[k] = strspn (at, "0123456789");
      gboolean month =
          k == 1 && g_ascii_isalpha (at[0]) && g_ascii_isalpha (at[1]) && g_ascii_isalpha (at[2]);
      if ((!month && lengths[k] == 0) || !mark || !strchr ("/-.", mark))
        return FALSE;
      const char *end = at + (month ? 3 : lengths[k]);
      if (k < 2 ? *end != mark : *end && *end != ' ' && *end != 'T')
        return FALSE;
      at = k < 2 ? end + 1 : at;
    }
  if (lengths[1] > 2)
    return FALSE;
  if (lengths[0] == 4)
    return lengths[2] <= 2 && (*text == '1' || *text == '2');
  return lengths[0] <= 2
         && (lengths[1] == 0 || (lengths[2] == 4 && (*at == '1' || *at == '2'))
             || (lengths[2] == 2 && *at == '0' && mark == '/'));
}

static const char *
find_fault (const char *text)
{
  if (g_str_equal (text, GB_CELL_DATE) || is_date (text))
    return N_ ("The spreadsheet took it for a date. Format the cells as text, and type it again");
  if (g_str_equal (text, GB_CELL_STALE))
    return N_ (
        "It is a formula that has never been worked out. Open the workbook in a spreadsheet, "
        "recalculate it and save it");
  return NULL;
}

void
gb_cell_read (GbInputCell *cell, char thousands)
{
  double values[GB_CELL_VALUES];
  gboolean eighths = FALSE;
  GbLabel none = { 0, GB_UNSET, GB_UNSET, GB_UNSET };
  GbLabel label = cell->label = none;
  cell->kind = GB_CELL_NUMBER;
  cell->fault = find_fault (cell->text);

  if (cell->fault || strlen (cell->text) >= LONGEST_NUMBER || !strpbrk (cell->text, "0123456789"))
    cell->kind = is_dash (cell->text) ? GB_CELL_DASH : GB_CELL_TEXT;
  else if (read_eighths (cell->text, &cell->label.number))
    {
      cell->eighths = TRUE;
      cell->label.number_unit = 1;
    }
  else if (read_length (cell->text, thousands, &label))
    cell->label = label;
  else if (read_list (cell->text, thousands, values, &eighths) > 0)
    {
      cell->eighths = eighths;
      cell->label.number = values[0];
      cell->label.number_unit = eighths ? 1 : GB_UNSET;
    }
  else
    cell->kind = GB_CELL_TEXT;
}

guint
gb_cell_values (const GbInputCell *cell, char thousands, double out[GB_CELL_VALUES])
{
  GbLabel label;
  gboolean eighths;
  if (is_list (cell->text) && !read_length (cell->text, thousands, &label))
    return read_list (cell->text, thousands, out, &eighths);
  out[0] = cell->label.number;
  return 1;
}
