import { toJsonSchema } from '@valibot/to-json-schema';
import { printJson } from '../src/codecs/json/print.ts';
import { fileSchema } from '../src/formats/json/schema.ts';

export function schemaText(): string {
  const { $schema, ...shape } = toJsonSchema(fileSchema);
  return printJson({
    $schema,
    title: 'gradconv gradients',
    description: 'json.md explains each field.',
    ...shape,
  });
}
