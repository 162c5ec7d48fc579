// Each CSS colour name, then its hex digits. Letter case alone separates them, which compresses best.
const NAMED_COLORS =
  'aliceblueF0F8FFantiquewhiteFAEBD7aqua0FFaquamarine7FFFD4azureF0FFFFbeigeF5F5DCbisqueFFE4C4black000' +
  'blanchedalmondFFEBCDblue00Fblueviolet8A2BE2brownA52A2AburlywoodDEB887cadetblue5F9EA0chartreuse7FFF00' +
  'chocolateD2691EcoralFF7F50cornflowerblue6495EDcornsilkFFF8DCcrimsonDC143Ccyan0FFdarkblue00008Bdarkcyan008B8B' +
  'darkgoldenrodB8860BdarkgrayA9A9A9darkgreen006400darkkhakiBDB76Bdarkmagenta8B008Bdarkolivegreen556B2F' +
  'darkorangeFF8C00darkorchid9932CCdarkred8B0000darksalmonE9967Adarkseagreen8FBC8Fdarkslateblue483D8B' +
  'darkslategray2F4F4Fdarkturquoise00CED1darkviolet9400D3deeppinkFF1493deepskyblue00BFFFdimgray696969' +
  'dodgerblue1E90FFfirebrickB22222floralwhiteFFFAF0forestgreen228B22fuchsiaF0FgainsboroDCDCDCghostwhiteF8F8FF' +
  'goldFFD700goldenrodDAA520gray808080green008000greenyellowADFF2FhoneydewF0FFF0hotpinkFF69B4indianredCD5C5C' +
  'indigo4B0082ivoryFFFFF0khakiF0E68ClavenderE6E6FAlavenderblushFFF0F5lawngreen7CFC00lemonchiffonFFFACD' +
  'lightblueADD8E6lightcoralF08080lightcyanE0FFFFlightgoldenrodyellowFAFAD2lightgrayD3D3D3lightgreen90EE90' +
  'lightpinkFFB6C1lightsalmonFFA07Alightseagreen20B2AAlightskyblue87CEFAlightslategray789lightsteelblueB0C4DE' +
  'lightyellowFFFFE0lime0F0limegreen32CD32linenFAF0E6magentaF0Fmaroon800000mediumaquamarine66CDAAmediumblue0000CD' +
  'mediumorchidBA55D3mediumpurple9370DBmediumseagreen3CB371mediumslateblue7B68EEmediumspringgreen00FA9A' +
  'mediumturquoise48D1CCmediumvioletredC71585midnightblue191970mintcreamF5FFFAmistyroseFFE4E1moccasinFFE4B5' +
  'navajowhiteFFDEADnavy000080oldlaceFDF5E6olive808000olivedrab6B8E23orangeFFA500orangeredFF4500orchidDA70D6' +
  'palegoldenrodEEE8AApalegreen98FB98paleturquoiseAFEEEEpalevioletredDB7093papayawhipFFEFD5peachpuffFFDAB9' +
  'peruCD853FpinkFFC0CBplumDDA0DDpowderblueB0E0E6purple800080rebeccapurple639redF00rosybrownBC8F8Froyalblue4169E1' +
  'saddlebrown8B4513salmonFA8072sandybrownF4A460seagreen2E8B57seashellFFF5EEsiennaA0522DsilverC0C0C0skyblue87CEEB' +
  'slateblue6A5ACDslategray708090snowFFFAFAspringgreen00FF7Fsteelblue4682B4tanD2B48Cteal008080thistleD8BFD8' +
  'tomatoFF6347turquoise40E0D0violetEE82EEwheatF5DEB3whiteFFFwhitesmokeF5F5F5yellowFF0yellowgreen9ACD32' +
  'transparent0000';

/** The 3, 4 or 6 hex digits of a lower-case CSS colour name, or undefined if there is no such colour. */
export function hexOfColorName(name: string): string | undefined {
  if (!/^[a-z]+$/.test(name)) return undefined;
  return NAMED_COLORS.match(`(?:^|[^a-z])${name.replace(/grey$/, 'gray')}([^a-z]+)`)?.[1];
}

/** Every CSS colour name in lower case, with both spellings of grey. */
export function listColorNames(): string[] {
  const names = NAMED_COLORS.match(/[a-z]+/g)!;
  return names.flatMap((name) => (name.endsWith('gray') ? [name, name.replace('gray', 'grey')] : name));
}
