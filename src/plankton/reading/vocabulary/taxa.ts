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
  hyperi coccus\\b eukaryot cyanobact microcystis anabaena phaeocystis shrimp \\bcrabs?\\b veliger \\bspp?\\b monas\\b
  (?:idae|inae|oidea|oida|poda|aceae?|phyceae|phyta|phytes?|phora|zoa|morpha|opsis|ella)\\b`);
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
