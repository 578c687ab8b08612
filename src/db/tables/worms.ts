import type { Generated } from 'kysely';

export interface WormsTables {
  /** What WoRMS says of an AphiaID, wherever the id came from. */
  classifications: {
    aphia_id: number;
    name: string;
    authority: string | null;
    /** `accepted`, or one of an open list of reasons why not. */
    status: string | null;
    /** As WoRMS spells it: `Species`. */
    rank: string | null;
    accepted_id: number | null;
    accepted_name: string | null;
    kingdom: string | null;
    phylum: string | null;
    class: string | null;
    order: string | null;
    family: string | null;
    genus: string | null;
  };
  /** What WoRMS answered for a taxon's name, so that it is asked once. The match that was taken is `taxa.aphia_id`. */
  taxon_matches: {
    taxon_id: number;
    /** JSON: each one's AphiaID and match type. */
    candidates: string;
    /** 1 once a person has said that none of them is right. */
    is_declined: Generated<number>;
  };
  /** The latest run of questions to WoRMS. */
  lookups: {
    id: Generated<number>;
    state: 'running' | 'done' | 'failed' | 'stopped';
    /** JSON: the calls that are still to be made. */
    batches: string;
    /** In names and ids. */
    done: number;
    total: number;
    failure: string | null;
    translations: string | null;
  };
}
