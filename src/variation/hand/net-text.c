/* A net is kept as parameters, so that scripts can read and write it. */

#include "base/error.h"
#include "base/i18n.h"
#include "variation/hand/net.h"

#define PER_SHARE 1000 /* moves are written in thousandths */

typedef struct
{
  const char *knots[2], *moves, *locked;
} Texts;

/* clang-format off */
static const GbParam amount_params[] = {
  { .name = "net.amount", .label = N_("Amount"), .quantity = GB_RATIO,
    .help = N_("Multiplies all the moves of the net’s points"),
    .offset = offsetof (GbNet, amount), .fallback = 1, .min = -10, .max = 10, .lo = -1, .hi = 2 },
};

static const GbParam point_params[] = {
  { .name = "net.columns", .label = N_("Column knots"), .quantity = GB_TEXT,
    .help = N_("Rising shares of the length, between 0 and 1; there are four more columns than these"),
    .offset = offsetof (Texts, knots[0]), .fallback_text = "0.15 0.325 0.5 0.675 0.85" },
  { .name = "net.rows", .label = N_("Row knots"), .quantity = GB_TEXT,
    .help = N_("Rising shares of the girth from the keel, between 0 and 1; there are four more rows than these"),
    .offset = offsetof (Texts, knots[1]), .fallback_text = "0.35 0.65" },
  { .name = "net.moves", .label = N_("Moves"), .quantity = GB_TEXT,
    .help = N_("Fives of numbers: column and row from 1, then forward, outboard and up in thousandths of the length, beam and depth"),
    .offset = offsetof (Texts, moves) },
  { .name = "net.locked", .label = N_("Locked points"), .quantity = GB_TEXT,
    .help = N_("Pairs of column and row, which the window will not move"),
    .offset = offsetof (Texts, locked) },
};
/* clang-format on */

const GbParamGroup gb_net_amount_params = { .label = N_ ("Net"), GB_PARAMS (amount_params) };
const GbParamGroup gb_net_point_params = { .label = N_ ("Points of a net"),
                                           .page = "",
                                           GB_PARAMS (point_params) };

/* Parted by spaces or semicolons; NULL unless they are all numbers, and a multiple of `group`. */
static GArray *
read_numbers (const char *text, guint group)
{
  g_auto (GStrv) words = g_strsplit_set (text, " ;", -1);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));
  for (char **word = words; *word; word++)
    {
      double number;
      if (!**word)
        continue;
      if (!gb_number_parse (*word, &number))
        return NULL;
      g_array_append_val (numbers, number);
    }
  return numbers->len % group ? NULL : g_steal_pointer (&numbers);
}

static gboolean
read_knots (GbNet *net, guint direction, const char *text, GError **error)
{
  g_autoptr (GArray) numbers = read_numbers (text, 1);
  double *knots = net->knots[direction];
  gboolean sound = numbers && numbers->len + 4 <= GB_NET_MOST;
  for (guint i = 0; sound && i <= numbers->len; i++)
    {
      knots[i + 1] = i < numbers->len ? g_array_index (numbers, double, i) : 1;
      sound = knots[i + 1] > knots[i] + 1e-4;
    }
  if (!sound)
    return gb_blame (error, GB_ERROR_VALUE, point_params[direction].name,
                     _ ("Give up to %d rising numbers between 0 and 1, with spaces between them"),
                     GB_NET_MOST - 4);
  net->n[direction] = numbers->len + 4;
  return TRUE;
}

static gboolean
read_points (GbNet *net, const char *text, gboolean locks, GError **error)
{
  const char *name = locks ? "net.locked" : "net.moves";
  guint width = locks ? 2 : 5;
  g_autoptr (GArray) numbers = read_numbers (text, width);
  if (!numbers)
    return gb_blame (error, GB_ERROR_VALUE, name,
                     _ ("Give %u numbers for each point, with spaces between them"), width);

  for (guint first = 0; first < numbers->len; first += width)
    {
      const double *at = &g_array_index (numbers, double, first);
      for (guint k = 0; k < 2; k++)
        if (at[k] < 1 || at[k] > net->n[k] || at[k] != floor (at[k]))
          return gb_blame (error, GB_ERROR_VALUE, name,
                           _ ("The net has no point %g %g: it has %u columns and %u rows"), at[0],
                           at[1], net->n[0], net->n[1]);
      if (!locks && fmax (fabs (at[2]), fmax (fabs (at[3]), fabs (at[4]))) > 10 * PER_SHARE)
        return gb_blame (error, GB_ERROR_VALUE, name,
                         _ ("A point moves by more than ten times the hull’s size"));

      guint i = (guint) at[0] - 1;
      guint j = (guint) at[1] - 1;
      if (locks)
        net->locked[i][j] = TRUE;
      else
        net->moves[i][j] = gb_vec3_scale (gb_vec3 (at[2], at[3], at[4]), 1.0 / PER_SHARE);
    }
  return TRUE;
}

GbNet *
gb_net_new (const GbValues *values, GError **error)
{
  g_autofree GbNet *net = g_new0 (GbNet, 1);
  Texts texts;
  gb_params_read (&gb_net_amount_params, values, net);
  gb_params_read (&gb_net_point_params, values, &texts);
  gboolean sound = read_knots (net, 0, texts.knots[0], error)
                   && read_knots (net, 1, texts.knots[1], error)
                   && read_points (net, texts.moves, FALSE, error)
                   && read_points (net, texts.locked, TRUE, error);
  return sound ? g_steal_pointer (&net) : NULL;
}

static void
append_number (GString *text, double value)
{
  g_string_append_printf (text, text->len ? " %s" : "%s",
                          gb_number_exact (round (value * 1e6) / 1e6 + 0.0).text);
}

void
gb_net_write (const GbNet *net, GbValues *values)
{
  for (guint k = 0; k < 2; k++)
    {
      g_autoptr (GString) knots = g_string_new (NULL);
      for (guint i = 1; i + 3 < net->n[k]; i++)
        append_number (knots, net->knots[k][i]);
      gb_values_set (values, point_params[k].name, GB_WORD (knots->str));
    }

  g_autoptr (GString) moves = g_string_new (NULL);
  g_autoptr (GString) locked = g_string_new (NULL);
  for (guint i = 0; i < net->n[0]; i++)
    for (guint j = 0; j < net->n[1]; j++)
      {
        GbVec3 move = gb_vec3_scale (net->moves[i][j], PER_SHARE);
        if (net->locked[i][j])
          g_string_append_printf (locked, "%s%u %u", locked->len ? "; " : "", i + 1, j + 1);
        if (gb_vec3_length (move) < 1e-6)
          continue;
        g_string_append_printf (moves, "%s%u %u", moves->len ? "; " : "", i + 1, j + 1);
        append_number (moves, move.x);
        append_number (moves, move.y);
        append_number (moves, move.z);
      }
  gb_values_set (values, "net.moves", GB_WORD (moves->str));
  gb_values_set (values, "net.locked", GB_WORD (locked->str));
}
