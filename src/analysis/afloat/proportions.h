/* The ratios and freeboards that designers quote. */
#pragma once

#include "analysis/analysis.h"

extern const GbAnalysis gb_analysis_proportions;
