// Workflow commands, by which GitHub Actions shows a message on its file and
// line. The runner reads them from standard error too.
// https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands#setting-an-error-message

import { dirname, relative, resolve, sep } from 'node:path';
import { looksLikeJson } from '../../encodings/detect.ts';
import { findNodeAtLocation, parseTree } from '../../encodings/json/jsonc.ts';
import { decodeText } from '../../encodings/text/decode.ts';
import { printable } from '../../encodings/text/escape.ts';
import { locator } from '../../encodings/text/locate.ts';
import type { Place } from '../../support/errors.ts';
import { orFailure, pathSteps, quoteName } from '../../support/errors.ts';
import { readInputFile } from '../system/files.ts';
import { statOf } from '../system/stats.ts';
import { where } from './messages.ts';

/** GitHub shows far fewer, and the log has the folded messages anyway. */
const MAX_PER_LEVEL = 100;

export interface Annotation {
  readonly level: 'error' | 'warning';
  readonly title: string;
  readonly message: string;
  readonly source?: string;
  readonly place?: Place;
  readonly gradient?: string;
  /** The source is an output, which need not exist. */
  readonly isOutput?: boolean;
}

/** https://github.com/actions/toolkit/blob/main/packages/core/src/command.ts */
function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

const IN_MESSAGE = /[%\r\n]/g;
const IN_PROPERTY = /[%\r\n:,]/g;

/** The file itself, or the zip that holds it. */
function fileHolding(source: string): string | undefined {
  const stats = statOf(source);
  if (stats) return stats.isFile() ? source : undefined;
  return dirname(source) === source ? undefined : fileHolding(dirname(source));
}

function keysOf(path: string): (string | number)[] {
  return pathSteps(path)
    .slice(1)
    .map((step) => (step[0] === '.' ? step.slice(1) : JSON.parse(step)[0]));
}

/** An annotation has no use for a JSON path, so its line is looked up. */
function lineOf(file: string, place: Place | undefined): Place | undefined {
  if (!place || !('path' in place)) return place;
  const text = orFailure(() => decodeText(readInputFile(file), () => {}));
  if (typeof text !== 'string' || !looksLikeJson(text)) return undefined;
  const root = parseTree(text);
  const keys = keysOf(place.path);
  for (let length = keys.length; root && length >= 0; length--) {
    const node = findNodeAtLocation(root, keys.slice(0, length));
    if (node) return locator(text)(node.offset);
  }
  return undefined;
}

export class Annotator {
  private readonly counts: Record<Annotation['level'], number> = {
    error: 0,
    warning: 0,
  };

  /** Undefined once there have been enough. */
  lineFor(annotation: Annotation): string | undefined {
    const { level, title, message, source, place, gradient, isOutput } =
      annotation;
    this.counts[level]++;
    if (this.counts[level] > MAX_PER_LEVEL) return undefined;
    const file = source && (isOutput ? source : fileHolding(source));
    const at = file && file === source ? lineOf(file, place) : undefined;
    const hasLine = at !== undefined && 'line' in at;
    // GitHub's paths start at the repository, wherever the step runs.
    const root = process.env.GITHUB_WORKSPACE ?? '.';
    const properties = Object.entries({
      file: file && relative(root, resolve(file)).replaceAll(sep, '/'),
      line: hasLine && at.line,
      col: hasLine && at.column,
      title: `gradconv ${title}`,
    })
      .filter(([, value]) => value)
      .map(([name, value]) => `${name}=${escaped(String(value), IN_PROPERTY)}`);
    const text = [
      file === source && hasLine ? '' : where(source, place),
      gradient === undefined ? '' : `${quoteName(gradient)}: `,
      message,
    ];
    return `::${level} ${properties.join(',')}::${escaped(text.join(''), IN_MESSAGE)}`;
  }
}
