// The instructions that make nodes, §11.

import type { TreeNode } from '@xml/core/internal/dom';
import { DOCUMENT_NODE, ELEMENT_NODE } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import {
  isNcName,
  isQualifiedName,
  localNameOf,
  prefixOf,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import type { Run } from '@xml/xpath/internal/v2';
import { EMPTY, raise } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { childrenOfKinds, rejectMisplaced } from '../loading/grammar.js';
import { asBoolean } from '../loading/settings.js';
import { OUTPUT_ATTRIBUTES, withOutputAttributes } from '../output/options.js';
import { NO_NAMESPACES, namespacesInScope } from '../running/sink.js';
import { joinedText } from '../running/sinks.js';
import type { Transformation } from '../running/transformation.js';
import type { Instruction, InstructionCompiler } from './body.js';
import { compileBody, selectOrContent, sequenceOf } from './body.js';
import { compileLiteralText } from './literals.js';
import { compileNumber } from './numbering.js';
import type { SheetScope } from './scope.js';
import { choiceIn, expand, expressionIn, isVersion1, templateIn, valueIn } from './scope.js';
import type { FunctionCall } from './user-functions.js';

/** §5.7.2. */
function simpleContent(
  element: SheetElement,
  scope: SheetScope,
  code: string,
  usualSeparator?: string,
): Run<string> {
  const run = selectOrContent(element, scope, code);
  const hasSelect = element.has('select');
  const separator =
    templateIn(element, 'separator', scope) ?? (() => usualSeparator ?? (hasSelect ? ' ' : ''));
  const onlyFirst =
    hasSelect &&
    element.node.localName === 'value-of' &&
    !element.has('separator') &&
    isVersion1(element, scope);
  return (focus) => joinedText(run(focus), separator(focus), onlyFirst);
}

/** The qualified name and the namespace of a computed element or attribute. */
function computedName(
  element: SheetElement,
  scope: SheetScope,
  isElement: boolean,
): Run<[name: string, uri: string]> {
  const [nameOf, uriOf] = [
    templateIn(element, 'name', scope) as Run<string>,
    templateIn(element, 'namespace', scope),
  ];
  const { namespaces } = element.settings;
  const [badName, badPrefix, badUri] = isElement
    ? ['XTDE0820', 'XTDE0830', 'XTDE0835']
    : ['XTDE0850', 'XTDE0860', 'XTDE0865'];
  return (focus) => {
    const name = nameOf(focus).trim();
    if (!isQualifiedName(name) || (name === 'xmlns' && !isElement && !uriOf))
      element.fail(badName, `${quote(name)} cannot be a name`);
    const prefix = prefixOf(name);
    const uri =
      uriOf?.(focus) ??
      (prefix || isElement ? namespaces.get(prefix) : '') ??
      (prefix && element.fail(badPrefix, `The prefix "${prefix}" is not declared`));
    if (uri === XMLNS_NAMESPACE || (name === 'xmlns' && !isElement && !uri))
      element.fail(badUri, 'The namespace of xmlns is reserved');
    return [uri === '' ? localNameOf(name) : name, uri];
  };
}

/** For an instruction whose node may not fit where it lands. */
function placedWrite(element: SheetElement, write: Instruction): Instruction {
  return (focus, out) => {
    try {
      return write(focus, out);
    } catch (error) {
      throw element.placed(error);
    }
  };
}

export const NODE_INSTRUCTIONS: Readonly<Record<string, InstructionCompiler>> = {
  text(element, scope) {
    for (const child of element.children) rejectMisplaced(child);
    return compileLiteralText(
      element.allContent.join(''),
      element,
      scope,
      element.flag('disable-output-escaping'),
    );
  },

  'value-of'(element, scope) {
    const text = simpleContent(element, scope, 'XTSE0870');
    const isRaw = element.flag('disable-output-escaping');
    return (focus, out) => void out.text(text(focus), isRaw);
  },

  element(element, scope) {
    const nameOf = computedName(element, scope, true);
    const addSets = scope.program.attributeSets.named(element, element.attribute('use-attribute-sets'));
    const body = compileBody(element, scope);
    return (focus, out) => {
      const [name, uri] = nameOf(focus);
      out.startElement(name, uri, NO_NAMESPACES);
      addSets?.(focus, out);
      body(focus, out);
      out.endElement();
    };
  },

  attribute(element, scope) {
    const [nameOf, text] = [computedName(element, scope, false), simpleContent(element, scope, 'XTSE0840')];
    return placedWrite(element, (focus, out) => void out.attribute(...nameOf(focus), text(focus)));
  },

  comment(element, scope) {
    const text = simpleContent(element, scope, 'XTSE0940', ' ');
    return (focus, out) => void out.comment(text(focus).replace(/-(?=-|$)/g, '- '));
  },

  'processing-instruction'(element, scope) {
    const [nameOf, text] = [
      templateIn(element, 'name', scope) as Run<string>,
      simpleContent(element, scope, 'XTSE0880', ' '),
    ];
    return (focus, out) => {
      const target = nameOf(focus).trim();
      if (!isNcName(target) || target.toLowerCase() === 'xml')
        element.fail('XTDE0890', `${quote(target)} cannot be a target`);
      out.processingInstruction(
        target,
        text(focus)
          .replace(/^[ \t\r\n]+/, '')
          .replaceAll('?>', '? >'),
      );
    };
  },

  namespace(element, scope) {
    const [nameOf, text] = [
      templateIn(element, 'name', scope) as Run<string>,
      simpleContent(element, scope, 'XTSE0910', ' '),
    ];
    return placedWrite(element, (focus, out) => {
      const [prefix, uri] = [nameOf(focus).trim(), text(focus)];
      if (prefix === 'xmlns' || (prefix !== '' && !isNcName(prefix)))
        raise('XTDE0920', `${quote(prefix)} cannot be a prefix`);
      if ((prefix === 'xml') !== (uri === XML_NAMESPACE))
        raise('XTDE0925', 'Only xml goes with the namespace of XML');
      if (uri === '' || uri === XMLNS_NAMESPACE)
        raise(uri ? 'XTDE0905' : 'XTDE0930', `${quote(uri)} cannot be a namespace`);
      out.namespace(prefix, uri);
    });
  },

  document(element, scope) {
    const body = compileBody(element, scope);
    return (focus, out) => {
      out.startDocument();
      body(focus, out);
      out.endDocument();
    };
  },

  copy(element, scope) {
    const copiesNamespaces = element.flag('copy-namespaces', true);
    const addSets = scope.program.attributeSets.named(element, element.attribute('use-attribute-sets'));
    const body = compileBody(element, scope);
    const copyLeaf = placedWrite(element, (focus, out) => void out.copy(focus.contextItem, true));
    return (focus, out) => {
      const node = focus.item as TreeNode | undefined;
      if (node?.nodeType === ELEMENT_NODE) {
        out.startElement(
          node.nodeName,
          node.namespaceURI ?? '',
          copiesNamespaces ? namespacesInScope(node as LightNode) : NO_NAMESPACES,
        );
        addSets?.(focus, out);
        body(focus, out);
        out.endElement();
      } else if (node?.nodeType === DOCUMENT_NODE) {
        out.startDocument();
        body(focus, out);
        out.endDocument();
      } else {
        copyLeaf(focus, out);
      }
    };
  },

  'copy-of'(element, scope) {
    const { run } = expressionIn(element, 'select', scope);
    const copiesNamespaces = element.flag('copy-namespaces', true);
    return placedWrite(element, (focus, out) => {
      for (const item of run(focus)) out.copy(item, copiesNamespaces);
    });
  },

  sequence(element, scope, tail) {
    if (!element.has('select') && (element.isForwards || scope.program.embedding))
      return compileBody(element, scope, tail);
    childrenOfKinds(element, 'fallback');
    const whole = expressionIn(element, 'select', scope);
    return placedWrite(element, (focus, out) => {
      let expression = whole;
      while (tail !== undefined && expression.branch) expression = expression.branch(focus);
      const call =
        tail === undefined ? undefined : (expression as FunctionCall).asTailCall?.(focus, out, tail);
      if (!call) for (const item of expression.run(focus)) out.item(item);
      return call;
    });
  },

  number: (element, scope) => compileNumber(element, scope),

  message(element, scope) {
    const select = element.has('select') ? valueIn(element, 'select', scope) : () => EMPTY;
    const body = sequenceOf(compileBody(element, scope), element);
    const terminates = choiceIn(element, 'terminate', scope, ['no', 'yes', 'false', 'true', '0', '1']);
    return (focus) => {
      const text = joinedText(select(focus), ' ', false) + joinedText(body(focus), '', false);
      const run = focus.state as Transformation;
      run.tell(text, element);
      if (asBoolean(terminates(focus)))
        throw run.fatal(element, 'XTMM9000', `The stylesheet stops: ${text.trim()}`);
    };
  },

  'result-document'(element, scope) {
    const { outputs, characterMaps } = scope.program;
    const [hrefOf, formatOf] = ['href', 'format'].map((name) => templateIn(element, name, scope));
    const given = OUTPUT_ATTRIBUTES.flatMap((name) => {
      const run = templateIn(element, name === 'version' ? 'output-version' : name, scope);
      return run ? [[name, run] as const] : [];
    });
    const body = compileBody(element, scope);
    return placedWrite(element, (focus, out) => {
      if (!out.isFinal) raise('XTDE1480', 'A result document cannot be made inside a variable or a function');
      const format = formatOf?.(focus);
      const named = outputs.get(
        format === undefined ? '' : (expand(format, element.settings.namespaces) ?? '?'),
      );
      const values = given.map(([name, run]) => [name, run(focus)] as const);
      const settings = withOutputAttributes(
        named ?? raise('XTDE1460', `There is no output ${format}`),
        values,
        element,
        characterMaps,
      );
      body(focus, (focus.state as Transformation).startResult(hrefOf?.(focus).trim() ?? '', settings));
    });
  },
};
