import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  signIn: ['Sign in', 'Se connecter'],
  signOut: ['Sign out', 'Déconnexion'],
  signInHelp: [
    'No account, or forgot your password? Ask whoever set up Ringnet for your lab.',
    'Pas de compte, ou mot de passe oublié? Adressez-vous à la personne qui a installé Ringnet pour votre laboratoire.',
  ],
  name: ['Name', 'Nom'],
  yourName: ['Your name', 'Votre nom'],
  password: ['Password', 'Mot de passe'],
  passwordAgain: ['Password again', 'Confirmation du mot de passe'],
  currentPassword: ['Current password', 'Mot de passe actuel'],
  newPassword: ['New password', 'Nouveau mot de passe'],
  newPasswordAgain: ['New password again', 'Confirmation du nouveau mot de passe'],
  passwordHelp: ['At least 8 characters.', 'Au moins 8 caractères.'],

  addAccount: ['Add an account', 'Ajouter un compte'],
  firstAccountLead: [
    'Only needed to share Ringnet with your lab. You keep all that you have here, and can add others. From then on, everyone signs in.',
    "Nécessaire seulement pour partager Ringnet avec votre laboratoire. Vous gardez tout ce que vous avez ici et pouvez ajouter d'autres comptes. Ensuite, tout le monde doit se connecter.",
  ],
  addMyAccount: ['Add my account', 'Ajouter mon compte'],

  account: ['Account', 'Compte'],
  signedInAs: ['Signed in as {name}.', 'Session ouverte : {name}.'],
  yourPassword: ['Your password', 'Votre mot de passe'],
  changePassword: ['Change password', 'Changer le mot de passe'],
  passwordChanged: [
    'Your password is changed. You are signed out everywhere but here.',
    'Votre mot de passe est changé. Toutes vos autres sessions sont fermées.',
  ],

  labAccounts: ["The lab's accounts", 'Les comptes du laboratoire'],
  whatIsShared: [
    "Everyone shares missions and records. To-dos, saved filters and uploads are each person's own.",
    'Les missions et les enregistrements sont communs. Les tâches, les filtres enregistrés et les téléversements sont propres à chaque personne.',
  ],
  tellPassword: [
    'Tell them the password, which they can then change.',
    'Communiquez le mot de passe à cette personne, qui pourra ensuite le changer.',
  ],
  add: ['Add', 'Ajouter'],
  canSignIn: ['{name} can now sign in.', '{name} peut maintenant se connecter.'],

  role: ['Role', 'Rôle'],
  admin: ['Admin', 'Administrateur'],
  member: ['Member', 'Membre'],
  reader: ['Reader', 'Lecteur'],
  roleHelp: [
    "A reader can look and export. A member can also change the lab's data. An admin can also manage accounts.",
    'Un lecteur peut consulter et exporter. Un membre peut aussi modifier les données du laboratoire. Un administrateur peut aussi gérer les comptes.',
  ],
  changeRole: ['Change role', 'Changer le rôle'],
  changeRoleOf: ['Change role of {name}', 'Changer le rôle de {name}'],
  change: ['Change', 'Changer'],
  hasRole: [
    '{name} is now {role, select, admin {an admin} reader {a reader} other {a member}}.',
    "{name} a maintenant le rôle {role, select, admin {d'administrateur} reader {de lecteur} other {de membre}}.",
  ],

  disabled: ['Disabled', 'Désactivé'],
  disable: ['Disable', 'Désactiver'],
  enable: ['Enable', 'Réactiver'],
  confirmDisable: [
    'Disable {name}? They will be signed out, and their data will be kept.',
    'Désactiver {name}? Ses sessions seront fermées, et ses données seront conservées.',
  ],

  resetPassword: ['Reset password', 'Réinitialiser le mot de passe'],
  resetPasswordOf: ['Reset password of {name}', 'Réinitialiser le mot de passe de {name}'],
  willBeSignedOut: ['{name} will be signed out everywhere.', 'Toutes les sessions de {name} seront fermées.'],
  reset: ['Reset', 'Réinitialiser'],
  passwordReset: ['Password reset', 'Mot de passe réinitialisé'],
  hasNewPassword: [
    '{name} has a new password. Tell them what it is.',
    '{name} a un nouveau mot de passe. Communiquez-le-lui.',
  ],
});
