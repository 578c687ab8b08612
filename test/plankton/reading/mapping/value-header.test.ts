import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readValueHeader } from '../../../../src/plankton/reading/vocabulary/value-header.js';

const HEADERS = {
  'Abundance_[#/m3]': 'concentration|ind/m3',
  'Abondance (ind./m³)': 'concentration|ind/m3',
  'Dichte (Zellen/l)': 'concentration|cells/L',
  'Density, individuals per cubic metre': 'concentration|ind/m3',
  'Count (x10³ cells/L)': 'concentration|10^3 cells/L',
  'Density (colonies/mL)': 'concentration|colonies/mL',
  abund_m2: 'concentration|ind/m2',
  'Biomass_[mg dw/m3]': 'biomass|mg dw/m3',
  'Biomass mgC.m⁻³': 'biomass|mg C/m3',
  'Biomass per m3': 'biomass|/m3',
  'Biovolume (µm3/mL)': 'volume|µm3/mL',
  'Wet weight (g)': 'wet_weight|g',
  'Relative abundance (%)': 'percent|%',
  individualCount: 'count',
  calfin_10m2: 'concentration|ind/10m2|calfin',
  'Oithona similis (ind m-3)': 'concentration|ind/m3|Oithona similis',
  Calanus_finmarchicus_CVI_F_abundance: 'concentration|Calanus finmarchicus|CVI|female',
  'Calanus I-IV': 'Calanus|I-IV',
  'Temora.longicornis.nauplii': 'Temora longicornis|nauplii',
  'Fish eggs': 'Fish eggs',
  'Copepod sp. F': 'Copepod sp. F',
  'Scenedesmus abundans': 'Scenedesmus abundans',
  'Acartia (Acartia) danae': 'Acartia (Acartia) danae',
  'Iron (nmol/L)': 'nmol/L|Iron',
};

for (const [header, expected] of Object.entries(HEADERS)) {
  test(header, () => {
    const { measure, unit, name, stage, sex } = readValueHeader(header);
    assert.is([measure, unit, name, stage, sex].filter(Boolean).join('|'), expected);
  });
}

test.run();
