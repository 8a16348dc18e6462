const CURRENT: Readonly<Record<string, string>> = {
  accentcolor: '#0075ff',
  accentcolortext: '#fff',
  activetext: '#f00',
  buttonborder: '#000',
  buttonface: '#efefef',
  buttontext: '#000',
  canvas: '#fff',
  canvastext: '#000',
  field: '#fff',
  fieldtext: '#000',
  graytext: '#808080',
  highlight: '#0041c6cc',
  highlighttext: '#fff',
  linktext: '#00e',
  mark: '#ff0',
  marktext: '#000',
  selecteditem: '#1967d2',
  selecteditemtext: '#fff',
  visitedtext: '#551a8b',
};

/** Each deprecated name means a current one: https://www.w3.org/TR/css-color-4/#deprecated-system-colors */
const DEPRECATED: Readonly<Record<string, string>> = {
  buttonborder:
    'activeborder inactiveborder threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe',
  buttonface: 'buttonhighlight buttonshadow threedface',
  canvas: 'activecaption appworkspace background inactivecaption infobackground menu scrollbar window',
  canvastext: 'captiontext infotext menutext windowtext',
  graytext: 'inactivecaptiontext',
};

/** The system colours of Chromium's light theme. */
export const SYSTEM_COLORS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(CURRENT),
  ...Object.entries(DEPRECATED).flatMap(([current, names]) =>
    names.split(' ').map((name): [string, string] => [name, CURRENT[current]]),
  ),
]);
