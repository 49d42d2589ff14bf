// xmldom counts the edits to a document's structure in `_inc`. These classes count the edits to values there too.
import type { Document, Node } from '@xmldom/xmldom';
import xmldom from '@xmldom/xmldom/lib/dom.js';

const { Attr, CDATASection, Comment, ProcessingInstruction, Text } = xmldom;

type Counting = Document & { _inc: number };
type NodeClass = new () => { ownerDocument: Document | null };

export const editCountOf = (dom: Document): number => (dom as Counting)._inc;

function noteEdit({ ownerDocument }: { ownerDocument: Document | null }): void {
  if (ownerDocument) (ownerDocument as Counting)._inc++;
}

/** It also makes `value` and `nodeValue` one. xmldom keeps them apart, so that a change to one would be lost. */
class LiveAttr extends (Attr as unknown as NodeClass) {
  declare _value: string | undefined;

  get value(): string {
    return this._value ?? '';
  }

  set value(value: unknown) {
    this._value = String(value ?? '');
    noteEdit(this);
  }

  get nodeValue(): string {
    return this.value;
  }

  set nodeValue(value: unknown) {
    this.value = value;
  }
}

function withLiveData(base: unknown): NodeClass {
  const Base = base as new () => {
    ownerDocument: Document | null;
    get data(): string;
    set data(data: string);
  };
  return class extends Base {
    override get data(): string {
      return super.data;
    }

    override set data(data: string) {
      super.data = data;
      noteEdit(this);
    }
  };
}

const LIVE_CLASSES = new Map<unknown, NodeClass>([
  [Attr, LiveAttr],
  ...[Text, CDATASection, Comment, ProcessingInstruction].map((base) => [base, withLiveData(base)] as const),
]);

/** A copy of a new node, of its live class. Changing the node's own prototype would make it slow to read. */
export function live<T extends Node>(node: T): T {
  return Object.assign(Object.create((LIVE_CLASSES.get(node.constructor) as NodeClass).prototype), node);
}
