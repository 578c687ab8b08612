import { headerWords } from '../../../sheets/values/header.js';

// This is no taxonomy. It only has to tell names from other headers, and which names a broad group would take in.
const stems = (list: string): RegExp => new RegExp(list.trim().split(/\s+/).join('|'));

const CALANOIDS = `calanus calanid acartia centropages temora metridia euchaet diaptom candacia labidocera pleuromamma
  tortanus scolecithr epischura`;
const CYCLOPOIDS = 'cyclop(?!oid) oithon oncaea corycae';
const COPEPODS = `${CALANOIDS} ${CYCLOPOIDS} calano cyclopoid copepod(?!it) harpactic setella euterpina`;
const CLADOCERANS = 'daphni bosmina evadne podon penilia chydor diaphanosoma holopedium leptodora';

const GROUPS: readonly { name: RegExp; members: RegExp }[] = [
  { name: /^crustace/, members: stems(`${COPEPODS} ${CLADOCERANS} cladocer`) },
  { name: /^copepod/, members: stems(COPEPODS) },
  { name: /^calanoid/, members: stems(CALANOIDS) },
  { name: /^cyclopoid/, members: stems(CYCLOPOIDS) },
  { name: /^cladocer/, members: stems(CLADOCERANS) },
  {
    name: /^rotifer/,
    members: stems(`keratella brachionus polyarthra synchaeta asplanchna kellicottia filinia conochil trichocerca lecane
      gastropus ascomorpha`),
  },
  { name: /^(?:euphausi[aid]{2}|krill)/, members: stems('euphausi thysanoessa nyctiphanes nematoscelis') },
  { name: /^chaetognath/, members: stems('sagitta eukrohnia') },
  { name: /^(?:appendicularia|larvacea)/, members: stems('oikopleur fritillari') },
  { name: /^(?:pteropod|gastropod)/, members: stems('limacina clione creseis') },
  {
    name: /^(?:diatom|bacillario)/,
    members: stems(`chaetoceros thalassio skeletonema nitzschia navicula coscinodisc rhizosolenia guinardia fragilari
      leptocylindr cylindrotheca asterionell melosira ditylum eucampia pleurosigma cyclotella centric pennate`),
  },
  {
    name: /^(?:dinoflagell|dinophyce)/,
    members: stems(
      'ceratium tripos dinium dinophysis prorocentrum alexandrium karenia noctiluca gonyaulax scrippsiella',
    ),
  },
];
const OTHER_NAMES = stems(`plankton naupli larv[ae] \\beggs?\\b \\bo?eufs?\\b zoea megalop medus \\bfish jell(?:y|ies)
  amphipod isopod decapod ostracod mysid polych[ae] bivalv mollus crustace cirriped barnacle echinoderm bryozo cnidari
  siphonophor ctenophor hydrozo \\bsalp doliol tunicat foraminifer radiolari tintinn ciliat flagellat cocco themisto
  chaobor aglantha obelia aurelia tomopteris beroe pleurobrachia nematod euglen scenedesm pediastr algae
  hyperi coccus\\b eukaryot cyanobact microcystis anabaena phaeocystis shrimp \\bcrabs?\\b veliger \\bspp?\\d*\\b monas\\b
  furcilia calyptop cyphonaut cypris pluteus nectophor tanaid cumace annelid acanthar collodar phaeodar pyrosom thecosom
  gymnosom trichodesm \\bcyanos?\\b \\bcryptos?\\b chlorophy[ct][^i] cryptomon dinobryon synura peridin desmid staurastr closteri
  cosmari oscillatori aphanizom dolichosperm planktothr nostoc merismop ankistrod monoraph oocyst coelastr volvox
  aulacoseira tabellaria synedra gomphonem cymbell achnanth paralia odontella dictyoch mesodin strombid heterocaps
  emiliania \\balona \\bsida\\b \\bmoina simocephal polyphemus bythotreph cercopag eurycerc notholca pompholyx hexarthra ploesoma
  bdelloid collotheca euchlanis anuraeop lepadella lucifer \\bmysis gammar clupe engraul \\bgad(?:us|id) ammodyt cop[eé]pod
  quetognat apendicular diatome rotator chironom
  (?:idae|inae|oidea|oida|poda|aceae?|phyceae|phyta|phytes?|phora|zoa|morpha|opsis|ella|iformes|ales(?<!males|scales|totales))\\b`);
const LATIN = /^\p{Lu}(?:\p{Ll}{2,}(?:a|us|um|is|es|on|as|ps|x) |\. ?)\p{Ll}{2,}(?:a|us|um|is|i|ae|ns|es|x|e|er|or)\b/u;

/** Whether the text has a word that only living things are called. */
export function namesPlankton(text: string): boolean {
  const words = headerWords(text);
  return OTHER_NAMES.test(words) || GROUPS.some(({ name, members }) => name.test(words) || members.test(words));
}

export function looksLikeTaxon(text: string): boolean {
  return namesPlankton(text) || isBinomial(text);
}

export function isWholeSample(name: string): boolean {
  const words = headerWords(name).split(' ');
  return words.every((word) => /plan[ck]ton$|^(?:meso|macro|micro)$/.test(word));
}

export function isBinomial(name: string): boolean {
  return LATIN.test(name.replaceAll('_', ' '));
}

/** Tells the names that a broad group such as "copepods" takes in. Both are given as header words. */
export function membersOfGroup(word: string): RegExp | undefined {
  if (/^(?:meso|macro|micro)?(?:zoo|phyto)?plan[ck]ton$/.test(word)) return /./;
  return GROUPS.find(({ name }) => name.test(word))?.members;
}

const VAGUE =
  /^(?:(?:others?|autres?|otros|un(?:id|k|det)\w*|indet\w*|misc\w*|spp?|larvae?|larves?|eggs?|juv\w*|adults?|veligers?|zoea|medusae?)(?: |$))+$/;

/** Whether a name, such as "Larvae" or "Unidentified", says nothing without the group that it stands under. */
export const isVague = (name: string): boolean => VAGUE.test(headerWords(name));

const NOT_LIVING =
  /^(?:detritus|arte?i?facts?|bubbles?|bad ?focus|fib(?:er|re)s?|not living|duplicates?|multiple|plastics?)\b/;

export const isNotLiving = (name: string): boolean => NOT_LIVING.test(headerWords(name));

const WHOLE_NAME = /^\p{Lu}\p{Ll}{2,} (?!(?:fe)?males?\b|adults?\b|var\b|group\b|complex\b)\p{Ll}{3}/u;

/** Joins a name that is split in two. Many sheets repeat the genus, or its initial, in the species column. */
export function joinName(genus: string | null, species: string | null): string | null {
  if (!genus || !species) return genus || species || null;
  if (species.toLowerCase().startsWith(`${genus.toLowerCase()} `) || species === genus) return species;
  if (species.startsWith(`${genus[0]}. `)) return `${genus} ${species.slice(3)}`;
  // Beside a whole name, the "genus" is a newer one or a group such as "diatom".
  return WHOLE_NAME.test(species) ? species : `${genus} ${species}`;
}

/** How a mapping's `taxonRows` name a row. */
export function rowName(...parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
