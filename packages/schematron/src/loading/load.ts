import { invalidOption } from '@xml/core/internal/options';
import { normalize } from '@xml/datatypes';
import { textOf } from '@xml/xpath/internal/v2';
import type { SheetFiles, SheetScope, Transformation } from '@xml/xslt/internal';
import { expressionIn } from '@xml/xslt/internal';
import type { Pattern, RuleSet } from '../model.js';
import { embeddedProgram } from './embedded-xslt.js';
import { namespaceTest } from './named-namespaces.js';
import { RuleElement } from './rule-element.js';
import { allowOnly, labelsOf, ruleCompiler } from './rules.js';
import { GlobalVariables } from './variables.js';

/** Whether each is XPath 1.0. */
const BINDINGS: Readonly<Record<string, boolean>> = {
  xslt: true,
  xslt1: true,
  xpath: true,
  xslt2: false,
  xpath2: false,
  xslt3: false,
  xpath3: false,
  xpath31: false,
};

const ofKind = (elements: readonly RuleElement[], wanted: string) =>
  elements.filter(({ kind }) => kind === wanted);
const isAbstract = (element: RuleElement) => element.attribute('abstract') === 'true';

function titleIn(children: readonly RuleElement[]): string | undefined {
  return ofKind(children, 'title').map(({ node }) => normalize(node.stringValue(), 'collapse'))[0];
}

export function loadRules(files: SheetFiles, wantedPhase: string | undefined): RuleSet {
  const schema = RuleElement.open(files);
  if (schema.kind !== 'schema')
    schema.refuse(
      `The root must be the <schema> of ISO Schematron, not <${schema.node.nodeName}> in "${schema.node.namespaceURI ?? ''}".`,
    );
  const binding = schema.attribute('queryBinding')?.toLowerCase() ?? 'xslt';
  if (!Object.hasOwn(BINDINGS, binding))
    schema.refuse(`The query binding "${binding}" is not supported, only xslt, xslt2 and xslt3.`);
  const top = schema.children;
  allowOnly(top, 'ns phase pattern rule rules diagnostics properties xsl:output');
  const prefixes = new Map(ofKind(top, 'ns').map((ns) => [ns.required('prefix'), ns.required('uri')]));
  const all = ofKind(top, 'pattern');
  const concrete = all
    .filter((element) => !isAbstract(element))
    .map((element) => ({ element, children: contentOfPattern(element, all) }));
  const inPatterns = concrete.flatMap(({ children }) => children);
  const everywhere = [
    ...top,
    ...inPatterns,
    ...ofKind(inPatterns, 'rule').flatMap(({ children }) => children),
  ];
  const program = embeddedProgram(files, everywhere, prefixes, BINDINGS[binding]);

  const variables = new GlobalVariables();
  const phase = findPhase(schema, ofKind(top, 'phase'), wantedPhase);
  const inSchema = variables.declare(top, {
    program,
    variable: variables.find,
  });
  const globals = variables.declare(phase?.children ?? [], inSchema);
  const patterns = concrete.map((each) => ({ ...each, scope: variables.declare(each.children, globals) }));
  for (const other of ofKind(top, 'phase'))
    if (other.node !== phase?.node) variables.declare(other.children, inSchema);
  program.compile(globals);
  variables.compile();

  const active =
    phase &&
    ofKind(phase.children, 'active').map((element) => {
      const id = element.required('pattern');
      return all.some((pattern) => pattern.attribute('id') === id)
        ? id
        : element.refuse(`There is no pattern "${id}".`);
    });
  const inside = (...kinds: string[]) =>
    kinds.flatMap((kind) => ofKind(top, kind)).flatMap(({ children }) => children);
  const abstractRules = [...inside('rules'), ...ofKind([...top, ...inPatterns], 'rule').filter(isAbstract)];
  const compileRule = ruleCompiler();
  const shared = { abstractRules, notes: inside('diagnostics', 'properties') };
  const compilePattern = (
    element: RuleElement,
    children: readonly RuleElement[],
    scope: SheetScope,
  ): Pattern => {
    allowOnly(children, 'rule');
    const rules = ofKind(children, 'rule');
    const referable = { ...shared, abstractRules: [...rules.filter(isAbstract), ...shared.abstractRules] };
    const documents =
      element.attribute('documents') === undefined
        ? undefined
        : expressionIn(element, 'documents', scope).run;
    return {
      ...labelsOf(element),
      title: titleIn(children),
      documents:
        documents &&
        ((focus) =>
          documents(focus).map((item) =>
            (focus.state as Transformation).document(textOf(item), element.file.location),
          )),
      rules: rules.filter((rule) => !isAbstract(rule)).map((rule) => compileRule(rule, scope, referable)),
    };
  };
  const { roots } = files;
  const declared = new Set(prefixes.values());
  let isNamed: ((uri: string) => boolean) | undefined;
  return {
    program,
    warnings: ofKind(top, 'rule')
      .filter((rule) => !isAbstract(rule))
      .map(({ place }) => `The rule in ${place.file}, line ${place.line}, is in no pattern, and is skipped.`),
    knowsNamespace(uri) {
      if (uri === '' || declared.has(uri)) return true;
      isNamed ??= namespaceTest(roots);
      return isNamed(uri);
    },
    title: titleIn(top),
    phase: phase?.attribute('id'),
    schemaVersion: schema.attribute('schemaVersion'),
    prefixes,
    patterns: patterns
      .filter(({ element }) => !active || active.includes(element.attribute('id') ?? ''))
      .map(({ element, children, scope }) => compilePattern(element, children, scope)),
  };
}

function findPhase(
  schema: RuleElement,
  phases: readonly RuleElement[],
  wanted = '#DEFAULT',
): RuleElement | undefined {
  const id = wanted === '#DEFAULT' ? (schema.attribute('defaultPhase') ?? '#ALL') : wanted;
  const phase = phases.find((each) => each.attribute('id') === id);
  if (phase || id === '#ALL') return phase;
  const message = `The rules have no phase "${id}". They have: ${['#ALL', ...phases.map((each) => each.attribute('id'))].join(', ')}.`;
  if (id === wanted) throw invalidOption(message);
  return schema.refuse(message);
}

/** For an instance of an abstract pattern, that one's content with the parameters filled in. */
function contentOfPattern(pattern: RuleElement, all: readonly RuleElement[]): RuleElement[] {
  const id = pattern.attribute('is-a');
  if (id === undefined) return pattern.children;
  const model =
    all.find((each) => isAbstract(each) && each.attribute('id') === id) ??
    pattern.refuse(`There is no abstract pattern "${id}".`);
  const { children } = pattern;
  // Of two with one name, the first counts.
  const parameters = ofKind(children, 'param')
    .map((param) => [param.required('name').trim(), param.required('value')] as const)
    .reverse();
  return [...children.filter(({ kind }) => kind !== 'param'), ...model.with(new Map(parameters)).children];
}
