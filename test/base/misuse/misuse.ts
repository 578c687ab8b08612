// Each line that ends in "error" must not compile, and every other must.
import { domainWords, pageWords } from '../../../src/base/catalogue.js';

const words = pageWords({
  save: ['Save', 'Enregistrer'],
  tows: ['{n, plural, one {tow} other {# tows at {station}}}', '{n, plural, one {trait} other {# traits à {station}}}'],
  gone: ['Deleted', '{isFeminine, select, true {Supprimée} other {Supprimé}}'],
});

words.save();
words.tows({ n: 2, station: 'HL_02' });
words.gone({ isFeminine: true });
words.safe(); // error
words.tows(); // error
words.tows({ n: 2 }); // error
words.tows({ n: '2', station: 'HL_02' }); // error
words.tows({ n: 2, station: 'HL_02', depth: 5 }); // error
words.gone(); // error
pageWords({ save: ['Save'] }); // error
pageWords({ remove: ['Delete {name}?', 'Supprimer?'] }); // error
domainWords({ remove: ['Delete {name}?', 'Supprimer {nom}?'] }); // error
