import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  publish: ['Publish', 'Publier'],
  publishMission: ['Publish {name}', 'Publier {name}'],
  nothingIsSent: ['Nothing is sent anywhere until you send it.', "Rien n'est transmis tant que vous ne l'envoyez pas."],
  backToMission: ['Back to the mission', 'Retour à la mission'],
  archiveName: ['{archive, select, obis {OBIS} other {BioChem}}', '{archive, select, obis {OBIS} other {BioChem}}'],
  ready: [
    'Ready for {archive, select, obis {OBIS} other {BioChem}}.',
    'Prêt pour {archive, select, obis {OBIS} other {BioChem}}.',
  ],
  notReady: [
    'Not yet fit for {archive, select, obis {OBIS} other {BioChem}}.',
    'Pas encore prêt pour {archive, select, obis {OBIS} other {BioChem}}.',
  ],
  canBeWritten: [
    'You can download it, but all or part of it would be turned down.',
    'Vous pouvez télécharger le fichier, mais il serait refusé en tout ou en partie.',
  ],
  cannotBeWritten: [
    'No file can be made until what is needed is there.',
    "Aucun fichier ne peut être produit tant qu'il manque un élément requis.",
  ],
  severity: [
    '{severity, select, blocker {Needed} error {Error} other {Warning}}',
    '{severity, select, blocker {Requis} error {Erreur} other {Avertissement}}',
  ],
  describe: [
    '{archive, select, obis {Describe the dataset} other {Describe the mission}}',
    '{archive, select, obis {Décrire le jeu de données} other {Décrire la mission}}',
  ],
  download: [
    '{archive, select, obis {Download the Darwin Core Archive} other {Download the BioChem tables}}',
    "{archive, select, obis {Télécharger l'archive Darwin Core} other {Télécharger les tables BioChem}}",
  ],
  nextStep: [
    "{archive, select, obis {Give the zip file, as it is, to your OBIS node.} other {Loading BCS_P and BCD_P into BioChem's own database is your step.}}",
    '{archive, select, obis {Remettez le fichier zip, tel quel, à votre nœud OBIS.} other {Il vous revient de charger BCS_P et BCD_P dans la base de données BioChem.}}',
  ],
  fillIn: ['Fill in the form', 'Remplir le formulaire'],
  loadCounts: ['Load a count sheet', 'Charger une feuille de dénombrements'],
  loadLog: ["Load the ship's log", 'Charger le journal du navire'],
  typeThem: ['Type or paste them', 'Les saisir ou les coller'],
  editSamples: ['Edit the samples', 'Modifier les échantillons'],
  setNets: ['Set the nets', 'Définir les filets'],
  matchNames: ['Match the names to WoRMS', 'Apparier les noms avec WoRMS'],
  loadTaxonList: ["Load the lab's taxon list", 'Charger la liste de taxons du laboratoire'],
  seeRecords: ['See the records', 'Voir les enregistrements'],

  obisShowsThis: [
    'OBIS shows this beside the data. It is kept for next time.',
    'OBIS affiche ceci avec les données. Ces renseignements sont conservés.',
  ],
  saveDescription: ['Save the description', 'Enregistrer la description'],
  title: ['Title', 'Titre'],
  titleHelp: ['Name the organisms, the place and the period.', 'Nommez les organismes, le lieu et la période.'],
  abstract: ['Abstract', 'Résumé'],
  abstractHelp: ['What was sampled, where, when and how.', 'Ce qui a été échantillonné, où, quand et comment.'],
  contactName: ['Contact name', 'Personne-ressource'],
  contactEmail: ['Contact email', 'Courriel de la personne-ressource'],
  organisation: ['Organisation (optional)', 'Organisation (facultatif)'],
  licence: ['Licence', 'Licence'],
  notChosen: ['Not chosen yet', 'Pas encore choisie'],
  citation: ['Citation', 'Citation'],
  citationHelp: ['How users of the data should cite it.', 'La façon de citer ces données.'],

  keptForNextTime: [
    'It is asked once, and kept with the mission.',
    'Ces renseignements sont demandés une fois, puis conservés avec la mission.',
  ],
  descriptor: ['Descriptor', 'Descripteur'],
  descriptorHelp: ['The code that DFO assigns, such as 18HU12044.', 'Le code attribué par le MPO, comme 18HU12044.'],
  leader: ['Leader', 'Chef de mission'],
  leaderHelp: ['As LASTNAME,FIRSTNAME.', 'Sous la forme NOM,PRÉNOM.'],
  institute: ['Institute', 'Institut'],
  protocol: ['Protocol', 'Protocole'],
  platform: ['Ship (optional)', 'Navire (facultatif)'],
  region: ['Region (optional)', 'Région (facultatif)'],
  uploader: ['Loaded by (optional)', 'Chargé par (facultatif)'],
  uploaderHelp: ['Without it, the tables name the leader.', 'À défaut, les tables nomment le chef de mission.'],
  saved: ['Description saved', 'Description enregistrée'],
});
