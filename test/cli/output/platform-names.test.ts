import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';

const RED = 'linear-gradient(red, blue)';

test('each platform gets file and type names that it accepts', () => {
  const cwd = folderWith({
    'brand/My Dusk.css': RED,
    'brand/my-dusk.css': RED,
    'brand/class.css': RED,
    'brand/1.css': RED,
  });
  expect(
    gradconv(['brand', '--to', 'android,compose', '-d', 'out'], { cwd }).status,
  ).toBe(0);
  expect(filesIn(`${cwd}/out`).filter((name) => name.endsWith('.xml'))).toEqual(
    ['class_gradient.xml', 'gradient_1.xml', 'my_dusk.xml', 'my_dusk_2.xml'],
  );
  expect(readFileSync(`${cwd}/out/class.kt`, 'utf8')).toContain(
    'object ClassGradients {',
  );
});

test("a drawable's colours come from any file in res/values", () => {
  const cwd = folderWith({
    'res/drawable/a.xml':
      '<shape xmlns:a="http://schemas.android.com/apk/res/android"><gradient a:startColor="@color/x" a:endColor="#00F"/></shape>',
    'res/values/brand_palette.xml':
      '<resources><color name="x">#F00</color></resources>',
  });
  expect(
    gradconv(['res', '--include', 'android', '--css-style', 'value'], { cwd })
      .stdout,
  ).toBe('linear-gradient(to right, #ff0000 0%, #0000ff 100%)\n');
});

test('one run declares each type once', () => {
  const files = ['a/brand', 'b/brand', 'b/brand-gradients', '夕日', '海'];
  const slanted = 'linear-gradient(30deg, red, blue)';
  const cwd = folderWith(
    Object.fromEntries(files.map((name) => [`in/${name}.css`, slanted])),
  );
  gradconv(['in', '--to', 'compose,swiftui,flutter', '-d', 'out'], { cwd });
  const texts = (extension) =>
    filesIn(`${cwd}/out`)
      .filter((name) => name.endsWith(extension))
      .map((name) => readFileSync(`${cwd}/out/${name}`, 'utf8'));
  const typesIn = (extension) =>
    texts(extension)
      .map(
        (text) => /^(?:object|enum|abstract final class) (\S+)/m.exec(text)[1],
      )
      .sort();
  const brands = ['BBrandGradients', 'BBrandGradients2', 'BrandGradients'];
  expect(typesIn('.kt')).toEqual([...brands, '夕日Gradients', '海Gradients']);
  expect(typesIn('.swift')).toEqual(typesIn('.kt'));
  expect(typesIn('.dart')).toEqual([
    ...brands,
    'U5915u65e5Gradients',
    'U6d77Gradients',
  ]);
  // Only one brand.kt may have functions outside its object.
  const withOwnFunctions = texts('/brand.kt').filter((text) =>
    /^private fun/m.test(text),
  );
  expect(withOwnFunctions).toHaveLength(1);
});
