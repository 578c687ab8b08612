import { domainWords } from '../base/catalogue.js';

export const words = domainWords({
  signedOut: ['You are signed out. Sign in and try again.', 'Votre session est fermée. Connectez-vous et réessayez.'],
  signInFirst: ['Please sign in first.', "Veuillez d'abord vous connecter."],
  notSignedIn: ['You are not signed in.', "Vous n'avez pas de session ouverte."],
  readOnly: [
    "Your account can read the lab's data, but not change it. Ask an admin for another role.",
    'Votre compte peut consulter les données du laboratoire, mais pas les modifier. Demandez un autre rôle à un administrateur.',
  ],
  metricsAreForAdmins: ['Only an admin can see the metrics.', 'Seul un administrateur peut voir les métriques.'],
  noSuchPage: ['There is no page at this address.', "Il n'y a aucune page à cette adresse."],
  databaseAway: ['The database is not answering.', 'La base de données ne répond pas.'],
  wentWrong: [
    'Something went wrong on the server. Reference: {reference}',
    "Une erreur s'est produite sur le serveur. Référence : {reference}",
  ],
  notAMissionId: [
    "The missionId of an attachment must be its mission's number.",
    "Le missionId d'une pièce jointe doit être le numéro de sa mission.",
  ],

  localOnly: [
    'Ringnet has no account yet, so it serves only the computer it runs on, and {consequence}.\nTo share it, add an account on that computer: ringnet user add NAME',
    "Ringnet n'a pas encore de compte. Il ne sert donc que l'ordinateur où il s'exécute, et {consequence}.\nPour le partager, ajoutez un compte sur cet ordinateur : ringnet user add NOM",
  ],
  willNotListen: ['it will not listen on {host}', "il n'écoutera pas sur {host}"],
  fromAnotherComputer: ['this request came from another one', "cette requête vient d'un autre"],
  throughProxy: ['this request came through a proxy', 'cette requête est passée par un serveur mandataire'],
  onlyAsLocalhost: ['only as localhost or 127.0.0.1', 'seulement sous le nom localhost ou 127.0.0.1'],
});
