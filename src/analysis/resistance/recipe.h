/* Which technique gives each component of the resistance: Hollister's (1996) menu. */
#pragma once

#include "analysis/resistance/savitsky.h"

typedef enum
{
  GB_METHOD_AUTO,
  GB_METHOD_HOLTROP82,
  GB_METHOD_HOLTROP84,
  GB_METHOD_DELFT,
  GB_METHOD_SAVITSKY,
  GB_METHOD_MERCIER,
  GB_METHOD_CUSTOM,
  GB_METHOD_WAVES,
  GB_N_METHODS,
} GbMethod;

typedef enum
{
  GB_VESSEL_AUTO,
  GB_VESSEL_SHIP,
  GB_VESSEL_YACHT,
  GB_VESSEL_FAST, /* with a wet transom, but too slender, round or large to plane */
  GB_VESSEL_PLANING,
  GB_VESSEL_TUG,
  GB_VESSEL_BARGE,
} GbVesselType;

typedef enum
{
  GB_FRICTION_ITTC57,
  GB_FRICTION_ATTC,
  GB_FRICTION_DELFT, /* ITTC-57 on 0.7 of the length */
} GbFrictionLine;

/* For the form factor, only the first three. */
typedef enum
{
  GB_TECHNIQUE_NONE,
  GB_TECHNIQUE_HOLTROP82,
  GB_TECHNIQUE_HOLTROP84,
  GB_TECHNIQUE_DELFT,
  GB_TECHNIQUE_MERCIER,
  GB_TECHNIQUE_WAVES, /* the flow solver */
} GbTechnique;

typedef enum
{
  GB_ALLOWANCE_NONE,
  GB_ALLOWANCE_HOLTROP,
  GB_ALLOWANCE_ATTC,
  GB_ALLOWANCE_ITTC,
} GbAllowance;

typedef struct
{
  int method; /* GbMethod */
  int vessel; /* GbVesselType */

  int friction;        /* GbFrictionLine */
  int form, residuary; /* GbTechnique */
  int correlation;     /* GbAllowance */
  gboolean bulb, transom;

  double form_factor, allowance; /* stand in for their techniques unless GB_UNSET */
  double stern_shape;
  double appendage_area, appendage_factor;
  gboolean interference, air;
  double air_drag;
  GbPlaningGear gear;
  double top_speed; /* of the curve; GB_UNSET for one that suits the speed */
} GbRecipe;

/* The first group chooses the method, and the rest hold numbers that enter it. */
extern const GbParamGroup *const gb_recipe_params[];

GbRecipe gb_recipe_read (const GbValues *values);

static inline gboolean
gb_recipe_needs_waves (const GbRecipe *recipe)
{
  return recipe->method == GB_METHOD_WAVES
         || (recipe->method == GB_METHOD_CUSTOM && recipe->residuary == GB_TECHNIQUE_WAVES);
}

/* The recipe with the techniques of `method`, which is its own or one that `auto` has chosen. */
GbRecipe gb_recipe_resolve (GbRecipe recipe, GbMethod method, const GbParticulars *particulars);

/* Its name in scripts, and its label. */
const GbChoice *gb_method_choice (GbMethod method);
const GbChoice *gb_vessel_choice (GbVesselType type);

/* There must be one of that name. */
const GbChoice *gb_method_named (const char *name);
