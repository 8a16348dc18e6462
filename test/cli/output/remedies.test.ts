// Every message can be acted on: doing as it says makes it go.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  EDITING,
  MESSAGES,
  READING,
  WRITING,
} from '../../../src/cli/parsing/flags.ts';
import { NOTE_KINDS, WARNING_KINDS } from '../../../src/support/kinds.ts';
import { folderWith, gradconv } from '../../support/helpers.ts';
import { CASES, COMMAND_CASES } from '../../support/remedy-cases.ts';
import { afterRemedy, COMMAND, LIBRARY } from '../../support/remedy-runner.ts';

const ALL_CASES = Object.entries(CASES).flatMap(([kind, cases]) =>
  cases.map(({ remedies, ...setup }, i) => ({
    title: `${kind} ${i + 1}`,
    kind,
    setup,
    remedies,
  })),
);

const kindsOf = (messages) => [...new Set(messages.map(({ kind }) => kind))];
const firstOfKind = (list, kind) => list.find((one) => one.kind === kind);

/** After a step, the other kinds may stay, and only those in `raises` come. */
function expectCured(kind, before, after, { says, raises = [] }) {
  const others = kindsOf(before).filter((other) => other !== kind);
  const unexpected = kindsOf(after).filter((one) => !others.includes(one));
  expect(unexpected, `after "${says}"`).toEqual(raises);
}

const FLAGS = { ...READING, ...EDITING, ...WRITING, ...MESSAGES };
const LIBRARY_TERM = /\bthe \w+ option\b|\b(?!skipped)\w+: "|\bwith[A-Z]/;

/**
 * The library names no flag, and the command names only flags that it has and
 * no option. A CSS variable of the input looks like a flag, and is none.
 */
function expectOwnTerms(message, user, input = '') {
  const flags = Array.from(message.matchAll(/--([a-z][a-z-]*)/g))
    .filter(([word]) => !input.includes(word))
    .map(([, name]) => name);
  const known = user === COMMAND ? Object.keys(FLAGS) : [];
  for (const flag of flags) expect(known, message).toContain(flag);
  if (user === COMMAND) expect(message).not.toMatch(LIBRARY_TERM);
}

test('every kind has a case', () => {
  // The conformance suite follows this one, since it needs sass-embedded.
  const tested = [
    'slow-sass',
    ...kindsOf(ALL_CASES),
    ...Object.keys(COMMAND_CASES),
  ];
  expect(new Set(tested)).toEqual(
    new Set(Object.keys({ ...WARNING_KINDS, ...NOTE_KINDS })),
  );
});

describe.each([LIBRARY, COMMAND])('in the $name', (user) => {
  test.each(ALL_CASES)('$title', async ({ kind, setup, remedies }) => {
    const before = await user.run(setup);
    expect(kindsOf(before)).toContain(kind);
    for (const { message } of before)
      expectOwnTerms(message, user, setup.input);
    const { message } = firstOfKind(before, kind);
    expect(remedies).not.toEqual([]);
    for (const remedy of remedies) {
      const after = await user.run(afterRemedy(setup, remedy, message, user));
      expectCured(kind, before, after, remedy);
    }
  });
});

const PRINTED =
  /^gradconv: (?:warning|note): (?<message>.*?) (?:\((?<kind>[a-z-]+)\) )?\[(?<code>[a-z-]+)\]$/gm;

/** Changes the files in a folder, and gives what the command then prints. */
function runIn(cwd, { files = {}, words }) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(cwd, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path);
    else writeFileSync(path, content);
  }
  const { status, stderr } = gradconv(words, { cwd });
  expect(status, stderr).toBe(0);
  return Array.from(stderr.matchAll(PRINTED), ({ groups }) => ({
    kind: groups.kind ?? groups.code,
    message: groups.message,
  }));
}

test.each(Object.entries(COMMAND_CASES))(
  '%s, which only the command raises',
  (kind, { earlier, remedy, ...setup }) => {
    const folder = folderWith();
    if (earlier) runIn(folder, earlier);
    const before = runIn(folder, setup);
    expect(kindsOf(before)).toEqual([kind]);
    const [{ message }] = before;
    expect(message).toContain(remedy.says);
    const withoutSubject = message.replace(/^\S+: (?:"[^"]*": )?/, '');
    expectOwnTerms(withoutSubject, COMMAND);
    const added = remedy.adds ? message.match(remedy.adds)[0].split(' ') : [];
    const words = [...(remedy.words ?? setup.words), ...added];
    const after = runIn(folder, { files: remedy.files, words });
    expectCured(kind, before, after, remedy);
  },
);

test('the built command prints the same remedies', async () => {
  const isPlain = ({ setup }) =>
    !setup.to && !setup.options && !setup.plugin && !setup.beside;
  const plain = ALL_CASES.filter(isPlain);
  const cases = kindsOf(plain).map((kind) => firstOfKind(plain, kind));
  const files = Object.fromEntries(
    cases.map(({ kind, setup }) => [`${kind}/${setup.file}`, setup.input]),
  );
  const words = [...Object.keys(files), '-o', 'out.css'];
  const printed = runIn(folderWith(), { files, words });
  for (const { kind, setup } of cases) {
    const { message } = firstOfKind(await COMMAND.run(setup), kind);
    expect(printed).toContainEqual({
      kind,
      message: expect.stringContaining(message),
    });
  }
});
