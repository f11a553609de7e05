/* The edit that reshapes a forebody under its waterline by twelve variables. */
#pragma once

#include "variation/edit.h"

/* The twelve lead this group. */
#define GB_BULB_VARIABLES 12
extern const GbParamGroup gb_bulb_params;
