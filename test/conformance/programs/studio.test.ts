import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { DESIGN_SAMPLES } from '../../support/design-samples.ts';
import { blackToWhite, grdFile } from '../../support/grd-builder.ts';
import {
  fixture,
  folderWith,
  gradconv,
  pixelsOf,
  shell,
} from '../../support/helpers.ts';
import { corpusPath, figure } from '../../support/outside.ts';
import { controls, studioPage, withStudio } from '../../support/studio.ts';

const FADE = ['red, blue'];
const THREE = ['linear-gradient(to right, red, lime, blue)'];
const HERO =
  'radial-gradient(45% 90% at 15% 10%, #f43f5ecc, #f43f5e00), radial-gradient(circle 420px at 80% 85%, #22d3ee, #22d3ee00), linear-gradient(160deg, #0f172a, #312e81 60%, #6d28d9)';

const widthOf = async (page, selector) =>
  (await page.locator(selector).boundingBox()).width;

/** The largest difference, in levels, between two pictures that are opaque. */
function worstGap({ data: a }, { data: b }) {
  return a.reduce(
    (worst, level, i) => Math.max(worst, Math.abs(level - b[i])),
    0,
  );
}

async function drawnInChromium(page, background, { width, height }) {
  const other = await page.context().newPage();
  await other.setViewportSize({ width, height });
  await other.setContent(
    `<body style="margin: 0; height: ${height}px; background: ${background}">`,
  );
  const picture = pixelsOf(await other.screenshot());
  await other.close();
  return picture;
}

describe('opening', () => {
  test('files, folders, zips and text open, and a bad file loses nothing', () =>
    withStudio([], async ({ page, upload, field, type }) => {
      await upload({
        'a.psd': DESIGN_SAMPLES['a.psd'],
        'b.zip': zipFile({ 'dusk.css': 'linear-gradient(red, tan)' }),
        'c.grd': '8BGR',
      });
      await page
        .getByRole('alert')
        .getByText('c.grd: the file is cut short')
        .waitFor();
      const folder = folderWith({
        'v.css': ':root { --c: teal }',
        'ui/a.css':
          '@import "../v.css"; .lake { background: linear-gradient(var(--c), tan) }',
      });
      await page.locator('input[webkitdirectory]').setInputFiles(folder);
      await expect.poll(() => field('Name').inputValue()).toBe('lake');
      await type(
        'Paste CSS or colours',
        '{"<img src=x onerror=alert(1)>": ["red", "blue"]}',
      );
      await page
        .getByRole('navigation')
        .getByText('<img src=x onerror=alert(1)>')
        .waitFor();
      await field('Search gradients').fill('b.zip');
      await expect
        .poll(() => page.locator('.card button').allInnerTexts())
        .toEqual(['dusk']);
    }));

  test('a folder that is dropped on a page from file:// opens', () =>
    withStudio([], async ({ page, field }) => {
      const folder = folderWith({
        'ui/a.css': '.lake { background: linear-gradient(teal, tan) }',
      });
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files: [folder], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', {
          type,
          x: 600,
          y: 200,
          data,
        });
      await expect
        .poll(() => field('Name').inputValue(), { timeout: 10_000 })
        .toBe('lake');
    }));

  test('a document opens on a gradient that can be drawn', () =>
    withStudio([corpusPath('psd', 'five-styles.psd')], async ({ field }) => {
      expect(await field('Name').inputValue()).toBe('Diamond');
    }));

  test('a remedy asks for the file that the command read', () => {
    const cwd = folderWith({
      'a.css':
        '.a { background: linear-gradient(var(--c), red) } .b { background: linear-gradient(red, tan) }',
    });
    return withStudio(
      ['a.css'],
      async ({ page, field, expectCode, listed }) => {
        await field('Value').fill('teal');
        const [chooser] = await Promise.all([
          page.waitForEvent('filechooser'),
          field('Value').press('Enter'),
        ]);
        await chooser.setFiles(
          join(folderWith({ 'b.css': 'red, tan' }), 'b.css'),
        );
        await page.getByText('That is another file; choose a.css.').waitFor();
        const [again] = await Promise.all([
          page.waitForEvent('filechooser'),
          field('Value').press('Enter'),
        ]);
        await again.setFiles(join(cwd, 'a.css'));
        await expect.poll(listed).toEqual(['a', 'b']);
        await page.getByRole('button', { name: 'a', exact: true }).click();
        await expectCode('#008080 0%');
      },
      { cwd },
    );
  });

  test('3,000 gradients make only the rows in view, and a drag exports nothing until it ends', () =>
    withStudio([], async ({ page, field, button, upload }) => {
      await upload({
        'big.grd': grdFile(
          Array.from({ length: 3000 }, (_, i) => blackToWhite(`Grey ${i + 1}`)),
        ),
      });
      await expect
        .poll(() => field('Name').inputValue(), { timeout: 15_000 })
        .toBe('Grey 1');
      await button('Grid').click();
      await page
        .locator('.rows')
        .evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
      await page.getByRole('button', { name: 'Grey 3000' }).dblclick();
      expect(await field('Name').inputValue()).toBe('Grey 3000');
      expect(await page.locator('.card').count()).toBeLessThan(50);
      await field('Gradients to export').selectOption('all');
      await page.locator('.export[aria-busy=false]').waitFor();
      await page.evaluate(() => {
        window.times = [];
        addEventListener(
          'pointermove',
          () => {
            const start = performance.now();
            setTimeout(() => window.times.push(performance.now() - start));
          },
          { capture: true },
        );
      });
      const { x, y } = await field('Colour stop 1').boundingBox();
      await page.mouse.move(x + 12, y + 12);
      await page.mouse.down();
      await page.mouse.move(x + 312, y + 12, { steps: 60 });
      await page.waitForTimeout(1000);
      expect(await field('Export').getAttribute('aria-busy')).toBe('true');
      const times = (await page.evaluate('times')).sort((a, b) => a - b);
      figure(
        'studio, ms for a move with 3,000 gradients, median',
        times[times.length >> 1].toFixed(1),
      );
    }));
});

describe('editing', () => {
  test('stops are added, dragged, typed and removed, and all of it is undone and redone', () =>
    withStudio(
      FADE,
      async ({ page, drag, field, button, type, expectCode }) => {
        await button('Add colour').click();
        await expectCode(
          /#ff0000 0%, (?:#800080|rgb\(127.5,? 0,? 127.5\)) 50%, #0000ff 100%/,
        );
        await type('Colour', 'hsl 120 100 50');
        await drag(
          field('Colour stop 2'),
          (await page.locator('.track.stops').boundingBox()).width / 4,
          0,
        );
        await expectCode('#00ff00 75%');
        await field('Colour stop 2').press('Shift+ArrowLeft');
        await expectCode('#00ff00 65%');
        await button('Go back to the starting colour').click();
        await type('Colour', 'nope');
        await page.getByRole('alert').getByText('is not a colour').waitFor();
        await field('Colour stop 2').press('Delete');
        await button('Add opacity').click();
        await type('Opacity %', '0');
        await expectCode(/#[\da-f]{6}00 50%/);
        while (await button('Undo').isEnabled()) await button('Undo').click();
        await expectCode('(to right, #ff0000 0%, #0000ff 100%)');
        for (const _ of [1, 2, 3]) await page.keyboard.press('Control+Shift+Z');
        await expectCode('#00ff00 75%');
      },
    ));

  test('shape, handles, blend and name are edited', () =>
    withStudio(FADE, async ({ page, drag, field, button, expectCode }) => {
      await field('Angle handle').press('Shift+ArrowRight');
      await expectCode('100deg');
      await field('Shape').selectOption('conic');
      await drag(
        page.locator('.handle.centre'),
        -(await page.locator('.preview').boundingBox()).width / 4,
        0,
      );
      await field('Colour space').selectOption('oklch');
      await field('Hue direction').selectOption('longer');
      await button('Reverse').click();
      await field('Name').fill('Dial');
      await expectCode(
        /\.dial \{\n.*conic-gradient\(at 25% 50% in oklch longer hue, #0000ff 0%/,
      );
    }));

  test('Delete removes the stop that was dragged past another, or just added', () =>
    withStudio(THREE, async ({ page, field, drag, expectCode }) => {
      await drag(
        field('Colour stop 1'),
        0.75 * (await widthOf(page, '.ramp')),
        0,
      );
      await page.keyboard.press('Delete');
      await expectCode('(to right, #00ff00 50%, #0000ff 100%)');
      await page.locator('.strip').click({ position: { x: 100, y: 10 } });
      await expectCode(/00ff00.*00ff00/);
      await page.keyboard.press('Delete');
      await expectCode('(to right, #00ff00 50%, #0000ff 100%)');
    }));

  test('a colour that is typed is kept when another stop is dragged', () =>
    withStudio(THREE, async ({ page, field, drag, expectCode }) => {
      await field('Colour').fill('gold');
      await drag(field('Colour stop 2'), (await widthOf(page, '.ramp')) / 4, 0);
      await expectCode('#ffd700 0%, #00ff00 75%');
    }));

  test('Tab leads from a middle stop to its colour', () =>
    withStudio(THREE, async ({ page, field, expectCode }) => {
      await field('Colour stop 1').press('PageDown');
      const focused = () => page.evaluate('document.activeElement.ariaLabel');
      for (
        let presses = 0;
        presses < 80 && (await focused()) !== 'Colour';
        presses++
      )
        await page.keyboard.press('Tab');
      await page.keyboard.type('gold\n');
      await expectCode('#ff0000 0%, #ffd700 50%, #0000ff 100%');
    }));

  test('a stop is dragged on the picture', () =>
    withStudio(THREE, async ({ page, drag, expectCode }) => {
      await drag(
        page.locator('.overlay .stop').nth(1),
        -(await widthOf(page, '.preview')) / 4,
        30,
      );
      await expectCode('#00ff00 25%');
    }));

  test("an arrow key on the angle keeps a line's ends", () =>
    withStudio(
      [corpusPath('sketch', 'three-kinds.sketch')],
      async ({ field, code }) => {
        const positions = async () =>
          (await code()).match(/[\d.]+(?=%)/g).map(Number);
        const before = await positions();
        await field('Angle handle').press('ArrowRight');
        const after = await positions();
        expect(before[0]).toBeCloseTo(25, 0);
        expect(after).toEqual(
          before.map((position) => expect.closeTo(position, -0.5)),
        );
      },
    ));

  test('a three-layer hero is built with the controls, and is what Chromium draws', () =>
    withStudio([], async ({ page, field, button, type, code, download }) => {
      const fill = async (values) => {
        for (const [label, text] of Object.entries(values))
          await type(label, text);
      };
      await button('New').click();
      await field('Size').selectOption('hero');
      await button('Add colour').click();
      await fill({
        'Colour of stop 1': '0f172a',
        'Colour of stop 2': '312e81',
        'Colour of stop 3': '6d28d9',
        'Position of stop 2': '60',
        'Angle °': '160',
      });
      await button('Add layer').click();
      await field('Outline').selectOption('circle');
      await fill({
        'Colour of stop 1': '22d3ee',
        'Centre X %': '80',
        'Centre Y %': '85',
        'Radius px': '420',
      });
      await button('Add layer').click();
      await fill({
        'Colour of stop 1': 'f43f5ecc',
        'Centre X %': '15',
        'Centre Y %': '10',
        'Radius X %': '45',
        'Radius Y %': '90',
      });
      const size = { width: 1440, height: 600 };
      const target = await drawnInChromium(page, HERO, size);
      await field('CSS style').selectOption('value');
      expect(
        worstGap(await drawnInChromium(page, await code(), size), target),
      ).toBeLessThanOrEqual(1);
      await field('Format').selectOption('png');
      const png = pixelsOf(await download());
      expect(png).toMatchObject(size);
      // Chromium dithers each layer by a level.
      expect(worstGap(png, target)).toBeLessThanOrEqual(3);
    }));

  test('a picture that is traced gives its size, and its colours at a click', () =>
    withStudio(FADE, async ({ page, field, button, expectCode }) => {
      const { bytes } = gradconv([
        'linear-gradient(90deg, teal 50%, gold 50%)',
        '--to',
        'png',
        '--size',
        '300x100',
      ]);
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        button('Trace a picture').click(),
      ]);
      await chooser.setFiles({
        name: 'a.png',
        mimeType: 'image/png',
        buffer: bytes,
      });
      await page.locator('.traced').click({ position: { x: 60, y: 10 } });
      await expectCode('#008080 0%');
      expect(await field('Width px').inputValue()).toBe('300');
    }));

  test('a swipe that starts on the ramp adds no stop, and a tap in the list leaves the picture in view', () =>
    withStudio(
      ['fixtures/pack.grd'],
      async ({ page, button }) => {
        const { x, y } = await page.locator('.strip').boundingBox();
        const session = await page.context().newCDPSession(page);
        await session.send('Input.synthesizeScrollGesture', {
          x: x + 90,
          y: y + 10,
          yDistance: -150,
          gestureSourceType: 'touch',
        });
        expect(await button('Undo').isDisabled()).toBe(true);
        await button('Lagoon').tap();
        const picture = await page
          .getByRole('img', { name: 'Preview of Lagoon' })
          .boundingBox();
        expect(picture.y).toBeGreaterThanOrEqual(0);
      },
      { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true },
    ));

  test('the picture, the stops, the picker and Copy are on one screen', () =>
    withStudio([HERO], async ({ page, code }) => {
      await code();
      const parts = [
        '.preview',
        '.ramp',
        '.layer-area',
        '.stop-rows li:last-child',
        '.stop-panel',
        '.actions',
      ];
      for (const part of parts) {
        const { y, height } = await page.locator(part).boundingBox();
        expect([y >= 0, y + height <= 657], part).toEqual([true, true]);
      }
      const overflowing = await page
        .locator('html, .canvas-column, .stop-column, .settings, .layers ul')
        .evaluateAll((all) =>
          all
            .filter((one) => one.scrollHeight > one.clientHeight)
            .map((one) => one.className),
        );
      expect(overflowing).toEqual([]);
    }));
});

describe('kept work', () => {
  test('work and recent colours survive a reload, and without storage leaving asks first', () =>
    withStudio(FADE, async ({ page, type, expectCode }) => {
      await type('Colour', 'gold');
      await page.reload();
      await expectCode('#ffd700 0%');
      await page
        .getByRole('group', { name: 'Recent' })
        .getByLabel('#ffd700')
        .waitFor();
      await page.evaluate(
        'Storage.prototype.setItem = () => { throw new Error("full") }; 0',
      );
      await type('Colour', 'teal');
      const [dialog] = await Promise.all([
        page.waitForEvent('dialog'),
        page.close({ runBeforeUnload: true }),
      ]);
      expect(dialog.type()).toBe('beforeunload');
    }));

  test('two tabs are told of each other, and the next has the work of both', () =>
    withStudio(FADE, async ({ page, type }) => {
      const second = controls(await page.context().newPage());
      await second.page.goto(page.url());
      await type(
        'Paste CSS or colours',
        '.one { background: linear-gradient(red, tan) }',
      );
      await second.page.getByText('in another tab').waitFor();
      await second.type(
        'Paste CSS or colours',
        '.two { background: linear-gradient(red, tan) }',
      );
      await page.getByText('in another tab').waitFor();
      const third = controls(await page.context().newPage());
      await third.page.goto(page.url());
      await third.page
        .getByText('Your earlier edits were restored: 2 added.')
        .waitFor();
      expect(await third.listed()).toEqual(['gradient', 'one', 'two']);
    }));

  test('a page of a changed file shows the file, and offers the earlier work', () => {
    const cwd = folderWith({
      'brand.css': '.a { background: linear-gradient(red, tan) }',
    });
    return withStudio(
      ['brand.css'],
      async ({ page, type, button, expectCode }) => {
        await type('Colour', 'gold');
        writeFileSync(
          join(cwd, 'brand.css'),
          '.a { background: linear-gradient(red, teal) }',
        );
        await page.goto(studioPage(['brand.css'], { cwd }));
        await expectCode('#ff0000 0%, #008080');
        await button('Open the earlier work').click();
        await expectCode('#ffd700 0%, #d2b48c');
      },
      { cwd },
    );
  });
});

describe('exporting', () => {
  const FILES = {
    'pack.grd': fixture('pack.grd'),
    'theme.css': fixture('theme.css'),
    'set.zip': zipFile({
      'kiwi.grd': fixture('kiwi.grd'),
      'in/ember.ggr': fixture('ember.ggr'),
    }),
  };

  test.each(Object.keys(FILES))(
    'each export of %s has the bytes of the command that it shows',
    (input) => {
      const cwd = folderWith(FILES);
      return withStudio(
        [input],
        async ({ page, field, type, download }) => {
          const compare = async (format) => {
            await field('Format').selectOption('json');
            const json = await download();
            await field('Format').selectOption(format);
            const bytes = await download();
            const line = await page
              .getByLabel(/^The same on the command line/)
              .inputValue();
            const [, first] = line.split(' ');
            if (first.endsWith('.json')) writeFileSync(join(cwd, first), json);
            expect(
              shell(
                line.includes(' -o ') ? line : `${line} > out.${format}`,
                cwd,
              ).status,
              line,
            ).toBe(0);
            expect(
              readFileSync(join(cwd, `out.${format}`)).equals(bytes),
              line,
            ).toBe(true);
            return line;
          };
          await page
            .getByRole('slider', { name: /^Tolerance/ })
            .press('ArrowRight');
          for (const format of ['css', 'svg', 'html', 'png', 'android'])
            expect(await compare(format)).toContain(input);
          await field('Gradients to export').selectOption('all');
          for (const format of ['html', 'swiftui'])
            expect(await compare(format)).toContain(input);
          await type('Colour', 'gold');
          await field('Size').selectOption('link card');
          for (const format of ['css', 'html'])
            expect(await compare(format)).toContain('.json');
        },
        { cwd },
      );
    },
  );

  test('a pack is saved as it came, or as a zip of pictures', () =>
    withStudio(['fixtures/pack.grd'], async ({ field, download }) => {
      await field('Gradients to export').selectOption('all');
      await field('Format').selectOption('grd');
      expect(await download()).toEqual(fixture('pack.grd'));
      await field('Format').selectOption('png');
      const zipped = Buffer.from(unzipSync(await download())['mist.png']);
      expect(zipped).toEqual(
        gradconv(['fixtures/pack.grd', '--name', 'mist', '--to', 'png']).bytes,
      );
    }));

  test("Photoshop's method gives what the flag gives", () =>
    withStudio(['fixtures/kiwi.grd'], async ({ field, expectCode }) => {
      for (const method of ['stripes', 'perceptual', 'classic']) {
        await field('Photoshop method').selectOption(method);
        await expectCode(
          gradconv(['fixtures/kiwi.grd', '--method', method]).stdout,
        );
      }
    }));
});

test.each([
  { colorScheme: 'light' },
  {
    colorScheme: 'dark',
    viewport: { width: 375, height: 700 },
    hasTouch: true,
  },
])('axe finds nothing serious, and nothing overflows, with %j', (options) =>
  withStudio(
    ['fixtures/pack.grd'],
    async ({ page, button, type, expectCode }) => {
      const axe = readFileSync(
        createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
        'utf8',
      );
      const check = async () => {
        await page.evaluate('scrollTo(0, 0)');
        await page.evaluate(axe);
        const { violations } = await page.evaluate('axe.run()');
        const serious = violations.filter(
          ({ impact }) => impact === 'serious' || impact === 'critical',
        );
        expect(
          serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
        ).toEqual([]);
        expect(
          await page.evaluate(
            'document.documentElement.scrollWidth - innerWidth',
          ),
        ).toBe(0);
      };
      await expectCode('gradient');
      await check();
      await type(
        'Paste CSS or colours',
        `.a { background: linear-gradient(currentColor, #0000), ${HERO} } .b { background: linear-gradient(var(--x), red) }`,
      );
      await type('Colour', 'oklch(0.7 0.3 340)');
      await check();
      await page.reload();
      await check();
      for (const name of [/^What was opened/, 'Kept work']) {
        await page.getByRole('button', { name }).click();
        await check();
        await button('Done').click();
      }
      await button('Grid').click();
      await check();
    },
    options,
  ),
);
