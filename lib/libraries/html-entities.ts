/** The entities of HTML 4. A number gives the code of the next name, and `-` passes over one code. */
const TABLE = `
34 quot 38 amp 60 lt - gt 160 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc
Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig
ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash
ugrave uacute ucirc uuml yacute thorn yuml 338 OElig oelig 352 Scaron scaron 376 Yuml 402 fnof 710 circ 732 tilde
913 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho - Sigma Tau Upsilon Phi
Chi Psi Omega 945 alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf
sigma tau upsilon phi chi psi omega 977 thetasym upsih 982 piv 8194 ensp emsp 8201 thinsp - - zwnj zwj lrm rlm 8211
ndash mdash 8216 lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull 8230 hellip 8240 permil - prime Prime
8249 lsaquo rsaquo 8254 oline 8260 frasl 8364 euro 8465 image 8472 weierp 8476 real 8482 trade 8501 alefsym 8592
larr uarr rarr darr harr 8629 crarr 8656 lArr uArr rArr dArr hArr 8704 forall - part exist - empty - nabla isin
notin - ni 8719 prod - sum minus 8727 lowast - - radic - - prop infin - ang 8743 and or cap cup int 8756 there4 8764
sim 8773 cong - - asymp 8800 ne equiv - - le ge 8834 sub sup nsub - sube supe 8853 oplus - otimes 8869 perp 8901
sdot 8968 lceil rceil lfloor rfloor 9001 lang rang 9674 loz 9824 spades - - clubs - hearts diams`;

const names = new Map<string, string>();
let code = 0;
for (const word of TABLE.trim().split(/\s+/)) {
  if (/^\d/.test(word)) code = Number(word);
  else if (word === '-') code++;
  else names.set(String.fromCharCode(code++), word);
}
const characters = new Map(Array.from(names, ([character, name]) => [name, character]));

/** Replaces each character that has a name. The apostrophe has none. */
export const escapeHtml4 = (text: string): string =>
  text.replace(/["&<>\xa0-\u2666]/g, (character) => (names.has(character) ? `&${names.get(character)};` : character));

export function unescapeHtml4(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|(\w{2,8}));/g, (whole, number?: string, name?: string) => {
    if (!number) return characters.get(name!) ?? whole;
    return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
  });
}
