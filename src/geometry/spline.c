#include "geometry/spline.h"

#include <string.h>

/* value = c[0] + c[1] t + c[2] t² + c[3] t³, with t counted from `start`. */
typedef struct
{
  double start, width;
  double c[4];
} Piece;

GbSpline *
gb_spline_new (const GbKnot *knots, guint n_knots)
{
  g_assert (n_knots >= 2);
  GbSpline *spline = g_malloc0 (sizeof (GbSpline) + n_knots * sizeof (GbKnot));
  spline->n_knots = n_knots;
  if (knots)
    memcpy (spline->knots, knots, n_knots * sizeof (GbKnot));
  return spline;
}

GbSpline *
gb_spline_new_batten (const double *x, const double *y, guint n, double first_slope,
                      double last_slope)
{
  GbSpline *spline = gb_spline_new (NULL, n);
  GbKnot *knots = spline->knots;
  g_autofree double *upper = g_new (double, n);

  /* Equal curvature on both sides of each knot is a tridiagonal system in the slopes. */
  for (guint i = 0; i < n; i++)
    {
      double given = i == 0 ? first_slope : i == n - 1 ? last_slope : GB_UNSET;
      knots[i] = (GbKnot){ x[i], y[i], given };
      upper[i] = 0;
      if (gb_is_set (given))
        continue;

      double behind = i > 0 ? 1 / (x[i] - x[i - 1]) : 0;
      double ahead = i < n - 1 ? 1 / (x[i + 1] - x[i]) : 0;
      double pivot = 2 * (behind + ahead);
      double right = i < n - 1 ? 3 * (y[i + 1] - y[i]) * ahead * ahead : 0;
      if (i > 0)
        {
          pivot -= behind * upper[i - 1];
          right += behind * (3 * (y[i] - y[i - 1]) * behind - knots[i - 1].slope);
        }
      upper[i] = ahead / pivot;
      knots[i].slope = right / pivot;
    }
  for (guint i = n - 1; i-- > 0;)
    knots[i].slope -= upper[i] * knots[i + 1].slope;
  return spline;
}

GbSpline *
gb_spline_new_monotone (const double *x, const double *y, guint n)
{
  GbSpline *spline = gb_spline_new_batten (x, y, n, GB_UNSET, GB_UNSET);
  for (guint i = 0; i < n; i++)
    {
      guint a = i > 0 ? i - 1 : 0;
      guint b = i < n - 1 ? i : n - 2;
      double behind = (y[a + 1] - y[a]) / (x[a + 1] - x[a]);
      double ahead = (y[b + 1] - y[b]) / (x[b + 1] - x[b]);
      double *slope = &spline->knots[i].slope;

      if (behind * ahead <= 0 || *slope * ahead <= 0)
        *slope = 0;
      else
        *slope = copysign (fmin (fabs (*slope), 3 * fmin (fabs (behind), fabs (ahead))), ahead);
    }
  return spline;
}

void
gb_spline_free (GbSpline *spline)
{
  g_free (spline);
}

static inline Piece
piece_at (const GbSpline *spline, guint index)
{
  const GbKnot *a = &spline->knots[index];
  const GbKnot *b = a + 1;
  double h = b->x - a->x;
  double chord = (b->value - a->value) / h;
  return (Piece){ a->x,
                  h,
                  { a->value, a->slope, (3 * chord - 2 * a->slope - b->slope) / h,
                    (a->slope + b->slope - 2 * chord) / (h * h) } };
}

static inline Piece
piece_over (const GbSpline *spline, double x)
{
  guint lo = 0;
  guint hi = spline->n_knots - 1;
  while (hi - lo > 1)
    {
      guint middle = (lo + hi) / 2;
      if (x < spline->knots[middle].x)
        hi = middle;
      else
        lo = middle;
    }
  return piece_at (spline, lo);
}

static double
piece_value (const Piece *p, double t)
{
  return p->c[0] + t * (p->c[1] + t * (p->c[2] + t * p->c[3]));
}

static double
piece_area (const Piece *p)
{
  double h = p->width;
  return h * (p->c[0] + h * (p->c[1] / 2 + h * (p->c[2] / 3 + h * p->c[3] / 4)));
}

double
gb_spline_value (const GbSpline *spline, double x)
{
  const GbKnot *last = &spline->knots[spline->n_knots - 1];
  Piece p = piece_over (spline, x);
  return x == last->x ? last->value : piece_value (&p, x - p.start);
}

double
gb_spline_slope (const GbSpline *spline, double x)
{
  Piece p = piece_over (spline, x);
  double t = x - p.start;
  return p.c[1] + t * (2 * p.c[2] + t * 3 * p.c[3]);
}

double
gb_spline_bend (const GbSpline *spline, double x)
{
  Piece p = piece_over (spline, x);
  return 2 * p.c[2] + 6 * p.c[3] * (x - p.start);
}

double
gb_spline_area (const GbSpline *spline)
{
  double area = 0;
  for (guint i = 0; i + 1 < spline->n_knots; i++)
    {
      Piece p = piece_at (spline, i);
      area += piece_area (&p);
    }
  return area;
}

double
gb_spline_moment (const GbSpline *spline)
{
  double moment = 0;
  for (guint i = 0; i + 1 < spline->n_knots; i++)
    {
      Piece p = piece_at (spline, i);
      double h = p.width;
      moment += p.start * piece_area (&p)
                + h * h * (p.c[0] / 2 + h * (p.c[1] / 3 + h * (p.c[2] / 4 + h * p.c[3] / 5)));
    }
  return moment;
}

void
gb_spline_bounds (const GbSpline *spline, double *least, double *greatest)
{
  *least = *greatest = spline->knots[spline->n_knots - 1].value;
  for (guint i = 0; i + 1 < spline->n_knots; i++)
    {
      /* The roots of the slope, in the form that stays exact as the cubic term vanishes. Those that
       * are complex or infinite fail the test of range. */
      Piece p = piece_at (spline, i);
      double q = -(p.c[2] + copysign (sqrt (p.c[2] * p.c[2] - 3 * p.c[3] * p.c[1]), p.c[2]));
      const double places[] = { 0, q / (3 * p.c[3]), p.c[1] / q };

      for (guint k = 0; k < G_N_ELEMENTS (places); k++)
        if (places[k] >= 0 && places[k] < p.width)
          {
            *least = fmin (*least, piece_value (&p, places[k]));
            *greatest = fmax (*greatest, piece_value (&p, places[k]));
          }
    }
}
