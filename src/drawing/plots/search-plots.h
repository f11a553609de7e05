/* The pictures of an optimisation. */
#pragma once

#include "drawing/drawing.h"
#include "study/verdict.h"

/* The first objective of every feasible hull in the order tried, and the best so far, as in Matulja
 * and Dejhalla's figure 5. */
GbDrawing *gb_history_plot_new (const GbProblem *problem, const GbSearch *search, GbUnits units);

/* One objective against the other. `verdict`, which may be NULL, marks the hull that is picked. */
GbDrawing *gb_front_plot_new (const GbProblem *problem, const GbSearch *search,
                              const GbVerdict *verdict, GbUnits units);

/* Parent and winner over the speeds compared. */
GbDrawing *gb_gain_plot_new (const GbProblem *problem, const GbVerdict *verdict, GbUnits units);

/* The profile and sections of both hulls: of the bow alone, if nothing else differs. */
GbDrawing *gb_winner_drawing_new (const GbProblem *problem, const GbVerdict *verdict,
                                  GbUnits units);
