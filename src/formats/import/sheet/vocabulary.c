/* English, Portuguese, Spanish, French, Italian, German, Dutch, the Scandinavian languages, Polish,
 * Turkish, Indonesian, Russian, Chinese, Japanese and Korean. */

#include "formats/import/sheet/vocabulary.h"

#include "base/units.h"

const GbMeaning gb_meanings[] = {
  { GB_TERM_STATION,
    "station*|sta|stn|st|stat|section*|sec|frame*|fr|ord|ordinate*|mould*|mold*|baliza*|estac*|"
    "secao|secc*|cuaderna*|caverna*|couple*|ordinat*|sezion*|spant*|spt|wreg*|posta*|gading|"
    "шпангоут*|шп|站|肋位|オーディネート|ステーション|스테이션" },
  { GB_TERM_POSITION,
    "x|xpos|pos|position*|posic*|posizion*|dist|distan*|location|length*|longitudinal|from ap|from "
    "fp|from bow|from stem|from transom|abscis*|abstand|afstand|абсцисс*|位置|距|纵坐标" },
  { GB_TERM_BREADTH,
    "y|hb|half b*|halfb*|half width*|halfwidth*|breadth*|width*|out|meia*|semi boca*|semiboca*|"
    "semimanga*|semi manga*|mangas|demi larg*|largeur*|semilarg*|breite*|halbbreite*|breedte*|"
    "bredd*|halvbredd*|szerokos*|genisli*|lebar|полуширот*|半宽|半寬|半幅|반폭" },
  { GB_TERM_HEIGHT,
    "z|ht|hts|height*|elevation*|up|altura*|cota|cotas|hauteur*|altezz*|hohe*|hoehe*|hoogte*|hojd*|"
    "høyde*|højde*|wysokos*|yuksekli*|tinggi|высот*|高度|高さ|높이" },
  { GB_TERM_BELOW, "below|abaixo|bajo|sous|unter|onder" },
  { GB_TERM_WATERLINE,
    "wl|wls|waterline*|water line*|waterplane*|lwl|dwl|cwl|kwl|la|linhas d agua|"
    "linha d agua|linha de agua|linhas de agua|linea de agua|lineas de agua|ligne d eau|lignes d "
    "eau|linea d acqua|linee d acqua|wasserlinie*|waterlijn*|vl|vattenlinje*|vannlinje*|vandlinje*|"
    "konstruktionswasserlinie|constructiewaterlijn|lastlijn|flottaison|flotacion|flutuacao|"
    "galleggiamento|kvl|klw|гвл|"
    "wodnic*|su hatt*|garis air|вл|квл|ватерлин*|水线|水線|수선" },
  { GB_TERM_DRAFT,
    "draft|draught|dwl|lwl|cwl|kwl|design waterline|load waterline|calado|tirant|"
    "konstruktionswasserlinie|constructiewaterlijn|lastlijn|flottaison|flotacion|flutuacao|"
    "galleggiamento|kvl|klw|гвл|设计水线|設計水線|满载水线|計画水線|만재흘수선|immersione|tiefgang|"
    "diepgang|djupgaende|zanurzenie|sarat|осадка|квл|吃水|喫水|흘수" },
  { GB_TERM_BUTTOCK,
    "butt|butts|buttock*|btk|but|bt|bowline*|alto|vertical|verticales|verticaal|schnitt*|batok*|"
    "баток*|纵剖|縱剖|バトック|버톡" },
  { GB_TERM_BASE, "base|baseline|bl|tan|tangent|flat of bottom|fob|flat bottom|half siding|basis|"
                  "linha de base|linea base|оп|平底|基线|基線" },
  { GB_TERM_KEEL,
    "keel|rabbet|rebate|bottom|profile|fairbody|contour|centreline|centerline|centre line|center "
    "line|cl|quilha|fundo|perfil|quilla|alefriz|quille|rablure|chiglia|kiel|sponung|kol|kjøl|køl|"
    "stepka|omurga|lunas|киль|дп|中纵剖|中縱剖|龙骨|龍骨|キール|용골" },
  { GB_TERM_CHINE,
    "chine*|knuckle*|plank|strake|lap|seam|garboard|quina*|codillo*|pantoque|bouchain*|spigolo|"
    "knick*|kimm*|knik*|slag|скул*|折角|チャイン|차인" },
  { GB_TERM_SHEER,
    "sheer*|shear*|deck*|gunwale*|gunnel*|conves|borda|tosado|cubierta|arrufo|livet|pont|ponte|"
    "coperta|schandeck|dek|deklijn|zeeg|dack|dekk|dæk|poklad*|guverte|geladak|палуб*|вп|甲板|"
    "갑판" },
  { GB_TERM_FOREIGN,
    "diag*|sent|senten|area*|sar|sac|sum|total|sm|simpson*|multipl*|product*|lever|moment*|volume*|"
    "girth*|remark*|note|notes|coaming|skeg|bulwark*|forecastle|focsle|poop|camber|crown|cabin|cap "
    "rail|deck at c*|deck c*|borda falsa|castelo|tombadilho|amurada|pavois|schanzkleid|фальшборт*|"
    "backdeck|poopdeck|bakdek|gaillard|dunette|castillo|toldilla|castello|cassero|summe|gesamt|"
    "totaal|totale|soma|suma|page|pagina|printed|итого|合计|"
    "бак|ют|площад*|楼|樓|舷墙|面积|斜剖" },
  { GB_TERM_BOW, "bow|stem|fp|fpp|fwd|forward|proa|pv|ppr|roda|etrave|avant|ppav|prua|bug|vl|"
                 "vorsteven|boeg|voorsteven|нос|нп|艏|首" },
  { GB_TERM_STERN, "stern|transom|tr|ap|app|aft|popa|pr|ppp|espelho|espejo|tableau|arriere|ppar|"
                   "poppa|specchio|heck|spiegel|корма|транец|кп|艉|尾" },
  { GB_TERM_PERPENDICULAR, "ap|fp|app|fpp|pv|pr|ppr|ppp|ppav|ppar|нп|кп" },
  { GB_TERM_GREATEST, "max*|scale|factor" },
  { GB_TERM_SPACING, "spacing*|spaced|apart|interval*|espac*|separacion|ecart*|spantabstand|"
                     "шпация|间距|站距|間隔" },
  { GB_TERM_LENGTH, "lpp|lbp|length between|comprimento entre|eslora entre|垂线间长" },
  { GB_TERM_BEAM, "beam|moulded breadth|breadth moulded|boca|manga|型宽" },
  { GB_TERM_OFFSETS, "offset*|cotas|cartilla|aufmass*|ординат*|型值|オフセット" },
  { GB_TERM_INSIDE, "inside of plank*|inside of the plank*|inside of skin|inside plank*" },
  { GB_TERM_FORWARDS, "x forward|x is forward|x runs forward|from ap|from transom|forward of ap" },
  { 0, NULL },
};

const GbUnitName gb_unit_names[] = {
  { 0.001, "mm|millimet*|milimet*|мм|毫米" },
  { 0.01, "cm|centimet*|см|厘米" },
  { 1, "m|metre|metres|meter|meters|metro|metros|metri|м|метрах|米" },
  { GB_FOOT, "ft|feet|foot|pes|pies|pieds" },
  { GB_INCH, "inch|inches|ins|polegadas|pulgadas|pouces|zoll" },
  { 0, NULL },
};

const char gb_datum_phrases[] =
    "uber basis|uber der basis|above base line|above base*|above the base*|above bl|above "
    "keel|above lwl|above dwl|from "
    "base line|from base*|from bl|from keel|from cl|from centre line|from center line|from "
    "centreline|from centerline|off cl|off centreline|off centerline|of plank*|of the "
    "plank*|距基线";
