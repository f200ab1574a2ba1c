import { foldWords } from '../text';

export const POSITION_ROLES = ['lat', 'lon', 'position'] as const;
export const OPTIONAL_ROLES = [
  'id',
  'release',
  'deadline',
  'duration',
  'sensorType',
  'maxOffNadir',
  'altitude',
] as const;
export type Role = (typeof POSITION_ROLES)[number] | 'name' | 'priority' | (typeof OPTIONAL_ROLES)[number];

interface Vocabulary {
  /** Phrases that are enough anywhere in a heading, the most telling first. */
  within: string[];
  /** Phrases that count only as the whole heading, units aside. They rank below the others. */
  whole: string[];
  /** Words that make a heading about something else. */
  never?: RegExp;
}

const phrases = (list: string): string[] => (list ? list.split(/,\s*/).map(foldWords) : []);
const vocabulary = (within: string, whole = '', never?: RegExp): Vocabulary => ({
  within: phrases(within),
  whole: phrases(whole),
  never,
});

const PRIORITY = `priority, priorité, prioridad, prioridade, priorität, priorità, prioriteit, prioritas, öncelik, приоритет,
  пріоритет, الأولوية, أولوية, اولویت, 优先级, 優先度, kipaumbele, prio`;
const RANK = 'rank, ranking, rang, rango, posición, posição, classement, sıra, peringkat, ранг, الترتيب, 排名, tier';
const ABOUT_A_VALUE = /\b(?:err|error|uncertainty|accuracy|precision|source|type|delta|nst|date|sat|satellite|sun)\b/;

const VOCABULARIES: Record<Role, Vocabulary> = {
  lat: vocabulary(
    `latitude, lat, latitud, latitudine, lattitude, latitute, breite, breitengrad, breedtegraad, enlem, lintang, latitudo,
     широта, خط العرض, دائرة العرض, عرض جغرافیایی, 纬度, 緯度, 위도, szerokość, अक्षांश, vĩ độ, gpslat, declat, ddlat, latdd`,
    'y, point y, coord y, y coord, ycoord, y coordinate, coordenada y, coordonnée y, centroid y, geometry y, العرض, northing, north',
    ABOUT_A_VALUE,
  ),
  lon: vocabulary(
    `longitude, lon, lng, long, longitud, longitudine, longtitude, longitute, länge, laenge, längengrad, laengengrad, lengtegraad, boylam,
     bujur, longitudo, долгота, довгота, خط الطول, طول جغرافیایی, 经度, 経度, 經度, 경도, długość, देशांतर, kinh độ, gpslon, gpslong, declon,
     declong, ddlon, ddlong, londd, longdd`,
    'x, point x, coord x, x coord, xcoord, x coordinate, coordenada x, coordonnée x, centroid x, geometry x, الطول, easting, east',
    ABOUT_A_VALUE,
  ),
  position: vocabulary(
    `wkt, geometry, geom, mgrs, usng, coordinates, coords, coordonnées, coordenadas, koordinaten, koordinat, koordinatlar, координаты,
     координати, الإحداثيات, 坐标, lat lon, lat long, lat lng, latitude longitude, lon lat, lng lat, long lat, longitude latitude, latlon, latlng, latlong, lonlat, geopoint`,
    'position, location, gps, grid, grid ref, grid reference, coordinate, geo, shape, point, polygon',
  ),
  name: vocabulary(
    `name, nom, nombre, nome, naam, nama, jina, isim, adı, название, наименование, имя, назва, الاسم, اسم, نام, 名称, 名前, 이름, title, label,
     placename, sitename, place, site, facility, target, lieu, lugar, localité, localidad, localidade, town, village, city, ville, ciudad, cidade`,
    'ad, ort, local, location, locality, settlement, market, volcano, volcán, station, camp, hospital, school, место, yer, description',
    /\b(?:code|pcode|id|type|count|lat|lon|latitude|longitude|file|user|de (?!la|l\b|lieu|site)\w+s)\b/,
  ),
  priority: vocabulary(
    `${PRIORITY}, importance, urgency, urgence, urgencia, alert level, alertlevel, alert, alerte, alerta, severity, gravité, gravedad,
     severidad, grading, damage, mag, magnitude, magnitud, магнитуда, büyüklük, 震级, ${RANK}, score, puntaje, risk, risque, riesgo, risco`,
    'weight, frp',
    /\b(?:err|error|source|type|nst|date|id|description)\b/,
  ),
  id: vocabulary(
    '',
    'id, target id, identifier, identifiant, identificador, uid, uuid, event id, site id, fid, objectid',
  ),
  release: vocabulary(
    'not before, earliest',
    'release, release time, release date, window start, available from, au plus tôt, no antes de',
  ),
  deadline: vocabulary(
    `deadline, due date, due by, needed by, not after, date limite, échéance, fecha límite, data limite, plazo, prazo, frist, scadenza,
     son tarih, крайний срок, الموعد النهائي, 截止时间`,
    'due, latest, window end, срок',
  ),
  duration: vocabulary('imaging duration, imaging time, dwell', 'duration, durée, duración, duração, dauer'),
  sensorType: vocabulary('sensor type, sensortype, type de capteur, tipo de sensor', 'sensor, capteur'),
  maxOffNadir: vocabulary(
    'max off nadir, maximum off nadir, off nadir max, off nadir limit, max offnadir, maxoffnadir, maxoffnadirdeg, max ona',
  ),
  altitude: vocabulary(
    'altitude, elevation, altitud, elevación, elevação, rakım, 海拔',
    'alt, altm, ele, elev, höhe, высота, الارتفاع',
    /\b(?:sun|solar|sat|satellite|angle|deg|err|error|depth|accuracy|mode)\b/,
  ),
};

const UNITS = / (?:dd|dms|deg|degrees|decimal|wgs ?84|utc|s|sec|seconds|min|minutes|m|km|metres|meters|ft|feet)\b/g;
/** Such a column names what the target lies in, so any other name is better. */
const REGION = /\b(?:adm\w*|country|region|state|province|district|county|governorate)\b/;
const LONGEST_HEADING = 80;

/** "maxOffNadirDeg" and "MAX_OFF-NADIR (deg)" both give "max off nadir deg". */
export function headingWords(heading: string): string {
  return foldWords(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{L}{3})(\d)/gu, '$1 $2'));
}

const hasPhrase = (words: string, phrase: string): boolean => ` ${words} `.includes(` ${phrase} `);

/** How well a heading fits a role: 0 for not at all, and the higher the better. */
export function headingScore(heading: string, role: Role): number {
  if (heading.length > LONGEST_HEADING) return 0;
  const words = headingWords(heading);
  const { within, whole, never } = VOCABULARIES[role];
  if (never?.test(words)) return 0;
  // "Lat/Long" names a pair, but in "Lat/Long (latitude)" the last word decides.
  const isAxis = role === 'lat' || role === 'lon';
  const mentions = (axis: Role): number =>
    VOCABULARIES[axis].within.filter((phrase) => hasPhrase(words, phrase)).length;
  if (isAxis && mentions(role === 'lat' ? 'lon' : 'lat') >= Math.max(1, mentions(role))) return 0;
  const bare = words.replace(UNITS, '');
  const rank = within.findIndex((phrase) => hasPhrase(words, phrase));
  if (rank >= 0) return (role === 'name' && REGION.test(words) ? 100 : 1000) - rank + (within.includes(bare) ? 500 : 0);
  return whole.includes(bare) ? 500 - whole.indexOf(bare) : 0;
}

export function meansPriority(heading: string): boolean {
  return phrases(PRIORITY).some((phrase) => hasPhrase(headingWords(heading), phrase));
}

export function meansRank(heading: string): boolean {
  const words = headingWords(heading);
  return (
    phrases(RANK).some((phrase) => hasPhrase(words, phrase)) || /\b1 (?:is )?(?:the )?(?:high|top|most)/.test(words)
  );
}
