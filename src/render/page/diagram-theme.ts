import { mix } from '../../style/color.js';
import { fontFamily } from '../../style/fonts.js';
import type { Style } from '../../style/types.js';

/** Mermaid's spacing suits text of this size, so a diagram is laid out with it and then scaled as a whole. */
export const mermaidTextPx = 16;

/** Text that Mermaid sets too small or too large for a journal. */
const otherSizes =
  '.edgeTerminals, .sequenceNumber, .tick text, .titleText, .pieTitleText, [class$=TitleText]';

function themeVariables({ theme }: Style): Record<string, unknown> {
  const { background, ink, muted, palette } = theme;
  const tint = (index: number): string => mix(background, palette[index % palette.length]!, 0.14);
  const each = (value: string, keys: string): Record<string, string> =>
    Object.fromEntries(keys.split(' ').map((key) => [key, value]));
  return {
    useGradient: false,
    dropShadow: 'none',
    fontSize: `${mermaidTextPx}px`,
    ...each(
      background,
      'background edgeLabelBackground labelBackgroundColor relationLabelBackground rowOdd sequenceNumberColor',
    ),
    ...each(
      ink,
      'textColor primaryTextColor secondaryTextColor tertiaryTextColor noteTextColor lineColor signalColor titleColor',
    ),
    ...each(tint(0), 'primaryColor'),
    ...each(palette[0]!, 'primaryBorderColor'),
    ...each(tint(1), 'secondaryColor noteBkgColor'),
    ...each(palette[1]!, 'secondaryBorderColor noteBorderColor'),
    ...each(mix(background, ink, 0.04), 'tertiaryColor clusterBkg rowEven'),
    ...each(muted, 'tertiaryBorderColor clusterBorder actorLineColor'),
    ...Object.fromEntries(palette.map((color, index) => [`pie${index + 1}`, color])),
  };
}

/** Mermaid's settings for the paper's fonts and colours, with tight spacing and labels as SVG text. */
export function mermaidSettings(style: Style, source: string): Record<string, unknown> {
  const family = fontFamily(style.journal.font);
  // A flowchart's spacing counts for other kinds too, and class and ER diagrams need room at the ends of their lines.
  const ends = /^\s*(class|er)Diagram/m.exec(source)?.[1];
  const spacing = { nodeSpacing: 28, rankSpacing: ends === 'er' ? 120 : ends ? 72 : 32 };
  return {
    startOnLoad: false,
    securityLevel: 'strict',
    // A diagram's own front matter may not change these.
    secure: [
      'secure',
      'securityLevel',
      'startOnLoad',
      'maxTextSize',
      'maxEdges',
      'suppressErrorRendering',
      'htmlLabels',
    ],
    suppressErrorRendering: true,
    htmlLabels: false,
    deterministicIds: true,
    handDrawnSeed: 1,
    theme: 'base',
    fontFamily: family,
    fontSize: mermaidTextPx,
    themeVariables: { ...themeVariables(style), fontFamily: family },
    themeCSS:
      '.edgeLabel rect, .relationshipLabelBox { opacity: 1 !important } .edgeLabel .label { font-size: 1em } ' +
      `${otherSizes} { font-size: ${mermaidTextPx}px !important; font-family: ${family} !important }`,
    gantt: {
      useWidth: 760,
      barHeight: 24,
      fontSize: mermaidTextPx,
      sectionFontSize: mermaidTextPx,
      leftPadding: 110,
    },
    flowchart: { ...spacing, padding: 8, diagramPadding: 4, subGraphTitleMargin: { top: 4, bottom: 4 } },
    state: { ...spacing, padding: 6 },
    class: spacing,
    er: {
      nodeSpacing: 50,
      rankSpacing: spacing.rankSpacing,
      minEntityWidth: 70,
      minEntityHeight: 40,
      entityPadding: 10,
      diagramPadding: 12,
    },
    sequence: {
      mirrorActors: false,
      width: 100,
      height: 36,
      actorMargin: 24,
      messageMargin: 32,
      boxMargin: 8,
    },
  };
}
