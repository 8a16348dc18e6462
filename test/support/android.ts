// Builds Android's XML.
const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:aapt="http://schemas.android.com/aapt"';

export function tag(name, attributes = {}, ...inside) {
  const written = Object.entries(attributes).map(
    ([key, value]) => `android:${key}="${value}"`,
  );
  return `<${name} ${NAMESPACES} ${written.join(' ')}>${inside.join('')}</${name}>`;
}

export const gradient = (attributes = {}) =>
  tag('gradient', { startColor: '#000', endColor: '#FFF', ...attributes });

/** A shape whose gradient begins with this colour. */
export const shapeFrom = (startColor) =>
  tag('shape', {}, gradient({ startColor }));

/** A vector of 20 by 10, filled from left to right. */
export function vector(own = {}, ofPath = {}, ofGradient = {}) {
  const paint = `<aapt:attr name="android:fillColor">${gradient({ endX: 20, ...ofGradient })}</aapt:attr>`;
  return tag(
    'vector',
    {
      width: '20dp',
      height: '10dp',
      viewportWidth: 20,
      viewportHeight: 10,
      ...own,
    },
    tag('path', { pathData: 'M0,0H20V10H0Z', ...ofPath }, paint),
  );
}

export const values = (...inside) =>
  `<resources>${inside.join('')}</resources>`;

export const colors = (byName) =>
  values(
    ...Object.entries(byName).map(
      ([name, value]) => `<color name="${name}">${value}</color>`,
    ),
  );

export function style(name, items, parent = undefined) {
  const inside = Object.entries(items).map(
    ([key, value]) => `<item name="${key}">${value}</item>`,
  );
  const from = parent === undefined ? '' : ` parent="${parent}"`;
  return `<style name="${name}"${from}>${inside.join('')}</style>`;
}
