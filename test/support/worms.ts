// A stand-in for WoRMS's REST service, on loopback, written from its specification. No test calls the real one.
import { once } from 'node:events';
import { createServer } from 'node:http';

const COPEPOD = { kingdom: 'Animalia', phylum: 'Arthropoda', class: 'Copepoda' };
const CALANID = { ...COPEPOD, order: 'Calanoida', family: 'Calanidae', genus: 'Calanus' };
const OITHONID = { ...COPEPOD, order: 'Cyclopoida', family: 'Oithonidae', genus: 'Oithona' };
const ARROW_WORM = { kingdom: 'Animalia', phylum: 'Chaetognatha', class: 'Sagittoidea', family: 'Sagittidae' };

export function aphiaRecord(AphiaID, scientificname, rank, more = {}) {
  return {
    ...{ AphiaID, scientificname, rank, authority: 'Author, 1900', status: 'accepted', unacceptreason: null },
    ...{ valid_AphiaID: AphiaID, valid_name: scientificname, lsid: `urn:lsid:marinespecies.org:taxname:${AphiaID}` },
    ...{ kingdom: null, phylum: null, class: null, order: null, family: null, genus: null, isMarine: 1 },
    ...more,
  };
}

/** The ids under 100 are made up. */
export const REGISTER = [
  aphiaRecord(1080, 'Copepoda', 'Class', COPEPOD),
  aphiaRecord(104152, 'Calanus', 'Genus', CALANID),
  aphiaRecord(104464, 'Calanus finmarchicus', 'Species', CALANID),
  aphiaRecord(104465, 'Calanus glacialis', 'Species', CALANID),
  aphiaRecord(106656, 'Oithona similis', 'Species', OITHONID),
  aphiaRecord(105440, 'Parasagitta elegans', 'Species', { ...ARROW_WORM, genus: 'Parasagitta' }),
  aphiaRecord(11, 'Sagitta elegans', 'Species', {
    ...{ ...ARROW_WORM, genus: 'Sagitta', status: 'superseded combination' },
    ...{ valid_AphiaID: 105440, valid_name: 'Parasagitta elegans' },
  }),
  aphiaRecord(21, 'Fritillaria', 'Genus', { kingdom: 'Animalia', phylum: 'Chordata', genus: 'Fritillaria' }),
  aphiaRecord(22, 'Fritillaria', 'Genus', { kingdom: 'Plantae', isMarine: 0, genus: 'Fritillaria' }),
];

const consonants = (name) => name.toLowerCase().replace(/[aeiouy]/g, '');

function answer(register, { pathname, searchParams }: URL) {
  if (pathname === '/rest/AphiaRecordsByAphiaIDs') {
    const ids = searchParams.getAll('aphiaids[]').map(Number);
    const found = ids.map((id) => register.find(({ AphiaID }) => AphiaID === id) ?? null);
    return ids.length > 50 ? { status: 400 } : { status: found.some(Boolean) ? 200 : 204, json: found };
  }
  if (pathname !== '/rest/AphiaRecordsByMatchNames') return { status: 404 };
  const names = searchParams.getAll('scientificnames[]');
  if (names.length === 0 || names.length > 50) return { status: 400 };
  const searched = register.filter(({ isMarine }) => isMarine || searchParams.get('marine_only') === 'false');
  const found = names.map((name) => {
    const exact = searched.filter(({ scientificname }) => scientificname.toLowerCase() === name.toLowerCase());
    const alike = searched.filter(({ scientificname }) => consonants(scientificname) === consonants(name));
    const match_type = exact.length > 0 ? 'exact' : 'phonetic';
    return (exact.length > 0 ? exact : alike).map((record) => ({ ...record, match_type }));
  });
  return { status: found.flat().length > 0 ? 200 : 204, json: found };
}

/**
 * `calls` has each address that was asked. Each of `faults` changes one answer, in turn: it is given the right one,
 * and returns another, or null to drop the connection.
 */
export async function startWorms(register = REGISTER) {
  const [calls, faults] = [[], []];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    calls.push(url);
    const right = answer(register, url);
    const reply = faults.length > 0 ? await faults.shift()(right) : right;
    if (!reply) return request.socket.destroy();
    const { status, json, headers = {}, body = json ? JSON.stringify(json) : '<html>Error</html>' } = reply;
    response.writeHead(status, { Connection: 'close', ...headers }).end(status === 204 ? undefined : body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/rest/`, calls, faults, stop };
}

/** The one that every server of a test file is pointed at, unless a test starts its own. */
export const worms = await startWorms();
