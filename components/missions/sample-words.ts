import { pageWords } from '../../src/base/catalogue.js';
import type { Sample, SampleField } from '../../src/plankton/model/sample.js';
import { markupWords } from '../markup-words.js';

const fields = pageWords({
  station: ['Station', 'Station'],
  event: ['Event', 'Événement'],
  date: ['Date', 'Date'],
  time: ['Time', 'Heure'],
  latitude: ['Latitude', 'Latitude'],
  longitude: ['Longitude', 'Longitude'],
  min_depth: ['Least depth (m)', 'Profondeur min. (m)'],
  max_depth: ['Greatest depth (m)', 'Profondeur max. (m)'],
  gear: ['Gear', 'Engin'],
  mesh: ['Mesh (µm)', 'Maille (µm)'],
  volume_filtered: ['Volume filtered (m³)', 'Volume filtré (m³)'],
});

export const fieldLabel = (field: SampleField): string => fields[field]();

export const words = pageWords({
  samples: ['Samples', 'Échantillons'],
  sample: ['Sample', 'Échantillon'],
  bottle: ['{name} (bottle)', '{name} (bouteille)'],
  noSamples: ['No samples', 'Aucun échantillon'],
  comeWithRecords: [
    'They come with the records of an import.',
    "Ils viennent avec les enregistrements d'une importation.",
  ],
  pagesOfSamples: ['Pages of samples', "Pages d'échantillons"],
  unfit: [
    '{count, plural, one {# sample lacks} other {# samples lack}} a position or one agreed date, which publishing needs.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas la position ou la date unique qu'exige la publication.",
  ],
  allFit: ['Every sample has a position and a date.', 'Chaque échantillon a une position et une date.'],
  showAll: ['Show all samples', 'Afficher tous les échantillons'],
  showUnfit: ['Show only those', 'Afficher seulement ceux-là'],
  position: ['Position', 'Position'],
  depth: ['Depth (m)', 'Profondeur (m)'],
  volume: ['Volume (m³)', 'Volume (m³)'],
  records: ['Records', 'Enregistrements'],
  correctSample: ['Correct sample {name}', "Corriger l'échantillon {name}"],
  noDate: ['No date', 'Aucune date'],
  noPosition: ['No position', 'Aucune position'],
  rowsDisagree: ['Rows disagree', 'Lignes en désaccord'],
  eventNumber: ['Event {event}', 'Événement {event}'],
  typed: ['Typed', 'Saisi'],

  sampleTitle: ['Sample {name}', 'Échantillon {name}'],
  stationNamed: ['Station {name}', 'Station {name}'],
  emptyStays: [
    'An empty field stays as the log or the sheet gave it.',
    'Un champ vide garde la valeur du journal ou de la feuille.',
  ],
  gives: [
    '{isLog, select, true {The log} other {The sheet}} gives {value}',
    '{isLog, select, true {Le journal} other {La feuille}} donne {value}',
  ],
  sheetDates: [
    'The sheet’s rows disagree: they run from {first} to {last}.',
    'Les lignes de la feuille sont en désaccord : elles vont du {first} au {last}.',
  ],
  sheetHasNoDate: ['The sheet gives no date.', 'La feuille ne donne pas de date.'],
  latitudeHelp: ["As 44.27 or 44°16.2'N. South is negative.", 'Comme 44,27 ou 44°16,2′N. Le sud est négatif.'],
  longitudeHelp: ["As -63.32 or 63°19.2'W. West is negative.", "Comme -63,32 ou 63°19,2′O. L'ouest est négatif."],
  savedSample: ['Saved sample {name}.', 'Échantillon {name} enregistré.'],

  editTable: ['Edit the table', 'Modifier le tableau'],
  gridHelp: [
    "Type in any cell, or paste a block from a spreadsheet. If its first column has the samples' names, its rows go by them. Positions may be in degrees and minutes. An emptied cell goes back to what the log or the sheet gives.",
    "Saisissez dans une cellule, ou collez un bloc d'un tableur. Si sa première colonne contient les noms des échantillons, ses lignes les suivent. Les positions peuvent être en degrés et minutes. Une cellule vidée reprend la valeur du journal ou de la feuille.",
  ],
  cellOf: ['{field} of {sample}', '{field} de {sample}'],
  blockTooLarge: [
    'The block does not fit in the table from that cell, so nothing was pasted.',
    "Le bloc ne tient pas dans le tableau à partir de cette cellule : rien n'a été collé.",
  ],
  blockUnknown: [
    'The block is too wide, or names a sample that is not on this page exactly once, so nothing was pasted.',
    "Le bloc est trop large, ou nomme un échantillon qui ne figure pas une seule fois sur cette page : rien n'a été collé.",
  ],
  nothingSaved: [
    'Nothing was saved yet. See the marked cells.',
    "Rien n'a encore été enregistré. Voyez les cellules marquées.",
  ],
  save: ['Save', 'Enregistrer'],
  cancel: ['Cancel', 'Annuler'],
  savedSamples: [
    '{count, plural, =0 {Nothing was changed.} one {Saved # sample.} other {Saved # samples.}}',
    "{count, plural, =0 {Rien n'a été modifié.} one {# échantillon enregistré.} other {# échantillons enregistrés.}}",
  ],

  loadStations: ['Load a station sheet', 'Charger une feuille de stations'],
  load: ['Load', 'Charger'],
  stationsLoaded: ['Station sheet loaded', 'Feuille de stations chargée'],
  loadedDetails: [
    'Loaded the details of {count, plural, one {# sample} other {# samples}}.',
    'Les détails de {count, plural, one {# échantillon} other {# échantillons}} ont été chargés.',
  ],
  stationSheet: ['Station sheet', 'Feuille de stations'],
  asShown: ['As the sheet shows', 'Selon la feuille'],
  sheetKinds: ['Excel, OpenDocument or CSV.', 'Excel, OpenDocument ou CSV.'],
});

export const sentences = markupWords({
  stationColumns: [
    'It needs a column headed Sample, Station or Event, and any of Date, Latitude with Longitude, and Volume filtered. An empty cell changes nothing. If you have none, <link>download a sheet of this mission’s samples</link> to fill in.',
    "Il lui faut une colonne Sample, Station ou Event, et au choix Date, Latitude avec Longitude, et Volume filtered. Une cellule vide ne change rien. Si vous n'en avez pas, <link>téléchargez une feuille des échantillons de cette mission</link> à remplir.",
  ],
});

/** A bottle may have the name of a net. */
export const sampleName = ({ name, kind }: Sample): string => (kind === 'bottle' ? words.bottle({ name }) : name);
