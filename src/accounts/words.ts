import { domainWords } from '../base/catalogue.js';

export const words = domainWords({
  enterName: ['Please enter a name.', 'Veuillez saisir un nom.'],
  nameTooLong: ['Please use a name of at most 64 characters.', "Veuillez choisir un nom d'au plus 64 caractères."],
  nameUnprintable: [
    'Please use a name with no line breaks or invisible characters.',
    'Veuillez choisir un nom sans saut de ligne ni caractère invisible.',
  ],
  enterPassword: ['Please enter a password.', 'Veuillez saisir un mot de passe.'],
  passwordTooShort: [
    'Please use a password of at least 8 characters.',
    "Veuillez choisir un mot de passe d'au moins 8 caractères.",
  ],
  passwordTooLong: [
    'Please use a password of at most 256 characters.',
    "Veuillez choisir un mot de passe d'au plus 256 caractères.",
  ],
  enterPasswordAgain: ['Please enter the password again.', 'Veuillez saisir le mot de passe de nouveau.'],
  passwordsDiffer: ['The two passwords differ.', 'Les deux mots de passe sont différents.'],
  enterYourName: ['Please enter your name.', 'Veuillez saisir votre nom.'],
  enterYourPassword: ['Please enter your password.', 'Veuillez saisir votre mot de passe.'],
  enterCurrentPassword: ['Please enter your current password.', 'Veuillez saisir votre mot de passe actuel.'],

  firstIsTaken: [
    'The first account has already been added. Please sign in.',
    'Le premier compte a déjà été ajouté. Veuillez vous connecter.',
  ],
  nameIsTaken: [
    'There is already an account named "{name}". Choose another name.',
    'Un compte nommé « {name} » existe déjà. Choisissez un autre nom.',
  ],
  onlyAdmins: ['Only an admin can manage accounts.', 'Seul un administrateur peut gérer les comptes.'],
  notYourOwn: [
    'You cannot disable or reset your own account, or change its role.',
    'Vous ne pouvez ni désactiver ni réinitialiser votre propre compte, ni en changer le rôle.',
  ],
  noSuchAccount: [
    'There is no such account. Reload the page to see the current list.',
    "Ce compte n'existe pas. Actualisez la page pour voir la liste à jour.",
  ],
  noAccountNamed: ['There is no account named "{name}".', "Il n'y a aucun compte nommé « {name} »."],

  noPasswordYet: [
    'There is no password to change until you add an account.',
    "Il n'y a aucun mot de passe à changer tant que vous n'avez pas ajouté de compte.",
  ],
  notCurrentPassword: ['That is not your current password.', "Ce n'est pas votre mot de passe actuel."],
  changedElsewhere: [
    'This password was changed elsewhere a moment ago.',
    "Ce mot de passe vient d'être changé ailleurs.",
  ],
  noMatch: [
    'That name and password do not match an account.',
    'Ce nom et ce mot de passe ne correspondent à aucun compte.',
  ],
  disabled: [
    'This account is disabled. Ask your admin to enable it.',
    'Ce compte est désactivé. Demandez à votre administrateur de le réactiver.',
  ],

  tooManyUploads: ['Too many uploads.', 'Trop de téléversements.'],
  tooManySignIns: ['Too many sign-in attempts.', 'Trop de tentatives de connexion.'],
  tooManyPasswordChecks: [
    'Too many attempts at your current password.',
    'Trop de tentatives de saisie de votre mot de passe actuel.',
  ],
  tryAgainIn: [
    'Try again in {minutes, plural, one {a minute} other {# minutes}}.',
    'Réessayez dans {minutes, plural, one {une minute} other {# minutes}}.',
  ],
});
