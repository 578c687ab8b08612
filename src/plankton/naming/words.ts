import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  noLink: [
    'WoRMS could not be reached at {host}. The link may be down.',
    'WoRMS est injoignable à {host}. La liaison est peut-être coupée.',
  ],
  tooSlow: [
    'WoRMS did not answer within {seconds, number} seconds.',
    "WoRMS n'a pas répondu en {seconds, number} secondes.",
  ],
  tooOften: [
    'WoRMS asks for fewer requests. Wait a few minutes.',
    'WoRMS demande moins de requêtes. Attendez quelques minutes.',
  ],
  badStatus: ['WoRMS answered with the error {status}.', "WoRMS a répondu par l'erreur {status}."],
  notWorms: [
    'The answer from {host} is not what WoRMS gives. A sign-in page of the network may be in the way.',
    "La réponse de {host} n'est pas celle de WoRMS. Une page de connexion du réseau s'interpose peut-être.",
  ],
  keptFailing: [
    'The job kept failing. The log has the cause.',
    'Le traitement a échoué à répétition. Voir le journal.',
  ],
  nothingToAsk: ['WoRMS has already been asked about every name.', 'WoRMS a déjà été interrogé sur tous les noms.'],
  nothingToExport: [
    'Every name already has its AphiaID and classification.',
    'Tous les noms ont déjà leur AphiaID et leur classification.',
  ],
  aphiaIdForm: ['Enter an AphiaID, such as 104464.', 'Saisissez un AphiaID, par exemple 104464.'],
  chooseFile: ['Please choose a file.', 'Veuillez choisir un fichier.'],
  notAMatchFile: [
    'This is not a file from Taxon Match: it has no column headed "Match type".',
    "Ce fichier ne vient pas de Taxon Match : il n'a pas de colonne « Match type ».",
  ],
  noIdColumn: [
    'The file has no AphiaIDs. Run Taxon Match again with the box AphiaID ticked.',
    "Le fichier n'a pas d'AphiaID. Relancez Taxon Match en cochant la case AphiaID.",
  ],
  noNameColumn: [
    'It is not clear which column holds the names that were matched. Head it ScientificName, left of AphiaID.',
    "On ne sait pas quelle colonne contient les noms soumis. Intitulez-la ScientificName, à gauche d'AphiaID.",
  ],
  rearranged: [
    'The columns have been moved, so the names asked cannot be told from those found. Load the file as Taxon Match gave it.',
    "Les colonnes ont été déplacées : on ne distingue plus les noms soumis des noms trouvés. Chargez le fichier tel que Taxon Match l'a fourni.",
  ],
  badId: [
    'Row {row}: {text} is not an AphiaID. Nothing was loaded.',
    "Ligne {row} : {text} n'est pas un AphiaID. Rien n'a été chargé.",
  ],
  tooManyRows: [
    'A file from Taxon Match can have at most {most, number} rows.',
    'Un fichier de Taxon Match compte au plus {most, number} lignes.',
  ],
  noneOfOurs: [
    'None of the names in this file is in the records. Nothing was loaded.',
    "Aucun nom de ce fichier ne figure dans les enregistrements. Rien n'a été chargé.",
  ],
});
