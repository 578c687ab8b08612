import { say } from '../../src/base/message.js';
import { type Action, hxEvent, type ReadAction, region } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import {
  type Archive,
  type Finding,
  type Fix,
  type Readiness,
  subjectsOf,
} from '../../src/plankton/publishing/readiness/report.js';
import { missionUrl, recordsUrl, samplesUrl } from '../missions/addresses.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { words } from './words.js';

export const DESCRIBED = hxEvent('described');

const report = region('readiness');
const SUBJECTS_NAMED = 30;

export interface ReportActions {
  beginPublishing: Action;
  showDescriptionForm: Action;
  showBioChemForm: Action;
  downloadArchive: ReadAction;
  downloadBioChem: ReadAction;
}

interface Props {
  mission: Mission;
  readiness: Record<Archive, Readiness>;
  actions: ReportActions;
}

export function PublishPage(props: Props): JSX.Element {
  const { id, name } = props.mission;
  return (
    <>
      <PageHeading title={words.publishMission({ name })} lead={words.nothingIsSent()}>
        <a href={missionUrl(id)} class="btn btn-outline-secondary">
          <Icon name="ship" /> {words.backToMission()}
        </a>
      </PageHeading>
      <ReadinessReport {...props} />
    </>
  );
}

export function ReadinessReport({ mission, readiness, actions }: Props): JSX.Element {
  return (
    <div id={report.id} class="readiness">
      <span hidden {...actions.beginPublishing({}, { trigger: DESCRIBED, target: report, swap: 'outerHTML' })} />
      {(['obis', 'biochem'] as const).map((archive) => (
        <ArchivePanel archive={archive} mission={mission} readiness={readiness[archive]} actions={actions} />
      ))}
    </div>
  );
}

interface ArchiveProps extends Omit<Props, 'readiness'> {
  archive: Archive;
  readiness: Readiness;
}

const describing = ({ archive, actions }: ArchiveProps): ReturnType<Action> =>
  (archive === 'obis' ? actions.showDescriptionForm : actions.showBioChemForm)({}, { dialog: true });

function ArchivePanel(props: ArchiveProps): JSX.Element {
  const { archive, readiness } = props;
  return (
    <section class="panel" aria-labelledby={`${archive}-name`}>
      <h2 id={`${archive}-name`} safe>
        {words.archiveName({ archive })}
      </h2>
      <Verdict archive={archive} readiness={readiness} />
      <ul class="findings">
        {readiness.findings.map((finding) => (
          <FindingItem {...props} finding={finding} />
        ))}
      </ul>
      <div class="d-flex flex-wrap gap-2">
        <Download {...props} />
        <WritersOnly>
          <ActionButton id={`describe-${archive}`} action={describing(props)}>
            <Icon name="pencil" /> <span safe>{words.describe({ archive })}</span>
          </ActionButton>
        </WritersOnly>
      </div>
      <p class="form-text" safe>
        {words.nextStep({ archive })}
      </p>
    </section>
  );
}

export function Verdict({
  archive,
  readiness: { isReady, canBeWritten },
}: Pick<ArchiveProps, 'archive' | 'readiness'>): JSX.Element {
  return (
    <Alert tone={isReady ? 'success' : 'warning'}>
      <strong safe>{(isReady ? words.ready : words.notReady)({ archive })}</strong>{' '}
      {!isReady && (canBeWritten ? words.canBeWritten() : words.cannotBeWritten())}
    </Alert>
  );
}

export function Download({ archive, readiness, actions }: Omit<ArchiveProps, 'mission'>): JSX.Element {
  if (!readiness.canBeWritten) return '';
  const href = (archive === 'obis' ? actions.downloadArchive : actions.downloadBioChem).url();
  return (
    <a href={href} class={readiness.isReady ? 'btn btn-primary' : 'btn btn-outline-secondary'}>
      <Icon name="download" /> <span safe>{words.download({ archive })}</span>
    </a>
  );
}

const TONES = { blocker: 'danger', error: 'warning', warning: 'secondary' } as const;

function FindingItem({ finding, ...props }: ArchiveProps & { finding: Finding }): JSX.Element {
  const { severity, subjects, fix } = finding;
  return (
    <li>
      <span class={`badge bg-${TONES[severity]}-subtle text-${TONES[severity]}-emphasis`} safe>
        {words.severity({ severity })}
      </span>
      <div>
        <span safe>{say(finding)}</span>
        {subjects.length > 0 && <small safe>{say(subjectsOf(finding, SUBJECTS_NAMED))}</small>}
        {fix !== null && (
          <WritersOnly>
            <FixLink {...props} fix={fix} isUnfit={finding.code === 'no-position' || finding.code === 'no-date'} />
          </WritersOnly>
        )}
      </div>
    </li>
  );
}

function FixLink({ fix, isUnfit, ...props }: ArchiveProps & { fix: Fix; isUnfit: boolean }): JSX.Element {
  const { id, name } = props.mission;
  if (fix === 'description') {
    return (
      <ActionButton action={describing(props)} class="fix">
        {words.fillIn()}
      </ActionButton>
    );
  }
  const samples = samplesUrl(id, { unfit: isUnfit, page: 1 });
  const links = {
    counts: [[words.loadCounts(), '/plankton']],
    log: [
      [words.loadLog(), '/plankton'],
      [words.typeThem(), samples],
    ],
    samples: [[words.editSamples(), samples]],
    nets: [[words.setNets(), `${missionUrl(id)}#logs`]],
    names: [[words.matchNames(), '/taxa#worms']],
    'taxon-list': [[words.loadTaxonList(), '/taxa']],
    records: [[words.seeRecords(), recordsUrl({ mission: name })]],
  } as const;
  return (
    <span class="d-flex flex-wrap column-gap-3">
      {links[fix].map(([label, href]) => (
        <a href={href} class="fix">
          {label}
        </a>
      ))}
    </span>
  );
}
