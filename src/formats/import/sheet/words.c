#include "formats/import/sheet/words.h"

#include "base/units.h"
#include "formats/import/sheet/vocabulary.h"

#include <string.h>

#define LONGEST_LABEL 300 /* characters that are looked at */

/* " the words alone ", in small letters and without accents. "W.L." becomes " wl ". */
static GString *
fold (const char *text)
{
  g_autofree char *start =
      g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), LONGEST_LABEL));
  g_autofree char *small = g_utf8_casefold (start, -1);
  GString *folded = g_string_new (" ");
  guint run = 0;
  for (const char *at = small; *at; at = g_utf8_next_char (at))
    {
      gunichar letter = g_utf8_get_char (at);
      gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
      if (letter < 0x400 && g_unichar_fully_decompose (letter, FALSE, parts, G_N_ELEMENTS (parts)))
        letter = letter == 0x142 ? 'l' : letter == 0x131 ? 'i' : parts[0];

      if (g_unichar_isalpha (letter))
        g_string_append_unichar (folded, letter);
      else if (!g_unichar_ismark (letter) && !(letter == '.' && run == 1 && g_ascii_isalpha (at[1]))
               && folded->str[folded->len - 1] != ' ')
        g_string_append_c (folded, ' ');
      run = g_unichar_isalpha (letter) ? run + 1 : 0;
    }
  return folded->str[folded->len - 1] == ' ' ? folded : g_string_append_c (folded, ' ');
}

/* Whether it has one of the `words`. If they are to be erased, each is blanked where it stands. */
static gboolean
find_words (GString *folded, const char *words, gboolean erase)
{
  gboolean found = FALSE;
  for (const char *word = words; *word; word += *word == '|')
    {
      gsize length = strcspn (word, "|");
      gboolean goes_on = word[length - 1] == '*';
      gboolean anywhere = g_utf8_get_char (word) >= 0x2E80;
      gsize stem = length - (gsize) goes_on;
      for (char *at = strchr (folded->str + 1, *word); at; at = strchr (at + 1, *word))
        if (strncmp (at, word, stem) == 0
            && (anywhere || (at[-1] == ' ' && (goes_on || at[stem] == ' '))))
          {
            if (!erase)
              return TRUE;
            memset (at, ' ', stem + (goes_on ? strcspn (at + stem, " ") : 0));
            found = TRUE;
          }
      word += length;
    }
  return found;
}

static const char *
scan_fraction (const char *text, double *out)
{
  char *slash;
  char *end;
  if (!g_ascii_isdigit (*text))
    return NULL;
  guint64 above = g_ascii_strtoull (text, &slash, 10);
  if (*slash != '/' || !g_ascii_isdigit (slash[1]))
    return NULL;

  guint64 below = g_ascii_strtoull (slash + 1, &end, 10);
  if (above >= below || below > 64 || (below & (below - 1)) || (*end && strchr ("./,", *end)))
    return NULL;
  *out = (double) above / (double) below;
  return end;
}

const char *
gb_mixed_number_scan (const char *text, double *out)
{
  const char *end = scan_fraction (text + (*text == '-'), out);
  if (end)
    {
      *out *= *text == '-' ? -1 : 1;
      return end;
    }

  end = gb_number_scan (text, out);
  double fraction;
  const char *further =
      end && (*end == ' ' || *end == '-') ? scan_fraction (end + 1, &fraction) : NULL;
  if (!further)
    return end;
  *out += copysign (fraction, *out);
  return further;
}

/* "in" is also an English word, and counts only in brackets, alone, or after a number. */
static double
find_unit (const char *text, gboolean after_number)
{
  g_autoptr (GString) folded = fold (text);
  text += strspn (text, " ");
  if (after_number)
    {
      if (*text == '"' || *text == '\'')
        return *text == '"' || text[1] == '\'' ? GB_INCH : GB_FOOT;
      if (!g_unichar_isalpha (g_utf8_get_char (text)))
        return GB_UNSET;
      g_string_truncate (folded, MIN (strcspn (folded->str + 1, " ") + 2, folded->len));
    }

  for (const GbUnitName *name = gb_unit_names; name->words; name++)
    if (find_words (folded, name->words, FALSE))
      return name->length;
  if (g_str_equal (folded->str, " in ") || strstr (text, "(in)") || strstr (text, "[in]")
      || g_str_has_suffix (text, "_in"))
    return GB_INCH;
  return GB_UNSET;
}

/* 1-6-0, 0-18-0 or 1' 6". Returns FALSE if it is none of these. */
static gboolean
read_feet_and_inches (const char *text, GbLabel *label)
{
  double feet;
  double inches;
  double eighths = 0;
  const char *at = gb_number_scan (text, &feet);
  if (!at || (*at != '-' && *at != '\''))
    return FALSE;

  gboolean hyphened = *at++ == '-';
  at += hyphened ? 0 : strspn (at, " -");
  at = g_ascii_isdigit (*at) ? (hyphened ? gb_number_scan : gb_mixed_number_scan) (at, &inches)
                             : NULL;
  if (!at
      || (hyphened && !(*at == '-' && g_ascii_isdigit (at[1]) && gb_number_scan (at + 1, &eighths)))
      || eighths >= 8 || (inches >= 12 && feet != 0))
    return FALSE;

  label->number = 12 * feet + copysign (inches + eighths / 8, feet);
  label->number_unit = GB_INCH;
  return TRUE;
}

static void
read_number (const char *text, GbLabel *label)
{
  const char *start = text + strcspn (text, "0123456789");
  if (g_ascii_strncasecmp (start, "8ths", 4) == 0)
    start += strlen (start); /* of "(ft-in-8ths)" */
  gboolean lettered =
      start > text + 1 && g_unichar_isalpha (g_utf8_get_char (g_utf8_prev_char (start - 1)));
  if (*start && start > text && (start[-1] == '.' || start[-1] == '-') && !lettered)
    start--; /* the hyphen of "WL-1" and the stop of "St.5" are not of the number */

  const char *end = *start ? gb_mixed_number_scan (start, &label->number) : NULL;
  if (!end)
    {
      label->number = GB_UNSET;
      label->unit = find_unit (text, FALSE);
      return;
    }

  if (!read_feet_and_inches (start, label))
    label->number_unit = find_unit (end, TRUE);
  const char *bracket = strpbrk (text, "([");
  if (bracket && !strpbrk (bracket, "0123456789"))
    label->unit = find_unit (bracket, FALSE);
}

/* The last word of "Buttock III" or "Buttock C". Waterlines and stations are lettered in too many
 * ways to tell their order. */
static double
read_numeral (const GString *folded, gboolean lettered)
{
  static const char *const units[] = { "", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix" };
  g_autofree char *words = g_strndup (folded->str, folded->len - 1);
  const char *last = strrchr (words, ' ') + 1;
  gsize tens = strspn (last, "x");
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_equal (last + tens, units[i]))
      return 10.0 * (double) tens + i;
  return lettered && !last[1] && *last >= 'a' && *last <= 'h' ? *last - 'a' + 1 : GB_UNSET;
}

/* What follows the fraction of "1/2 breadth", or NULL if the heading is not that. */
static const char *
skip_half (const char *text)
{
  const char *rest = g_str_has_prefix (text, "1/2") ? text + 3 + strspn (text + 3, " -") : "";
  gboolean width = g_ascii_tolower (*rest) == 'w' && !strchr ("lLaA.", rest[1] ? rest[1] : ' ');
  return width || g_ascii_tolower (*rest) == 'b' ? rest : NULL;
}

/* A boatbuilder writes B 2' for a buttock, and D 1 for a diagonal. */
static GbTerms
read_initial (const char *text)
{
  if (!*text || !g_ascii_isdigit (text[1 + strspn (text + 1, " .-")]))
    return 0;
  return *text == 'B' ? GB_TERM_BUTTOCK : *text == 'D' ? GB_TERM_FOREIGN : 0;
}

GbLabel
gb_label_read (const char *text)
{
  GbLabel label = { 0, GB_UNSET, GB_UNSET, GB_UNSET };
  g_autoptr (GString) folded = fold (text);
  g_autoptr (GString) whole = g_string_new (folded->str);
  gboolean measured = find_words (folded, gb_datum_phrases, TRUE);

  for (const GbMeaning *meaning = gb_meanings; meaning->words; meaning++)
    if (find_words (meaning->terms == GB_TERM_INSIDE ? whole : folded, meaning->words, FALSE))
      label.terms |= meaning->terms;
  if (measured && !(label.terms & GB_TERMS_AXIS) && strstr (whole->str, " above "))
    label.terms |= GB_TERM_HEIGHT;
  if (label.terms & (GB_TERM_HEIGHT | GB_TERM_BELOW))
    label.terms &= ~GB_TERM_BASE;
  if (label.terms & GB_TERM_BELOW && label.terms & GB_TERM_HEIGHT)
    label.terms &= ~(GB_TERM_WATERLINE | GB_TERM_DRAFT);

  const char *halved = skip_half (text);
  label.terms = halved        ? (label.terms | GB_TERM_BREADTH) & ~GB_TERM_BEAM
                : label.terms ? label.terms
                              : read_initial (text);
  read_number (halved ? halved : text, &label);

  /* In "Station x" the letter is an axis. */
  if (!gb_is_set (label.number)
      && label.terms & (GB_TERM_BUTTOCK | GB_TERM_WATERLINE | GB_TERM_STATION)
      && !(label.terms & GB_TERM_STATION && label.terms & GB_TERM_POSITION))
    label.number = read_numeral (whole, (label.terms & GB_TERM_BUTTOCK) != 0);
  return label;
}

char *
gb_label_key (const char *text)
{
  g_autoptr (GString) folded = fold (text);
  find_words (folded, gb_datum_phrases, TRUE);
  find_words (folded, "half b*|half|w|in|of|at|line", TRUE);
  for (const GbMeaning *meaning = gb_meanings; meaning->words; meaning++)
    if (meaning->terms & GB_TERMS_AXIS)
      find_words (folded, meaning->words, TRUE);
  for (const GbUnitName *name = gb_unit_names; name->words; name++)
    find_words (folded, name->words, TRUE);

  g_string_replace (folded, " ", "", 0);
  return g_strdup (folded->str);
}
