#include "formats/import/sheet/delimited.h"

#include "base/number.h"
#include "formats/import/lines.h"

#include <string.h>

#define SAMPLE 16384 /* bytes that the separator is judged by */
#define LONGEST_QUOTED                                                                             \
  1000                   /* bytes: a quotation mark that is not closed by then is an inch mark     \
                          */
#define MOST_ALIGNED 200 /* columns */

/* A note such as "# see Todd, 1963" is one cell, whatever is in it. A heading may begin with "#".
 */
static gboolean
is_comment (const char *line, gsize length)
{
  if (*line != '#' && *line != '%' && strncmp (line, "//", 2) != 0)
    return FALSE;

  gsize separators = 0;
  for (gsize i = 0; i < length; i++)
    separators += strchr (",;\t|", line[i]) && line[i + 1] != ' ';
  return separators < 2;
}

/* Returns where the quoted field at `at` ends, or NULL if it is not one. */
static const char *
take_quoted (const char *at, char separator, GString *field)
{
  at += strspn (at, " ");
  if (*at++ != '"')
    return NULL;
  for (; *at && field->len < LONGEST_QUOTED; at++)
    {
      if (*at == '"' && *++at != '"')
        {
          at += strspn (at, " ");
          return !*at || *at == separator || *at == '\r' || *at == '\n' ? at : NULL;
        }
      g_string_append_c (field, *at);
    }
  return NULL;
}

static gboolean
split_at (const char *text, char separator, GbCells *cells, GError **error)
{
  const char stops[] = { separator, '\r', '\n', '\0' };
  g_autoptr (GString) field = g_string_new (NULL);
  guint row = 0;
  guint column = 0;
  for (const char *at = text; *at;)
    {
      gsize rest = column == 0 ? strcspn (at, "\r\n") : 0;
      const char *end = take_quoted (at, separator, g_string_truncate (field, 0));
      if (!end)
        {
          end = at + (column == 0 && is_comment (at, rest) ? rest : strcspn (at, stops));
          g_string_append_len (g_string_truncate (field, 0), at, end - at);
        }
      if (field->len > 0 && !gb_cells_add_text (cells, row, column, field->str, error))
        return FALSE;

      column = *end == separator ? column + 1 : 0;
      row += column == 0;
      at = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
    }
  return TRUE;
}

typedef struct
{
  const char *start, *end;
  double middle; /* in characters from the start of its line */
} Word;

static gboolean
is_plain_word (const Word *word)
{
  return g_unichar_isalpha (g_utf8_get_char (word->start))
         && strcspn (word->start, "0123456789") >= (gsize) (word->end - word->start);
}

/* Whether `word` carries on the cell `last`: as a number does "WL", or one word of a name another.
 */
static gboolean
carries_on (const Word *last, const Word *word, gboolean padded)
{
  if (word->start - last->end > 1 || (last->end[0] == '\t'))
    return FALSE;
  if (*word->start == '(' || *word->start == '[')
    return TRUE;
  if (!is_plain_word (last))
    return padded && is_plain_word (word) && word->end - word->start > 1;

  g_autofree char *name = g_strndup (last->start, (gsize) (last->end - last->start));
  GbTerms terms = gb_label_read (name).terms;
  if (g_ascii_isdigit (*word->start))
    return padded ? !(terms & GB_TERMS_NAMED) || word->end[0] != ' ' || word->end[1] == ' '
                  : (terms & (GB_TERM_WATERLINE | GB_TERM_BUTTOCK)) && !(terms & GB_TERM_DRAFT);
  return padded && is_plain_word (word);
}

/* A title or a note has words that no heading would have, and is one cell. */
static gboolean
is_prose (const char *line, gsize length)
{
  g_autofree char *copy = g_strndup (line, length);
  g_auto (GStrv) words = g_strsplit (copy, " ", MOST_ALIGNED);
  guint n_strange = 0;
  for (char **word = words; *word; word++)
    if (g_unichar_isalpha (g_utf8_get_char (*word)) && !strpbrk (*word, "0123456789"))
      {
        GbLabel label = gb_label_read (*word);
        n_strange += !label.terms && !gb_is_set (label.unit) && strlen (*word) > 1;
      }
  return n_strange >= 2 && 4 * n_strange >= g_strv_length (words);
}

static void
split_words (const GbLines *lines, const char *line, gboolean joining, GArray *words)
{
  gsize length = (gsize) (lines->end - lines->at);
  gboolean padded = g_strstr_len (lines->at, (gssize) length, "  ") != NULL;
  double place = (double) (lines->at - line);
  g_array_set_size (words, 0);
  if (is_comment (lines->at, length) || (joining && !padded && is_prose (lines->at, length)))
    {
      Word note = { lines->at, lines->end };
      g_array_append_val (words, note);
      return;
    }

  for (const char *at = lines->at; at < lines->end && words->len <= GB_CELL_LIMIT;)
    {
      Word word = { at, at + strcspn (at, " \t\r\n") };
      Word *last = words->len > 0 ? &g_array_index (words, Word, words->len - 1) : NULL;
      double width = (double) g_utf8_strlen (word.start, word.end - word.start);
      word.middle = place + width / 2;
      if (last && joining && words->len < MOST_ALIGNED && carries_on (last, &word, padded))
        *last = (Word){ last->start, word.end, last->middle + (width + 1) / 2 };
      else
        g_array_append_val (words, word);
      at = word.end + strspn (word.end, " \t");
      place += width + (double) (at - word.end);
    }
}

static gboolean
are_figures (const GArray *words)
{
  guint n = 0;
  for (guint i = 0; i < words->len; i++)
    {
      const Word *word = &g_array_index (words, Word, i);
      n += word->start + strcspn (word->start, "0123456789\r\n") < word->end;
    }
  return 2 * n > words->len;
}

/* The words of the fullest row of figures, whose places are those of the columns. */
static GArray *
find_ruler (const char *text)
{
  GArray *ruler = g_array_new (FALSE, FALSE, sizeof (Word));
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  GbLines lines = { .next = text };
  for (const char *line = text; gb_lines_next (&lines) && line < text + SAMPLE; line = lines.next)
    {
      split_words (&lines, line, TRUE, words);
      if (words->len >= ruler->len && words->len <= MOST_ALIGNED && are_figures (words))
        g_array_append_vals (g_array_set_size (ruler, 0), words->data, words->len);
    }
  return ruler;
}

/* In a table set out with spaces, a short row has blanks, and each word is under its column. */
static guint
find_column (const GArray *ruler, const Word *word, guint least, guint most)
{
  while (least < most
         && fabs (g_array_index (ruler, Word, least + 1).middle - word->middle)
                < fabs (g_array_index (ruler, Word, least).middle - word->middle))
    least++;
  return least;
}

static gboolean
split_at_spaces (const char *text, GbCells *cells, GError **error)
{
  g_autoptr (GArray) ruler = find_ruler (text);
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  GbLines lines = { .next = text };
  cells->lettered = FALSE;

  for (const char *line = text; gb_lines_next (&lines); line = lines.next)
    {
      split_words (&lines, line, lines.number < 10000, words);
      gboolean aligned = ruler->len > 3 && words->len < ruler->len
                         && (lines.at > line + 1 || g_strstr_len (line, lines.end - line, "  "));
      gboolean no_corner = lines.at > line && words->len + 1 == ruler->len && ruler->len > 3;
      for (guint i = 0, column = no_corner && !aligned; i < words->len; i++, column++)
        {
          const Word *word = &g_array_index (words, Word, i);
          g_autofree char *field = g_strndup (word->start, (gsize) (word->end - word->start));
          if (aligned)
            column = find_column (ruler, word, column, ruler->len - (words->len - i));
          if (!gb_cells_add_text (cells, lines.number - 1, column, field, error))
            return FALSE;
        }
    }
  return TRUE;
}

static gboolean
split (const char *text, char separator, GbCells *cells, GError **error)
{
  return separator == ' ' ? split_at_spaces (text, cells, error)
                          : split_at (text, separator, cells, error);
}

/* Numbers count for a separator, and what begins like one but is not counts against it. */
static double
judge (const char *sample, char separator)
{
  g_autoptr (GbCells) cells = gb_cells_new (NULL);
  double score = 0;
  split (sample, separator, cells, NULL);
  for (guint i = 1; i < cells->cells->len; i++)
    {
      GbInputCell *cell = &g_array_index (cells->cells, GbInputCell, i);
      gb_cell_read (cell, '\0');
      if (cell->kind == GB_CELL_NUMBER && !strpbrk (cell->text, "; "))
        score += separator == ' ' ? 0.8 : separator == ',' ? 0.9 : 1;
      else if (g_ascii_isdigit (*cell->text))
        score -= cell->kind == GB_CELL_NUMBER && !strchr (cell->text, ';') ? -0.01 : 1;
    }
  return score;
}

GbCells *
gb_delimited_read (const char *text, GPtrArray *warnings, GError **error)
{
  g_autofree char *start = g_utf8_make_valid (text, (gssize) strnlen (text, SAMPLE));

  /* The spaces in "2 - 3 - 4" are no sign that spaces part the cells. */
  g_autoptr (GRegex) eighths = g_regex_new ("(\\d) - (\\d\\d?) - (\\d)", 0, 0, NULL);
  g_autofree char *sample = g_regex_replace (eighths, start, -1, 0, "\\1-\\2-\\3", 0, NULL);
  char best = ',';
  double most = 0;
  for (const char *separator = "\t;,| "; *separator; separator++)
    {
      double score = judge (sample, *separator);
      best = score > most ? *separator : best;
      most = fmax (most, score);
    }

  g_autoptr (GbCells) cells = gb_cells_new (NULL);
  return split (text, best, cells, error) && gb_cells_finish (cells, warnings, error)
             ? g_steal_pointer (&cells)
             : NULL;
}

GbCells *
gb_delimited_split (const char *text, char separator, GError **error)
{
  g_autoptr (GbCells) cells = gb_cells_new (NULL);
  return split (text, separator, cells, error) ? g_steal_pointer (&cells) : NULL;
}
