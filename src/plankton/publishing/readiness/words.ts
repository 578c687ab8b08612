import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  andMore: ['{names} and {count, number} more', '{names} et {count, number} de plus'],
  noRecords: ['This mission has no records to publish.', "Cette mission n'a aucun enregistrement à publier."],
  noPosition: [
    '{count, plural, one {# sample has} other {# samples have}} no position, or more than one.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de position unique.",
  ],
  noDate: [
    '{count, plural, one {# sample has} other {# samples have}} no date, or more than one.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de date unique.",
  ],
  zeroPosition: [
    '{count, plural, one {# sample is} other {# samples are}} at 0° N, 0° E, which is taken for a missing position.',
    '{count, plural, one {# échantillon est} other {# échantillons sont}} à 0° N, 0° E, ce qui passe pour une position manquante.',
  ],
  oddSign: [
    "{count, plural, one {# sample has} other {# samples have}} a latitude or longitude whose sign is unlike the mission's others. Check for a missing or stray minus.",
    '{count, plural, one {# échantillon a} other {# échantillons ont}} une latitude ou une longitude de signe contraire aux autres de la mission. Cherchez un signe moins oublié ou en trop.',
  ],
  futureDate: [
    '{count, plural, one {# sample is} other {# samples are}} dated in the future.',
    '{count, plural, one {# échantillon est daté} other {# échantillons sont datés}} dans le futur.',
  ],
  doubtfulVolume: [
    '{count, plural, one {# sample has} other {# samples have}} doubtful flowmeter readings.',
    '{count, plural, one {# échantillon a} other {# échantillons ont}} des lectures de débitmètre douteuses.',
  ],
  synthetic: [
    'This is the sample cruise. Its files are marked as synthetic: do not submit them.',
    "Il s'agit de la mission d'exemple. Ses fichiers sont marqués comme synthétiques : ne les soumettez pas.",
  ],
  noVolume: [
    '{count, plural, one {# sample has} other {# samples have}} no volume filtered, and so no figures per cubic metre.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de volume filtré, donc pas de valeurs par mètre cube.",
  ],
  noDescription: [
    "OBIS needs the dataset's title, abstract, contact and citation.",
    'OBIS exige le titre, le résumé, la personne-ressource et la citation du jeu de données.',
  ],
  noLicence: [
    'No licence is chosen. OBIS takes a dataset only under CC0, CC BY or CC BY-NC.',
    "Aucune licence n'est choisie. OBIS n'accepte un jeu de données que sous CC0, CC BY ou CC BY-NC.",
  ],
  noAphiaId: [
    '{count, plural, one {# name has} other {# names have}} no AphiaID. OBIS drops the records of any name that it cannot match.',
    "{count, plural, one {# nom n'a} other {# noms n'ont}} pas d'AphiaID. OBIS écarte les enregistrements de tout nom qu'il ne reconnaît pas.",
  ],
  noClassification: [
    '{count, plural, one {# name has} other {# names have}} an AphiaID that was not checked with WoRMS, and so no rank or kingdom.',
    '{count, plural, one {# nom a} other {# noms ont}} un AphiaID non vérifié auprès de WoRMS, donc ni rang ni règne.',
  ],
  noAcceptedName: [
    '{count, plural, one {# name leads} other {# names lead}} to no accepted name in WoRMS, which OBIS flags.',
    "{count, plural, one {# nom ne mène} other {# noms ne mènent}} à aucun nom accepté dans WoRMS, ce qu'OBIS signale.",
  ],
  noDepthForObis: [
    '{count, plural, one {# sample has} other {# samples have}} no depth, which OBIS flags.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de profondeur, ce qu'OBIS signale.",
  ],
  belowSeaFloor: [
    '{count, plural, one {# sample is} other {# samples are}} well below the sounding, which OBIS flags.',
    "{count, plural, one {# échantillon est} other {# échantillons sont}} bien plus bas que le fond sondé, ce qu'OBIS signale.",
  ],
  noBioChemDescription: [
    "BioChem needs the mission's descriptor, leader, institute and protocol.",
    "BioChem exige le descripteur, le chef, l'institut et le protocole de la mission.",
  ],
  noEvent: [
    '{count, plural, one {# sample has} other {# samples have}} no event number, which is part of its key in BioChem.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de numéro d'événement, qui fait partie de la clé dans BioChem.",
  ],
  noTaxonCode: [
    "{count, plural, one {# name has} other {# names have}} no BioChem code, in the sheet or in the lab's taxon list.",
    "{count, plural, one {# nom n'a} other {# noms n'ont}} de code BioChem ni dans la feuille ni dans la liste de taxons du laboratoire.",
  ],
  noColumn: [
    'BioChem has no column for {count, plural, one {# measure} other {# measures}}. It takes counts, cells/L, percent, weights in g and volumes in mL.',
    "BioChem n'a pas de colonne pour {count, plural, one {# mesure} other {# mesures}}. Il accepte les dénombrements, les cellules/L, les pourcentages, les poids en g et les volumes en mL.",
  ],
  noDepthForBioChem: [
    '{count, plural, one {# sample has} other {# samples have}} no depth, which BioChem requires.',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de profondeur, que BioChem exige.",
  ],
  longKey: [
    "{count, plural, one {# sample has a name} other {# samples have names}} too long for BioChem's key of 50 characters.",
    '{count, plural, one {# échantillon a} other {# échantillons ont}} un nom trop long pour la clé de 50 caractères de BioChem.',
  ],
  unknownGear: [
    '{count, plural, one {# sample has} other {# samples have}} no known gear code, and will be sent as "unknown gear".',
    "{count, plural, one {# échantillon n'a} other {# échantillons n'ont}} pas de code d'engin connu : l'engin sera « inconnu ».",
  ],
  notLogged: [
    '{count, plural, one {# sample is} other {# samples are}} in no event log, so the sounding is missing, and a net is taken to be a ring net.',
    '{count, plural, one {# échantillon ne figure} other {# échantillons ne figurent}} dans aucun journal : la sonde manque, et tout filet est tenu pour un filet à anneau.',
  ],
  unknownStageOrSex: [
    '{count, plural, one {# stage or sex has} other {# stages or sexes have}} no BioChem code, and will be sent as unassigned, with the word in the comment.',
    "{count, plural, one {# stade ou sexe n'a} other {# stades ou sexes n'ont}} pas de code BioChem : le code sera « non attribué », avec le mot en commentaire.",
  ],
  rowsAdded: [
    '{count, plural, one {# name has} other {# names have}} rows in one sample that BioChem cannot tell apart. Their values are added.',
    '{count, plural, one {# nom a} other {# noms ont}}, dans un même échantillon, des lignes que BioChem ne distingue pas. Leurs valeurs sont additionnées.',
  ],
});
