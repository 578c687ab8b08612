import { ExportDialog } from '../../components/records/export-dialog.js';
import { words } from '../../components/records/words.js';
import { Refusal } from '../base/refusal.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { Exploring } from '../plankton/exploring/exploration.js';
import type { Filter } from '../plankton/exploring/filter.js';
import { decodeQuery } from '../plankton/exploring/record-query.js';
import { SYNTHETIC_MISSION } from '../plankton/model/mission.js';
import { TableExport } from '../plankton/publishing/export-options.js';
import { exported } from './replies.js';
import type { Services } from './services.js';

const SYNTHETIC: Filter = { column: 'mission', match: 'is', value: SYNTHETIC_MISSION };

export class RecordExports extends HxComponent {
  constructor(private readonly services: Pick<Services, 'records' | 'exports'>) {
    super();
  }

  @hxAction('get', Exploring)
  async showExports({ query }: Input<typeof Exploring>): Promise<Reply> {
    const { filters } = decodeQuery(query);
    if (!(await this.services.records.findsAny(filters))) throw new Refusal(words.nothingToExport(), 'missing');
    const isSynthetic = await this.services.records.findsAny([...filters, SYNTHETIC]);
    return reply(<ExportDialog filters={filters} query={query} isSynthetic={isSynthetic} actions={this.actions} />);
  }

  @hxAction('get', TableExport)
  async exportRecords({ query, format, shape }: Input<typeof TableExport>): Promise<Read> {
    const file = await this.services.exports.records({ format, shape, filters: decodeQuery(query).filters });
    if (file.records > 0) return exported(file);
    file.stream.destroy();
    throw new Refusal(words.nothingToExport(), 'missing');
  }
}
