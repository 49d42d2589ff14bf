import { XmlException } from '@xml/core';
import { createIssue, describeValue, messageOf } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { runCallback } from './callback.js';
import type { Untyped } from './element.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult = { readonly value?: unknown; readonly issues?: readonly SchemaIssue[] | undefined };

/** The part of Standard Schema, version 1, that a cast needs. */
interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type CastTarget =
  { fromCast(data: Untyped): unknown } | StandardSchema | (new (data: Untyped) => unknown);

export type CastResult<Target> = Target extends { fromCast(data: Untyped): infer Result }
  ? Result
  : Target extends StandardSchema<infer Output>
    ? Output
    : Target extends new (
          data: Untyped,
        ) => infer Instance
      ? Instance
      : never;

export type Cast = (data: unknown, path: string) => unknown;

export function castFor(target: CastTarget): Cast {
  const { fromCast, name, '~standard': standard } = Object(target);
  const what = name ? `The cast to ${name}` : 'The cast';
  if (typeof fromCast === 'function')
    return (data, path) => runCallback(what, path, () => fromCast.call(target, data));
  if (standard) return (data, path) => castBySchema(target as StandardSchema, data, path);
  if (typeof target === 'function' && target.prototype)
    return (data, path) => runCallback(what, path, () => new target(data));
  throw invalidOption(
    `A cast target must be a class or a Standard Schema, not ${describeValue(target)}. For a function, use transform().`,
  );
}

function castBySchema(schema: StandardSchema, data: unknown, path: string): unknown {
  const result = runCallback('The schema', path, () => validate(schema, data));
  if (!result.issues) return result.value;
  const issues = result.issues.map((issue) =>
    createIssue({ code: 'CONVERSION_FAILED', message: issue.message, path: path + pathOf(issue) }),
  );
  const list = issues.map((issue) => `\n  ${issue.path}: ${issue.message}`).join('');
  throw new XmlException('CONVERSION_FAILED', `The data does not fit the schema:${list}`, { path, issues });
}

/** Zod answers with a promise whenever a step throws. Its own synchronous method tells why. */
function validate(schema: StandardSchema, data: unknown): SchemaResult | Promise<SchemaResult> {
  const result = schema['~standard'].validate(data);
  const { safeParse } = Object(schema);
  if (!(result instanceof Promise) || typeof safeParse !== 'function') return result;
  result.catch(() => {});
  try {
    safeParse.call(schema, data);
  } catch (error) {
    if (!/synchronous parse/.test(messageOf(error))) throw error;
  }
  return result;
}

function pathOf({ path = [] }: SchemaIssue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return keys.map((key) => (typeof key === 'number' ? `[${key + 1}]` : `/${String(key)}`)).join('');
}
