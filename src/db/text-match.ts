import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import { foldCase, otherSpellings } from './case-folding.js';
import type { Database } from './database.js';

export type Condition = RawBuilder<SqlBool>;

/** Whatever the case, and with `%` and `_` as plain characters, as in `equalling`. */
export function containing(db: Database, stored: Expression<unknown>, text: string): Condition {
  return like(db, stored, `%${literal(text)}%`);
}

export function startingWith(db: Database, stored: Expression<unknown>, text: string): Condition {
  return like(db, stored, `${literal(text)}%`);
}

export function equalling(db: Database, stored: Expression<unknown>, text: string): Condition {
  return like(db, stored, literal(text));
}

const literal = (text: string): string => foldCase(text).replace(/[%_\\]/g, '\\$&');

function like(db: Database, stored: Expression<unknown>, foldedPattern: string): Condition {
  const spellings = otherSpellings(foldedPattern);
  if (spellings.length === 0) return asciiLike(db, stored, foldedPattern);
  const folded = spellings.reduce(
    (text, { spelling, letter }) => sql`replace(${text}, ${spelling}, ${letter})`,
    stored,
  );
  // Folding is slow, so a looser pattern first rules out most rows.
  const loose = foldedPattern.replace(/\P{ASCII}+/gu, '%');
  return sql`(${asciiLike(db, stored, loose)} and ${asciiLike(db, folded, foldedPattern)})`;
}

// Ignores the case of ASCII letters only, on both databases and whatever their locale.
function asciiLike(db: Database, text: Expression<unknown>, pattern: string): Condition {
  return db.kind === 'sqlite' ? sql`${text} like ${pattern} escape '\\'` : sql`(${text}) collate "C" ilike ${pattern}`;
}
