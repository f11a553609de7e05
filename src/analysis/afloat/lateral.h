/* The lateral plane: the whole vessel's silhouette under water. */
#pragma once

#include "analysis/analysis.h"

extern const GbAnalysis gb_analysis_lateral;
