import type { Theme } from './types.js';

const stops = (colors: string): string[] => colors.split(' ').map((hex) => `#${hex}`);

// The colour maps are stops from viridis, cividis and magma (public domain) and from ColorBrewer.
const viridis = stops('440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725');
const cividis = stops('00224e 1a386f 434e6c 61656f 7d7c78 9b9476 bcae6c dec958 fee838');
const magma = stops('000004 1d1147 51127c 832681 b73779 e75263 fc8961 fec488 fcfdbf');
const blues = stops('f7fbff deebf7 c6dbef 9ecae1 6baed6 4292c6 2171b5 08519c 08306b');
const blueRed = stops('2166ac 4393c3 92c5de d1e5f0 f7f7f7 fddbc7 f4a582 d6604d b2182b');
const tealBrown = stops('01665e 35978f 80cdc1 c7eae5 f5f5f5 f6e8c3 dfc27d bf812d 8c510a');
const purpleOrange = stops('542788 8073ac b2abd2 d8daeb f7f7f7 fee0b6 fdb863 e08214 b35806');

const onWhite = { background: '#ffffff', ink: '#1a1a1a', muted: '#b3b3b3', grid: '#e6e6e6' };
const greys = stops('f5f5f5 bdbdbd 878787 525252 1a1a1a');

// The first palette is Okabe and Ito's, and the next two start from Paul Tol's.
export const themes: readonly Theme[] = [
  {
    name: 'default',
    ...onWhite,
    palette: ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#56b4e9', '#cc79a7', '#332288', '#000000'],
    sequential: viridis,
    diverging: blueRed,
  },
  {
    name: 'muted',
    ...onWhite,
    palette: ['#332288', '#cc6677', '#44aa99', '#ddcc77', '#882255', '#88ccee', '#117733', '#999933'],
    sequential: cividis,
    diverging: purpleOrange,
  },
  {
    name: 'vibrant',
    ...onWhite,
    palette: ['#0077bb', '#ed8a4e', '#069f90', '#d51300', '#27bdf0', '#ef3a78', '#332288', '#000000'],
    sequential: magma,
    diverging: blueRed,
  },
  {
    name: 'earth',
    ...onWhite,
    palette: ['#01665e', '#bf812d', '#6baed6', '#472600', '#dfc27d', '#08306b', '#b42232', '#8073ac'],
    sequential: blues,
    diverging: tealBrown,
  },
  {
    name: 'monochrome',
    ...onWhite,
    ink: '#000000',
    muted: '#d8d8d8',
    palette: ['#000000', '#828282', '#3d3d3d', '#b7b7b7', '#232323', '#9a9a9a', '#565656', '#6d6d6d'],
    sequential: greys,
    // Grey has no second hue, so the two ends of a diverging scale are told apart by lightness alone.
    diverging: greys,
  },
  {
    name: 'dark',
    background: '#16191d',
    ink: '#ececec',
    muted: '#5f656d',
    grid: '#30353b',
    palette: ['#56b4e9', '#e69f00', '#009e73', '#f0e442', '#cc79a7', '#d55e00', '#ffffff', '#5566ee'],
    sequential: viridis,
    diverging: ['#9ed2f7', '#4f9bd1', '#34607f', '#2b2f35', '#86503a', '#d97d4c', '#fbc09b'],
  },
];
