import type { XmlReadOptions, XmlSource } from '@xml/core';
import type { XmlHandler } from '@xml/core/internal/events';
import { openSource, readSource } from '@xml/core/internal/source';
import { isBlank, localNameOf, NamespaceScope } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { TreeBuilder } from '@xml/tree';
import type { Program } from '../loading/program.js';

/** Reads a document without the blank text that `xsl:strip-space` names, §4.4. */
export function readSourceTree(
  source: XmlSource,
  { stripsSpace }: Program,
  uri: string | undefined,
  options: XmlReadOptions,
): LightNode {
  const open = openSource(source, options);
  const reading = { ...options, limits: open.limits };
  const builder = new TreeBuilder(reading, uri);
  if (!stripsSpace && typeof open.content === 'string') return builder.read(open.content);
  const handler = stripsSpace ? withoutBlanks(builder, stripsSpace) : builder;
  const root = builder.build(
    () => readSource(open.content, handler, reading),
    typeof open.content === 'string' ? open.content.length >> 4 : 2,
  );
  root.tree.documentUri = uri;
  return root;
}

function withoutBlanks(builder: TreeBuilder, strips: (uri: string, local: string) => boolean): XmlHandler {
  const scope = new NamespaceScope();
  const open = [{ isStripped: false, isPreserved: false }];
  let text = '';
  const flush = () => {
    if (text !== '' && !(open[open.length - 1].isStripped && isBlank(text))) builder.text(text);
    text = '';
    return builder;
  };
  return {
    doctype: (doctype) => builder.doctype(doctype),
    startElement(name, attributes) {
      flush().startElement(name, attributes);
      scope.enter(attributes);
      const space = attributes?.['xml:space'];
      const isPreserved = space === undefined ? open[open.length - 1].isPreserved : space === 'preserve';
      open.push({ isPreserved, isStripped: !isPreserved && strips(scope.uriOf(name), localNameOf(name)) });
    },
    endElement() {
      flush().endElement();
      scope.leave();
      open.pop();
    },
    text(more) {
      text += more;
    },
    comment: (value) => flush().comment(value),
    processingInstruction: (target, data) => flush().processingInstruction(target, data),
  };
}
