import { Accounts } from '../accounts/accounts.js';
import { Passwords } from '../accounts/passwords.js';
import { RateLimits } from '../accounts/rate-limits.js';
import { SignIns } from '../accounts/sign-ins.js';
import type { Background } from '../background/start.js';
import type { Database } from '../db/database.js';
import { RecordSearch } from '../plankton/exploring/record-search.js';
import { SavedFilters } from '../plankton/exploring/saved-filters.js';
import { LogImports } from '../plankton/importing/log-imports.js';
import { ImportIssues } from '../plankton/model/import-issues.js';
import { MappingStore } from '../plankton/model/mappings.js';
import type { Mission } from '../plankton/model/mission.js';
import { Missions } from '../plankton/model/missions.js';
import { RecordHistory } from '../plankton/model/record-history.js';
import { Taxa } from '../plankton/model/taxa.js';
import { TaxonList } from '../plankton/model/taxon-list.js';
import { Names } from '../plankton/naming/names.js';
import type { Descriptions } from '../plankton/publishing/descriptions.js';
import { Exports } from '../plankton/publishing/exports.js';
import { Publication } from '../plankton/publishing/publication.js';
import { TodoList } from '../todos/todo-list.js';
import { LogUploads } from '../uploads/sheets/log-uploads.js';

/** The domain, by name, as every view has it in `this.services`. */
export type Services = Readonly<ReturnType<typeof servicesOn>>;

export function servicesOn(db: Database, { uploads, transfers, attachments, lists, lookups }: Background) {
  return {
    uploads,
    transfers,
    attachments,
    lists,
    lookups,
    names: new Names(db),
    logUploads: new LogUploads(db),
    mappings: new MappingStore(db),
    importIssues: new ImportIssues(db),

    missions: new Missions(db),
    logs: new LogImports(db),
    taxa: new Taxa(db),
    taxonList: new TaxonList(db),
    history: new RecordHistory(db),

    records: new RecordSearch(db),
    savedFilters: new SavedFilters(db),
    exports: new Exports(db),
    publicationOf: (mission: Mission, given?: Partial<Descriptions>) => new Publication(db, mission, given),

    todosOf: (userId: number) => new TodoList(db, userId),

    accounts: new Accounts(db),
    passwords: new Passwords(db),
    signIns: new SignIns(db),
    rateLimits: new RateLimits(db),
  };
}
