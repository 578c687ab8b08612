import type { Database } from '../db/database.js';

const SPELT_OUT: Record<string, string> = { œ: 'oe', æ: 'ae', ς: 'σ', '’': "'" };

/** Without case or accents, so that "oeufs d'ete" finds "Œufs d’été". */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[œæς’]/g, (letter) => SPELT_OUT[letter] ?? letter);

/** The items whose name or notes hold `search`. Neither database folds accents, and one person's list is short. */
export async function idsMatching(db: Database, userId: number, search: string): Promise<Set<number>> {
  const own = db.selectFrom('todos').where('user_id', '=', userId);
  const texts = await own
    .select(['id', 'name as text'])
    .unionAll(own.innerJoin('todo_notes', 'todo_id', 'todos.id').select(['todos.id', 'text']))
    .execute();
  const wanted = folded(search);
  return new Set(texts.filter(({ text }) => folded(text).includes(wanted)).map(({ id }) => id));
}
