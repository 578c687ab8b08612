import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, readProposed } from '../../../support/readings.js';

/** A sheet, the fields to look at, and what its records must hold. */
const SHEETS = {
  'ICES codes, with degrees and minutes run together': [
    'STATN,SDATE,LATIT,LONGI,MNDEP,MXDEP,SPECI,PARAM,VALUE,MUNIT\nB7,20190503,5415.00,130.00,0,40,Podon,ABUNDNR,12,nr/m3',
    'date latitude longitude depth value unit',
    ['2019-05-03|54.25|1.5|0-40|12|ind/m3'],
  ],
  'a list of imaged objects': [
    `object_id,object_time,object_annotation_category,object_area,object_mode,sample_id,acq_sub_part,sample_tot_vol
    o1,083000,Oithona,410,60,s1,16,21
    o2,083000,detritus,95,71,s1,16,21
    o3,083000,Oithona,388,82,s1,16,21
    o4,101500,Oithona,402,93,s2,4,18`,
    'sample time taxon value split_fraction volume_filtered',
    ['s1|08:30:00|Oithona|2|0.0625|21', 's2|10:15:00|Oithona|1|0.25|18'],
  ],
  'a count and a quantity whose unit is on the row': [
    'parentEventID,eventID,scientificName,individualCount,organismQuantity,organismQuantityType\nC,E1,Tripos,2,80,Células por litro',
    'sample value unit',
    ['E1|2|', 'E1|80|cells/L'],
  ],
  'cells that are counted, not cells in a litre': ['Site,Taxon,Cell count\nA,Tripos,3', 'measure unit', ['count|']],
  'the volume of a cell': [
    'Site,Taxon,Cells/L,Volume per unit (um3)\nA,Tripos,80,9000',
    'value volume_filtered',
    ['80|'],
  ],
  'units of the sampling': [
    'Site,Depth (ft),Volume filtered,Taxon,Count\nA,50,1.5 L,Daphnia,3',
    'depth volume_filtered',
    ['15.24|0.0015'],
  ],
  'a position in one cell': ['Position: 50.5; -4.25\nTaxon,Count\nPodon,3', 'latitude longitude', ['50.5|-4.25']],
  'a position in two cells': ['Lat/Lon:,50.5,-4.25\n\nTaxon,Count\nPodon,3', 'latitude longitude', ['50.5|-4.25']],
  'a time as a fraction of a day': [
    'Site,Time,Taxon,Count\nA,0.35416666666666669,Podon,1\nA,0.354166666666667,Evadne,2',
    'sample',
    ['A 08:30', 'A 08:30'],
  ],
  'layers in words': ['Site,Layer,Podon,Evadne\nA,mixed,1,\nA,bottom,2,', 'sample', ['A mixed', 'A bottom']],
  'a figure of the whole sample on each of its rows': [
    `Site,Taxon,Count,Biomass (mg/m3)\n${['A,%,7.5', 'B,%,9.5'].flatMap((row) => ['Podon', 'Evadne', 'Temora'].map((name, count) => row.replace('%', `${name},${count}`))).join('\n')}`,
    'measure',
    Array(6).fill('count'),
  ],
  'females among a count': ['Site,Taxon,Count,Females\nA,Podon,10,3', 'value sex', ['10|']],
  'names as written, beside their ranks': [
    'Site,verbatimIdentification,Class,Genus,Count\nA,Podon sp. 1,Branchiopoda,Podon,1\nA,Podon sp. 2,Branchiopoda,Podon,2',
    'taxon',
    ['Podon sp. 1', 'Podon sp. 2'],
  ],
  'an inset table of methods': [
    'Group,Taxon,Count\nCladocera,Podon,1\n\nGear,Volume,Magnification\nWP2,25,200\n\nCopepoda,Temora,2',
    'taxon value',
    ['Podon|1', 'Temora|2'],
  ],
  'the same taxa as counts and then as densities': [
    'Site,Podon,Evadne,Density (ind/L),Podon,Evadne\nA,4,6,,2,3',
    'value unit',
    ['4|', '6|', '2|ind/L', '3|ind/L'],
  ],
  'measures that span their taxa': [
    ',Counts,,Density (ind/L),\nSite,Podon,Evadne,Podon,Evadne\nA,4,6,2,3',
    'value unit',
    ['4|', '6|', '2|ind/L', '3|ind/L'],
  ],
  'a stage of a genus beside its species': [
    'Site,Metridia longa CV,Metridia lucens CV,Podon,Metridia CV\nA,1,2,9,3\nB,4,1,9,5\nC,2,6,9,8',
    'taxon',
    Array(3).fill(['Metridia longa', 'Metridia lucens', 'Podon']).flat(),
  ],
  'a stage word in the name of a taxon': ['Site,Podon,Zoea stage\nA,1,2', 'taxon value', ['Podon|1', 'Zoea stage|2']],
  'codes that look like readings': ['Site,CHA,DIN,GUI,NAV,TEMP\nA,1,2,3,4,9', 'taxon', ['CHA', 'DIN', 'GUI', 'NAV']],
  'decimals beside counted taxa': [
    'Site,Podon,Evadne,Rotor\nA,1,2,0.4',
    'taxon measure',
    ['Podon|count', 'Evadne|count'],
  ],
  'shares that add up to 100': ['Site,Podon,Evadne\nA,40,60\nB,100,\nC,,100', 'unit', Array(4).fill('%')],
  'row names as R writes them': [
    'Podon,Evadne\ns1,1,2\ns2,3,4',
    'sample taxon value',
    ['s1|Podon|1', 's1|Evadne|2', 's2|Podon|3', 's2|Evadne|4'],
  ],
  'names after their samples': ['S1,S2,Taxon\n1,2,Podon', 'sample value', ['S1|1', 'S2|2']],
  'vague names under their groups': [
    ',Taxon,S1,S2\nCopepoda,Temora,1,\nBryozoa,Larvae,2,\nCirripedia,Larvae,,3',
    'taxon',
    ['Temora', 'Bryozoa Larvae', 'Cirripedia Larvae'],
  ],
  'totals with no header': ['Taxon,S1,S2,\nPodon,1,2,3\nEvadne,4,5,10\n,,,13', 'value', ['1', '2', '4', '5']],
  'a melted table': ['site,variable,value\nA,Podon,3\nA,temp,12', 'taxon value', ['Podon|3']],
  'units under an unknown header': [
    'Site,Taxon,Value,Symbole\nA,Podon,3,cells.l-1',
    'measure unit',
    ['concentration|cells/L'],
  ],
  'a scale in a note': ['In thousands\nSite,Podon,Evadne\nA,1,', 'measure unit', ['concentration|thousands']],
  'rows of totals and means': ['Site,Year,Podon,Evadne\nA,2020,1,2\nB,2020,3,\n,,4,2', 'value', ['1', '2', '3']],
  'a mean in place of a station': ['Year,Site,Podon,Evadne\n2020,A,1,2\n2020,Mean,1,2', 'value', ['1', '2']],
  'a share beside the samples': ['Taxon,S1,S2,S3,%\nPodon,1,2,3,60\nEvadne,,,4,40', 'value', ['1', '2', '3', '4']],
  'percentages as text': [
    'Site,Taxon,Split,Count,Share (%)\nA,Podon,25%,3,12.5%',
    'value split_fraction',
    ['3|0.25', '12.5|'],
  ],
};

for (const [name, [text, names, expected]] of Object.entries(SHEETS)) {
  test(name, async () => {
    const sheet = await readProposed(text);
    assert.equal(
      sheet.issues.filter(({ severity }) => severity === 'error'),
      [],
    );
    assert.equal(fields(sheet, names), expected);
  });
}

test('two tables side by side are refused', async () => {
  const { issues } = await readProposed('Taxon,Count,,Taxon,Count\nPodon,3,,Lecane,10');
  assert.match(issues[0].message, 'side by side');
});

test.run();
