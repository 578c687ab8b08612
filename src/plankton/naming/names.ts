import { stringify } from 'csv-stringify/sync';
import { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { RecordSearch } from '../exploring/record-search.js';
import { classifications, keepClassifications } from '../model/classifications.js';
import { Taxa } from '../model/taxa.js';
import type { Taxon } from '../model/taxon.js';
import { type Candidate, doubtAbout, type MatchFileReport, type Naming, queryFor } from './match.js';
import type { MatchedName } from './taxon-match-file.js';
import { words } from './words.js';

/** The most that the Taxon Match page takes at once. */
export const MOST_EXPORTED = 1500;

const Offered = z.array(z.object({ aphiaId: z.number(), match: z.string() }));

/** The taxa of the records, matched to WoRMS. A match gives a taxon an AphiaID, and never another name. */
export class Names {
  constructor(private readonly db: Database) {}

  async all(): Promise<Naming[]> {
    const known = await classifications(this.db);
    const rows = await this.db
      .selectFrom('taxa')
      .leftJoin('taxon_matches', 'taxon_id', 'id')
      .select(['id', 'aphia_id', 'candidates', 'is_declined'])
      .execute();
    const stored = new Map(rows.map((row) => [row.id, row]));
    return (await new RecordSearch(this.db).taxa()).map(({ id, name, aphiaIds, lacksAphiaId }): Naming => {
      const row = stored.get(id);
      const offered = row?.candidates ? Offered.parse(JSON.parse(row.candidates)) : undefined;
      const candidates = offered?.flatMap(({ aphiaId, match }) => {
        const taxon = known.get(aphiaId);
        return taxon ? { match, taxon } : [];
      });
      const isDeclined = row?.is_declined === 1;
      const isWaiting = !!candidates?.length && !isDeclined;
      return {
        ...{ id, name, aphiaIds, candidates, isDeclined, isChosen: !!row?.aphia_id },
        standing: lacksAphiaId ? (isWaiting ? 'waiting' : 'unmatched') : 'matched',
        classified: aphiaIds.flatMap((aphiaId) => known.get(aphiaId) ?? []),
      };
    });
  }

  choose(taxonId: number, aphiaId: number): Promise<void> {
    return this.#settle(taxonId, aphiaId, 0);
  }

  /** None of its candidates is right. */
  decline(taxonId: number): Promise<void> {
    return this.#settle(taxonId, null, 1);
  }

  /** Takes back a match or a choice. Its candidates wait again. */
  reopen(taxonId: number): Promise<void> {
    return this.#settle(taxonId, null, 0);
  }

  /** Keeps WoRMS's answer for a taxon, and takes it where it leaves no doubt. What a person has settled stays. */
  async answer({ id, name }: Taxon, candidates: readonly Candidate[]): Promise<Naming['standing']> {
    const offered = JSON.stringify(candidates.map(({ taxon, match }) => ({ aphiaId: taxon.aphia_id, match })));
    const { is_declined } = await this.db
      .insertInto('taxon_matches')
      .values({ taxon_id: id, candidates: offered })
      .onConflict((known) => known.column('taxon_id').doUpdateSet({ candidates: offered }))
      .returning('is_declined')
      .executeTakeFirstOrThrow();
    const [only] = candidates;
    if (!only || is_declined) return 'unmatched';
    if (doubtAbout(name, candidates)) return 'waiting';
    const unmatched = this.db.updateTable('taxa').where('id', '=', id).where('aphia_id', 'is', null);
    await unmatched.set({ aphia_id: only.taxon.aphia_id }).execute();
    return 'matched';
  }

  /** A CSV file for the Taxon Match page: the names that lack an id or its classification, those never asked first. */
  async exportForMatch(): Promise<string> {
    const wanting = (await this.all()).filter((naming) => naming.standing !== 'matched' || !isClassified(naming));
    wanting.sort((a, b) => Number(a.candidates !== undefined) - Number(b.candidates !== undefined));
    const queries = new Set(wanting.flatMap(({ name, isDeclined }) => (isDeclined ? [] : queryFor(name) || [])));
    if (queries.size === 0) throw new Refusal(words.nothingToExport(), 'missing');
    // English: Taxon Match knows this header.
    const lines = ['ScientificName', ...queries].slice(0, MOST_EXPORTED);
    return stringify(
      lines.map((line) => [line]),
      { record_delimiter: 'windows' },
    );
  }

  /** Takes what Taxon Match returned, by the same rules as the service's answers. */
  async loadMatches(rows: readonly MatchedName[]): Promise<MatchFileReport> {
    const found = new Map<string, Map<number, Candidate>>();
    for (const { asked, candidate } of rows) {
      const candidates = found.get(keyOf(asked)) ?? new Map<number, Candidate>();
      found.set(keyOf(asked), candidate ? candidates.set(candidate.taxon.aphia_id, candidate) : candidates);
    }
    const ours = (await this.all()).filter(({ name }) => keyOf(name) !== '' && found.has(keyOf(name)));
    if (ours.length === 0) throw new Refusal(words.noneOfOurs());
    const candidatesOf = ({ name }: Taxon): Candidate[] => [...(found.get(keyOf(name))?.values() ?? [])];
    const taxa = ours.flatMap(candidatesOf).map(({ taxon }) => taxon);
    const tally = { matched: 0, waiting: 0, unmatched: 0, known: 0 };
    await this.db.exclusively('taxa', async () => {
      await keepClassifications(this.db, taxa, 'fill');
      for (const naming of ours) {
        const candidates = candidatesOf(naming);
        if (naming.standing === 'matched') tally.known++;
        else if (candidates.length === 0 && naming.candidates) tally[naming.standing]++;
        else tally[await this.answer(naming, candidates)]++;
      }
    });
    const { matched: taken, ...others } = tally;
    const lacks = (has: (taxon: Candidate['taxon']) => unknown): boolean => taxa.length > 0 && !taxa.some(has);
    return {
      ...{ taken, ...others, strangers: found.size - new Set(ours.map(({ name }) => keyOf(name))).size },
      lacksStatus: lacks(({ status, accepted_id }) => status ?? accepted_id),
      lacksClassification: lacks(({ kingdom }) => kingdom),
    };
  }

  #settle(taxonId: number, aphiaId: number | null, isDeclined: 0 | 1): Promise<void> {
    const { db } = this;
    return db.exclusively('taxa', async () => {
      const { id } = await new Taxa(db).get(taxonId);
      await db.updateTable('taxa').set({ aphia_id: aphiaId }).where('id', '=', id).execute();
      await db.updateTable('taxon_matches').set({ is_declined: isDeclined }).where('taxon_id', '=', id).execute();
    });
  }
}

const keyOf = (name: string): string => taxonKey(queryFor(name));

const isClassified = ({ aphiaIds, classified }: Naming): boolean =>
  classified.filter(({ kingdom }) => kingdom !== null).length === aphiaIds.length;
