import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  upload: ['Upload', 'Téléverser'],
  sentSoFar: ['Sent so far', 'Déjà envoyé'],
  signIn: ['Sign in', 'Se connecter'],
  retry: ['Retry', 'Réessayer'],
});

/** What the script says. It cannot load a catalogue, so the drop zone carries these to it. */
export const scriptWords = pageWords({
  waiting: ['Waiting its turn', 'En attente de son tour'],
  uploading: ['Uploading…', 'Téléversement…'],
  of: ['of', 'sur'],
  interrupted: ['The link is down. It will go on by itself.', "La liaison est coupée. L'envoi reprendra de lui-même."],
  uploaded: ['Uploaded', 'Téléversé'],
  cancel: ['Cancel', 'Annuler'],
  dismiss: ['Dismiss', 'Fermer'],
  tooLarge: [
    'The file is larger than the server, or a proxy in front of it, accepts.',
    'Le fichier dépasse la taille que le serveur, ou son mandataire, accepte.',
  ],
  tooMany: [
    'Too many uploads. Wait a few minutes, then retry.',
    'Trop de téléversements. Attendez quelques minutes, puis réessayez.',
  ],
  noConnection: [
    'There is no connection to the server. Retry goes on from here.',
    "Aucune connexion au serveur. « Réessayer » reprend l'envoi où il en était.",
  ],
  unreadable: [
    'The file has changed or cannot be read. Choose it again.',
    'Le fichier a changé ou est illisible. Choisissez-le de nouveau.',
  ],
  signedOut: [
    'You are signed out. Sign in and choose the file again: it goes on from here.',
    "Votre session est fermée. Connectez-vous et choisissez le fichier de nouveau : l'envoi reprendra où il en était.",
  ],
  serverError: ['The server answered with error', "Le serveur a répondu par l'erreur"],
});

export type ScriptWords = Record<keyof typeof scriptWords, string>;
