/* Unicode in commands that LaTeX knows with no package, so that a caption compiles under any journal's class. */

/** Reads pairs of a character and a command's name. */
function commands(pairs: string): [string, string][] {
  return pairs
    .trim()
    .split(/\s+/)
    .map((pair) => [pair[0]!, `\\${pair.slice(1)}`]);
}

const mathSigns = new Map([
  ...commands(`αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda
    μmu µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
    ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
    ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∙cdot •bullet ∗ast ∘circ ≤leq ⩽leq ≥geq ⩾geq ≠neq ≈approx ≃simeq ≅cong ∼sim
    ≡equiv ∝propto ≪ll ≫gg ∞infty ∂partial ∇nabla √surd ∑sum ∏prod ∫int ∈in ∉notin ⊂subset ⊆subseteq ⊃supset
    ∪cup ∩cap ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee ⊕oplus ⊗otimes ⊙odot ⊥perp ⊤top ∥parallel ‖Vert ∣mid
    ∠angle ℓell ℏhbar ⟨langle ⟩rangle →rightarrow ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow
    ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ⇌rightleftharpoons †dagger ‡ddagger ★star ⋆star ●bullet ○circ
    △bigtriangleup ▽bigtriangledown ◇diamondsuit ⋯cdots`),
  ...Array.from('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', (letter, at): [string, string] => [
    letter,
    `\\mathrm{${'ABEZHIKMNOPTXo'[at]}}`,
  ]),
  ...Object.entries({ '−': '-', '°': '{}^\\circ', '′': "{}'", '″': "{}''", '∕': '/', '⁄': '/' }),
]);

/** The default font encoding lacks these, and T1 is always at hand. */
const inT1 = (command: string): string => `{\\fontencoding{T1}\\selectfont${command}}`;

const textSigns = new Map([
  ...commands(`\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar ßss æae ÆAE œoe
    ŒOE øo ØO łl ŁL ıi §S ¶P £pounds €texteuro ¥textyen ¢textcent ©copyright ®textregistered ™texttrademark
    ‰textperthousand …ldots ¡textexclamdown ¿textquestiondown`).map(([sign, command]): [string, string] => [
    sign,
    `${command}{}`,
  ]),
  ...commands('ðdh ÐDH þth ÞTH đdj ĐDJ ŋng «guillemotleft »guillemotright „quotedblbase ‚quotesinglbase').map(
    ([sign, command]): [string, string] => [sign, inT1(command)],
  ),
  ...Array.from('#$%&_{}', (sign): [string, string] => [sign, `\\${sign}`]),
  ...Object.entries({
    '–': '--',
    '—': '---',
    '‐': '-',
    '‑': '\\mbox{-}',
    '‒': '--',
    '`': '\\`{}',
    '"': "''",
  }),
  ...Object.entries({ '“': '``', '”': "''", '‘': '`', '’': "'", ʼ: "'", ʻ: '`' }),
  ...Object.entries({ '\u00a0': '~', '\u2009': '\\,', '\u202f': '\\,', '\u00ad': '\\-' }),
]);

/** For each combining mark, its command in text and in maths. */
const accents: Record<string, [text: string, math?: string]> = {
  '\u0300': ['`', 'grave'],
  '\u0301': ["'", 'acute'],
  '\u0302': ['^', 'hat'],
  '\u0303': ['~', 'tilde'],
  '\u0304': ['=', 'bar'],
  '\u0305': ['=', 'bar'],
  '\u0306': ['u', 'breve'],
  '\u0307': ['.', 'dot'],
  '\u0308': ['"', 'ddot'],
  '\u030a': ['r'],
  '\u030b': ['H'],
  '\u030c': ['v', 'check'],
  '\u0323': ['d'],
  '\u0326': ['textcommabelow'],
  '\u0327': ['c'],
  '\u0328': ['k'],
};

function accented(cluster: string): string | undefined {
  const [base = '', ...marks] = cluster.normalize('NFD');
  const names = marks.map((mark) => accents[mark]);
  if (marks.length === 0 || names.includes(undefined)) return undefined;
  const wrap = (inner: string, mode: 0 | 1): string =>
    names.reduce((letter, name) => `\\${name![mode]}{${letter}}`, inner);
  if (/[a-z]/i.test(base)) return marks.includes('\u0328') ? inT1(wrap(base, 0)) : wrap(base, 0);
  const sign = mathSigns.get(base);
  return sign && names.every((name) => name![1]) ? `\\ensuremath{${wrap(sign, 1)}}` : undefined;
}

/** Is told of each character that pdfLaTeX has no way to print. */
export type OnUnknown = (character: string) => void;

function character(cluster: string, onUnknown: OnUnknown): string {
  const math = mathSigns.get(cluster);
  const known = textSigns.get(cluster) ?? (math && `\\ensuremath{${math}}`) ?? accented(cluster);
  if (known !== undefined) return known;
  if (/^\s$/.test(cluster)) return ' ';
  if (/^[\p{Cc}\p{Cf}]$/u.test(cluster)) return '';
  const simpler = cluster.normalize('NFKC');
  if (simpler !== cluster) return texText(simpler, onUnknown);
  onUnknown(cluster);
  const codes = Array.from(cluster, (each) =>
    each.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0'),
  );
  return `\\figlintchar{${cluster.replace(/^[\\{}%#&_^~$]/, '')}}{${codes.join(' ')}}`;
}

const raised = '[⁰¹²³⁴-⁾ⁱⁿ]+';
const lowered = '[₀-₎ₐ-ₜ]+';
const special = new RegExp(
  String.raw`(${raised})|(${lowered})|\P{M}\p{M}+|[^ -~]|[\\~^<>|#$%&_{}"\x60]|-(?=[-–—])|[!?](?=[‘“])`,
  'gu',
);

/** Plain text, as LaTeX that prints it. */
export function texText(text: string, onUnknown: OnUnknown): string {
  return text.normalize().replace(special, (found, above?: string, below?: string) => {
    const script = above ? 'superscript' : below && 'subscript';
    if (script) return `\\text${script}{${texText(found.normalize('NFKC'), onUnknown)}}`;
    // Each of these would join the next character in a ligature.
    return /^[-!?]$/.test(found) ? `${found}{}` : character(found, onUnknown);
  });
}

const specialInMath = new RegExp(
  String.raw`\\[ -~]|(${raised})|(${lowered})|[%#]|\P{M}\p{M}+|[^\s -~]`,
  'gu',
);

/** The author's formula, with Unicode as commands. A bare `%` would comment out the rest of the caption. */
export function texMath(tex: string, onUnknown: OnUnknown): string {
  return tex.normalize().replace(specialInMath, (found, above?: string, below?: string) => {
    if (found.startsWith('\\')) return found;
    if (above || below) return `${above ? '^' : '_'}{${texMath(found.normalize('NFKC'), onUnknown)}}`;
    const text = character(found, onUnknown);
    // Both forms work in maths, and also inside a `\text` there.
    return /^\\(ensuremath|[%#])/.test(text) ? text : `\\textnormal{${text}}`;
  });
}
