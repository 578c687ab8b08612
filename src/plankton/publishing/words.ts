import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  changedMeanwhile: [
    'The records were changed while they were being exported. Export them again.',
    'Les enregistrements ont changé pendant leur exportation. Exportez-les de nouveau.',
  ],
  tooManyRows: [
    'A sheet holds {limit, number} rows below its header, and this export has {size, number}. Export it as CSV, or add a filter.',
    'Une feuille contient {limit, number} lignes sous son en-tête, et cette exportation en compte {size, number}. Exportez-la en CSV, ou ajoutez un filtre.',
  ],
  tooManyColumns: [
    'A sheet holds {limit, number} columns, and this export has {size, number}. Export it as CSV, or add a filter.',
    'Une feuille contient {limit, number} colonnes, et cette exportation en compte {size, number}. Exportez-la en CSV, ou ajoutez un filtre.',
  ],
  atMost: ['Please use at most {most, number} characters.', 'Veuillez utiliser au plus {most, number} caractères.'],
  giveTitle: ['Please give the dataset a title.', 'Veuillez donner un titre au jeu de données.'],
  giveAbstract: [
    'Please give an abstract: what was sampled, where, when and how.',
    'Veuillez fournir un résumé : ce qui a été échantillonné, où, quand et comment.',
  ],
  giveContact: ['Please give the name of a person to contact.', "Veuillez donner le nom d'une personne-ressource."],
  giveEmail: ["Please give the contact's email address.", 'Veuillez donner le courriel de la personne-ressource.'],
  emailForm: [
    'Please enter an email address, such as name@example.org.',
    'Veuillez entrer une adresse courriel, comme nom@example.org.',
  ],
  giveOrganisation: [
    "Please give the contact's organisation.",
    "Veuillez donner l'organisation de la personne-ressource.",
  ],
  giveCitation: [
    'Please give the citation that users of the data should print.',
    'Veuillez donner la citation que les utilisateurs des données devront reproduire.',
  ],
  giveDescriptor: [
    'Please give the descriptor that DFO assigned to the mission.',
    'Veuillez donner le descripteur que le MPO a attribué à la mission.',
  ],
  descriptorForm: [
    'A descriptor has only letters and digits, as in 18HU12044.',
    "Un descripteur n'a que des lettres et des chiffres, comme 18HU12044.",
  ],
  giveLeader: ["Please give the mission's leader.", 'Veuillez donner le nom du chef de mission.'],
  chooseInstitute: ['Please choose one of {names}.', 'Veuillez choisir parmi {names}.'],
  giveProtocol: ['Please give the protocol, such as AZMP.', 'Veuillez donner le protocole, comme AZMP.'],
  giveText: ['Please enter some text, or leave it out.', 'Veuillez entrer du texte, ou ne rien mettre.'],
  notWritten: [
    "Nothing was written. Mend this on the mission's page, or load its event log. ringnet export also takes --description.",
    "Rien n'a été écrit. Corrigez ceci sur la page de la mission, ou chargez son journal d'événements.",
  ],
});
