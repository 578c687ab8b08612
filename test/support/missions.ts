export const description = {
  title: 'Zooplankton of the Halifax Line',
  abstract: 'Ring net tows.',
  contactName: 'Plankton lab',
  contactEmail: 'lab@example.org',
  citation: 'Plankton lab (2024).',
};

/** S1 has dates that disagree, and neither sample has a position. */
export const untidyRows = [
  ['Calanus', 1],
  ['Clausoclanus', 2, { DATE: '2024-04-04' }],
  ['Calanus', 3, { SAMPLEID: 'S2' }],
];

export const stationSheet = 'Sample,Date,Latitude,Longitude\nS1,2024-04-03,44.5,-63.25\nS2,,45,-62\n';

export const csv = (text) => new File([text], 'list.csv');
