/* The words that words.c looks for. */
#pragma once

#include "formats/import/sheet/words.h"

/* Words are in small letters, without accents or full stops, and are parted by "|". One that ends
 * in "*" may go on. Those in Chinese, Japanese and Korean are found anywhere. */
typedef struct
{
  GbTerms terms;
  const char *words;
} GbMeaning;

typedef struct
{
  double length; /* m */
  const char *words;
} GbUnitName;

/* Each ends with NULL words. */
extern const GbMeaning gb_meanings[];
extern const GbUnitName gb_unit_names[];

/* Phrases that name a datum, and so do not name the line that they mention. */
extern const char gb_datum_phrases[];
