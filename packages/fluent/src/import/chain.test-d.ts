import { ArrayTransformer, XML } from '@xml/fluent';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

class Note {
  readonly to: string;
  constructor(data: { to: string }) {
    this.to = data.to;
  }
}

class Tag {
  readonly label = '';
  private constructor() {}
  static fromCast(): Tag {
    return new Tag();
  }
}

class Counter {
  readonly kind = 'class';
  static apply(notes: Note[]): number {
    return notes.length;
  }
}

const chain = XML.parse('<r/>');
const notes = chain.expect('note').as('array').cast('note').to(Note);

expectTypeOf(notes.get().note).toEqualTypeOf<Note[]>();
expectTypeOf(chain.cast('note').to(Note).get().note).toEqualTypeOf<Note | Note[]>();
expectTypeOf(chain.cast('note').to(Note).expect('note').as('array').get().note).toEqualTypeOf<Note[]>();
expectTypeOf(chain.cast('t').to(Tag).transform('t').with(ArrayTransformer).get().t).toEqualTypeOf<Tag[]>();
expectTypeOf(
  notes
    .transform('note')
    .with((all) => all.map(({ to }) => to))
    .get().note,
).toEqualTypeOf<string[]>();
expectTypeOf(notes.transform('note').with(Counter).get().note).toEqualTypeOf<number>();
expectTypeOf(notes.get().other).toBeAny();
expectTypeOf(notes.get().attribute('id', 0)).toEqualTypeOf<string | number>();

const list = chain.expect('n').as('array').cast('n');
expectTypeOf(list.to(z.object({ id: z.coerce.number() })).get().n).toEqualTypeOf<{ id: number }[]>();
expectTypeOf(list.to(v.object({ id: v.string() })).get().n).toEqualTypeOf<{ id: string }[]>();

const nested = chain
  .expect('Inbox')
  .as('array')
  .expect('Inbox/XMLNoteID')
  .as('array')
  .cast('Inbox.XMLNoteID')
  .to(Note);
expectTypeOf(nested.get().Inbox[0].XMLNoteID).toEqualTypeOf<Note[]>();
expectTypeOf(nested.optimize(XML.OPTIMIZE_UNDERSCORE).get().inbox[0].xml_note_id).toEqualTypeOf<Note[]>();
expectTypeOf(nested.optimize('camelcase').get().inbox[0].xmlNoteId).toEqualTypeOf<Note[]>();

// @ts-expect-error A note has no such field.
notes.get().note[0].from;
// @ts-expect-error The transformer gets notes.
notes.transform('note').with((all: string[]) => all);
// @ts-expect-error A function is no cast target.
chain.cast('note').to(() => 1);
