import { chartMakers } from '../../components/charts/charts.js';
import { chartFile } from '../../components/charts/file.js';
import { ExportDialog } from '../../components/records/export-dialog.js';
import { words } from '../../components/records/words.js';
import { Refusal } from '../base/refusal.js';
import { download, HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { ChartExport, decodeExploration, Exploring } from '../plankton/exploring/exploration.js';
import { describeFilters, type Filter } from '../plankton/exploring/filter.js';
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
    const exploration = decodeExploration(query);
    const { filters } = exploration;
    if (!(await this.services.records.findsAny(filters))) throw new Refusal(words.nothingToExport(), 'missing');
    const isSynthetic = await this.services.records.findsAny([...filters, SYNTHETIC]);
    return reply(
      <ExportDialog exploration={exploration} query={query} isSynthetic={isSynthetic} actions={this.actions} />,
    );
  }

  @hxAction('get', TableExport)
  async exportRecords({ query, format, shape }: Input<typeof TableExport>): Promise<Read> {
    const { filters, rank } = decodeExploration(query);
    const file = await this.services.exports.records({ format, shape, filters, rank });
    if (file.records > 0) return exported(file);
    file.stream.destroy();
    throw new Refusal(words.nothingToExport(), 'missing');
  }

  @hxAction('get', Exploring)
  async exportCommunity({ query }: Input<typeof Exploring>): Promise<Read> {
    const { filters, total, rank } = decodeExploration(query);
    return exported(await this.services.exports.community({ filters }, { total, rank }));
  }

  @hxAction('get', ChartExport)
  async exportChart({ query, chart: name, format }: Input<typeof ChartExport>): Promise<Read> {
    const exploration = decodeExploration(query);
    const { charts, synthetic } = await this.services.records.summarise(exploration.filters, exploration);
    const chart = charts && chartMakers[name](charts, exploration);
    const source = [
      `${describeFilters(exploration.filters) || words.allRecords()}.`,
      ...(synthetic > 0 ? [words.includeSynthetic({ count: synthetic })] : []),
      ...(charts?.total.notes ?? []),
    ];
    const body = chart && (await chartFile(chart, source.join(' '), format));
    if (!body) throw new Refusal(words.nothingToDraw(), 'missing');
    return download({
      name: `ringnet-${name}.${format}`,
      type: format === 'svg' ? 'image/svg+xml' : 'image/png',
      body,
    });
  }
}
