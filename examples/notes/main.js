// Casts the notes in an XML file to rows, and saves them with Drizzle to an embedded PostgreSQL.
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { XML } from '@xml/fluent';
import { pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';

const notes = pgTable('notes', {
  id: serial().primaryKey(),
  heading: text().notNull(),
  body: text().notNull(),
  completed_at: timestamp({ withTimezone: true }),
});

/** It takes only the columns that a file may fill, as Eloquent's `$fillable` does. */
class Note {
  /** @param {{ heading: string, body: string, completed_at?: string }} data */
  constructor({ heading, body, completed_at }) {
    this.heading = heading;
    this.body = body;
    this.completed_at = completed_at ? new Date(completed_at) : null;
  }
}

const { note } = XML.import(fileURLToPath(new URL('notes.xml', import.meta.url)))
  .expect('Note')
  .as('array')
  .cast('Note')
  .to(Note)
  .optimize(XML.OPTIMIZE_UNDERSCORE)
  .get();

const client = new PGlite();
await client.exec(
  'create table notes (id serial primary key, heading text not null, body text not null, completed_at timestamptz)',
);
const database = drizzle(client);
await database.insert(notes).values(note);
for (const row of await database.select().from(notes).orderBy(notes.id)) console.log(JSON.stringify(row));
await client.close();
