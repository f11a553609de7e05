#include "families/yacht/yacht.h"

#include "base/i18n.h"
#include "families/size.h"

#define FIELD(field) .name = #field, .offset = GB_YACHT (field)

/* clang-format off */
static const GbParam sheer_params[] = {
  { FIELD (sheer.aft), .label = N_ ("Sheer height aft"),
    .help = N_ ("Of the deck’s edge at the transom, above the baseline (Daft)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 200, .scale = GB_UP },
  { FIELD (sheer.middle), .label = N_ ("Sheer height amidships"),
    .help = N_ ("Of the sheer’s middle point, above the baseline (Dmid)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 200, .scale = GB_UP },
  { FIELD (sheer.forward), .label = N_ ("Stem head height"),
    .help = N_ ("Of the sheer at the stem, above the baseline (Dfwr)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 200, .scale = GB_UP },
  { FIELD (sheer.middle_position), .label = N_ ("Sheer’s middle point"),
    .help = N_ ("Forward of the deck’s aft end (Xs)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
};

static const GbParam deck_params[] = {
  { FIELD (deck.length), .label = N_ ("Deck length"),
    .help = N_ ("From the top of the transom to the stem head (Ld)"),
    .quantity = GB_LENGTH, .min = 0.05, .max = 1000, .scale = GB_ALONG },
  { FIELD (deck.half_beam), .label = N_ ("Deck half-beam"),
    .help = N_ ("The deck’s greatest half-breadth (Bmax)"),
    .quantity = GB_LENGTH, .min = 0.005, .max = 100, .scale = GB_ACROSS },
  { FIELD (deck.beam_position), .label = N_ ("Deck’s widest point"),
    .help = N_ ("Forward of the deck’s aft end (XBmax)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (deck.entrance), .label = N_ ("Deck entrance"),
    .help = N_ ("Between the deck’s edge and the centreline, at the stem (De)"),
    .quantity = GB_ANGLE, .min = 0.1, .max = 88, .scale = GB_Y_PER_X },
  { FIELD (deck.run), .label = N_ ("Deck run"),
    .help = N_ ("Between the deck’s edge and the centreline, at the transom (90° − Dr)"),
    .quantity = GB_ANGLE, .min = 0, .max = 88, .scale = GB_Y_PER_X },
  { FIELD (deck.camber), .label = N_ ("Deck camber"),
    .help = N_ ("Height of the deck’s crown above its edge, amidships"),
    .quantity = GB_LENGTH, .min = 0, .max = 20, .scale = GB_UP },
};

static const GbParam transom_params[] = {
  { FIELD (transom.half_beam), .label = N_ ("Transom half-beam"),
    .help = N_ ("At the deck (Th)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 100, .scale = GB_ACROSS },
  { FIELD (transom.height), .label = N_ ("Transom foot height"),
    .help = N_ ("Of the keel at the transom, above the baseline (Tv)"),
    .quantity = GB_LENGTH, .min = 0, .max = 200, .scale = GB_UP },
  { FIELD (transom.reach), .label = N_ ("Transom reach"),
    .help = N_ ("Of its foot abaft its top; negative rakes it the other way (Tl)"),
    .quantity = GB_LENGTH, .min = -300, .max = 300, .scale = GB_ALONG },
  { FIELD (transom.round), .label = N_ ("Transom round"),
    .help = N_ ("Of its corners forward of its middle, at the deck (Tb of the motor boats)"),
    .quantity = GB_LENGTH, .min = 0, .max = 100, .scale = GB_ALONG },
  { FIELD (transom.deadrise), .label = N_ ("Transom deadrise"),
    .help = N_ ("Of its edge at the keel, from the horizontal, seen from astern (Tb, Td or Tp)"),
    .quantity = GB_ANGLE, .min = 0, .max = 85, .scale = GB_Z_PER_Y },
  { FIELD (transom.flare), .label = N_ ("Transom flare"),
    .help = N_ ("Of its edge at the deck, from the vertical, seen from astern (Td or Tu)"),
    .quantity = GB_ANGLE, .min = -70, .max = 85, .scale = GB_Y_PER_Z },
  { FIELD (transom.fullness), .label = N_ ("Transom fullness"),
    .help = N_ ("How far its edge stands from the chord towards the corner of its end tangents; "
                "unset, the fairest"),
    .quantity = GB_RATIO, .min = 0.1, .max = 0.9 },
};

static const GbParam stem_params[] = {
  { FIELD (stem.rake), .label = N_ ("Stem rake"),
    .help = N_ ("At the stem head, from the vertical (Bu)"),
    .quantity = GB_ANGLE, .min = 0, .max = 88, .scale = GB_X_PER_Z },
  { FIELD (stem.foot_rake), .label = N_ ("Stem rake at its foot"),
    .help = N_ ("From the vertical; unset, the stem is one even curve (90° − Bd)"),
    .quantity = GB_ANGLE, .min = 0, .max = 88, .scale = GB_X_PER_Z },
  { FIELD (stem.foot_setback), .label = N_ ("Stem foot setback"),
    .help = N_ ("Of the point where the stem meets the forefoot, abaft the stem head (Bl)"),
    .quantity = GB_LENGTH, .min = 0, .max = 500, .scale = GB_ALONG },
  { FIELD (stem.foot_height), .label = N_ ("Stem foot height"),
    .help = N_ ("Of the point where the stem meets the forefoot, above the baseline (Bv)"),
    .quantity = GB_LENGTH, .min = 0.0005, .max = 200, .scale = GB_UP },
  { FIELD (stem.knuckle), .label = N_ ("Knuckle at the stem foot"),
    .help = N_ ("By how much the forefoot there rakes more than the stem; zero is fair (from Kb, "
                "Pb or Ks)"),
    .quantity = GB_ANGLE, .min = 0, .max = 45 },
  { FIELD (forefoot.setback), .label = N_ ("Forefoot setback"),
    .help = N_ ("Of the point where the forefoot leaves the keel, abaft the stem head (Pl)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 500, .scale = GB_ALONG },
  { FIELD (forefoot.height), .label = N_ ("Forefoot height"),
    .help = N_ ("Of the point where the forefoot leaves the keel, above the baseline (Pv)"),
    .quantity = GB_LENGTH, .min = 0, .max = 200, .scale = GB_UP },
  { FIELD (forefoot.rise), .label = N_ ("Rise at the forefoot"),
    .help = N_ ("Of the profile where the forefoot starts, from the horizontal (Pa, or Ksf)"),
    .quantity = GB_ANGLE, .min = 0, .max = 70, .scale = GB_Z_PER_X },
  { FIELD (forefoot.knuckle), .label = N_ ("Knuckle at the forefoot"),
    .help = N_ ("By how much the forefoot starts steeper than the keel ends; zero is fair (Pf − "
                "Pa)"),
    .quantity = GB_ANGLE, .min = -10, .max = 45 },
};

static const GbParam keel_params[] = {
  { FIELD (keel.deepest), .label = N_ ("Keel’s deepest point"),
    .help = N_ ("Forward of the deck’s aft end (Xt)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (keel.run_start), .label = N_ ("Start of the straight keel"),
    .help = N_ ("Forward of the deck’s aft end; it runs on to the forefoot (Xl)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (keel.run_height), .label = N_ ("Height of the straight keel"),
    .help = N_ ("At its aft end, above the baseline (Zl)"),
    .quantity = GB_LENGTH, .min = 0, .max = 200, .scale = GB_UP },
  { FIELD (keel.run_end), .label = N_ ("End of the keel’s run"),
    .help = N_ ("Forward of the deck’s aft end; the keel is on the baseline there (Ll)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (keel.run_angle), .label = N_ ("Keel angle at the end of the run"),
    .help = N_ ("Rising aft, from the horizontal; unset, the run is one even curve (Kab)"),
    .quantity = GB_ANGLE, .min = -30, .max = 45, .scale = GB_Z_PER_X },
  { FIELD (keel.rise_transom), .label = N_ ("Keel rise at the transom"),
    .help = N_ ("Rising aft, from the horizontal; unset, the fairest (90° − Kt)"),
    .quantity = GB_ANGLE, .min = -30, .max = 75, .scale = GB_Z_PER_X },
  { FIELD (keel.rise_aft), .label = N_ ("Keel rise aft"),
    .help = N_ ("A fifth of the way to the transom from the deepest or straight part; unset, the "
                "fairest (Kla, Ksa)"),
    .quantity = GB_ANGLE, .min = 0, .max = 45, .scale = GB_Z_PER_X },
  { FIELD (keel.rise_forward), .label = N_ ("Keel rise forward"),
    .help = N_ ("A fifth of the way along the keel’s forward curve; unset, the fairest (Klf, Kfb)"),
    .quantity = GB_ANGLE, .min = 0, .max = 45, .scale = GB_Z_PER_X },
};

static const GbParam waterline_params[] = {
  { FIELD (waterline.draft), .label = N_ ("Design draught"),
    .help = N_ ("Height of the design waterline above the baseline (T)"),
    .quantity = GB_LENGTH, .min = 0.0005, .max = 200, .scale = GB_UP },
  { FIELD (waterline.half_beam), .label = N_ ("Waterline half-beam"),
    .help = N_ ("The design waterline’s greatest half-breadth (Bwl)"),
    .quantity = GB_LENGTH, .min = 0.002, .max = 100, .scale = GB_ACROSS },
  { FIELD (waterline.beam_position), .label = N_ ("Waterline’s widest point"),
    .help = N_ ("Forward of the deck’s aft end (XBwl)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (waterline.entrance), .label = N_ ("Half angle of entrance"),
    .help = N_ ("Between the waterline and the centreline, at the stem (Ewl)"),
    .quantity = GB_ANGLE, .min = 0.1, .max = 85, .scale = GB_Y_PER_X },
  { FIELD (waterline.run), .label = N_ ("Waterline run"),
    .help = N_ ("Between the waterline and the centreline, at its aft end; unset, the fairest "
                "(Rwl)"),
    .quantity = GB_ANGLE, .min = 0, .max = 90, .scale = GB_Y_PER_X },
  { FIELD (waterline.cwp), .label = N_ ("Waterplane coefficient"),
    .help = N_ ("The waterplane’s share of the rectangle round it; unset, the fairest (Cw)"),
    .quantity = GB_RATIO, .min = 0.4, .max = 0.95, .follows = "cwp" },
};

static const GbParam chine_params[] = {
  { FIELD (chine.half_beam), .label = N_ ("Chine half-beam"),
    .help = N_ ("The chine’s greatest half-breadth (Bc)"),
    .quantity = GB_LENGTH, .min = 0.002, .max = 100, .scale = GB_ACROSS },
  { FIELD (chine.beam_position), .label = N_ ("Chine’s widest point"),
    .help = N_ ("Forward of the deck’s aft end (XBc)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (chine.transom_half_beam), .label = N_ ("Chine half-beam at the transom"),
    .help = N_ ("From the centreplane (To)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 100, .scale = GB_ACROSS },
  { FIELD (chine.entrance), .label = N_ ("Chine entrance"),
    .help = N_ ("Between the chine and the centreline, in plan, at the stem (Ct)"),
    .quantity = GB_ANGLE, .min = 0.1, .max = 88, .scale = GB_Y_PER_X },
  { FIELD (chine.run), .label = N_ ("Chine run"),
    .help = N_ ("Between the chine and the centreline, in plan, at the transom (90° − Cbb)"),
    .quantity = GB_ANGLE, .min = 0, .max = 80, .scale = GB_Y_PER_X },
  { FIELD (chine.height_aft), .label = N_ ("Chine height at the transom"),
    .help = N_ ("Above the baseline (Za)"),
    .quantity = GB_LENGTH, .min = 0.0005, .max = 200, .scale = GB_UP },
  { FIELD (chine.height), .label = N_ ("Chine height at the section"),
    .help = N_ ("Above the baseline, at the master section (Zs)"),
    .quantity = GB_LENGTH, .min = 0.0005, .max = 200, .scale = GB_UP },
  { FIELD (chine.height_forward), .label = N_ ("Chine height at the stem"),
    .help = N_ ("Above the baseline (Zb)"),
    .quantity = GB_LENGTH, .min = 0.0005, .max = 200, .scale = GB_UP },
  { FIELD (chine.area), .label = N_ ("Plan area within the chine"),
    .help = N_ ("Both sides, from the chine’s aft end; unset, the fairest (Pérez-Arribas’ 2·Ac)"),
    .quantity = GB_AREA, .min = 1e-05, .max = 200000, .scale = { 1, 1, 0 },
    .follows = "chine_area" },
  { FIELD (chine.centroid), .label = N_ ("Centroid of the chine’s plan"),
    .help = N_ ("Its x, from the hull’s aftmost point; unset, the fairest (Pérez-Arribas’ Xc)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG,
    .follows = "chine_centroid" },
};

static const GbParam detail_params[] = {
  { FIELD (chine.flat), .label = N_ ("Chine flat"),
    .help = N_ ("Its width where the chine is widest, tapering with the chine; zero for none (Sl)"),
    .quantity = GB_LENGTH, .min = 0, .max = 20, .scale = GB_ACROSS },
  { FIELD (chine.flat_angle), .label = N_ ("Chine flat’s down-angle"),
    .help = N_ ("Below the horizontal, outboard; a few degrees make it a spray rail"),
    .quantity = GB_ANGLE, .min = -30, .max = 70, .scale = GB_Z_PER_Y },
  { FIELD (chine.fade), .label = N_ ("Chine fades out"),
    .help = N_ ("How far abaft the stem head the chine has melted into the surface; unset, it "
                "never does"),
    .quantity = GB_LENGTH, .min = 0, .max = 500, .scale = GB_ALONG },
  { FIELD (upper_chine.knuckle), .label = N_ ("Second chine’s knuckle"),
    .help = N_ ("How far it stands out from the topside where the deck is widest; zero for no "
                "second chine"),
    .quantity = GB_LENGTH, .min = 0, .max = 20, .scale = GB_ACROSS },
  { FIELD (upper_chine.aft), .label = N_ ("Second chine’s height aft"),
    .help = N_ ("As a share of the way from the chine to the sheer, at the transom"),
    .quantity = GB_RATIO, .min = 0.1, .max = 0.9 },
  { FIELD (upper_chine.forward), .label = N_ ("Second chine’s height forward"),
    .help = N_ ("As a share of the way from the chine to the sheer, at the stem"),
    .quantity = GB_RATIO, .min = 0.1, .max = 0.9 },
};

static const GbParam section_params[] = {
  { FIELD (section.position), .label = N_ ("Master section"),
    .help = N_ ("The station that the angles below shape, forward of the deck’s aft end (XC)"),
    .quantity = GB_LENGTH, .min = 0.001, .max = 1000, .scale = GB_ALONG },
  { FIELD (section.deadrise), .label = N_ ("Section deadrise"),
    .help = N_ ("At the keel, from the horizontal (Ck, Mk)"),
    .quantity = GB_ANGLE, .min = 0, .max = 85, .scale = GB_Z_PER_Y },
  { FIELD (section.chine_deadrise), .label = N_ ("Deadrise below the chine"),
    .help = N_ ("From the horizontal; more than at the keel makes the bottom convex (90° − Mwd)"),
    .quantity = GB_ANGLE, .min = -45, .max = 88, .scale = GB_Z_PER_Y },
  { FIELD (section.chine_flare), .label = N_ ("Flare above the chine"),
    .help = N_ ("From the vertical; more than at the deck makes the topside convex (Mwu)"),
    .quantity = GB_ANGLE, .min = -70, .max = 88, .scale = GB_Y_PER_Z },
  { FIELD (section.flare), .label = N_ ("Section flare"),
    .help = N_ ("At the deck, from the vertical; negative is tumblehome (Cu, MD)"),
    .quantity = GB_ANGLE, .min = -70, .max = 85, .scale = GB_Y_PER_Z },
  { FIELD (section.fullness), .label = N_ ("Section fullness"),
    .help = N_ ("More fills out the bottom and straightens the topside, about the same waterline"),
    .quantity = GB_RATIO, .min = 0.05, .max = 0.95 },
  { FIELD (section.bottom_fullness), .label = N_ ("Bottom fullness"),
    .help = N_ ("How far the bottom stands from its chord towards the corner of its end tangents"),
    .quantity = GB_RATIO, .min = 0.2, .max = 0.75 },
  { FIELD (section.topside_fullness), .label = N_ ("Topside fullness"),
    .help = N_ ("How far the topside stands from its chord towards the corner of its end tangents"),
    .quantity = GB_RATIO, .min = 0.2, .max = 0.75 },
  { FIELD (bow.fullness), .label = N_ ("Bow fullness"),
    .help = N_ ("From V sections forward (low) to U sections (high), about the same waterline"),
    .quantity = GB_RATIO, .min = 0.1, .max = 1 },
  { FIELD (bow.bottom_round), .label = N_ ("Bottom round forward"),
    .help = N_ ("Its bulge at the bow, downwards, as a share of its breadth; negative is hollow"),
    .scale = GB_Z_PER_Y, .quantity = GB_RATIO, .min = -10, .max = 10 },
  { FIELD (bow.topside_round), .label = N_ ("Topside round forward"),
    .help = N_ ("Its bulge at the bow as a share of the deck’s half-breadth; negative is hollow "
                "flare"),
    .quantity = GB_RATIO, .min = -0.25, .max = 0.25 },
};
/* clang-format on */

static const GbParamGroup groups[] = {
  { .label = N_ ("Sheer"), GB_PARAMS (sheer_params) },
  { .label = N_ ("Deck"), GB_PARAMS (deck_params) },
  { .label = N_ ("Transom"), GB_PARAMS (transom_params) },
  { .label = N_ ("Stem and forefoot"), GB_PARAMS (stem_params) },
  { .label = N_ ("Keel"), GB_PARAMS (keel_params) },
  { .label = N_ ("Waterline"), GB_PARAMS (waterline_params) },
  { .label = N_ ("Chine"), GB_PARAMS (chine_params) },
  { .label = N_ ("Chine details"), GB_PARAMS (detail_params) },
  { .label = N_ ("Sections"), GB_PARAMS (section_params) },
};

static const GbYachtSlider *
find_slider (const GbYachtKind *kind, size_t offset)
{
  for (guint i = 0; i < kind->n_sliders; i++)
    if (kind->sliders[i].offset == offset)
      return &kind->sliders[i];
  return NULL;
}

void
gb_yacht_describe (const GbYachtKind *kind, GbSchema *schema)
{
  gb_size_describe (schema, kind->size);
  for (guint g = 0; g < G_N_ELEMENTS (groups); g++)
    {
      g_autofree GbParam *params = g_new (GbParam, groups[g].n_params);
      GbParamGroup group = { .label = groups[g].label, .params = params };
      for (guint i = 0; i < groups[g].n_params; i++)
        {
          const GbYachtSlider *slider = find_slider (kind, groups[g].params[i].offset);
          if (!slider)
            continue;
          GbParam *param = &params[group.n_params++];
          *param = groups[g].params[i];
          param->optional = !gb_is_set (slider->fallback);
          param->fallback = param->optional ? 0 : slider->fallback;
          param->lo = slider->lo;
          param->hi = slider->hi;
        }
      if (group.n_params > 0)
        gb_schema_add_copy (schema, &group);
    }
}

GbYacht
gb_yacht_read (const GbYachtKind *kind, const GbValues *values)
{
  GbYacht yacht = { 0 };
  for (guint g = 0; g < G_N_ELEMENTS (groups); g++)
    for (guint i = 0; i < groups[g].n_params; i++)
      {
        const GbParam *param = &groups[g].params[i];
        const GbYachtSlider *slider = find_slider (kind, param->offset);
        double value = gb_values_get (values, param->name).number;
        if (!gb_is_set (value) && slider)
          value = slider->fallback;
        G_STRUCT_MEMBER (double, &yacht, param->offset) = value;
      }
  return yacht;
}
