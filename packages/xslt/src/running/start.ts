import type { LightNode } from '@xml/tree';
import { Focus, raise } from '@xml/xpath/internal/v2';
import { applyTemplates, callTemplate, finish, NO_PARAMS } from '../compiling/calls.js';
import { XSLT } from '../loading/element.js';
import type { Program } from '../loading/program.js';
import { NO_HOST } from './host.js';
import type { Sink } from './sink.js';
import { buildDocument } from './sinks.js';
import { Transformation } from './transformation.js';

/** §2.3. */
export function start(
  run: Transformation,
  templateName: string | undefined,
  modeName: string | undefined,
  out: Sink,
): void {
  const { templates } = run.program;
  const mode = modeName?.replace(/^#(?:default|unnamed)$/, '') ?? '';
  if (!templates.hasMode(mode)) raise('XTDE0045', `No template has the mode ${mode}`);
  if (mode && templateName !== undefined)
    raise('XTDE0047', 'A run cannot start with both a mode and a template');
  const host = { ...NO_HOST, mode: templates.mode(mode) };
  if (run.root && templateName === undefined) {
    applyTemplates([run.root], run, host, NO_PARAMS, out, false);
    return;
  }
  const template = templates.named.get(templateName ?? `{${XSLT}}initial-template`);
  if (!template)
    raise(
      'XTDE0040',
      templateName ? `There is no template ${templateName}` : 'A run needs a source or an initial template',
    );
  finish(callTemplate(template, new Focus(run, run.root, undefined, host), NO_PARAMS, out), run);
}

/** For rules that are compiled to XSLT, whose document is read already and whose work has no limit. */
export function transformToTree({ program }: { program: Program }, root: LightNode): LightNode {
  const run = new Transformation(program, root, { limits: { maxSteps: Infinity } });
  return buildDocument(run, undefined, (out) => start(run, undefined, undefined, out));
}
