#include "formats/import/sheet/notes.h"

#include "base/number.h"

#include <string.h>

#define MOST_FIGURES 3 /* a row with more is of the table itself */
#define MOST_ROWS 2000 /* of notes */

static GbLabel *
find_subject (GbNotes *notes, const char *text, GbTerms terms)
{
  if (terms & GB_TERM_SPACING)
    return terms & GB_TERM_WATERLINE ? &notes->waterline_spacing
           : terms & GB_TERM_BUTTOCK ? &notes->buttock_spacing
           : terms & GB_TERM_STATION ? &notes->station_spacing
                                     : NULL;

  /* In a note "LWL" is a length, though in a heading it is the load waterline. */
  g_autofree char *small = g_ascii_strdown (text, -1);
  if (terms & GB_TERM_DRAFT && !strstr (small, "lwl") && !(terms & GB_TERM_POSITION))
    return &notes->draft;
  if (terms & GB_TERM_LENGTH)
    return &notes->length;
  return terms & GB_TERM_BEAM && !(terms & GB_TERM_BREADTH) ? &notes->beam : NULL;
}

static void
read_clause (GbNotes *notes, const char *clause)
{
  GbLabel label = gb_label_read (clause);
  GbLabel *subject = find_subject (notes, clause, label.terms);
  notes->inside |= (label.terms & GB_TERM_INSIDE) != 0;
  notes->x_forward |= (label.terms & GB_TERM_FORWARDS) != 0;
  if (!gb_is_set (label.number) && !gb_is_set (notes->unit) && !subject)
    notes->unit = label.unit;
  if (!subject || gb_is_set (subject->number) || !gb_is_set (label.number))
    return;

  /* "1.00 = load waterline" explains a heading, and gives no size. */
  GbInputCell figure = { clause + strcspn (clause, "0123456789") };
  if (figure.text[strspn (figure.text, "0123456789., ")] == '=')
    return;
  gb_cell_read (&figure, '\0');
  *subject = figure.eighths ? figure.label : label;
  if (!gb_is_set (subject->number_unit))
    subject->number_unit = label.unit;
}

/* "Length 36 m / beam 6 m" is two clauses, whatever parts them: one ends where words follow its
 * figure and its unit, if another figure is still to come. */
static void
read_clauses (GbNotes *notes, char *text)
{
  gboolean named = FALSE;
  gboolean figured = FALSE;
  for (char *word = text; *word; word += strspn (word, " "))
    {
      gsize length = strcspn (word, " ");
      g_autofree char *own = g_strndup (word, length);
      GbLabel label = gb_label_read (own);
      gboolean worded = g_unichar_isalpha (g_utf8_get_char (own)) && !gb_is_set (label.unit);
      if (worded && named && figured && strpbrk (word, "0123456789"))
        {
          word[-1] = '\0';
          read_clause (notes, text);
          text = word;
          figured = FALSE;
        }
      named |= worded && !figured;
      figured |= gb_is_set (label.number);
      word += length;
    }
  read_clause (notes, text);
}

/* A row is read as running text, since a name, its figure and its unit may be in one cell or three.
 */
static void
read_row (GbNotes *notes, const GbCells *sheet, guint row)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean figured = FALSE;
  for (guint column = 0; column < sheet->n_columns && text->len < 1000; column++)
    {
      const GbInputCell *cell = gb_cells_at (sheet, row, column);
      if (cell->kind == GB_CELL_EMPTY)
        continue;
      gboolean is_unit = gb_is_set (cell->label.unit) && !cell->label.terms;
      if (figured && !is_unit)
        g_string_append_c (text, ';');
      g_string_append_printf (text, " %s", cell->text);
      figured = gb_is_set (cell->label.number) || (figured && is_unit);
    }

  g_string_replace (text, ", ", ";", 0);
  g_string_replace (text, ". ", ";", 0);
  g_auto (GStrv) clauses = g_strsplit (text->str, ";", 50);
  for (char **clause = clauses; *clause; clause++)
    read_clauses (notes, g_strstrip (*clause));
}

GbNotes
gb_notes_read (const GPtrArray *sheets)
{
  GbLabel none = { 0, GB_UNSET, GB_UNSET, GB_UNSET };
  GbNotes notes = { GB_UNSET, none, none, none, none, none, none };
  guint n_read = 0;
  for (guint i = 0; i < sheets->len; i++)
    {
      const GbCells *sheet = sheets->pdata[i];
      for (guint row = 0; row < sheet->n_rows && n_read < MOST_ROWS; row++)
        {
          guint figures = 0;
          guint texts = 0;
          for (guint column = 0; column < sheet->n_columns; column++)
            {
              const GbInputCell *cell = gb_cells_at (sheet, row, column);
              figures += gb_is_set (cell->label.number);
              texts += cell->kind == GB_CELL_TEXT;
              if (cell->label.terms & (GB_TERMS_AXIS | GB_TERM_POSITION) && !gb_is_set (notes.unit)
                  && !gb_is_set (cell->label.number))
                notes.unit = cell->label.unit;
            }
          if (texts > 0 && figures <= MOST_FIGURES && figures <= texts + 1)
            {
              read_row (&notes, sheet, row);
              n_read++;
            }
        }
    }
  return notes;
}
