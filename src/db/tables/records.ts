import type { Generated } from 'kysely';

interface SampleFacts {
  station: string | null;
  event: string | null;
  date: string | null;
  time: string | null;
  latitude: number | null;
  longitude: number | null;
  depth: string | null;
  gear: string | null;
  volume_filtered: number | null;
}

export interface RecordTables {
  missions: {
    id: Generated<number>;
    name: string;
    /** A mission is `pending` until its first import is published, and `deleted` until it is purged. */
    state: 'pending' | 'listed' | 'deleted';
    /** JSON: the dataset's description for Darwin Core. */
    description: string | null;
    /** JSON: the same for BioChem. */
    biochem: string | null;
    /** JSON: the `Nets` that its volumes are worked out with. */
    nets: string | null;
    /** These four are kept by `retally`, so that no page has to count. */
    samples: Generated<number>;
    unfit: Generated<number>;
    first_date: string | null;
    last_date: string | null;
    /** Goes up whenever a person changes one of its samples. */
    corrections: Generated<number>;
  };
  /** One attempt to check or import a sheet, or one change to a record by hand. */
  imports: {
    id: Generated<number>;
    key: string | null;
    user_id: number;
    file: string;
    sheet: string;
    state: 'running' | 'abandoned' | 'checked' | 'refused' | 'imported';
    /** Where it is running. */
    host: string | null;
    pid: number | null;
    /** The last sign of life, and so also when it ended. */
    touched_at: number;
    /** JSON, once it has ended. */
    report: string | null;
    /** The same for every import of one table of one file, whatever its name. */
    digest: string | null;
    /** Given for a change by hand, and only for that. */
    reason: string | null;
  };
  import_issues: {
    import_id: number;
    position: number;
    severity: 'error' | 'warning';
    row: number | null;
    column: string | null;
    message: string;
    translations: string | null;
  };
  /** What one import did to one mission. Only a `published` revision has any effect. */
  revisions: {
    id: Generated<number>;
    import_id: number;
    mission_id: number;
    state: 'staged' | 'published' | 'discarded';
    added: Generated<number>;
    updated: Generated<number>;
    unchanged: Generated<number>;
    withdrawn: Generated<number>;
  };
  /** A sample, and what a person has said of it. A null leaves what the sheets say. */
  samples: SampleFacts & {
    id: Generated<number>;
    mission_id: number;
    name: string;
    sort_key: string;
    kind: 'net' | 'bottle' | 'other';
    mesh: number | null;
    /** JSON: its event in the ship's log. The values that this lists are the log's, not a person's. */
    logged: string | null;
    /** Null while it has no correction. */
    corrected_at: number | null;
    corrected_by: number | null;
  };
  /** What a sample's records agree on, from one revision until another. It is in its mission while it has one. */
  sample_states: SampleFacts & {
    id: Generated<number>;
    sample_id: number;
    revision_id: number;
    ended_by: number | null;
    records: number;
    /** The fields that they disagree on, each followed by a space. */
    disputed: string;
    first_date: string | null;
    last_date: string | null;
  };
  /** What some rows of one sheet say of their sample. */
  sightings: Omit<SampleFacts, 'time'> & {
    id: Generated<number>;
    revision_id: number;
    sample_id: number;
    tow: string | null;
    /** 1 where the sheet has a cell for every taxon that was counted, so that one with no record is not a zero. */
    is_checklist: number;
  };
  /** A name, whatever its case and spacing. Those merged into it are its other spellings. */
  taxa: {
    id: Generated<number>;
    key: string;
    name: string;
    /** Always a taxon that is not itself merged. */
    merged_into: number | null;
    /** 1 once a person has chosen `name`. */
    is_corrected: Generated<number>;
    /** Leads to its accepted name, rank and parents, in `classifications`. */
    aphia_id: number | null;
  };
  /** A merge or a corrected name, until it is undone. */
  taxon_changes: {
    id: Generated<number>;
    user_id: number;
    made_at: number;
    kind: 'merge' | 'rename';
    from_name: string;
    to_name: string;
    /** JSON: the rows of `taxa` that it touched, as they were. */
    earlier: string;
  };
  /** What was counted or weighed, as a sheet typed it. The whole lab shares them, and they never change. */
  categories: {
    id: Generated<number>;
    key: string;
    taxon_id: number;
    taxon: string;
    modifier: string | null;
    stage: string | null;
    sex: string | null;
    size_fraction: string | null;
    measure: 'count' | 'concentration' | 'biomass' | 'wet_weight' | 'dry_weight' | 'volume' | 'percent';
    unit: string | null;
    taxon_code: string | null;
    aphia_id: number | null;
    certainty: string | null;
    qc_code: string | null;
  };
  /** Every version of every record. Read them through `currentRecords`. */
  records: {
    id: Generated<number>;
    revision_id: number;
    /** The revision that updated or withdrew this version. */
    ended_by: number | null;
    sighting_id: number;
    category_id: number;
    value: number | null;
    split_fraction: number | null;
    split: number | null;
    aliquot: number | null;
    analysis: string | null;
    row: number;
    /** The record's first version, if this is a later one. */
    first_id: number | null;
    comment: string | null;
  };
  /** The numbers of some records again, packed by column, which is what makes counting and adding them quick. */
  record_blocks: {
    id: Generated<number>;
    revision_id: number;
    size: number;
    ids: Uint8Array;
    sightings: Uint8Array;
    categories: Uint8Array;
    amounts: Uint8Array;
    fractions: Uint8Array;
  };
  /** Each loading of the lab's taxon list. At most one is in use. */
  taxon_lists: {
    id: Generated<number>;
    file: string;
    loaded_at: number;
    in_use: 0 | 1;
  };
  listed_taxa: {
    list_id: number;
    key: string;
    name: string;
    code: string | null;
    aphia_id: number | null;
  };
}
