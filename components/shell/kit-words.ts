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
  otherUser: 'Quelqu’un d’autre s’est connecté depuis l’ouverture de cette page.',
  waitedTooLong: 'Cette modification a trop attendu pour être envoyée sans risque. Vérifiez si elle a été enregistrée.',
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
  discard: 'Abandonner',
  keepEditing: 'Poursuivre la saisie',
  failed: 'Cela n’a pas fonctionné',
  retry: 'Réessayer',

  client: {
    'The server took too long to answer.': 'Le serveur a mis trop de temps à répondre.',
    'There is no connection to the server.': 'Aucune connexion au serveur.',
    'The server answered with error #.': 'Le serveur a répondu par l’erreur #.',
    'The page is as you last saw it.': 'La page est telle que vous l’avez vue en dernier.',
    'Your change may not have been saved. It is safe to retry: it will not be saved twice.':
      'Votre modification n’a peut-être pas été enregistrée. Réessayez sans crainte\u00a0: elle ne le sera pas deux fois.',
    'Some of your changes have not been saved. Signing out discards them.':
      'Certaines de vos modifications ne sont pas enregistrées. Vous déconnecter les abandonne.',
    'What you have typed here has not been saved.': 'Ce que vous avez saisi ici n’est pas enregistré.',
    'This is the draft that you did not send.': 'Voici le brouillon que vous n’avez pas envoyé.',
    'You have a draft from before this was changed.': 'Vous avez un brouillon antérieur à la dernière modification.',
    'Unsent changes': 'Modifications non envoyées',
    'Waiting to be sent:': 'En attente d’envoi\u00a0:',
    'Sign in to send them': 'Se connecter pour les envoyer',
    'Not saved.': 'Non enregistré.',
    Discard: 'Abandonner',
    Edit: 'Modifier',
    Restore: 'Rétablir',
    Retry: 'Réessayer',
  },
};

export const KIT_WORDS: Record<Language, Partial<HxWords>> = { en: {}, fr: FRENCH };
