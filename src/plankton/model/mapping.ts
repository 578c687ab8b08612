import { z } from 'zod';
import { domainWords } from '../../base/catalogue.js';
import type { Message } from '../../base/message.js';
import { MessageFields, measures } from './record.js';

/** What a column or row can hold, with the words that a form shows for it. */
export const roleWords = domainWords({
  left_out: ['Left out', 'Écarté'],
  value: ['Values', 'Valeurs'],
  object: ['One individual on each row', 'Un individu par ligne'],
  taxon: ['Taxon', 'Taxon'],
  genus: ['Genus', 'Genre'],
  species: ['Species', 'Espèce'],
  higher_taxon: ['Higher taxon, for rows with no name', 'Taxon supérieur, pour les lignes sans nom'],
  modifier: ['Modifier (sp., spp.)', 'Modificateur (sp., spp.)'],
  stage: ['Stage', 'Stade'],
  sex: ['Sex', 'Sexe'],
  size_fraction: ['Size fraction', 'Classe de taille'],
  aphia_id: ['AphiaID', 'AphiaID'],
  taxon_code: ['Taxon code', 'Code du taxon'],
  measure: ['What the value measures', 'Ce que mesure la valeur'],
  unit: ['Unit of the value', 'Unité de la valeur'],
  mission: ['Mission', 'Mission'],
  sample: ['Sample', 'Échantillon'],
  sample_part: ['Part of the sample’s name (replicate, net)', 'Partie du nom de l’échantillon (réplicat, filet)'],
  station: ['Station', 'Station'],
  event: ['Cast or event', 'Profil ou événement'],
  tow: ['Tow', 'Trait'],
  gear: ['Gear or mesh', 'Engin ou maille'],
  date: ['Date', 'Date'],
  year: ['Year', 'Année'],
  month: ['Month', 'Mois'],
  day: ['Day', 'Jour'],
  time: ['Time of day', 'Heure'],
  depth: ['Depth, or one end of its range', 'Profondeur, ou une borne de son intervalle'],
  latitude: ['Latitude', 'Latitude'],
  longitude: ['Longitude', 'Longitude'],
  position: ['Latitude and longitude together', 'Latitude et longitude ensemble'],
  sounding: ['Sounding, to check depths against', 'Sonde, pour vérifier les profondeurs'],
  volume_filtered: ['Volume filtered', 'Volume filtré'],
  split_fraction: ['Split fraction', 'Fraction'],
  subsample_volume: ['Volume of the subsample counted', 'Volume du sous-échantillon dénombré'],
  sample_volume: ['Volume that the subsample was drawn from', "Volume d'où le sous-échantillon est tiré"],
  comment: ['Comment', 'Commentaire'],
});

export type Role = keyof typeof roleWords;

export const Role = z.enum(Object.keys(roleWords).filter((role): role is Role => role in roleWords));

const words = z.string().trim().min(1).max(500).optional();

export const Doubt = z.enum(['values', 'measure', 'taxon', 'group', 'volume', 'split', 'position', 'sample', 'names']);

export type Doubt = z.infer<typeof Doubt>;

const Evidence = z.strictObject({
  /** The source of the term that the header has, or else `taxon`, `amount` or `unknown`. */
  header: z.string(),
  cells: z.enum(['empty', 'whole', 'decimal', 'dates', 'text']),
  examples: z.array(z.string()),
});

export type Evidence = z.infer<typeof Evidence>;

/** One column or row of a sheet. `measure` to `sex` describe the records of a `value`. */
export const MappingEntry = z.strictObject({
  /** As the sheet spells it. Entries with the same header, or with none, match in order. */
  header: z.string(),
  role: Role,
  measure: z.enum(measures).optional(),
  /** Of a value, and also of a volume filtered, a split or a position whose header does not give it. */
  unit: words,
  /** In a wide sheet. Without it, the header is the name. */
  taxon: words,
  stage: words,
  sex: words,
  /** The headers of a group's members, or of the columns that this one could be read in place of. */
  others: z.array(z.string()).optional(),
  /** Of a group in a wide sheet, only what is left without its `others` is stored. */
  remainder: z.literal(true).optional(),
  /** Why it was proposed so, where the evidence does not speak for itself. */
  reason: z.string().optional(),
  translations: MessageFields.shape.translations,
  evidence: Evidence.optional(),
  /** The guesses that change a figure, and that nobody has confirmed. */
  unsure: z.array(Doubt).optional(),
});

export type MappingEntry = z.infer<typeof MappingEntry>;

/** How to read another lab's sheet. It is stored, and users keep it in files: it only gains fields. */
export const Mapping = z.strictObject({
  version: z.literal(1),
  layout: z.enum(['long', 'wide', 'transposed']),
  columns: z.array(MappingEntry),
  /** In a transposed sheet, the rows that describe each sample: the header row and those straight below it. */
  sampleRows: z.array(MappingEntry).default([]),
  /** Rows by the name on them, each a `value` or `left_out`. One that is not listed is read, unless named as a total. */
  taxonRows: z.array(MappingEntry).default([]),
});

export type Mapping = z.infer<typeof Mapping>;

export const entriesOf = ({ columns, sampleRows, taxonRows }: Mapping): MappingEntry[] => [
  ...columns,
  ...sampleRows,
  ...taxonRows,
];

export function reasonOf({ reason, translations }: Pick<MappingEntry, 'reason' | 'translations'>): Message | undefined {
  return reason === undefined ? undefined : { message: reason, translations };
}

export const because = ({ message, translations }: Message): Pick<MappingEntry, 'reason' | 'translations'> => ({
  reason: message,
  translations,
});

export function withEntries(mapping: Mapping, change: (entry: MappingEntry) => MappingEntry): Mapping {
  const { columns, sampleRows, taxonRows } = mapping;
  return {
    ...mapping,
    columns: columns.map(change),
    sampleRows: sampleRows.map(change),
    taxonRows: taxonRows.map(change),
  };
}

/** Once a person has looked at it. */
export const confirmed = (mapping: Mapping): Mapping => withEntries(mapping, ({ unsure: _, ...entry }) => entry);

/** As a file holds it. */
export const inEnglish = (mapping: Mapping): Mapping => withEntries(mapping, ({ translations: _, ...entry }) => entry);

/** Finds the mapping that was confirmed for sheets whose headers have this signature. */
export type RecallMapping = (signature: string) => Promise<Mapping | undefined>;
