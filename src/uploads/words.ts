import { domainWords } from '../base/catalogue.js';

export const words = domainWords({
  chooseFile: ['Choose a file.', 'Choisissez un fichier.'],
  empty: [
    '“{name}” is empty. Save it again, and choose the saved file.',
    '« {name} » est vide. Enregistrez-le de nouveau, puis choisissez le fichier enregistré.',
  ],
  overLimit: [
    '“{name}” is over the limit of {megabytes} MB for {what} ({setting}).',
    '« {name} » dépasse la limite de {megabytes} Mo pour {what} ({setting}).',
  ],
  aSheetFile: ['a sheet file', 'un fichier de tableur'],
  anAttachment: ['an attachment', 'une pièce jointe'],
  expired: [
    'That upload has expired. Choose the file again.',
    'Ce téléversement a expiré. Choisissez le fichier de nouveau.',
  ],
  fileGone: [
    'The file is no longer on the server. Upload it again.',
    "Le fichier n'est plus sur le serveur. Téléversez-le de nouveau.",
  ],

  outOfMemory: [
    'Reading the file took more memory than a job may use. Save the sheet as CSV, or split it',
    "La lecture du fichier a pris plus de mémoire qu'un traitement ne peut en utiliser. Enregistrez la feuille en CSV, ou scindez-la",
  ],
  keptFailing: [
    'Work on the file was interrupted or failed several times. Retry it, or ask for the server’s log',
    'Le traitement du fichier a été interrompu ou a échoué plusieurs fois. Réessayez, ou demandez le journal du serveur',
  ],
  inJob: ['{reason} (job {job}).', '{reason} (traitement {job}).'],

  notAttachable: [
    '“{name}” is not a JPEG, PNG or GIF photo, a PDF or a Word document.',
    "« {name} » n'est ni une photo JPEG, PNG ou GIF, ni un PDF, ni un document Word.",
  ],
  attachmentDeleted: ['That attachment has been deleted.', 'Cette pièce jointe a été supprimée.'],
  noThumbnail: ['That attachment has no thumbnail.', "Cette pièce jointe n'a pas de vignette."],
});
