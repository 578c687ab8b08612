import type { ReadAction } from '../../src/hx/index.js';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { Exploration, Exploring } from '../../src/plankton/exploring/exploration.js';
import { describeFilters } from '../../src/plankton/exploring/filter.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { type TableExport, TableShape } from '../../src/plankton/publishing/export-options.js';
import { Icon } from '../ui/icon.js';
import { Alert, Dialog } from '../ui/index.js';
import { words } from './words.js';

const SHAPES = {
  long: { title: words.long, about: words.aboutLong },
  matrix: { title: words.matrix, about: words.aboutMatrix },
  samples: { title: words.samples, about: words.aboutSamples },
} satisfies Record<TableShape, object>;

interface Props {
  exploration: Exploration;
  query: string;
  isSynthetic: boolean;
  actions: { exportRecords: ReadAction<typeof TableExport>; exportCommunity: ReadAction<typeof Exploring> };
}

// With a `download` attribute, a browser would hide the message of an export that is refused.
export function ExportDialog({ exploration: { filters, rank }, query, isSynthetic, actions }: Props): JSX.Element {
  const safeRolledUp = rank !== 'taxon' && <strong safe>{words.rolledUp({ rank: columnLabel(rank) })}</strong>;
  return (
    <Dialog title={words.exportRecords()} subtitle={describeFilters(filters) || words.allRecords()}>
      {isSynthetic && (
        <Alert tone="warning">
          <span safe>{words.holdsSynthetic({ mission: SYNTHETIC_MISSION })}</span>
        </Alert>
      )}
      {TableShape.options.map((shape) => (
        <div class="export-shape">
          <h3 class="h6">{SHAPES[shape].title()}</h3>
          <p>
            {SHAPES[shape].about()} {shape === 'matrix' && safeRolledUp}
          </p>
          {(['csv', 'xlsx'] as const).map((format) => (
            <a class="btn btn-outline-secondary" href={actions.exportRecords.url({ query, shape, format })}>
              <Icon name="download" />
              <span safe>{`${SHAPES[shape].title()} ${format === 'csv' ? 'CSV' : format}`}</span>
            </a>
          ))}
        </div>
      ))}
      <div class="export-shape">
        <h3 class="h6">{words.community()}</h3>
        <p>
          {words.aboutCommunity()} {safeRolledUp}
        </p>
        <a class="btn btn-outline-secondary" href={actions.exportCommunity.url({ query })}>
          <Icon name="download" /> {words.communityZip()}
        </a>
      </div>
    </Dialog>
  );
}
