// What Photoshop, Illustrator, Figma, Sketch and After Effects call a new layer,
// shape, group, page or gradient. The names are in lower case, and without their
// numbers.

const ENGLISH = `gradient, unnamed gradient, new gradient, linear gradient,
  radial gradient, gradient fill, gradient map, gradient swatch,
  new gradient swatch, rectangle, rounded rectangle, ellipse, oval, circle, vector, path,
  compound path, shape, combined shape, line, arrow, polygon, star, triangle,
  union, subtract, intersect, exclude, mask, mask group, clip, clip group,
  clip path group, fill, stroke, color fill, colour fill, pattern fill, layer,
  group, frame, section, component, page, artboard, symbol, symbols, new symbol,
  smart object, vector smart object, bitmap, swatches, custom, untitled,
  shape layer, layer outlines, gradient stroke, polystar, comp, pre-comp`;

/** One entry for each language. */
const TRANSLATED = [
  `ebene, gruppe, form, rechteck, abgerundetes rechteck, linie, dreieck, pfad,
  zeichenfläche, farbfüllung, verlaufsfüllung, verlaufsumsetzung,
  unbenannter verlauf, neues verlaufsfeld, neues symbol, vektor smartobjekt`,
  `calque, groupe, forme, rectangle arrondi, ligne, trait, polygone, tracé,
  plan de travail, fond, remplissage couleur, couleur de fond, fond en dégradé,
  remplissage dégradé, courbe de transfert de dégradé, dégradé sans nom,
  nouvelle nuance de dégradé, nouveau symbole, objet dynamique vectoriel`,
  `capa, grupo, forma, rectángulo, rectángulo redondeado, elipse, línea,
  polígono, triángulo, trazado, mesa de trabajo, relleno de color,
  relleno de degradado, mapa de degradado, degradado sin nombre,
  nueva muestra de degradado, nuevo símbolo, objeto inteligente vectorial`,
  `camada, agrupar, retângulo, retângulo arredondado, linha, prancheta,
  preenchimento de cor, preenchimento de degradê, mapa de degradê,
  gradiente sem nome, nova amostra de gradiente, novo símbolo,
  objeto inteligente de vetor`,
  `livello, gruppo, rettangolo, rettangolo arrotondato, ellisse, linea, poligono,
  triangolo, tracciato, tavola da disegno, riempimento colore,
  riempimento sfumatura, mappa sfumatura, sfumatura senza nome,
  nuovo campione sfumatura, nuovo simbolo, oggetto vettoriale avanzato`,
  `laag, groep, vorm, rechthoek, afgeronde rechthoek, ovaal, tekengebied,
  kleurenvulling, verloopvulling, verloop toewijzen, naamloos verloop,
  nieuwe verloopstaal, nieuw symbool`,
  `warstwa, grupa, kształt, prostokąt, prostokąt zaokrąglony, elipsa,
  obszar kompozycji, obszar roboczy, wypełnienie kolorem,
  wypełnienie gradientem, mapa gradientu, gradient bez nazwy,
  nowa próbka gradientu, nowy symbol`,
  `vrstva, skupina, tvar, obdélník, zaoblený obdélník, výplň barvou,
  výplň přechodem, mapa přechodu, nepojmenovaný přechod`,
  `katman, grup, şekil, dikdörtgen, elips, çalışma yüzeyi, renk dolgusu,
  degrade dolgusu, degrade eşleme, adsız degrade, yeni degrade renk örneği`,
  'lager, grupp, rektangel, ellips, namnlös övertoning',
  'lag, unavngivet forløb, gradering uten navn',
  'taso, ryhmä, suorakulmio, nimetön liukuväri',
  'réteg, csoport, alakzat, téglalap, névtelen színátmenet',
  `слой, группа, фигура, прямоугольник, скругл. прямоугольник,
  прямоугольник со скругленными углами, прямоугольник скругл. углы, эллипс, линия,
  многоугольник, треугольник, контур, монтажная область, заливка цветом,
  градиентная заливка, заливка градиентом, карта градиента, безымянный градиент,
  новый образец градиентной заливки,
  новый образец градиентной залив, новый символ, векторный смарт объект`,
  `шар, група, фігура, прямокутник, еліпс, градієнтна заливка,
  градієнт без назви`,
  `图层, 组, 编组, 形状, 形状结合, 矩形, 圆角矩形, 椭圆, 椭圆形, 直线, 多边形, 三角形,
  星形, 路径, 蒙版, 画板, 画框, 页面, 控件, 位图, 颜色填充, 渐变填充, 渐变映射, 未命名的渐变,
  新建渐变色板, 新建符号, 矢量智能对象`,
  `圖層, 群組, 形狀, 圓角矩形, 橢圓, 多邊形, 路徑, 工作區域, 色彩填色, 漸層填色,
  漸層對應, 未命名漸層, 新增漸層色票, 新增符號, 向量圖智慧型物件`,
  `レイヤー, グループ, シェイプ, 長方形, 角丸長方形, 楕円形, 多角形, パス, フレーム,
  ページ, アートボード, べた塗り, グラデーション, グラデーションマップ,
  名称未設定グラデーション, 新規グラデーションスウォッチ, 新規シンボル,
  ベクトルスマートオブジェクト`,
  `레이어, 그룹, 모양, 사각형, 모서리가 둥근 직사각형, 타원, 다각형, 패스, 대지, 페이지,
  색상 칠, 그레이디언트 칠, 그라디언트 칠, 그레이디언트 맵, 무제 그라디언트,
  무제 그레이디언트, 새 그라디언트 견본, 새 심볼, 벡터 고급 개체`,
].join();

const COPY =
  /(?:(?<!\p{L})(?:copy|kopie|copie|c[oó]pia|kopia|kopi|kopya|kopyası|копия|копія|복사|사본)|副本|拷贝|拷貝|备份|のコピー)(?!\p{L})/gu;

/** The ids that editors give to SVG gradients, which a smart object may hold. */
const GENERATED_ID =
  /^(?:paint\d+_\w+|_?(?:linear|radial)(?:-?gradient)?[-_\d]*|(?:svg|xml)id_\w*)$/;

const ENDING_OF_COPY = new RegExp(
  `(?:[\\s_-]*${COPY.source}(?:\\s*\\d+)?)+$`,
  'iu',
);

/** "Logo copy 2" is "Logo". */
export function withoutCopyEnding(name: string): string {
  return name.replace(ENDING_OF_COPY, '');
}

/** Figma's frames for devices, and its first variants. */
const FIGMA_PRESET =
  /^(?:(?:desktop|iphone|ipad|macbook|android|slide|wireframe)\b.* - \d+|property \d+=(?:default|variant\d+))$/;

function keyOf(name: string): string {
  return name.replace(COPY, '').replace(/[^\p{L}\p{M}]+/gu, '');
}

const ENGLISH_KEYS = new Set(ENGLISH.split(',').map(keyOf));
const TRANSLATED_KEYS = new Set(TRANSLATED.split(',').map(keyOf));

/**
 * A translated word such as "Form" or "Capa" is a real name in another
 * language, so alone it is a default only with a number.
 */
export function isDefaultName(name: string): boolean {
  const plain = name.slice(0, 200).normalize('NFKC').toLowerCase().trim();
  const key = keyOf(plain);
  if (key === '' || ENGLISH_KEYS.has(key)) return true;
  if (FIGMA_PRESET.test(plain) || GENERATED_ID.test(plain)) return true;
  return TRANSLATED_KEYS.has(key) && !/^[a-z]+$/.test(plain);
}
