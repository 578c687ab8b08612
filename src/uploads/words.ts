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
  storeAway: [
    'The file store is not answering. Try again in a moment.',
    'Le stockage des fichiers ne répond pas. Réessayez dans un instant.',
  ],
  storeRefuses: [
    'The file store refused the request ({code}). Ask an admin to check its bucket and keys, then try again.',
    'Le stockage des fichiers a refusé la demande ({code}). Demandez à un administrateur de vérifier son compartiment et ses clés, puis réessayez.',
  ],

  infected: [
    '“{name}” was refused: the virus scanner found {virus} in it.',
    "« {name} » a été refusé : l'antivirus y a trouvé {virus}.",
  ],
  tooLargeToScan: [
    '“{name}” was refused: it is too large for the virus scanner to check. Split it, or ask an admin to raise the limits in clamd.conf.',
    "« {name} » a été refusé : il est trop volumineux pour que l'antivirus le vérifie. Scindez-le, ou demandez à un administrateur de relever les limites dans clamd.conf.",
  ],
  scannerAway: [
    'The virus scanner is not answering, and no file passes unscanned. Try again in a moment.',
    "L'antivirus ne répond pas, et aucun fichier ne passe sans analyse. Réessayez dans un instant.",
  ],
  scannerSkips: [
    'The virus scanner calls files clean that are too large for it to check. Ask an admin to put “AlertExceedsMax yes” in clamd.conf, then try again.',
    "L'antivirus déclare sains les fichiers trop volumineux pour qu'il les vérifie. Demandez à un administrateur d'ajouter « AlertExceedsMax yes » à clamd.conf, puis réessayez.",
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
  noSuchLog: ['That log has been deleted.', 'Ce journal a été supprimé.'],
  logChanged: [
    'That log has been imported or changed since it was shown. Look again.',
    'Ce journal a été importé ou modifié depuis son affichage. Regardez de nouveau.',
  ],
});
