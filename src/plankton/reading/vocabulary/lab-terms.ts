import { existsSync } from 'node:fs';
import path from 'node:path';
import { domainWords } from '../../../base/catalogue.js';
import { Refusal } from '../../../base/refusal.js';
import { quote } from '../../../base/wording.js';
import { openWorkbook } from '../../../sheets/open.js';
import { headerKey } from '../../../sheets/values/header.js';
import { cellText } from '../../../sheets/values/text.js';
import { Role } from '../../model/mapping.js';

const FILE = 'vocabulary.csv';

const words = domainWords({
  unreadable: [
    '{file}, in the data folder, cannot be read. {cause}',
    '{file}, dans le dossier de données, est illisible. {cause}',
  ],
  notARole: [
    'Line {line} of {file}: {role} is not a role. Use {roles}.',
    "Ligne {line} de {file} : {role} n'est pas un rôle. Utilisez {roles}.",
  ],
});

/** Roles by `headerKey`. They come before the built-in terms. */
export type LabTerms = ReadonlyMap<string, Role>;

/** The lab's own headers, from lines of `term,role,source` in the data folder's `vocabulary.csv`. */
export async function readLabTerms(dataFolder: string): Promise<LabTerms> {
  const file = path.join(dataFolder, FILE);
  const terms = new Map<string, Role>();
  if (!existsSync(file)) return terms;
  const workbook = await openWorkbook(file).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(words.unreadable({ file: FILE, cause: error })) : error;
  });
  try {
    for await (const rows of workbook.sheets[0]?.rows() ?? []) {
      for (const { number: line, cells } of rows) {
        const [term, written] = [headerKey(cellText(cells[0])), cellText(cells[1])];
        const { data: role } = Role.safeParse(written.toLowerCase());
        if (role && term) terms.set(term, role);
        else if (term && written.toLowerCase() !== 'role')
          throw new Refusal(words.notARole({ line, file: FILE, role: quote(written), roles: Role.options.join(', ') }));
      }
    }
  } finally {
    await workbook.close();
  }
  return terms;
}
