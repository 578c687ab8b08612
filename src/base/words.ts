import { domainWords } from './catalogue.js';

export const words = domainWords({
  diskFull: [
    "The server's disk is full. Free some space there, then try again.",
    "Le disque du serveur est plein. Libérez-y de l'espace, puis réessayez.",
  ],
  diskPerhapsFull: [
    "The server's disk refused a write, and may be full. Free some space there, then try again.",
    "Le disque du serveur a refusé une écriture et est peut-être plein. Libérez-y de l'espace, puis réessayez.",
  ],
});
