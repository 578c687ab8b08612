import type { Role } from '../../model/mapping.js';
import type { Measure } from '../../model/record.js';

/** What a header can mean: a role, a measure, or one of the kinds of column that hold no plankton. */
export type Meaning =
  | Exclude<Role, 'left_out'>
  | Measure
  /** The water, the weather or the tow. */
  | 'surroundings'
  /** Worked out from the counts, or measured on one animal. */
  | 'figure'
  /** Numbers that tell things apart, and count nothing. */
  | 'label'
  | 'water_body'
  /** Text about a name, that is not the name. */
  | 'about_name'
  /** A name that gives way to any other. */
  | 'plain_name'
  /** A header for a date only if dates stand under it. */
  | 'moment'
  /** A volume that is not of the water filtered. */
  | 'of_catch'
  /** Beside a percent sign, what was done to a part of the sample. */
  | 'worked_through'
  /** Adds nothing to a header, before or after its word. */
  | 'filler';

export type Source =
  | 'English'
  | 'French'
  | 'German'
  | 'Spanish'
  | 'Portuguese'
  | 'Italian'
  | 'Dutch'
  | 'Nordic'
  | 'Chinese'
  | 'Darwin Core'
  | 'ICES'
  | 'BODC'
  | 'EcoTaxa';

/**
 * Terms are in lower case, without accents, between commas. A space in one is optional, `_` is a space that is not, and `*` is any letters.
 * A `whole` term must be all of a header but for fillers, and a `part` term may stand anywhere in it.
 */
export type Terms = readonly [means: Meaning, source: Source, match: 'whole' | 'part', terms: string];

// biome-ignore format: a table
export const TERMS: readonly Terms[] = [
  ['filler', 'English', 'whole', 'object, sampling, sample, visit, reported, id, n, no, nr, num, number, name, code, label, identifier, utc, gmt, local'],
  ['filler', 'French', 'whole', 'numero, nom, de, du, d, la, nummer'],

  ['taxon', 'English', 'part', 'taxon, taxa, taxons, taxonomy, taxonomic, taxon name, sci name, latin*, organism, organisms, species, accepted name, valid name'],
  ['taxon', 'French', 'part', 'organisme, scientifique'],
  ['taxon', 'German', 'part', 'organismus, artname, wissenschaftlicher'],
  ['taxon', 'Spanish', 'part', 'organismo, cientifico, taxones'],
  ['taxon', 'Darwin Core', 'part', 'scientific name'],
  ['taxon', 'ICES', 'whole', 'speci, latnm'],
  ['taxon', 'BODC', 'whole', 'scname01'],
  ['taxon', 'EcoTaxa', 'part', 'annotation category'],
  ['plain_name', 'Darwin Core', 'part', 'verbatim identification'],
  ['plain_name', 'English', 'whole', 'name, identification, category'],
  ['genus', 'English', 'whole', 'genus, genera, genre, gattung, genero'],
  ['species', 'English', 'whole', 'species, sp, spp, specific epithet, species epithet, epithet'],
  ['species', 'French', 'whole', 'espece, especes'],
  ['species', 'German', 'whole', 'art, arten'],
  ['species', 'Spanish', 'whole', 'especie, especies, specie'],
  ['higher_taxon', 'English', 'whole', 'kingdom, phylum, sub phylum, division, class, sub class, infra class, order, sub order, infra order, family, group, * group'],
  ['higher_taxon', 'French', 'whole', 'embranchement, classe, ordre, famille, groupe, * groupe'],
  ['higher_taxon', 'German', 'whole', 'klasse, ordnung, familie, gruppe, * gruppe'],
  ['higher_taxon', 'Spanish', 'whole', 'filo, clase, orden, familia, grupo, * grupo'],
  ['about_name', 'English', 'part', 'rank, author, authors, authorship, authority, status, hierarchy, lineage, by, analyst, annotator, vernacular, common, person, parent category, geodetic datum'],
  ['aphia_id', 'English', 'part', '*aphia*, worms*, lsid'],
  ['aphia_id', 'Darwin Core', 'part', 'scientific name id, accepted name id, accepted name usage id'],
  ['taxon_code', 'English', 'whole', 'ncode, tsn, itis, itis tsn, taxon code, taxon id, taxon key, taxa code, taxa id, taxonomic code, taxonomic id, species code, species id, species key, spec code, sp code, spp code, sp id, spp id'],
  ['modifier', 'English', 'whole', 'modifier, qualifier, identification qualifier, species flag'],
  ['modifier', 'ICES', 'whole', 'sflag'],
  ['stage', 'English', 'part', 'stage, stages, life stage, life history, stade, *stadium, estadio'],
  ['stage', 'BODC', 'whole', 'lstage01'],
  ['sex', 'English', 'whole', 'sex, gender, sexe, sexo, geschlecht'],
  ['sex', 'ICES', 'whole', 'sexco'],
  ['sex', 'BODC', 'whole', 'entsex01'],
  ['size_fraction', 'English', 'part', 'size fraction, size class, size range, size group, classe de taille, grossenklasse'],
  ['size_fraction', 'ICES', 'whole', 'sizcl'],
  ['size_fraction', 'EcoTaxa', 'whole', 'acq min mesh'],
  ['object', 'EcoTaxa', 'part', 'object id, objid'],
  ['object', 'English', 'part', 'specimen id, individual id, particle id, roi number, roi id'],

  ['measure', 'English', 'whole', 'measure, quantity type, value type, parameter, parametre, variable'],
  ['measure', 'Darwin Core', 'whole', 'measurement type, organism quantity type'],
  ['measure', 'ICES', 'whole', 'param'],
  ['unit', 'English', 'whole', 'unit, units, value unit, value units, result unit, result units, abundance unit*, density unit*, unite, unites, einheit, unidad, unidades'],
  ['unit', 'Darwin Core', 'whole', 'measurement unit, measurement units'],
  ['unit', 'ICES', 'whole', 'munit'],
  ['value', 'English', 'part', 'value, values, quantity, amount, result, results, valeur, quantite, wert, valor, cantidad'],
  ['percent', 'English', 'part', 'percent, percentage, perc, pct, relative abund*, rel abund*, pourcentage, abondance relative, prozent, porcentaje'],
  ['biomass', 'English', 'part', 'biomass, biomasse, biomasa, biomassa, carbon content, carbon, bm'],
  ['biomass', 'ICES', 'part', 'bmccont'],
  ['dry_weight', 'English', 'part', 'dry weight, dry wt, dry mass, dw, poids sec, trockengewicht, trockenmasse, peso seco'],
  ['dry_weight', 'ICES', 'part', 'bmdrywt'],
  ['wet_weight', 'English', 'part', 'wet weight, wet wt, wet mass, ww, poids humide, poids frais, nassgewicht, frischgewicht, peso humedo'],
  ['wet_weight', 'ICES', 'part', 'bmwetwt'],
  ['volume', 'English', 'part', 'bio vol, bio volume, bio volumen'],
  ['count', 'English', 'part', 'count, counts, counted, raw count, cell count, total count, cnt, tally, comptage, denombrement, effectif, effectifs, anzahl, antal, conteo, recuento'],
  ['count', 'ICES', 'part', 'abundnr, countnr'],
  ['count', 'BODC', 'part', 'ocount01'],
  ['concentration', 'English', 'part', 'abund, abun, abundanc*, abundanz, abondanc*, dens, densit*, densidad*, conc, concentra*, cpue, dichte, konzentration'],
  ['concentration', 'BODC', 'part', 'sdbiol01, sdbiol02'],
  ['split_fraction', 'English', 'part', 'split, fraction, aliquot, sub sample, proportion, sorted, examined, multiplier, dilution, raising factor, perc* count*, pct count*, prop* count*'],
  ['worked_through', 'English', 'part', 'counted, analysed, analyzed, processed, sorted, examined, enumerated, identified, scanned, sub sampled'],
  ['worked_through', 'French', 'part', 'compte, comptee, denombre, denombree, analyse, analysee, trie, triee, examine, examinee, traite, traitee, sous echantillon*, aliquote'],
  ['subsample_volume', 'English', 'part', 'sub sample*, aliquot*, pipet*, stempel'],
  ['sample_volume', 'English', 'part', 'sample, total, concentrate*, dilut*, working, jar, beaker, echantillon'],
  ['split_fraction', 'BODC', 'whole', 'ssampc01'],
  ['split_fraction', 'EcoTaxa', 'part', 'sub part'],

  ['mission', 'English', 'whole', 'mission, cruise, campaign, survey, voyage, expedition, campagne, reise, fahrt, campana, crucero'],
  ['mission', 'ICES', 'whole', 'cruis'],
  ['sample', 'English', 'whole', 'sample, samples, samp, field sample, echantillon, probe, proben, muestra, amostra'],
  ['sample', 'English', 'part', '*sample id, sample code, sample no, sample number'],
  ['sample', 'Darwin Core', 'whole', 'event id, material sample, field number'],
  ['sample', 'ICES', 'whole', 'smpno'],
  ['station', 'English', 'whole', 'station, stations, st, stn, sta, site, location, locality, point'],
  ['station', 'French', 'whole', 'lieu, lieu de surveillance, lieu de surveillance libelle'],
  ['station', 'German', 'whole', 'standort, messstelle'],
  ['station', 'Spanish', 'whole', 'est, estacion, estacao, sitio, localidad'],
  ['station', 'ICES', 'whole', 'statn'],
  ['water_body', 'English', 'whole', 'lake, reservoir, pond, river, water body, lac, lago'],
  ['event', 'English', 'whole', 'cast, event, ctd, ctd cast, operation, deployment, profile'],
  ['tow', 'English', 'whole', 'tow, haul, hol, trait, lance'],
  ['gear', 'English', 'part', 'gear, mesh, net type, protocol, instrument, engin, maille, maschenweite, gerat, malla'],
  ['gear', 'ICES', 'whole', 'smtyp, meshs'],
  ['sample_part', 'English', 'whole', 'rep, replicat, replicate, replikat, replica, net, filet, netz, bottle, niskin, sub sample, transect, line, treatment, tank, mesocosm, enclosure, quadrat, day night'],
  ['date', 'English', 'part', '*date, date time, fecha'],
  ['date', 'German', 'whole', 'datum, *datum, * datum'],
  ['moment', 'English', 'part', 'time, timestamp, day, jour, data, collected, sampled'],
  ['year', 'English', 'whole', 'year, yr, yyyy, annee, an, jahr, ano'],
  ['year', 'ICES', 'whole', 'myear'],
  ['month', 'English', 'whole', 'month, mo, mon, mm, mois, monat, mes'],
  ['day', 'English', 'whole', 'day, dd, jour, tag, dia'],
  ['time', 'English', 'part', 'time, hour, heure, uhrzeit, zeit, hora'],
  ['time', 'ICES', 'whole', 'stime'],
  ['position', 'English', 'whole', 'lat* lon*, lon* lat*, position, coordinates, coordonnees, coordenadas, geometry, gps'],
  ['position', 'Darwin Core', 'whole', 'verbatim coordinates, footprint wkt'],
  ['latitude', 'English', 'part', '*latitude, latitud, lat, breite, breitengrad'],
  ['latitude', 'ICES', 'whole', 'latit'],
  ['latitude', 'BODC', 'whole', 'alatzz01, alatgp01'],
  ['longitude', 'English', 'part', '*longitude, longitud, lon, long, lng, lange, langengrad'],
  ['longitude', 'ICES', 'whole', 'longi'],
  ['longitude', 'BODC', 'whole', 'alonzz01, alongp01'],
  ['sounding', 'English', 'part', 'bathy*, sounding, bottom depth, bot depth, btm depth, water depth, station depth, sea floor depth, site depth, lake depth, wassertiefe'],
  ['sounding', 'ICES', 'whole', 'wadep'],
  ['depth', 'English', 'part', '*depth*, z, zmin, zmax, stratum, layer, profondeur, prof, *tiefe, profundidad, profundidade'],
  ['depth', 'ICES', 'whole', 'mndep, mxdep, deph'],
  ['depth', 'BODC', 'whole', 'adepzz01, minwdist, maxwdist'],
  ['volume_filtered', 'English', 'part', 'vol, volume, volumen, vol filt*, volume filt*, filtered'],
  ['volume_filtered', 'ICES', 'whole', 'smvol'],
  ['volume_filtered', 'BODC', 'whole', 'volwbsmp, volffmxx'],
  ['of_catch', 'English', 'part', 'ml, ul, μl, cc, um3, μm3, mm3, settled, settling, sedimented, displace*, cell, cells, bio, analys*, sub sample, aliquot, counted, chamber, concentrate*, per'],
  ['comment', 'English', 'part', 'comment, comments, remark, remarks, note, notes, commentaire*, remarque*, bemerkung*, kommentar, observaciones'],
  ['comment', 'ICES', 'part', 'comnt'],

  ['station', 'Portuguese', 'whole', 'ponto, pontos, local'],
  ['station', 'Italian', 'whole', 'stazione, sito'],
  ['station', 'Dutch', 'whole', 'locatie, meetpunt'],
  ['station', 'Nordic', 'whole', 'stasjon, lokalitet, lokal, asema'],
  ['station', 'Chinese', 'whole', '站位, 站号, 站点, 采样点'],
  ['sample', 'French', 'whole', 'prelevement'],
  ['sample', 'Italian', 'whole', 'campione'],
  ['sample', 'Dutch', 'whole', 'monster'],
  ['date', 'Nordic', 'whole', 'dato'],
  ['date', 'Chinese', 'whole', '日期, 采样日期'],
  ['depth', 'Italian', 'part', 'profondita'],
  ['depth', 'Dutch', 'part', 'diepte'],
  ['depth', 'Nordic', 'part', 'djup, dyp, dybde'],
  ['species', 'Dutch', 'whole', 'soort, soortnaam'],
  ['taxon', 'Chinese', 'whole', '种名, 种类, 物种, 拉丁名, 学名'],
  ['count', 'Dutch', 'part', 'aantal'],
  ['count', 'Portuguese', 'part', 'contagem'],
  ['concentration', 'Italian', 'part', 'abbondanza'],
  ['concentration', 'Chinese', 'part', '丰度, 密度'],
  ['biomass', 'Chinese', 'part', '生物量'],

  ['surroundings', 'English', 'part', 'temp*, sst, sss, sal, salin*, spc, psal, psu, salt, sigma*, pressure, cond, conductivity, ph, alkalinity, mld, thermocline, halocline, pycnocline, layer depth'],
  ['surroundings', 'English', 'part', 'chl, chla, chlorophyll*, chlorophyl, fluor*, pheo, phaeo, pheopig*, phaeopig*, pheophy*, phaeophyt*, oxy, oxyg*, o2, do, bod, bod5, cod demand, orp'],
  ['surroundings', 'English', 'part', 'nitrat*, nitrit*, nitrogen, no2, no3, nox, nh4, po4, sio2, sio4, phosph*, silica*, silicon, ammonia, ammonium, nutrient*, tn, tp, total p, doc, toc, poc, dic, din, dip, srp'],
  ['surroundings', 'English', 'part', 'turb, turbid*, secchi, tds, tss, spm, par, light, irradiance, wind*, cloud*, weather, tide, wave, ice, rain*, precip*, moon, lunar, discharge'],
  ['surroundings', 'English', 'part', 'speed, distance, duration, flow*, rev, revs, revolutions, wire, angle, heading, elevation, altitude, uncertainty, precision, magnification'],
  ['surroundings', 'French', 'part', 'vent, maree, debit, vitesse, duree'],
  ['surroundings', 'German', 'part', 'salz*, sauerstoff, wassertemp*'],
  ['surroundings', 'Spanish', 'part', 'cloro, clorofila, oxigeno'],
  ['figure', 'English', 'part', 'richness, shannon, simpson, pielou, evenness, diversity, index, ratio, sd, se, std*, variance, n taxa, n species, no taxa, no species, no of taxa, no of species, number of taxa, number of species, number taxa, number species'],
  ['figure', 'English', 'part', 'length, width, diameter, area, esd, measured, mean weight, mean mass, individual weight, individual mass, ind weight, body weight, body mass, per cell, per ind, per individual, cell volume, cell carbon'],
  ['figure', 'Darwin Core', 'whole', 'size value, size unit'],
  ['label', 'English', 'whole', '*_id, *_code, *_key, order, block, plot, jar, vial, round, run, row, record, obs, serial, seq, week, days, doy, julian, julian day, season'],
];
