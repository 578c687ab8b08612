// English: names of taxa and of ranks, as WoRMS has them.
import { type Classification, UNCLASSIFIED } from '../model/classifications.js';

const RANKS = ['Phylum', 'Class', 'Order', 'Family', 'Genus', 'Species'];

/** The AphiaID, then from the phylum down to the taxon. */
const LINEAGES = `
  104464 Arthropoda Copepoda Calanoida Calanidae Calanus finmarchicus
  104632 Arthropoda Copepoda Calanoida Metridinidae Metridia longa
  104499 Arthropoda Copepoda Calanoida Centropagidae Centropages typicus
  104496 Arthropoda Copepoda Calanoida Centropagidae Centropages hamatus
  104161 Arthropoda Copepoda Calanoida Clausocalanidae Clausocalanus
  104164 Arthropoda Copepoda Calanoida Clausocalanidae Microcalanus
  106642 Arthropoda Copepoda Cyclopoida Oithonidae Oithona atlantica
  106656 Arthropoda Copepoda Cyclopoida Oithonidae Oithona similis
  104196 Arthropoda Copepoda Calanoida Paracalanidae Paracalanus
  104165 Arthropoda Copepoda Calanoida Clausocalanidae Pseudocalanus
  104878 Arthropoda Copepoda Calanoida Temoridae Temora longicornis
  1080 Arthropoda Copepoda
  110671 Arthropoda Malacostraca Euphausiacea Euphausiidae
  105 Mollusca Bivalvia
  138122 Mollusca Gastropoda Pteropoda Limacinidae Limacina
  103367 Chordata Appendicularia Copelata Oikopleuridae Oikopleura
  105440 Chaetognatha Sagittoidea Aphragmophora Sagittidae Parasagitta elegans
  106386 Ctenophora Tentaculata Cydippida Pleurobrachiidae Pleurobrachia pileus
  137279 Chordata Thaliacea Salpida Salpidae Thalia democratica`;

/** The taxa of the synthetic cruise. They have no status, so the next match with WoRMS replaces them with its own. */
export const syntheticTaxa: readonly Classification[] = LINEAGES.trim()
  .split(/\n\s*/)
  .map((line) => {
    const [id, ...names] = line.split(' ');
    const [phylum = null, inClass = null, order = null, family = null, genus = null, epithet] = names;
    return {
      ...{ ...UNCLASSIFIED, aphia_id: Number(id), name: names.slice(epithet ? -2 : -1).join(' ') },
      ...{ rank: RANKS[names.length - 1] ?? null, kingdom: 'Animalia', phylum, class: inClass, order, family, genus },
    };
  });
