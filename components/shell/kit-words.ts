import { type Language, LOCALES } from '../../src/base/language.js';
import type { HxWords } from '../../src/hx/words.js';

// The action layer and its kit know nothing of the app, and so keep their own English. This must have all of it.
const FRENCH: HxWords = {
  lang: LOCALES.fr,

  required: 'Ce champ est obligatoire.',
  enterNumber: 'Saisissez un nombre.',
  enterWholeNumber: 'Saisissez un nombre entier.',
  ambiguousNumber: (whole, decimal) => `Ce nombre peut se lire de deux façons. Écrivez ${whole} ou ${decimal}.`,
  fileTooLarge: (megabytes) => `Le fichier dépasse la limite de ${megabytes.toLocaleString(LOCALES.fr)} Mo.`,
  crossSite: 'Cette requête vient d’un autre site; rien n’a donc été modifié.',
  serverFault: (reference) => `Une erreur s’est produite sur le serveur. Référence\u00a0: ${reference}`,
  // Schemas already speak the reader's language.
  problem: (message) => message,

  save: 'Enregistrer',
  cancel: 'Annuler',
  close: 'Fermer',
  closeDialog: 'Fermer la boîte de dialogue',
  dismiss: 'Masquer',
  addRow: 'Ajouter une ligne',
  removeRow: 'Retirer',
  loading: 'Chargement…',
  oneMoment: 'Un instant',
  reconnecting: 'Reconnexion…',
  areYouSure: 'Voulez-vous continuer?',
  iAmSure: (question) => `${question} Je confirme`,
  confirm: 'Confirmer',
  delete: 'Supprimer',
  failed: 'Cela n’a pas fonctionné',
  retry: 'Réessayer',

  client: {
    'The server took too long to answer.': 'Le serveur a mis trop de temps à répondre.',
    'There is no connection to the server.': 'Aucune connexion au serveur.',
  },
};

export const KIT_WORDS: Record<Language, Partial<HxWords>> = { en: {}, fr: FRENCH };
