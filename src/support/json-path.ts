import { GradconvError } from './errors.ts';

export function childPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key.slice(0, 100))}]`;
}

export function invalidAt(path: string, message: string): GradconvError {
  return new GradconvError('invalid-value', message, { path });
}
