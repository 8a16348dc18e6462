// @vitest-environment happy-dom

import { afterEach, describe, expect, test, vi } from 'vitest';
import { fixture } from '../../support/helpers.ts';
import {
  button,
  cleanUp,
  click,
  code,
  drag,
  fire,
  labelled,
  listed,
  measured,
  paste,
  press,
  set,
  start,
  textsOf,
  until,
} from '../../support/studio-page.ts';

afterEach(cleanUp);

const THREE = 'linear-gradient(to right, red, lime, blue)';
const LAYERS =
  'radial-gradient(at 20% 30%, red, #0000), linear-gradient(#fff8, #0000), gold';

describe('stops', () => {
  test('buttons and keys undo and redo, but not while typing', async () => {
    await start();
    expect([button('Undo').disabled, button('Redo').disabled]).toEqual([
      true,
      true,
    ]);
    set('Name', 'moon', 'input');
    press(labelled('Name'), 'z', { ctrlKey: true });
    press(document.body, 'z');
    expect(listed()[0]).toBe('moon');
    press(document.body, 'z', { metaKey: true });
    expect(listed()[0]).toBe('sun');
    press(document.body, 'Z', { ctrlKey: true, shiftKey: true });
    expect(listed()[0]).toBe('moon');
    click('Undo');
    expect(listed()[0]).toBe('sun');
    click('Redo');
    expect(listed()[0]).toBe('moon');
  });

  test('a stop is added, coloured, moved and removed', async () => {
    await start();
    click('Add colour');
    expect(textsOf('.stop-panel h2')).toEqual(['Colour stop 2 of 3']);
    set('Colour', 'lime');
    set('Position %', '30');
    press(labelled('Colour stop 2'), 'ArrowRight', { shiftKey: true });
    press(labelled('Colour stop 2'), 'ArrowDown');
    expect(await code()).toContain('#ff0000 0%, #00ff00 39%, #0000ff 100%');
    expect(localStorage.getItem('gradconv recent colours')).toBe('["#00ff00"]');
    expect(labelled('Colour stop 2').style.left).toBe('39%');
    press(labelled('Colour stop 1'), 'Delete');
    click('Remove stop');
    expect(textsOf('.stop-panel h2')).toEqual(['Colour stop 1 of 1']);
    expect(button('Remove stop').disabled).toBe(true);
  });

  test('opacity has a track of its own', async () => {
    await start('red, red');
    click('Add opacity');
    set('Opacity %', '20');
    expect(textsOf('.stop-panel h2')).toEqual(['Opacity stop 2 of 3']);
    expect(labelled('Opacity %').value).toBe('20');
    expect(await code()).toContain('#ff000033 50%');
  });

  test('text that is refused stays, with the reason', async () => {
    await start();
    set('Position', 'far');
    expect(labelled('Position').value).toBe('far');
    expect(textsOf('.field small')).toEqual(['Type a number.']);
    set('Position', '0');
    expect(textsOf('.field small')).toEqual([]);
  });

  test('a stop and its midpoint move as far as the pointer, and Alt moves a copy', async () => {
    await start();
    drag(labelled('Colour stop 1'), '.ramp', 40, 0);
    drag(document.querySelector('.midpoint'), '.ramp', -40, 0);
    expect([
      labelled('Position %').value,
      labelled('Midpoint %').value,
    ]).toEqual(['20', '25']);
    drag(labelled('Colour stop 2'), '.ramp', -23, 0, {
      altKey: true,
      shiftKey: true,
    });
    expect(await code()).toContain('#0000ff 90%, #0000ff 100%');
  });

  test('a press on the ramp adds a stop, but a finger must tap', async () => {
    await start();
    measured('.ramp');
    const strip = document.querySelector('.strip');
    fire(strip, 'pointerdown', { clientX: 40, pointerType: 'touch' });
    fire(window, 'pointercancel');
    expect(textsOf('.stop-panel h2')).toEqual(['Colour stop 1 of 2']);
    fire(strip, 'pointerdown', { clientX: 40 });
    fire(window, 'pointerup');
    expect(await code()).toContain('#cc0033 20%');
    press(document.activeElement, 'Backspace');
    expect(textsOf('.stop-panel h2')).toEqual(['Colour stop 1 of 2']);
  });

  test('the focus follows a stop past another, so Delete removes that stop', async () => {
    await start(THREE);
    drag(labelled('Colour stop 1'), '.ramp', 150, 0);
    press(document.activeElement, 'Delete');
    expect(await code()).toContain('#00ff00 50%, #0000ff 100%)');
  });

  test('the keys reach a middle stop and its colour', async () => {
    await start(THREE);
    press(labelled('Colour stop 1'), 'PageDown');
    expect(textsOf('.ramp [tabindex="0"]')).toHaveLength(1);
    press(document.activeElement, 'Enter');
    expect(document.activeElement).toBe(labelled('Colour'));
    expect(document.activeElement.value).toBe('#00ff00');
  });

  test('the list edits any stop, in the units that are typed', async () => {
    await start(THREE);
    set('Opacity of stop 2', '40%');
    set('Colour of stop 2', 'teal');
    set('Position of stop 2', '33,3');
    set('Position of stop 3', '256px');
    press(labelled('Position of stop 1'), 'ArrowUp', { shiftKey: true });
    expect(await code()).toContain('#ff0000 10%, #00808066 33.3%, #0000ff 50%');
    click('Space evenly');
    click('Copy stop');
    expect(await code()).toContain('#ff0000 10%, #ff0000 20%, #00808066 30%');
  });

  test('stripes in pixels fill the ramp, and read as pixels', async () => {
    await start('repeating-linear-gradient(90deg, red 0 16px, blue 16px 64px)');
    expect(labelled('Position of stop 2').value).toBe('16');
    expect(labelled('Colour stop 2').style.left).toBe('25%');
    set('Unit of positions', '%');
    expect(await code()).toContain('#0000ff 12.5%');
  });

  test('lengths are reversed on the line as it is, and a repeat within its period', async () => {
    await start('linear-gradient(to right, red 20px, blue 200px)');
    set('Width px', '300');
    click('Reverse');
    expect(await code()).toContain('#0000ff 100px, #ff0000 280px');
    set('Beyond the ends', 'repeat');
    click('Reverse');
    expect(await code()).toContain('#ff0000 100px, #0000ff 280px');
  });

  test('the unit is that of the CSS, after an end has moved too', async () => {
    await start('linear-gradient(to right, red 0px, blue 256px)');
    set('Start X %', '50');
    expect([labelled('Unit').value, await code()]).toEqual([
      '%',
      expect.stringContaining('#0000ff 75%'),
    ]);
    set('Unit', 'px');
    expect(await code()).toContain('#ff0000 256px, #0000ff 384px');
  });

  test("a stop in Photoshop's smoothing waits until it is changed", async () => {
    await start();
    await paste({ files: [new File([fixture('kiwi.grd')], 'kiwi.grd')] });
    set('Format', 'json');
    const stops = async () => JSON.parse(await code()).gradients[0].stops;
    const before = await stops();
    click('Add colour');
    set('Angle °', '45');
    expect(textsOf('.stop-panel h2')).toEqual(['Colour stop 3 of 6']);
    expect(textsOf('.waiting')).toHaveLength(1);
    expect(await stops()).toEqual(before);
    set('Colour', 'red');
    expect((await stops()).toSpliced(2, 1)).toEqual(before);
    expect(labelled('Photoshop method').value).toBe('classic');
  });
});

describe('the picker', () => {
  test('the plane, the sliders and the swatches set the colour', async () => {
    await start();
    fire(measured('.plane'), 'pointerdown', { clientX: 100, clientY: 0 });
    set('Hue', '240', 'input');
    expect(labelled('Colour').value).toBe('#8080ff');
    click('#ffffff');
    expect(labelled('Colour').value).toBe('#ffffff');
    click('Go back');
    expect(labelled('Colour').value).toBe('#ff0000');
  });

  test('a wide colour is shown and kept as it is', async () => {
    await start(
      'linear-gradient(in oklch, oklch(0.7 0.3 340), oklch(0.9 0.3 150))',
    );
    expect(labelled('Colour').value).toBe('oklch(0.7 0.3 340)');
    expect(textsOf('.gamut')[0]).toMatch(/^Outside sRGB/);
    set('Alpha', '50', 'input');
    set('Hue', '20', 'input');
    set('Notation', 'hex');
    expect(labelled('Colour').value).toBe('oklch(0.7 0.3 20 / 0.5)');
  });

  test('the eyedropper is there only where the browser has one', async () => {
    await start();
    expect(button('Eyedropper')).toBeUndefined();
    vi.stubGlobal(
      'EyeDropper',
      class {
        open = async () => ({ sRGBHex: '#123456' });
      },
    );
    set('Alpha', '0', 'input');
    click('Eyedropper');
    vi.unstubAllGlobals();
    await until(() => expect(labelled('Colour').value).toBe('#12345600'));
  });
});

describe('shape and blend', () => {
  test('the handles set the angle, the centre and the size', async () => {
    await start();
    press(labelled('Angle handle'), 'ArrowUp');
    expect(await code()).toContain('linear-gradient(91deg,');
    click('crème');
    expect(labelled('Angle')).toBeNull();
    drag(labelled('Centre handle'), '.overlay', 100, -30);
    press(labelled('Centre handle'), 'ArrowLeft');
    press(labelled('Centre handle'), 'ArrowDown', { shiftKey: true });
    set('Radius X %', '20');
    set('Radius Y %', '10');
    drag(labelled('Radius Y handle'), '.overlay', 0, 13, { shiftKey: true });
    expect(await code()).toContain('ellipse 20% 25% at 74% 30%');
    set('Outline', 'circle');
    expect(await code()).toContain('circle 102.4px at');
  });

  test('the ends of a line move, and Shift snaps its angle', async () => {
    await start();
    drag(labelled('Start handle'), '.overlay', 50, 0);
    set('End X %', '75');
    expect(await code()).toContain('(to right, #ff0000 25%, #0000ff 75%)');
    drag(labelled('End handle'), '.overlay', 0, 48, { shiftKey: true });
    expect(labelled('Angle °').value).toBe('120');
  });

  test('the fields set the shape and the blend', async () => {
    await start();
    expect(labelled('Hue direction')).toBeNull();
    set('Shape', 'conic');
    set('Colour space', 'hsl');
    set('Hue direction', 'longer');
    set('Format', 'json');
    expect(JSON.parse(await code()).gradients[0]).toMatchObject({
      geometry: { shape: 'conic' },
      interpolation: { space: 'hsl', hue: 'longer' },
    });
  });

  test.each([
    ['classic', { space: 'srgb', smoothness: 1 }],
    ['perceptual', { space: 'oklab', smoothness: 1 }],
    ['linear', { space: 'srgb-linear', smoothness: 1 }],
    ['smooth', { space: 'oklab', smoothness: 1 }],
    ['stripes', { smoothness: 0 }],
  ])('the method %s is applied, and shown', async (method, interpolation) => {
    await start();
    set('Format', 'json');
    set('Photoshop method', method);
    await until(() => expect(labelled('Smoothness')).not.toBeNull());
    const [gradient] = JSON.parse(await code()).gradients;
    expect(gradient.interpolation).toMatchObject(interpolation);
    expect(labelled('Photoshop method').value).toBe(method);
    set('Smoothness', '40');
    expect(labelled('Smoothness').value).toBe('40');
    set('Photoshop method', 'none');
    expect(labelled('Smoothness')).toBeNull();
  });
});

describe('layers', () => {
  test('pasted layers are one picture, and the fields edit the chosen one', async () => {
    await start(LAYERS);
    expect(listed()).toHaveLength(1);
    set('Shape', 'conic');
    click('Layer 2');
    click('Reverse');
    expect(await code()).toContain(
      'conic-gradient(at 20% 30%, #ff0000 0%, #00000000 100%), linear-gradient(to bottom, #00000000 0%, #ffffff88 100%), #ffd700',
    );
  });

  test('a pasted colour is kept even where the layers cover it', async () => {
    await start('background: linear-gradient(red, blue), gold');
    expect(await code()).toContain('100%), #ffd700');
  });

  test('they are added, moved, hidden and removed, above a colour', async () => {
    await start(LAYERS);
    const shapes = async () =>
      (await code()).match(/\w+(?=-gradient)|#ffd700|#008080/g).join(' ');
    click('Move layer down');
    expect(await shapes()).toBe('linear radial #ffd700');
    fire(labelled('Show layer 1'), 'change');
    expect(await shapes()).toBe('radial #ffd700');
    expect(labelled('Show layer 2').disabled).toBe(true);
    click('Paste layers');
    set('CSS of the layers', 'conic-gradient(red, #0000)');
    await until(() => expect(button('Layer 3')).toBeDefined());
    fire(labelled('Show layer 1'), 'change');
    click('Remove layer 3');
    click('Colour beneath');
    set('Colour', 'teal');
    expect(await shapes()).toBe('linear conic #008080');
  });
});

test('Revert, Duplicate and New', async () => {
  await start();
  set('Colour', 'gold');
  click('Duplicate');
  click('New');
  expect(listed()).toEqual(['sun', 'crème', 'sun copy', 'new gradient']);
  expect(textsOf('.card:has(.edited) span')).toEqual(['sun']);
  click('sun');
  click('Revert');
  expect(textsOf('.edited')).toEqual([]);
  expect(await code()).toContain('#ff0000 0%');
  click('sun copy');
  expect(await code()).toContain('#ffd700 0%');
});

test('one size is that of the preview and the export', async () => {
  await start();
  set('Angle °', '45');
  expect([labelled('Width').value, labelled('Height').value]).toEqual([
    '512',
    '256',
  ]);
  set('Size', 'link card');
  set('Height px', '300');
  set('Format', 'svg');
  expect(await code()).toContain('width="1200" height="300"');
  const { width, height } = document.querySelector('.preview').style;
  expect(Number.parseInt(width, 10) / Number.parseInt(height, 10)).toBe(4);
});
