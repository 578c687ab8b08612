import type { Generated } from 'kysely';

export interface RecordTables {
  missions: {
    id: Generated<number>;
    name: string;
    /** A mission is `pending` until its first import is published, and `deleted` until it is purged. */
    state: 'pending' | 'listed' | 'deleted';
    /** JSON: the dataset's description for Darwin Core. */
    description: string | null;
  };
  /** One attempt to check or import a sheet. */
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
  /** Every version of every record, as its sheet gave it. Read them through `currentRecords`. */
  records: {
    id: Generated<number>;
    revision_id: number;
    /** The revision that updated or withdrew this version. */
    ended_by: number | null;
    mission_id: number;
    sample: string;
    station: string | null;
    date: string | null;
    taxon: string;
    modifier: string | null;
    stage: string | null;
    sex: string | null;
    size_fraction: string | null;
    split_fraction: number | null;
    measure: 'count' | 'concentration' | 'biomass' | 'wet_weight' | 'dry_weight' | 'volume' | 'percent';
    value: number | null;
    unit: string | null;
    comment: string | null;
    taxon_code: string | null;
    aphia_id: number | null;
    event: string | null;
    tow: string | null;
    gear: string | null;
    depth: string | null;
    latitude: number | null;
    longitude: number | null;
    volume_filtered: number | null;
    analysis: string | null;
    split: number | null;
    aliquot: number | null;
    certainty: string | null;
    qc_code: string | null;
    row: number;
    /** Tells apart the records of one identity, counting from 0 in the sheet's order. */
    ordinal: number;
    /** The record's first version, if this is a later one. */
    first_id: number | null;
  };
  /** A null leaves what the sheet said. */
  sample_corrections: {
    mission_id: number;
    sample: string;
    date: string | null;
    latitude: number | null;
    longitude: number | null;
    volume_filtered: number | null;
  };
  /** Each loading of the lab's taxon list. At most one is in use. */
  taxon_lists: {
    id: Generated<number>;
    file: string;
    loaded_at: number;
    in_use: 0 | 1;
  };
  taxa: {
    list_id: number;
    name: string;
    code: string | null;
    aphia_id: number | null;
  };
}
